// What a search looks for: the words of the whole file and, with a line, those around the cursor.
import { nameWithoutSuffix, enclosingFunction, isTitled, type Definition } from "../../code/definitions";
import { modulePath } from "../../code/imports";
import { isKeyword, keywordsOf } from "../../code/keywords";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { testAt, testCaseOf, type TestCase } from "../../code/test-case";
import {
  bagOf,
  documentFrequency,
  nameKey,
  weighQuery,
  type BagOfWords,
  type WordCounts,
  type Field,
} from "../../code/words";
import type { Profile } from "../../names/profile";
import type { Origin, Project } from "../../project/project";
import { memoize } from "../../util/cache";
import { pascal } from "../../util/cases";
import { asList, filterMap, sortedBy, unique } from "../../util/lists";
import { basename } from "../../util/paths";
import { captureAll, containsWord, matches, WORD } from "../../util/text";
import { routerFor, type Router } from "./routes";

/**
 * The parts of a file from which words are taken.
 *
 * - `whole` is all of it, `name` is its name, and `titles` are the names of its definitions or tests.
 * - `block` is the function or test at the cursor, and `near` are the lines nearest the cursor.
 * - `heads` are the cursor's line and those that open the blocks around it.
 */
export type TextPart = "whole" | "name" | "titles" | "block" | "near" | "heads";

export type SearchDirection = "test" | "source";
type LineOrigin = Origin & { line?: number };

/** @noSelf */
export interface SearchQuestion {
  origin: ReadFile;
  wanted: SearchDirection;
  hasLine: boolean;
  /** The function at the cursor, and its callers in the same file, up to two calls away. */
  subject?: Definition;
  callers: Definition[];
  /** The test at the cursor. */
  test?: TestCase;
  /** The strings near the cursor. */
  strings: string[];
  /** The names and phrases for which the whole project is searched. */
  names: string[];
  textOf: (part: TextPart) => string;
  wordsOf: (part: TextPart, field: Field) => WordCounts;
  route: Router;
}

const QUESTION_LIMITS = { neighbours: 6, callers: 12, strings: 6, textBytes: 20000 };
/** git greps five names about twice as fast as ten. A file's own name takes two slots, for two spellings. */
const MAX_NAMES = { test: 6, source: 8 };
const CONTEXT_LINES = 5;
/** Shorter names and strings turn up in any file. */
const MIN_LENGTHS = { name: 4, string: 6 };
const MAX_NAME_LENGTH = 60;

/** The word counts of the first lines of similar files in the same folder. They show which words are boilerplate. */
function neighbourWords({ path, folder, kind, extension }: Profile, project: Project): BagOfWords[] {
  const beside = project.catalog().filesIn(folder);
  const alike = beside.filter((other) => other.endsWith(`.${extension}`));
  const position = alike.indexOf(path);
  const near = alike.slice(
    Math.max(position - 2 * QUESTION_LIMITS.neighbours, 0),
    position + 2 * QUESTION_LIMITS.neighbours,
  );
  return sortedBy(near, (other) => Math.abs(near.indexOf(other) - near.indexOf(path)))
    .filter((other) => other !== path && project.profiler.identify(other).kind === kind)
    .slice(0, QUESTION_LIMITS.neighbours)
    .map((other) => project.read(other).parsed.opening().bag());
}

function callersOf(subject: Definition, parsed: ParsedText): Definition[] {
  const outline = parsed.outline();
  const calling = (called: Definition) => {
    const calls = outline.linesWith(nameWithoutSuffix(called)).slice(0, QUESTION_LIMITS.callers * 4);
    const isCall = (line: number) =>
      !parsed.isInInlineTest(line) && containsWord(outline.text(line), nameWithoutSuffix(called));
    const holders = filterMap(calls, (line) => (isCall(line) ? enclosingFunction(outline.around(line)) : undefined));
    return holders.filter(({ name }) => name !== subject.name);
  };
  const direct = unique(calling(subject)).slice(0, QUESTION_LIMITS.callers);
  return unique(direct.concat(direct.flatMap((each) => calling(each)))).slice(0, QUESTION_LIMITS.callers);
}

/** The name by which a file is imported. */
export function importName({ path }: Profile): string {
  return basename(modulePath(path));
}

/** The words of the name that a file is known by. For an `index` or the like, that is its folder's name. */
export function nameOf({ readings, base }: Profile): string {
  return (readings[0]?.words ?? [base]).join(" ");
}

type QuestionTexts = Partial<Record<TextPart, string>> & Pick<SearchQuestion, "strings">;

