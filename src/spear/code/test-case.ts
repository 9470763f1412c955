// What one test says and does.
import type { CodeSyntax } from "../languages/language";
import { camel, pascal, squash, words } from "../util/cases";
import { asList, firstResult, setOf, sorted, unique } from "../util/lists";
import { capture, captureAll, escapePattern, matches, replace, wordList } from "../util/text";
import { isTitled, type Definition } from "./definitions";
import type { ParsedText } from "./parsed-text";
import { actionsRequested } from "./requests";

/** One test, or a group of them. */
export interface TestCase {
  /** The words of its own title, and of each group around it, nearest first. */
  titles: string[][];
  /** The names that its titles may spell out. */
  spelt: string[];
  /** The functions and types that it uses, with what it calls each on. */
  used: LuaMap<string, string[]>;
  /** What it checks, or last calls before a check. */
  checked: LuaSet<string>;
  /** What it reaches through a helper or by a request's method. */
  reached: LuaSet<string>;
  body: string;
  /** Its titles as they are written, and its body. */
  text: string;
}

const FILLERS = setOf(wordList("test tests should it"));
const CHECKS = [
  "[aA]ssert",
  "[eE]xpect",
  "ASSERT",
  "EXPECT",
  "CHECK",
  "REQUIRE",
  "[sS]hould",
  "refute",
  "require%.",
  "verify",
];
const MOST_HELPERS = 6;

function titleWords(title: string): string[] {
  return words(title).filter((word) => !FILLERS.has(word));
}

/** `testAddItem_empty` may spell `add`, `addItem`, `add_item` or `AddItem`; `#total?` spells `total`. */
function spellings(definition: Definition): string[] {
  const { name } = definition;
  if (isTitled(definition)) {
    const alone = matches(name, "%s") ? [] : captureAll(name, "[%a_][%w_]*");
    return [...alone, ...captureAll(name, "[#.:]([%a_][%w_]*)"), ...captureAll(name, "([%a_][%w_]*)[(/]")];
  }
  const all = titleWords(name);
  return [all, all.slice(1)].flatMap((each) => {
    const joined = each.join("_");
    return joined === "" ? [] : [joined, camel(joined), pascal(joined), `__${joined}__`];
  });
}

/** Calls, members and types; not variables, which a function elsewhere may be named like. */
function usesIn(code: string, { bareCalls }: CodeSyntax): { name: string; receiver?: string }[] {
  const found: { name: string; receiver?: string }[] = [];
  let previous: string | undefined;
  for (const [before = "", name = "", after = ""] of string.gmatch(code, "([^%w_$]*)([%w_$]+)([(<!?{]?)")) {
    const isMember = matches(before, "[.>:]$");
    if (after !== "" || matches(name, "^%u") || bareCalls === "all" || (bareCalls === "methods" && isMember)) {
      found.push({ name, receiver: isMember && before.length <= 2 ? previous : undefined });
    }
    previous = after === "" || matches(name, "^%u") ? name : undefined;
  }
  return found;
}

const TYPE = "%f[%w_](%u[%w_]*)";
/** How a variable, `{}`, is given its type. */
const TYPINGS = [`{}%s*:?=%s*&?[new ]*[%l.]*${TYPE}`, `${TYPE}%s+{}`, `${TYPE}%b<>%s+{}`, `{}%s*:%s*${TYPE}`];

/** The names of the type that a receiver may have: its own, and the one that it is declared with. */
export function typesOf(receiver: string, test: TestCase): string[] {
  const variable = () => `%f[%w_]${escapePattern(receiver)}%f[^%w_]`;
  const declared = firstResult(TYPINGS, (typing) => capture(test.body, replace(typing, "{}", variable)));
  return [receiver, declared ?? receiver].map((name) => squash(name));
}

/** Whether a test has a function's name with its own ending, `save!` rather than `save`. */
export function saysExactly({ text }: TestCase, { name }: Definition): boolean {
  return matches(`${text}\n`, `%f[%w_]${escapePattern(name)}[^%w_?!]`);
}

export function testCaseOf(around: Definition[], parsed: ParsedText): TestCase | undefined {
  const test =
    around.find(({ isTest, sort }) => isTest === true || sort === "group") ??
    around.find(({ sort }) => sort === "function");
  if (test === undefined) return undefined;
  const outline = parsed.outline();
  // The outermost class is named after the file, unless it is one of many, as `class TestTotal` is.
  const isFiles = (each: Definition) =>
    each.sort === "type" && each === around[around.length - 1] && !each.name.startsWith("Test");
  const titled = around.slice(around.indexOf(test)).filter((each) => each.sort !== "value" && !isFiles(each));
  const body = outline.bodyOf(test);
  const [used, checked, reached] = [new LuaMap<string, string[]>(), new LuaSet<string>(), new LuaSet<string>()];
  const lines = captureAll(body, "[^\n]+");
  let [latest, lastRequested]: [string[], string[]] = [[], []];
  lines.forEach((line, index) => {
    const uses = usesIn(line, parsed.syntax).filter(({ name }) => index > 0 || name !== test.name);
    for (const { name, receiver } of uses) used.set(name, unique((used.get(name) ?? []).concat(asList(receiver))));
    const [named, usual] = actionsRequested(line, parsed);
    for (const name of named) used.set(name, []);
    for (const name of usual) reached.add(name);
    if (usual.length > 0) lastRequested = usual;
    const names = uses.map(({ name }) => name).concat(named);
    const isCheck = CHECKS.some((pattern) => matches(line, pattern));
    for (const name of isCheck ? names.concat(latest) : []) checked.add(name);
    if (isCheck || names.length > 0) latest = isCheck ? [] : names;
  });
  // Earlier requests set the scene.
  for (const name of lastRequested) if (!used.has(name)) used.set(name, []);
  const helpers = sorted(Object.keys(used))
    .flatMap((name) => outline.named(name))
    .filter(({ sort, isTest }) => sort === "function" && isTest !== true);
  for (const helper of helpers.slice(0, MOST_HELPERS)) {
    for (const { name } of usesIn(outline.bodyOf(helper), parsed.syntax)) if (!used.has(name)) reached.add(name);
  }
  const titles = titled.map(({ name }) => titleWords(name));
  const text = titled.map(({ name }) => `${name}\n`).join("") + body;
  return { text, titles, spelt: unique(titled.flatMap((each) => spellings(each))), used, checked, reached, body };
}
