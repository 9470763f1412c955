// Where a new file goes. The pairs of files that lie nearest to the origin serve as examples, and vote on the new file's
// folder, name, mark and extension. A nearer pair has more votes.
//
// Say that `src/shop/cart.ts` needs a test, and `src/shop/till.ts` has `test/shop/till.spec.ts`. That pair allows two
// readings of the folder: "`src` becomes `test`" and "all tests go in `test/shop`". It votes for the result of each, which
// here is the same. The pairs that back the winning folder then vote on the rest, and the result is
// `test/shop/cart.spec.ts`. With no pair to follow, `habit.ts` places the file as its language usually does.
import { languageOf } from "../languages/index";
import type { Kind } from "../languages/kinds";
import type { PlacingContext } from "../languages/language";
import { steps } from "../names/distance";
import type { Profile } from "../names/profile";
import type { ProjectIndex } from "../names/relatives";
import { filterMap, sorted } from "../util/lists";
import { basename, below, dirname, isInside, join } from "../util/paths";
import { capture, matches } from "../util/text";
import { examples, type Example } from "./examples";
import { foldersByAnalogy } from "./folder-analogy";
import { placeByHabit, withoutTwin } from "./habit";
import { endingByAnalogy, namesByAnalogy } from "./name-analogy";

interface NewPath {
  path: string;
  /** The pair that it follows; none if it follows the language's habit. */
  example?: Example;
}

/** How much less an example counts for each folder between it and the origin. */
const FADING = 0.4;
/** How much an example counts whose two files lie in different packages. */
const OTHER_PACKAGE = 0.7;
/** How much an example counts on the name, and on the ending, when its own extension differs from the origin's. */
const OTHER_EXTENSION = { name: 0.3, ending: 0.02 };
/**
 * The marked files in the chosen folder vote on the mark too: this is the weight of each, and how many of them vote.
 */
const NEIGHBOUR = 0.3;
const MOST_NEIGHBOURS = 20;

type Vote = [choice: string, weight: number];

/** The choice with the most weight. In a tie, the one that was voted for first. */
function elect(votes: Vote[]): string | undefined {
  const totals = new LuaMap<string, number>();
  for (const [choice, weight] of votes) totals.set(choice, (totals.get(choice) ?? 0) + weight);
  let winner = votes[0]?.[0];
  for (const [choice] of votes) if ((totals.get(choice) ?? 0) > (totals.get(winner ?? "") ?? 0)) winner = choice;
  return winner;
}

/** A mark as one text, with a slash where the name goes. */
function markOf({ mark }: Profile): string {
  return `${mark?.before ?? ""}/${mark?.after ?? ""}`;
}

function neighbours(folder: string, example: Profile, { catalog, profiler }: ProjectIndex): Profile[] {
  return catalog
    .filesIn(folder)
    .slice(0, MOST_NEIGHBOURS)
    .map((path) => profiler.of(path))
    .filter(({ language, mark }) => language === example.language && mark !== undefined && example.mark !== undefined);
}

/** Where most of a folder's files are numbered, as `03-cache_spec.lua` is, the next number. */
function nextOrdinal(paths: readonly string[]): string {
  const ordinals = sorted(filterMap(paths, (path) => capture(basename(path), "^(%d+[_%-])%a")));
  const [digits, joint = ""] = string.match(ordinals[ordinals.length - 1] ?? "", "(%d+)(.)");
  if (digits === undefined || ordinals.length * 2 <= paths.length || digits.length > 3) return "";
  return `${Number(digits) + 1}`.padStart(digits.length, "0") + joint;
}

function learn(origin: Profile, kind: Kind, index: ProjectIndex, byRole: Example[]): NewPath | undefined {
  const { catalog } = index;
  const packageOf = ({ folder }: Pick<Profile, "folder">) => catalog.packageOf(folder);
  // A new file lies to the origin as the example's does to its own: in the same package, in one around it, or in another.
  const relation = (from: string, to: string) => (from === to ? "same" : isInside(to, from) ? "around" : "other");
  const mayLieIn = (folder: string, { from, to }: Example) =>
    relation(packageOf(from), packageOf(to)) === relation(packageOf(origin), packageOf({ folder }));
  const voters = byRole.concat(examples(origin, kind, index)).map((example) => ({
    ...example,
    weight:
      FADING ** steps(origin.folder, example.from.folder) *
      (packageOf(example.from) === packageOf(example.to) ? 1 : OTHER_PACKAGE),
    folders: foldersByAnalogy(example, origin, catalog.conventions).filter((folder) => mayLieIn(folder, example)),
  }));
  const folder = elect(voters.flatMap(({ folders, weight }) => folders.map((each): Vote => [each, weight])));
  const backers = voters.filter(({ folders }) => folders.includes(folder ?? ""));
  const [example] = backers;
  if (folder === undefined || example === undefined) return undefined;

  const { topics: target } = catalog.conventions.surroundings(folder);
  const isAlike = ({ from }: Example) => from.extension === origin.extension;
  const name = elect(
    backers.flatMap((backer) =>
      namesByAnalogy(backer, origin, target).map((each): Vote => [
        each,
        backer.weight * (isAlike(backer) ? 1 : OTHER_EXTENSION.name),
      ]),
    ),
  );
  const mark = elect([
    ...backers.map(({ to, weight }): Vote => [markOf(to), weight]),
    ...neighbours(folder, example.to, index).map((each): Vote => [markOf(each), NEIGHBOUR * example.weight]),
  ]);
  const ending = elect(
    backers.map((backer): Vote => [
      endingByAnalogy(backer, origin),
      backer.weight * (isAlike(backer) ? 1 : OTHER_EXTENSION.ending),
    ]),
  );
  const ordinal = kind === "test" && !matches(origin.base, "^%d") ? nextOrdinal(catalog.filesIn(folder)) : "";
  const stem = ordinal + (mark ?? "/").split("/").join(name ?? "");
  return { path: join(folder, ending === "" ? stem : `${stem}.${ending ?? ""}`), example };
}

/** `byRole` are further examples, which a framework pairs and names do not. */
export function placeNewFile(origin: Profile, kind: Kind, index: ProjectIndex, byRole: Example[]): NewPath | undefined {
  const learnt = learn(origin, kind, index, byRole);
  const path = learnt?.path ?? placeByHabit(origin, kind, index);
  if (path === undefined) return undefined;
  const home = index.catalog.packageOf(dirname(path));
  const { runnablePath } = languageOf(path);
  const context: PlacingContext = {
    source: below(home, origin.path) ?? origin.path,
    isFirst: learnt === undefined,
    textOf: (name) => (index.catalog.has(join(home, name)) ? index.settingsIn(join(home, name)) : ""),
  };
  const runnable =
    kind === "test" && runnablePath !== undefined ? join(home, runnablePath(below(home, path) ?? "", context)) : path;
  return { path: withoutTwin(runnable, origin, index), example: learnt?.example };
}
