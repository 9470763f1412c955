// Lists the references that a rename did not edit, and builds a `:cdo` command if only a class's or module's name
// remains.
import { lineOf, type Reference } from "../references/mentions";
import { lineStarts } from "../util/bytes";
import { memoize } from "../util/cache";
import { filterMap, groupedBy, sortedBy, uniqueBy } from "../util/lists";
import { rootName } from "../util/paths";
import { captureAll, escapePattern, matches, WORD } from "../util/text";
import { newTypeName } from "./names";
import type { MovedTarget, Replacement } from "./outcome";

/** A line that the user must look at. */
export interface LineToReview {
  /** The file's path before the rename, from the project's root. */
  path: string;
  line: number;
  text: string;
  /** For a use of a class or module that a substitution can safely replace: its place after spear's own edits. */
  use?: { column: number; old: string; fresh: string; isOnlyMeaning: boolean };
}

/** More than this would not fit in a message. */
const MAX_NAMES = 2;

/**
 * A whole-word substitution is the one that users know. Where a listed line also has the word in another meaning, as
 * `let cart = cart::new()` does, each use gets a row of its own and is replaced at the cursor.
 */
export function withSubstitution(leftovers: LineToReview[]): { rows: LineToReview[]; command?: string } {
  const byLine = uniqueBy(leftovers, ({ path, line }) => `${path}:${line}`);
  const uses = filterMap(leftovers, ({ use }) => use);
  const names = sortedBy(
    uniqueBy(uses, ({ old }) => old),
    ({ old }) => -old.length,
  );
  const isPlain = names.every(({ old, fresh }) => matches(old + fresh, `^[${WORD}]+$`));
  if (uses.length === 0 || uses.length < leftovers.length || names.length > MAX_NAMES || !isPlain) {
    return { rows: byLine };
  }
  const isByWord = uses.every(({ isOnlyMeaning }) => isOnlyMeaning);
  const steps = names.map(({ old, fresh }) =>
    isByWord ? `s/\\C\\<${old}\\>/${fresh}/ge` : `s/\\C\\%#${old}\\>/${fresh}/e`,
  );
  const command = `:cdo ${steps.join(" | ")} | update`;
  if (isByWord) return { rows: byLine, command };
  // From right to left, so that no replacement moves the next.
  const groups = groupedBy(leftovers, ({ path, line }) => `${path}:${line}`);
  return { rows: byLine.flatMap(({ path, line }) => (groups.get(`${path}:${line}`) ?? []).reverse()), command };
}

function countWord(text: string, word: string): number {
  return captureAll(text, `%f[${WORD}]${escapePattern(word)}%f[^${WORD}]`).length;
}

/** The rows for the references that are left in a file. `edited` are the replacements that are made there. */
export function leftoversOf(
  listed: Reference[],
  edited: Replacement[],
  targets: MovedTarget[],
  text: string,
): LineToReview[] {
  const onLine = groupedBy(listed, ({ line }) => line);
  const editedOnLine = groupedBy(edited, ({ line }) => line);
  const { starts } = lineStarts(text);
  const isOnlyMeaning = memoize(100, (key: string) => {
    const [line = "", name = ""] = key.split(" ");
    const whole = string.sub(text, starts.get(Number(line)), starts.get(Number(line) + 1) - 1);
    return (
      countWord(`${whole} `, name) === (onLine.get(Number(line)) ?? []).filter((each) => each.name === name).length
    );
  });
  return listed.map((reference) => {
    const { file: path, line, name, form, alternatives } = reference;
    const row: LineToReview = { path, line, text: lineOf(reference) };
    const target = targets.find((each) => each.path === reference.target);
    // A path in a comment or a document spells the same name, and takes the same substitution.
    const old = target?.typeName;
    if (
      target === undefined ||
      old === undefined ||
      rootName(name) !== old ||
      (form === "name" && !reference.isExact && alternatives.length > 0)
    ) {
      return row;
    }
    const earlier = (editedOnLine.get(line) ?? []).filter(({ column }) => column < reference.column);
    const column = earlier.reduce((sum, each) => sum + each.text.length - each.length, reference.column);
    const fresh = newTypeName(old, { from: target.path, to: target.to });
    return { ...row, use: { column, old, fresh, isOnlyMeaning: isOnlyMeaning(`${line} ${name}`) } };
  });
}
