// Words cut down to their first letters, so that different forms of a word can be compared.
import { memoize } from "../util/cache";
import { folded } from "../util/cases";
import { matches, OTHER_SCRIPTS, replace, wordSet } from "../util/text";

/** A stem is this long, which is enough for `evaluator` to match `evaluation`. */
const STEM_LENGTH = 5;

const S = string.byte("s");
const EMPTY = wordSet("test spec shoul the a an is it of to when with and that does not be are for in");

/** A letter, any capitals, and the small letters after them. Most such pieces are one word, but `HTMLPage` holds two. */
const PIECE = `[A-Za-z${OTHER_SCRIPTS}][A-Z]*[a-z0-9${OTHER_SCRIPTS}]*`;

/** The start of one word in lower case, in the singular. */
function stemOfWord(word: string): string {
  const isPlural = word.length > 3 && string.byte(word, -1) === S && string.byte(word, -2) !== S;
  return string.sub(word, 1, Math.min(isPlural ? word.length - 1 : word.length, STEM_LENGTH));
}

const stemsOfPiece = memoize(10000, (piece: string): string[] => {
  if (matches(piece, "^.[A-Z]")) {
    const parted = replace(replace(piece, "^([^A-Z])", "%1 "), "([A-Z])([A-Z][a-z])", "%1 %2");
    if (parted !== piece) return stemsOf(parted);
  }
  const stem = stemOfWord(folded(piece));
  return EMPTY.has(stem) ? [] : [stem];
});

/** The starts of a text's words, in the singular and in lower case, less those that say nothing. */
export function stemsOf(text: string): string[] {
  const stems: string[] = [];
  let count = 0;
  for (const [piece] of string.gmatch(text, PIECE)) {
    for (const stem of stemsOfPiece(piece as string)) stems[count++] = stem;
  }
  return stems;
}

/** The same for a name or a title. One search compares each many times, so their stems are kept. */
export const stemsOfName = memoize(2000, stemsOf);

/** The share of the stems that are among others. */
export function shareAmong(stems: readonly string[], others: readonly string[]): number {
  let shared = 0;
  for (const stem of stems) if (others.includes(stem)) shared++;
  return shared / Math.max(stems.length, 1);
}
