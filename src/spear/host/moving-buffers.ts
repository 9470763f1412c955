// Moves a buffer along with its file, keeping its text, undo history, marks and windows.
import { fail, isFailure } from "../util/failure";
import { basename, extensionOf } from "../util/paths";
import { replace } from "../util/text";
import { allowWriting } from "./allow-writing";
import { bufferName, existingBuffer, fileOf, isModified, linesOf, bufferLocalOption } from "./buffers";
import { reload } from "./edits";
import { isFile, readText } from "./fs";
import type { Move } from "./moving";
import { tryCommand } from "./system";

const { api } = vim;

/** The buffers with unsaved text whose files are known to have changed. Neovim reports such a change only once. */
const outdatedBuffers = new LuaSet<number>();

function hasChangedOnDisk(buffer: number): boolean {
  const pattern = bufferLocalOption(buffer);
  const group = api.nvim_create_augroup("spear.checktime", { clear: true });
  api.nvim_create_autocmd("FileChangedShell", {
    group,
    pattern,
    callback: () => {
      if (vim.v.fcs_reason !== "conflict") return;
      outdatedBuffers.add(buffer);
      const callback = () => outdatedBuffers.delete(buffer);
      api.nvim_create_autocmd(["BufReadPost", "BufWritePost"], { pattern, once: true, callback });
    },
  });
  tryCommand(`checktime ${buffer}`);
  // In Neovim 0.7, `nvim_del_autocmd` would leave the pattern behind, and that would silence the next warning.
  api.nvim_command("autocmd! spear.checktime");
  return outdatedBuffers.has(buffer);
}

/**
 * Reloads a buffer whose file another program has changed, or fails if that would lose text. A renamed buffer forgets
 * when its file was read, so a later `:write` would overwrite that change with no warning.
 */
export function reloadIfChanged(buffer: number): void {
  const file = fileOf(buffer);
  if (file === undefined || !isFile(file) || !api.nvim_buf_is_loaded(buffer)) return;
  if (isModified(buffer)) {
    if (hasChangedOnDisk(buffer)) fail(`${basename(file)} has unsaved text and changed on disk; :write or :edit! it`);
    return;
  }
  const text = readText(file, math.huge);
  if (!isFailure(text) && replace(replace(text, "\r\n", "\n"), "\n$", "") !== linesOf(buffer).join("\n")) {
    reload(buffer);
  }
}

function setName(buffer: number, path: string): void {
  const [isNamed] = pcall(() => api.nvim_buf_set_name(buffer, bufferName(path)));
  if (isNamed) return;
  // Another plugin's autocommand has failed. The file has moved, so the buffer must follow without it.
  const { eventignore } = vim.o;
  vim.o.eventignore = "all";
  try {
    api.nvim_buf_set_name(buffer, bufferName(path));
  } finally {
    vim.o.eventignore = eventignore;
  }
}

export function renameBuffer(buffer: number, { from, to }: Move): void {
  const wipe = (path: string) => {
    const other = existingBuffer(path);
    if (other === undefined || other === buffer) return;
    for (const window of vim.fn.win_findbuf(other)) pcall(() => api.nvim_win_set_buf(window, buffer));
    pcall(() => api.nvim_buf_delete(other, { force: true }));
  };
  const alternate = vim.fn.bufnr("#");
  wipe(to);
  setName(buffer, to);
  // Neovim keeps the old name in a new buffer, and makes that the alternate one.
  wipe(from);
  if (alternate > 0 && api.nvim_buf_is_valid(alternate)) tryCommand(`let @# = ${alternate}`);
  if (isFile(to)) allowWriting(buffer, to);
  if (extensionOf(from) !== extensionOf(to) && api.nvim_buf_is_loaded(buffer)) {
    api.nvim_buf_call(buffer, () => tryCommand("silent! filetype detect"));
  }
}
