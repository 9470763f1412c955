// Chooses, among the hundreds of tests that a long file may have, those that are worth measuring. To look for a few words in
// each test is far quicker than to count all its words.
import type { ParsedText } from "../../code/parsed-text";
import type { TestBlock } from "../../code/test-blocks";
import { spelling } from "../../code/words";
import { setOf, sortedBy, unique } from "../../util/lists";
import { find } from "../../util/text";
import type { LikelyFile } from "../finder";
import type { SearchQuestion } from "./question";

const MOST_WORDS = 10;
/** So many tests are kept for the words that they share with the cursor's lines. */
const MOST_ALIKE = 15;
/** As many are kept for holding a name or a string that is sought, and up to this many more if their file is likely. */
const MOST_FURTHER = 100;

/** The words around the cursor that best tell a file's tests apart, since the file has them and has them seldom. */
function tellingWords({ wordsOf }: SearchQuestion, parsed: ParsedText): { word: string; worth: number }[] {
  const { stems } = parsed.bag();
  const heads = wordsOf("heads", "stems");
  const near = wordsOf("near", "stems");
  const shared = unique([...Object.keys(heads), ...Object.keys(near)]).filter((stem) => stems.has(stem));
  // A table's own order may vary from run to run.
  table.sort(shared);
  const words = shared.map((stem) => ({
    word: spelling(stem),
    worth: ((heads.get(stem) ?? 0) + (near.get(stem) ?? 0)) / Math.log(2 + (stems.get(stem) ?? 0)),
  }));
  return sortedBy(words, ({ worth }) => -worth).slice(0, MOST_WORDS);
}

/** The tests keep their order. `names` are those by which a test may reach the function at the cursor. */
export function skim<Test extends TestBlock>(
  tests: Test[],
  names: string[],
  { parsed, probability }: LikelyFile,
  question: SearchQuestion,
): Test[] {
  if (tests.length <= MOST_ALIKE) return tests;
  const words = tellingWords(question, parsed);
  const sought = names.concat(question.strings);
  const skimmed = tests.map((test) => {
    const text = parsed.textOfLines(test.line, parsed.outline().lastLineOf(test));
    const lowered = `${test.groups[0]?.name ?? ""} ${text}`.toLowerCase();
    let fit = 0;
    for (const { word, worth } of words) if (find(lowered, word, 1, true)[0] !== undefined) fit += worth;
    return { test, fit, isHolder: sought.some((name) => text.includes(name)) };
  });
  const ordered = sortedBy(skimmed, ({ fit }) => -fit);
  const holders = ordered
    .filter(({ isHolder }) => isHolder)
    .slice(0, MOST_ALIKE + Math.ceil(MOST_FURTHER * probability));
  const kept = setOf(ordered.slice(0, MOST_ALIKE).concat(holders));
  return skimmed.filter((each) => kept.has(each)).map(({ test }) => test);
}
