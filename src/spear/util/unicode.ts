// Compares text beyond ASCII without regard to case, and whether or not its accents are composed.
import { FOLDINGS } from "../generated/foldings";
import { characters } from "./text";

const foldTable = new LuaMap<string, string>();
for (const [text = "", fold = ""] of string.gmatch(FOLDINGS, "([^ =]+)=([^ ]+)")) foldTable.set(text, fold);

/** Hangul's syllables are numbered by their leading consonant, their vowel and their final consonant, if any. */
const FIRST_HANGUL_SYLLABLE = 0xac00;
const FIRST_LEAD_JAMO = 0x1100;
const FIRST_VOWEL_JAMO = 0x1161;
const FINAL_JAMO_BASE = 0x11a7;
const LEAD_JAMO_COUNT = 19;
const VOWEL_JAMO_COUNT = 21;
const FINAL_JAMO_COUNT = 28;

/** The number of a character of three bytes, as all of Hangul's are. It is 0 for any other. */
function codeOf(character: string): number {
  const byte = (at: number) => string.byte(character, at) % 0x40;
  return character.length === 3 ? (byte(1) % 0x10) * 0x1000 + byte(2) * 0x40 + byte(3) : 0;
}

function characterOf(code: number): string {
  return string.char(0xe0 + Math.floor(code / 0x1000), 0x80 + (Math.floor(code / 0x40) % 0x40), 0x80 + (code % 0x40));
}

function hangulOf(first: number, second: number): string | undefined {
  const isAmong = (code: number, start: number, count: number) => code >= start && code < start + count;
  if (isAmong(first, FIRST_LEAD_JAMO, LEAD_JAMO_COUNT) && isAmong(second, FIRST_VOWEL_JAMO, VOWEL_JAMO_COUNT)) {
    return characterOf(
      FIRST_HANGUL_SYLLABLE +
        ((first - FIRST_LEAD_JAMO) * VOWEL_JAMO_COUNT + second - FIRST_VOWEL_JAMO) * FINAL_JAMO_COUNT,
    );
  }
  const isOpen =
    isAmong(first, FIRST_HANGUL_SYLLABLE, LEAD_JAMO_COUNT * VOWEL_JAMO_COUNT * FINAL_JAMO_COUNT) &&
    (first - FIRST_HANGUL_SYLLABLE) % FINAL_JAMO_COUNT === 0;
  return isOpen && isAmong(second, FINAL_JAMO_BASE + 1, FINAL_JAMO_COUNT - 1)
    ? characterOf(first + second - FINAL_JAMO_BASE)
    : undefined;
}

/** Puts the other scripts in lower case and composes them. ASCII must be in lower case already. */
export function foldOtherScripts(text: string): string {
  const result: string[] = [];
  for (const character of characters(text)) {
    const last = result[result.length - 1] ?? "";
    const composed = foldTable.get(last + character) ?? hangulOf(codeOf(last), codeOf(character));
    if (composed !== undefined) result.pop();
    result.push(composed ?? foldTable.get(character) ?? character);
  }
  return result.join("");
}
