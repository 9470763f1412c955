// Chooses, among the hundreds of tests that a long file may have, those that are worth measuring. To look for a few words in
// each test is far quicker than to count all its words.
import type { ParsedText } from "../../code/parsed-text";
import type { TestBlock } from "../../code/test-blocks";
import { spelling } from "../../code/words";
import { setOf, sortedBy, unique } from "../../util/lists";
import type { SearchQuestion } from "./question";

/** How many words are sought, how many tests are kept for their words, and how many more for holding a name or a string. */
const MOST = { words: 10, alike: 20, holding: 100 };

/** The words around the cursor that best tell a file's tests apart, since the file has them and has them seldom. */
function tellingWords({ wordsOf }: SearchQuestion, parsed: ParsedText): { word: string; worth: number }[] {
  const { stems } = parsed.bag();
  const weightOf = (stem: number) =>
    (wordsOf("heads", "stems").get(stem) ?? 0) + (wordsOf("near", "stems").get(stem) ?? 0);
  const all = unique([...Object.keys(wordsOf("heads", "stems")), ...Object.keys(wordsOf("near", "stems"))]).filter(
    (stem) => stems.has(stem),
  );
  const worthOf = (stem: number) => weightOf(stem) / Math.log(2 + (stems.get(stem) ?? 0));
  return sortedBy(
    sortedBy(all, (stem) => stem),
    (stem) => -worthOf(stem),
  )
    .slice(0, MOST.words)
    .map((stem) => ({ word: spelling(stem), worth: worthOf(stem) }));
}

/** The tests keep their order. `names` are those by which a test may reach the function at the cursor. */
export function skim<Test extends TestBlock>(
  tests: Test[],
  names: string[],
  parsed: ParsedText,
  question: SearchQuestion,
): Test[] {
  if (tests.length <= MOST.alike) return tests;
  const words = tellingWords(question, parsed);
  const sought = names.concat(question.strings);
  const skimmed = tests.map((test) => {
    const text = parsed.textOfLines(test.line, parsed.outline().lastLineOf(test));
    const lowered = `${test.groups[0]?.name ?? ""} ${text}`.toLowerCase();
    let fit = 0;
    for (const { word, worth } of words) if (lowered.includes(word)) fit += worth;
    return { test, fit, isHolder: sought.some((name) => text.includes(name)) };
  });
  const ordered = sortedBy(skimmed, ({ fit }) => -fit);
  const kept = setOf(
    ordered.slice(0, MOST.alike).concat(ordered.filter(({ isHolder }) => isHolder).slice(0, MOST.holding)),
  );
  return skimmed.filter((each) => kept.has(each)).map(({ test }) => test);
}
