// Compares text beyond ASCII without regard to case, and whether or not its accents are composed.
import { FOLDINGS } from "../generated/foldings";
import { characters } from "./text";

const folds = new LuaMap<string, string>();
for (const [text = "", fold = ""] of string.gmatch(FOLDINGS, "([^ =]+)=([^ ]+)")) folds.set(text, fold);

/** Hangul's syllables are numbered by their leading consonant, their vowel and their final consonant, if any. */
const SYLLABLE = 0xac00;
const LEAD = 0x1100;
const VOWEL = 0x1161;
const FINAL = 0x11a7;
const LEADS = 19;
const VOWELS = 21;
const FINALS = 28;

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
  if (isAmong(first, LEAD, LEADS) && isAmong(second, VOWEL, VOWELS)) {
    return characterOf(SYLLABLE + ((first - LEAD) * VOWELS + second - VOWEL) * FINALS);
  }
  const isOpen = isAmong(first, SYLLABLE, LEADS * VOWELS * FINALS) && (first - SYLLABLE) % FINALS === 0;
  return isOpen && isAmong(second, FINAL + 1, FINALS - 1) ? characterOf(first + second - FINAL) : undefined;
}

/** Puts the other scripts in lower case and composes them. ASCII must be in lower case already. */
export function foldOtherScripts(text: string): string {
  const result: string[] = [];
  for (const character of characters(text)) {
    const last = result[result.length - 1] ?? "";
    const composed = folds.get(last + character) ?? hangulOf(codeOf(last), codeOf(character));
    if (composed !== undefined) result.pop();
    result.push(composed ?? folds.get(character) ?? character);
  }
  return result.join("");
}
