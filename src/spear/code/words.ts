// Bags of words, and BM25 scoring, for any language.
//
// `parseHttpDates` is one name, with the stems "parse", "http" and "date". Names ignore case and separators, so
// `parse_http_dates` is the same name. Both are stored as numbers hashed straight from the bytes, since a jump can read
// most of a megabyte. LuaJIT compiles this module, and `scripts/interpreted.cjs` lists what it may call.
import { byteClass } from "../util/bytes";
import { memoize } from "../util/cache";

/** How often each word occurs. A query gives each word a weight in the same way. */
export type WordCounts = LuaMap<number, number>;

export interface BagOfWords {
  stems: WordCounts;
  names: WordCounts;
  /** How many stems there are, with repeats. */
  size: number;
}

export type Field = "stems" | "names";

// Local copies, because looking these globals up in the compiled loop took a quarter of its time.
const { byte: byteAt, find } = string;

const OTHER_BYTE_CLASS = 0;
const LOWER_CASE = 1;
const UPPER_CASE = 2;
const SEPARATOR = 3;
const BYTE_CLASSES = new LuaTable<number, number>();
/** Each byte in lower case and in seven bits, or 0 if it is no letter or digit. */
const LETTERS = new LuaTable<number, number>();
const UPPER_CASE_BYTES = byteClass("[A-Z]");
const LOWER_CASE_BYTES = byteClass("[a-z0-9]");
const SEPARATOR_BYTES = byteClass("[_%-]");
for (const byte of $range(0, 255)) {
  const sort = UPPER_CASE_BYTES.get(byte)
    ? UPPER_CASE
    : LOWER_CASE_BYTES.get(byte) || byte > 127
      ? LOWER_CASE
      : SEPARATOR_BYTES.get(byte)
        ? SEPARATOR
        : OTHER_BYTE_CLASS;
  BYTE_CLASSES.set(byte, sort);
  LETTERS.set(byte, sort === UPPER_CASE ? byte + 32 : sort === LOWER_CASE ? (byte % 128) + Math.floor(byte / 128) : 0);
}

/** A stem is this long, which is enough for `evaluator` to match `evaluation`. */
const STEM_LENGTH = 6;
const LETTER_S = string.byte("s");
/** Added to every key, because LuaJIT does not compile table lookups with small number keys here. */
const KEY_OFFSET = 2 ** 43;
const NAME_KEY_RANGE = 2 ** 40;

const COMMENT_MARKS = byteClass("[#/*;%-]");
const BLANKS = byteClass("[ \t]");
const LINE_FEED = 10;

/** Whether a comment line starts here, in most languages: a doubled comment character, or one followed by a space. */
function opensComment(text: string, at: number): boolean {
  const next = byteAt(text, at + 1);
  if (!BLANKS.get(next) && !COMMENT_MARKS.get(next)) return false;
  let before = at - 1;
  while (before > 0 && BLANKS.get(byteAt(text, before))) before--;
  return before === 0 || byteAt(text, before) === LINE_FEED;
}

/** A capital starts a word after a small letter, or before one, as the "P" of `HTMLPage` does. */
function startsWord(text: string, capitalAt: number): boolean {
  return (
    BYTE_CLASSES.get(byteAt(text, capitalAt - 1)) === LOWER_CASE ||
    BYTE_CLASSES.get(byteAt(text, capitalAt + 1)) === LOWER_CASE
  );
}

/** Comment lines add stems but no names, since a comment does not call anything. */
export function bagOf(text: string): BagOfWords {
  const bag: BagOfWords = { stems: new LuaMap(), names: new LuaMap(), size: 0 };
  const { stems, names } = bag;
  const padded = `${text} \n`;
  let name = 0;
  let stem = 0;
  let length = 0;
  let commentEnd = 0;
  for (const at of $range(1, text.length + 1)) {
    const byte = byteAt(padded, at);
    const sort = BYTE_CLASSES.get(byte);
    if (sort !== LOWER_CASE && length > 0 && (sort !== UPPER_CASE || startsWord(padded, at))) {
      if (length > 1) {
        if (stem % 128 === LETTER_S && length > 3 && length <= STEM_LENGTH) stem = (stem - LETTER_S) / 128;
        stems.set(stem + KEY_OFFSET, (stems.get(stem + KEY_OFFSET) ?? 0) + 1);
        bag.size++;
      }
      stem = 0;
      length = 0;
    }
    if (sort === LOWER_CASE || sort === UPPER_CASE) {
      const letter = LETTERS.get(byte);
      name = (name * 131 + letter) % NAME_KEY_RANGE;
      if (++length <= STEM_LENGTH) stem = stem * 128 + letter;
    } else if (name === 0) {
      if (COMMENT_MARKS.get(byte) && at > commentEnd && opensComment(padded, at)) {
        [commentEnd] = find(padded, "\n", at, true);
      }
    } else if (sort === OTHER_BYTE_CLASS) {
      if (at > commentEnd) names.set(name + KEY_OFFSET, (names.get(name + KEY_OFFSET) ?? 0) + 1);
      name = 0;
    }
  }
  return bag;
}

