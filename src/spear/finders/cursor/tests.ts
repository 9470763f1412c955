// From a function to its tests.
import { bareName, type Definition } from "../../code/definitions";
import { entryOf, isConstructor } from "../../code/function-signs";
import { modulePath } from "../../code/imports";
import { Outline } from "../../code/outline";
import type { ParsedText } from "../../code/parsed-text";
import { isHandler } from "../../code/requests";
import { saysExactly, testCaseOf } from "../../code/test-case";
import { byNearness } from "../../names/distance";
import { namesakeOf } from "../../names/relatives";
import { filesHolding } from "../../project/searching";
import { codeAround } from "../../project/source-test-index";
import { type Candidate, total } from "../../ranking/candidate";
import { weigh } from "../../ranking/decide";
import { judgeTest } from "../../ranking/functions";
import { pascal, snake, squash, words } from "../../util/cases";
import { filterMap, sortedBy, unique } from "../../util/lists";
import { basename, dirname } from "../../util/paths";
import { captureAll, find, wordList } from "../../util/text";
import type { Progress, Query } from "../finder";
import { filesFound, maySearch, placeAt } from "./place";
import { type FunctionTarget, SECOND_BEST, targetsIn } from "./targets";

const MOST = { files: 150, listed: 300 };

/** How many times a helper that calls a helper is followed. */
const DEEPEST_HELPER = 3;

/** The lines of a file that may speak of a name: in its code, in another case, or in a string. */
function linesSpeakingOf(name: string, parsed: ParsedText): number[] {
  const outline = parsed.outline();
  const lowered = parsed.code().toLowerCase();
  const lines = unique([name.toLowerCase(), squash(name), snake(name)]).flatMap((each) =>
    outline.linesWith(each, lowered),
  );
  let from = 1;
  parsed.masked().strings.forEach((text, index) => {
    const [at] = find(text.includes(name) ? parsed.code() : "", `"${index + 1}"`, from, true);
    if (at === undefined) return;
    lines.push(outline.lineAt(at));
    from = at;
  });
  return lines;
}

/** Those lines, and the lines that call the helpers in which they lie. */
function withCallersOfHelpers(lines: number[], outline: Outline, depth = DEEPEST_HELPER): number[] {
  const helperAt = (line: number) => outline.around(line).find(({ sort }) => sort === "function")?.name;
  const helpers = depth === 0 ? [] : unique(filterMap(lines.slice(0, MOST.listed), helperAt));
  const callers = helpers.flatMap((name) => outline.linesWith(name).filter((line) => helperAt(line) !== name));
  return callers.length === 0 ? lines : lines.concat(withCallersOfHelpers(unique(callers), outline, depth - 1));
}

