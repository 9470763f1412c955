// Chooses the tests that are worth weighing for a source, and puts the likeliest first.
//
// They are the tests that are named like the source, and those in which one search finds the source's name or a name
// that it defines. Each gets only a glance, which is far quicker than weighing it against other sources.
import { bareName, isTitled, type Definition } from "../../code/definitions";
import { modulePath } from "../../code/imports";
import { definesName, nameOf } from "../../code/measures";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { isHandler, makesRequests } from "../../code/requests";
import { mayBeTestedBy } from "../../names/category";
import { byNearness, distance } from "../../names/distance";
import { keyOf } from "../../names/keys";
import type { Profile } from "../../names/profile";
import type { ProjectIndex } from "../../names/relatives";
import type { Project } from "../../project/project";
import { filesHolding } from "../../project/searching";
import { codeAround } from "../../project/source-test-index";
import type { SignName } from "../../ranking/signs";
import { memoize } from "../../util/cache";
import { pascal, squash } from "../../util/cases";
import { setOf, sortedBy, unique } from "../../util/lists";
import { basename, dirname, isInside } from "../../util/paths";
import { holdsWord } from "../../util/text";
import type { Query } from "../finder";

/** How many words are searched for, and how many tests are read. A jump needs only the best test, and a list needs them all. */
const MOST = {
  jump: { words: 12, glanced: 40 },
  list: { words: 40, glanced: 200 },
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
  // `isPrivate` needs the outline too, and `members` would not keep it.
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

/** The other source that has a test's very name and folders, if there is one. */
function mirroredBy(test: Profile, source: Profile, { catalog, profiler }: ProjectIndex): Profile | undefined {
  const namesakes = test.base === source.base ? [] : catalog.keyedNear(keyOf(test.base), test.folder);
  return namesakes
    .map((path) => profiler.of(path))
    .find((each) => each.base === test.base && mayBeTestedBy(each, test) && distance(each.topics, test.topics) === 0);
}

/** What a test has to do with the source. */
export interface Verdict {
  sign: SignName;
  /** The source that the test is for instead. */
  other?: Profile;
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

/** Whether a test says in an annotation that it covers the source. */
export function covers(test: ParsedText, source: Profile): boolean {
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
export function glanceAtTests(source: ReadFile, known: string[], { project, purpose }: Query): Glances {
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
    else if (mirrored !== undefined && covers(parsed, profile)) verdicts.set(path, { sign: "coversIt" });
    else if (mirrored !== undefined) verdicts.set(path, { sign: "testsOther", other: mirrored });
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
