// The measures that need only words. They are the same for files and for the blocks inside them, in both directions.
import { bm25, holdersOf, nameKey, type Bag, type Field } from "../../code/words";
import type { Measure } from "../../ranking/scoring";
import { oncePer } from "../../util/cache";
import type { Part, SearchQuestion } from "./question";

/** A file or a block, as far as words go. */
export interface Passage {
  text: string;
  bag: Bag;
  /** The words of its name or its titles. */
  title: Bag;
}

export interface Passages<Rival = Passage> {
  question: SearchQuestion;
  rivals: Rival[];
}

/** Makes a measure of amounts that depend on all the rivals, and so are worked out for all of them at once. */
export function jointly<Rival extends object>(
  amountsOf: (input: Passages<Rival>) => number[],
): (rival: Rival, input: Passages<Rival>) => number {
  const known = oncePer((input: Passages<Rival>) => {
    const amounts = setmetatable(new LuaMap<Rival, number>(), { __mode: "k" });
    amountsOf(input).forEach((amount, index) => amounts.set(input.rivals[index] as Rival, amount));
    return amounts;
  });
  return (rival, input) => known(input).get(rival) ?? 0;
}

const bagsOf = oncePer(({ rivals }: Passages) => rivals.map(({ bag }) => bag));
const titlesOf = oncePer(({ rivals }: Passages) => rivals.map(({ title }) => title));

/** How well each rival answers the words of one part of the origin, beside the best of them. */
export const best = (part: Part, field: Field, bagsIn = bagsOf) =>
  jointly((input: Passages) => {
    const fits = bm25(input.question.wordsOf(part, field), bagsIn(input), field);
    const most = fits.reduce((greatest, each) => Math.max(greatest, each), 1e-9);
    return fits.map((fit) => fit / most);
  });

/** The same, whatever the others do. This tells a good answer from the best of a poor lot. */
const share = (part: Part, field: Field) =>
  jointly((input: Passages) =>
    bm25(input.question.wordsOf(part, field), bagsOf(input), field).map((fit) => fit ** 0.5),
  );

/** Whether a rival holds the name of the function at the cursor, or of its type. It counts for less the more of them do. */
const holding = (which: "name" | "owner") =>
  jointly((input: Passages) => {
    const key = nameKey(input.question.subject?.[which] ?? "");
    const holders = holdersOf(key, bagsOf(input), "names");
    return input.rivals.map(({ bag }) => (bag.names.has(key) ? holders ** -0.5 : 0));
  });

function sharedStrings({ question, rivals }: Passages): number[] {
  const amounts = rivals.map(() => 0);
  for (const wanted of question.strings) {
    const holders = rivals.map((_, index) => index).filter((index) => rivals[index]?.text.includes(wanted) === true);
    for (const index of holders) {
      amounts[index] = Math.max(amounts[index] ?? 0, (wanted.includes(" ") ? 1 : 0.5) / holders.length);
    }
  }
  return amounts;
}

const HEADS = "it has words of the names around the cursor";
const BLOCK = "it has words of the code at the cursor";
const WHOLE = "the two files share words";

/** BM25 does not hold a long text back as much as it should. */
const LONG: Measure<Passage, Passages> = { isAgainst: true, of: ({ bag }) => Math.log(bag.size + 10) / 5 };

export const WORD_MEASURES: Record<string, Measure<Passage, Passages>> = {
  nearStems: { says: "it has words of the lines at the cursor", of: best("near", "stems") },
  headStems: { says: HEADS, of: best("heads", "stems") },
  headNames: { says: HEADS, of: best("heads", "names") },
  headShare: { says: HEADS, of: share("heads", "stems") },
  blockStems: { says: BLOCK, of: best("block", "stems") },
  blockNames: { says: BLOCK, of: best("block", "names") },
  titleHeads: { says: "its name has words of the names around the cursor", of: best("heads", "stems", titlesOf) },
  titleNear: { says: "its name has words of the lines at the cursor", of: best("near", "stems", titlesOf) },
  strings: { says: "it has a string of the lines at the cursor", of: jointly(sharedStrings) },
  namesFunction: { says: "it names this function", of: holding("name") },
  namesType: { says: "it names this function's type", of: holding("owner") },
  long: LONG,
};

export const WHOLE_FILE_MEASURES: Record<string, Measure<Passage, Passages>> = {
  wholeStems: { says: WHOLE, of: best("whole", "stems") },
  wholeNames: { says: WHOLE, of: best("whole", "names") },
  wholeShare: { says: WHOLE, of: share("whole", "names") },
  titleStems: { says: "it has words of the names and titles in this file", of: best("titles", "stems") },
  long: LONG,
};
