// `:Spear run`: hands the tests that spear finds to the user's test runner.
import { categoryWithOwnAffixes, findChangedTests, isTestFile, testFilesOf } from "../changes/index";
import { testAt } from "../code/test-case";
import type { Match } from "../config/options";
import { currentFile, unsavedFiles } from "../host/buffers";
import { isFile } from "../host/fs";
import { withErrorMessage, inform } from "../host/messages";
import { runnerNamed } from "../host/runners";
import { currentOrigin, lookUp, originOf, queryOf } from "../lookup/index";
import type { Origin, Project } from "../project/project";
import { causeOf, fail, isFailure } from "../util/failure";
import { basename } from "../util/paths";
import { countOf } from "../util/text";
import { describeNoTests, describeOmissions } from "./changed";
import { showPicker } from "./other";

/** Runs the tests, and says so in one message that ends with `notes`. */
function sendToRunner(tests: Match[], project: Project, notes: string[]): void {
  const { runner } = project.config;
  const [first] = tests;
  const what =
    tests.length > 1 ? countOf(tests.length, "test file") : (first?.symbol ?? basename(first?.filename ?? ""));
  const run = typeof runner === "function" ? runner : runnerNamed(runner);
  const [ok, thrown] = pcall(() => run(tests));
  if (!ok) fail(isFailure(thrown) ? causeOf(thrown) : `the runner failed: ${causeOf(thrown)}`);
  inform([`running ${what}`, ...notes].join("; "));
}

function runOne(test: Pick<Match, "filename" | "line" | "symbol">, { file, project }: Origin): void {
  const { filename, line, symbol } = test;
  const unsaved = unsavedFiles()
    .filter((each) => each === file || each === filename)
    .map((each) => basename(each));
  const notes = unsaved.length === 0 ? [] : [`unsaved changes in ${unsaved.join(" and ")} are not tested`];
  sendToRunner([{ filename, context: "test", exists: true, line, symbol }], project, notes);
}

export function runTests(line: number | undefined): void {
  const origin = originOf(currentFile());
  const { file, project } = origin;
  const isInTest =
    categoryWithOwnAffixes(file, project) === "test" ||
    (line !== undefined && project.parse(file).isInInlineTest(line));
  if (isInTest) {
    if (!isFile(file)) fail(`no test to run: ${basename(file)} has not been saved`);
    const test = line === undefined ? undefined : testAt(line, project.parse(file));
    const isTest = test !== undefined && (test.isTest === true || test.sort !== "function");
    return runOne(
      { filename: file, line: isTest ? test.line : undefined, symbol: isTest ? test.name : undefined },
      origin,
    );
  }
  const request = { context: "test", purpose: "jump", line, buffer: 0, cursor: 1 } as const;
  const { winner, ranked } = lookUp({ ...queryOf(origin, request), hidesMissing: true });
  const tests = ranked.filter(({ filename }) => isTestFile(filename, project));
  if (tests.length === 0) fail(`no test found for ${basename(file)}`);
  // Without a line, a match for inline tests points at the first one, but all of them should run.
  const runFound = (found: Match) => runOne(line === undefined ? { filename: found.filename } : found, origin);
  if (winner !== undefined && tests.includes(winner)) return runFound(winner);
  showPicker(tests, project, (picked) => {
    withErrorMessage(() =>
      isTestFile(picked.filename, project) ? runFound(picked) : fail(`${basename(picked.filename)} is not a test file`),
    );
  });
}

export function runChanged(revision: string | undefined): void {
  const { project } = currentOrigin();
  const selection = findChangedTests(project, revision);
  if (selection.tests.length === 0) inform(describeNoTests(selection, revision, project));
  else sendToRunner(testFilesOf(selection), project, describeOmissions(selection, project));
}
