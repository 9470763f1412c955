// The tests in a file, in any language and style. A test is a block, found by its indent: a function that the language
// marks as one, or a line with a title and a body, as `It("drops the old", func() {` and `test {a missing key} {` are.
// A block that has tests inside it is their group.
import { BARE_TEST_WORDS, BODY_OPENERS, TEST_WORDS } from "../languages/general";
import { listHas } from "../languages/index";
import { words } from "../util/cases";
import { capture, captureAll, matches, trim } from "../util/text";
import { MAX_LINE_BYTES } from "./code-line";
import { isTitled, type Definition } from "./definitions";
import { isKeyword, keywordsOf } from "./keywords";
import type { Outline } from "./outline";

export interface TestBlock extends Definition {
  /** The groups and classes around it, nearest first. */
  groups: Definition[];
}

/** Tests that are nested deeper than this are not found. */
const MAX_DEPTH = 12;

/** The title of a block that looks like a test, for runners that the language's file does not describe. */
function titleOn(line: number, outline: Outline): string | undefined {
  const text = trim(string.sub(outline.text(line), 1, MAX_LINE_BYTES));
  const [callee, rest] = string.match(capture(text, "^%l* ?_ = (.*)") ?? text, "^[(@]?(%a[%w_.]*)(.*)");
  // Some runners open a group with `when`, but Ruby's `when "pg"` is a keyword.
  if (callee === undefined || rest === undefined || keywordsOf(outline.syntax).others.has(callee)) return undefined;
  if (!matches(rest, '^[%s(%[]*"')) {
    return listHas(BARE_TEST_WORDS, callee.toLowerCase()) ? capture(rest, "^[ :]+{?([%w][^{}=]*)[{}%s]*$") : undefined;
  }
  const isTestWord = listHas(TEST_WORDS, words(callee)[0] ?? "");
  const hasBody =
    !isKeyword(callee, outline.syntax) && !callee.includes(".") && BODY_OPENERS.some((each) => matches(rest, each));
  if (!isTestWord && !hasBody) return undefined;
  return captureAll(rest, '"(%d+)"')
    .map((number) => outline.masked.strings[Number(number) - 1] ?? "")
    .join(" ");
}

/** The tests nested under a line, or in the whole file if the line is 0. */
function testsUnder(parent: number, groups: Definition[], outline: Outline, depth: number): TestBlock[] {
  const found: TestBlock[] = [];
  const last = parent === 0 ? outline.count : outline.lastLineOf({ line: parent });
  const holder = outline.innermostAt(parent)?.sort;
  const isInBody = parent > 0 && holder !== "type" && holder !== "group";
  let end = parent;
  while (end < last) {
    const line = end + 1;
    end = outline.lastLineOf({ line });
    // Inside a function, a one-line test must have a string as its title, so lines with no string are skipped.
    if (end === line && isInBody && !outline.text(line).includes('"')) continue;
    const defined = outline.definitionOn(line);
    const isKnown = defined !== undefined && (defined.isTest === true || isTitled(defined));
    const mayHaveTitle = !isKnown && end > line && defined?.sort !== "type" && defined?.sort !== "function";
    const title = mayHaveTitle ? titleOn(line, outline) : undefined;
    const heading: Definition | undefined = title === undefined ? defined : { name: title, line, sort: "group" };
    const isGroup = heading?.sort === "group" || heading?.sort === "type";
    const mayHoldTests = end > line && defined?.isTest !== true && depth < MAX_DEPTH;
    const inner = mayHoldTests ? testsUnder(line, isGroup ? [heading, ...groups] : groups, outline, depth + 1) : [];
    for (const test of inner) found.push(test);
    if (inner.length === 0 && heading !== undefined && (isKnown || title !== undefined)) {
      found.push({ ...heading, groups });
    }
  }
  return found;
}

export function testBlocksIn(outline: Outline): TestBlock[] {
  return testsUnder(0, [], outline, 0);
}
