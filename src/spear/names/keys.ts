// A key is a hash of a file's name without case, punctuation and test affixes, so related files share it. `matchNames`
// then decides which files with the same key really belong together, so a collision only costs time. Keys are computed
// from the bytes, since creating strings for every file took most of a listing's time.
import { fromAllLanguages, LANGUAGES, AFFIXES_IN_TEST_FOLDERS } from "../languages/index";
import { byteClass } from "../util/bytes";
import { memoize } from "../util/cache";
import { WORD_BREAKS, foldCase, toKey } from "../util/cases";
import { setOf, sortedBy, unique } from "../util/lists";
import { captureAll, replace, withoutPrefix, wordList } from "../util/text";

export type Key = number;

/** Words that say which kind of test a file is: `user_internal_test`, `UserIntegrationTest`. */
export const TEST_TYPE_WORDS = wordList(
  "integration functional acceptance internal unit e2e int golden smoke snapshot widget",
);

const FIRST_NON_ASCII_BYTE = 0x80;
/** Each byte in lower case, or 0 for punctuation. */
const LETTERS = new LuaTable<number, number>();
/** The same, but infinite for non-ASCII bytes. An infinite key means that the name must go through `foldCase` first. */
const ASCII_LETTERS = new LuaTable<number, number>();
const PUNCTUATION = byteClass(`[${WORD_BREAKS}%z]`);
for (const byte of $range(0, 255)) {
  const letter = byte < FIRST_NON_ASCII_BYTE ? string.byte(string.lower(string.char(byte))) : byte;
  LETTERS.set(byte, PUNCTUATION.get(byte) ? 0 : letter);
  ASCII_LETTERS.set(byte, byte < FIRST_NON_ASCII_BYTE ? LETTERS.get(byte) : math.huge);
}

/**
 * A key is the sum of its letters, each multiplied by a weight for its position. The weights are arbitrary, and small
 * enough for every sum to be exact. There are more weights than a file name can have bytes.
 */
const BYTE_HASH_WEIGHTS = new LuaTable<number, number>();
const MAX_NAME_LENGTH = 256;
BYTE_HASH_WEIGHTS.set(0, 5381);
for (const place of $range(1, MAX_NAME_LENGTH)) {
  BYTE_HASH_WEIGHTS.set(place, (BYTE_HASH_WEIGHTS.get(place - 1) * 48271) % 2147483647);
}

/** The key of a name with no letters. A small number would keep LuaJIT from compiling look-ups in tables of keys. */
const EMPTY_KEY = 2 ** 32;

/** A trie of words. `true` ends a word, so no word may be a prefix of another. */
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

/** Only affixes of at least this length are removed for a key, since too many ordinary words end in a shorter one. */
const MIN_AFFIX_LENGTH = 3;

const ALL_AFFIXES = [...LANGUAGES.flatMap(({ marks }) => marks), ...AFFIXES_IN_TEST_FOLDERS];

/**
 * Removes from each word any other word that is its prefix, as the trie requires: with "unit", "unittest" becomes
 * "test".
 */
function withoutOverlaps(all: string[]): string[] {
  const kept: string[] = [];
  for (let word of sortedBy(unique(all), (each) => each.length)) {
    for (const other of [...kept, ...kept]) word = withoutPrefix(word, other) ?? word;
    if (word !== "") kept.push(word);
  }
  return kept;
}

const SUFFIXES = unique(ALL_AFFIXES.map(({ after }) => after)).filter((after) => after !== "");
const isLongSuffix = (suffix: string) => toKey(suffix).length >= MIN_AFFIX_LENGTH;
const STRIPPED_SUFFIXES = [
  ...SUFFIXES.filter((each) => isLongSuffix(each)).map((each) => toKey(each)),
  ...TEST_TYPE_WORDS,
];
const STRIPPED_PREFIXES = withoutOverlaps(
  unique(ALL_AFFIXES.map(({ before }) => before)).map((before) => replace(toKey(before), "s$", "")),
);

/**
 * These suffixes stay in a name's hash key, so a name such as `ShopIT` or `ring-inl` gets a second key without them.
 */
export const KEPT_SUFFIXES = [
  ...SUFFIXES.filter((each) => !isLongSuffix(each) && !each.startsWith(".")),
  ...fromAllLanguages(({ bodies }) => bodies?.endings),
];

const REVERSED_SUFFIX_TRIE = trieOf(withoutOverlaps(STRIPPED_SUFFIXES.map((word) => string.reverse(word))));
const PUNCTUATION_BYTES = trieOf(STRIPPED_PREFIXES);
const PUNCTUATION_AND_DIGITS = trieOf([...STRIPPED_PREFIXES, ...captureAll("0123456789", ".")]);

