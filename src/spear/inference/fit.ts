// What two paths say about whether their files belong together.
import { lists, UNKNOWN_LANGUAGE } from "../languages/index";
import { DEPENDENCY_FOLDERS } from "../naming/layout";
import { ancestors, basename, isInside, join, stemOf } from "../naming/paths";
import { bears, total } from "../ranking/candidate";
import type { SignName } from "../ranking/signs";
import type { Catalog } from "./catalog";
import { likenessOf, type Fit } from "./likeness";
import type { Profile } from "./profile";

/** `main` is the source, or the nearer thing to one. */
interface Pair {
  main: Profile;
  companion: Profile;
  likeness: Fit;
  isTest: boolean;
  /** A test that only its folder marks. */
  isBare: boolean;
  packages: [main: string, companion: string];
  catalog: Catalog;
}

/** A file that nothing but its folder or extension ties to another must lie about this near it. */
const NEAR = 1.5;

/** `card/index.ts` only passes on a `card/card.ts`. */
function passesOn({ subjects, place, folder, extension }: Profile, catalog: Catalog): boolean {
  return subjects[0]?.place !== place && catalog.has(join(folder, `${basename(folder)}.${extension}`));
}

/** Packages side by side, of which neither exists to test the other. */
function isInUnrelatedPackage({ main, likeness, packages: [ours, theirs], catalog }: Pair): boolean {
  if (isInside(ours, theirs) || isInside(theirs, ours)) return false;
  // Many packages have a `utils`, but hardly two an `OkHttpClient`.
  if (likeness.by === "sameName" && (main.subjects[0]?.words ?? []).length > 1) return false;
  return !ancestors(theirs).some((folder) => catalog.conventions.folderName(basename(folder)).role === "test");
}

function isLooselyTied({ main, companion, likeness }: Pair): boolean {
  return (
    main.language.isMarkup === true ||
    companion.language.isMarkup === true ||
    main.isBody ||
    likeness.by === "splitTests"
  );
}

const CHECKS: [sign: SignName, holds: (pair: Pair) => boolean][] = [
  ["sameFolder", ({ main, companion }) => main.folder === companion.folder],
  ["mirroredFolder", ({ main, companion }) => main.innermost === companion.innermost],
  ["otherPackage", ({ packages }) => packages[0] !== packages[1]],
  // A repository often keeps the tests of all its packages at the top.
  ["outsidePackage", ({ packages }) => !isInside(packages[1], packages[0])],
  ["outsideSources", ({ main, companion }) => !main.isSorted && main.folder !== companion.folder],
  [
    "otherModule",
    ({ main, companion }) => main.module !== companion.module && main.module !== "" && companion.module !== "",
  ],
  ["otherSpelling", ({ main, companion }) => main.base !== companion.base],
  ["oneExample", ({ main, companion }) => main.isAside !== companion.isAside],
  ["amongTests", ({ main, companion, isTest }) => main.inTestFolder !== (!isTest && companion.inTestFolder)],
  ["facade", ({ main }) => basename(main.folder) === main.language.facades],
  ["passesOn", ({ main, companion, catalog }) => main.base !== companion.base && passesOn(main, catalog)],
  ["noMark", ({ isBare }) => isBare],
  ["endToEnd", ({ companion, isTest }) => isTest && companion.isEndToEnd],
  ["body", ({ main }) => main.isBody],
  ["rareMark", ({ companion }) => companion.hasRareMark],
  ["otherExtension", ({ main, companion, isTest }) => isTest && main.extension !== companion.extension],
  ["amongExamples", ({ main, companion }) => companion.isAside && !main.isAside],
  ["unrelatedPackage", isInUnrelatedPackage],
  [
    "onlyFolder",
    ({ isBare, companion, likeness: { by, distance } }) =>
      isBare && (by !== "sameName" || distance > (companion.language.bareTests ? 2 * NEAR : 0)),
  ],
  // Two liberties with one name: `logs/__init__.py` and `test_log.py`.
  [
    "looseName",
    ({ main, likeness }) =>
      likeness.by === "otherNumber" && likeness.distance > 0 && main.base === main.language.entryPoint,
  ],
  ["farAway", (pair) => !pair.isBare && pair.likeness.distance > NEAR && isLooselyTied(pair)],
];

function speakAlike(main: Profile, companion: Profile, catalog: Catalog): boolean {
  if (catalog.conventions.arePaired(main.extension, companion.extension)) return true;
  if (main.kind === companion.kind) return false;
  const [ours, theirs] = [main.language, companion.language];
  if (ours === UNKNOWN_LANGUAGE) return main.extension === companion.extension;
  if (theirs.isMarkup) {
    return companion.kind === "template" || main.folder === companion.folder || ours.importsMarkup === true;
  }
  return ours.platform === theirs.platform || (ours.isMarkup === true && theirs.importsMarkup === true);
}

/** The innermost dependency that a folder is part of. */
export function dependencyOf(folder: string): string | undefined {
  return ancestors(folder).find((each) => DEPENDENCY_FOLDERS.has(basename(each)));
}

function onlyMarksPackage({ base, language, inTestFolder }: Profile): boolean {
  return inTestFolder && language.needsEntryPoint === true && base === language.entryPoint;
}

/** `undefined` if the two have nothing to do with each other. */
export function fit(main: Profile, companion: Profile, catalog: Catalog): Fit | undefined {
  if (main.path === companion.path || !speakAlike(main, companion, catalog)) return undefined;
  const isTest = companion.kind === "test";
  if (isTest && lists(companion.language.helpers, stemOf(companion.path))) return undefined;
  const isBare = isTest && companion.mark === undefined;
  if (isBare && (main.inTestFolder || onlyMarksPackage(companion))) return undefined;
  if (isTest && (main.isBody || onlyMarksPackage(main))) return undefined;
  const likeness = likenessOf(main, companion);
  if (likeness === undefined || dependencyOf(main.folder) !== dependencyOf(companion.folder)) return undefined;
  if (isTest && main.owner !== undefined && bears(likeness, "variant")) return undefined;
  if (
    (main.isSupport || (companion.isSupport && (companion.mark === undefined || companion.hasRareMark))) &&
    likeness.distance > 0
  ) {
    return undefined;
  }

  const packages: Pair["packages"] = [catalog.packageOf(main.folder), catalog.packageOf(companion.folder)];
  const pair: Pair = { main, companion, likeness, isTest, isBare, packages, catalog };
  for (const [sign, holds] of CHECKS) if (holds(pair)) likeness.evidence.push({ sign });
  likeness.cost = total(likeness.evidence, "cost") ?? 0;
  return likeness;
}
