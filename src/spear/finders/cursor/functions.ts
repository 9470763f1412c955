// From a test to the function that it tests.
//
// Every function that the test calls, itself or through its helpers, is a target. So is one that its titles spell out,
// the action that its request is routed to, and the one function through which its subject is used. Each gets a score
// from `code/function-signs.ts`. Files are read outward, from the test's subject to its parent classes, to the files that
// the test uses, and last to any file that holds a likely name. Reading stops once a target is named by the test.
//
// In `test_refund`, `assert cart.refund(cart.total())` makes two targets. Both are called and checked, but only `refund`
// is in the title, so it leads by 8 and is jumped to. In `test_bug_12` the two would tie, and spear would ask.
import { bareName } from "../../code/definitions";
import { functionSigns } from "../../code/function-signs";
import type { TestCase } from "../../code/test-case";
import { mayBeTestedBy } from "../../names/category";
import { byNearness } from "../../names/distance";
import { filesHolding } from "../../project/searching";
import { codeAround, filesNamedAfter } from "../../project/source-test-index";
import { type Candidate, hasSign, total } from "../../ranking/candidate";
import { isNamedByTest, judgeFunctions, LEAST_FOR_FUNCTION } from "../../ranking/functions";
import { pascal, words } from "../../util/cases";
import { sorted, sortedBy, unique } from "../../util/lists";
import { dirname, stemOf } from "../../util/paths";
import { capture, captureAll, escapePattern, matches, replace } from "../../util/text";
import { importedBy } from "../contents/links";
import type { Progress, Query } from "../finder";
import { definitionByServer } from "./definition";
import { filesFound, maySearch, placeAt } from "./place";
import { handlersRouted } from "./routes";
import { type FunctionTarget, SECOND_BEST, targetsIn } from "./targets";

const MOST = { files: 40, sought: 3, inherited: 5 };
/** Confidence per superclass: a method of the tested class's parent scores 0.9, and one of its grandparent 0.81. */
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
    .filter(({ support }) => support >= LEAST_FOR_FUNCTION.toJump);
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

/** Many files have a `get` or a `create`. Outside the test's subject, something must tie such a name to its file. */
function isTied(target: FunctionTarget, test: TestCase, { file, project }: Query): boolean {
  const name = bareName(target.definition);
  const isPlaced = (["inSubject", "onOwner", "onlyMakes", "routed"] as const).some((sign) => hasSign(target, sign));
  if (isPlaced || words(name).length > 1) return true;
  const firstUse = capture(project.parse(file).code(), `%f[%w_]${escapePattern(name)}%f[^%w_](.?.?)`);
  const isImported = matches(firstUse ?? "", "^ ?[,}\n]");
  return (test.used.get(name)?.[0] ?? "") === "" && (isImported || dirname(target.filename) === dirname(file));
}

/** Where names leave twins, a server's answer takes the place of all the functions of that name. */
function settledByServer(targets: FunctionTarget[], test: TestCase, query: Query): FunctionTarget[] {
  const [best] = targets;
  if (best === undefined) return targets;
  const others = targets.filter(({ definition }) => definition.name !== best.definition.name);
  const hasTwins = best.hasTwin || others.length < targets.length - 1;
  const answer = hasTwins ? definitionByServer(bareName(best.definition), test, query) : undefined;
  if (answer === undefined) return targets;
  const { filename, definition, server } = answer;
  return [
    { ...best, filename, definition, evidence: [...best.evidence, { sign: "server", detail: server }] },
    ...others,
  ];
}

export function findFunctions(test: TestCase, query: Query, progress: Progress): Candidate[] {
  const { file, project } = query;
  const seen = new LuaSet<string>();
  let targets: FunctionTarget[] = [];
  const look = (filename: string, confidence: number) => {
    const found = seen.has(filename) ? [] : targetsIn(filename, test, confidence, query);
    seen.add(filename);
    targets = sortedBy(targets.concat(found.filter((each) => isTied(each, test, query))), (each) => -each.support);
  };
  const isFound = () => targets[0] !== undefined && isNamedByTest(targets[0]) && hasBody(targets[0]);
  const hasBody = ({ definition: { name } }: FunctionTarget) =>
    targets.some(({ definition }) => definition.name === name && definition.sort !== "declaration");

  if (project.profileOf(file).kind !== "test") look(file, 1);
  const subjects = filesFound(progress, "source", "header");
  const [main, rival] = subjects;
  const isSure = main?.isSure === true && (rival === undefined || rival.lostAt !== main.lostAt);
  for (const each of subjects) look(each.filename, isSure && each === main ? 1 : SECOND_BEST);
  for (const path of handlersRouted(test, query)) look(project.absolute(path), 0);
  const inherited = isSure && maySearch(query) && !isFound() ? filesInherited(main.filename, query) : [];
  inherited.forEach((path, index) => look(project.absolute(path), INHERITED ** (index + 1)));
  for (const more of maySearch(query) ? [filesUsed, filesSought] : []) {
    const paths = isFound() ? [] : unique(more(test, query)).slice(0, MOST.files);
    for (const path of paths) if (project.isOffered(path)) look(project.absolute(path), 0);
  }

  const weighed = settledByServer(targets, test, query).map((each) => ({
    ...each,
    name: each.definition.name,
    isDeclaration: each.definition.sort === "declaration",
  }));
  return judgeFunctions(weighed, isSure).map(({ filename, definition, evidence }) =>
    placeAt(filename, definition, "source", evidence),
  );
}
