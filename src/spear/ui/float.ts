// The floating picker.
import type { Config } from "../config/defaults";
import type { Match, PickerAction } from "../config/options";
import {
  bufferOption,
  closeFloat,
  bufferLocalOption,
  scratchBuffer,
  setBufferOption,
  setLines,
  setWindowOptions,
} from "../host/buffers";
import { withErrorMessage, warnOnce } from "../host/messages";
import { tryCommand } from "../host/system";
import { borderOptions, type WindowLayout, layoutFor } from "./frames";
import { type Highlight, highlight } from "./highlights";
import { IN_CURRENT_WINDOW, type OpenCommand } from "./opening";
import { hintsFor, OPEN_COMMANDS, type Shortcuts, shortcutsFor } from "./picker-keys";
import type { Preview } from "./preview";
import type { Row } from "./rows";
import { showBuffer } from "./show";

const { api } = vim;

const previews = () => require("./preview") as typeof import("./preview");

/** Called with the chosen row. Without a command, it opens in the way that the original command asked for. */
export type OnChosen = (index: number, command?: OpenCommand) => void;

/** @noSelf */
export interface Choice {
  matches: Match[];
  /** The rows, cut to a number of screen cells if one is given. */
  render: (cells?: number) => Row[];
  chosen: OnChosen;
  toQuickfix: () => void;
}

/** The column of a row's shortcut letter. */
const LETTER_COLUMN = 2;

/** If another plugin's autocommand fails, report it and keep the picker open. */
function withAutocommands(command: string): void {
  const problem = tryCommand(command);
  if (problem !== undefined) warnOnce(`an autocommand failed: ${problem}`);
}

function enterWindow(window: number): void {
  withAutocommands(`call nvim_set_current_win(${window})`);
  if (api.nvim_get_current_win() !== window) tryCommand(`noautocmd call win_gotoid(${window})`);
}

/** The picker that is open. There is never more than one. */
let openPicker: Float | undefined;

class Float {
  private readonly previous = api.nvim_get_current_win();
  private readonly buffer = scratchBuffer();
  private readonly group = api.nvim_create_augroup(`spear_picker_${this.buffer}`, { clear: true });
  private readonly window: number;
  private readonly shortcuts: Shortcuts;
  private readonly preview?: Preview;
  private rows: Row[] = [];
  /** The first visible row. Shortcut letters are assigned from here. */
  private top = 0;

  constructor(
    private readonly choice: Choice,
    private readonly config: Config,
  ) {
    this.shortcuts = shortcutsFor(choice.matches.length, config);
    const { list, preview } = this.layOut();
    const options = {
      ...list,
      ...borderOptions(config, hintsFor(config, list.width)),
      style: "minimal",
      noautocmd: true,
    } as const;
    this.window = api.nvim_open_win(this.buffer, false, options);
    enterWindow(this.window);
    setWindowOptions(this.window, { cursorline: 1, wrap: 0, winhighlight: "CursorLine:OtherUnderlined" });
    api.nvim_win_set_cursor(this.window, [1, LETTER_COLUMN]);
    // A new window inherits the jump list, and CTRL-O would then open a file in the picker's window.
    api.nvim_command("clearjumps");
    if (config.style.preview) this.preview = new (previews().Preview)(borderOptions(config));
    this.placePreview(preview);
    this.bindKeys();
    this.watch();
    withAutocommands(`call setbufvar(${this.buffer}, "&filetype", "spear")`);
  }

  private margin(letter = " "): string {
    return `${" ".repeat(LETTER_COLUMN)}${letter}  ${vim.fn.strtrans(this.config.style.seperator)} `;
  }

  /** Fits the rows to the screen, and draws them. */
  private layOut(): WindowLayout {
    const whole = this.choice.render();
    const margin = api.nvim_strwidth(this.margin());
    const needed = whole.reduce((most, { text }) => Math.max(most, margin + api.nvim_strwidth(text)), 0);
    const frames = layoutFor(this.shortcuts.letters.length, needed + 1, this.config);
    this.rows = needed <= frames.list.width ? whole : this.choice.render(frames.list.width - margin);
    this.draw();
    return frames;
  }

