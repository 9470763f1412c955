// The measures that need only words. They are the same for files and for the blocks inside them, in both directions.
import { bm25, holdersOf, nameKey, type Bag, type Field } from "../../code/words";
import type { Measure } from "../../ranking/scoring";
import { oncePer } from "../../util/cache";
import type { Part, SearchQuestion } from "./question";

export interface Texts {
  question: SearchQuestion;
  /** Each rival's text, and its words. */
  texts: string[];
  bags: Bag[];
}

/** Scales amounts so that the greatest is 1. */
export function relative(amounts: number[]): number[] {
  const most = amounts.reduce((greatest, each) => Math.max(greatest, each), 1e-9);
  return amounts.map((amount) => amount / most);
}

const knownFits = oncePer<Texts, Record<string, number[] | undefined>>(() => ({}));

function fits(input: Texts, part: Part, field: Field): number[] {
  return (knownFits(input)[part + field] ??= bm25(input.question.wordsOf(part, field), input.bags, field));
}

/** How well each rival answers some words, beside the best of them. */
const best = (part: Part, field: Field) => (input: Texts) => relative(fits(input, part, field));
/** The same, whatever the others do. This tells a good answer from the best of a poor lot. */
const share = (part: Part, field: Field) => (input: Texts) => fits(input, part, field).map((each) => Math.sqrt(each));

/** Whether each rival holds a name. It counts for less the more of them do. */
function holding(name: string | undefined, { bags }: Texts): number[] {
  const key = nameKey(name ?? "");
  const holders = holdersOf(key, bags, "names");
  return bags.map(({ names }) => (names.has(key) ? 1 / Math.sqrt(holders) : 0));
}

function sharedStrings({ question, texts }: Texts): number[] {
  const amounts = texts.map(() => 0);
  for (const wanted of question.strings) {
    const holders = texts.map((_, index) => index).filter((index) => texts[index]?.includes(wanted) === true);
    for (const index of holders) {
      amounts[index] = Math.max(amounts[index] ?? 0, (wanted.includes(" ") ? 1 : 0.5) / holders.length);
    }
  }
  return amounts;
}

const NEAR = "it has words of the lines at the cursor";
const HEADS = "it has words of the names around the cursor";
const BLOCK = "it has words of the code at the cursor";
const WHOLE = "the two files share words";

export const WORD_MEASURES: Record<string, Measure<Texts>> = {
  nearStems: { says: NEAR, of: best("near", "stems") },
  nearNames: { says: NEAR, of: best("near", "names") },
  headStems: { says: HEADS, of: best("heads", "stems") },
  headNames: { says: HEADS, of: best("heads", "names") },
  headShare: { says: HEADS, of: share("heads", "stems") },
  blockStems: { says: BLOCK, of: best("block", "stems") },
  blockNames: { says: BLOCK, of: best("block", "names") },
  blockShare: { says: BLOCK, of: share("block", "names") },
  strings: { says: "it has a string of the lines at the cursor", of: sharedStrings },
  namesFunction: { says: "it names this function", of: (input) => holding(input.question.subject?.name, input) },
  namesType: { says: "it names this function's type", of: (input) => holding(input.question.subject?.owner, input) },
  // BM25 favours a long text less than it should in one search, and more in another.
  long: { isAgainst: true, of: ({ bags }) => bags.map(({ size }) => Math.log(size + 10) / 5) },
  large: { of: ({ bags }) => relative(bags.map(({ size }) => Math.log(size + 10))) },
};

export const WHOLE_FILE_MEASURES: Record<string, Measure<Texts>> = {
  wholeStems: { says: WHOLE, of: best("whole", "stems") },
  wholeNames: { says: WHOLE, of: best("whole", "names") },
  titleStems: { says: "it has words of the names and titles in this file", of: best("titles", "stems") },
  wholeShare: { says: WHOLE, of: share("whole", "names") },
};
