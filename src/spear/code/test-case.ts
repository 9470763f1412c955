// What one test says and does: its titles, what it calls and checks, and what the helpers of its file do for it.
import type { CodeSyntax } from "../languages/language";
import { camel, pascal, squash, words } from "../util/cases";
import { asList, firstResult, unique } from "../util/lists";
import {
  capture,
  captureAll,
  escapePattern,
  matches,
  OTHER_SCRIPTS,
  replace,
  WORD,
  wordList,
  wordSet,
} from "../util/text";
import { type Definition, isTitled } from "./definitions";
import { ParsedText } from "./parsed-text";
import { requestOn, type WebRequest } from "./requests";

/** One test, or a group of them. */
export interface TestCase {
  /** The words of its own title, and of each group around it, nearest first. */
  titles: string[][];
  /** The names that its titles may spell out. */
  spelt: string[];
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
const CHECKS = wordList("[aA]ssert [eE]xpect ASSERT EXPECT CHECK REQUIRE [sS]hould refute require%. verify");
/** A helper is called with no receiver, or on one of these. */
const SELVES = wordSet("self this $this static");
const MOST_HELPERS = 10;

function titleWords(title: string): string[] {
  return words(title).filter((word) => !FILLERS.has(word));
}

const NAME = `[%a_${OTHER_SCRIPTS}][${WORD}]*`;

/** `testAddItem_empty` may spell `add`, `addItem`, `add_item` or `AddItem`; `#total?` spells `total`. */
function spellings(definition: Definition): string[] {
  const name = string.sub(definition.name, 1, 200);
  if (isTitled(definition)) {
    const alone = matches(name, "%s") ? [] : captureAll(name, NAME);
    return [...alone, ...captureAll(name, `[#.:](${NAME})`), ...captureAll(name, `(${NAME})[(/]`)];
  }
  const all = titleWords(name);
  return [all, all.slice(1)].flatMap((each) => {
    const joined = each.join("_");
    return joined === "" ? [] : [joined, camel(joined), pascal(joined), `__${joined}__`];
  });
}

/** The function in a title such as `#total`, `cart.total`, `total/2` or `total()`. A class's name is none. */
function functionNamedBy({ name, sort }: Definition): string | undefined {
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

/** Each name costs a search of the test's file and of the source, so no more are taken from one function. */
const MOST_NAMES = 200;

/** A function of the test's own file that the test calls, and whether a check looks at its result. */
interface Helper {
  definition: Definition;
  isChecked: boolean;
}

/** Adds what one function uses and checks to the test, and gives the helpers that it calls. */
function readInto(test: TestCase, { definition, isChecked }: Helper, parsed: ParsedText): Helper[] {
  const [outline, isOwn, helpers] = [parsed.outline(), definition.line === test.lines[0], [] as Helper[]];
  // In a source that holds its own tests, only the functions among those tests are helpers.
  const isHelper = ({ sort, line }: Definition) =>
    sort === "function" && (parsed.inlineTests().length === 0 || parsed.isInInlineTest(line));
  const lines = captureAll(outline.bodyOf(definition), "[^\n]+");
  let latest: { names: string[]; helpers: Helper[] } = { names: [], helpers: [] };
  let nameCount = 0;
  lines.forEach((line, index) => {
    if (nameCount > MOST_NAMES) return;
    const here: typeof latest = { names: [], helpers: [] };
    for (const { name, receiver } of usesIn(line, parsed.syntax)) {
      if (index === 0 && name === definition.name) continue;
      if (!test.used.has(name) && !test.reached.has(name)) nameCount++;
      const ofFile = outline.named(name).filter((each) => isHelper(each));
      for (const helper of ofFile) here.helpers.push({ definition: helper, isChecked: false });
      // A helper hides the source's function of its name, unless the call is made on some other object.
      if (ofFile.length > 0 && (receiver === undefined || SELVES.has(receiver))) continue;
      here.names.push(name);
      if (isOwn) test.used.set(name, unique((test.used.get(name) ?? []).concat(asList(receiver))));
      else test.reached.add(name);
    }
    const request = requestOn(line.endsWith("(") ? line + (lines[index + 1] ?? "") : line, parsed);
    if (request !== undefined) test.requests.push(request);
    here.names.push(...asList(request?.named));
    const isCheck = CHECKS.some((pattern) => matches(line, pattern));
    for (const each of isCheck ? [here, latest] : isChecked ? [here] : []) {
      for (const name of each.names) test.checked.add(name);
      for (const helper of each.helpers) helper.isChecked = true;
    }
    helpers.push(...here.helpers);
    if (isCheck) latest = { names: [], helpers: [] };
    else if (here.names.length + here.helpers.length > 0) latest = here;
  });
  return helpers;
}

export function testCaseOf(around: Definition[], parsed: ParsedText): TestCase | undefined {
  const own =
    around.find(({ isTest, sort }) => isTest === true || sort === "group") ??
    around.find(({ sort }) => sort === "function");
  if (own === undefined) return undefined;
  const outline = parsed.outline();
  // The outermost class is named after the file, unless it is one of many, as `class TestTotal` is.
  const isFiles = (each: Definition) =>
    each.sort === "type" && each === around[around.length - 1] && !each.name.startsWith("Test");
  const titled = around.slice(around.indexOf(own)).filter((each) => each.sort !== "value" && !isFiles(each));
  const test: TestCase = {
    titles: titled.map(({ name }) => titleWords(string.sub(name, 1, 200))),
    spelt: unique(titled.flatMap((each) => spellings(each))),
    groupName: firstResult(titled, functionNamedBy),
    used: new LuaMap(),
    checked: new LuaSet(),
    reached: new LuaSet(),
    requests: [],
    body: "",
    headings: titled.map(({ name }) => name).join("\n"),
    lines: [own.line, outline.lastLineOf(own)],
  };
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
