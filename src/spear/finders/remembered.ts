// The file that a buffer remembers.
import { isModified, loadedBuffer } from "../host/buffers";
import { absolute, isFile } from "../host/fs";
import type { Finder } from "./finder";

/** Whether the file exists on disk or as an unsaved buffer. */
export function existsOrIsUnsaved(file: string): boolean {
  if (isFile(file)) return true;
  const buffer = loadedBuffer(file);
  return buffer !== undefined && (isModified(buffer) || vim.b.get(buffer).spear_unwritten === true);
}

export function setPartner(buffer: number, file: string | undefined): void {
  if (buffer === 0 || vim.api.nvim_buf_is_valid(buffer)) vim.b.get(buffer).onv_otherFile = file;
}

/** The file that was pinned or picked for a buffer. */
export function partnerOf(buffer: number): string | undefined {
  const given = vim.b.get(buffer).onv_otherFile;
  if (typeof given !== "string") return undefined;
  if (existsOrIsUnsaved(absolute(given))) return absolute(given);
  setPartner(buffer, undefined);
  return undefined;
}

/** Records the file that a jump came from, so that `:Other` can return there even if the names do not match. */
export function setReturnFile(buffer: number, file: string | undefined): void {
  vim.b.get(buffer).spear_way_back = file;
}

export function forget(buffer: number): void {
  setPartner(buffer, undefined);
  setReturnFile(buffer, undefined);
  setReturnLine(buffer, undefined);
}

// Forget the remembered files when `:saveas` or `:file` renames the buffer.
vim.api.nvim_create_autocmd("BufFilePre", {
  group: vim.api.nvim_create_augroup("spear_remembered", { clear: true }),
  desc: "spear: forget the partner of a buffer that is renamed",
  callback: ({ buf }) => {
    forget(buf);
  },
});

/** The line that the latest jump within a buffer came from. */
export function setReturnLine(buffer: number, line: number | undefined): void {
  vim.b.get(buffer).spear_line_left = line;
}

export function returnLineOf(buffer: number): number | undefined {
  return tonumber(vim.b.get(buffer).spear_line_left);
}

export const findRemembered: Finder = ({ buffer = 0 }) => {
  const partner = partnerOf(buffer);
  const wayBack = vim.b.get(buffer).spear_way_back;
  const filename = partner ?? (typeof wayBack === "string" && existsOrIsUnsaved(wayBack) ? wayBack : undefined);
  if (filename === undefined) return [];
  const signal = partner === undefined ? "wayBack" : "remembered";
  return [{ filename, exists: isFile(filename), authority: "pin", evidence: [{ signal }] }];
};
