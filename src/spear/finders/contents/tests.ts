// From a source to the tests whose subject it is.
import { filterMap, sortedBy, unique } from "../../base/lists";
import { matches } from "../../base/text";
import { distance, byNearness } from "../../inference/distance";
import { keyOf } from "../../inference/keys";
import type { Profile } from "../../inference/profile";
import { namesakeOf, type Survey } from "../../inference/relatives";
import { pascal, squash } from "../../naming/cases";
import { basename, dirname, isInside } from "../../naming/paths";
import { filesHolding } from "../../project/searching";
import { currentText } from "../../project/texts";
import { bears, type Candidate, type Evidence } from "../../ranking/candidate";
import { MARGIN, type SignName } from "../../ranking/signs";
import { modulePath, refersTo } from "../../reading/imports";
import type { ReadFile } from "../../reading/reading";
import { isHandler, makesRequests } from "../../reading/requests";
import { isSubjectFor, rosterFor } from "../../reading/roster";
import { definesName, nameOf } from "../../reading/traits";
import { isPlainNamesake, type Finder, type Query } from "../finder";
import { subjectByRole } from "../roles";
import { contradicts } from "./agreement";
import { holdsTests, subjectsOf } from "./subjects";

/** How many tests are looked at for each reason, and how many of a source's names are searched for. */
const MOST = { named: 40, near: 100, holding: 100, words: 12 };
/** Weighing a test is dear, so it ends once so many of the most promising, in a row, were for other files. */
const MOST_MISSES = { jump: 4, list: 8 };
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
  const name = basename(modulePath(source.profile.path));
  const refers = (each: string) =>
    each.endsWith(name) && refersTo(each, test.profile.path, source.profile.path) !== undefined;
  // The fewer files a test imports, the more each one means.
  const imports = test.reading.imports();
  const imported = imports.some((each) => refers(each)) ? 0.25 + 1 / Math.sqrt(imports.length) : 0;
  const tie = named + definesName(source.reading, theirs.stems) + (isUsed ? 0.5 : 0) + spoken + imported;
  return tie / (1 + distance(source.profile.place, test.profile.place));
}

function isOneSubject(a: Profile, b: Profile): boolean {
  return a.path === b.path || (a.base === b.base && a.kind !== b.kind);
}

/** A test that mirrors another source is that source's, and is not worth reading. */
function mirrorsAnother(test: Profile, source: Profile, { catalog, profiler }: Survey): boolean {
  if (test.base === source.base) return false;
  return catalog
    .keyedNear(keyOf(test.base), test.folder)
    .map((path) => profiler.of(path))
    .some((each) => each.base === test.base && isSubjectFor(each, test) && distance(each.place, test.place) === 0);
}

/** A test of the whole product has some best subject too, but is not that file's test. */
const USES: SignName[] = ["declared", "importsIt", "callsIt", "handler", "namesake"];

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
  const isUsed = USES.some((sign) => bears(best, sign)) && !bears(best, "onlyWords");
  return { sign: leads && isUsed ? "testsIt" : "mayTestIt" };
}

export const findTests: Finder = (query, { ranked }) => {
  const { file, project } = query;
  const profile = project.profileOf(file);
  if (!matches(currentText(file), "%S") || profile.inTestFolder || !project.mayBeListed()) return [];
  const byName = ranked.filter(({ kind, exists }) => kind === "test" && exists);
  // Every test uses the settings, and none is written for them.
  if (byName.length === 0 && query.purpose === "jump" && query.context === undefined && project.isUntested(file)) {
    return [];
  }
  const survey = project.survey();
  const [{ sources, tests }, reader] = [rosterFor(profile, survey), project.reader()];
  const source = { profile, reading: reader.need(file) };
  const words = tellingWords(source);
  const packageOf = (path: string) => survey.catalog.packageOf(dirname(path));
  // A package that has sources of its own is what its tests are for.
  const isElsewhere = (path: string) =>
    !isInside(packageOf(path), profile.path) && sources.packages.has(packageOf(path));
  const known = byName.map(({ filename }) => project.relative(filename));
  const holding = filesHolding(words, tests.paths, project);
  const paths = unique([
    ...known,
    ...tests.named(nameOf(profile).stems, MOST.named),
    ...(holding.length > MOST.holding ? byNearness(holding, profile.folder).slice(0, MOST.holding) : holding),
    ...tests.near(profile, MOST.near, survey.catalog),
  ]);
  const promising = filterMap(paths, (path) => {
    const isWorthReading =
      project.isOffered(path) &&
      !isElsewhere(path) &&
      reader.hasTime() &&
      !mirrorsAnother(project.profiler.of(path), profile, survey);
    const reading = isWorthReading ? reader.want(project.absolute(path)) : undefined;
    const test = reading && { profile: project.profiler.of(path), reading };
    if (test === undefined || !holdsTests(test)) return undefined;
    const promise = known.includes(path) ? math.huge : promiseOf(test, source, words);
    return promise > 0 ? { test: test.profile, promise } : undefined;
  });

  const found: Candidate[] = [];
  let misses = 0;
  for (const { test } of sortedBy(promising, ({ promise }) => -promise)) {
    const namesake = byName[known.indexOf(test.path)];
    if (misses >= MOST_MISSES[query.purpose === "jump" ? "jump" : "list"] || !reader.hasTime()) break;
    if (query.line !== undefined && reader.isHalfSpent()) break;
    const verdict = verdictOn(test, profile, query);
    // Only a loose namesake is put in doubt by testing another file.
    const isMoot = verdict?.sign === "testsOther" && (namesake === undefined || isPlainNamesake(namesake));
    // A verdict that was reached on part of the sources may be wrong.
    if (verdict === undefined || isMoot || reader.isCutShort) misses += namesake === undefined ? 1 : 0;
    else {
      found.push({ filename: project.absolute(test.path), exists: true, context: "test", evidence: [verdict] });
      misses = 0;
    }
  }
  return found;
};
