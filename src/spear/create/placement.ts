// Decides where a new file goes. The nearest existing pairs of files vote on its folder, name, affix and extension, and
// a nearer pair has more weight.
//
// Suppose that `src/shop/cart.ts` needs a test, and `src/shop/till.ts` has `test/shop/till.spec.ts`. That pair suggests
// two rules: "`src` becomes `test`" and "all tests go in `test/shop`". It votes for the result of each. The pairs that
// voted for the winning folder then vote on the rest, giving `test/shop/cart.spec.ts`. With no pairs, `conventional-place.ts` uses
// the language's convention.
import { languageOf } from "../languages/index";
import type { Kind } from "../languages/kinds";
import type { TestPathContext } from "../languages/language";
import { stepsBetween } from "../names/distance";
import type { Profile } from "../names/profile";
import type { ProjectIndex } from "../names/relatives";
import { filterMap, sorted } from "../util/lists";
import { basename, below, dirname, isInside, join } from "../util/paths";
import { capture, matches } from "../util/text";
import { findExamples, type Example } from "./examples";
import { foldersByAnalogy } from "./folder-analogy";
import { placeByConvention, avoidDuplicateName } from "./conventional-place";
import { endingByAnalogy, namesByAnalogy } from "./name-analogy";

interface NewPath {
  path: string;
  /** The pair that was followed. Missing if the language's convention was used. */
  example?: Example;
}

/** An example's weight is multiplied by this for each folder between it and the current file. */
const DISTANCE_DECAY = 0.4;
/** The weight of an example whose two files are in different packages. */
const OTHER_PACKAGE_WEIGHT = 0.7;
/**
 * The weight of an example's vote on the name, and on the extension, when its own extension differs from the current
 * file's.
 */
const OTHER_EXTENSION_WEIGHTS = { name: 0.3, ending: 0.02 };
/** Tests in the chosen folder also vote on the affix: this is the weight of each, and how many of them vote. */
const NEIGHBOUR_WEIGHT = 0.3;
const MAX_NEIGHBOURS = 20;

type Vote = [choice: string, weight: number];

/** The choice with the most weight. In a tie, the one that was voted for first. */
function winningVote(votes: Vote[]): string | undefined {
  const totals = new LuaMap<string, number>();
  for (const [choice, weight] of votes) totals.set(choice, (totals.get(choice) ?? 0) + weight);
  let winner = votes[0]?.[0];
  for (const [choice] of votes) if ((totals.get(choice) ?? 0) > (totals.get(winner ?? "") ?? 0)) winner = choice;
  return winner;
}

/** A test affix as one string, with a slash in place of the name. */
function affixOf({ affix: mark }: Profile): string {
  return `${mark?.before ?? ""}/${mark?.after ?? ""}`;
}

function neighbours(folder: string, example: Profile, { catalog, profiler }: ProjectIndex): Profile[] {
  return catalog
    .filesIn(folder)
    .slice(0, MAX_NEIGHBOURS)
    .map((path) => profiler.of(path))
    .filter(
      ({ language, affix: mark }) => language === example.language && mark !== undefined && example.affix !== undefined,
    );
}

/** The number prefix for a new file, if most files in the folder have one, like `03-cache_spec.lua`. */
function nextOrdinal(paths: readonly string[]): string {
  const ordinals = sorted(filterMap(paths, (path) => capture(basename(path), "^(%d+[_%-])%a")));
  const [digits, joint = ""] = string.match(ordinals[ordinals.length - 1] ?? "", "(%d+)(.)");
  if (digits === undefined || ordinals.length * 2 <= paths.length || digits.length > 3) return "";
  return `${Number(digits) + 1}`.padStart(digits.length, "0") + joint;
}

function placeByExamples(origin: Profile, kind: Kind, index: ProjectIndex, byRole: Example[]): NewPath | undefined {
  const { catalog } = index;
  const packageOf = ({ folder }: Pick<Profile, "folder">) => catalog.packageOf(folder);
  // An example applies only if its two files' packages are related in the same way: the same, nested, or separate.
  const relation = (from: string, to: string) => (from === to ? "same" : isInside(to, from) ? "around" : "other");
  const mayLieIn = (folder: string, { from, to }: Example) =>
    relation(packageOf(from), packageOf(to)) === relation(packageOf(origin), packageOf({ folder }));
  const voters = byRole.concat(findExamples(origin, kind, index)).map((example) => ({
    ...example,
    weight:
      DISTANCE_DECAY ** stepsBetween(origin.folder, example.from.folder) *
      (packageOf(example.from) === packageOf(example.to) ? 1 : OTHER_PACKAGE_WEIGHT),
    folders: foldersByAnalogy(example, origin, catalog.conventions).filter((folder) => mayLieIn(folder, example)),
  }));
  const folder = winningVote(voters.flatMap(({ folders, weight }) => folders.map((each): Vote => [each, weight])));
  const backers = voters.filter(({ folders }) => folders.includes(folder ?? ""));
  const [example] = backers;
  if (folder === undefined || example === undefined) return undefined;

  const { topics: target } = catalog.conventions.traitsOf(folder);
  const isAlike = ({ from }: Example) => from.extension === origin.extension;
  const name = winningVote(
    backers.flatMap((backer) =>
      namesByAnalogy(backer, origin, target).map((each): Vote => [
        each,
        backer.weight * (isAlike(backer) ? 1 : OTHER_EXTENSION_WEIGHTS.name),
      ]),
    ),
  );
  const mark = winningVote([
    ...backers.map(({ to, weight }): Vote => [affixOf(to), weight]),
    ...neighbours(folder, example.to, index).map((each): Vote => [affixOf(each), NEIGHBOUR_WEIGHT * example.weight]),
  ]);
  const ending = winningVote(
    backers.map((backer): Vote => [
      endingByAnalogy(backer, origin),
      backer.weight * (isAlike(backer) ? 1 : OTHER_EXTENSION_WEIGHTS.ending),
    ]),
  );
  const ordinal = kind === "test" && !matches(origin.base, "^%d") ? nextOrdinal(catalog.filesIn(folder)) : "";
  const stem = ordinal + (mark ?? "/").split("/").join(name ?? "");
  return { path: join(folder, ending === "" ? stem : `${stem}.${ending ?? ""}`), example };
}

/** `byRole` are extra examples, paired by a framework's roles instead of by name. */
export function placeNewFile(origin: Profile, kind: Kind, index: ProjectIndex, byRole: Example[]): NewPath | undefined {
  const learned = placeByExamples(origin, kind, index, byRole);
  const path = learned?.path ?? placeByConvention(origin, kind, index);
  if (path === undefined) return undefined;
  const home = index.catalog.packageOf(dirname(path));
  const { runnablePath } = languageOf(path);
  const context: TestPathContext = {
    source: below(home, origin.path) ?? origin.path,
    isFirst: learned === undefined,
    textOf: (name) => (index.catalog.has(join(home, name)) ? index.settingsIn(join(home, name)) : ""),
  };
  const runnable =
    kind === "test" && runnablePath !== undefined ? join(home, runnablePath(below(home, path) ?? "", context)) : path;
  return { path: avoidDuplicateName(runnable, origin, index), example: learned?.example };
}
