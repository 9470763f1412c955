// Opens a file in a window. This is the only place where spear leaves a buffer.
import { bufferFor, bufferOption, setBufferOption } from "../host/buffers";
import { warn } from "../host/messages";
import { tryCommand } from "../host/system";
import { fail } from "../util/failure";
import { basename } from "../util/paths";
import { escapePattern, find } from "../util/text";
import { splitCommand, type OpenMode } from "./opening";

const { api } = vim;

/** A window that shows the buffer, preferring the current tab page. */
function windowShowing(buffer: number): number | undefined {
  const showing = api.nvim_list_wins().filter((window) => api.nvim_win_get_buf(window) === buffer);
  return showing.find((window) => api.nvim_win_get_tabpage(window) === api.nvim_get_current_tabpage()) ?? showing[0];
}

function describeOpenError(cause: string, left: number, path: string): string {
  const name = basename(api.nvim_buf_get_name(left));
  if (cause.startsWith("E37:")) return `${name} has unsaved changes: write it, set 'hidden', or open a split`;
  return `cannot open ${basename(path)}: ${cause}`;
}

export function refuseInCommandWindow(): void {
  if (vim.fn.getcmdwintype() !== "") fail("no file can be opened from the command-line window");
}

/** Whether a window is one for files: not a float, a quickfix list, a side bar or one that 'winfixbuf' fixes. */
function isFileWindow(window: number): boolean {
  const isFixed = vim.fn.getwinvar(window, "&winfixbuf") === 1;
  const isFloat = api.nvim_win_get_config(window).relative !== "";
  return !isFixed && !isFloat && bufferOption(api.nvim_win_get_buf(window), "buftype") === "";
}

/** The command that leaves a window whose buffer must stay, for the window used last or for a split. */
function leaveFixedWindowCommand(): string | undefined {
  if (vim.fn.getwinvar(0, "&winfixbuf") !== 1 && vim.fn.getwinvar(0, "&buftype") !== "quickfix") return undefined;
  const windows = [vim.fn.win_getid(vim.fn.winnr("#")), ...api.nvim_tabpage_list_wins(0)];
  const other = windows.find((window) => window !== 0 && isFileWindow(window));
  return other === undefined ? "aboveleft split" : `call win_gotoid(${other})`;
}

/** Returns the file's buffer. On failure the windows and the buffer list are as they were. */
export function show(path: string, opening: OpenMode): number {
  return showBuffer(bufferFor(path), opening);
}

export function showBuffer(buffer: number, opening: OpenMode): number {
  const reused = opening.reuse ? windowShowing(buffer) : undefined;
  if (reused !== undefined) {
    api.nvim_set_current_win(reused);
    return buffer;
  }
  const window = api.nvim_get_current_win();
  const windows = api.nvim_list_wins();
  const path = () => api.nvim_buf_get_name(buffer);
  const move = splitCommand(opening) ?? (buffer === api.nvim_get_current_buf() ? undefined : leaveFixedWindowCommand());
  const wasListed = vim.fn.buflisted(buffer) === 1;
  if (!wasListed) setBufferOption(buffer, "buflisted", 1);
  const moveProblem = move === undefined ? undefined : tryCommand(move);
  const left = api.nvim_get_current_buf();
  const problem = moveProblem ?? tryCommand(`${opening.modifiers} buffer ${buffer}`);
  const cause = problem ?? "it was not opened";
  if (api.nvim_get_current_buf() !== left || left === buffer) {
    // E325 only says that the user was asked about a swap file. Anything else is an autocommand's error.
    if (problem !== undefined && !cause.startsWith("E325:")) warn(`while opening ${basename(path())}: ${cause}`);
    return api.nvim_get_current_buf();
  }
  pcall(() => {
    if (!windows.includes(api.nvim_get_current_win())) api.nvim_win_close(0, false);
    api.nvim_set_current_win(window);
  });
  if (!wasListed && api.nvim_buf_is_valid(buffer)) setBufferOption(buffer, "buflisted", 0);
  fail(describeOpenError(cause.startsWith("E325:") ? "it has a swap file" : cause, left, path()));
}

/** Puts the cursor on a name in a line. Within one buffer, the move is added to the jump list only with `marksJump`. */
export function moveCursorTo(wanted: number, symbol: string | undefined, marksJump: boolean): void {
  const line = Math.max(Math.min(wanted, api.nvim_buf_line_count(0)), 1);
  const [text = ""] = api.nvim_buf_get_lines(0, line - 1, line, false);
  const [named] = find(text, `%f[%w_]${escapePattern(symbol ?? "\n")}`);
  const [indented = 1] = find(text, "%S");
  if (marksJump) api.nvim_command("normal! m'");
  api.nvim_win_set_cursor(0, [line, (named ?? indented) - 1]);
  api.nvim_command("normal! zv");
}
