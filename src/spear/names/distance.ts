// The distance between two folders: by the subject folders (such as `billing`) that they do not share, or by the number
// of steps between them.
import { commonPrefixLength, sortedBy } from "../util/lists";
import { dirname, segments } from "../util/paths";
import type { FolderName } from "./folders";

/** The cost of a word that both paths have, but in different places. */
const MISPLACED_WORD_COST = 0.15;
/** What a folder costs when it only repeats the file's name, as in `card/Card.tsx`. */
const REPEATED_NAME_COST = 0.5;

/** Removes the folders that both paths have in the same order, and returns the rest of each. */
function unsharedFolders(
  a: readonly FolderName[],
  b: readonly FolderName[],
): LuaMultiReturn<[FolderName[], FolderName[]]> {
  const onlyA: FolderName[] = [];
  const onlyB: FolderName[] = [];
  let unread = b.length;
  // Compare from the file upward, since the nearest folders matter most.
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
    const weight = (folder.key === name ? REPEATED_NAME_COST : 1) / folder.words.length;
    for (const word of folder.words) {
      if (!folded.includes(word)) {
        cost += weight * (others.some((other) => other.words.includes(word)) ? MISPLACED_WORD_COST : 1);
      }
    }
  }
  return cost;
}

/**
 * The difference between a source's folders and a related file's: about 1 for each folder that only one has. `folded`
 * are folder names that appear in a file's name, and `added` weighs the related file's extra folders.
 */
export function distance(
  a: readonly FolderName[],
  b: readonly FolderName[],
  name = "",
  folded: readonly string[] = [],
  added = 1,
): number {
  const [onlyA, onlyB] = unsharedFolders(a, b);
  return costOf(onlyA, b, folded, name) + added * costOf(onlyB, a, folded, name);
}

/** The steps up and down from one folder to another. */
export function stepsBetween(from: string, to: string): number {
  const a = segments(from);
  const b = segments(to);
  return a.length + b.length - 2 * commonPrefixLength(a, b);
}

/** Files by their steps from a folder, fewest first. */
export function sortByDistance(paths: string[], folder: string): string[] {
  return sortedBy(paths, (path) => stepsBetween(folder, dirname(path)));
}

/** The file that is nearest to a folder, and any as near. */
export function nearestTo(folder: string, paths: string[]): string[] {
  const apart = paths.map((path) => stepsBetween(folder, dirname(path)));
  const least = apart.reduce((a, b) => Math.min(a, b), math.huge);
  return paths.filter((_, index) => apart[index] === least);
}
