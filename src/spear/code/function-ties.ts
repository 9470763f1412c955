// What ties one test to one function: the test's titles, the objects that it calls it on, and the file's way in.
import { listHas } from "../languages/index";
import { memoize, oncePer } from "../util/cache";
import { folded, squash, words } from "../util/cases";
import { commonPrefixLength, firstResult } from "../util/lists";
import { capture, escapePattern, find, matches, replace, wordSet } from "../util/text";
import { bareName, type Definition } from "./definitions";
import { ParsedText } from "./parsed-text";
import type { TestCase } from "./test-case";
import { shareOfStems } from "./words";

const SHORTEST_ROOT = 3;
const FILLERS = wordSet("test tests should it");

const lowered = memoize(100, folded);
const wordsOfName = memoize(100, words);
const wordsOfTitle = memoize(100, (title: string) => words(title).filter((word) => !FILLERS.has(word)));

/** Words in a row, each cut so that `cloning` meets `clone`. */
const rootsOf = memoize(500, (text: string) =>
  replace(` ${text} `, "%S+", (word) => capture(word, "^(...-)ing$") ?? capture(word, "^(...-)e?[sd]?$")),
);

/** How much of a title is a function's name: 1 for all of it, less for its start, its middle, or only some words. */
function likeness(title: string[], name: string[]): number {
  if (name.length === 0 || title.length === 0) return 0;
  if (title.join("") === name.join("")) return 1;
  const whole = rootsOf(title.join(" "));
  const key = rootsOf(name.join(" "));
  if (whole.includes(key)) return (whole.startsWith(key) ? 0.65 : 0.45) + (0.25 * name.length) / title.length;
  return 0.45 * shareOfStems(name.join(" "), title.join(" ")) ** 2;
}

/** A title that holds one of the first words is about a constructor. The second count only as the whole title. */
const CONSTRUCTING = wordSet("constructor constructors construct ctor");
const MAKING = wordSet("new init");

/** A type stands for its constructor. */
export function isConstructor(definition: Definition): boolean {
  return definition.sort === "type" || definition.name === definition.owner;
}

/** How well a test's titles name a function, from 0 to 1. `homes` are the names of the function's type and file. */
export function namingOf({ titles, groupName, used }: TestCase, definition: Definition, homes: string[]): number {
  const name = bareName(definition);
  const makes = isConstructor(definition);
  if (name === groupName && !makes) return 1;
  const nameWords = wordsOfName(name);
  // Most titles are about something else, which is quick to see.
  const starts = nameWords.map((word) => string.sub(word, 1, SHORTEST_ROOT));
  const mayName = (title: string) => makes || starts.some((start) => lowered(title).includes(start));
  if (!titles.some((title) => mayName(title))) return 0;
  const ownerWords = wordsOfName(definition.owner ?? "");
  // `TestCart_Total` names the type before the function, and a title need not repeat the `v7` of `new_v7` in `v7.rs`.
  const lessOwner = (title: string[]) =>
    commonPrefixLength(title, ownerWords) === ownerWords.length ? title.slice(ownerWords.length) : title;
  const shortName = nameWords.filter((word) => !homes.includes(word));
  const fit = (written: string) => {
    if (!mayName(written)) return 0;
    const title = wordsOfTitle(written);
    if (makes && (title.some((word) => CONSTRUCTING.has(word)) || MAKING.has(lessOwner(title).join()))) return 1;
    const whole = Math.max(likeness(title, nameWords), likeness(lessOwner(title), nameWords));
    const best = shortName.length < nameWords.length ? Math.max(whole, 0.8 * likeness(title, shortName)) : whole;
    return makes ? best / 2 : best;
  };
  const [own = "", ...outer] = titles;
  const groups = outer.filter((title) => !makes && mayName(title) && wordsOfTitle(title).join() !== ownerWords.join());
  const ofGroups = groups.map((title) => fit(title)).map((amount) => (amount === 1 ? 0.8 : amount * 0.3));
  // Where a group names another function that the test calls, a word of the test's own title is likely chance.
  const isOutweighed = groupName !== undefined && used.has(groupName);
  return Math.max(fit(own), ...ofGroups) * (isOutweighed ? 0.5 : 1);
}

const TYPE = "%f[%w_](%u[%w_]*)";
/** How a variable, `{}`, is given its type. */
const TYPINGS = [`{}%s*:?=%s*&?[new ]*[%l.]*${TYPE}`, `${TYPE}%s+{}`, `${TYPE}%b<>%s+{}`, `{}%s*:%s*${TYPE}`];
/** How much code on either side of a variable's first use may give its type. */
const AROUND_VARIABLE = 80;

/** The type with which a variable is declared. That is done where it first occurs. */
function declaredType(variable: string, code: string): string | undefined {
  const whole = `%f[%w_$]${escapePattern(variable)}%f[^%w_]`;
  const [at = 1] = find(code, whole);
  const around = string.sub(code, Math.max(at - AROUND_VARIABLE, 1), at + AROUND_VARIABLE);
  const patterns = TYPINGS.map((typing) => replace(typing, "{}", () => whole));
  return firstResult(patterns, (pattern) => capture(around, pattern));
}

/** Whether the test calls a function on an object of one of these types. The names have no case or punctuation. */
export function isCalledOn({ used, body }: TestCase, name: string, types: string[]): boolean {
  const isOfType = (receiver: string) =>
    types.includes(squash(receiver)) || types.includes(squash(declaredType(receiver, body) ?? receiver));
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

/**
 * The function through which a whole file is used, if it has one: the one that runs when its object is called, its only
 * public function, or the only one that overrides another.
 */
export const entryOf = oncePer((parsed: ParsedText): Definition | undefined => {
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

/** Many files have a `get` or a `create`. True if a longer name, or what it is called on, shows that this one is meant. */
export function isPlainlyMeant(test: TestCase, called: Definition, fileName: string): boolean {
  const name = bareName(called);
  return words(name).length > 1 || isCalledOn(test, name, [squash(called.owner ?? "-"), squash(fileName)]);
}

/** True for `answer.get()`, which may be the `get` of anything. */
export function isCalledOnStranger(test: TestCase, called: Definition, fileName: string): boolean {
  return (test.used.get(bareName(called)) ?? []).length > 0 && !isPlainlyMeant(test, called, fileName);
}
