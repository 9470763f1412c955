// What one test says and does: its titles, what it calls and checks, and what the helpers of its file do for it.
import { CHECKS, SELVES } from "../languages/general";
import { listHas } from "../languages/index";
import type { CodeSyntax } from "../languages/language";
import { memoize, oncePer } from "../util/cache";
import { squash, words } from "../util/cases";
import { asList, firstResult, unique } from "../util/lists";
import { capture, captureAll, escapePattern, matches, replace, WORD, wordList, wordSet } from "../util/text";
import { type Definition } from "./definitions";
import { ParsedText } from "./parsed-text";
import { requestOn, type WebRequest } from "./requests";
import type { TestBlock } from "./test-blocks";

/** One test, or a group of them. */
export interface TestCase {
  /** The words of its own title, and of each group around it, nearest first. */
  titles: string[][];
  /** The function that the nearest group names outright, as `describe "#total"` does. */
  groupName?: string;
  /** The functions and types that it uses, each with the objects that it is called on. */
  used: LuaMap<string, string[]>;
  /** What it checks, or last calls before a check. */
  checked: LuaSet<string>;
  /** What only its helpers use, and the actions that its earlier requests may reach. */
  reached: LuaSet<string>;
  requests: WebRequest[];
  /** Its own code, and then that of its helpers. */
  body: string;
  /** Its titles, as they are written. */
  headings: string;
  /** Its first and its last line. */
  lines: [first: number, last: number];
}

const FILLERS = wordSet("test tests should it");
const CHECK_PATTERNS = wordList(CHECKS);
const MOST_HELPERS = 10;

const titleWords = memoize(100, (title: string) =>
  words(string.sub(title, 1, 200)).filter((word) => !FILLERS.has(word)),
);

/** The function in a title such as `#total`, `cart.total`, `total/2` or `total()`. A class's name is none. */
export function functionNamedBy({ name, sort }: Definition): string | undefined {
  const pattern = `^[${WORD}.:#]-%f[${WORD}]([%l_][${WORD}]*)[?!]?[/%d()]*$`;
  return sort === "group" ? capture(string.sub(name, 1, 200), pattern) : undefined;
}

interface Use {
  name: string;
  /** It is empty for a call on the result of another call. */
  receiver?: string;
}

const TOKEN = `([^${WORD}$]*)([${WORD}$]+)([(<!?{]?)`;

