// The features that need only words. They are the same for files and for the blocks inside them, in both directions.
import { bm25, documentFrequency, nameKey, type Field } from "../../code/words";
import { TEST_WORDS } from "../../languages/general";
import { listHas } from "../../languages/index";
import type { Feature } from "../../ranking/scoring";
import { memoizeWeakly } from "../../util/cache";
import { words } from "../../util/cases";
import { asList } from "../../util/lists";
import { sharedWords, withNames, wordsIn } from "./evidence";
import type { Passage, Passages, TextPart } from "./question";

/** Wraps a feature whose values depend on all the candidates, so that they are computed once. */
export function batchFeature<FileCandidate extends object>(
  amountsOf: (input: Passages<FileCandidate>) => number[],
): (candidate: FileCandidate, input: Passages<FileCandidate>) => number {
  const known = memoizeWeakly((input: Passages<FileCandidate>) => {
    const amounts = setmetatable(new LuaMap<FileCandidate, number>(), { __mode: "k" });
    amountsOf(input).forEach((amount, index) => amounts.set(input.candidates[index] as FileCandidate, amount));
    return amounts;
  });
  return (candidate, input) => known(input).get(candidate) ?? 0;
}

const bagsOf = memoizeWeakly(({ candidates }: Passages) => candidates.map(({ bag }) => bag));
const titlesOf = memoizeWeakly(({ candidates }: Passages) => candidates.map(({ title }) => title));

/** Each candidate's BM25 score for one part of the current file, relative to the best candidate's. */
export const relativeBm25 = (part: TextPart, field: Field, bagsIn = bagsOf) =>
  batchFeature((input: Passages) => {
    const fits = bm25(input.question.wordsOf(part, field), bagsIn(input), field);
    const most = fits.reduce((greatest, each) => Math.max(greatest, each), 1e-9);
    return fits.map((fit) => fit / most);
  });

/** The absolute BM25 score, which tells a good match from the best of several bad ones. */
const absoluteBm25 = (part: TextPart, field: Field) =>
  batchFeature((input: Passages) =>
    bm25(input.question.wordsOf(part, field), bagsOf(input), field).map((fit) => fit ** 0.5),
  );

/**
 * Whether a candidate contains the name of the function at the cursor, or of its type. It counts for less the more of
 * them do.
 */
const containsSubjectName = (which: "name" | "owner") =>
  batchFeature((input: Passages) => {
    const key = nameKey(input.question.subject?.[which] ?? "");
    const holders = documentFrequency(key, bagsOf(input), "names");
    return input.candidates.map(({ bag }) => (bag.names.has(key) ? holders ** -0.5 : 0));
  });

function sharedStrings({ question, candidates }: Passages): number[] {
  const amounts = candidates.map(() => 0);
  for (const wanted of question.strings) {
    const holders = candidates
      .map((_, index) => index)
      .filter((index) => candidates[index]?.text.includes(wanted) === true);
    for (const index of holders) {
      amounts[index] = Math.max(amounts[index] ?? 0, (wanted.includes(" ") ? 1 : 0.5) / holders.length);
    }
  }
  return amounts;
}

type Reason = Feature<Passage, Passages>["reason"];

const sharedWordsReason =
  (part: TextPart): Reason =>
  (candidate, input) =>
    withNames("shares", sharedWords(part, candidate, input));

const titleWordsReason =
  (part: TextPart): Reason =>
  ({ title }, { question }) =>
    withNames(
      "its name has",
      wordsIn(title, words(question.textOf(part))).filter((word) => !listHas(TEST_WORDS, word)),
    );

const mentionReason =
  (which: "name" | "owner"): Reason =>
  (_, { question }) =>
    withNames("mentions", asList(question.subject?.[which]));

const stringReason: Reason = ({ text }, { question }) =>
  withNames("has the string", question.strings.filter((each) => text.includes(each)).slice(0, 1));

/** An extra penalty for long texts, which BM25 does not penalise enough. */
const LENGTH_PENALTY: Feature<Passage, Passages> = { isAgainst: true, of: ({ bag }) => Math.log(bag.size + 10) / 5 };

export const WORD_FEATURES: Record<string, Feature<Passage, Passages>> = {
  nearStems: { reason: sharedWordsReason("near"), of: relativeBm25("near", "stems") },
  headStems: { reason: sharedWordsReason("heads"), of: relativeBm25("heads", "stems") },
  headNames: { reason: sharedWordsReason("heads"), of: relativeBm25("heads", "names") },
  headShare: { reason: sharedWordsReason("heads"), of: absoluteBm25("heads", "stems") },
  blockStems: { reason: sharedWordsReason("block"), of: relativeBm25("block", "stems") },
  blockNames: { reason: sharedWordsReason("block"), of: relativeBm25("block", "names") },
  titleHeads: { reason: titleWordsReason("heads"), of: relativeBm25("heads", "stems", titlesOf) },
  titleNear: { reason: titleWordsReason("near"), of: relativeBm25("near", "stems", titlesOf) },
  strings: { reason: stringReason, of: batchFeature(sharedStrings) },
  namesFunction: { reason: mentionReason("name"), of: containsSubjectName("name") },
  namesType: { reason: mentionReason("owner"), of: containsSubjectName("owner") },
  long: LENGTH_PENALTY,
};

export const WHOLE_FILE_FEATURES: Record<string, Feature<Passage, Passages>> = {
  wholeStems: { reason: sharedWordsReason("whole"), of: relativeBm25("whole", "stems") },
  wholeNames: { reason: sharedWordsReason("whole"), of: relativeBm25("whole", "names") },
  wholeShare: { reason: sharedWordsReason("whole"), of: absoluteBm25("whole", "names") },
  titleStems: { reason: sharedWordsReason("titles"), of: relativeBm25("titles", "stems") },
  long: LENGTH_PENALTY,
};
