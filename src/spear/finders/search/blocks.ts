// The places inside one file that a search weighs: its tests, or its functions.
import { bareName, type Definition } from "../../code/definitions";
import { argumentCount, entryOf, isCalledOn, isConstructor, isPlainlyMeant, namingOf } from "../../code/function-ties";
import type { Outline } from "../../code/outline";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { isHandler, REQUEST_VERBS } from "../../code/requests";
import type { TestBlock } from "../../code/test-blocks";
import { functionNamedBy, helpersIn, saysExactly, testCaseOf, titlesOf, type TestCase } from "../../code/test-case";
import { bagOf, nameKey } from "../../code/words";
import { listHas } from "../../languages/index";
import type { Project } from "../../project/project";
import { oncePer } from "../../util/cache";
import { squash, words } from "../../util/cases";
import { asList, filterMap, groupedBy, preferring, unique } from "../../util/lists";
import { holdsWord } from "../../util/text";
import type { LikelyFile, Query } from "../finder";
import type { Place } from "./place-measures";
import { otherNamesakes } from "./namesake";
import { ownName, type SearchQuestion } from "./question";
import type { Handler, Router } from "./routes";
import { skim } from "./skimming";
import type { Passage } from "./word-measures";

/** How many times a helper that calls a helper is followed. */
const DEEPEST_HELPER = 3;

/** A file that is at least this likely may hold the function that is sought, whether or not the test calls it. */
const LIKELY = 0.1;

const aliasesIn = oncePer((parsed: ParsedText) => {
  const aliases = new LuaMap<string, string>();
  for (const { name, aliasOf } of parsed.members()) if (aliasOf !== undefined) aliases.set(aliasOf, name);
  return aliases;
});

/** A constructor is called by the name of its type, and a function may be exported under another name. */
function asCalled(definition: Definition, parsed: ParsedText): Definition {
  if (definition.name === parsed.syntax.constructorName) {
    return { ...definition, name: definition.owner ?? definition.name };
  }
  const alias = aliasesIn(parsed).get(definition.name);
  return alias === undefined ? definition : { ...definition, name: alias };
}

/** These names, and those of the helpers of a test file that use one of them. */
function withHelpers(names: string[], parsed: ParsedText, depth = DEEPEST_HELPER): string[] {
  if (names.length === 0 || depth === 0) return names;
  const outline = parsed.outline();
  const usesOne = (helper: Definition) => {
    const body = helper.isTest === true ? "" : outline.text(helper.line + 1, outline.lastLineOf(helper));
    return names.some((name) => holdsWord(body, name));
  };
  const more: string[] = [];
  for (const [name, all] of helpersIn(parsed)) {
    if (!names.includes(name) && all.some((each) => usesOne(each))) more.push(name);
  }
  return more.length === 0 ? names : withHelpers(names.concat(more), parsed, depth - 1);
}

type Test = TestBlock & Pick<Place, "inner">;

/** A file's tests. A group that has the function's name speaks for the tests in it. */
function testsFor(called: Definition | undefined, { profile, parsed }: LikelyFile): Test[] {
  const all = parsed.tests().filter(({ line }) => profile.kind === "test" || parsed.isInInlineTest(line));
  // Where nothing marks a test, every function of a file of tests may be one.
  const functions = all.length === 0 && profile.kind === "test" ? parsed.members() : [];
  const tests = functions.filter(({ sort }) => sort === "function").map((each): Test => ({ ...each, groups: [] }));
  const isNamed = (group: Definition) =>
    called !== undefined &&
    !isConstructor(called) &&
    (functionNamedBy(group) === bareName(called) || (group.sort === "group" && group.name === called.name));
  for (const test of all) {
    const at = test.groups.findIndex((group) => isNamed(group));
    const group = test.groups[at];
    if (group === undefined) tests.push(test);
    else if (tests[tests.length - 1]?.line === group.line) tests[tests.length - 1]?.inner?.push(test);
    else tests.push({ ...group, groups: test.groups.slice(at + 1), inner: [test] });
  }
  return tests;
}

/** True if the file is the test of another source, which has a function of the same name, and it never names ours. */
function testsTwinOf(called: Definition, test: ReadFile, ours: ReadFile, project: Project): boolean {
  if (test.parsed.bag().names.has(nameKey(ownName(ours.profile)))) return false;
  const namesakes = otherNamesakes(test.profile, ours.profile, project).map((path) => project.read(path).parsed);
  return namesakes.some((parsed) =>
    parsed
      .outline()
      .named(bareName(called))
      .some(({ owner }) => owner === called.owner),
  );
}

/** A test or a function of a file, with its words. */
function passageAt(target: Definition, file: LikelyFile, titles: string[]): Passage & Pick<Place, "target" | "file"> {
  const { parsed } = file;
  // A type stands only for its constructor, so the text of its methods is not its own.
  const last = target.sort === "type" ? target.line : parsed.outline().lastLineOf(target);
  const text = parsed.textOfLines(target.line, last);
  return { target, file, text, bag: bagOf(text), title: bagOf(titles.join("\n")) };
}

