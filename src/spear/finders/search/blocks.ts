// Lists the tests or the functions inside one file, as candidates for the search.
import { nameWithoutSuffix, type Definition } from "../../code/definitions";
import {
  argumentCount,
  entryPointOf,
  isCalledOn,
  isConstructor,
  isUnambiguousCall,
  titleMatchScore,
} from "../../code/function-ties";
import type { Outline } from "../../code/outline";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { isHandler, REQUEST_VERBS } from "../../code/requests";
import type { TestBlock } from "../../code/test-blocks";
import {
  containsExactName,
  functionNamedBy,
  helpersIn,
  testCaseOf,
  titlesOf,
  type TestCase,
} from "../../code/test-case";
import { bagOf, nameKey } from "../../code/words";
import { listHas } from "../../languages/index";
import type { Project } from "../../project/project";
import { memoizeWeakly } from "../../util/cache";
import { toKey, words } from "../../util/cases";
import { asList, filterMap, groupedBy, preferWhere, unique } from "../../util/lists";
import { containsWord } from "../../util/text";
import type { LikelyFile, Query } from "../finder";
import { otherNamesakes } from "./namesake";
import type { Place } from "./place-features";
import { importName, type Passage, type SearchQuestion } from "./question";
import type { Handler } from "./routes";
import { preselectTests } from "./skimming";

/** How many times a helper that calls a helper is followed. */
const MAX_HELPER_DEPTH = 3;

/**
 * A file that is at least this likely may contain the function being searched for, whether or not the test calls it.
 */
const LIKELY_FILE_PROBABILITY = 0.1;

const aliasesIn = memoizeWeakly((parsed: ParsedText) => {
  const aliases = new LuaMap<string, string>();
  for (const { name, aliasOf } of parsed.members()) if (aliasOf !== undefined) aliases.set(aliasOf, name);
  return aliases;
});

/** A constructor is called by the name of its type, and a function may be exported under another name. */
function withCallName(definition: Definition, parsed: ParsedText): Definition {
  if (definition.name === parsed.syntax.constructorName) {
    return { ...definition, name: definition.owner ?? definition.name };
  }
  const alias = aliasesIn(parsed).get(definition.name);
  return alias === undefined ? definition : { ...definition, name: alias };
}

/** Extends a list of names with the test helpers that call any of them. */
function withHelpers(names: string[], parsed: ParsedText, depth = MAX_HELPER_DEPTH): string[] {
  if (names.length === 0 || depth === 0) return names;
  const outline = parsed.outline();
  const usesOne = (helper: Definition) => {
    const body = helper.isTest === true ? "" : outline.text(helper.line + 1, outline.lastLineOf(helper));
    return names.some((name) => containsWord(body, name));
  };
  const more: string[] = [];
  for (const [name, all] of helpersIn(parsed)) {
    if (!names.includes(name) && all.some((each) => usesOne(each))) more.push(name);
  }
  return more.length === 0 ? names : withHelpers(names.concat(more), parsed, depth - 1);
}

type Test = TestBlock & Pick<Place, "inner">;

/** A file's tests. A group that is named after the function replaces the tests inside it. */
function testsFor(called: Definition | undefined, { profile, parsed }: LikelyFile): Test[] {
  const all = parsed.tests().filter(({ line }) => profile.kind === "test" || parsed.isInInlineTest(line));
  // If no test is recognised in a test file, treat every function as a possible test.
  const functions = all.length === 0 && profile.kind === "test" ? parsed.members() : [];
  const tests = functions.filter(({ sort }) => sort === "function").map((each): Test => ({ ...each, groups: [] }));
  const isNamed = (group: Definition) =>
    called !== undefined &&
    !isConstructor(called) &&
    (functionNamedBy(group) === nameWithoutSuffix(called) || (group.sort === "group" && group.name === called.name));
  for (const test of all) {
    const at = test.groups.findIndex((group) => isNamed(group));
    const group = test.groups[at];
    if (group === undefined) tests.push(test);
    else if (tests[tests.length - 1]?.line === group.line) tests[tests.length - 1]?.inner?.push(test);
    else tests.push({ ...group, groups: test.groups.slice(at + 1), inner: [test] });
  }
  return tests;
}

/** True if the file tests another source that has a function of the same name, and never mentions the current file. */
function testsOtherSource(called: Definition, test: ReadFile, ours: ReadFile, project: Project): boolean {
  if (test.parsed.bag().names.has(nameKey(importName(ours.profile)))) return false;
  const namesakes = otherNamesakes(test.profile, ours.profile, project).map((path) => project.read(path).parsed);
  return namesakes.some((parsed) =>
    parsed
      .outline()
      .named(nameWithoutSuffix(called))
      .some(({ owner }) => owner === called.owner),
  );
}

/** A test or a function of a file, with its words. */
function passageAt(target: Definition, file: LikelyFile, titles: string[]): Passage & Pick<Place, "target" | "file"> {
  const { parsed } = file;
  // A type only represents its constructor here, so its methods' text is excluded.
  const last = target.sort === "type" ? target.line : parsed.outline().lastLineOf(target);
  const text = parsed.textOfLines(target.line, last);
  return { target, file, text, bag: bagOf(text), title: bagOf(titles.join("\n")) };
}

/**
 * True if a test calls a different function with a similar name: `save!` for `save`, or `Place.convert` for
 * `Choice.convert`.
 */
