// Picks the tests worth scoring from a file that may have hundreds. Searching each test for a few words is much faster
// than counting all its words.
import type { ParsedText } from "../../code/parsed-text";
import type { TestBlock } from "../../code/test-blocks";
import { decodeStem } from "../../code/words";
import { setOf, sortedBy, unique } from "../../util/lists";
import { find } from "../../util/text";
import type { LikelyFile } from "../finder";
import type { SearchQuestion } from "./question";

const MAX_WORDS = 10;
/** This many tests are kept for the words that they share with the cursor's lines. */
const MAX_SIMILAR_TESTS = 15;
/**
 * The same number are kept for containing a name or a string that is searched for, and up to this many more in a likely
 * file.
 */
const MAX_EXTRA_TESTS = 100;

/** The words around the cursor that occur in the file but are rare there, and so best tell its tests apart. */
function distinctiveWords({ wordsOf }: SearchQuestion, parsed: ParsedText): { word: string; worth: number }[] {
  const { stems } = parsed.bag();
  const heads = wordsOf("heads", "stems");
  const near = wordsOf("near", "stems");
  const shared = unique([...Object.keys(heads), ...Object.keys(near)]).filter((stem) => stems.has(stem));
  // Sort, because the order of a Lua table's keys varies between runs.
  table.sort(shared);
  const words = shared.map((stem) => ({
    word: decodeStem(stem),
    worth: ((heads.get(stem) ?? 0) + (near.get(stem) ?? 0)) / Math.log(2 + (stems.get(stem) ?? 0)),
  }));
  return sortedBy(words, ({ worth }) => -worth).slice(0, MAX_WORDS);
}

/** The tests keep their order. `names` are those by which a test may reach the function at the cursor. */
export function preselectTests<Test extends TestBlock>(
  tests: Test[],
  names: string[],
  { parsed, probability }: LikelyFile,
  question: SearchQuestion,
): Test[] {
  if (tests.length <= MAX_SIMILAR_TESTS) return tests;
  const words = distinctiveWords(question, parsed);
  const targetNames = names.concat(question.strings);
  const skimmed = tests.map((test) => {
    const text = parsed.textOfLines(test.line, parsed.outline().lastLineOf(test));
    const lowered = `${test.groups[0]?.name ?? ""} ${text}`.toLowerCase();
    let fit = 0;
    for (const { word, worth } of words) if (find(lowered, word, 1, true)[0] !== undefined) fit += worth;
    return { test, fit, isHolder: targetNames.some((name) => text.includes(name)) };
  });
  const ordered = sortedBy(skimmed, ({ fit }) => -fit);
  const holders = ordered
    .filter(({ isHolder }) => isHolder)
    .slice(0, MAX_SIMILAR_TESTS + Math.ceil(MAX_EXTRA_TESTS * probability));
  const kept = setOf(ordered.slice(0, MAX_SIMILAR_TESTS).concat(holders));
  return skimmed.filter((each) => kept.has(each)).map(({ test }) => test);
}
