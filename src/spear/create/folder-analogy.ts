// The folders that one example suggests for a new file. The example's two folders show a change, such as `src` to
// `test`, and that change is applied to the current file's folder. It can often be read in several ways, so each result
// is returned, likeliest first, and the examples vote.
import type { Conventions } from "../names/folders";
import type { Profile } from "../names/profile";
import { commonPrefixLength, commonSuffixLength, filterMap, unique } from "../util/lists";
import { segments } from "../util/paths";
import { withoutPrefix } from "../util/text";
import type { Example } from "./examples";

/** How one folder's path becomes another's: `head/removed/tail` to `head/added/tail`. */
interface Edit {
  head: string[];
  removed: string[];
  added: string[];
  tail: string[];
}

function editBetween(from: string[], to: string[]): Edit {
  const head = commonPrefixLength(from, to);
  const tail = commonSuffixLength(from.slice(head), to.slice(head));
  return {
    head: from.slice(0, head),
    removed: from.slice(head, from.length - tail),
    added: to.slice(head, to.length - tail),
    tail: from.slice(from.length - tail),
  };
}

function matchesAt(names: string[], position: number, run: string[]): boolean {
  return commonPrefixLength(run, names.slice(position)) === run.length;
}

type Analogy = (edit: Edit, origin: string[], conventions: Conventions) => string[] | undefined;

/** Applies the same relative step from each file's folder: `x` to `x`, or to `x/__tests__`. */
const bySameOffset: Analogy = ({ head, removed, added, tail }, origin) => {
  const isOneStep = removed.length + tail.length === 0 && added.length <= Math.min(head.length, 1);
  return isOneStep ? [...origin, ...added] : undefined;
};

/** A mirrored tree, here or in another package: `src/x` to `test/x`. */
const byMirroredTree: Analogy = ({ head, removed, added }, origin, conventions) => {
  const hasRole = (name: string) => conventions.folderName(name).role !== undefined;
  const [first] = removed;
  // An example from another package counts only if it merely swaps one role for another, such as `src` for `test`.
  const isPortable = added.length <= removed.length && [first ?? "", ...added].every((name) => hasRole(name));
  const elsewhere = isPortable ? origin.indexOf(first ?? "") : -1;
  const at = matchesAt(origin, 0, [...head, ...removed.slice(0, 1)]) ? head.length : elsewhere;
  if (at < 0) return undefined;
  // An example from `lib/src` also applies to a file in `lib`, since they differ only by generic folders.
  const matched = commonPrefixLength(removed, origin.slice(at));
  if (!removed.slice(matched).every((name) => hasRole(name))) return undefined;
  // If the example's path drops a folder such as `java`, drop the current file's `kotlin` too.
  const sorts = (name = "") => conventions.folderName(name).role === "sorting";
  const skipped = sorts(removed[matched]) && sorts(origin[at + matched]) ? 1 : 0;
  return [...origin.slice(0, at), ...added, ...origin.slice(at + matched + skipped)];
};

/** All files of a tree go to one folder: `src/x` to `test`. */
const bySingleFolder: Analogy = ({ head, removed, added, tail }, origin) => {
  const tree = tail.length === 0 ? [...head, ...removed.slice(0, 1)] : [...head, ...removed, ...tail];
  const isApart = removed.length + added.length > 0;
  return isApart && matchesAt(origin, 0, tree) ? [...head, ...added, ...tail] : undefined;
};

const ANALOGIES = [bySameOffset, byMirroredTree, bySingleFolder];

/** Whether a folder is named after another: `Shop`, `Shop.Tests` and `ShopSpecs` are all named after `Shop`. */
function isNamedAfter(name: string, branch: string, conventions: Conventions): boolean {
  const rest = withoutPrefix(name, branch);
  return rest !== undefined && (rest === "" || conventions.folderName(rest).role === "test");
}

type Folders = [from: string[], to: string[]];

/**
 * Rewrites an example as if it lay in the current file's part of the tree. `src/A` to `test/A.Tests` becomes `src/B` to
 * `test/B.Tests`.
 */
function rebaseExample([from, to]: Folders, origin: string[], conventions: Conventions): Folders | undefined {
  const fork = commonPrefixLength(from, origin);
  const theirs = from[fork];
  const ours = origin[fork];
  if (theirs === undefined || ours === undefined) return undefined;
  const start = commonPrefixLength(from.slice(0, fork), to);
  const echo = to.findIndex((name, position) => position >= start && isNamedAfter(name, theirs, conventions));
  if (echo < 0) return undefined;
  return [
    from.map((name, position) => (position === fork ? ours : name)),
    to.map((name, position) => (position === echo ? ours + name.slice(theirs.length) : name)),
  ];
}

export function foldersByAnalogy({ from, to }: Example, origin: Profile, conventions: Conventions): string[] {
  const ours = segments(origin.folder);
  const edits: Edit[] = [];
  let folders: Folders | undefined = [segments(from.folder), segments(to.folder)];
  while (folders !== undefined) {
    edits.push(editBetween(...folders));
    folders = rebaseExample(folders, ours, conventions);
  }
  const readings = ANALOGIES.flatMap((analogy) => filterMap(edits, (edit) => analogy(edit, ours, conventions)));
  const isInvented = (name: string) => ![origin, to].some(({ folder }) => `/${folder}/`.includes(`/${name}/${name}/`));
  const doubles = (names: string[]) => names.some((name, index) => name === names[index + 1] && isInvented(name));
  return unique(readings.filter((names) => !doubles(names)).map((names) => names.join("/")));
}