function callsSimilarFunction(test: TestCase, called: Definition, outline: Outline): boolean {
  const name = nameWithoutSuffix(called);
  const isTwin = (each: Definition) =>
    each.sort === "function" && (each.name !== called.name || each.owner !== called.owner);
  const twins = isConstructor(called) ? [] : outline.named(name).filter((each) => isTwin(each));
  const mayMean = twins.length > 0 && [test.body, ...test.titles].some((text) => text.includes(name));
  return mayMean && !bestOverloads([called, ...twins], test, outline).includes(called);
}

export function testPlaces(file: LikelyFile, question: SearchQuestion, { project }: Query): Place[] {
  const { origin, subject, callers, route } = question;
  const { parsed } = file;
  const called = subject && withCallName(subject, origin.parsed);
  if (called !== undefined && file.isPartner !== true && testsOtherSource(called, file, origin, project)) return [];
  const ownNames = [...asList(called), ...callers].map((each) => nameWithoutSuffix(each));
  // A test can reach an action by a request without ever naming it.
  const verbs = called !== undefined && isHandler(origin.profile) ? REQUEST_VERBS : [];
  const held = ownNames.concat(verbs).filter((name) => parsed.text.includes(name));
  const targetNames = withHelpers(held, parsed);
  const isRouteHere = ({ path, action }: Handler) => path === origin.profile.path && action === called?.name;
  return filterMap(preselectTests(testsFor(called, file), targetNames, file, question), (target) => {
    project.reader().task.checkpoint();
    const titled = titlesOf(target, parsed);
    const passage = passageAt(target, file, titled.titles);
    const isWorthReading = targetNames.some((name) => passage.text.includes(name));
    const test = isWorthReading ? testCaseOf(target, parsed, targetNames) : titled;
    if (called !== undefined && callsSimilarFunction(test, called, origin.parsed.outline())) return undefined;
    const isRouted = verbs.length > 0 && route(test).some((handler) => isRouteHere(handler));
    return { ...passage, source: origin, called, test, isRouted, inner: target.inner };
  });
}

/**
 * Narrows functions that share a name to those that the test most likely calls. A filter that would leave none is
 * skipped.
 */
function bestOverloads(all: Definition[], test: TestCase, outline: Outline): Definition[] {
  if (all.length < 2) return all;
  const { body } = test;
  const headings = test.titles.join("\n");
  // A type's name may start at any word of a title.
  const endings = words(headings).map((_, start, all) => all.slice(start).join(""));
  const filters: ((each: Definition) => boolean)[] = [
    ({ sort }) => sort === "function",
    (each) => containsExactName(headings, each),
    (each) => containsExactName(body, each),
    (each) => isCalledOn(test, nameWithoutSuffix(each), [toKey(each.owner ?? "-")]),
    ({ owner = "-" }) => containsWord(body, owner) || endings.some((ending) => ending.startsWith(toKey(owner))),
    (each) =>
      argumentCount(outline.bodyOf(each), nameWithoutSuffix(each)) === argumentCount(body, nameWithoutSuffix(each)),
  ];
  return filters.reduce((kept, filter) => preferWhere(kept, filter), all);
}

/** A file's functions, one for each name. In an unlikely file, only those that the test clearly calls. */
export function functionPlaces(file: LikelyFile, { origin, route }: SearchQuestion, test: TestCase): Place[] {
  const { parsed, profile } = file;
  const { constructorName, signatures } = parsed.syntax;
  const hasConstructors = (constructorName ?? signatures) !== undefined || parsed.language.platform === "jvm";
  const routed = route(test).find(({ path }) => path === profile.path)?.action;
  const mayBeMeant = (each: Definition, called: Definition) => {
    const name = nameWithoutSuffix(called);
    const isCalled = test.used.has(name) || test.reached.has(name) || name === routed;
    const isCallable = each.sort === "type" ? hasConstructors && isCalled : listHas("function declaration", each.sort);
    // A helper in the test file shadows the source's function of the same name.
    const isHidden = !isCalled && helpersIn(origin.parsed).has(name);
    if (!isCallable || isHidden || parsed.isInInlineTest(each.line)) return false;
    // If a file has one entry point, the test constructs its object only to call that.
    if (isConstructor(called) && entryPointOf(parsed) !== undefined && titleMatchScore(test, called, []) < 1) {
      return false;
    }
    if (file.isPartner === true || file.probability >= LIKELY_FILE_PROBABILITY) return true;
    return isCalled && (file.isInherited === true || name === routed || isUnambiguousCall(test, called, profile.base));
  };
  const possible = parsed.members().filter((each) => mayBeMeant(each, withCallName(each, parsed)));
  const nameOf = (each: Definition) => nameWithoutSuffix(withCallName(each, parsed));
  const byName = groupedBy(possible, nameOf);
  return unique(possible.map((each) => nameOf(each))).flatMap((name) => {
    const meant = bestOverloads(byName.get(name) ?? [], test, parsed.outline());
    const hasTwin = meant.some(({ owner }) => owner !== meant[0]?.owner);
    const ties = { source: file, test, hasTwin, isRouted: name === routed };
    return meant
      .slice(0, 1)
      .map((each) => ({ ...passageAt(each, file, [each.name]), ...ties, called: withCallName(each, parsed) }));
  });
}