/** The texts around a line, and the strings in the nearest lines. `block` is the function or the test there. */
function textsAroundLine(line: number, block: Definition | undefined, parsed: ParsedText): QuestionTexts {
  const outline = parsed.outline();
  const first = block?.line ?? line - CONTEXT_LINES;
  const last = block === undefined ? line + CONTEXT_LINES : outline.lastLineOf(block);
  // Near the start of a block, take more of the following lines instead of the preceding ones.
  const nearFirst = Math.max(line - CONTEXT_LINES, first, 1);
  const nearLast = Math.min(nearFirst + 2 * CONTEXT_LINES, last, outline.count);
  const textOf = (from: number, to: number) => string.sub(parsed.textOfLines(from, to), 1, QUESTION_LIMITS.textBytes);
  let heads = "";
  for (let at = line; at > 0 && heads.length < QUESTION_LIMITS.textBytes; at = outline.parentOf(at)) {
    heads += textOf(at, at);
  }
  // Split strings at interpolations and format specifiers.
  const pieces = captureAll(outline.text(nearFirst, nearLast), '"(%d+)"')
    .flatMap((number) => captureAll(parsed.masked().strings[Number(number) - 1] ?? "", "[^{}%%$#\\%c]+"))
    .filter((text) => text.length >= MIN_LENGTHS.string);
  const strings = unique(pieces).slice(0, QUESTION_LIMITS.strings);
  return { block: textOf(first, last), near: textOf(nearFirst, nearLast), heads, strings };
}

/** The names most likely to identify a file: the current file's own, then long ones that its neighbours do not use. */
function namesToSearchFor(
  question: Omit<SearchQuestion, "names">,
  { near }: QuestionTexts,
  neighbours: BagOfWords[],
): string[] {
  const { origin, wanted, subject, callers, strings } = question;
  const { parsed, profile } = origin;
  const rarest = (names: string[]) =>
    sortedBy(unique(names), (name) => -name.length / (1 + documentFrequency(nameKey(name), neighbours, "names")));
  const namesIn = (text: string) =>
    rarest(captureAll(text, `[%a_][${WORD}]+`).filter((name) => !isKeyword(name, parsed.syntax)));
  const phrase = strings.filter((text) => matches(text, "%w %w")).slice(0, 1);
  if (wanted === "source") {
    const used = namesIn(near ?? string.sub(parsed.code(), 1, QUESTION_LIMITS.textBytes));
    return [...phrase, ...used.filter((name) => !parsed.defined().has(name))];
  }
  const own = [importName(profile), pascal(importName(profile))];
  if (near !== undefined) {
    const enclosing = [...asList(subject), ...callers.slice(0, 1)].map((each) => nameWithoutSuffix(each));
    return [...own, ...asList(subject?.owner), ...enclosing, ...phrase, ...namesIn(near)];
  }
  const open = parsed.members().filter((each) => !isTitled(each) && !parsed.isPrivate(each));
  const types = open.filter(({ sort }) => sort === "type").slice(0, 2);
  return [...own, ...types.map(({ name }) => name), ...rarest(open.map((each) => nameWithoutSuffix(each)))];
}

/** Unless `mayList` is true, no other file is read. */
export function questionOf(
  wanted: SearchDirection,
  { file, project, line }: LineOrigin,
  mayList: boolean,
): SearchQuestion {
  const origin = { profile: project.profileOf(file), parsed: project.parse(file) };
  const { parsed } = origin;
  const block = line !== undefined && wanted === "source" ? testAt(line, parsed) : undefined;
  const subject =
    line !== undefined && wanted === "test" ? enclosingFunction(parsed.outline().aroundCursor(line)) : undefined;
  const texts: QuestionTexts = line === undefined ? { strings: [] } : textsAroundLine(line, block ?? subject, parsed);
  texts.name = nameOf(origin.profile);
  // Words that the neighbouring files also use count for little.
  const neighbours = mayList ? neighbourWords(origin.profile, project) : [];
  // Ignore keywords, and whatever the test mocks.
  const { defining, modifiers, others } = keywordsOf(parsed.syntax);
  const keywords = [defining, modifiers, others].flatMap((each) => Object.keys(each));
  const dull = bagOf(keywords.concat(wanted === "source" ? parsed.mocks() : []).join(" "));
  const titles = () => (wanted === "source" ? parsed.tests() : parsed.members()).map(({ name }) => name).join(" ");
  const textOf = (part: TextPart) =>
    part === "whole"
      ? string.sub(parsed.code(), 1, QUESTION_LIMITS.textBytes)
      : part === "titles"
        ? titles()
        : (texts[part] ?? "");
  const bagFor = (part: TextPart) => (part === "whole" ? parsed.bag() : bagOf(textOf(part)));
  const queries = (field: Field) => memoize(10, (part: TextPart) => weighQuery(bagFor(part), field, neighbours, dull));
  const words = { stems: queries("stems"), names: queries("names") };
  const question = {
    origin,
    wanted,
    hasLine: line !== undefined,
    subject,
    callers: subject === undefined ? [] : callersOf(subject, parsed),
    test: block && testCaseOf(block, parsed),
    strings: texts.strings,
    textOf,
    wordsOf: (part: TextPart, field: Field) => words[field](part),
    route: routerFor({ file, project }),
  };
  const isTelling = (name: string) => name.length >= MIN_LENGTHS.name && name.length < MAX_NAME_LENGTH;
  const names = unique(namesToSearchFor(question, texts, neighbours)).filter((name) => isTelling(name));
  return { ...question, names: names.slice(0, MAX_NAMES[wanted]) };
}

/** The words of a file or a block. */
export interface Passage {
  text: string;
  bag: BagOfWords;
  /** The words of its name or its titles. */
  title: BagOfWords;
}

export interface Passages<FileCandidate = Passage> {
  question: SearchQuestion;
  candidates: FileCandidate[];
}
