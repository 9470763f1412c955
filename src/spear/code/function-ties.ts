// Evidence that a test is for a function: the test's titles, the objects that it calls the function on, and the file's
// entry point.
import { listHas } from "../languages/index";
import { memoize, memoizeWeakly } from "../util/cache";
import { foldCase, toKey, words } from "../util/cases";
import { commonPrefixLength, firstResult } from "../util/lists";
import { capture, escapePattern, find, matches, replace, wordSet } from "../util/text";
import { nameWithoutSuffix, type Definition } from "./definitions";
import { ParsedText } from "./parsed-text";
import type { TestCase } from "./test-case";
import { stemOverlap } from "./words";

const MIN_ROOT_LENGTH = 3;
const STOP_WORDS = wordSet("test tests should it");

const cachedLowerCase = memoize(100, foldCase);
const wordsOfName = memoize(100, words);
const wordsOfTitle = memoize(100, (title: string) => words(title).filter((word) => !STOP_WORDS.has(word)));

/** Removes common word endings, so that `cloning` matches `clone`. */
const withoutWordEndings = memoize(500, (text: string) =>
  replace(` ${text} `, "%S+", (word) => capture(word, "^(...-)ing$") ?? capture(word, "^(...-)e?[sd]?$")),
);

/**
 * How well a title matches a function's name: 1 for an exact match, and less for a prefix, a substring or some shared
 * words.
 */
function titleSimilarity(title: string[], name: string[]): number {
  if (name.length === 0 || title.length === 0) return 0;
  if (title.join("") === name.join("")) return 1;
  const whole = withoutWordEndings(title.join(" "));
  const key = withoutWordEndings(name.join(" "));
  if (whole.includes(key)) return (whole.startsWith(key) ? 0.65 : 0.45) + (0.25 * name.length) / title.length;
  return 0.45 * stemOverlap(name.join(" "), title.join(" ")) ** 2;
}

/**
 * A title that contains a `CONSTRUCTOR_WORDS` word is about a constructor. A `CONSTRUCTOR_TITLES` word counts only if it is the whole
 * title.
 */
const CONSTRUCTOR_WORDS = wordSet("constructor constructors construct ctor");
const CONSTRUCTOR_TITLES = wordSet("new init");

/** The definition of a type counts as its constructor. */
export function isConstructor(definition: Definition): boolean {
  return definition.sort === "type" || definition.name === definition.owner;
}

/** How well a test's titles name a function, from 0 to 1. `homes` are the names of the function's type and file. */
export function titleMatchScore(
  { titles, groupName, used }: TestCase,
  definition: Definition,
  homes: string[],
): number {
  const name = nameWithoutSuffix(definition);
  const makes = isConstructor(definition);
  if (name === groupName && !makes) return 1;
  const nameWords = wordsOfName(name);
  // Fast path: most titles do not contain the start of any word of the name.
  const starts = nameWords.map((word) => string.sub(word, 1, MIN_ROOT_LENGTH));
  const mayName = (title: string) => makes || starts.some((start) => cachedLowerCase(title).includes(start));
  if (!titles.some((title) => mayName(title))) return 0;
  const ownerWords = wordsOfName(definition.owner ?? "");
  // `TestCart_Total` names the type before the function, and a title need not repeat the `v7` of `new_v7` in `v7.rs`.
  const lessOwner = (title: string[]) =>
    commonPrefixLength(title, ownerWords) === ownerWords.length ? title.slice(ownerWords.length) : title;
  const shortName = nameWords.filter((word) => !homes.includes(word));
  const fit = (written: string) => {
    if (!mayName(written)) return 0;
    const title = wordsOfTitle(written);
    if (
      makes &&
      (title.some((word) => CONSTRUCTOR_WORDS.has(word)) || CONSTRUCTOR_TITLES.has(lessOwner(title).join()))
    ) {
      return 1;
    }
    const whole = Math.max(titleSimilarity(title, nameWords), titleSimilarity(lessOwner(title), nameWords));
    const best = shortName.length < nameWords.length ? Math.max(whole, 0.8 * titleSimilarity(title, shortName)) : whole;
    return makes ? best / 2 : best;
  };
  const [own = "", ...outer] = titles;
  const groups = outer.filter((title) => !makes && mayName(title) && wordsOfTitle(title).join() !== ownerWords.join());
  const ofGroups = groups.map((title) => fit(title)).map((amount) => (amount === 1 ? 0.8 : amount * 0.3));
  // If the group is named after another function that the test calls, a match in the test's own title is probably a
  // coincidence.
  const isOutweighed = groupName !== undefined && used.has(groupName);
  return Math.max(fit(own), ...ofGroups) * (isOutweighed ? 0.5 : 1);
}

