// A key is a number that related files share: a hash of the name without its case, punctuation and test marks.
// `fit` decides which of the files under a key really belong together, so a collision costs only time.
// Keys are read straight from the bytes, since making strings for every file took most of a listing's time.
import { fromAllLanguages, LANGUAGES, MARKS_IN_TEST_FOLDERS } from "../languages/index";
import { byteClass } from "../util/bytes";
import { memoize } from "../util/cache";
import { BREAKS, folded, squash } from "../util/cases";
import { setOf, sortedBy, unique } from "../util/lists";
import { captureAll, replace, withoutPrefix, wordList } from "../util/text";

export type Key = number;

/** Words that say which sort of test a file is: `user_internal_test`, `UserIntegrationTest`. */
export const QUALIFIERS = wordList(
  "integration functional acceptance internal unit e2e int golden smoke snapshot widget",
);

const BEYOND_ASCII = 0x80;
/** Each byte in lower case, or 0 for punctuation. */
const LETTERS = new LuaTable<number, number>();
/** The same, but infinite for a byte beyond ASCII. An infinite key thus shows a name that `folded` must see first. */
const ASCII_LETTERS = new LuaTable<number, number>();
const PUNCTUATION = byteClass(`[${BREAKS}%z]`);
for (const byte of $range(0, 255)) {
  const letter = byte < BEYOND_ASCII ? string.byte(string.lower(string.char(byte))) : byte;
  LETTERS.set(byte, PUNCTUATION.get(byte) ? 0 : letter);
  ASCII_LETTERS.set(byte, byte < BEYOND_ASCII ? LETTERS.get(byte) : math.huge);
}

/**
 * A key is the sum of its letters, each times the weight of its place. The weights are arbitrary, and small enough for
 * every sum to be exact. No file's name is longer than there are weights.
 */
const WEIGHTS = new LuaTable<number, number>();
const LONGEST_NAME = 256;
WEIGHTS.set(0, 5381);
for (const place of $range(1, LONGEST_NAME)) WEIGHTS.set(place, (WEIGHTS.get(place - 1) * 48271) % 2147483647);

/** The key of a name with no letters. A small number would keep LuaJIT from compiling look-ups in tables of keys. */
const EMPTY_KEY = 2 ** 32;

/** A tree of words, letter by letter. `true` ends a word, so no word may be the start of another. */
interface Trie {
  next: LuaMap<number, Trie | true>;
}

function trieOf(words: string[]): Trie {
  const root: Trie = { next: new LuaMap() };
  for (const word of words) {
    let node = root;
    for (const at of $range(1, word.length - 1)) {
      const child = (node.next.get(string.byte(word, at)) as Trie | undefined) ?? { next: new LuaMap() };
      node.next.set(string.byte(word, at), child);
      node = child;
    }
    node.next.set(string.byte(word, -1), true);
  }
  return root;
}

/** A key loses only marks of this length or more, since too many ordinary words end in a shorter one. */
const SHORTEST_MARK = 3;

const ALL_MARKS = [...LANGUAGES.flatMap(({ marks }) => marks), ...MARKS_IN_TEST_FOLDERS];

/**
 * Takes off each word any other word that it starts with, as the tree needs: with "unit", "unittest" becomes "test".
 */
function withoutOverlaps(all: string[]): string[] {
  const kept: string[] = [];
  for (let word of sortedBy(unique(all), (each) => each.length)) {
    for (const other of [...kept, ...kept]) word = withoutPrefix(word, other) ?? word;
    if (word !== "") kept.push(word);
  }
  return kept;
}

const SUFFIXES = unique(ALL_MARKS.map(({ after }) => after)).filter((after) => after !== "");
const isLong = (suffix: string) => squash(suffix).length >= SHORTEST_MARK;
const ENDINGS = [...SUFFIXES.filter((each) => isLong(each)).map((each) => squash(each)), ...QUALIFIERS];
const STARTS = withoutOverlaps(
  unique(ALL_MARKS.map(({ before }) => before)).map((before) => replace(squash(before), "s$", "")),
);

/** A key keeps these endings, so a name that has one, such as `ShopIT` or `ring-inl`, gets a second key without it. */
export const KEPT_ENDINGS = [
  ...SUFFIXES.filter((each) => !isLong(each) && !each.startsWith(".")),
  ...fromAllLanguages(({ bodies }) => bodies?.endings),
];

const BACKWARD_ENDINGS = trieOf(withoutOverlaps(ENDINGS.map((word) => string.reverse(word))));
const MARKS = trieOf(STARTS);
const MARKS_AND_DIGITS = trieOf([...STARTS, ...captureAll("0123456789", ".")]);

