// Texts as bags of words, and how well one bag answers another. This knows no language.
//
// `parseHttpDates` is one name, and has the stems "parse", "http" and "date". A name ignores case and joints, so
// `parse_http_dates` is the same one. Both are kept as numbers that are read straight from the bytes, since a press
// reads most of a megabyte. LuaJIT compiles this module, and `scripts/interpreted.cjs` says what it may call.
import { byteClass } from "../util/bytes";
import { memoize } from "../util/cache";

/** How often each word occurs. A query gives each word a weight in the same way. */
export type Counts = LuaMap<number, number>;

export interface Bag {
  stems: Counts;
  names: Counts;
  /** How many stems there are, with repeats. */
  size: number;
}

export type Field = "stems" | "names";

// A compiled loop looks a global up anew after each branch, which costs a quarter of its time.
const { byte: byteAt, find } = string;

const OTHER = 0;
const SMALL = 1;
const CAPITAL = 2;
const JOINT = 3;
const SORTS = new LuaTable<number, number>();
/** Each byte in lower case and in seven bits, or 0 if it is no letter or digit. */
const LETTERS = new LuaTable<number, number>();
const CAPITALS = byteClass("[A-Z]");
const SMALLS = byteClass("[a-z0-9]");
const JOINTS = byteClass("[_%-]");
for (const byte of $range(0, 255)) {
  const sort = CAPITALS.get(byte) ? CAPITAL : SMALLS.get(byte) || byte > 127 ? SMALL : JOINTS.get(byte) ? JOINT : OTHER;
  SORTS.set(byte, sort);
  LETTERS.set(byte, sort === CAPITAL ? byte + 32 : sort === SMALL ? (byte % 128) + Math.floor(byte / 128) : 0);
}

/** A stem is this long, which is enough for `evaluator` to match `evaluation`. */
const STEM_LENGTH = 6;
const S = string.byte("s");
/** A small number would keep LuaJIT from compiling look-ups in the tables. */
const OFFSET = 2 ** 43;
const NAME_RANGE = 2 ** 40;

const COMMENT_MARKS = byteClass("[#/*;%-]");
const BLANKS = byteClass("[ \t]");
const LINE_FEED = 10;

/** Whether a line starts here with what starts a comment in most languages: a doubled mark, or one and a space. */
function opensComment(text: string, at: number): boolean {
  const next = byteAt(text, at + 1);
  if (!BLANKS.get(next) && !COMMENT_MARKS.get(next)) return false;
  let before = at - 1;
  while (before > 0 && BLANKS.get(byteAt(text, before))) before--;
  return before === 0 || byteAt(text, before) === LINE_FEED;
}

/** A capital starts a word after a small letter, or before one, as the "P" of `HTMLPage` does. */
function startsWord(text: string, capitalAt: number): boolean {
  return SORTS.get(byteAt(text, capitalAt - 1)) === SMALL || SORTS.get(byteAt(text, capitalAt + 1)) === SMALL;
}

/** A line of comment gives stems but no names, since it uses nothing. */
export function bagOf(text: string): Bag {
  const bag: Bag = { stems: new LuaMap(), names: new LuaMap(), size: 0 };
  const { stems, names } = bag;
  const padded = `${text} \n`;
  let name = 0;
  let stem = 0;
  let length = 0;
  let commentEnd = 0;
  for (const at of $range(1, text.length + 1)) {
    const byte = byteAt(padded, at);
    const sort = SORTS.get(byte);
    if (sort !== SMALL && length > 0 && (sort !== CAPITAL || startsWord(padded, at))) {
      if (length > 1) {
        if (stem % 128 === S && length > 3 && length <= STEM_LENGTH) stem = (stem - S) / 128;
        stems.set(stem + OFFSET, (stems.get(stem + OFFSET) ?? 0) + 1);
        bag.size++;
      }
      stem = 0;
      length = 0;
    }
    if (sort === SMALL || sort === CAPITAL) {
      const letter = LETTERS.get(byte);
      name = (name * 131 + letter) % NAME_RANGE;
      if (++length <= STEM_LENGTH) stem = stem * 128 + letter;
    } else if (name === 0) {
      if (COMMENT_MARKS.get(byte) && at > commentEnd && opensComment(padded, at)) {
        [commentEnd] = find(padded, "\n", at, true);
      }
    } else if (sort === OTHER) {
      if (at > commentEnd) names.set(name + OFFSET, (names.get(name + OFFSET) ?? 0) + 1);
      name = 0;
    }
  }
  return bag;
}

/** A stem's letters, in lower case. Only those of ASCII come out right. */
export function spelling(stem: number): string {
  let letters = "";
  for (let rest = stem - OFFSET; rest > 0; rest = Math.floor(rest / 128)) letters = string.char(rest % 128) + letters;
  return letters;
}

/** The stems of a name or a title. One search compares each many times, so they are kept. */
export const stemsOf = memoize(2000, (name: string) => bagOf(name).stems);

/** The share of one name's stems that another has too. */
export function shareOfStems(name: string, other: string): number {
  const others = stemsOf(other);
  let all = 0;
  let shared = 0;
  for (const [stem] of stemsOf(name)) {
    all++;
    if (others.has(stem)) shared++;
  }
  return shared / Math.max(all, 1);
}

/** The number under which a bag counts a name. */
export function nameKey(text: string): number {
  let name = 0;
  for (const at of $range(1, text.length)) {
    const letter = LETTERS.get(byteAt(text, at));
    if (letter > 0) name = (name * 131 + letter) % NAME_RANGE;
  }
  return name + OFFSET;
}

export function holdersOf(word: number, bags: Bag[], field: Field): number {
  let holders = 0;
  for (const bag of bags) if (bag[field].has(word)) holders++;
  return holders;
}

/** A query for a text's words. One counts for less the more of the `usual` texts hold it, and a `dull` one for nothing. */
export function queryFor(bag: Bag, field: Field, usual: Bag[], dull: Bag): Counts {
  const query: Counts = new LuaMap();
  for (const [word, count] of bag[field]) {
    const peculiarity = 1 - holdersOf(word, usual, field) / (usual.length + 1);
    if (!dull[field].has(word)) query.set(word, (1 + Math.log(count)) * peculiarity);
  }
  return query;
}

/** Among two texts, a word that one of them holds is as telling as it would be among this many. */
const FEWEST_TEXTS = 12;

export function rarity(holders: number, texts: number): number {
  return Math.log(1 + (Math.max(texts, FEWEST_TEXTS) - holders + 0.5) / (holders + 0.5));
}

/** The usual constants of BM25: how soon repeats stop counting, and how much a text's length holds it back. */
const K1 = 1.2;
const B = 0.75;

/** Each bag's BM25 score, as a share of what a text would get that held the whole query many times over. */
export function bm25(query: Counts, bags: Bag[], field: Field): number[] {
  let meanSize = 1;
  for (const bag of bags) meanSize += bag.size / bags.length;
  const weights: Counts = new LuaMap();
  let most = 0;
  for (const [word, weight] of query) {
    const holders = holdersOf(word, bags, field);
    const full = weight * rarity(Math.max(holders, 1), bags.length);
    if (holders > 0) weights.set(word, full);
    most += full;
  }
  const scores: number[] = [];
  for (const bag of bags) {
    const damping = K1 * (1 - B + (B * bag.size) / meanSize);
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
