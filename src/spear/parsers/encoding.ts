import { failure, type Failure } from "../util/failure";
import { characters, withoutPrefix } from "../util/text";

export const UTF8_MARK = string.char(0xef, 0xbb, 0xbf);

function encodeUtf8(code: number): string {
  if (code < 0x80) return string.char(code);
  const length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  let tail = "";
  let rest = code;
  while (tail.length < length - 1) [tail, rest] = [string.char(0x80 + (rest % 0x40)) + tail, Math.floor(rest / 0x40)];
  return string.char(0x100 - 2 ** (8 - length) + rest) + tail;
}

/** The text of UTF-16 code units. */
export function decodeUtf16Units(units: readonly number[]): string {
  const characters: string[] = [];
  let high: number | undefined;
  for (const unit of units) {
    const isLow = unit >= 0xdc00 && unit < 0xe000;
    const isHigh = unit >= 0xd800 && unit < 0xdc00;
    if (isLow && high !== undefined) characters.push(encodeUtf8(0x10000 + (high - 0xd800) * 0x400 + (unit - 0xdc00)));
    else if (!isHigh) characters.push(encodeUtf8(isLow ? 0xfffd : unit));
    high = isHigh ? unit : undefined;
  }
  return characters.join("");
}

export const LITTLE_ENDIAN_MARK = string.char(0xff, 0xfe);
export const BIG_ENDIAN_MARK = string.char(0xfe, 0xff);

export function isUtf16(bytes: string): boolean {
  return bytes.startsWith(LITTLE_ENDIAN_MARK) || bytes.startsWith(BIG_ENDIAN_MARK);
}

/** Converts UTF-16 that has a byte-order mark to UTF-8, and removes any mark. Other bytes are kept as they are. */
export function toUtf8(bytes: string): string {
  if (!isUtf16(bytes)) return withoutPrefix(bytes, UTF8_MARK) ?? bytes;
  const isLittleEndian = bytes.startsWith(LITTLE_ENDIAN_MARK);
  const units: number[] = [];
  for (const at of $range(3, bytes.length - 1, 2)) {
    const first = string.byte(bytes, at);
    const second = string.byte(bytes, at + 1);
    units.push(isLittleEndian ? second * 0x100 + first : first * 0x100 + second);
  }
  return decodeUtf16Units(units);
}

/** The reverse of `toUtf8`: encodes a text as `original` is encoded. */
export function encodeLike(original: string, text: string): string {
  if (!isUtf16(original)) return original.startsWith(UTF8_MARK) ? UTF8_MARK + text : text;
  const isLittleEndian = original.startsWith(LITTLE_ENDIAN_MARK);
  const unit = (code: number) => {
    const bytes = string.char(Math.floor(code / 0x100), code % 0x100);
    return isLittleEndian ? string.reverse(bytes) : bytes;
  };
  const encoded = characters(text).map((character) => {
    let code = string.byte(character) % 2 ** (character.length === 1 ? 7 : 7 - character.length);
    for (const at of $range(2, character.length)) code = code * 0x40 + (string.byte(character, at) % 0x40);
    return code < 0x10000 ? unit(code) : unit(0xd7c0 + Math.floor(code / 0x400)) + unit(0xdc00 + (code % 0x400));
  });
  return unit(0xfeff) + encoded.join("");
}

/** Like `toUtf8`, but a NUL byte is an error. */
export function decodeText(bytes: string): string | Failure {
  const text = toUtf8(bytes);
  return text.includes("\0") ? failure("it is neither UTF-8 nor UTF-16 text") : text;
}

/** A text file may contain a few stray NUL bytes. */
const MAX_NULS = 8;

export function isBinary(bytes: string): boolean {
  if (isUtf16(bytes) || !bytes.includes("\0")) return false;
  const [, count] = string.gsub(string.sub(bytes, bytes.indexOf("\0") + 1), "%z", "", MAX_NULS + 1);
  return count > MAX_NULS;
}

export function isUtf8(text: string): boolean {
  let expected = 0;
  for (const at of $range(1, text.length)) {
    const byte = string.byte(text, at);
    const continues = byte >= 0x80 && byte < 0xc0;
    if (continues !== expected > 0 || byte > 0xf4) return false;
    expected = continues ? expected - 1 : byte >= 0xf0 ? 3 : byte >= 0xe0 ? 2 : byte >= 0xc0 ? 1 : 0;
  }
  return expected === 0;
}
