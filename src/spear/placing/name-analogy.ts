// As an example's name is to its partner's, so the origin's is to the new file's.
import { memoize, oncePer } from "../base/cache";
import { unique } from "../base/lists";
import { replace } from "../base/text";
import { withoutOrdinal } from "../inference/conventions";
import { isEntryPoint, keyOf } from "../inference/keys";
import type { Profile } from "../inference/profile";
import { camel, kebab, pascal, snake, squash } from "../naming/cases";
import { singular } from "../naming/plurals";
import type { Transformer } from "../naming/transformers";
import type { Example } from "./examples";

const CASES: Transformer[] = [(text) => text, kebab, snake, pascal, camel, (text) => text.toLowerCase()];

function trimmed(name: string): string {
  return replace(name, "^[_%-]+([^_%-].-)_*$", "%1");
}

function folderNames({ place }: Profile): string[] {
  return place.map(({ written }) => written.join("_"));
}

/** An entry point goes by its folder's name, unless the new file's folder has that name too. */
export function usualName(file: Profile, sharesFolderName: boolean): string {
  const base = file.kind === "test" ? withoutOrdinal(file.base) : file.base;
  const keepsName = !isEntryPoint(squash(base)) || (sharesFolderName && base !== "" && !file.language.needsEntryPoint);
  return keepsName ? base : (folderNames(file).pop() ?? base);
}

/** The ways to make a name from a file: its own, its folder's, and its own after some of its folders'. */
const recipes = oncePer((file: Profile): string[] => {
  const own = usualName(file, false);
  const folders = folderNames(file).slice(0, own === file.base ? file.place.length : -1);
  const foldings = [folders.slice(1), folders.slice(-1), folders.slice(-2), folders.slice(1, 2), folders];
  const folded = (names: string[]) =>
    [...names.filter((name) => !squash(own).startsWith(squash(name))), trimmed(own)].join("_");
  return [
    own,
    file.base,
    trimmed(file.base),
    `${file.base}.${file.extension}`,
    ...foldings.flatMap((names) => [folded(names), folded(names.map((name) => singular(name)))]),
  ];
});

/** The usual name, then the recipes. */
function spellings(file: Profile, target: Profile["place"]): string[] {
  const sharesFolderName = target[target.length - 1]?.key === file.place[file.place.length - 1]?.key;
  return [usualName(file, sharesFolderName)].concat(recipes(file));
}

const inCases = memoize(500, (name: string) => CASES.map((change) => change(name)));

/** Names without a mark, likeliest first. `target` are the folders of the new file. */
export function namesByAnalogy({ from, to }: Example, origin: Profile, target: Profile["place"]): string[] {
  if (to.base === "") return [""];
  const [ours, wanted] = [spellings(origin, target), withoutOrdinal(to.base)];
  const key = keyOf(wanted);
  const names = spellings(from, to.place).flatMap((theirs, index) =>
    keyOf(theirs) === key ? inCases(ours[index] ?? "").filter((_, way) => inCases(theirs)[way] === wanted) : [],
  );
  return unique(names.length === 0 ? ours.slice(0, 1) : names);
}

export function endingByAnalogy({ from, to }: Example, origin: Profile): string {
  if (from.extension !== to.extension) return to.ending;
  return to.ending.slice(0, to.ending.length - to.extension.length) + origin.extension;
}
