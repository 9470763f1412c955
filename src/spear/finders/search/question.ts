// What a search looks for: the words of the whole file and, with a line, those around the cursor.
import { functionIn, bareName, isTitled, type Definition } from "../../code/definitions";
import { modulePath } from "../../code/imports";
import { keywordsOf } from "../../code/keywords";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { testAt, testCaseOf, type TestCase } from "../../code/test-case";
import { bagOf, holdersOf, nameKey, queryFor, type Bag, type Counts, type Field } from "../../code/words";
import type { Profile } from "../../names/profile";
import type { Origin, Project } from "../../project/project";
import { memoize } from "../../util/cache";
import { pascal } from "../../util/cases";
import { asList, filterMap, sortedBy, unique } from "../../util/lists";
import { basename } from "../../util/paths";
import { captureAll, WORD } from "../../util/text";

/**
 * The parts of a file from which words are taken.
 *
 * - `whole` is all of it, and `titles` are the names of its definitions or tests.
 * - `block` is the function or test at the cursor, and `near` are the lines nearest the cursor.
 * - `heads` are the cursor's line and those that open the blocks around it.
 */
export type Part = "whole" | "titles" | "block" | "near" | "heads";

/** @noSelf */
export interface SearchQuestion {
  origin: ReadFile;
  wanted: "test" | "source";
  hasLine: boolean;
  /** The function at the cursor, and those of its file that call it, themselves or through one more. */
  subject?: Definition;
  callers: Definition[];
  /** The test at the cursor. */
  test?: TestCase;
  /** The strings near the cursor. */
  strings: string[];
  /** The names for which the whole project is searched. The first is the file's own. */
  names: string[];
  /** The files beside the origin. What they all say only sets the scene, and counts for little. */
  neighbours: Bag[];
  wordsOf: (part: Part, field: Field) => Counts;
}

const MOST = { names: 8, neighbours: 6, neighbourBytes: 100000, callers: 12, strings: 6, textBytes: 20000 };
const NEAR_LINES = 5;
/** Shorter names and strings turn up in any file. */
const SHORTEST_NAME = 4;
const SHORTEST_STRING = 6;

function neighboursOf({ path, folder, kind, extension }: Profile, project: Project): Bag[] {
  const alike = project
    .catalog()
    .filesIn(folder)
    .filter((each) => each.endsWith(`.${extension}`));
  const position = alike.indexOf(path);
  const bags: Bag[] = [];
  let bytes = 0;
  for (const each of sortedBy(
    alike.map((_, index) => index),
    (index) => Math.abs(index - position),
  )) {
    if (bags.length >= MOST.neighbours || bytes > MOST.neighbourBytes) break;
    const other = alike[each] ?? path;
    if (other === path || project.profiler.identify(other).kind !== kind) continue;
    const { parsed } = project.read(other);
    bags.push(parsed.bag());
    bytes += parsed.text.length;
  }
  return bags;
}

function callersOf(subject: Definition, parsed: ParsedText): Definition[] {
  const outline = parsed.outline();
  const calling = (called: Definition) => {
    const calls = outline.linesWith(bareName(called)).slice(0, MOST.callers * 4);
    const exact = calls.filter(
      (line) => !parsed.isInInlineTest(line) && bagOf(outline.text(line)).names.has(nameKey(called.name)),
    );
    return filterMap(exact, (line) => functionIn(outline.around(line))).filter(({ name }) => name !== subject.name);
  };
  const direct = unique(calling(subject)).slice(0, MOST.callers);
  return unique(direct.concat(direct.flatMap((each) => calling(each)))).slice(0, MOST.callers);
}

/** The lines that open the blocks around a line. */
function headsOf(line: number, parsed: ParsedText): string {
  const heads: string[] = [];
  for (let at = line; at > 0; at = parsed.outline().parentOf(at)) heads.push(parsed.textOfLines(at, at));
  return heads.join("");
}

/** The name by which a file is imported. */
export function ownName({ path }: Profile): string {
  return basename(modulePath(path));
}

/** The names in a text that are likeliest to single a file out: long ones that the origin's neighbours do not use. */
function rarestNames(names: string[], neighbours: Bag[]): string[] {
  const long = unique(names).filter((name) => name.length >= SHORTEST_NAME && name.length < 60);
  return sortedBy(long, (name) => -name.length / (1 + holdersOf(nameKey(name), neighbours, "names")));
}

