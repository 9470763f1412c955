import { fail } from "../util/failure";
import { below, normalize } from "../util/paths";
import { matches } from "../util/text";
import { absolute, isFolder, native, workingDirectory } from "./fs";

// `vim.bo` would do, but its form for other buffers than the current one differs between versions.
export function bufferOption(buffer: number, name: string): unknown {
  return vim.fn.getbufvar(buffer, `&${name}`);
}

export function setBufferOption(buffer: number, name: string, value: string | number): void {
  vim.fn.setbufvar(buffer, `&${name}`, value);
}

/** An autocommand's pattern for one buffer. The key for that was renamed in 0.12. */
export function onlyIn(buffer: number): string {
  return `<buffer=${buffer}>`;
}

export function isModified(buffer: number): boolean {
  return bufferOption(buffer, "modified") === 1;
}

export function linesOf(buffer: number, most = -1): string[] {
  return vim.api.nvim_buf_get_lines(buffer, 0, most, false);
}

/** The file that a buffer holds, saved or not. */
export function fileOf(buffer: number): string | undefined {
  const name = vim.api.nvim_buf_get_name(buffer);
  const type = bufferOption(buffer, "buftype");
  const isFileType = type === "" || type === "help" || type === "nowrite";
  return name === "" || !isFileType || matches(name, "^%a[%w+.%-]+:[/\\][/\\]") ? undefined : absolute(name);
}

export function currentFile(): string {
  const file = fileOf(vim.api.nvim_get_current_buf());
  return file === undefined || isFolder(file) ? fail("this buffer is not a file") : file;
}

/** The buffer for a file, made if need be. Unlike `:edit`, this reads nothing in a name as special. */
export function bufferFor(path: string): number {
  // A relative name shows better, unless Neovim would take it for a home folder or an address.
  const relative = below(workingDirectory() ?? path, normalize(native(path)));
  return vim.fn.bufadd(relative !== undefined && matches(relative, "^[^~:][^:]*$") ? relative : path);
}

export function existingBuffer(path: string): number | undefined {
  return vim.fn.bufexists(path) === 1 ? vim.fn.bufadd(path) : undefined;
}

export function loadedBuffer(path: string): number | undefined {
  const buffer = existingBuffer(path);
  return buffer !== undefined && vim.api.nvim_buf_is_loaded(buffer) ? buffer : undefined;
}

/**
 * The buffers whose text counts in place of their file's, by that file: those with unsaved changes, and those in a
 * window. Neovim reloads any other when it is entered, if its file has changed.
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
