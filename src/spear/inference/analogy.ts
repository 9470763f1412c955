// As an example's file is to its partner, so the origin is to the new file. One example often allows
// several readings; each is returned, likeliest first, and the examples vote.
import { commonPrefixLength, commonSuffixLength, unique } from "../base/lists";
import { withoutPrefix } from "../base/text";
import { camel, kebab, pascal, snake } from "../naming/cases";
import { join, segments } from "../naming/paths";
import { singular } from "../naming/plurals";
import type { Transformer } from "../naming/transformers";
import { withoutOrdinal, type Conventions } from "./conventions";
import type { Example } from "./examples";
import type { Profile } from "./profile";

function rewrites(from: string[], to: string[], origin: string[]): string[][] {
  const found: string[][] = [];
  const shared = commonPrefixLength(from, origin);
  const head = commonPrefixLength(from, to);
  const tail = commonSuffixLength(from, to);
  // A mirrored tree: `src/x` to `test/x`.
  const mirrored = shared >= from.length - tail;
  const mirror = [...to.slice(0, to.length - tail), ...origin.slice(from.length - tail)];
  // The same steps from the file's own folder: `x` to `x/__tests__`.
  const left = from.slice(head);
  if (commonSuffixLength(left, origin) === left.length && to.length - head === 1 && head > 0) {
    found.push([...origin.slice(0, origin.length - left.length), ...to.slice(head)]);
  }
  if (mirrored) found.push(mirror);
  // One folder for all: `src/x` to `test`.
  if (shared >= head && (tail === 0 || shared === from.length)) found.push(to);
  return found;
}

/** Moves an example into the origin's branch of the tree, where its partner's path names that branch too. */
function rebased(from: string[], to: string[], origin: string[]): [from: string[], to: string[]] | undefined {
  const at = commonPrefixLength(from, origin);
  const [theirs, ours] = [from[at], origin[at]];
  if (theirs === undefined || ours === undefined) return undefined;
  // `Shop` is also named by `Shop.Tests` and `ShopTests`.
  const index = to.findIndex(
    (name, position) =>
      position >= commonPrefixLength(to, from.slice(0, at)) && /* same branch */ namesBranch(name, theirs),
  );
  if (index < 0) return undefined;
  const moved = to.map((name, position) => (position === index ? ours + name.slice(theirs.length) : name));
  return [from.map((name, position) => (position === at ? ours : name)), moved];
}

function namesBranch(name: string, branch: string): boolean {
  const rest = withoutPrefix(name, branch);
  return rest === "" || (rest?.toLowerCase().includes("test") ?? false);
}

export function foldersByAnalogy(example: Example, origin: Profile): string[] {
  const ours = segments(origin.folder);
  const found: string[][] = [];
  let pair: [string[], string[]] | undefined = [segments(example.from.folder), segments(example.to.folder)];
  while (pair !== undefined) {
    found.push(...rewrites(pair[0], pair[1], ours));
    pair = rebased(pair[0], pair[1], ours);
  }
  return unique(found.map((names) => names.join("/")));
}

const CASES: Transformer[] = [(text) => text, kebab, snake, pascal, camel, (text) => text.toLowerCase()];

/** The ways to make a name from a file: its own, its folder's, and its own after some of its folders'. */
function recipes(profile: Profile, conventions: Conventions): string[] {
  const folders = segments(profile.folder).filter((name) => conventions.folderName(name).key !== "");
  const [last = "", base = profile.base] = [folders[folders.length - 1]];
  const own = profile.subjects[0]?.place === profile.place ? base : last;
  const folded = (names: string[]) => [...names, base].join("_");
  return [
    base,
    own,
    folded(folders.slice(-1)),
    folded([singular(last)]),
    folded(folders.slice(1)),
    folded(folders.slice(-2)),
    folded(folders.slice(1, 2)),
    folded(folders),
  ];
}

export function namesByAnalogy({ from, to }: Example, origin: Profile, conventions: Conventions): string[] {
  const ours = recipes(origin, conventions);
  const wanted = withoutOrdinal(to.base);
  const names: string[] = [];
  recipes(from, conventions).forEach((theirs, index) => {
    for (const change of CASES) if (change(theirs) === wanted) names.push(change(ours[index] ?? ""));
  });
  if (names.length === 0) names.push(to.base === "" ? "" : origin.base);
  return unique(names).map((name) => (to.mark?.before ?? "") + name + (to.mark?.after ?? ""));
}

export function endingsByAnalogy({ from, to }: Example, origin: Profile): string[] {
  return from.extension === to.extension
    ? [join("", to.ending.slice(0, to.ending.length - to.extension.length) + origin.extension)]
    : [to.ending];
}
