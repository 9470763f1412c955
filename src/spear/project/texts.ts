// Files' text as the user sees it, saved or not.
import { linesOf, loadedBuffer } from "../host/buffers";
import { textOf } from "../host/fs";

export function currentText(file: string): string {
  const buffer = loadedBuffer(file);
  return buffer === undefined ? textOf(file) : linesOf(buffer).join("\n");
}
