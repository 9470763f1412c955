// From a function to its tests.
import { bareName, type Definition } from "../../code/definitions";
import { functionSigns, isConstructor } from "../../code/function-signs";
import { modulePath } from "../../code/imports";
import type { ParsedText } from "../../code/parsed-text";
import { isHandler, verbsFor } from "../../code/requests";
import { saysExactly, testCaseOf } from "../../code/test-case";
import { byNearness } from "../../names/distance";
import { namesakeOf } from "../../names/relatives";
import { filesHolding } from "../../project/searching";
import { codeAround } from "../../project/source-test-index";
import { evidenceOf, total, type Candidate } from "../../ranking/candidate";
import { weigh } from "../../ranking/decide";
import { MARGIN } from "../../ranking/signs";
import { pascal, snake, squash, words } from "../../util/cases";
import { filterMap, sortedBy, unique } from "../../util/lists";
import { basename, dirname } from "../../util/paths";
import { captureAll, wordList } from "../../util/text";
import type { Progress, Query } from "../finder";
import { filesFound, maySearch, placeAt } from "./place";
import { SECOND_BEST, targetsIn } from "./targets";

const MOST = { files: 150, listed: 300 };

/** The lines of a file that may speak of a name: in its code, in another case, or in a string. */
function linesSpeakingOf(name: string, parsed: ParsedText, isAction: boolean): number[] {
  const outline = parsed.outline();
  const lowered = parsed.code().toLowerCase();
  const spellings = unique([name.toLowerCase(), squash(name), snake(name)]);
  const otherwise: number[] = [];
  parsed.masked().strings.forEach((text, index) => {
    if (text.includes(name)) otherwise.push(...outline.linesWith(`"${index + 1}"`));
  });
  // A request names its action by its method and its path.
  if (isAction) for (const verb of verbsFor(name)) otherwise.push(...outline.linesWith(verb));
  const lines = unique(spellings.flatMap((each) => outline.linesWith(each, lowered)).concat(otherwise));
  return sortedBy(lines, (line) => line);
}

/** The tests of one file that use a function or are named after it. A group of its name speaks for those in it. */
function testsIn(filename: string, standing: number, subject: Definition, { file, project }: Query): Candidate[] {
  const [parsed, source, name] = [project.parse(filename), project.parse(file), bareName(subject)];
  const [outline, seen] = [parsed.outline(), new LuaSet<Definition>()];
  // `save` and `save!`
  const twins = source
    .outline()
    .named(name)
    .filter((each) => each.name !== subject.name);
  const isNamedGroup = ({ sort, name: title }: Definition) =>
    sort === "group" &&
    captureAll(title, "[%w_]+").includes(name) &&
    wordList(title).length === 1 &&
    !isConstructor(subject);
  return filterMap(linesSpeakingOf(name, parsed, isHandler(project.profileOf(file))), (line) => {
    const around = outline.around(line);
    const test = around.filter((each) => isNamedGroup(each)).pop() ?? around.find(({ isTest }) => isTest === true);
    if (test === undefined || seen.has(test)) return undefined;
    seen.add(test);
    const given = testCaseOf(around.slice(around.indexOf(test)), parsed);
    if (given === undefined) return undefined;
    if (twins.some((each) => saysExactly(given, each)) && !saysExactly(given, subject)) return undefined;
    // What the key would do from the test.
    const [best] = sortedBy(targetsIn(file, source, given, 0), ({ support }) => -support);
    const evidence = functionSigns(given, subject, file);
    const [support, naming] = [total(evidence, "support") ?? 0, evidenceOf({ evidence }, "namedAfter")?.amount ?? 0];
    if (!given.used.has(name) && (naming < 0.65 || standing === 0)) return undefined;
    if (best !== undefined && best.support >= support + MARGIN.support && test.sort !== "group") {
      evidence.push({ sign: "testsOther", detail: best.definition.name });
    } else if (standing === 0 && naming < 0.45) evidence.push({ sign: "faint" });
    if (standing > 0) evidence.push({ sign: "inSubject", amount: standing });
    return placeAt(filename, test, "test", evidence);
  });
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
