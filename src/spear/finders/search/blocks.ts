// The places inside one file that a search weighs: its tests, or its functions.
import { bareName, type Definition } from "../../code/definitions";
import { argumentCount, entryOf, isCalledOn, isConstructor, isPlainlyMeant, namingOf } from "../../code/function-ties";
import type { Outline } from "../../code/outline";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { isHandler } from "../../code/requests";
import type { TestBlock } from "../../code/test-blocks";
import { functionNamedBy, helpersIn, saysExactly, testCaseOf, titlesOf, type TestCase } from "../../code/test-case";
import { nameKey } from "../../code/words";
import type { Project } from "../../project/project";
import { oncePer } from "../../util/cache";
import { squash } from "../../util/cases";
import { asList, preferring, sortedEntries } from "../../util/lists";
import { holdsWord } from "../../util/text";
import type { LikelyFile, Query } from "../finder";
import type { Place } from "./place-measures";
import { otherNamesakes } from "./namesake";
import { ownName, type SearchQuestion } from "./question";
import { actionsRouted } from "./routes";

/** Of one file's tests, so many are read line by line. The others are known by their titles and their words. */
const MOST_READ_CLOSELY = 60;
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
  const usesOne = (helper: Definition) => {
    if (helper.isTest === true) return false;
    const body = parsed.outline().text(helper.line + 1, parsed.outline().lastLineOf(helper));
    return names.some((name) => holdsWord(body, name));
  };
  const helpers = sortedEntries(helpersIn(parsed) as unknown as Record<string, Definition[]>);
  const more = helpers.filter(([name, all]) => !names.includes(name) && all.some((each) => usesOne(each)));
  if (more.length === 0 || depth === 0) return names;
  return withHelpers([...names, ...more.map(([name]) => name)], parsed, depth - 1);
}

/** A file's tests. A group that has the function's name speaks for the tests in it. */
function testsFor(
  called: Definition | undefined,
  { profile, parsed }: LikelyFile,
): (TestBlock & Pick<Place, "inner">)[] {
  const all = parsed.tests().filter(({ line }) => profile.kind === "test" || parsed.isInInlineTest(line));
  // Where nothing marks a test, every function of a file of tests may be one.
  if (all.length === 0) {
    return parsed
      .members()
      .filter(({ sort }) => sort === "function" && profile.kind === "test")
      .map((each) => ({ ...each, groups: [] }));
  }
  const isNamed = (group: Definition) =>
    called !== undefined &&
    !isConstructor(called) &&
    (functionNamedBy(group) === bareName(called) || (group.sort === "group" && group.name === called.name));
  const tests: ReturnType<typeof testsFor> = [];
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
  const definesTwin = (path: string) =>
    project
      .read(path)
      .parsed.members()
      .some(({ name, owner }) => name === called.name && owner === called.owner);
  const names = test.parsed.bag().names;
  return (
    !names.has(nameKey(ownName(ours.profile))) &&
    otherNamesakes(test.profile, ours.profile, project).some((path) => definesTwin(path))
  );
}

export function testPlaces(file: LikelyFile, { origin, subject, callers }: SearchQuestion, query: Query): Place[] {
  const { parsed } = file;
  const outline = parsed.outline();
  const called = subject && asCalled(subject, origin.parsed);
  if (called !== undefined && file.isPartner !== true && testsTwinOf(called, file, origin, query.project)) return [];
  const sought = [...asList(called), ...callers]
    .map((each) => bareName(each))
    .filter((name) => parsed.text.includes(name));
  const names = sought.length === 0 ? [] : withHelpers(sought, parsed);
  // A test can reach an action by a request without ever naming it.
  const mayRequest = called !== undefined && isHandler(origin.profile);
  let readClosely = 0;
  const twins =
    called === undefined
      ? []
      : origin.parsed
          .outline()
          .named(bareName(called))
          .filter(
            ({ sort, name, owner }) =>
              sort === "function" && !isConstructor(called) && (name !== called.name || owner !== called.owner),
          );
  // `save!` is not `save`, and `Place.convert` is not `Choice.convert`.
  const meansTwin = (test: TestCase) =>
    called !== undefined &&
    twins.length > 0 &&
    `${test.headings} ${test.body}`.includes(bareName(called)) &&
    !likeliest([called, ...twins], test, origin.parsed.outline()).includes(called);
  const places = testsFor(called, file).map((target) => {
    query.project.reader().task.breathe();
    const code = outline.text(target.line, outline.lastLineOf(target));
    const isWorthReading =
      (mayRequest || names.some((name) => code.includes(name))) && ++readClosely <= MOST_READ_CLOSELY;
    const test = isWorthReading ? testCaseOf(target, parsed) : titlesOf(target, parsed);
    const isRouted = mayRequest && actionsRouted(test, query.file, query).includes(called.name);
    const filename = query.project.absolute(file.profile.path);
    return { filename, target, file, source: origin, called, test, isRouted, inner: target.inner };
  });
  return places.filter(({ test }) => !meansTwin(test));
}

