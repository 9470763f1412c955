// Where in an existing test file a function's new test goes: with the function's own tests, else with its type's, else in
// a group of its own. It never goes inside the group of another function or type, or inside one that does not run.
import { nameWithoutSuffix, type Definition } from "../code/definitions";
import { isConstructor } from "../code/function-ties";
import type { ParsedText } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { functionNamedBy, containsExactName } from "../code/test-case";
import { memoizeWeakly } from "../util/cache";
import { toKey } from "../util/cases";
import { filterMap, firstNonEmpty, groupedBy, preferWhere, sortedBy, unique } from "../util/lists";
import { capture, replace } from "../util/text";
import { indentOf, isSkippedOrFocused } from "./frames";

/** Either after the last of some tests, or in a new group that is modelled on `group` and follows it. */
export interface Position {
  tests: TestBlock[];
  group?: Definition;
  /** The group around the tests is named after the function, so the test's own title need not be. */
  isNamedByGroup: boolean;
}

/** A group's title without the words that only say that it is a test: `total` for `TestTotal`. */
function groupSubject({ name, sort }: Definition): string {
  return sort === "group" ? name : replace(replace(replace(name, "^Tests?_?", ""), "Case$", ""), "_?Tests?$", "");
}

/** The function of the source that a group is named after, as in `describe("#total")`, `describe "GET new"` and `TestTotal`. */
export function functionOf(group: Definition, source: ParsedText): Definition | undefined {
  const topic = groupSubject(group);
  const functions = source.members().filter((each) => each.sort === "function" && !isConstructor(each));
  if (group.sort !== "group") {
    return typeOf(group, source) ? undefined : functions.find(({ name }) => toKey(name) === toKey(topic));
  }
  const names = [
    functionNamedBy(group) ?? topic,
    capture(topic, "^%u+ [#/:.]?([%w_]+)") ?? capture(topic, "^[#.]([%w_]+)") ?? "",
  ];
  const named = functions.filter((each) => names.includes(nameWithoutSuffix(each)));
  return preferWhere(named, (each) => containsExactName(topic, each))[0];
}

function typeOf(group: Definition, source: ParsedText): Definition | undefined {
  const topic = toKey(replace(groupSubject(group), "^.*[.:]", ""));
  return source.members().find(({ sort, name }) => sort === "type" && toKey(name) === topic);
}

/** The tests that are nested least. The others are in a narrower group, a loop or a condition. */
export function outermostTests(tests: TestBlock[], parsed: ParsedText): TestBlock[] {
  const depthOf = ({ line }: TestBlock) => indentOf(parsed.outline().text(line)).length;
  const least = tests.reduce((depth, test) => Math.min(depth, depthOf(test)), math.huge);
  return tests.filter((test) => depthOf(test) === least);
}

/** The tests of the block with the highest total weight. */
function testsOfBestBlock(tests: TestBlock[], weightOf: (test: TestBlock) => number, parsed: ParsedText): TestBlock[] {
  const blocks = groupedBy(tests, ({ line }) => parsed.outline().parentOf(line));
  const ordered = unique(tests.map(({ line }) => parsed.outline().parentOf(line))).map((key) => blocks.get(key) ?? []);
  return sortedBy(ordered, (block) => -block.reduce((sum, test) => sum + weightOf(test), 0))[0] ?? [];
}

/** `chances` has the search's probability for each test that calls the function or is named after it, by line. */
export function positionAmong(
  all: TestBlock[],
  subject: Definition,
  source: ParsedText,
  target: ParsedText,
  chances: LuaMap<number, number>,
): Position {
  const functionOfGroup = memoizeWeakly((group: Definition) => functionOf(group, source)?.name);
  const typeOfGroup = memoizeWeakly((group: Definition) => typeOf(group, source)?.name);
  const isOff = memoizeWeakly(({ line }: Definition) => isSkippedOrFocused(line, target));
  // A class that is named after the file may also test the file's other types and functions.
  const tops = unique(filterMap(all, ({ groups }) => groups[groups.length - 1]));
  const isOfFile = (group: Definition) =>
    tops.length === 1 && group === tops[0] && all.every(({ groups }) => groups.length > 0);
  const isOthers = (group: Definition) =>
    (functionOfGroup(group) ?? subject.name) !== subject.name ||
    (!isOfFile(group) && (typeOfGroup(group) ?? subject.owner) !== subject.owner);
  const isClosed = (group: Definition) => isOthers(group) || isOff(group);
  const open = all.filter(({ groups }) => !groups.some((group) => isClosed(group)));
  const within = (isWanted: (group: Definition) => boolean) =>
    open.filter(({ groups }) => groups.some((group) => isWanted(group)));

  const ofGroup = within((group) => functionOfGroup(group) === subject.name);
  if (ofGroup.length > 0) return { tests: outermostTests(ofGroup, target), isNamedByGroup: true };

  // If the file has one group for each function, add a new group for this function.
  const ofOthers = filterMap(all, ({ groups }) => {
    const at = groups.findIndex((group) => functionOfGroup(group) !== undefined);
    return at >= 0 && !groups.slice(at + 1).some((group) => isClosed(group)) ? groups[at] : undefined;
  });
  const tied = open.filter(({ line }) => chances.has(line));
  const ofOwner =
    subject.owner === undefined ? [] : within((group) => toKey(group.name).includes(toKey(subject.owner ?? "")));
  const nearOwner = preferWhere(tied, (test) => ofOwner.includes(test));
  if (tied.length > 0) {
    return { tests: testsOfBestBlock(nearOwner, ({ line }) => chances.get(line) ?? 0, target), isNamedByGroup: false };
  }
  const general = outermostTests(
    firstNonEmpty([() => within((group) => typeOfGroup(group) === (subject.owner ?? "")), () => ofOwner, () => open]),
    target,
  );
  const hasMoreInGroups = ofOthers.length > general.length;
  const topics = unique(filterMap(general, ({ groups }) => groups[0]));
  // Do not guess among several groups that are about other subjects.
  const isGuess =
    (topics.length > 1 && ofOwner.length === 0) ||
    (topics.length > 1 && general.every(({ groups }) => groups.length > 1));
  const closed = filterMap(outermostTests(all, target), ({ groups }) =>
    groups.filter((group) => isClosed(group)).pop(),
  );
  const models = hasMoreInGroups ? ofOthers : general.length === 0 ? closed : isGuess ? topics : [];
  const group = models[models.length - 1];
  if (group === undefined) {
    return { tests: general.length > 0 ? general : outermostTests(all, target), isNamedByGroup: false };
  }
  return {
    tests: outermostTests(
      all.filter(({ groups }) => groups.includes(group)),
      target,
    ),
    group,
    isNamedByGroup: true,
  };
}
