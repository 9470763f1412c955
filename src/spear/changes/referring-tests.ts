// Finds tests by following references, for changes that the content search cannot handle: a deleted file, data, a view,
// a helper, or a source that is only tested through its importers.
import { testAt } from "../code/test-case";
import { languageOf, listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { dependencyOf } from "../names/name-match";
import type { Project } from "../project/project";
import { referencesAmong } from "../references/index";
import type { Reference } from "../references/mentions";
import { targetAt } from "../references/target";
import { allTests, helperDefinitions, testsOfData, testsUsing, type DataUse } from "../references/test-data";
import { firstNonEmpty, setOf, unique, uniqueBy } from "../util/lists";
import { dirname, isInside, stemOf } from "../util/paths";
import { containsWord } from "../util/text";
import type { Change } from "./diff";
import { ownTests, type SelectedTest } from "./source-tests";

/**
 * How many steps of references are followed, and how many files that spell a name are read at each. A "full" walk reads
 * all that spell the changed file itself. A "quick" one only adds to what a search has found.
 */
const SEARCH_LIMITS = { full: { steps: 3, files: 40 }, quick: { steps: 1, files: 10 } };
/** At each step, only this many of the nearest importers have their tests looked up. */
const MAX_IMPORTERS = 8;

/** The project's files that can refer to others, computed once for all the changes. */
export interface Referrers {
  tests: string[];
  all: string[];
}

export function referrersIn(project: Project): Referrers {
  const mayRefer = (path: string) => languageOf(path) !== UNKNOWN_LANGUAGE && dependencyOf(dirname(path)) === undefined;
  return {
    tests: allTests(project),
    all: project
      .catalog()
      .filesBelow("")
      .filter((path) => mayRefer(path)),
  };
}

function selectTestAt({ path, line }: DataUse, project: Project): SelectedTest {
  const filename = project.absolute(path);
  const test = testAt(line, project.parse(filename));
  return { filename, line: test?.line, symbol: test?.name, chance: 1 };
}

/** Follows references outward, and stops at the first step that reaches tests. */
export function testsByReference(
  path: string,
  { all }: Referrers,
  project: Project,
  effort: keyof typeof SEARCH_LIMITS = "full",
): SelectedTest[] {
  const { steps, files } = SEARCH_LIMITS[effort];
  const seen = setOf([path]);
  let step = [path];
  for (const depth of $range(1, steps)) {
    const most = depth === 1 && effort === "full" ? math.huge : files;
    const references = step.flatMap((each) => referencesAmong(all, targetAt(each, project), project, most));
    const uses = uniqueBy(
      references.filter(({ file, region }) => !seen.has(file) && region !== "comment"),
      ({ file }) => file,
    );
    const isTest = ({ file }: Reference) => project.categoryOf(project.absolute(file)) === "test";
    const direct = uses
      .filter((each) => isTest(each))
      .map(({ file, line }) => selectTestAt({ path: file, line }, project));
    if (direct.length > 0) return direct;
    for (const { file } of uses) seen.add(file);
    step = uses.slice(0, MAX_IMPORTERS).map(({ file }) => file);
    const testsBy = (purpose: "jump" | "names") => () =>
      step.flatMap((each) => {
        const file = project.absolute(each);
        return ownTests({ file, project: project.around(file) }, purpose);
      });
    const found = firstNonEmpty(effort === "full" ? [testsBy("names"), testsBy("jump")] : [testsBy("names")]);
    if (found.length > 0) return found.map(({ filename }) => ({ filename, chance: 1 }));
  }
  return [];
}

/** The tests that use what changed in a helper: a fixture, a factory or a function. */
export function testsOfHelper({ path, ranges }: Change, referrers: Referrers, project: Project): SelectedTest[] {
  const { parsed, profile } = project.read(path);
  const provided = helperDefinitions(parsed);
  // A change inside a factory's trait is a change of the factory too.
  const changed = (ranges ?? [[1, math.huge]]).flatMap(([first, last]) =>
    provided.filter(({ line, lastLine }) => line <= last && first <= lastLine),
  );
  // Other fixtures in the same file may depend on a changed one.
  const dependents = provided.filter((each) =>
    changed.some(({ name }) => containsWord(parsed.textOfLines(each.line, each.lastLine), name)),
  );
  const names = unique(changed.concat(dependents).map(({ name }) => name));
  // The runner loads a file such as `conftest.py` for every test below it.
  const isLoadedByRunner = listHas(profile.language.helpers, stemOf(path));
  const tests = referrers.tests.filter(
    (test) =>
      languageOf(test).platform === profile.language.platform && (!isLoadedByRunner || isInside(profile.folder, test)),
  );
  const imported = isLoadedByRunner ? [] : testsByReference(path, referrers, project);
  const candidates = imported.length > 0 ? imported.map(({ filename }) => project.relative(filename)) : tests;
  return firstNonEmpty<SelectedTest>([
    () => testsUsing(names, candidates, project).map((each) => selectTestAt(each, project)),
    () => (isLoadedByRunner ? tests.map((test) => ({ filename: project.absolute(test), chance: 1 })) : imported),
  ]);
}

export function testsOfDataFile(path: string, referrers: Referrers, project: Project): SelectedTest[] {
  return testsOfData(path, referrers.tests, project).map((each) => selectTestAt(each, project));
}
