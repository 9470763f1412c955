// Finds the words behind a feature, so that a reason can name them. This runs only for the reasons that are shown.
import {
  bagOf,
  documentFrequency,
  inverseDocumentFrequency,
  nameKey,
  stemsOf,
  type BagOfWords,
  type Field,
} from "../../code/words";
import { memoizeWeakly } from "../../util/cache";
import { words } from "../../util/cases";
import { filterMap, sortedBy, unique } from "../../util/lists";
import { captureAll, characters, WORD } from "../../util/text";
import type { Passage, Passages, TextPart } from "./question";

const MAX_NAMES_SHOWN = 2;
const MAX_NAME_LENGTH = 40;
const DISTINCTIVE_LENGTH = 14;
const MIN_WORD_LENGTH = { names: 3, stems: 4 };

/** For example "calls `total`, `refund`". `undefined` if there are no names. */
export function withNames(verb: string, names: string[]): string | undefined {
  const shown = unique(names.filter((name) => name !== "")).slice(0, MAX_NAMES_SHOWN);
  const quoted = shown.map(
    (name) => `\`${name.length > MAX_NAME_LENGTH ? characters(name).slice(0, MAX_NAME_LENGTH).join("") : name}\``,
  );
  return quoted.length === 0 ? undefined : `${verb} ${quoted.join(", ")}`;
}

/** Keeps the words whose stems are in the bag. */
export function wordsIn(bag: BagOfWords, candidates: string[]): string[] {
  return candidates.filter((word) => Object.keys(stemsOf(word)).some((stem) => bag.stems.has(stem)));
}

interface WeighedWord {
  word: string;
  key: number;
  weight: number;
}

const rankedWordsCache = memoizeWeakly<Passages, LuaMap<string, WeighedWord[]>>(() => new LuaMap());

/** The words of one part of the current file, with those first that best tell the candidates apart. */
function rankedWords(part: TextPart, field: Field, input: Passages): WeighedWord[] {
  const known = rankedWordsCache(input).get(part + field);
  if (known !== undefined) return known;
  const { question, candidates } = input;
  const bags = candidates.map(({ bag }) => bag);
  const names = unique(captureAll(question.textOf(part), `%f[${WORD}]%a[${WORD}]+`));
  const all = field === "names" ? names : unique(words(names.join(" ")));
  const weighed = filterMap(all, (word): WeighedWord | undefined => {
    const key = field === "names" ? nameKey(word) : (Object.keys(bagOf(word).stems)[0] ?? 0);
    const weight = word.length < MIN_WORD_LENGTH[field] ? undefined : question.wordsOf(part, field).get(key);
    return weight === undefined
      ? undefined
      : { word, key, weight: weight * inverseDocumentFrequency(documentFrequency(key, bags, field), bags.length) };
  });
  // A long name tells the reader more than `all` or `opts` does.
  const ranked = sortedBy(weighed, ({ word, weight }) => -weight * Math.min(word.length, DISTINCTIVE_LENGTH));
  rankedWordsCache(input).set(part + field, ranked);
  return ranked;
}

/**
 * The rarest words of one part of the current file that a candidate contains too. Whole identifiers come before parts
 * of them.
 */
export function sharedWords(part: TextPart, { bag, text }: Passage, input: Passages): string[] {
  const found: string[] = [];
  const fields: Field[] = ["names", "stems"];
  for (const field of fields) {
    if (found.length >= MAX_NAMES_SHOWN) break;
    for (const { word, key } of rankedWords(part, field, input)) {
      const isNew = () => !found.some((each) => each.toLowerCase().includes(word.toLowerCase()));
      if (found.length < MAX_NAMES_SHOWN && bag[field].has(key) && text.includes(word) && isNew()) found.push(word);
    }
  }
  return found;
}
