// What a search looks for: the words of the whole file and, with a line, those around the cursor.
import { functionIn, bareName, isTitled, type Definition } from "../../code/definitions";
import { modulePath } from "../../code/imports";
import { isKeyword, keywordsOf } from "../../code/keywords";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { testAt, testCaseOf, type TestCase } from "../../code/test-case";
import { bagOf, holdersOf, nameKey, queryFor, type Bag, type Counts, type Field } from "../../code/words";
import type { Profile } from "../../names/profile";
import type { Origin, Project } from "../../project/project";
import { memoize } from "../../util/cache";
import { pascal } from "../../util/cases";
import { asList, filterMap, sortedBy, unique } from "../../util/lists";
import { basename } from "../../util/paths";
import { captureAll, holdsWord, matches, WORD } from "../../util/text";

/**
 * The parts of a file from which words are taken.
 *
 * - `whole` is all of it, `name` is its name, and `titles` are the names of its definitions or tests.
 * - `block` is the function or test at the cursor, and `near` are the lines nearest the cursor.
 * - `heads` are the cursor's line and those that open the blocks around it.
 */
export type Part = "whole" | "name" | "titles" | "block" | "near" | "heads";

export type Wanted = "test" | "source";
type LineOrigin = Origin & { line?: number };

/** @noSelf */
export interface SearchQuestion {
  origin: ReadFile;
  wanted: Wanted;
  hasLine: boolean;
  /** The function at the cursor, and those of its file that call it, themselves or through one more. */
  subject?: Definition;
  callers: Definition[];
  /** The test at the cursor. */
  test?: TestCase;
  /** The strings near the cursor. */
  strings: string[];
  /** The names and phrases for which the whole project is searched. */
  names: string[];
  wordsOf: (part: Part, field: Field) => Counts;
}

const MOST = { neighbours: 6, callers: 12, strings: 6, textBytes: 20000 };
/** git searches about twice as quickly for five names as for ten. A file's own name is sought in two spellings. */
const MOST_NAMES = { test: 6, source: 8 };
const NEAR_LINES = 5;
/** Shorter names and strings turn up in any file. */
const SHORTEST = { name: 4, string: 6 };
const LONGEST_NAME = 60;

/** The words of the files of the origin's sort that stand nearest to it in its folder. What they share shows at their start. */
function neighboursOf({ path, folder, kind, extension }: Profile, project: Project): Bag[] {
  const beside = project.catalog().filesIn(folder);
  const alike = beside.filter((other) => other.endsWith(`.${extension}`));
  const position = alike.indexOf(path);
  const near = alike.slice(Math.max(position - 2 * MOST.neighbours, 0), position + 2 * MOST.neighbours);
  return sortedBy(near, (other) => Math.abs(near.indexOf(other) - near.indexOf(path)))
    .filter((other) => other !== path && project.profiler.identify(other).kind === kind)
    .slice(0, MOST.neighbours)
    .map((other) => project.read(other).parsed.opening().bag());
}

function callersOf(subject: Definition, parsed: ParsedText): Definition[] {
  const outline = parsed.outline();
  const calling = (called: Definition) => {
    const calls = outline.linesWith(bareName(called)).slice(0, MOST.callers * 4);
    const isCall = (line: number) => !parsed.isInInlineTest(line) && holdsWord(outline.text(line), bareName(called));
    const holders = filterMap(calls, (line) => (isCall(line) ? functionIn(outline.around(line)) : undefined));
    return holders.filter(({ name }) => name !== subject.name);
  };
  const direct = unique(calling(subject)).slice(0, MOST.callers);
  return unique(direct.concat(direct.flatMap((each) => calling(each)))).slice(0, MOST.callers);
}

/** The name by which a file is imported. */
export function ownName({ path }: Profile): string {
  return basename(modulePath(path));
}

/** The words of the name that a file is known by. For an `index` or the like, that is its folder's name. */
export function nameOf({ readings, base }: Profile): string {
  return (readings[0]?.words ?? [base]).join(" ");
}

type Texts = Partial<Record<Part, string>> & Pick<SearchQuestion, "strings">;

