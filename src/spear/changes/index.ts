// The tests of what has changed in a project. Every changed file is accounted for.
import type { TestBlock } from "../code/test-blocks";
import type { Match } from "../config/options";
import { CUTOFF } from "../generated/cutoff";
import { isFile, isFolder } from "../host/fs";
import { listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { DOCUMENT_EXTENSIONS, PICTURE_EXTENSIONS } from "../languages/layout";
import type { Category } from "../names/category";
import type { Profile } from "../names/profile";
import { learnAffixes } from "../project/learned-affixes";
import type { Project } from "../project/project";
import { firstNonEmpty, groupedBy, preferWhere, setOf, sortedBy, unique, uniqueBy } from "../util/lists";
import { basename } from "../util/paths";
import { countOf, matches } from "../util/text";
import { changesIn, type Change } from "./diff";
import { referrersIn, testsByReference, testsOfDataFile, testsOfHelper, type Referrers } from "./referring-tests";
import { ownTests, testsOfSource, type SelectedTest } from "./source-tests";

export interface ChangedTest extends SelectedTest {
  /** The changed file that this test was selected for, relative to the project's root. */
  changed: string;
}

export interface Selection {
  /** Grouped by changed file, most likely first. */
  tests: ChangedTest[];
  /** The changed files for which no test was found, each with its first changed line. */
  untested: { path: string; line: number }[];
  /** How many documents, pictures and excluded files changed. These have no tests. */
  others: number;
}

/** The tests that contain changed lines, in a test file or among a source's own tests. */
function changedTestsIn({ path, ranges = [] }: Change, project: Project): SelectedTest[] {
  const { parsed, profile } = project.read(path);
  const isChanged = (test: TestBlock) =>
    ranges.some(
      ([first, last]) =>
        first <= parsed.outline().lastLineOf(test) && test.line <= parsed.outline().lineAnnotatedBy(last),
    );
  const tests = parsed
    .tests()
    .filter((test) => (profile.kind === "test" || parsed.isInInlineTest(test.line)) && isChanged(test));
  return tests.map(({ line, name }) => ({ filename: project.absolute(path), line, symbol: name, chance: 1 }));
}

function isDocumentOrPicture({ extension, inTestFolder, isSupport, path }: Profile): boolean {
  const isDocument = DOCUMENT_EXTENSIONS.has(extension) && !matches(basename(path), "^[CcRr][Mm]?[ae][kq]");
  return (isDocument || PICTURE_EXTENSIONS.has(extension)) && !inTestFolder && !isSupport;
}

/** A file's category. A test may be recognisable only by one of the project's own affixes, as `test/spec_cart.rb` is. */
export function categoryWithOwnAffixes(file: string, project: Project): Category {
  const category = project.categoryOf(file);
  const hasLearned = category !== "test" && learnAffixes(project.profileOf(file), project);
  return hasLearned ? project.categoryOf(file) : category;
}

function testsOf(change: Change, referrers: () => Referrers, project: Project): SelectedTest[] {
  const { path } = change;
  const file = project.absolute(path);
  const origin = { file, project };
  const category = categoryWithOwnAffixes(file, project);
  const { kind, language, inTestFolder, isSupport } = project.profileOf(file);
  const byReference = () => testsByReference(path, referrers(), project);
  const isCode = listHas("source header test", kind) && language !== UNKNOWN_LANGUAGE;
  if (!isFile(file)) {
    return category === "test"
      ? []
      : ownTests(origin).concat(
          firstNonEmpty([
            byReference,
            () => (inTestFolder || isSupport ? testsOfDataFile(path, referrers(), project) : []),
          ]),
        );
  }
  if (category === "test") {
    return firstNonEmpty([() => changedTestsIn(change, project), () => [{ filename: file, chance: 1 }]]);
  }
  if (isCode && category === "helper") {
    return firstNonEmpty([
      () => testsOfHelper(change, referrers(), project),
      () => testsOfDataFile(path, referrers(), project),
    ]);
  }
  if (isCode || kind === "template") {
    const { tests, isSure } = testsOfSource(origin, change);
    const inline = language.code?.inlineTests === undefined ? [] : changedTestsIn(change, project);
    const referring = isSure ? [] : testsByReference(path, referrers(), project, tests.length === 0 ? "full" : "quick");
    // If the content search also found tests, the importers' tests share a total probability of 1.
    const chance = tests.length === 0 ? 1 : 1 / referring.length;
    return [...inline, ...tests, ...referring.map((each) => ({ ...each, chance }))];
  }
  const named = ownTests(origin).concat(
    inTestFolder || isSupport || path.includes("__snapshots__") ? testsOfDataFile(path, referrers(), project) : [],
  );
  return named.length > 0 ? named : byReference();
}

/** Whether spear's own naming rules classify the file as a test, whatever a project file declares. */
export function isTestFile(file: string, project: Project): boolean {
  return isFile(file) && (project.categoryOf(file) === "test" || project.parse(file).inlineTests().length > 0);
}

/** The rows of the files that are likely enough. A row for a whole file is dropped if another points into it. */
function aboveCutoff(found: SelectedTest[], cutoff: number): SelectedTest[] {
  const byFile = groupedBy(found, ({ filename }) => filename);
  const rows = unique(found.map(({ filename }) => filename)).flatMap((filename) => {
    const all = byFile.get(filename) ?? [];
    const chance = 1 - all.reduce((none, each) => none * (1 - each.chance), 1);
    const places = uniqueBy(
      preferWhere(
        preferWhere(all, (each) => each.chance >= cutoff),
        ({ line }) => line !== undefined,
      ),
      ({ line }) => `${line ?? ""}`,
    );
    return chance >= cutoff ? places.map((each) => ({ ...each, chance })) : [];
  });
  return sortedBy(rows, ({ chance }) => -chance);
}

/** `cutoff` is the least probability for which a test file is listed. */
export function findChangedTests(project: Project, revision: string | undefined, cutoff = CUTOFF): Selection {
  // git's line numbers are those of the files on disk, and so are the runner's.
  const task = project.startTask("finding the tests of the changes", "disk");
  const changes = changesIn(project.root, revision, task);
  if (changes.length > 0) project.freshCatalog();
  const selection: Selection = { tests: [], untested: [], others: 0 };
  // A submodule is a project of its own.
  const referrers: Record<string, Referrers | undefined> = {};
  changes.forEach((change, index) => {
    task.checkpoint(`${index} of ${countOf(changes.length, "file")}`);
    const { path, ranges } = change;
    const file = project.absolute(path);
    if (project.isExcluded(file) || isDocumentOrPicture(project.profileOf(file))) {
      selection.others++;
      return;
    }
    const local = project.around(file);
    const ofLocal = () => (referrers[local.root] ??= referrersIn(local));
    const all = isFolder(file) ? [] : testsOf({ path: local.relative(file), ranges }, ofLocal, local);
    const found = aboveCutoff(all, cutoff).filter(({ filename }) => isTestFile(filename, local));
    if (found.length === 0) selection.untested.push({ path, line: ranges?.[0]?.[0] ?? 1 });
    for (const each of found) selection.tests.push({ ...each, changed: path });
  });
  return selection;
}

/** The selected tests as public `Match` values, without duplicates. */
export function matchesOf({ tests }: Selection): Match[] {
  const withPlaces = setOf(tests.filter(({ line }) => line !== undefined).map(({ filename }) => filename));
  const rows = tests.filter(({ filename, line }) => line !== undefined || !withPlaces.has(filename));
  return uniqueBy(rows, ({ filename, line }) => `${filename}:${line ?? ""}`).map(({ filename, line, symbol }) => {
    return { filename, context: "test", exists: true, line, symbol };
  });
}

/** The selected test files as public `Match` values, without duplicates. */
export function testFilesOf({ tests }: Selection): Match[] {
  return unique(tests.map(({ filename }) => filename)).map((filename) => ({ filename, context: "test", exists: true }));
}
