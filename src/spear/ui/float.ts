// The floating picker.
import type { Config } from "../config/defaults";
import type { PickerAction } from "../config/options";
import { onlyIn, setBufferOption } from "../host/buffers";
import { guarded } from "../host/messages";
import { has } from "../host/system";
import { filterMap, sortedBy, sortedEntries } from "../util/lists";
import { characters, matches } from "../util/text";
import type { OpenCommand } from "./opening";
import { LETTER_COLUMN, type Row } from "./rows";

const { api } = vim;

/** Without a command, the row opens the way the picker was asked for. */
export type Chosen = (index: number, command?: OpenCommand) => void;

/** Not those that move through the list, nor those whose Ctrl form is Enter, Tab, an interrupt or a window command. */
const FIRST_LETTERS = "adfhlerubxy";
/** The later ones are taken only by a list that needs them, and have no Ctrl form. */
const LETTERS = characters(`${FIRST_LETTERS}cwzpimn1234567890`);

const COMMANDS: Partial<Record<PickerAction, OpenCommand>> = {
  "open_file()": "edit",
  "open_file_sp()": "split",
  "open_file_vs()": "vsplit",
  "open_file_tabnew()": "tabnew",
};

const HINTS: [PickerAction, string][] = [
  ["open_file_by_command()", "open"],
  ["open_file_sp()", "split"],
  ["open_file_vs()", "vsplit"],
  ["open_file_tabnew()", "tab"],
  ["close_window()", "close"],
];

const BORDER_CELLS = 2;

/** `needed` is the width of the widest row that has a reason, for which a share of the screen gives way. */
function frame(rows: number, needed: number, { style }: Config): FloatConfig {
  const [columns, lines] = [vim.o.columns - BORDER_CELLS, vim.o.lines - vim.o.cmdheight - BORDER_CELLS];
  const within = (wanted: number, most: number) => Math.max(1, Math.min(Math.floor(wanted), most));
  const width = within(style.width > 1 ? style.width : Math.max(vim.o.columns * style.width, needed), columns);
  const height = within(Math.max(rows, style.minHeight), lines);
  const [row, col] = [Math.max(0, Math.floor((lines - height) / 2)), Math.max(0, Math.floor((columns - width) / 2))];
  return { relative: "editor", width, height, row, col };
}

/** Each action with its shortest key. */
function hintsOf({ keybindings }: Config): string {
  const keys = sortedBy(sortedEntries(keybindings), ([key]) => key.length);
  const hints = filterMap(HINTS, ([action, word]) => {
    const key = keys.find(([, each]) => each === action)?.[0];
    return key === undefined ? undefined : `${key === "<cr>" ? "Enter" : key} ${word}`;
  });
  return ` ${hints.join("  ")} `;
}

/** With no border given, Neovim uses 'winborder'. A title and a footer need a border to stand on. */
function edging(config: Config): Pick<FloatConfig, "border" | "title" | "footer"> {
  const usual = vim.fn.exists("&winborder") === 1 && vim.o.winborder !== "" ? vim.o.winborder : undefined;
  const border = config.style.border ?? (usual === undefined ? "solid" : undefined);
  if (!has("nvim-0.9") || (border ?? usual) === "none") return { border };
  return has("nvim-0.10") ? { border, title: " spear ", footer: hintsOf(config) } : { border, title: hintsOf(config) };
}

function draw(buffer: number, rows: Row[]): void {
  const namespace = api.nvim_create_namespace("spear");
  api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
  setBufferOption(buffer, "modifiable", 1);
  api.nvim_buf_set_lines(
    buffer,
    0,
    -1,
    false,
    rows.map(({ text }) => text),
  );
  setBufferOption(buffer, "modifiable", 0);
  rows.forEach(({ text, reasonAt }, line) => {
    const colour = (from: number, to: number, hl_group: string) =>
      api.nvim_buf_set_extmark(buffer, namespace, line, from, { end_col: to, hl_group });
    if (text.charAt(LETTER_COLUMN) !== " ") colour(LETTER_COLUMN, LETTER_COLUMN + 1, "OtherSelector");
    if (reasonAt < text.length) colour(reasonAt, text.length, "SpearReason");
  });
}

export function openFloat(
  count: number,
  render: (letters: string[], columns?: number) => Row[],
  config: Config,
  chosen: Chosen,
): void {
  const letters = LETTERS.filter((letter) => (config.keybindings[letter] ?? false) === false).slice(0, count);
  const [previous, buffer] = [api.nvim_get_current_win(), api.nvim_create_buf(false, true)];
  setBufferOption(buffer, "bufhidden", "wipe");
  for (const link of ["OtherSelector Special", "OtherUnderlined Underlined", "SpearReason Comment"]) {
    api.nvim_command(`highlight default link ${link}`);
  }
  const needed = render([]).reduce(
    (most, { text, reasonAt }) => (reasonAt < text.length ? Math.max(most, api.nvim_strwidth(text) + 1) : most),
    0,
  );
  let shape = frame(letters.length, needed, config);
  /** The letters go to the rows that are on screen, of which this is the first. */
  let top = 0;
  const redraw = () => draw(buffer, render(characters(" ".repeat(top)).concat(letters), shape.width));
  redraw();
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
    bind(letter, () => top + index);
    if (matches(letter, "%l")) bind(letter.toUpperCase(), () => top + index, "split");
    if (FIRST_LETTERS.includes(letter)) bind(`<C-${letter}>`, () => top + index, "vsplit");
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
      shape = frame(letters.length, needed, config);
      api.nvim_win_set_config(window, shape);
      redraw();
    },
  });
  const follow = () => {
    const first = Math.min(vim.fn.line("w0") - 1, count - letters.length);
    if (api.nvim_get_current_win() !== window || first === top) return;
    top = first;
    redraw();
  };
  api.nvim_create_autocmd(["CursorMoved", "WinScrolled"], { pattern: onlyIn(buffer), callback: follow });
  setBufferOption(buffer, "filetype", "spear");
}
