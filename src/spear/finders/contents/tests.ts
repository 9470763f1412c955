// From a source to the tests whose subject it is.
//
// One search finds the tests that hold the source's name or a name that it defines. The likeliest of those are then
// weighed just as they would be if the key were pressed in them, so a test is listed here if it leads here.
import { bareName, isTitled, type Definition } from "../../code/definitions";
import { modulePath } from "../../code/imports";
import { definesName, nameOf } from "../../code/measures";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { isHandler, makesRequests } from "../../code/requests";
import { loadWhenIdle } from "../../host/idle";
import { listHas } from "../../languages/index";
import { mayBeTestedBy } from "../../names/category";
import { byNearness, distance } from "../../names/distance";
import { keyOf } from "../../names/keys";
import type { Profile } from "../../names/profile";
import { namesakeOf, type ProjectIndex } from "../../names/relatives";
import type { Project } from "../../project/project";
import { filesHolding } from "../../project/searching";
import { codeAround } from "../../project/source-test-index";
import { hasSign, type Evidence } from "../../ranking/candidate";
import { seenFromSource } from "../../ranking/links";
import type { SignName } from "../../ranking/signs";
import { memoize } from "../../util/cache";
import { pascal, squash } from "../../util/cases";
import { filterMap, setOf, sortedBy, unique } from "../../util/lists";
import { basename, dirname, isInside } from "../../util/paths";
import { holdsWord } from "../../util/text";
import { isPlainNamesake, type Finder, type Query } from "../finder";
import type { Reach } from "./links";

const roles = () => require("../roles") as typeof import("../roles");
const weighing = () => require("./links") as typeof import("./links");
const subjects = () => require("./subjects") as typeof import("./subjects");
loadWhenIdle(subjects);

/** The bounds on the work. A jump needs only the best test, and a list needs them all. */
const MOST = {
  jump: { words: 12, glanced: 40, weighed: 2 },
  list: { words: 40, glanced: 200, weighed: 60 },
};
/** Shorter names turn up in any file. */
const SHORTEST_WORD = 4;

/** The names by which a file is imported or its class is known. */
function ownNames({ path }: Profile): string[] {
  const name = basename(modulePath(path));
  return unique([name, pascal(name)]);
}

/** What a test of this source would have to say: its name, its types, and then the functions that others can call. */
function tellingWords({ profile, parsed }: ReadFile, most: number): string[] {
  const open = parsed
    .outline()
    .all(true)
    .filter((each) => each.name.length >= SHORTEST_WORD && !isTitled(each) && !parsed.isPrivate(each));
  const hasOwnType = open.some(({ sort, name }) => sort === "type" && squash(name) === nameOf(profile).key);
  // A method is reached through its type, whose name is searched for anyway.
  const outer = open.filter(
    ({ sort, owner, line }) =>
      (sort === "type" || owner === undefined || !hasOwnType) && sort !== "declaration" && !parsed.isInInlineTest(line),
  );
  const rank = ({ sort, name, owner }: Definition) =>
    (sort === "type" ? -200 : sort === "function" && owner === undefined ? -100 : 0) - name.length;
  const defined = unique(sortedBy(outer, rank).map((each) => bareName(each)));
  return unique([...ownNames(profile), ...defined.slice(0, most)]).filter((word) => word.length >= SHORTEST_WORD);
}

/** How likely a test is to be this source's, at a glance. It only sets the order in which tests are weighed. */
function promiseOf(test: ReadFile, source: ReadFile, words: string[]): number {
  const [ours, theirs] = [nameOf(source.profile), nameOf(test.profile)];
  const held = words.filter((word) => holdsWord(test.parsed.text, word)).length;
  const named = ours.stems.filter((stem) => theirs.key.includes(stem)).length / Math.max(ours.stems.length, 1);
  const requests = isHandler(source.profile) && makesRequests(test) ? 0.5 : 0;
  const use = held > 0 ? 0.5 + Math.log(held) / 2 : 0;
  const tie = named * (held > 0 ? 1 : 0.5) + definesName(source.parsed, theirs.stems) + use + requests;
  return tie / (1 + distance(source.profile.topics, test.profile.topics) / 2);
}

