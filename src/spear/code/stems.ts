// Words cut down to their first letters, so that different forms of a word can be compared.
import { memoize } from "../util/cache";
import { folded } from "../util/cases";
import { setOf } from "../util/lists";
import { matches, OTHER_SCRIPTS, replace, wordList } from "../util/text";

/** A stem is this long, which is enough for `evaluator` to match `evaluation`. */
const STEM_LENGTH = 5;

const S = string.byte("s");
const LETTERS = `[%l${OTHER_SCRIPTS}][%l%d${OTHER_SCRIPTS}]*`;
const EMPTY = setOf(wordList("test spec shoul the a an is it of to when with and that does not be are for in"));

/** Capitals and the small letters after them. No word runs over the end of such a piece, but one may hold two: `HTMLPage`. */
const PIECE = `%u*[%l%d${OTHER_SCRIPTS}]*`;

const stemsOfPiece = memoize(10000, (piece: string): string[] => {
  const stems: string[] = [];
  const parted = matches(piece, "^%u%u") ? replace(piece, "(%u)(%u%l)", "%1 %2") : piece;
  for (const [word = ""] of string.gmatch(folded(parted), LETTERS)) {
    const isPlural = word.length > 3 && string.byte(word, -1) === S && string.byte(word, -2) !== S;
    const stem = string.sub(word, 1, Math.min(isPlural ? word.length - 1 : word.length, STEM_LENGTH));
    if (!EMPTY.has(stem)) stems.push(stem);
  }
  return stems;
});

/** The starts of a text's words, in the singular and in lower case, less those that say nothing. */
export function stemsOf(text: string): string[] {
  const stems: string[] = [];
  for (const [piece = ""] of string.gmatch(text, PIECE)) {
    if (piece !== "") for (const stem of stemsOfPiece(piece)) stems.push(stem);
  }
  return stems;
}

/** The same for one identifier. Most recur in many files, so their stems are kept. */
export const stemsOfName = memoize(20000, stemsOf);

/** The share of the stems that are among others. */
export function shareAmong(stems: readonly string[], others: readonly string[]): number {
  let shared = 0;
  for (const stem of stems) if (others.includes(stem)) shared++;
  return shared / Math.max(stems.length, 1);
}
