// Finds the test affix in a file's name, such as `test_` or `.spec`.
import { AFFIXES_IN_TEST_FOLDERS, type Language, type Affix } from "../languages/index";
import { memoize, memoizeWeakly } from "../util/cache";
import { firstResult } from "../util/lists";
import { find, matches, withoutPrefix, withoutSuffix } from "../util/text";

/** A name taken apart: `mark.before + base + mark.after`. */
export interface AffixedName {
  base: string;
  mark: Affix;
  /** Not one of the language's usual affixes. */
  isRare?: boolean;
}

function split(stem: string, from: number, to: number): AffixedName {
  return {
    base: string.sub(stem, from, to),
    mark: { before: string.sub(stem, 1, from - 1), after: string.sub(stem, to + 1) },
  };
}

/**
 * Splits a name by the user's `test_patterns`. A pattern either matches the affix or captures the name, and may include
 * the extension.
 */
export function splitByPatterns(stem: string, name: string, patterns: readonly string[]): AffixedName | undefined {
  if (patterns.length === 0) return undefined;
  return firstResult(patterns, (pattern) => {
    const [from, to = 0, captured] = find(matches(stem, pattern) ? stem : name, pattern);
    if (from === undefined) return undefined;
    const base = typeof captured === "string" ? captured : "";
    const start = stem.indexOf(base) + 1;
    if (base !== "" && start > 0) return split(stem, start, start + base.length - 1);
    return from === 1 ? split(stem, to + 1, stem.length) : split(stem, 1, from - 1);
  });
}

/** The affixes that a name could have, given its first and last letter. For most names there are none. */
const affixesByEdges = memoizeWeakly((marks: readonly Affix[]) =>
  memoize(1000, (edges: string) => {
    const first = string.byte(edges, 1);
    const last = string.byte(edges, -1);
    return marks.filter(({ before, after }) =>
      before === "" ? after === "" || string.byte(after, -1) === last : string.byte(before, 1) === first,
    );
  }),
);

export function splitByAffixes(stem: string, marks: readonly Affix[]): AffixedName | undefined {
  for (const mark of affixesByEdges(marks)(string.sub(stem, 1, 1) + string.sub(stem, -1))) {
    const base = mark.before === "" ? withoutSuffix(stem, mark.after) : withoutPrefix(stem, mark.before);
    if (base === undefined || base === "") continue;
    // An affix in capitals must follow a small letter or a digit, or `JIT` would be the integration test of `J`.
    if (!matches(mark.after, "^%u%u") || matches(base, "[a-z0-9]$")) return { base, mark };
  }
  return undefined;
}

/** A dotted part such as `.test`, `.spec`, `.e2e-spec` or `.test-d`, with all that follows it. */
const DOTTED_AFFIXES = [".%.[Tt]ests?%f[^%a]", ".%.[Ss]pec%f[^%a]", ".%.%w+%-spec$", ".%.%w+%-test$"];

function splitByDottedAffix(stem: string): AffixedName | undefined {
  if (!stem.includes(".")) return undefined;
  const end = firstResult(DOTTED_AFFIXES, (pattern) => {
    const [start] = find(stem, pattern);
    return start;
  });
  if (end === undefined) return undefined;
  const marked = split(stem, 1, end);
  return { ...marked, isRare: marked.mark.after !== ".test" && marked.mark.after !== ".spec" };
}

export function findTestAffix(stem: string, language: Language, inTestFolder: boolean): AffixedName | undefined {
  if (language.folderTests.includes(stem)) return split(stem, 1, 0);
  const usual = splitByDottedAffix(stem) ?? splitByAffixes(stem, language.marks);
  const rare = usual === undefined && inTestFolder ? splitByAffixes(stem, AFFIXES_IN_TEST_FOLDERS) : undefined;
  return rare === undefined ? usual : { ...rare, isRare: true };
}