/** `save!` is not `save`, and `Place.convert` is not `Choice.convert`. True if a test calls such a twin, and not the function. */
function meansTwin(test: TestCase, called: Definition, outline: Outline): boolean {
  const name = bareName(called);
  const isTwin = (each: Definition) =>
    each.sort === "function" && (each.name !== called.name || each.owner !== called.owner);
  const twins = isConstructor(called) ? [] : outline.named(name).filter((each) => isTwin(each));
  const mayMean = twins.length > 0 && [test.body, ...test.titles].some((text) => text.includes(name));
  return mayMean && !likeliest([called, ...twins], test, outline).includes(called);
}

export function testPlaces(file: LikelyFile, question: SearchQuestion, { project }: Query, route: Router): Place[] {
  const { origin, subject, callers } = question;
  const { parsed } = file;
  const called = subject && asCalled(subject, origin.parsed);
  if (called !== undefined && file.isPartner !== true && testsTwinOf(called, file, origin, project)) return [];
  const ownNames = [...asList(called), ...callers].map((each) => bareName(each));
  // A test can reach an action by a request without ever naming it.
  const verbs = called !== undefined && isHandler(origin.profile) ? REQUEST_VERBS : [];
  const held = ownNames.concat(verbs).filter((name) => parsed.text.includes(name));
  const sought = withHelpers(held, parsed);
  const isRouteHere = ({ path, action }: Handler) => path === origin.profile.path && action === called?.name;
  return filterMap(skim(testsFor(called, file), sought, file, question), (target) => {
    project.reader().task.breathe();
    const titled = titlesOf(target, parsed);
    const passage = passageAt(target, file, titled.titles);
    const isWorthReading = sought.some((name) => passage.text.includes(name));
    const test = isWorthReading ? testCaseOf(target, parsed, sought) : titled;
    if (called !== undefined && meansTwin(test, called, origin.parsed.outline())) return undefined;
    const isRouted = verbs.length > 0 && route(test).some((handler) => isRouteHere(handler));
    return { ...passage, source: origin, called, test, isRouted, inner: target.inner };
  });
}

/** Of several functions of one name, those that the test likeliest means. Each filter is skipped if it leaves none. */
function likeliest(all: Definition[], test: TestCase, outline: Outline): Definition[] {
  if (all.length < 2) return all;
  const { body } = test;
  const headings = test.titles.join("\n");
  // A type's name may start at any word of a title.
  const endings = words(headings).map((_, start, all) => all.slice(start).join(""));
  const filters: ((each: Definition) => boolean)[] = [
    ({ sort }) => sort === "function",
    (each) => saysExactly(headings, each),
    (each) => saysExactly(body, each),
    (each) => isCalledOn(test, bareName(each), [squash(each.owner ?? "-")]),
    ({ owner = "-" }) => holdsWord(body, owner) || endings.some((ending) => ending.startsWith(squash(owner))),
    (each) => argumentCount(outline.bodyOf(each), bareName(each)) === argumentCount(body, bareName(each)),
  ];
  return filters.reduce((kept, filter) => preferring(kept, filter), all);
}

/** A file's functions, one for each name. Of a file that is not likely, only those that the test plainly calls. */
export function functionPlaces(file: LikelyFile, { origin }: SearchQuestion, test: TestCase, route: Router): Place[] {
  const { parsed, profile } = file;
  const { constructorName, signatures } = parsed.syntax;
  const hasConstructors = (constructorName ?? signatures) !== undefined || parsed.language.platform === "jvm";
  const routed = route(test).find(({ path }) => path === profile.path)?.action;
  const mayBeMeant = (each: Definition, called: Definition) => {
    const name = bareName(called);
    const isCalled = test.used.has(name) || test.reached.has(name) || name === routed;
    const isCallable = each.sort === "type" ? hasConstructors && isCalled : listHas("function declaration", each.sort);
    // A helper of the test's own file hides the source's function of its name.
    const isHidden = !isCalled && helpersIn(origin.parsed).has(name);
    if (!isCallable || isHidden || parsed.isInInlineTest(each.line)) return false;
    // Where a file is used through one function, a test makes its object only to reach that.
    if (isConstructor(called) && entryOf(parsed) !== undefined && namingOf(test, called, []) < 1) return false;
    if (file.isPartner === true || file.probability >= LIKELY) return true;
    return isCalled && (file.isInherited === true || name === routed || isPlainlyMeant(test, called, profile.base));
  };
  const possible = parsed.members().filter((each) => mayBeMeant(each, asCalled(each, parsed)));
  const nameOf = (each: Definition) => bareName(asCalled(each, parsed));
  const byName = groupedBy(possible, nameOf);
  return unique(possible.map((each) => nameOf(each))).flatMap((name) => {
    const meant = likeliest(byName.get(name) ?? [], test, parsed.outline());
    const hasTwin = meant.some(({ owner }) => owner !== meant[0]?.owner);
    const ties = { source: file, test, hasTwin, isRouted: name === routed };
    return meant
      .slice(0, 1)
      .map((each) => ({ ...passageAt(each, file, [each.name]), ...ties, called: asCalled(each, parsed) }));
  });
}