/** Walks from `from` towards `to` past any of the words, and returns the position of the first letter after them. */
function skipWords(text: string, from: number, to: number, step: 1 | -1, words: Trie): number {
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

/** Whether a byte could start one of the words, or is punctuation that is before one. For most names it is neither. */
function mayStartWord(byte: number | undefined, words: Trie): boolean {
  const letter = LETTERS.get(byte ?? 0);
  return letter === 0 || words.next.has(letter);
}

/** Names given as byte ranges in texts. The three lists are parallel. */
export interface NameRanges {
  texts: string[];
  starts: number[];
  ends: number[];
}

/** The end position of a name without its test suffixes. */
function endWithoutSuffixes(text: string, from: number, to: number): number {
  return mayStartWord(string.byte(text, to), REVERSED_SUFFIX_TRIE)
    ? skipWords(text, to, from, -1, REVERSED_SUFFIX_TRIE)
    : to;
}

/** Where a name starts without its affixes and its ordinal. */
function startWithoutPrefixes(text: string, from: number, to: number): number {
  const start = mayStartWord(string.byte(text, from), PUNCTUATION_AND_DIGITS)
    ? skipWords(text, from, to, 1, PUNCTUATION_AND_DIGITS)
    : from;
  // `404` is a name, not an ordinal.
  return start <= to ? start : skipWords(text, from, to, 1, PUNCTUATION_BYTES);
}

/** The key of a name whose affixes are already removed. */
function hashRange(text: string, from: number, to: number, letters: LuaTable<number, number>): Key {
  let key = EMPTY_KEY;
  let place = 0;
  for (const at of $range(from, Math.min(to, from + MAX_NAME_LENGTH))) {
    const letter = letters.get(string.byte(text, at));
    key += letter * BYTE_HASH_WEIGHTS.get(place);
    // Punctuation does not advance the position. This avoids a branch, which would cost more than the rest of the loop.
    place += Math.min(letter, 1);
  }
  return key;
}

export const keyOf = memoize(2000, (name: string): Key => {
  const text = foldCase(name);
  const end = endWithoutSuffixes(text, 1, text.length);
  return hashRange(text, startWithoutPrefixes(text, 1, end), end, LETTERS);
});

/**
 * The key of each name. A listing hands over many names at once, and each step is a small loop over them all, since
 * LuaJIT compiles small loops with few branches best.
 */
export function keysOf({ texts, starts, ends }: NameRanges): Key[] {
  // The list of keys first holds where each name ends without its affixes.
  const keys: number[] = [];
  for (const at of $range(0, texts.length - 1)) {
    keys[at] = endWithoutSuffixes(texts[at] ?? "", starts[at] ?? 1, ends[at] ?? 0);
  }
  const firsts: number[] = [];
  for (const at of $range(0, texts.length - 1)) {
    firsts[at] = startWithoutPrefixes(texts[at] ?? "", starts[at] ?? 1, keys[at] ?? 0);
  }
  for (const at of $range(0, texts.length - 1)) {
    const text = texts[at] ?? "";
    const key = hashRange(text, firsts[at] ?? 1, keys[at] ?? 0, ASCII_LETTERS);
    keys[at] = key < math.huge ? key : keyOf(string.sub(text, starts[at] ?? 1, ends[at]));
  }
  return keys;
}

const ENTRY_POINTS = ["", ...fromAllLanguages(({ entryPoint }) => entryPoint).map((name) => toKey(name))];
const KIND_NAMES = wordList("style styles story stories template");

const ENTRY_POINT_KEYS = setOf(ENTRY_POINTS.map((name) => keyOf(name)));
const FOLDER_KEYS = setOf([...ENTRY_POINTS, ...KIND_NAMES].map((name) => keyOf(name)));

/** Whether a name only represents its folder, like `index` and `init`. So does `tests`, which is all affix. */
export function isEntryPoint(squashed: string): boolean {
  return ENTRY_POINTS.includes(squashed);
}

/** Whether a name, such as `styles`, only gives the kind of file, so that its folder names the subject. */
export function isKindName(squashed: string): boolean {
  return KIND_NAMES.includes(squashed);
}

/** Whether a key identifies a subject. The key of `index` does not. */
export function isDistinctiveKey(key: Key): boolean {
  return !ENTRY_POINT_KEYS.has(key);
}

/** True for names like `index`, which are matched by their folder's name. */
export function isIndexKey(key: Key): boolean {
  return FOLDER_KEYS.has(key);
}