const TYPE_NAME_PATTERN = "%f[%w_](%u[%w_]*)";
/** Lua patterns that capture the type of a variable. `{}` is replaced by the variable's name. */
const DECLARATION_PATTERNS = [
  `{}%s*:?=%s*&?[new ]*[%l.]*${TYPE_NAME_PATTERN}`,
  `${TYPE_NAME_PATTERN}%s+{}`,
  `${TYPE_NAME_PATTERN}%b<>%s+{}`,
  `{}%s*:%s*${TYPE_NAME_PATTERN}`,
];
/** How much code on either side of a variable's first use may give its type. */
const DECLARATION_WINDOW = 80;

/** A variable's declared type, read from the code around its first occurrence. */
function declaredType(variable: string, code: string): string | undefined {
  const whole = `%f[%w_$]${escapePattern(variable)}%f[^%w_]`;
  const [at = 1] = find(code, whole);
  const around = string.sub(code, Math.max(at - DECLARATION_WINDOW, 1), at + DECLARATION_WINDOW);
  const patterns = DECLARATION_PATTERNS.map((typing) => replace(typing, "{}", () => whole));
  return firstResult(patterns, (pattern) => capture(around, pattern));
}

/** Whether the test calls a function on an object of one of these types. The names have no case or punctuation. */
export function isCalledOn({ used, body }: TestCase, name: string, types: string[]): boolean {
  const isOfType = (receiver: string) =>
    types.includes(toKey(receiver)) || types.includes(toKey(declaredType(receiver, body) ?? receiver));
  return (used.get(name) ?? []).some((receiver) => receiver !== "" && isOfType(receiver));
}

/** How many arguments the first bracket after a name holds. */
export function argumentCount(code: string, name: string): number | undefined {
  const [at] = find(code, `%f[%w_]${escapePattern(name)}%s*%(`);
  const list = at === undefined ? undefined : capture(string.sub(code, at, at + 1000), "^[^(]*(%b())");
  if (list === undefined) return undefined;
  let flat = list.slice(1, -1);
  for (const brackets of ["%b()", "%b{}", "%b[]", "%b<>"]) flat = replace(flat, brackets, "x");
  return matches(flat, "%S") ? flat.split(",").length : 0;
}

/** A file's entry point, if it has one: its call operator, its only public function, or its only override. */
export const entryPointOf = memoizeWeakly((parsed: ParsedText): Definition | undefined => {
  const { invokers, constructorName } = parsed.syntax;
  const functions = parsed
    .members()
    .filter((each) => each.sort === "function" && !isConstructor(each) && each.name !== constructorName)
    .filter(({ line }) => !parsed.isInInlineTest(line));
  const open = functions.filter((each) => !each.name.startsWith("_") && !parsed.isPrivate(each));
  const overrides = ({ line }: Definition) =>
    matches(parsed.outline().text(Math.max(line - 1, 1), line), "%f[%w][oO]verride%f[%W]");
  // Overloads count as one function.
  const sole = (all: Definition[]) =>
    all.every(({ name, owner }) => name === all[0]?.name && owner === all[0].owner) ? all[0] : undefined;
  const invoking = functions.filter(({ name }) => listHas(invokers, name));
  return sole(invoking) ?? sole(open) ?? sole(open.filter((each) => overrides(each)));
});

/**
 * Many files define `get` or `create`. True if the name has several words, or if the receiver shows that this file's
 * function is meant.
 */
export function isUnambiguousCall(test: TestCase, called: Definition, fileName: string): boolean {
  const name = nameWithoutSuffix(called);
  return words(name).length > 1 || isCalledOn(test, name, [toKey(called.owner ?? "-"), toKey(fileName)]);
}

/** True for a call on an object of unknown type, such as `answer.get()`. */
export function isCalledOnUnknownType(test: TestCase, called: Definition, fileName: string): boolean {
  return (test.used.get(nameWithoutSuffix(called)) ?? []).length > 0 && !isUnambiguousCall(test, called, fileName);
}