/** Calls, members and types; not variables, which a function elsewhere may be named like. */
function usesIn(line: string, { bareCalls }: CodeSyntax): Use[] {
  const found: Use[] = [];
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

const TYPE = "%f[%w_](%u[%w_]*)";
/** How a variable, `{}`, is given its type. */
const TYPINGS = [`{}%s*:?=%s*&?[new ]*[%l.]*${TYPE}`, `${TYPE}%s+{}`, `${TYPE}%b<>%s+{}`, `{}%s*:%s*${TYPE}`];

/** The names of the type that a receiver may have: its own, and the one that it is declared with. */
export function typesOf(receiver: string, test: TestCase): string[] {
  const variable = () => `%f[%w_$]${escapePattern(receiver)}%f[^%w_]`;
  const declared = firstResult(TYPINGS, (typing) => capture(test.body, replace(typing, "{}", variable)));
  return [receiver, declared ?? receiver].map((name) => squash(name));
}

/** Whether a text has a function's name with its own ending, `save!` rather than `save`. */
export function saysExactly(text: string, { name }: Definition): boolean {
  return matches(`${text}\n`, `%f[%w_]${escapePattern(name)}[^%w_?!]`);
}

/** No more names than this are taken from one function. */
const MOST_NAMES = 200;

/** A function of the test's own file that the test calls, and whether a check looks at its result. */
interface Helper {
  definition: Definition;
  isChecked: boolean;
}

/** By name, the functions of a file that serve its tests. In a source, only those among its own tests do. */
export const helpersIn = oncePer((parsed: ParsedText) => {
  const outline = parsed.outline();
  const helpers = new LuaMap<string, Definition[]>();
  const testsByLine = new LuaMap<number, TestBlock>();
  for (const test of parsed.tests()) testsByLine.set(test.line, test);
  for (let line = 1; line <= outline.count; line++) {
    const defined = testsByLine.get(line) ?? outline.definitionOn(line);
    if (defined?.sort === "function" && (parsed.inlineTests().length === 0 || parsed.isInInlineTest(line))) {
      helpers.set(defined.name, [...(helpers.get(defined.name) ?? []), defined]);
    }
    if (testsByLine.has(line)) line = outline.lastLineOf({ line });
  }
  return helpers;
});

/** Adds what one function uses and checks to the test, and gives the helpers that it calls. */
function readInto(test: TestCase, { definition, isChecked }: Helper, parsed: ParsedText): Helper[] {
  const outline = parsed.outline();
  const isOwn = definition.line === test.lines[0];
  const helpers: Helper[] = [];
  const lines = captureAll(outline.bodyOf(definition), "[^\n]+");
  let latest: { names: string[]; helpers: Helper[] } = { names: [], helpers: [] };
  let nameCount = 0;
  lines.forEach((line, index) => {
    if (nameCount > MOST_NAMES) return;
    const here: typeof latest = { names: [], helpers: [] };
    for (const { name, receiver } of usesIn(line, parsed.syntax)) {
      if (index === 0 && name === definition.name) continue;
      if (!test.used.has(name) && !test.reached.has(name)) nameCount++;
      const ofFile = helpersIn(parsed).get(name) ?? [];
      for (const helper of ofFile) here.helpers.push({ definition: helper, isChecked: false });
      // A helper hides the source's function of its name, unless the call is made on some other object.
      if (ofFile.length > 0 && (receiver === undefined || listHas(SELVES, receiver))) continue;
      here.names.push(name);
      if (isOwn) test.used.set(name, unique((test.used.get(name) ?? []).concat(asList(receiver))));
      else test.reached.add(name);
    }
    const request = requestOn(line.endsWith("(") ? line + (lines[index + 1] ?? "") : line, parsed);
    if (request !== undefined) test.requests.push(request);
    here.names.push(...asList(request?.named));
    const isCheck = CHECK_PATTERNS.some((pattern) => matches(line, pattern));
    const underCheck = [...(isCheck || isChecked ? [here] : []), ...(isCheck ? [latest] : [])];
    for (const each of underCheck) {
      for (const name of each.names) test.checked.add(name);
      for (const helper of each.helpers) helper.isChecked = true;
    }
    helpers.push(...here.helpers);
    if (isCheck) latest = { names: [], helpers: [] };
    else if (here.names.length + here.helpers.length > 0) latest = here;
  });
  return helpers;
}

/** What a test's titles say. What its code does is left empty. */
export function titlesOf(own: TestBlock, parsed: ParsedText): TestCase {
  // The outermost class is named after the file, unless it is one of many, as `class TestTotal` is.
  const isFiles = (each: Definition) =>
    each.sort === "type" && each === own.groups[own.groups.length - 1] && !each.name.startsWith("Test");
  const titled = [own, ...own.groups.filter((each) => !isFiles(each))];
  return {
    titles: titled.map(({ name }) => titleWords(name)),
    groupName: firstResult(titled, functionNamedBy),
    used: new LuaMap(),
    checked: new LuaSet(),
    reached: new LuaSet(),
    requests: [],
    body: "",
    headings: titled.map(({ name }) => name).join("\n"),
    lines: [own.line, parsed.outline().lastLineOf(own)],
  };
}

export function testCaseOf(own: TestBlock, parsed: ParsedText): TestCase {
  const outline = parsed.outline();
  const test = titlesOf(own, parsed);
  const pending: Helper[] = [{ definition: own, isChecked: false }];
  for (const each of pending) {
    test.body += `${outline.bodyOf(each.definition)}\n`;
    for (const helper of readInto(test, each, parsed)) {
      const { line } = helper.definition;
      const earlier = pending.find(({ definition }) => definition.line === line);
      const isInside = line >= test.lines[0] && line <= test.lines[1];
      if (earlier !== undefined) earlier.isChecked ||= helper.isChecked;
      else if (!isInside && pending.length <= MOST_HELPERS) pending.push(helper);
    }
  }
  // The last request is the one under test. Earlier ones set the scene.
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