  private draw(): void {
    const highlights: Highlight[] = [];
    const texts = this.rows.map(({ text, reasonAt }, line) => {
      const letter = this.shortcuts.letters[line - this.top];
      const margin = this.margin(letter);
      if (letter !== undefined) {
        highlights.push({ group: "OtherSelector", line, from: LETTER_COLUMN, to: LETTER_COLUMN + 1 });
      }
      highlights.push({ group: "SpearReason", line, from: margin.length + reasonAt, to: margin.length + text.length });
      return margin + text;
    });
    setLines(this.buffer, texts);
    highlight(this.buffer, highlights);
  }

  private currentRow(): number {
    return api.nvim_win_get_cursor(this.window)[0] - 1;
  }

  /** Closes both windows. If the cursor is in the list, it returns to where it was before. */
  close(): void {
    if (openPicker !== this) return;
    openPicker = undefined;
    api.nvim_del_augroup_by_id(this.group);
    const wasCurrent = api.nvim_get_current_win() === this.window;
    this.preview?.place(undefined);
    if (wasCurrent && api.nvim_win_is_valid(this.previous)) enterWindow(this.previous);
    closeFloat(this.window);
  }

  private bindKeys(): void {
    const bind = (key: string, act: (row: number) => void) => {
      const callback = () => {
        const row = this.currentRow();
        this.close();
        withErrorMessage(() => act(row));
      };
      api.nvim_buf_set_keymap(this.buffer, "n", key, "", { noremap: true, nowait: true, callback });
    };
    const perform = (action: PickerAction, row: number) => {
      if (action === "send_to_quickfix()") this.choice.toQuickfix();
      else if (action !== "close_window()") this.choice.chosen(row, OPEN_COMMANDS[action]);
    };
    for (const [key, row, command] of this.shortcuts.keys) bind(key, () => this.choice.chosen(this.top + row, command));
    for (const [key, action] of pairs(this.config.keybindings)) {
      if (action !== false) bind(key, (row) => perform(action, row));
    }
  }

  private followCursor(): void {
    this.preview?.show(this.choice.matches[this.currentRow()]);
    const top = Math.min(vim.fn.line("w0") - 1, this.rows.length - this.shortcuts.letters.length);
    if (top === this.top) return;
    this.top = top;
    this.draw();
  }

  private resize(): void {
    const { list, preview } = this.layOut();
    api.nvim_win_set_config(this.window, list);
    this.placePreview(preview);
  }

  private placePreview(frame: WindowLayout["preview"]): void {
    this.preview?.place(frame);
    this.preview?.show(this.choice.matches[this.currentRow()]);
  }

  /** Called when a command puts another buffer in the picker's window. Moves that buffer to the previous window. */
  private redirectBuffer(): void {
    if (openPicker !== this || !api.nvim_win_is_valid(this.window)) return;
    const buffer = api.nvim_win_get_buf(this.window);
    const cursor = api.nvim_win_get_cursor(this.window);
    if (buffer === this.buffer) return;
    // Closing its only window must neither unload the buffer nor be refused for its unsaved text.
    const whenHidden = bufferOption(buffer, "bufhidden") as string;
    setBufferOption(buffer, "bufhidden", "hide");
    this.close();
    withErrorMessage(() => {
      showBuffer(buffer, IN_CURRENT_WINDOW);
      api.nvim_win_set_cursor(0, cursor);
    });
    setBufferOption(buffer, "bufhidden", whenHidden);
  }

  private watch(): void {
    // An event with no pattern counts only while the cursor is in the list's window.
    const on = (events: string[], act: () => void, pattern?: string) => {
      const callback = () => {
        if (pattern !== undefined || api.nvim_get_current_win() === this.window) act();
      };
      api.nvim_create_autocmd(events, { group: this.group, pattern, callback });
    };
    // A window cannot be closed while it is being left, or while a buffer is being put in it.
    const closeSoon = () => vim.schedule(() => this.close());
    on(["WinLeave"], closeSoon);
    on(["WinClosed"], closeSoon, `${this.window}`);
    on(["BufWipeout"], () => vim.schedule(() => this.redirectBuffer()), bufferLocalOption(this.buffer));
    on(["VimResized"], () => this.resize(), bufferLocalOption(this.buffer));
    on(["CursorMoved", "WinScrolled"], () => api.nvim_get_current_buf() === this.buffer && this.followCursor());
  }
}

export function openFloat(choice: Choice, config: Config): void {
  openPicker?.close();
  openPicker = new Float(choice, config);
}
