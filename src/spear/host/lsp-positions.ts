// A server counts the characters of a line in the encoding that it chose, and Neovim counts bytes.
import { lineStarts } from "../util/bytes";
import { sortedBy } from "../util/lists";
import { characters, replace } from "../util/text";

function unitsOf(character: string, encoding: string): number {
  if (encoding === "utf-8") return character.length;
  return character.length === 4 && encoding !== "utf-32" ? 2 : 1;
}

/** A text's length in the server's position encoding. */
export function lengthIn(encoding: string, text: string): number {
  return characters(text).reduce((sum, character) => sum + unitsOf(character, encoding), 0);
}

/** How many bytes of a line lie before a server's position. */
function bytesBefore(units: number, line: string, encoding: string): number {
  let left = units;
  let bytes = 0;
  for (const character of characters(line)) {
    left -= unitsOf(character, encoding);
    if (left < 0) break;
    bytes += character.length;
  }
  return bytes;
}

/** What one server would change in one file. Each batch of edits applies to the result of the batch before it. */
export interface ServerEdits {
  batches: LspTextEdit[][];
  encoding: string;
}

/** From `start` up to but not including `end`, as positions in the text. */
interface ByteEdit {
  start: number;
  end: number;
  text: string;
}

function toByteEdits(text: string, edits: LspTextEdit[], encoding: string): ByteEdit[] {
  const { starts, count } = lineStarts(text);
  const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
  const position = ({ line, character }: LspPosition) => {
    if (line >= count) return text.length + 1;
    const start = starts.get(line + 1);
    return (
      start + bytesBefore(character, replace(string.sub(text, start, starts.get(line + 2) - 2), "\r$", ""), encoding)
    );
  };
  return edits.map(({ range, newText }) => {
    const opensLine = range.start.line >= count && text !== "" && !text.endsWith("\n");
    return {
      start: position(range.start),
      end: position(range.end),
      text: (opensLine ? lineBreak : "") + replace(newText, "\r?\n", lineBreak),
    };
  });
}

function applyEdits(text: string, edits: ByteEdit[]): string {
  let copied = 1;
  const pieces = sortedBy(edits, ({ start }) => start).map((edit) => {
    const piece = string.sub(text, copied, edit.start - 1) + edit.text;
    copied = Math.max(copied, edit.end);
    return piece;
  });
  return pieces.join("") + string.sub(text, copied);
}

/** Several servers may offer the same change, so an edit that touches one of an earlier offer is skipped. */
export function withServerEdits(text: string, offers: ServerEdits[]): string {
  const inSteps = offers.find(({ batches }) => batches.length > 1);
  if (inSteps !== undefined) {
    return inSteps.batches.reduce((each, batch) => applyEdits(each, toByteEdits(each, batch, inSteps.encoding)), text);
  }
  const kept = offers.reduce((earlier: ByteEdit[], { batches, encoding }) => {
    const isNew = (edit: ByteEdit) => !earlier.some(({ start, end }) => edit.start <= end && start <= edit.end);
    return earlier.concat(toByteEdits(text, batches.flat(), encoding).filter((edit) => isNew(edit)));
  }, []);
  return applyEdits(text, kept);
}
