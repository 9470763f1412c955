// From a test to the function that it tests.
import { bareName } from "../../code/definitions";
import { functionSigns } from "../../code/function-signs";
import type { ParsedText } from "../../code/parsed-text";
import type { TestCase } from "../../code/test-case";
import { mayBeTestedBy } from "../../names/category";
import { byNearness } from "../../names/distance";
import { filesHolding } from "../../project/searching";
import { codeAround, filesNamedAfter } from "../../project/source-test-index";
import { evidenceOf, hasSign, total, type Candidate } from "../../ranking/candidate";
import { pascal, words } from "../../util/cases";
import { preferring, sorted, sortedBy, unique } from "../../util/lists";
import { dirname, stemOf } from "../../util/paths";
import { capture, captureAll, escapePattern, matches, replace } from "../../util/text";
import { importedBy } from "../contents/links";
import type { Progress, Query } from "../finder";
import { filesFound, maySearch, placeAt } from "./place";
import { SECOND_BEST, targetsIn, type Tested } from "./targets";

const MOST = { files: 40, listed: 5, sought: 3, inherited: 5 };
/** The support that is worth a row, and a jump. */
const [WORTH_LISTING, WORTH_JUMPING] = [1.5, 5];

/** The standing of what the sure subject inherits from. */
const INHERITED = 0.9;

/** The sources that are named after any of these types or objects. */
function sourcesNamed(names: string[], { file, project }: Query): string[] {
  const profile = project.profileOf(file);
  const named = unique(names).flatMap((name) => filesNamedAfter(name, profile.folder, project.catalog()));
  return named.filter((path) => mayBeTestedBy(project.profiler.of(path), profile));
}

/** The files that a test names a type or an object after, and those that its file imports. */
function filesUsed(test: TestCase, query: Query): string[] {
  const { file, project } = query;
  const profile = project.profileOf(file);
  const names = [...captureAll(test.body, "%f[%w_]%u[%w_]+"), ...captureAll(test.body, "([%a_][%w_]+)%.")];
  const imported = importedBy({ profile, parsed: project.parse(file) }, project);
  return imported
    .filter((path) => mayBeTestedBy(project.profiler.of(path), profile))
    .concat(sourcesNamed(names, query));
}

/** The files of the types that a file's own type is built on, and of theirs. */
function filesInherited(filename: string, query: Query): string[] {
  const found = [query.project.relative(filename)];
  for (const path of found) {
    const outline =
      found.length > MOST.inherited ? undefined : query.project.parse(query.project.absolute(path)).outline();
    const type = outline?.named(pascal(stemOf(path))).find(({ sort }) => sort === "type");
    const heading = type && outline?.text(type.line, Math.min(type.line + 1, outline.lastLineOf(type)));
    const [first] = sourcesNamed(captureAll(replace(heading ?? "", "{.*", ""), "%f[%w_]%u[%w_]+"), query).filter(
      (each) => !found.includes(each),
    );
    if (first !== undefined) found.push(first);
  }
  return found.slice(1);
}

/** The files that hold the names which are likest to the test's own. */
function filesSought(test: TestCase, { file, project }: Query): string[] {
  const supportOf = (name: string) => total(functionSigns(test, { name, line: 0, sort: "function" }), "support") ?? 0;
  const supported = sorted(Object.keys(test.used))
    .map((name) => ({ name, support: supportOf(name) }))
    .filter(({ support }) => support >= WORTH_JUMPING);
  const names = sortedBy(supported, ({ support }) => -support).map(({ name }) => name);
  if (names.length === 0) return [];
  const profile = project.profileOf(file);
  const holding = filesHolding(
    names.slice(0, MOST.sought),
    codeAround(profile, project.catalog()).paths.filter((path) => !project.profiler.mayBeTest(path)),
    project,
  );
  return byNearness(
    holding.filter((path) => mayBeTestedBy(project.profiler.of(path), profile)),
    profile.folder,
  );
}

/** Of namesakes in several files, the first. A declaration only stands in for a body that was not found. */
function bestOfEachName(targets: Tested[]): Tested[] {
  return targets.filter((target) => {
    const namesakes = targets.filter(({ definition }) => definition.name === target.definition.name);
    return target === preferring(namesakes, ({ definition }) => definition.sort !== "declaration")[0];
  });
}

/** Many files have a `get` or a `create`. Outside the test's subject, something must tie such a name to its file. */
function isTied(target: Tested, test: TestCase, { file, project }: Query): boolean {
  const name = bareName(target.definition);
  if (
    hasSign(target, "inSubject") ||
    hasSign(target, "onOwner") ||
    hasSign(target, "onlyMakes") ||
    words(name).length > 1
  ) {
    return true;
  }
  const firstUse = capture(project.parse(file).code(), `%f[%w_]${escapePattern(name)}%f[^%w_](.?.?)`);
  const isImported = matches(firstUse ?? "", "^ ?[,}\n]");
  return test.used.get(name)?.[0] === undefined && (isImported || dirname(target.filename) === dirname(file));
}

export function findFunctions(test: TestCase, query: Query, progress: Progress): Candidate[] {
  const { file, project } = query;
  const seen = new LuaSet<string>();
  let targets: Tested[] = [];
  const look = (filename: string, standing: number, parsed?: ParsedText) => {
    const read = seen.has(filename) ? undefined : (parsed ?? project.parse(filename));
    seen.add(filename);
    if (read !== undefined) {
      targets = sortedBy(
        targets.concat(targetsIn(filename, read, test, standing).filter((each) => isTied(each, test, query))),
        (each) => -each.support,
      );
    }
  };
  if (project.profileOf(file).kind !== "test") look(file, 1, project.parse(file));
  const subjects = filesFound(progress, "source", "header");
  const [main, rival] = subjects;
  const isSure = main?.isSure === true && (rival === undefined || rival.lostAt !== main.lostAt);
  if (main !== undefined) look(main.filename, isSure ? 1 : SECOND_BEST, project.parse(main.filename));
  for (const { filename } of subjects) look(filename, SECOND_BEST);
  const isNamed = () => (evidenceOf(targets[0] ?? { evidence: [] }, "namedAfter")?.amount ?? 0) > 0.6;
  const inherited = isSure && maySearch(query) && !isNamed() ? filesInherited(main.filename, query) : [];
  inherited.forEach((path, index) => look(project.absolute(path), INHERITED ** (index + 1)));
  for (const more of maySearch(query) ? [filesUsed, filesSought] : []) {
    const paths = isNamed() ? [] : unique(more(test, query)).slice(0, MOST.files);
    for (const path of paths) if (project.isOffered(path)) look(project.absolute(path), 0);
  }
  const listed = bestOfEachName(targets).filter(({ support }) => support >= WORTH_LISTING);
  const [best] = listed;
  // Outside a sure subject, a call that the test is not named after only sets the scene.
  const isExample = isSure && best !== undefined && !hasSign(best, "inSubject") && !isNamed();
  const isFaint = isExample || (best?.support ?? 0) < WORTH_JUMPING;
  return listed
    .slice(0, MOST.listed)
    .map(({ filename, definition, evidence }) =>
      placeAt(filename, definition, "source", isFaint ? [...evidence, { sign: "faint" }] : evidence),
    );
}
