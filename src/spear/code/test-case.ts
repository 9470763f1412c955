// What one test contains: its titles, its calls and assertions, and the calls that its helpers make.
import { ASSERTION_PATTERNS, SELF_KEYWORDS } from "../languages/general";
import { listHas } from "../languages/index";
import type { CodeSyntax } from "../languages/language";
import { memoizeWeakly } from "../util/cache";
import { asList, firstResult, groupedBy, setOf, unique } from "../util/lists";
import { capture, captureAll, escapePattern, matches, WORD, wordList } from "../util/text";
import { type Definition } from "./definitions";
import { ParsedText } from "./parsed-text";
import { requestOn, type WebRequest } from "./requests";
import type { TestBlock } from "./test-blocks";

/** One test, or a group of them. */
export interface TestCase {
  /** The test's title, followed by those of the groups around it, nearest first. */
  titles: string[];
  /** The function that the nearest group names outright, as `describe "#total"` does. */
  groupName?: string;
  /** The functions and types that it uses, each with the objects that it is called on. */
  used: LuaMap<string, string[]>;
  /** The names used in its assertions, or in the last call before one. */
  checked: LuaSet<string>;
  /** The names that only its helpers use, and the actions that its setup requests may reach. */
  reached: LuaSet<string>;
  requests: WebRequest[];
  /** The test's code, followed by that of its helpers. */
  body: string;
  /** The test's first and last line. */
  lines: [first: number, last: number];
}

const CHECK_PATTERNS = wordList(ASSERTION_PATTERNS);
const MAX_HELPERS = 10;

const MAX_TITLE_LENGTH = 200;
const FUNCTION_TITLE = `^[${WORD}.:#]-%f[${WORD}]([%l_][${WORD}]*)[?!]?[/%d()]*$`;

/**
 * The function name in a title such as `#total`, `cart.total`, `total/2` or `total()`. `undefined` for a class name.
 */
export const functionNamedBy = memoizeWeakly(({ name, sort }: Definition) =>
  sort === "group" ? capture(string.sub(name, 1, MAX_TITLE_LENGTH), FUNCTION_TITLE) : undefined,
);

interface NameUse {
  name: string;
  /** The receiver of the call. Empty for a call on the result of another call. */
  receiver?: string;
}

const TOKEN = `([^${WORD}$]*)([${WORD}$]+)([(<!?{]?)`;

/**
 * The calls, members and types on a line. Variables are left out, since one may share its name with an unrelated
 * function.
 */
function usesIn(line: string, { bareCalls }: CodeSyntax): NameUse[] {
  const found: NameUse[] = [];
  let previous = "";
  for (const [before = "", name = "", after = ""] of string.gmatch(line, TOKEN)) {
    const isMember = matches(before, "%.$") || before.endsWith("->") || before.endsWith("::") || before === ":";
    if (after !== "" || matches(name, "^%u") || bareCalls === "all" || (bareCalls === "methods" && isMember)) {
      found.push({ name, receiver: !isMember ? undefined : before.length <= 2 ? previous : "" });
    }
    previous = after === "" || matches(name, "^%u") ? name : "";
  }
  return found;
}

/** Whether a text contains a function's exact name, telling `save!` from `save`. */
export function containsExactName(text: string, { name }: Definition): boolean {
  return matches(`${text}\n`, `%f[%w_]${escapePattern(name)}[^%w_?!]`);
}

/** No more names than this are taken from one function. */
const MAX_NAMES = 200;

/** A test file's helper functions. In a source file, only those inside its inline tests count. */
export const helpersIn = memoizeWeakly((parsed: ParsedText) => {
  const outline = parsed.outline();
  const helpers: Definition[] = [];
  const testLines = setOf(parsed.tests().map(({ line }) => line));
  const aroundTests = new LuaSet<number>();
  for (const line of testLines) for (let at = line; at > 0; at = outline.parentOf(at)) aroundTests.add(at);
  for (let line = 1; line <= outline.count; line++) {
    const defined = outline.definitionOn(line);
    if (defined?.sort === "function") helpers.push(defined);
    // A function nested in a test or in a helper is local to it.
    const isHelper = defined?.sort === "function" && !aroundTests.has(line);
    if (isHelper || testLines.has(line)) line = outline.lastLineOf({ line });
  }
  const serving = helpers.filter(({ line }) => parsed.inlineTests().length === 0 || parsed.isInInlineTest(line));
  return groupedBy(serving, ({ name }) => name);
});

