// A key is a number that related files share: a hash of the name without its case, punctuation and test marks.
// `fit` decides which of the files under a key really belong together, so a collision costs only time.
// Keys are read straight from the bytes, since making strings for every file took most of a listing's time.
import { fromAllLanguages, LANGUAGES, MARKS_IN_TEST_FOLDERS } from "../languages/index";
import { folded, squash } from "../util/cases";
import { setOf, sortedBy, unique } from "../util/lists";
import { captureAll, replace, withoutPrefix, wordList } from "../util/text";

export type Key = number;

/** Words that say which sort of test a file is: `user_internal_test`, `UserIntegrationTest`. */
export const QUALIFIERS = wordList(
  "integration functional acceptance internal unit e2e int golden smoke snapshot widget",
);

const BEYOND_ASCII = 0x80;

/** Each byte in lower case; none for punctuation. */
const LETTERS = new LuaMap<number, number>();
for (const byte of $range(1, 255)) {
  const letter = byte < BEYOND_ASCII ? squash(string.char(byte)) : string.char(byte);
  if (letter !== "") LETTERS.set(byte, string.byte(letter));
}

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
  let [node, first] = [words, to + step];
  for (const at of $range(from, to, step)) {
    const letter = LETTERS.get(string.byte(text, at));
    if (letter !== undefined) {
      if (node === words) first = at;
      const next = node.next.get(letter);
      if (next === undefined) return first;
      node = next === true ? words : next;
    }
  }
  return node === words ? to + step : first;
}

/** The key of the name that stands from one byte of a text to another. */
export function keyBetween(text: string, from: number, to: number, isFolded = false): Key {
  const end = skip(text, to, from, -1, BACKWARD_ENDINGS);
  const afterOrdinal = skip(text, from, end, 1, MARKS_AND_DIGITS);
  let key = 5381;
  // `404` is a name, not an ordinal.
  for (const at of $range(afterOrdinal <= end ? afterOrdinal : skip(text, from, end, 1, MARKS), end)) {
    const letter = LETTERS.get(string.byte(text, at));
    if (letter === undefined) continue;
    if (letter >= BEYOND_ASCII && !isFolded) {
      const name = folded(string.sub(text, from, to));
      return keyBetween(name, 1, name.length, true);
    }
    key = (key * 131 + letter) % 2147483647;
  }
  return key;
}

export function keyOf(name: string): Key {
  return keyBetween(name, 1, name.length);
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

/** Whether a file with this key may take its subject from its folder. */
export function standsForFolder(key: Key): boolean {
  return FOLDER_KEYS.has(key);
}
