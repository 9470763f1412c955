// The tests that references lead to, for a change that no search can start from: a deleted file, data, a view or a
// helper, and a source that tests reach only through its importers.
import { testAt } from "../code/test-case";
import { languageOf, listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { dependencyOf } from "../names/name-match";
import type { Project } from "../project/project";
import { referencesAmong } from "../references/index";
import type { Reference } from "../references/mentions";
import { targetAt } from "../references/target";
import { allTests, providedBy, testsOfData, testsUsing, type DataUse } from "../references/test-data";
import { firstNonEmpty, setOf, unique, uniqueBy } from "../util/lists";
import { dirname, isInside, stemOf } from "../util/paths";
import { holdsWord } from "../util/text";
import type { Change } from "./diff";
import { ownTests, type Selected } from "./source-tests";

/**
 * How many steps of references are followed, and how many files that spell a name are read at each. A "full" walk reads
 * all that spell the changed file itself. A "quick" one only adds to what a search has found.
 */
const EFFORTS = { full: { steps: 3, files: 40 }, quick: { steps: 1, files: 10 } };
/** Of the importers at each step, so many of the nearest are asked for their tests. */
const MOST_IMPORTERS = 8;

/** The project's files that can refer to others, worked out once for all the changes. */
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

function selected({ path, line }: DataUse, project: Project): Selected {
  const filename = project.absolute(path);
  const test = testAt(line, project.parse(filename));
  return { filename, line: test?.line, symbol: test?.name, chance: 1 };
}

/** Follows references outward, and stops at the first step that reaches tests. */
export function testsByReference(
  path: string,
  { all }: Referrers,
  project: Project,
  effort: keyof typeof EFFORTS = "full",
): Selected[] {
  const { steps, files } = EFFORTS[effort];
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
    const direct = uses.filter((each) => isTest(each)).map(({ file, line }) => selected({ path: file, line }, project));
    if (direct.length > 0) return direct;
    for (const { file } of uses) seen.add(file);
    step = uses.slice(0, MOST_IMPORTERS).map(({ file }) => file);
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
export function testsOfHelper({ path, ranges }: Change, referrers: Referrers, project: Project): Selected[] {
  const { parsed, profile } = project.read(path);
  const provided = providedBy(parsed);
  // A change inside a factory's trait is a change of the factory too.
  const changed = (ranges ?? [[1, math.huge]]).flatMap(([first, last]) =>
    provided.filter(({ line, lastLine }) => line <= last && first <= lastLine),
  );
  // Other fixtures of the same file may be built on it.
  const dependents = provided.filter((each) =>
    changed.some(({ name }) => holdsWord(parsed.textOfLines(each.line, each.lastLine), name)),
  );
  const names = unique(changed.concat(dependents).map(({ name }) => name));
  // The runner loads such a file for every test below it.
  const isLoadedByRunner = listHas(profile.language.helpers, stemOf(path));
  const tests = referrers.tests.filter(
    (test) =>
      languageOf(test).platform === profile.language.platform && (!isLoadedByRunner || isInside(profile.folder, test)),
  );
  const imported = isLoadedByRunner ? [] : testsByReference(path, referrers, project);
  const candidates = imported.length > 0 ? imported.map(({ filename }) => project.relative(filename)) : tests;
  return firstNonEmpty<Selected>([
    () => testsUsing(names, candidates, project).map((each) => selected(each, project)),
    () => (isLoadedByRunner ? tests.map((test) => ({ filename: project.absolute(test), chance: 1 })) : imported),
  ]);
}

export function testsOfDataFile(path: string, referrers: Referrers, project: Project): Selected[] {
  return testsOfData(path, referrers.tests, project).map((each) => selected(each, project));
}
