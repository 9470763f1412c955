// The loops that look at every byte of a text. LuaJIT compiles them, and they then run several times faster than a Lua
// pattern would. They call nothing in other modules, which are not compiled: see `scripts/interpreted.cjs`.

/** Whether each of the 256 bytes belongs to it. */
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

/** Every word of two bytes or more that starts with a byte of `first` and goes on with bytes of `rest`. */
export function wordsIn(text: string, first: ByteClass, rest: ByteClass): LuaSet<string> {
  const [found, byte, length] = [new LuaSet<string>(), string.byte, text.length];
  for (let at = 1; at <= length; at++) {
    while (at <= length && !first.get(byte(text, at))) at++;
    const start = at;
    while (at <= length && rest.get(byte(text, at))) at++;
    if (at > start + 1) found.add(string.sub(text, start, at - 1));
  }
  return found;
}