function namesToSeek(question: Omit<SearchQuestion, "names">, texts: Record<Part, string>): string[] {
  const { origin, wanted, hasLine, subject, callers, neighbours } = question;
  const { parsed, profile } = origin;
  const inText = (text: string) => rarestNames(captureAll(text, `[%a_][${WORD}]+`), neighbours);
  if (wanted === "source") {
    const used = inText(hasLine ? texts.near : string.sub(parsed.code(), 1, MOST.textBytes));
    return used.filter((name) => !parsed.defined().has(name));
  }
  const own = [ownName(profile), pascal(ownName(profile))];
  if (hasLine) {
    const enclosing = [...asList(subject), ...callers.slice(0, 2)].map((each) => bareName(each));
    return [...own, ...asList(subject?.owner), ...enclosing, ...inText(texts.near)];
  }
  const open = parsed.members().filter((each) => !isTitled(each) && !parsed.isPrivate(each));
  const types = open.filter(({ sort }) => sort === "type").slice(0, 2);
  return [
    ...own,
    ...types.map(({ name }) => name),
    ...rarestNames(
      open.map((each) => bareName(each)),
      neighbours,
    ),
  ];
}

export function questionOf(
  wanted: SearchQuestion["wanted"],
  { file, project, line }: Origin & { line?: number },
  mayList: boolean,
): SearchQuestion {
  const origin = { profile: project.profileOf(file), parsed: project.parse(file) };
  const { parsed } = origin;
  const texts: Record<Part, string> = { whole: parsed.text, titles: "", block: "", near: "", heads: "" };
  const question: SearchQuestion = {
    origin,
    wanted,
    hasLine: line !== undefined,
    callers: [],
    strings: [],
    names: [],
    neighbours: mayList ? neighboursOf(origin.profile, project) : [],
    wordsOf: (part, field) => wordsOf(part)[field],
  };
  const { defining, modifiers, others } = keywordsOf(parsed.syntax);
  // Keywords say nothing of a file, and what a test replaces with a double is not what it tests.
  const mocked = wanted === "source" ? parsed.mocks() : new LuaSet<string>();
  const dull = bagOf([defining, modifiers, others, mocked].flatMap((each) => Object.keys(each)).join(" "));
  const wordsOf = memoize(5, (part: Part) => {
    const titles = () => (wanted === "source" ? parsed.tests() : parsed.members()).map(({ name }) => name).join(" ");
    const bag = part === "whole" ? parsed.bag() : bagOf(part === "titles" ? titles() : texts[part]);
    const { neighbours } = question;
    return { stems: queryFor(bag, "stems", neighbours, dull), names: queryFor(bag, "names", neighbours, dull) };
  });
  if (line !== undefined) {
    const outline = parsed.outline();
    const test = wanted === "source" ? testAt(line, parsed) : undefined;
    question.test = test && testCaseOf(test, parsed);
    question.subject = wanted === "test" ? functionIn(outline.aroundCursor(line)) : undefined;
    question.callers = question.subject === undefined ? [] : callersOf(question.subject, parsed);
    const block = test ?? question.subject;
    const first = block?.line ?? line - NEAR_LINES;
    const last = block === undefined ? line + NEAR_LINES : outline.lastLineOf(block);
    // On a block's first line, the lines that follow take the place of those before.
    const nearFirst = Math.max(line - NEAR_LINES, first, 1);
    const nearLast = Math.min(nearFirst + 2 * NEAR_LINES, last, outline.count);
    texts.block = string.sub(parsed.textOfLines(first, last), 1, MOST.textBytes);
    texts.near = string.sub(parsed.textOfLines(nearFirst, nearLast), 1, MOST.textBytes);
    texts.heads = string.sub(headsOf(line, parsed), 1, MOST.textBytes);
    const strings = captureAll(outline.text(nearFirst, nearLast), '"(%d+)"').map(
      (number) => parsed.masked().strings[Number(number) - 1] ?? "",
    );
    question.strings = unique(strings.flatMap((text) => captureAll(text, "[^{}%%$#\\\n]+")))
      .filter((text) => text.length >= SHORTEST_STRING)
      .slice(0, MOST.strings);
  }
  const sought = unique(namesToSeek(question, texts))
    .filter((name) => name.length >= SHORTEST_NAME)
    .slice(0, MOST.names);
  // A program reports only one of two names that overlap, so only the shorter is sought.
  question.names = sought.filter((name) => !sought.some((other) => other !== name && name.includes(other)));
  return question;
}
