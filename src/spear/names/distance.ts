// How far apart two folders are: by the topics that they do not share, or by the steps from one to the other.
import { commonPrefixLength, sortedBy } from "../util/lists";
import { dirname, segments } from "../util/paths";
import type { FolderName } from "./folders";

/** The cost of a word that both paths have, but in different places. */
const MISPLACED = 0.15;
/** What a folder costs when it only repeats the file's name, as in `card/Card.tsx`. */
const REPEATED = 0.5;

/** Sets aside the folders that both paths have in the same order, and gives what is left of each. */
function unshared(a: readonly FolderName[], b: readonly FolderName[]): LuaMultiReturn<[FolderName[], FolderName[]]> {
  const onlyA: FolderName[] = [];
  const onlyB: FolderName[] = [];
  let unread = b.length;
  // From the file outward, since the nearest folders say the most.
  for (const index of $range(a.length - 1, 0, -1)) {
    const folder = a[index];
    let at = unread - 1;
    while (at >= 0 && b[at]?.key !== folder?.key) at--;
    if (at < 0 && folder !== undefined) onlyA.push(folder);
    else if (at >= 0) {
      onlyB.push(...b.slice(at + 1, unread));
      unread = at;
    }
  }
  return $multi(onlyA, onlyB.concat(b.slice(0, unread)));
}

function costOf(
  folders: readonly FolderName[],
  others: readonly FolderName[],
  folded: readonly string[],
  name: string,
): number {
  let cost = 0;
  for (const folder of folders) {
    const weight = (folder.key === name ? REPEATED : 1) / folder.words.length;
    for (const word of folder.words) {
      if (!folded.includes(word)) cost += weight * (others.some((other) => other.words.includes(word)) ? MISPLACED : 1);
    }
  }
  return cost;
}

/**
 * How unlike a source's folders and its companion's are: about 1 for each folder that only one of them has.
 * `folded` are words that a file's name has taken from the folders; `added` weighs the companion's own folders.
 */
export function distance(
  a: readonly FolderName[],
  b: readonly FolderName[],
  name = "",
  folded: readonly string[] = [],
  added = 1,
): number {
  const [onlyA, onlyB] = unshared(a, b);
  return costOf(onlyA, b, folded, name) + added * costOf(onlyB, a, folded, name);
}

/** The steps up and down from one folder to another. */
export function steps(from: string, to: string): number {
  const a = segments(from);
  const b = segments(to);
  return a.length + b.length - 2 * commonPrefixLength(a, b);
}

/** Files by their steps from a folder, fewest first. */
export function byNearness(paths: string[], folder: string): string[] {
  return sortedBy(paths, (path) => steps(folder, dirname(path)));
}

/** The file that is nearest to a folder, and any as near. */
export function nearestTo(folder: string, paths: string[]): string[] {
  const apart = paths.map((path) => steps(folder, dirname(path)));
  const least = apart.reduce((a, b) => Math.min(a, b), math.huge);
  return paths.filter((_, index) => apart[index] === least);
}