/** A header and its source are one subject. */
function isOneSubject(a: Profile, b: Profile): boolean {
  return a.path === b.path || (a.base === b.base && a.kind !== b.kind);
}

/** The other source that has a test's very name and folders, if there is one. */
function mirroredBy(test: Profile, source: Profile, { catalog, profiler }: ProjectIndex): Profile | undefined {
  const namesakes = test.base === source.base ? [] : catalog.keyedNear(keyOf(test.base), test.folder);
  return namesakes
    .map((path) => profiler.of(path))
    .find((each) => each.base === test.base && mayBeTestedBy(each, test) && distance(each.topics, test.topics) === 0);
}

/** The source that a test leads to by a framework's roles or by its name, without any weighing. */
function settledSubjectOf(test: Profile, query: Query): Profile | undefined {
  const { project } = query;
  const file = project.absolute(test.path);
  const byRole = project.frameworks().length > 0 ? roles().subjectByRole(file, query) : undefined;
  if (byRole !== undefined) return project.profileOf(byRole);
  const namesake = namesakeOf(test, project.index());
  const isSettled =
    namesake !== undefined &&
    !subjects().contradicts({ file, project }, { ...namesake, filename: project.absolute(namesake.filename) });
  return isSettled ? namesake.profile : undefined;
}

interface Verdict {
  sign: SignName;
  /** The source that the test is for instead. */
  other?: Profile;
}

function weighedVerdict(test: ReadFile, source: Profile, reach: Reach, project: Project): Verdict {
  const links = weighing().linksOf(test, project, reach, source.path);
  const ours = links.find(({ profile }) => isOneSubject(profile, source));
  const sign = seenFromSource(links, ours);
  // Against a few rivals a source can lose for good, but it takes more of them to be sure that it wins.
  const mayChange = reach === "likeliest" && sign === "testsIt" && ours !== undefined && !hasSign(ours, "declared");
  return mayChange ? weighedVerdict(test, source, "likely", project) : { sign, other: links[0]?.profile };
}

/** The tests that may be this source's, by where they lie. */
function testsInReach(source: Profile, index: ProjectIndex): string[] {
  const code = codeAround(source, index.catalog);
  const packageOf = (path: string) => index.catalog.packageOf(dirname(path));
  // A package that has sources of its own is what its tests are for.
  const isElsewhere = memoize(
    100,
    (home: string) =>
      !isInside(home, source.path) &&
      code.paths.some(
        (path) =>
          path.startsWith(home) && packageOf(path) === home && mayBeTestedBy(index.profiler.identify(path), source),
      ),
  );
  return code.tests(index).filter((path) => !isElsewhere(packageOf(path)));
}

/** Hands `visit` the tests that may be this source's: first by their names, and then by one search of their text. */
function visitPossibleTests(
  source: Profile,
  words: string[],
  most: number,
  project: Project,
  visit: (paths: string[]) => void,
): void {
  const index = project.index();
  const [code, tests] = [codeAround(source, index.catalog), testsInReach(source, index)];
  const isTest = setOf(tests);
  const holding = filesHolding(words, tests, project, () =>
    visit(code.named(nameOf(source).stems, most / 2, (path) => isTest.has(path))),
  );
  visit(byNearness(holding, source.folder));
  // A test of a web application reaches a handler by a path, and need not name it.
  if (isHandler(source)) visit(code.near(source, most / 2, (path) => isTest.has(path), index));
}

function covers(test: ParsedText, source: Profile): boolean {
  return test.covered().includes(nameOf(source).key);
}

/** What a glance at some tests has shown. */
interface Glances {
  /** Every test that was considered, in order. */
  paths: string[];
  /** For those that need no weighing. */
  verdicts: LuaMap<string, Verdict>;
  /** The others, likeliest first. */
  undecided: ReadFile[];
}

