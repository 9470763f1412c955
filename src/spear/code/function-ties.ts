// What ties one test to one function: the test's titles, the objects that it calls it on, and the file's way in.
import { memoize, oncePer } from "../util/cache";
import { squash, words } from "../util/cases";
import { commonPrefixLength } from "../util/lists";
import { capture, escapePattern, find, matches, replace, wordList, wordSet } from "../util/text";
import { bareName, type Definition } from "./definitions";
import { ParsedText } from "./parsed-text";
import { shareAmong, stemsOfName } from "./stems";
import { type TestCase, typesOf } from "./test-case";

const SHORTEST_ROOT = 3;

/** Enough of a word for `cloning` to meet `clone`. */
const rootOfWord = memoize(
  500,
  (word: string) => capture(word, "^(...-)ing$") ?? capture(word, "^(...-)e?[sd]?$") ?? word,
);

/** How much of a title is a function's name: 1 for all of it, less for its start, its middle, or only some words. */
function likeness(title: string[], name: string[]): number {
  if (name.length === 0 || title.length === 0) return 0;
  if (title.join("") === name.join("")) return 1;
  const theirs = title.map((word) => rootOfWord(word));
  const ours = name.map((word) => rootOfWord(word));
  const whole = ` ${theirs.join(" ")} `;
  const key = ` ${ours.join(" ")} `;
  if (whole.includes(key)) return (whole.startsWith(key) ? 0.65 : 0.45) + (0.25 * name.length) / title.length;
  return 0.45 * shareAmong(stemsOfName(name.join(" ")), stemsOfName(title.join(" "))) ** 2;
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
  const nameWords = words(name);
  // Most of a file's tests are about something else, which is quick to see.
  const allTitles = titles.map((title) => title.join("")).join(" ");
  if (!makes && !nameWords.some((word) => allTitles.includes(word.slice(0, SHORTEST_ROOT)))) return 0;
  const ownerWords = words(definition.owner ?? "");
  // `TestCart_Total` names the type before the function, and a title need not repeat the `v7` of `new_v7` in `v7.rs`.
  const lessOwner = (title: string[]) =>
    commonPrefixLength(title, ownerWords) === ownerWords.length ? title.slice(ownerWords.length) : title;
  const shortName = nameWords.filter((word) => !homes.includes(word));
  const fit = (title: string[]) => {
    if (makes && (title.some((word) => CONSTRUCTING.has(word)) || MAKING.has(lessOwner(title).join()))) return 1;
    const best = Math.max(
      likeness(title, nameWords),
      likeness(lessOwner(title), nameWords),
      0.8 * likeness(title, shortName),
    );
    return makes ? best / 2 : best;
  };
  const [own = [], ...outer] = titles;
  const ofGroups = makes
    ? []
    : outer
        .filter((title) => title.join() !== ownerWords.join())
        .map((title) => fit(title))
        .map((amount) => (amount === 1 ? 0.8 : amount * 0.3));
  // Where a group names another function that the test calls, a word of the test's own title is likely chance.
  const isOutweighed = groupName !== undefined && used.has(groupName);
  return Math.max(fit(own), ...ofGroups) * (isOutweighed ? 0.5 : 1);
}

/** Whether the test calls a function on an object of one of these types. The names have no case or punctuation. */
export function isCalledOn(test: TestCase, name: string, types: string[]): boolean {
  const receivers = (test.used.get(name) ?? []).filter((receiver) => receiver !== "");
  return receivers.some((receiver) => typesOf(receiver, test).some((type) => types.includes(type)));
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
export const entryOf = oncePer((parsed: ParsedText): Definition | false => {
  const outline = parsed.outline();
  const { invokers, constructorName } = parsed.syntax;
  const isCandidate = (each: Definition) =>
    each.sort === "function" &&
    !isConstructor(each) &&
    each.name !== constructorName &&
    !parsed.isInInlineTest(each.line) &&
    outline.isMember(each);
  const isOpen = (each: Definition) => isCandidate(each) && !each.name.startsWith("_") && !parsed.isPrivate(each);
  const overrides = ({ line }: Definition) =>
    matches(outline.text(Math.max(line - 1, 1), line), "%f[%w][oO]verride%f[%W]");
  // The function that passes a test, if all that do have one name. Reading stops at a second name, which spares a long file.
  const sole = (test: (each: Definition) => boolean) => {
    const first = outline.firstMember(test);
    const rival =
      first && outline.firstMember((each) => (each.name !== first.name || each.owner !== first.owner) && test(each));
    return rival === undefined ? first : undefined;
  };
  // "verride" is in both `override` and `@Override`. A file without it needs no search for overriding functions.
  const mayOverride = parsed.code().includes("verride");
  const invoking = wordList(invokers ?? "").flatMap((name) => outline.named(name).filter((each) => isCandidate(each)));
  return (
    (invoking.length === 1 ? invoking[0] : undefined) ??
    sole(isOpen) ??
    (mayOverride ? sole((each) => overrides(each) && isOpen(each)) : undefined) ??
    false
  );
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
