// Replaces one source's names with another's, in every spelling that a test uses.
import { isTitled, type Definition } from "../code/definitions";
import { modulePath } from "../code/imports";
import type { ReadFile } from "../code/parsed-text";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { pascal, toKey } from "../util/cases";
import { asList, commonPrefixLength, preferWhere, sortedBy } from "../util/lists";
import { segments } from "../util/paths";
import { escapePattern, matches, replace } from "../util/text";
import { usualName } from "./name-analogy";
import { namespaceOf } from "./variables";

export type Swap = [theirs: string, ours: string];

export function mainName(file: ReadFile): string | undefined {
  return mainDefinition(file)?.name;
}

/** What a test would import first: the definition that the file is named after, or else its first public function. */
export function mainDefinition({ profile, parsed }: ReadFile): Definition | undefined {
  const { exported = "" } = profile.language.imports ?? {};
  const open = parsed
    .members()
    .filter(
      (each) => each.owner === undefined && !isTitled(each) && !parsed.isPrivate(each) && !each.name.startsWith("_"),
    );
  const reachable = preferWhere(open, ({ line }) => matches(parsed.outline().text(line), exported));
  const named = preferWhere(reachable, ({ name }) => toKey(name) === toKey(usualName(profile, false)));
  const defined = preferWhere(named, ({ sort }) => sort !== "value");
  return preferWhere(defined, ({ sort }) => sort === "function")[0];
}

/** Replacements for the part where two paths or namespaces differ, with and without their last common segment. */
function differingSuffixes(theirs: string[], ours: string[], joint: string): Swap[] {
  const shared = commonPrefixLength(theirs, ours);
  const from = (start: number): Swap => [theirs.slice(start).join(joint), ours.slice(start).join(joint)];
  return [from(Math.max(shared - 1, 0)), from(shared)].filter(([a, b]) => a !== "" && b !== "");
}

export function swapsOfNames(theirs: Profile, ours: Profile): Swap[] {
  const theirName = usualName(theirs, false);
  const ourName = usualName(ours, false);
  const asClass = (name: string) => pascal(replace(name, "%.", "-"));
  return [
    [asClass(theirName), asClass(ourName)],
    [theirName, ourName],
  ];
}

export function swapsOfSources(theirs: ReadFile, ours: ReadFile, project: Project): Swap[] {
  const { separator = "" } = ours.profile.language.namespace ?? {};
  const partsOf = ({ profile }: ReadFile) => {
    const namespace = namespaceOf({ file: project.absolute(profile.path), project });
    return separator === "" ? [namespace] : namespace.split(separator);
  };
  // A class is not always spelled as its file suggests: `etag.rb` defines `ETag`.
  const namedAfterFile = (file: ReadFile) => {
    const isNamed = (name: string) => toKey(name) === toKey(usualName(file.profile, false));
    const types = file.parsed.members().filter(({ sort }) => sort === "type");
    return [...asList(mainName(file)), ...types.map(({ name }) => name)].find((name) => isNamed(name));
  };
  const theirMain = namedAfterFile(theirs);
  const ourMain = namedAfterFile(ours);
  const mains: Swap[] = theirMain === undefined || ourMain === undefined ? [] : [[theirMain, ourMain]];
  const qualified = (file: ReadFile, name: string | undefined) => {
    const parts = partsOf(file);
    const isOwnName = name !== undefined && toKey(parts[parts.length - 1] ?? "") === toKey(name);
    return isOwnName && file.profile.language.namespace?.spell !== undefined ? [...parts.slice(0, -1), name] : parts;
  };
  return [
    ...mains,
    ...(ours.profile.language.namespace === undefined
      ? []
      : differingSuffixes(qualified(theirs, theirMain), qualified(ours, ourMain), separator)),
    ...differingSuffixes(segments(modulePath(theirs.profile.path)), segments(modulePath(ours.profile.path)), "/"),
    ...swapsOfNames(theirs.profile, ours.profile),
  ];
}

/**
 * Longer names are replaced first, and nothing is replaced twice. Only whole words match: `Fee` in `FeeTest`, but not
 * in `Feed`.
 */
export function applySwaps(text: string, swaps: Swap[]): string {
  const ordered = sortedBy(
    swaps.filter(([theirs]) => theirs !== ""),
    ([theirs]) => -theirs.length,
  );
  let marked = text;
  ordered.forEach(([theirs], index) => {
    const start = matches(theirs, "^[%l%d]") ? "%f[%w]" : "";
    const end = matches(theirs, "[%l%d]$") ? "%f[^%l%d]" : "";
    marked = replace(marked, start + escapePattern(theirs) + end, `\x01${"\x02".repeat(index)}\x01`);
  });
  return replace(marked, "\x01(\x02*)\x01", (count) => ordered[count.length]?.[1]);
}