/** `known` are the tests that were found by their names already. */
function glanceAtTests(source: ReadFile, known: string[], { project, purpose }: Query): Glances {
  const [isJump, { profile }] = [purpose === "jump", source];
  const most = MOST[isJump ? "jump" : "list"];
  const words = tellingWords(source, most.words);
  const [paths, seen, verdicts] = [[] as string[], new LuaSet<string>(), new LuaMap<string, Verdict>()];
  const open: { test: ReadFile; promise: number }[] = [];
  const glanceAt = (path: string) => {
    if (seen.has(path) || open.length >= most.glanced) return;
    seen.add(path);
    paths.push(path);
    const test = project.profiler.of(path);
    const mirrored = isJump ? mirroredBy(test, profile, project.index()) : undefined;
    if (mirrored !== undefined && test.language.code?.covers === undefined) {
      verdicts.set(path, { sign: "testsOther", other: mirrored });
      return;
    }
    const { parsed } = project.read(path);
    if (!parsed.isKnown) verdicts.set(path, { sign: "tooLarge" });
    else if (mirrored !== undefined)
      verdicts.set(path, covers(parsed, profile) ? { sign: "coversIt" } : { sign: "testsOther", other: mirrored });
    else if (!parsed.isBlank()) {
      const promise = known.includes(path) ? math.huge : promiseOf({ profile: test, parsed }, source, words);
      if (promise > 0) open.push({ test: { profile: test, parsed }, promise });
    }
  };
  for (const path of known) glanceAt(path);
  visitPossibleTests(profile, words, most.glanced, project, (found) => {
    for (const path of found) if (project.isOffered(path)) glanceAt(path);
  });
  return { paths, verdicts, undecided: sortedBy(open, ({ promise }) => -promise).map(({ test }) => test) };
}

export const findTests: Finder = (query, { ranked }) => {
  const { file, project } = query;
  const source = { profile: project.profileOf(file), parsed: project.parse(file) };
  const { profile } = source;
  if (source.parsed.isBlank() || profile.category === "helper" || !project.mayBeListed()) return [];
  const byName = ranked.filter(({ kind, exists }) => kind === "test" && exists);
  const isJump = query.purpose === "jump";
  // Every test uses the settings, and none is written for them.
  const isChore = listHas("settings migration data", project.categoryOf(file));
  if (byName.length === 0 && isJump && query.context === undefined && isChore) return [];

  const known = byName.map(({ filename }) => project.relative(filename));
  const { paths, verdicts, undecided } = glanceAtTests(source, known, query);
  let weighed = 0;
  for (const test of undecided) {
    const { path } = test.profile;
    if (weighed >= MOST[isJump ? "jump" : "list"].weighed) break;
    if (project.categoryOf(project.absolute(path)) !== "test") continue;
    const settled = settledSubjectOf(test.profile, query);
    if (settled === undefined) weighed++;
    let verdict: Verdict =
      settled === undefined
        ? weighedVerdict(test, profile, isJump ? "likeliest" : "near", project)
        : { sign: isOneSubject(settled, profile) ? "testsIt" : "testsOther", other: settled };
    if (verdict.sign === "testsOther" && covers(test.parsed, profile)) verdict = { sign: "coversIt" };
    verdicts.set(path, verdict);
  }

  const judged = filterMap(unique([...undecided.map((test) => test.profile.path), ...paths]), (path) => {
    const verdict = verdicts.get(path);
    return verdict && { path, ...verdict };
  });
  return sortedBy(judged, ({ sign }) => (sign === "alsoUsesIt" ? 1 : 0)).map(({ path, sign, other }) => {
    const namesake = byName[known.indexOf(path)];
    // A loose namesake that tests another file stays in the list, in doubt. Any other such test is not listed at all.
    const isDropped = sign === "testsOther" && (namesake === undefined || isPlainNamesake(namesake));
    const evidence: Evidence[] = [{ sign: isDropped ? "anothersTest" : sign, detail: other && basename(other.path) }];
    return { filename: project.absolute(path), exists: true, context: "test", evidence };
  });
};
