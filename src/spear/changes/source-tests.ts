// The tests of a changed source. Each changed function gets the lookup that `:.Spear pick test` makes.
import { enclosingFunction, type Definition } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import { lookUp, queryOf } from "../lookup/index";
import type { Origin } from "../project/project";
import { hasSignal } from "../ranking/candidate";
import type { Purpose } from "../ranking/plan";
import type { RankedFile } from "../ranking/steps";
import { filterMap, setOf, uniqueBy } from "../util/lists";
import { matches } from "../util/text";
import type { Change, LineRange } from "./diff";

/** A test file, or one test in it, that a change leads to. */
export interface SelectedTest {
  /** The test file's absolute path. */
  filename: string;
  line?: number;
  symbol?: string;
  /** The probability that this file tests the change. It is 1 for a test that was found by name or by a reference. */
  chance: number;
}

/**
 * The lines to search from: one for each changed function, and one for each other change to more than imports and
 * comments.
 */
function linesToSearch(ranges: LineRange[], parsed: ParsedText): number[] {
  const outline = parsed.outline();
  const imports = setOf(parsed.imports().map(({ line }) => line));
  const changed = new LuaMap<Definition | LineRange, number[]>();
  const groups: number[][] = [];
  for (const range of ranges) {
    for (const line of $range(range[0], Math.min(range[1], outline.count))) {
      const holder = enclosingFunction(outline.aroundCursor(line));
      const isCode = matches(outline.text(line), "%w") && !imports.has(line);
      if (parsed.isInInlineTest(line) || (holder === undefined && !isCode)) continue;
      const group = changed.get(holder ?? range) ?? [];
      if (group.length === 0) groups.push(group);
      changed.set(holder ?? range, group);
      group.push(line);
    }
  }
  return filterMap(groups, (group) => group[Math.floor(group.length / 2)]);
}

function testsFound(origin: Origin, purpose: Purpose, line?: number): RankedFile[] {
  const query = { ...queryOf(origin, { context: "test", purpose, line, cursor: 1 }), hidesMissing: true };
  // `referring-tests.ts` finds the users of test data, with no limit on their number.
  return lookUp(query).ranked.filter((each) => each.exists && !hasSignal(each, "usesData"));
}

/** The most likely result in each test file. A file that was not found by the content search gets probability 1. */
function bestPerFile(found: RankedFile[]): SelectedTest[] {
  return uniqueBy(found, ({ filename }) => filename).map(({ filename, line, symbol, evidence }, position) => {
    const whole = found.find((each) => each.filename === filename && each.line === undefined);
    const isTied = position === 0 || evidence.some(({ signal }) => signal === "shown");
    const place = found.find(
      (each) => each.filename === filename && each.line !== undefined && hasSignal(each, "shown"),
    );
    const best = line !== undefined && isTied ? { line, symbol } : { line: place?.line, symbol: place?.symbol };
    const isSure = position === 0 || (whole?.isSure === true && whole.lostAt === undefined);
    return { filename, ...best, chance: isSure ? 1 : (whole?.probability ?? 0) };
  });
}

/** The tests that `:Other test` would go to from the whole file, or else its best guess. */
export function ownTests(origin: Origin, purpose: "jump" | "names" = "jump"): SelectedTest[] {
  const found = testsFound(origin, purpose);
  const sure = found.filter((each) => each.isSure && each.lostAt === found[0]?.lostAt);
  const guesses = found.slice(0, 1).filter((each) => hasSignal(each, "possible") || hasSignal(each, "disputed"));
  return (sure.length > 0 ? sure : guesses).map(({ filename, line, symbol }) => ({
    filename,
    line,
    symbol,
    chance: 1,
  }));
}

export function testsOfSource(origin: Origin, { ranges }: Change): { tests: SelectedTest[]; isSure: boolean } {
  const parsed = origin.project.parse(origin.file);
  const searches = linesToSearch(ranges ?? [[1, math.huge]], parsed).map((line) => testsFound(origin, "list", line));
  const isSure = searches.some((found) => found[0]?.isSure === true || (found[0]?.probability ?? 0) >= 0.5);
  // After a search from a line, look up names only: a whole-file search would read the same files again.
  const own = ownTests(origin, searches.length > 0 ? "names" : "jump");
  const ofLines = searches.length > 0 || own.length > 0 ? searches : [testsFound(origin, "list")];
  return { tests: ofLines.flatMap((found) => bestPerFile(found)).concat(own), isSure: isSure || own.length > 0 };
}