/** The tests of one file that reach a function or are named after it. A group of its name speaks for those in it. */
function testsIn(filename: string, confidence: number, subject: Definition, query: Query): Candidate[] {
  const { file, project } = query;
  const [parsed, source, name] = [project.parse(filename), project.parse(file), bareName(subject)];
  const [outline, entry, seen] = [parsed.outline(), entryOf(source), new LuaSet<Definition>()];
  // `save` and `save!` are twins. A value may be another name for the function.
  const twins = source
    .outline()
    .named(name)
    .filter((each) => each.name !== subject.name);
  const aliases = filterMap(source.outline().linesWith(name), (line) => {
    const each = source.outline().definitionOn(line);
    return each?.aliasOf === name ? each.name : undefined;
  });
  const isNamedGroup = ({ sort, name: title }: Definition) =>
    sort === "group" &&
    captureAll(title, "[%w_]+").includes(name) &&
    wordList(title).length === 1 &&
    !isConstructor(subject);
  // A test can reach an action by a request, or a file's one entry by any means, without ever naming it.
  const mayBeUnnamed =
    confidence > 0 && (isHandler(project.profileOf(file)) || (entry !== false && entry.name === subject.name));
  const lines = mayBeUnnamed
    ? parsed.definitions().map(({ line }) => line)
    : withCallersOfHelpers(
        [name, ...aliases].flatMap((each) => linesSpeakingOf(each, parsed)),
        outline,
      );

  let weighed = 0;
  return filterMap(
    sortedBy(unique(lines), (line) => line),
    (line) => {
      const around = outline.around(line);
      const test = around.filter((each) => isNamedGroup(each)).pop() ?? around.find(({ isTest }) => isTest === true);
      if (test === undefined || seen.has(test) || ++weighed > MOST.listed) return undefined;
      seen.add(test);
      project.reader().task.breathe();
      const given = testCaseOf(around.slice(around.indexOf(test)), parsed);
      if (given === undefined) return undefined;
      const says = (each: Definition) => saysExactly(`${given.headings}\n${given.body}`, each);
      if (twins.some((each) => says(each)) && !says(subject)) return undefined;
      // Runs the lookup in reverse, to see whether this test fits another function better.
      const targets = sortedBy(targetsIn(file, given, confidence, query), ({ support }) => -support);
      const isOurs = ({ definition }: FunctionTarget) =>
        bareName(definition) === name ||
        (isConstructor(subject) && definition.owner === name && definition.name === source.syntax.constructorName);
      const [ours, best] = [targets.find((each) => isOurs(each)), test.sort === "group" ? undefined : targets[0]];
      const verdict =
        ours && judgeTest(ours, best && { name: best.definition.name, support: best.support }, confidence > 0);
      return ours && verdict && placeAt(filename, test, "test", ours.evidence.concat(verdict));
    },
  );
}

/** The other tests that hold the name, and that of the function's type or file, nearest first. */
function filesCalling(subject: Definition, { file, project }: Query): string[] {
  const profile = project.profileOf(file);
  const holding = filesHolding(
    [bareName(subject)],
    codeAround(profile, project.catalog()).tests(project.index()),
    project,
  );
  const home = subject.owner ?? basename(modulePath(file));
  // A name of several words is hardly another function's too.
  const isRare = words(subject.name).length > 2;
  const meaning = isRare ? holding : filesHolding(unique([home, pascal(home), snake(home)]), holding, project);
  const beside = holding.filter((path) => dirname(path) === profile.folder);
  return byNearness(unique(meaning.concat(beside)), profile.folder).slice(0, MOST.files);
}

/** Whether a test file is for another source that has a function of this name too. */
function testsNamesake(path: string, { name }: Definition, { file, project }: Query): boolean {
  const source = namesakeOf(project.profiler.of(path), project.index())?.filename;
  if (source === undefined || project.absolute(source) === file) return false;
  const theirs = project.parse(project.absolute(source)).outline().named(name);
  return theirs.some(({ sort }) => sort === "function");
}

export function findFunctionTests(definition: Definition, query: Query, progress: Progress): Candidate[] {
  const { file, project, purpose } = query;
  const parsed = project.parse(file);
  // A constructor is called by the name of its type.
  const isMaker = definition.name === parsed.syntax.constructorName;
  const subject = isMaker ? { ...definition, name: definition.owner ?? definition.name } : definition;
  const tests = filesFound(progress, "test");
  let found = tests.flatMap((each) =>
    testsIn(each.filename, each.lostAt === tests[0]?.lostAt ? 1 : SECOND_BEST, subject, query),
  );
  if (parsed.inlineTests().length > 0) found = found.concat(testsIn(file, 1, subject, query));
  const isAnswered = purpose === "jump" && found.some((each) => weigh(each).isSure);
  for (const path of isAnswered || !maySearch(query) ? [] : filesCalling(subject, query)) {
    const filename = project.absolute(path);
    const isNew = project.isOffered(path) && !tests.some((each) => each.filename === filename);
    if (isNew && !testsNamesake(path, subject, query)) {
      found = found.concat(testsIn(filename, 0, subject, query));
    }
  }
  return sortedBy(found, ({ evidence }) => -(total(evidence, "support") ?? 0)).slice(0, MOST.listed);
}
