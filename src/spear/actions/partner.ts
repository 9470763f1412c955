// The file that a buffer remembers.
import { fail } from "../base/failure";
import { currentFile, isModified, loadedBuffer } from "../host/buffers";
import { absolute, isFile } from "../host/fs";
import { inform } from "../host/messages";
import { basename } from "../naming/paths";

/** On the disk, or in a buffer that is yet to be written there. */
function isAlive(file: string): boolean {
  if (isFile(file)) return true;
  const buffer = loadedBuffer(file);
  return buffer !== undefined && (isModified(buffer) || vim.b.get(buffer).spear_unwritten === true);
}

export function setPartner(buffer: number, file: string | undefined): void {
  if (buffer === 0 || vim.api.nvim_buf_is_valid(buffer)) vim.b.get(buffer).onv_otherFile = file;
}

export function partnerOf(buffer: number): string | undefined {
  const given = vim.b.get(buffer).onv_otherFile;
  if (typeof given !== "string") return undefined;
  if (isAlive(absolute(given))) return absolute(given);
  setPartner(buffer, undefined);
  return undefined;
}

export function leadBack(buffer: number, file: string): void {
  if (partnerOf(buffer) === undefined) setPartner(buffer, file);
}

export function pin(given: string): void {
  const [file, partner] = [currentFile(), absolute(given)];
  if (!isAlive(partner)) fail(`there is no file ${given}`);
  if (partner === file) fail("a file cannot be its own partner");
  setPartner(0, partner);
  inform(`:Other now goes from ${basename(file)} to ${basename(partner)}`);
}