/** Adds what one function uses and checks to the test, and returns the helpers that it calls. */
function collectCalls(
  test: TestCase,
  definition: Definition,
  parsed: ParsedText,
  targetNames?: string[],
): Definition[] {
  const isOwn = definition.line === test.lines[0];
  // An assertion on a helper's result counts for everything that the helper calls.
  const isAllChecked = !isOwn && test.checked.has(definition.name);
  const helpers: Definition[] = [];
  const body = parsed.outline().bodyOf(definition);
  const lines = captureAll(body, "[^\n]+");
  test.body += `${body}\n`;
  let latest: string[] = [];
  let nameCount = 0;
  lines.forEach((line, index) => {
    if (nameCount > MAX_NAMES || targetNames?.some((name) => line.includes(name)) === false) return;
    const uses = usesIn(line, parsed.syntax).filter(({ name }) => index > 0 || name !== definition.name);
    for (const { name, receiver } of uses) {
      if (!test.used.has(name) && !test.reached.has(name)) nameCount++;
      const ofFile = helpersIn(parsed).get(name) ?? [];
      helpers.push(...ofFile.slice(0, MAX_HELPERS));
      // A helper shadows the source's function of the same name, unless the call has another receiver.
      if (ofFile.length > 0 && (receiver === undefined || listHas(SELF_KEYWORDS, receiver))) continue;
      if (isOwn) test.used.set(name, unique((test.used.get(name) ?? []).concat(asList(receiver))));
      else test.reached.add(name);
    }
    const request = requestOn(line.endsWith("(") ? line + (lines[index + 1] ?? "") : line, parsed);
    if (request !== undefined) test.requests.push(request);
    const names = uses.map(({ name }) => name).concat(asList(request?.named));
    const isCheck = CHECK_PATTERNS.some((pattern) => matches(line, pattern));
    if (isCheck || isAllChecked) for (const name of names.concat(latest)) test.checked.add(name);
    if (isCheck || names.length > 0) latest = isCheck ? [] : names;
  });
  return helpers;
}

/** A `TestCase` with only its titles filled in. */
export function titlesOf(own: TestBlock, parsed: ParsedText): TestCase {
  // The outermost class is named after the file, unless it is one of many, as `class TestTotal` is.
  const isFiles = (each: Definition) =>
    each.sort === "type" && each === own.groups[own.groups.length - 1] && !each.name.startsWith("Test");
  const titled = [own, ...own.groups.filter((each) => !isFiles(each))];
  return {
    titles: titled.map(({ name }) => string.sub(name, 1, MAX_TITLE_LENGTH)),
    groupName: firstResult(titled, functionNamedBy),
    used: new LuaMap(),
    checked: new LuaSet(),
    reached: new LuaSet(),
    requests: [],
    body: "",
    lines: [own.line, parsed.outline().lastLineOf(own)],
  };
}

/** With `targetNames`, only the lines that hold one of those names are read, which is far faster. */
export function testCaseOf(own: TestBlock, parsed: ParsedText, targetNames?: string[]): TestCase {
  const test = titlesOf(own, parsed);
  const pending: Definition[] = [own];
  for (const each of pending) {
    for (const helper of collectCalls(test, each, parsed, targetNames)) {
      const isNew = !pending.includes(helper) && (helper.line < test.lines[0] || helper.line > test.lines[1]);
      if (isNew && pending.length <= MAX_HELPERS) pending.push(helper);
    }
  }
  // The last request is the one under test. Earlier ones are setup.
  for (const request of test.requests) {
    const isLast = request === test.requests[test.requests.length - 1];
    for (const name of request.usual) test.reached.add(name);
    for (const name of asList(request.named).concat(isLast ? request.usual : [])) {
      if (!test.used.has(name)) test.used.set(name, []);
    }
  }
  return test;
}

/** The test at a line. Outside any, it is the group or the function there. */
export function testAt(line: number, parsed: ParsedText): TestBlock | undefined {
  const outline = parsed.outline();
  const at = outline.lineAnnotatedBy(line);
  const test = parsed.tests().find((each) => each.line <= at && at <= outline.lastLineOf(each));
  if (test !== undefined) return test;
  const around = outline.aroundCursor(line);
  const own = around.find(({ sort }) => sort === "group" || sort === "function");
  return own && { ...own, groups: around.slice(around.indexOf(own) + 1).filter(({ sort }) => sort !== "value") };
}