/** Of several functions of one name, those that the test likeliest means. Each filter is skipped if it leaves none. */
function likeliest(all: Definition[], test: TestCase, outline: Outline): Definition[] {
  if (all.length < 2) return all;
  const { body, headings, titles } = test;
  // A type's name may start at any word of a title.
  const titled = titles.flatMap((title) => title.map((_, start) => ` ${title.slice(start).join("")}`)).join("");
  const filters: ((each: Definition) => boolean)[] = [
    ({ sort }) => sort === "function",
    (each) => saysExactly(headings, each),
    (each) => saysExactly(body, each),
    (each) => isCalledOn(test, bareName(each), [squash(each.owner ?? "-")]),
    ({ owner = "-" }) => holdsWord(body, owner) || titled.includes(` ${squash(owner)}`),
    (each) => argumentCount(outline.bodyOf(each), bareName(each)) === argumentCount(body, bareName(each)),
  ];
  return filters.reduce((kept, filter) => preferring(kept, filter), all);
}

/** A file's functions, one for each name. Of a file that is not likely, only those that the test plainly calls. */
export function functionPlaces(file: LikelyFile, { origin }: SearchQuestion, test: TestCase, query: Query): Place[] {
  const { parsed } = file;
  const filename = query.project.absolute(file.profile.path);
  const { constructorName, signatures } = parsed.syntax;
  const hasConstructors = (constructorName ?? signatures) !== undefined || parsed.language.platform === "jvm";
  const routed = actionsRouted(test, filename, query);
  const mayBeMeant = (each: Definition, name: string) => {
    const isCalled = test.used.has(name) || test.reached.has(name) || routed.includes(name);
    if (
      each.sort === "type" ? !hasConstructors || !isCalled : each.sort !== "function" && each.sort !== "declaration"
    ) {
      return false;
    }
    // A helper of the test's own file hides the source's function of its name.
    if (parsed.isInInlineTest(each.line) || (!isCalled && helpersIn(origin.parsed).has(name))) return false;
    // Where a file is used through one function, a test makes its object only to reach that.
    const called = asCalled(each, parsed);
    if (isConstructor(called) && entryOf(parsed) !== false && namingOf(test, called, []) < 1) return false;
    if (file.isPartner === true || file.probability >= LIKELY) return true;
    return (
      isCalled &&
      (file.isInherited === true || routed.includes(name) || isPlainlyMeant(test, called, file.profile.base))
    );
  };
  const byName = new LuaMap<string, Definition[]>();
  const names: string[] = [];
  for (const each of parsed.members()) {
    const name = bareName(asCalled(each, parsed));
    if (!mayBeMeant(each, name)) continue;
    if (!byName.has(name)) names.push(name);
    byName.set(name, [...(byName.get(name) ?? []), each]);
  }
  return names.flatMap((name) => {
    const meant = likeliest(byName.get(name) ?? [], test, parsed.outline());
    const hasTwin = meant.some(({ owner }) => owner !== meant[0]?.owner);
    return meant.slice(0, 1).map((target) => ({
      filename,
      target,
      file,
      source: file,
      called: asCalled(target, parsed),
      test,
      hasTwin,
      isRouted: routed.includes(name),
    }));
  });
}
