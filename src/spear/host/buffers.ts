import { fail } from "../util/failure";
import { filterMap } from "../util/lists";
import { below, normalize } from "../util/paths";
import { matches, replace } from "../util/text";
import { absolute, exists, isFolder, fromNativePath, workingDirectory } from "./fs";
import { tryCommand } from "./system";

// Reads a buffer option. `vim.bo` is avoided because its form for other buffers differs between Neovim versions.
export function bufferOption(buffer: number, name: string): unknown {
  return vim.fn.getbufvar(buffer, `&${name}`);
}

export function setBufferOption(buffer: number, name: string, value: string | number): void {
  vim.fn.setbufvar(buffer, `&${name}`, value);
}

/** An autocommand's pattern for one buffer. The key for that was renamed in 0.12. */
export function bufferLocalOption(buffer: number): string {
  return `<buffer=${buffer}>`;
}

export function isModified(buffer: number): boolean {
  return bufferOption(buffer, "modified") === 1;
}

export function linesOf(buffer: number, most = -1): string[] {
  return vim.api.nvim_buf_get_lines(buffer, 0, most, false);
}

/** A buffer's text as it would be saved with Unix line endings. */
export function textIn(buffer: number): string {
  const text = linesOf(buffer).join("\n");
  return text === "" ? "" : `${text}\n`;
}

/** Replaces the text of a 'nomodifiable' buffer. */
export function setLines(buffer: number, lines: string[]): void {
  setBufferOption(buffer, "modifiable", 1);
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, lines);
  setBufferOption(buffer, "modifiable", 0);
}

/** A buffer with no file, which is wiped when its window closes. */
export function scratchBuffer(): number {
  const buffer = vim.api.nvim_create_buf(false, true);
  setBufferOption(buffer, "bufhidden", "wipe");
  return buffer;
}

/** Closes a floating window, even if another plugin's autocommand fails. */
export function closeFloat(window: number): void {
  for (const modifier of ["", "noautocmd"]) {
    if (vim.api.nvim_win_is_valid(window)) tryCommand(`${modifier} call nvim_win_close(${window}, v:true)`);
  }
}

/** Sets options as `:setlocal` does in that window. */
export function setWindowOptions(window: number, options: Record<string, string | number>): void {
  for (const [name, value] of pairs(options)) vim.fn.setwinvar(window, `&${name}`, value);
}

/** The path of a buffer's file, whether or not it is saved. */
export function fileOf(buffer: number): string | undefined {
  const name = vim.api.nvim_buf_get_name(buffer);
  const type = bufferOption(buffer, "buftype");
  const isFileType = type === "" || type === "help" || type === "nowrite";
  return name === "" || !isFileType || matches(name, "^%a[%w+.%-]+:[/\\][/\\]") ? undefined : absolute(name);
}

/** The work tree's file for a buffer that shows a revision of it, such as `fugitive:///repo/.git//0/src/ring.c`. */
function fileOfRevision(name: string): string | undefined {
  if (!name.startsWith("fugitive:")) return undefined;
  // Only fugitive knows the work tree of a submodule or of a linked work tree.
  const file =
    vim.fn.exists("*FugitiveReal") === 1
      ? vim.fn.FugitiveReal(name)
      : replace(name, "^fugitive://(.-)/%.git//%x+/", "%1/");
  return file === "" || file === name ? undefined : absolute(file);
}

/** The file that a buffer shows: its own, or the work tree's file for a fugitive buffer. */
export function fileShownIn(buffer: number): string | undefined {
  return fileOf(buffer) ?? fileOfRevision(vim.api.nvim_buf_get_name(buffer));
}

export function currentFile(): string {
  const file = fileShownIn(vim.api.nvim_get_current_buf());
  return file === undefined || isFolder(file) ? fail("this buffer is not a file") : file;
}

/** A relative name looks better, unless Neovim would read it as a home folder or a URL. */
export function bufferName(path: string): string {
  const relative = below(workingDirectory() ?? path, normalize(fromNativePath(path)));
  return relative !== undefined && matches(relative, "^[^~:][^:]*$") ? relative : path;
}

/** The buffer for a file, made if need be. Unlike `:edit`, this reads nothing in a name as special. */
export function bufferFor(path: string): number {
  // Check the alternate buffer first: many jumps go back to it, and any other lookup touches the disk.
  const alternate = vim.fn.bufnr("#");
  const isAlternate = alternate > 0 && vim.api.nvim_buf_get_name(alternate) === path;
  return isAlternate ? alternate : vim.fn.bufadd(bufferName(path));
}

export function existingBuffer(path: string): number | undefined {
  return vim.fn.bufexists(path) === 1 ? vim.fn.bufadd(path) : undefined;
}

export function loadedBuffer(path: string): number | undefined {
  const buffer = existingBuffer(path);
  return buffer !== undefined && vim.api.nvim_buf_is_loaded(buffer) ? buffer : undefined;
}

/**
 * The buffers whose text is used instead of the file on disk: those with unsaved changes, and those in a window. Neovim
 * reloads any other when it is entered.
 */
export function buffersInUse(): LuaMap<string, number> {
  const byFile = new LuaMap<string, number>();
  const edited = vim.fn.getbufinfo({ bufmodified: 1 }).map(({ bufnr }) => bufnr);
  for (const buffer of edited.concat(vim.api.nvim_list_wins().map((window) => vim.api.nvim_win_get_buf(window)))) {
    const file = fileOf(buffer);
    if (file !== undefined) byFile.set(file, buffer);
  }
  return byFile;
}

export function unsavedFiles(): string[] {
  return filterMap(vim.fn.getbufinfo({ bufmodified: 1 }), ({ bufnr }) => fileOf(bufnr));
}

/** The files that exist only in a buffer so far. */
export function unwrittenFiles(): string[] {
  const loaded = vim.api.nvim_list_bufs().filter((buffer) => vim.api.nvim_buf_is_loaded(buffer));
  return filterMap(loaded, fileOf).filter((file) => !exists(file));
}
