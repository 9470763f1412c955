// Strings are bytes, so these name their characters: the locale's classes would cut UTF-8 apart.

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
  return text.endsWith(suffix) ? string.sub(text, 1, text.length - suffix.length) : undefined;
}

/** `undefined` if the text does not start so. */
export function withoutPrefix(text: string, prefix: string): string | undefined {
  return text.startsWith(prefix) ? string.sub(text, prefix.length + 1) : undefined;
}

/** The words of a list written with spaces. */
export function wordList(text: string): string[] {
  return captureAll(text, "[^ \t\r\n]+");
}

export function lines(text: string): string[] {
  return replace(text, "\r\n", "\n").split("\n");
}

/** "a, b or c" */
export function alternatives(items: readonly string[]): string {
  const last = items[items.length - 1] ?? "";
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${last}` : last;
}

/** "1 file", "2 files" */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The characters of UTF-8 text. */
export function characters(text: string): string[] {
  return captureAll(text, `.[${string.char(0x80)}-${string.char(0xbf)}]*`);
}
