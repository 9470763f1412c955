// The names that one example suggests for a new file. If `MyCard.vue` has the test `my-card.spec.js`, the same change
// of case is applied to the current file's name.
import { newExtension } from "../languages/index";
import { withoutOrdinal } from "../names/folders";
import { isEntryPoint, keyOf } from "../names/keys";
import type { Profile } from "../names/profile";
import { memoize, memoizeWeakly } from "../util/cache";
import { camel, kebab, pascal, snake, toKey } from "../util/cases";
import { unique } from "../util/lists";
import { singular } from "../util/plurals";
import { replace } from "../util/text";
import type { Transformer } from "../util/transformers";
import type { Example } from "./examples";

const CASES: Transformer[] = [(text) => text, kebab, snake, pascal, camel, (text) => text.toLowerCase()];

function trimmed(name: string): string {
  return replace(name, "^[_%-]+([^_%-].-)_*$", "%1");
}

function folderNames({ topics }: Profile): string[] {
  return topics.map(({ written }) => written.join("_"));
}

/**
 * The base name for a new related file. For an `index` it is the folder's name, unless the new file's folder has that
 * name too.
 */
export function usualName(file: Profile, sharesFolderName: boolean): string {
  const base = file.kind === "test" ? withoutOrdinal(file.base) : file.base;
  const keepsName = !isEntryPoint(toKey(base)) || (sharesFolderName && base !== "" && !file.language.needsEntryPoint);
  return keepsName ? base : (folderNames(file).pop() ?? base);
}

/** The ways to derive a name from a file: its own name, its folder's, or its own prefixed by its folders'. */
const nameDerivations = memoizeWeakly((file: Profile): string[] => {
  const own = usualName(file, false);
  const folders = folderNames(file).slice(0, own === file.base ? file.topics.length : -1);
  const foldings = [folders.slice(1), folders.slice(-1), folders.slice(-2), folders.slice(1, 2), folders];
  const folded = (names: string[]) =>
    [...names.filter((name) => !toKey(own).startsWith(toKey(name))), trimmed(own)].join("_");
  return [
    own,
    file.base,
    trimmed(file.base),
    `${file.base}.${file.extension}`,
    // The test of `trips_controller.rb` may be named after `trips`.
    replace(file.base, "[_%-.]%a+$", ""),
    ...foldings.flatMap((names) => [folded(names), folded(names.map((name) => singular(name)))]),
  ];
});

/** Every name that could be made from a file, with the usual one first. */
function possibleNames(file: Profile, target: Profile["topics"]): string[] {
  const sharesFolderName = target[target.length - 1]?.key === file.topics[file.topics.length - 1]?.key;
  return [usualName(file, sharesFolderName)].concat(nameDerivations(file));
}

const caseVariants = memoize(500, (name: string) => CASES.map((change) => change(name)));

/** Possible names without the test affix, most likely first. `target` lists the new file's folders. */
export function namesByAnalogy({ from, to }: Example, origin: Profile, target: Profile["topics"]): string[] {
  if (to.base === "") return [""];
  const ours = possibleNames(origin, target);
  const wanted = withoutOrdinal(to.base);
  const key = keyOf(wanted);
  const names = possibleNames(from, to.topics).flatMap((theirs, index) =>
    keyOf(theirs) === key
      ? caseVariants(ours[index] ?? "").filter((_, way) => caseVariants(theirs)[way] === wanted)
      : [],
  );
  return unique(names.length === 0 ? ours.slice(0, 1) : names);
}

export function endingByAnalogy({ from, to }: Example, origin: Profile): string {
  // The test of a Vue component is a script, whatever the example's source is.
  const keepsExtension = to.kind !== "test" || newExtension("test", origin.extension) === undefined;
  if (from.extension !== to.extension || !keepsExtension) return to.ending;
  return to.ending.slice(0, to.ending.length - to.extension.length) + origin.extension;
}