/** The texts around a line, and the strings in the nearest lines. `block` is the function or the test there. */
function aroundLine(line: number, block: Definition | undefined, parsed: ParsedText): Texts {
  const outline = parsed.outline();
  const first = block?.line ?? line - NEAR_LINES;
  const last = block === undefined ? line + NEAR_LINES : outline.lastLineOf(block);
  // On a block's first line, the lines that follow take the place of those before.
  const nearFirst = Math.max(line - NEAR_LINES, first, 1);
  const nearLast = Math.min(nearFirst + 2 * NEAR_LINES, last, outline.count);
  const textOf = (from: number, to: number) => string.sub(parsed.textOfLines(from, to), 1, MOST.textBytes);
  let heads = "";
  for (let at = line; at > 0 && heads.length < MOST.textBytes; at = outline.parentOf(at)) heads += textOf(at, at);
  // A string is cut where a value would be filled in.
  const pieces = captureAll(outline.text(nearFirst, nearLast), '"(%d+)"')
    .flatMap((number) => captureAll(parsed.masked().strings[Number(number) - 1] ?? "", "[^{}%%$#\\%c]+"))
    .filter((text) => text.length >= SHORTEST.string);
  const strings = unique(pieces).slice(0, MOST.strings);
  return { block: textOf(first, last), near: textOf(nearFirst, nearLast), heads, strings };
}

/** What is likeliest to single a file out: the origin's own names, and then long ones that its neighbours do not use. */
function namesToSeek(question: Omit<SearchQuestion, "names">, { near }: Texts, neighbours: Bag[]): string[] {
  const { origin, wanted, subject, callers, strings } = question;
  const { parsed, profile } = origin;
  const rarest = (names: string[]) =>
    sortedBy(unique(names), (name) => -name.length / (1 + holdersOf(nameKey(name), neighbours, "names")));
  const namesIn = (text: string) =>
    rarest(captureAll(text, `[%a_][${WORD}]+`).filter((name) => !isKeyword(name, parsed.syntax)));
  const phrase = strings.filter((text) => matches(text, "%w %w")).slice(0, 1);
  if (wanted === "source") {
    const used = namesIn(near ?? string.sub(parsed.code(), 1, MOST.textBytes));
    return [...phrase, ...used.filter((name) => !parsed.defined().has(name))];
  }
  const own = [ownName(profile), pascal(ownName(profile))];
  if (near !== undefined) {
    const enclosing = [...asList(subject), ...callers.slice(0, 1)].map((each) => bareName(each));
    return [...own, ...asList(subject?.owner), ...enclosing, ...phrase, ...namesIn(near)];
  }
  const open = parsed.members().filter((each) => !isTitled(each) && !parsed.isPrivate(each));
  const types = open.filter(({ sort }) => sort === "type").slice(0, 2);
  return [...own, ...types.map(({ name }) => name), ...rarest(open.map((each) => bareName(each)))];
}

/** Without `mayList`, no other file is looked at. */
export function questionOf(wanted: Wanted, { file, project, line }: LineOrigin, mayList: boolean): SearchQuestion {
  const origin = { profile: project.profileOf(file), parsed: project.parse(file) };
  const { parsed } = origin;
  const block = line !== undefined && wanted === "source" ? testAt(line, parsed) : undefined;
  const subject = line !== undefined && wanted === "test" ? functionIn(parsed.outline().aroundCursor(line)) : undefined;
  const texts: Texts = line === undefined ? { strings: [] } : aroundLine(line, block ?? subject, parsed);
  texts.name = nameOf(origin.profile);
  // What the files beside the origin all say only sets the scene, and counts for little.
  const neighbours = mayList ? neighboursOf(origin.profile, project) : [];
  // Keywords say nothing of a file, and what a test replaces with a double is not what it tests.
  const { defining, modifiers, others } = keywordsOf(parsed.syntax);
  const keywords = [defining, modifiers, others].flatMap((each) => Object.keys(each));
  const dull = bagOf(keywords.concat(wanted === "source" ? parsed.mocks() : []).join(" "));
  const titles = () => (wanted === "source" ? parsed.tests() : parsed.members()).map(({ name }) => name).join(" ");
  const bagFor = (part: Part) =>
    part === "whole" ? parsed.bag() : bagOf(part === "titles" ? titles() : (texts[part] ?? ""));
  const queries = (field: Field) => memoize(10, (part: Part) => queryFor(bagFor(part), field, neighbours, dull));
  const words = { stems: queries("stems"), names: queries("names") };
  const question = {
    origin,
    wanted,
    hasLine: line !== undefined,
    subject,
    callers: subject === undefined ? [] : callersOf(subject, parsed),
    test: block && testCaseOf(block, parsed),
    strings: texts.strings,
    wordsOf: (part: Part, field: Field) => words[field](part),
  };
  const isTelling = (name: string) => name.length >= SHORTEST.name && name.length < LONGEST_NAME;
  const names = unique(namesToSeek(question, texts, neighbours)).filter((name) => isTelling(name));
  return { ...question, names: names.slice(0, MOST_NAMES[wanted]) };
}
