// The references by which tests reach their data without a path: a fixture or a factory by a name that it defines, and a
// data file by its stem. These serve jumps and the tests of a change. A rename does not edit them.
import { MAX_LINE_BYTES } from "../code/code-line";
import { nameWithoutSuffix, isTitled } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import { listHas } from "../languages/index";
import { SUPPORT_FOLDERS, TEST_FOLDERS } from "../languages/layout";
import type { PathInfo } from "../names/category";
import type { Project } from "../project/project";
import { filesContaining } from "../project/searching";
import { memoizeWeakly } from "../util/cache";
import { toKey } from "../util/cases";
import { filterMap, firstNonEmpty, preferWhere } from "../util/lists";
import { ancestors, basename, dirname, isInside, rootName, segments, stemOf } from "../util/paths";
import { capture, containsWord, lines, matches, replace, trim } from "../util/text";

/** A name that a helper file defines for tests to use. */
export interface HelperDefinition {
  name: string;
  line: number;
  lastLine: number;
}

/** A block's heading that starts with a name, as `factory :user do` and `Factory.define("user", …)` do. */
const NAMED_BLOCK = ["^[%w_.]+[%s(]+:([%w_]+)", '^[%w_.]+[%s(]+"([^"]+)"'];

/** The functions, types and named blocks of a helper file. No library's syntax is assumed. */
export const helperDefinitions = memoizeWeakly((parsed: ParsedText): HelperDefinition[] => {
  const outline = parsed.outline();
  const found: HelperDefinition[] = [];
  for (let line = 1; line <= outline.count; line++) {
    const lastLine = outline.lastLineOf({ line });
    const defined = outline.definitionOn(line);
    const heading = trim(parsed.restoreStrings(string.sub(outline.text(line), 1, MAX_LINE_BYTES)));
    const isBlock = lastLine > line || matches(heading, "^%a*[fF]actory[%s(]");
    const titled = isBlock
      ? (capture(heading, NAMED_BLOCK[0] ?? "") ?? capture(heading, NAMED_BLOCK[1] ?? ""))
      : undefined;
    // A decorator may give a fixture another name than its function's.
    const renamed = defined && capture(parsed.restoreStrings(outline.annotationsOf(line)), 'name%s*=%s*"([%w_]+)"');
    const name =
      renamed ?? titled ?? (defined === undefined || isTitled(defined) ? undefined : nameWithoutSuffix(defined));
    if (name !== undefined) found.push({ name, line, lastLine });
    if (defined?.sort === "function") line = lastLine;
  }
  return found;
});

export type DataRole = "fixture" | "factory";

/** A definition or a path has a role if it contains this text. No library is known by name. */
export const ROLE_TEXTS: Record<DataRole, string> = { fixture: "fixture", factory: "factor" };

/** Whether a definition's first line or its annotations name the role, as `@pytest.fixture` and `class UserFactory` do. */
export function declaresRole({ line }: HelperDefinition, role: DataRole, parsed: ParsedText): boolean {
  const outline = parsed.outline();
  const heading = replace(outline.text(line), "%(.*", "");
  return (outline.annotationsOf(line) + heading).toLowerCase().includes(ROLE_TEXTS[role]);
}

/** Whether a file is input or expected output for tests, rather than code that helps them. */
export function isTestData({ path, language, pathCategory, folder }: PathInfo): boolean {
  const isIn = (names: string) => segments(folder).some((name) => listHas(names, toKey(name)));
  // A file in an unknown language may be code too, and then it is usually in a folder such as `support`.
  const isData =
    isIn("fixture fixtures testdata snapshots") || (language.code === undefined && !isIn("support helpers"));
  return pathCategory === "helper" && isData && !listHas(language.helpers, stemOf(path));
}

/** A line of a test that refers to data. */
export interface DataUse {
  path: string;
  line: number;
}

/** Every test file of the project, by its path alone. */
export function allTests(project: Project): string[] {
  const { profiler } = project;
  const isTest = (path: string) => profiler.mayBeTest(path) && profiler.identify(path).pathCategory === "test";
  return project
    .catalog()
    .filesBelow("")
    .filter((path) => isTest(path));
}

/** The first line of each of the tests that contains one of the names as a whole word, outside its comments. */
export function testsUsing(names: string[], tests: string[], project: Project): DataUse[] {
  return filterMap(filesContaining(names, tests, project), (path) => {
    const parsed = project.reader().parseTransiently(project.absolute(path));
    const index = lines(parsed.restoreStrings(parsed.code())).findIndex((text) =>
      names.some((name) => containsWord(text, name)),
    );
    return index < 0 ? undefined : { path, line: index + 1 };
  });
}

/** The names by which a test may ask for a data file: its stem, and then those of the folders above it, nearest first. */
function dataNames(path: string): string[] {
  const folders = segments(dirname(path));
  const home = folders.findIndex((name) => SUPPORT_FOLDERS.has(toKey(name)) || TEST_FOLDERS.has(toKey(name)));
  const below = home < 0 ? [] : folders.slice(TEST_FOLDERS.has(toKey(folders[home] ?? "")) ? home + 1 : home);
  return [rootName(basename(path)), ...below.reverse()];
}

/** Whether a string is a data file's stem, or a path with that stem as one of its parts. */
function isNamedByString(text: string, stem: string): boolean {
  return text.includes(stem) && segments(text).some((part) => rootName(part) === stem);
}

/** The lines at which a test file has `name` as a test's name, as a string, or as a part of a path in a string. */
function linesNaming(name: string, parsed: ParsedText): number[] {
  const titled = parsed.tests().filter((test) => toKey(test.name) === toKey(name));
  const outline = parsed.outline();
  const inStrings = parsed
    .masked()
    .strings.flatMap((text, index) => (isNamedByString(text, name) ? outline.linesWith(`"${index + 1}"`) : []));
  return [...titled.map(({ line }) => line), ...inStrings];
}

/** The tests that name a data file or, failing that, the nearest folder above it that some test names. */
export function testsOfData(path: string, tests: string[], project: Project): DataUse[] {
  // Data inside a package is for the tests of that package.
  const support = ancestors(dirname(path))
    .filter((each) => SUPPORT_FOLDERS.has(toKey(basename(each))))
    .pop();
  const nearby = preferWhere(tests, (test) => isInside(dirname(support ?? path), test));
  return firstNonEmpty(
    dataNames(path).map(
      (name) => () =>
        filesContaining([name], nearby, project).flatMap((test) =>
          linesNaming(name, project.reader().parseTransiently(project.absolute(test))).map((line) => ({
            path: test,
            line,
          })),
        ),
    ),
  );
}
