import { failure, type Failure } from "../util/failure";
import { matches, withoutPrefix } from "../util/text";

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
export function fromUnits(units: readonly number[]): string {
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

/** UTF-8 from UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: string): string | Failure {
  const littleEndian = bytes.startsWith(string.char(0xff, 0xfe)) || matches(bytes, "^[^%z]%z");
  const bigEndian = bytes.startsWith(string.char(0xfe, 0xff)) || matches(bytes, "^%z[^%z]");
  let text = bytes;
  if (littleEndian || bigEndian) {
    const units: number[] = [];
    for (const at of $range(1, bytes.length - 1, 2)) {
      const first = string.byte(bytes, at);
      const second = string.byte(bytes, at + 1);
      units.push(littleEndian ? second * 0x100 + first : first * 0x100 + second);
    }
    text = fromUnits(units);
  }
  if (text.includes("\0")) return failure("it is neither UTF-8 nor UTF-16 text");
  return withoutPrefix(text, UTF8_MARK) ?? text;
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
