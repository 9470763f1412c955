// The loops that look at every byte of a text. LuaJIT compiles them, and they then run several times faster than a Lua
// pattern would. They call nothing in other modules, which are not compiled: see `scripts/interpreted.cjs`.

export const DOT = 46;
export const SLASH = 47;

// Typed so that their results may be `undefined`.
const find = string.find as (text: string, part: string, from: number, isPlain: true) => LuaMultiReturn<[number?]>;
const byteAt = string.byte as (text: string, position: number) => number | undefined;

/** For each of the 256 bytes, whether it is in the class. */
export type ByteClass = LuaTable<number, boolean>;

/** The bytes that a Lua pattern for one character matches, such as `[%w_]`. */
export function byteClass(pattern: string): ByteClass {
  const bytes: ByteClass = new LuaTable();
  for (const byte of $range(0, 255)) bytes.set(byte, string.match(string.char(byte), pattern)[0] !== undefined);
  return bytes;
}

/** The first position, at or after `from`, of a byte of the class. If there is none, the position after the text. */
export function nextOf(text: string, from: number, wanted: ByteClass): number {
  for (const at of $range(from, text.length)) if (wanted.get(string.byte(text, at))) return at;
  return text.length + 1;
}

/** The position of a byte's last occurrence, or 0. */
export function lastPosition(text: string, byte: number): number {
  for (const position of $range(text.length, 1, -1)) if (string.byte(text, position) === byte) return position;
  return 0;
}

/** Whether a relative path's own folder is this one. A listing asks this of every file. */
export function isDirectlyIn(folder: string, path: string): boolean {
  const isBelow =
    folder === "" || (string.byte(path, folder.length + 1) === SLASH && string.sub(path, 1, folder.length) === folder);
  return isBelow && find(path, "/", folder.length + 2, true)[0] === undefined;
}

/** Splits a text at a separator. Returns the complete parts, and the rest after the last separator. */
export function splitAt(mark: string, text: string): LuaMultiReturn<[parts: string[], rest: string]> {
  const parts: string[] = [];
  let from = 1;
  let count = 0;
  for (;;) {
    const [end] = find(text, mark, from, true);
    if (end === undefined) return $multi(parts, string.sub(text, from));
    parts[count++] = string.sub(text, from, end - 1);
    from = end + 1;
  }
}

export interface Lines {
  count: number;
  /** The start position of each line, with one more entry after the last line. */
  starts: LuaTable<number, number>;
  /** The number of spaces and tabs at the start of each line. */
  indents: LuaTable<number, number>;
}

const BLANKS = byteClass("[ \t]");

export function lineStarts(text: string): Lines {
  const starts = new LuaTable<number, number>();
  const indents = new LuaTable<number, number>();
  let count = 0;
  let at = 1;
  while (at <= text.length) {
    let first = at;
    while (BLANKS.get(byteAt(text, first) ?? 0)) first++;
    starts.set(++count, at);
    indents.set(count, first - at);
    at = (find(text, "\n", first, true)[0] ?? text.length + 1) + 1;
  }
  starts.set(count + 1, at);
  return { count, starts, indents };
}
