// Turns each level's labels into searches whose right answers are known.
//
// A search is `{ from, context, line?, right, weight, mayBeNone }`. Each of `right` is `{ file, lines? }`. `harmless` are files
// that would do as well. `mayBeNone` says
// that its sample also holds files with no answer, so that it can teach when to say "none". A commit always has an answer.
import path from "node:path";
import { enclosing, linesOf, testsAround } from "../blocks.mjs";
import { groupBy } from "./grouping.mjs";

/** A commit says that its two files belong together at that line, and says less of the files as wholes. */
const WHOLE_FILES_OF_COMMIT = 0.25;
/** A commit often changes a helper, and not the function that its test is for. */
const FUNCTION_OF_COMMIT = 0.1;

/** These are the tests for which the search runs at all. */
const TEST_WITHOUT_NAMESAKE = 3;

const files = (names) => names.map((file) => ({ file }));

function ofCommits(cases, read) {
  const wholes = (own, other, context) =>
    groupBy(cases, (each) => each[own]).map(([from, all]) => ({
      from,
      context,
      right: files(all.map((each) => each[other])),
      harmless: all.flatMap((each) => (own === "source" ? each.also : each.sources)),
      weight: WHOLE_FILES_OF_COMMIT,
    }));
  const byLine = cases.flatMap(({ source, source_line, test, test_line, also, sources }) => [
    {
      from: source,
      line: source_line,
      context: "test",
      right: [{ file: test, lines: testsAround(read(test), test_line) }],
      harmless: also,
      mayBeNone: true,
    },
    {
      from: test,
      line: test_line,
      context: "source",
      right: [{ file: source, lines: enclosing(read(source), source_line) }],
      harmless: sources,
      mayBeNone: true,
      placeWeight: FUNCTION_OF_COMMIT,
    },
  ]);
  return [...byLine, ...wholes("source", "test", "test"), ...wholes("test", "source", "source")];
}

/** The search goes both ways, since only the plugin knows whether the file is a test. */
function ofPresses(cases, read) {
  return cases.flatMap(({ from, right, new: wantsTest }) => {
    const searches = ["test", "source"].map((context) => ({ from, context, right: files(right), mayBeNone: true }));
    // From a file that has no partner at all, no line has a test either.
    const untested = { from, context: "test", line: Math.ceil(read(from).length / 2), right: [], mayBeNone: true };
    return right.length === 0 && wantsTest ? [...searches, untested] : searches;
  });
}

function ofTests(cases) {
  return cases.map(({ from, right }) => ({
    from,
    context: "source",
    right: files(right),
    weight: TEST_WITHOUT_NAMESAKE,
    mayBeNone: true,
  }));
}

function ofFunctions(cases, read) {
  return cases.flatMap(({ from, line, right }) => [
    { from, line, context: "source", right, mayBeNone: true },
    {
      from: right[0].file,
      line: right[0].lines[0],
      context: "test",
      right: [{ file: from, lines: testsAround(read(from), line) }],
      weight: 0.5,
    },
  ]);
}

function ofRuns(cases, read) {
  return cases.map(({ from, line, by }) => ({
    from,
    line,
    context: "test",
    mayBeNone: true,
    right: Object.entries(by).map(([file, lines]) => ({
      file,
      lines: lines.flatMap((each) => testsAround(read(file), each)),
    })),
  }));
}

/**
 * What a programmer meets: the commit's source on top of its parent, whose test does not have the change yet. The key is
 * pressed on the changed line, and in the file as a whole.
 */
export function searchesBeforeTest({ source, test, also }, line) {
  const search = { from: source, context: "test", right: files([test]), harmless: also };
  return [
    { ...search, line, mayBeNone: true },
    { ...search, weight: WHOLE_FILES_OF_COMMIT },
  ];
}

export const FITTED_LEVELS = {
  commits: ofCommits,
  presses: ofPresses,
  tests: ofTests,
  functions: ofFunctions,
  languages: ofFunctions,
  runs: ofRuns,
};

export function searchesOf(level, cases, root) {
  const known = {};
  const read = (file) => (known[file] ??= linesOf(path.join(root, file)));
  return FITTED_LEVELS[level](cases, read);
}
