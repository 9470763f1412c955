// The floating picker.
import { captureAll } from "../base/text";
import type { Config } from "../config/defaults";
import type { PickerAction } from "../config/options";
import { onlyIn, setBufferOption } from "../host/buffers";
import { guarded } from "../host/messages";
import { has } from "../host/system";
import type { OpenCommand } from "./opening";
import { LETTER_COLUMN } from "./rows";

const { api } = vim;

/** Without a command, the row opens the way the picker was asked for. */
export type Chosen = (index: number, command?: OpenCommand) => void;

/** Not those that move through the list, nor those whose Ctrl form is Enter, Tab, an interrupt or a window command. */
const LETTERS = captureAll("adfhlerubxy", ".");

const COMMANDS: Partial<Record<PickerAction, OpenCommand>> = {
  "open_file()": "edit",
  "open_file_sp()": "split",
  "open_file_vs()": "vsplit",
  "open_file_tabnew()": "tabnew",
};

const BORDER_CELLS = 2;

function frame(rows: number, { style }: Config): FloatConfig {
  const [columns, lines] = [vim.o.columns - BORDER_CELLS, vim.o.lines - vim.o.cmdheight - BORDER_CELLS];
  const within = (wanted: number, most: number) => Math.max(1, Math.min(Math.floor(wanted), most));
  const width = within(style.width > 1 ? style.width : vim.o.columns * style.width, columns);
  const height = within(Math.max(rows, style.minHeight), lines);
  const [row, col] = [Math.max(0, Math.floor((lines - height) / 2)), Math.max(0, Math.floor((columns - width) / 2))];
  return { relative: "editor", width, height, row, col };
}

/** With no border given, Neovim uses 'winborder'. A title needs a border to stand on. */
function edging({ style }: Config): Pick<FloatConfig, "border" | "title"> {
  const usual = vim.fn.exists("&winborder") === 1 && vim.o.winborder !== "" ? vim.o.winborder : undefined;
  const border = style.border ?? (usual === undefined ? "solid" : undefined);
  return { border, title: has("nvim-0.9") && (border ?? usual) !== "none" ? " spear " : undefined };
}

function draw(buffer: number, rows: string[], lettered: number): void {
  setBufferOption(buffer, "modifiable", 1);
  api.nvim_buf_set_lines(buffer, 0, -1, false, rows);
  setBufferOption(buffer, "modifiable", 0);
  const namespace = api.nvim_create_namespace("spear");
  for (const line of $range(0, Math.min(lettered, rows.length) - 1)) {
    api.nvim_buf_set_extmark(buffer, namespace, line, LETTER_COLUMN, {
      end_col: LETTER_COLUMN + 1,
      hl_group: "OtherSelector",
    });
  }
}

export function openFloat(
  count: number,
  render: (letters: string[], columns: number) => string[],
  config: Config,
  chosen: Chosen,
): void {
  const letters = LETTERS.filter((letter) => (config.keybindings[letter] ?? false) === false).slice(0, count);
  const [previous, buffer] = [api.nvim_get_current_win(), api.nvim_create_buf(false, true)];
  setBufferOption(buffer, "bufhidden", "wipe");
  api.nvim_command("highlight default link OtherSelector Special | highlight default link OtherUnderlined Underlined");
  const shape = frame(count, config);
  draw(buffer, render(letters, shape.width), letters.length);
  const window = api.nvim_open_win(buffer, true, { ...shape, style: "minimal", ...edging(config) });
  vim.fn.setwinvar(window, "&cursorline", 1);
  vim.fn.setwinvar(window, "&wrap", 0);
  vim.fn.setwinvar(window, "&winhighlight", "CursorLine:OtherUnderlined");
  api.nvim_win_set_cursor(window, [1, LETTER_COLUMN]);

  const close = () => {
    if (api.nvim_win_is_valid(window)) pcall(() => api.nvim_win_close(window, true));
  };
  /** No row only closes. */
  const bind = (key: string, rowOf: () => number | undefined, command?: OpenCommand) => {
    const callback = () => {
      const index = rowOf();
      close();
      if (api.nvim_win_is_valid(previous)) api.nvim_set_current_win(previous);
      if (index !== undefined) guarded(() => chosen(index, command));
    };
    api.nvim_buf_set_keymap(buffer, "n", key, "", { noremap: true, nowait: true, callback });
  };
  letters.forEach((letter, index) => {
    bind(letter, () => index);
    bind(letter.toUpperCase(), () => index, "split");
    bind(`<C-${letter}>`, () => index, "vsplit");
  });
  for (const [key, action] of pairs(config.keybindings)) {
    const rowOf = () => (action === "close_window()" ? undefined : api.nvim_win_get_cursor(window)[0] - 1);
    if (action !== false) bind(key, rowOf, COMMANDS[action]);
  }

  // Closing a window while it is being left is not allowed.
  api.nvim_create_autocmd("WinLeave", {
    pattern: onlyIn(buffer),
    once: true,
    callback: () => {
      vim.schedule(close);
    },
  });
  api.nvim_create_autocmd("VimResized", {
    pattern: onlyIn(buffer),
    callback: () => {
      const resized = frame(count, config);
      api.nvim_win_set_config(window, resized);
      draw(buffer, render(letters, resized.width), letters.length);
    },
  });
  setBufferOption(buffer, "filetype", "spear");
}