/** Walks from `from` towards `to` past any of the words, and gives the position of the first letter after them. */
function skip(text: string, from: number, to: number, step: 1 | -1, words: Trie): number {
  let node = words;
  let first = to + step;
  for (const at of $range(from, to, step)) {
    const letter = LETTERS.get(string.byte(text, at));
    if (letter !== 0) {
      if (node === words) first = at;
      const next = node.next.get(letter);
      if (next === undefined) return first;
      node = next === true ? words : next;
    }
  }
  return node === words ? to + step : first;
}

/** Whether a byte could start one of the words, or is punctuation that stands before one. For most names it is neither. */
function mayStart(byte: number | undefined, words: Trie): boolean {
  const letter = LETTERS.get(byte ?? 0);
  return letter === 0 || words.next.has(letter);
}

/** Names that stand inside texts, each from one byte to another. The three lists run side by side. */
export interface Names {
  texts: string[];
  starts: number[];
  ends: number[];
}

/** Where a name ends without the marks at its end. */
function bareEnd(text: string, from: number, to: number): number {
  return mayStart(string.byte(text, to), BACKWARD_ENDINGS) ? skip(text, to, from, -1, BACKWARD_ENDINGS) : to;
}

/** Where a name starts without its marks and its ordinal. */
function bareStart(text: string, from: number, to: number): number {
  const start = mayStart(string.byte(text, from), MARKS_AND_DIGITS) ? skip(text, from, to, 1, MARKS_AND_DIGITS) : from;
  // `404` is a name, not an ordinal.
  return start <= to ? start : skip(text, from, to, 1, MARKS);
}

/** The key of a name that has lost its marks. */
function sumOf(text: string, from: number, to: number, letters: LuaTable<number, number>): Key {
  let key = EMPTY_KEY;
  let place = 0;
  for (const at of $range(from, Math.min(to, from + LONGEST_NAME))) {
    const letter = letters.get(string.byte(text, at));
    key += letter * WEIGHTS.get(place);
    // Punctuation takes no place. This is written with no branch, since a branch here costs more than the rest.
    place += Math.min(letter, 1);
  }
  return key;
}

export const keyOf = memoize(2000, (name: string): Key => {
  const text = folded(name);
  const end = bareEnd(text, 1, text.length);
  return sumOf(text, bareStart(text, 1, end), end, LETTERS);
});

/**
 * The key of each name. A listing hands over many names at once, and each step is a small loop over them all, since
 * LuaJIT compiles small loops with few branches best.
 */
export function keysOf({ texts, starts, ends }: Names): Key[] {
  // The list of keys first holds where each name ends without its marks.
  const keys: number[] = [];
  for (const at of $range(0, texts.length - 1)) keys[at] = bareEnd(texts[at] ?? "", starts[at] ?? 1, ends[at] ?? 0);
  const firsts: number[] = [];
  for (const at of $range(0, texts.length - 1)) firsts[at] = bareStart(texts[at] ?? "", starts[at] ?? 1, keys[at] ?? 0);
  for (const at of $range(0, texts.length - 1)) {
    const text = texts[at] ?? "";
    const key = sumOf(text, firsts[at] ?? 1, keys[at] ?? 0, ASCII_LETTERS);
    keys[at] = key < math.huge ? key : keyOf(string.sub(text, starts[at] ?? 1, ends[at]));
  }
  return keys;
}

const ENTRY_POINTS = ["", ...fromAllLanguages(({ entryPoint }) => entryPoint).map((name) => squash(name))];
const KIND_NAMES = wordList("style styles story stories template");

const ENTRY_POINT_KEYS = setOf(ENTRY_POINTS.map((name) => keyOf(name)));
const FOLDER_KEYS = setOf([...ENTRY_POINTS, ...KIND_NAMES].map((name) => keyOf(name)));

/**
 * Whether a name only stands for its folder, as `index` and `init` do. So does `tests.py`, of which nothing is left
 * without its mark.
 */
export function isEntryPoint(squashed: string): boolean {
  return ENTRY_POINTS.includes(squashed);
}

/** Whether a name, such as `styles`, only says what kind of file it is, and leaves its subject to its folder. */
export function isKindName(squashed: string): boolean {
  return KIND_NAMES.includes(squashed);
}

/** Whether a key tells one subject from another, as that of `index` does not. */
export function isTelling(key: Key): boolean {
  return !ENTRY_POINT_KEYS.has(key);
}

/** True for names like `index`, which are matched by their folder's name. */
export function standsForFolder(key: Key): boolean {
  return FOLDER_KEYS.has(key);
}
