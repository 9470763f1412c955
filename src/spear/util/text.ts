// String helpers. Lua strings are bytes, so these list their characters explicitly: locale-dependent classes would
// split UTF-8.
import { memoize } from "./cache";
import { setOf, unique } from "./lists";

type Found = LuaMultiReturn<[start: number | undefined, end: number | undefined, ...captures: string[]]>;

/** `string.find`, typed for the case that it finds nothing. */
export const find = string.find as (text: string, pattern: string, from?: number, isPlain?: boolean) => Found;

/** Whether a Lua pattern matches. */
export function matches(text: string, pattern: string): boolean {
  const [start] = find(text, pattern);
  return start !== undefined;
}

/** A Lua pattern's first capture, or its whole match. */
export function capture(text: string, pattern: string): string | undefined {
  const [captured] = string.match(text, pattern);
  return captured;
}

export function captureAll(text: string, pattern: string): string[] {
  const all: string[] = [];
  for (const [captured] of string.gmatch(text, pattern)) if (captured !== undefined) all.push(captured);
  return all;
}

/** `gsub` without its second result. */
export function replace(
  text: string,
  pattern: string,
  replacement: string | ((captured: string) => string | undefined),
): string {
  const [replaced] = string.gsub(text, pattern, replacement as string);
  return replaced;
}

export function escapePattern(text: string): string {
  return replace(text, "[%^%$%(%)%%%.%[%]%*%+%-%?]", "%%%0");
}

export function trim(text: string): string {
  const [start] = find(text, "[^ \t\r\n]");
  return start === undefined ? "" : (capture(string.sub(text, start), "^.*[^ \t\r\n]") ?? "");
}

/** `undefined` if the text does not end so. */
export function withoutSuffix(text: string, suffix: string): string | undefined {
  const rest = text.length - suffix.length;
  return rest >= 0 && string.sub(text, rest + 1) === suffix ? string.sub(text, 1, rest) : undefined;
}

/** `undefined` if the text does not start so. */
export function withoutPrefix(text: string, prefix: string): string | undefined {
  return string.sub(text, 1, prefix.length) === prefix ? string.sub(text, prefix.length + 1) : undefined;
}

/** The words of a list written with spaces. */
export function wordList(text: string): string[] {
  return captureAll(text, "[^ \t\r\n]+");
}

export function wordSet(text: string): LuaSet<string> {
  return setOf(wordList(text));
}

export function lines(text: string): string[] {
  return replace(text, "\r\n", "\n").split("\n");
}

/** Joins items as "a, b or c". */
export function joinWithOr(items: readonly string[]): string {
  const last = items[items.length - 1] ?? "";
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${last}` : last;
}

/** A number with its noun: "1 file", "2 files". */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The characters of UTF-8 text. */
export function characters(text: string): string[] {
  return captureAll(text, `.[${string.char(0x80)}-${string.char(0xbf)}]*`);
}

/** For a Lua pattern's set: the bytes of every character beyond ASCII, which count as letters. */
export const NON_ASCII_BYTES = `${string.char(0x80)}-${string.char(0xff)}`;

/** For a Lua pattern's set: the characters of an identifier, in any script. */
export const WORD = `%w_${NON_ASCII_BYTES}`;

const WORD_BYTES = new LuaSet<number>();
for (const byte of $range(1, 255)) if (matches(string.char(byte), `[${WORD}]`)) WORD_BYTES.add(byte);

/** Whether a text contains a word with no letter, digit or underscore on either side of it. */
export function containsWord(text: string, word: string): boolean {
  let [start] = find(text, word, 1, true);
  while (start !== undefined && word !== "") {
    const end = start + word.length - 1;
    const isJoined =
      (start > 1 && WORD_BYTES.has(string.byte(text, start - 1))) || WORD_BYTES.has(string.byte(text, end + 1));
    if (!isJoined) return true;
    [start] = find(text, word, end + 1, true);
  }
  return false;
}

/**
 * The first run of plain letters in a Lua pattern. A text must contain it to match, and it is far faster to look for.
 */
export const requiredLiteral = memoize(
  300,
  (pattern: string) =>
    capture(replace(replace(replace(pattern, "%%.", " "), "%b[]", " "), "%a[?*%-]", " "), "%a%a%a+") ?? "",
);

/** How much text around a pattern's literal part is matched against it. */
const WINDOW_BEFORE = 24;
const WINDOW_AFTER = 200;

/**
 * Like `captureAll`, for a pattern that matches a short stretch of a long text. Lua's matching can take quadratic time,
 * so the pattern is tried only on a little text around each place that contains its plain part.
 */
export function captureShort(text: string, pattern: string): string[] {
  const plain = requiredLiteral(pattern);
  const all: string[] = [];
  let [at] = find(text, plain, 1, true);
  while (at !== undefined && plain !== "") {
    const from = Math.max(at - WINDOW_BEFORE, 1);
    const around = string.sub(text, from, at + WINDOW_AFTER);
    for (const captured of captureAll(around, pattern)) all.push(captured);
    [at] = find(text, plain, at + WINDOW_AFTER / 4, true);
  }
  return unique(all);
}

/** The bytes of some ASCII characters, to compare with what `string.byte` gives. */
export function byteSet(marks: string): LuaSet<number> {
  return setOf(characters(marks).map((mark) => string.byte(mark)));
}
