// How well two files belong together. Costs are in folders: 1 is one folder that only the source's path has.
import { DEPENDENCY_FOLDERS } from "../naming/layout";
import { ancestors, basename, isInside, join } from "../naming/paths";
import type { Catalog } from "./catalog";
import { likenessOf, type NameFit } from "./likeness";
import type { Profile } from "./profile";

export interface Fit extends NameFit {
  /** Why this is too weak to jump on. */
  doubt?: string;
}

/** `main` is the source, or the nearer thing to one. */
interface Pair {
  main: Profile;
  companion: Profile;
  isTest: boolean;
  /** A test that only its folder marks. */
  isBare: boolean;
  packages: [main: string, companion: string];
  catalog: Catalog;
}

/** Whether a file stands for a folder that has a file of the folder's own name. */
function isPassedOver({ subjects, place, folder, extension }: Profile, catalog: Catalog): boolean {
  return subjects[0]?.place !== place && catalog.has(join(folder, `${basename(folder)}.${extension}`));
}

type Sign = [cost: number, holds: (pair: Pair) => boolean];

/** What speaks for or against a pair, beside its names and the distance between its folders. */
const SIGNS: Sign[] = [
  [-0.5, ({ main, companion }) => main.folder === companion.folder],
  [-0.5, ({ main, companion }) => main.innermost === companion.innermost],
  [0.5, ({ packages }) => packages[0] !== packages[1]],
  // A repository often keeps the tests of all its packages at the top.
  [1, ({ packages }) => !isInside(packages[1], packages[0])],
  [0.5, ({ main, companion }) => !main.isSorted && main.folder !== companion.folder],
  [1, ({ main, companion }) => main.module !== companion.module && main.module !== "" && companion.module !== ""],
  [0.45, ({ main, companion }) => main.base !== companion.base],
  [1.5, ({ main, companion }) => main.isAside !== companion.isAside],
  [3.5, ({ main, companion, isTest }) => (isTest ? main.inTestFolder : main.inTestFolder !== companion.inTestFolder)],
  [0.5, ({ main }) => basename(main.folder) === main.language.facades],
  // `card/index.ts` only passes on a `card/card.ts`.
  [1, ({ main, companion, catalog }) => main.base !== companion.base && isPassedOver(main, catalog)],
  [1, ({ isBare }) => isBare],
  [0.5, ({ companion }) => companion.hasRareMark],
  [0.45, ({ main, companion, isTest }) => isTest && main.extension !== companion.extension],
];

/** A file that nothing but its folder or extension ties to another must lie about this near it. */
const NEAR = 1.5;

function speakAlike(main: Profile, companion: Profile, catalog: Catalog): boolean {
  if (catalog.conventions.arePaired(main.extension, companion.extension)) return true;
  if (main.kind === companion.kind) return false;
  const [ours, theirs] = [main.language, companion.language];
  if (ours.name === "other") return main.extension === companion.extension;
  if (theirs.name === "markup") {
    return companion.kind === "template" || main.folder === companion.folder || ours.name === "javascript";
  }
  return ours.platform === theirs.platform || (ours.name === "markup" && theirs.name === "javascript");
}

/** The innermost dependency that a folder is part of. */
function dependencyOf(folder: string): string | undefined {
  return ancestors(folder).find((each) => DEPENDENCY_FOLDERS.has(basename(each)));
}

/** Packages side by side, of which neither exists to test the other. */
function areUnrelated([ours, theirs]: Pair["packages"], catalog: Catalog): boolean {
  if (isInside(ours, theirs) || isInside(theirs, ours)) return false;
  return !ancestors(theirs).some((folder) => catalog.conventions.folderName(basename(folder)).role === "test");
}

function doubtOf({ main, companion, isBare, packages, catalog }: Pair, { by, distance }: NameFit): string | undefined {
  if (by === "longer name") return "only the start of its name fits";
  if (companion.isAside && !main.isAside) return "it is among examples";
  // Many packages have a `utils`, but hardly two an `OkHttpClient`.
  const isTelling = by === "same name" && (main.subjects[0]?.words ?? []).length > 1;
  if (!isTelling && areUnrelated(packages, catalog)) return "it is in another package";
  const tooFar = companion.language.bareTests ? 2 * NEAR : 0;
  if (isBare) return by !== "same name" || distance > tooFar ? "only its folder marks it as a test" : undefined;
  const isLoose =
    companion.language.name === "markup" || main.language.name === "markup" || by === "tests split over a folder";
  return isLoose && distance > NEAR ? "it lies far away" : undefined;
}

/** `undefined` if the two have nothing to do with each other. */
export function fit(main: Profile, companion: Profile, catalog: Catalog): Fit | undefined {
  if (main.path === companion.path || !speakAlike(main, companion, catalog)) return undefined;
  const isTest = companion.kind === "test";
  const isBare = isTest && companion.mark === undefined;
  if (isBare && (main.inTestFolder || companion.base === "__init__")) return undefined;
  if (isTest && main.inTestFolder && main.base === "__init__") return undefined;
  const found: Fit | undefined = likenessOf(main, companion);
  if (found === undefined || dependencyOf(main.folder) !== dependencyOf(companion.folder)) return undefined;
  if ((main.isSupport || (companion.isSupport && companion.mark === undefined)) && found.distance > 0) return undefined;

  const pair: Pair = {
    main,
    companion,
    isTest,
    isBare,
    packages: [catalog.packageOf(main.folder), catalog.packageOf(companion.folder)],
    catalog,
  };
  for (const [cost, holds] of SIGNS) if (holds(pair)) found.cost += cost;
  found.doubt = doubtOf(pair, found);
  return found;
}
