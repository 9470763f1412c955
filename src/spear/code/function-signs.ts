// What the text of one test says about which function it tests.
import type { Evidence } from "../ranking/candidate";
import type { SignName } from "../ranking/signs";
import { memoize } from "../util/cache";
import { squash, words } from "../util/cases";
import { commonPrefixLength, filterMap } from "../util/lists";
import { basename } from "../util/paths";
import { capture, escapePattern, matches, replace, wordList } from "../util/text";
import { bareName, type Definition } from "./definitions";
import { modulePath } from "./imports";
import { shareAmong, stemsOf } from "./stems";
import { typesOf, type TestCase } from "./test-case";

/** Enough of a word for `cloning` to meet `clone`. */
const rootOfWord = memoize(
  500,
  (word: string) => capture(word, "^(...-)ing$") ?? capture(word, "^(...-)e?[sd]?$") ?? word,
);

/** How much of a title is a function's name: 1 for all of it, less for its start, its middle, or only some words. */
function likeness(title: string[], name: string[]): number {
  if (name.length === 0 || title.length === 0) return 0;
  if (title.join("") === name.join("")) return 1;
  const [theirs, ours] = [title.map((word) => rootOfWord(word)), name.map((word) => rootOfWord(word))];
  const [whole, key] = [` ${theirs.join(" ")} `, ` ${ours.join(" ")} `];
  if (whole.includes(key)) return (whole.startsWith(key) ? 0.65 : 0.45) + (0.25 * name.length) / title.length;
  const stems = stemsOf(name.join(" "));
  return 0.45 * shareAmong(stems, stemsOf(title.join(" "))) ** 2;
}

const MAKING = wordList("constructor constructors construct ctor new init");

/** A type stands for its constructor. */
export function isConstructor(definition: Definition): boolean {
  return definition.sort === "type" || definition.name === definition.owner;
}

/** Whether a test's own text ties it to a function of this name. */
export function functionSigns(given: TestCase, definition: Definition, file = ""): Evidence[] {
  const { titles, used, checked, reached } = given;
  const [name, makes] = [bareName(definition), isConstructor(definition)];
  const [nameWords, ownerWords] = [words(name), words(definition.owner ?? "")];
  // `TestCart_Total` names the type before the function.
  const lessOwner = (title: string[]) =>
    commonPrefixLength(title, ownerWords) === ownerWords.length ? title.slice(ownerWords.length) : title;
  const fit = (title: string[]) => {
    if (makes && title.some((word) => MAKING.includes(word))) return 1;
    return Math.max(likeness(title, nameWords), likeness(lessOwner(title), nameWords)) * (makes ? 0.5 : 1);
  };
  const [own = [], ...outer] = titles;
  const ofGroups = makes ? [] : outer.map((title) => fit(title)).map((amount) => (amount === 1 ? 0.8 : amount * 0.3));
  const homes = [squash(definition.owner ?? "-"), squash(basename(modulePath(file)))];
  const isOwners = (receiver: string) => typesOf(receiver, given).some((type) => homes.includes(type));
  const amounts: [SignName, number][] = [
    ["namedAfter", Math.max(fit(own), ...ofGroups)],
    ["usesIt", used.has(name) ? 1 : reached.has(name) ? 0.5 : 0],
    ["onOwner", (used.get(name) ?? []).some((receiver) => isOwners(receiver)) ? 1 : 0],
    ["checksIt", checked.has(name) ? 1 : 0],
    ["onlyMakes", makes ? 1 : 0],
  ];
  return filterMap(amounts, ([sign, amount]) => (amount === 0 ? undefined : { sign, amount }));
}

/** How many arguments the first bracket after a name holds. */
export function argumentCount(code: string, name: string): number | undefined {
  const list = capture(code, `%f[%w_]${escapePattern(name)}%s*(%b())`);
  if (list === undefined) return undefined;
  let flat = list.slice(1, -1);
  for (const brackets of ["%b()", "%b{}", "%b[]", "%b<>"]) flat = replace(flat, brackets, "x");
  return matches(flat, "%S") ? flat.split(",").length : 0;
}
