// From a source to the tests whose subject it is.
import { filterMap, sortedBy, unique } from "../../base/lists";
import { matches } from "../../base/text";
import { distance, steps } from "../../inference/distance";
import type { Profile } from "../../inference/profile";
import { namesakeOf } from "../../inference/relatives";
import { isSetting } from "../../inference/standing";
import { pascal, squash } from "../../naming/cases";
import { basename, dirname, isInside } from "../../naming/paths";
import { Project } from "../../project/project";
import { filesHolding } from "../../project/searching";
import { currentText } from "../../project/texts";
import { bears, type Candidate, type Evidence } from "../../ranking/candidate";
import { MARGIN } from "../../ranking/signs";
import { modulePath } from "../../reading/imports";
import type { ReadFile } from "../../reading/reading";
import { isHandler, makesRequests } from "../../reading/requests";
import { rosterFor } from "../../reading/roster";
import { definesName, nameOf } from "../../reading/subject-signs";
import { isPlainNamesake, type Finder, type Query } from "../finder";
import { subjectByRole } from "../roles";
import { contradicts } from "./agreement";
import { holdsTests, subjectsOf } from "./subjects";

/** How many tests are looked at for each reason, and how many of a source's names are searched for. */
const MOST = { named: 40, near: 100, holding: 100, words: 12 };
/** Shorter names turn up in any file. */
const SHORTEST_WORD = 4;

/** What a test of this source would have to say: its name, its types, or else its functions. */
function tellingWords({ profile, reading }: ReadFile): string[] {
  const name = basename(modulePath(profile.path));
  const all = reading.definitions().filter(({ name: each }) => each.length >= SHORTEST_WORD);
  const outer = all.filter(({ sort, owner }) => sort === "type" || (owner === undefined && sort !== "declaration"));
  const defined = sortedBy(outer, ({ sort, name: each }) => (sort === "type" ? -100 : 0) - each.length).map(
    (each) => each.name,
  );
  return unique([name, pascal(name), ...defined.slice(0, MOST.words)]).filter((word) => word.length >= SHORTEST_WORD);
}

/** How likely a test is to be this source's, from the two alone. 0: not worth weighing against the other sources. */
function promiseOf(test: ReadFile, source: ReadFile, words: string[]): number {
  const [ours, theirs] = [nameOf(source.profile), nameOf(test.profile)];
  const declared = test.reading.subjects();
  const uses = (word: string) => test.reading.identifiers().has(word) || declared.has(squash(word));
  const named = ours.stems.filter((stem) => theirs.key.includes(stem)).length / Math.max(ours.stems.length, 1);
  const spoken = theirs.stems.some((stem) => source.reading.vocabulary().has(stem)) ? 0.5 : 0;
  const isUsed = words.some((word) => uses(word)) || (isHandler(source.profile) && makesRequests(test));
  const tie = named + definesName(source.reading, theirs.stems) + (isUsed ? 0.5 : 0) + spoken;
  return tie / (1 + distance(source.profile.place, test.profile.place));
}

function isOneSubject(a: Profile, b: Profile): boolean {
  return a.path === b.path || (a.base === b.base && a.kind !== b.kind);
}

/** A test that mirrors another source is that source's, and is not worth reading. */
function mirrorsAnother(test: Profile, source: Profile, project: Project): boolean {
  const namesake = namesakeOf(test, project.survey());
  return (
    namesake !== undefined &&
    isPlainNamesake(namesake) &&
    namesake.distance === 0 &&
    !isOneSubject(namesake.profile, source)
  );
}

/** What the key would do from the test. */
function verdictOn(test: Profile, source: Profile, query: Query): Evidence | undefined {
  const { project } = query;
  const byRole = subjectByRole(project.absolute(test.path), query);
  if (byRole !== undefined) return byRole === query.file ? { sign: "testsIt" } : undefined;
  const namesake = namesakeOf(test, project.survey());
  const isSettled =
    namesake !== undefined &&
    !contradicts(
      { file: project.absolute(test.path), project },
      { ...namesake, filename: project.absolute(namesake.filename) },
    );
  if (isSettled) return isOneSubject(namesake.profile, source) ? { sign: "testsIt" } : undefined;
  const subjects = subjectsOf(test, project, false);
  const [best, second] = subjects;
  if (best === undefined || bears(best, "faint")) return undefined;
  const ours = subjects.find(({ profile }) => isOneSubject(profile, source));
  if (ours === undefined || ours.support <= best.support - MARGIN.support) {
    return { sign: "testsOther", detail: basename(best.profile.path) };
  }
  const leads = ours === best && (second === undefined || second.support <= best.support - MARGIN.support);
  return { sign: leads && !bears(best, "onlyWords") ? "testsIt" : "mayTestIt" };
}

export const findTests: Finder = (query, { ranked }) => {
  const { file, project } = query;
  const profile = project.profileOf(file);
  if (!matches(currentText(file), "%S") || profile.inTestFolder || !project.mayBeListed()) return [];
  const survey = project.survey();
  const [{ sources, tests }, reader] = [rosterFor(profile, survey), project.reader()];
  const source = { profile, reading: reader.need(file) };
  const words = tellingWords(source);
  const packageOf = (path: string) => survey.catalog.packageOf(dirname(path));
  // A package that has sources of its own is what its tests are for.
  const isElsewhere = (path: string) =>
    !isInside(packageOf(path), profile.path) && sources.packages.has(packageOf(path));
  const byName = ranked.filter(({ kind, exists }) => kind === "test" && exists);
  const known = byName.map(({ filename }) => project.relative(filename));
  const holding = isSetting(profile) ? [] : filesHolding(words, tests.paths, project);
  const paths = unique([
    ...known,
    ...tests.named(nameOf(profile).stems, MOST.named),
    ...sortedBy(holding, (path) => (holding.length > MOST.holding ? steps(profile.folder, dirname(path)) : 0)).slice(
      0,
      MOST.holding,
    ),
    ...tests.near(profile, MOST.near, survey.catalog),
  ]);
  const promising = filterMap(paths, (path) => {
    const isWorthReading =
      project.isOffered(path) &&
      !isElsewhere(path) &&
      reader.hasTime() &&
      !mirrorsAnother(project.profiler.of(path), profile, project);
    const reading = isWorthReading ? reader.want(project.absolute(path)) : undefined;
    const test = reading && { profile: project.profiler.of(path), reading };
    if (test === undefined || !holdsTests(test)) return undefined;
    const promise = known.includes(path) ? math.huge : promiseOf(test, source, words);
    return promise > 0 ? { test: test.profile, promise } : undefined;
  });

  return filterMap(
    sortedBy(promising, ({ promise }) => -promise),
    ({ test }): Candidate | undefined => {
      const verdict = reader.hasTime() ? verdictOn(test, profile, query) : undefined;
      const namesake = byName[known.indexOf(test.path)];
      // Only a loose namesake is put in doubt by testing another file.
      const isMoot = verdict?.sign === "testsOther" && (namesake === undefined || isPlainNamesake(namesake));
      // A verdict that was reached on part of the sources may be wrong.
      if (verdict === undefined || isMoot || reader.isCutShort) return undefined;
      return { filename: project.absolute(test.path), exists: true, context: "test", evidence: [verdict] };
    },
  );
};