/** Decodes a stem to lower-case letters. This is only correct for ASCII. */
export function decodeStem(stem: number): string {
  let letters = "";
  for (let rest = stem - KEY_OFFSET; rest > 0; rest = Math.floor(rest / 128)) {
    letters = string.char(rest % 128) + letters;
  }
  return letters;
}

/** The stems of a name or a title, cached because one search compares each many times. */
export const stemsOf = memoize(2000, (name: string) => bagOf(name).stems);

/** The fraction of `name`'s stems that `other` also has. */
export function stemOverlap(name: string, other: string): number {
  const others = stemsOf(other);
  let all = 0;
  let shared = 0;
  for (const [stem] of stemsOf(name)) {
    all++;
    if (others.has(stem)) shared++;
  }
  return shared / Math.max(all, 1);
}

/** The key under which a bag counts a name. */
export function nameKey(text: string): number {
  let name = 0;
  for (const at of $range(1, text.length)) {
    const letter = LETTERS.get(byteAt(text, at));
    if (letter > 0) name = (name * 131 + letter) % NAME_KEY_RANGE;
  }
  return name + KEY_OFFSET;
}

export function documentFrequency(word: number, bags: BagOfWords[], field: Field): number {
  let holders = 0;
  for (const bag of bags) if (bag[field].has(word)) holders++;
  return holders;
}

/** A word that this many neighbouring files all contain is boilerplate, such as a licence. */
const MIN_FILES_FOR_BOILERPLATE = 4;

/** Weighs a text's words. A word counts less the more `neighbours` contain it, and not at all if it is `ignored`. */
export function weighQuery(bag: BagOfWords, field: Field, neighbours: BagOfWords[], ignored: BagOfWords): WordCounts {
  const query: WordCounts = new LuaMap();
  for (const [word, count] of bag[field]) {
    const holders = documentFrequency(word, neighbours, field);
    const isBoilerplate = field === "stems" && holders === neighbours.length && holders >= MIN_FILES_FOR_BOILERPLATE;
    if (isBoilerplate || ignored[field].has(word)) continue;
    query.set(word, (1 + Math.log(count)) * (1 - holders / (neighbours.length + 1)));
  }
  return query;
}

/** Rarity is computed as if there were at least this many texts, so that it stays meaningful in a tiny project. */
const MIN_CORPUS_SIZE = 12;

export function inverseDocumentFrequency(holders: number, texts: number): number {
  return Math.log(1 + (Math.max(texts, MIN_CORPUS_SIZE) - holders + 0.5) / (holders + 0.5));
}

/** The usual BM25 constants: term frequency saturation, and length normalisation. */
const BM25_K1 = 1.2;
const BM25_B = 0.75;

/** Each bag's BM25 score, as a fraction of the highest possible score for the query. */
export function bm25(query: WordCounts, bags: BagOfWords[], field: Field): number[] {
  let meanSize = 1;
  for (const bag of bags) meanSize += bag.size / bags.length;
  const weights: WordCounts = new LuaMap();
  let most = 0;
  for (const [word, weight] of query) {
    const holders = documentFrequency(word, bags, field);
    const full = weight * inverseDocumentFrequency(Math.max(holders, 1), bags.length);
    if (holders > 0) weights.set(word, full);
    most += full;
  }
  const scores: number[] = [];
  for (const bag of bags) {
    const damping = BM25_K1 * (1 - BM25_B + (BM25_B * bag.size) / meanSize);
    const counts = bag[field];
    let score = 0;
    for (const [word, weight] of weights) {
      const count = counts.get(word) ?? 0;
      score += (weight * count) / (count + damping) / most;
    }
    scores.push(score);
  }
  return scores;
}
