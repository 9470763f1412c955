// The file that a buffer remembers.
import { isModified, loadedBuffer } from "../host/buffers";
import { absolute, isFile } from "../host/fs";
import type { Finder } from "./finder";

/** On the disk, or in a buffer that is yet to be written there. */
export function isAlive(file: string): boolean {
  if (isFile(file)) return true;
  const buffer = loadedBuffer(file);
  return buffer !== undefined && (isModified(buffer) || vim.b.get(buffer).spear_unwritten === true);
}

export function setPartner(buffer: number, file: string | undefined): void {
  if (buffer === 0 || vim.api.nvim_buf_is_valid(buffer)) vim.b.get(buffer).onv_otherFile = file;
}

/** What was pinned or picked. */
export function partnerOf(buffer: number): string | undefined {
  const given = vim.b.get(buffer).onv_otherFile;
  if (typeof given !== "string") return undefined;
  if (isAlive(absolute(given))) return absolute(given);
  setPartner(buffer, undefined);
  return undefined;
}

export const findRemembered: Finder = ({ buffer = 0 }) => {
  const filename = partnerOf(buffer);
  if (filename === undefined) return [];
  return [{ filename, exists: isFile(filename), authority: "pin", evidence: [{ sign: "remembered" }] }];
};
