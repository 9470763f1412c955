// A server counts the characters of a line in the encoding that it chose, and Neovim counts bytes.
import { characters } from "../util/text";

function unitsOf(character: string, encoding: string): number {
  if (encoding === "utf-8") return character.length;
  return character.length === 4 && encoding !== "utf-32" ? 2 : 1;
}

/** How long a server takes a text to be. */
export function lengthIn(encoding: string, text: string): number {
  return characters(text).reduce((sum, character) => sum + unitsOf(character, encoding), 0);
}

/** How many bytes of a line lie before a server's position. */
export function bytesBefore(units: number, line: string, encoding: string): number {
  let left = units;
  let bytes = 0;
  for (const character of characters(line)) {
    left -= unitsOf(character, encoding);
    if (left < 0) break;
    bytes += character.length;
  }
  return bytes;
}
