// Decides whether two paths belong together, and at what cost.
//
// First the names are compared without their affixes. Each may be read in several ways (see `NameReading`), and the
// cheapest pair of readings counts. Then the folders are compared, at about 1 for each that only one path has. Last,
// each of the `PAIR_CHECKS` that applies adds its signal. For `pkg/utils/url.py` and `tests/test_utils_url.py`, the names
// differ by "utils", which is a folder of the source, so they match as `foldedName`. That leaves `pkg` as the only
// unshared folder, and the pair costs about 1.5. `ranking/steps.ts` then compares the costs.
import { listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { DEPENDENCY_FOLDERS } from "../languages/layout";
import { hasSignal, totalCost, type Evidence } from "../ranking/candidate";
import type { SignalName } from "../ranking/signals";
import { ancestors, basename, isInside, join, stemOf } from "../util/paths";
import { singularWord } from "../util/plurals";
import { capture } from "../util/text";
import { distance } from "./distance";
import type { FileIndex } from "./file-index";
import type { FolderName } from "./folders";
import type { NameReading, Profile } from "./profile";

/** The cost of a folder that only the test's path has. Tests often omit their source's folders, but seldom add any. */
const EXTRA_TEST_FOLDER_COST = 1.5;
/** Where the names are not the same, each unshared folder after the first costs this much more. */
const DIFFERENT_NAME_PENALTY = 0.5;

export interface NameMatch {
  /** The kind of name match that was found. */
  by: SignalName;
  /** The distance between the two files' folders. */
  distance: number;
  evidence: Evidence[];
  cost: number;
}

function singularKey(subject: NameReading): string {
  return subject.words.map((word) => singularWord(word)).join("");
}

/** The words that the longer name has before or after the shorter. */
function extraWords({ words }: NameReading, shorter: NameReading): string[] | undefined {
  for (const cut of $range(1, words.length - 1)) {
    if (words.slice(cut).join("") === shorter.key) return words.slice(0, cut);
    if (words.slice(0, cut).join("") === shorter.key) return words.slice(cut);
  }
  return undefined;
}

/** If all the extra words of a name come from these folders, returns those folders' words. */
function folderWordsIn(extra: string[], topics: readonly FolderName[]): string[] | undefined {
  const folded: string[] = [];
  for (const word of extra.map((each) => singularWord(each))) {
    const whole = topics.find((folder) => folder.key === word);
    if (whole === undefined && !topics.some((folder) => folder.words.includes(word))) return undefined;
    folded.push(...(whole?.words ?? [word]));
  }
  return folded;
}

function compareReadings(
  main: NameReading,
  companion: NameReading,
  isTest: boolean,
): { by: SignalName; folded?: string[] } | undefined {
  if (main.key === companion.key) return { by: "sameName" };
  if (singularKey(main) === singularKey(companion)) return { by: "otherNumber" };
  if (!isTest) return undefined;
  const [longer, shorter] = main.key.length > companion.key.length ? [main, companion] : [companion, main];
  const extra = extraWords(longer, shorter);
  if (extra === undefined) return undefined;
  const folded = folderWordsIn(extra, shorter.topics);
  if (folded === undefined) {
    return longer === companion && companion.key.startsWith(main.key) ? { by: "longerName" } : undefined;
  }
  if (folderWordsIn(extra, longer.topics) !== undefined) return { by: "repeatedName", folded };
  return {
    by: longer.key.endsWith(shorter.key) ? "foldedName" : "addedName",
    folded,
  };
}

/** Compares every interpretation of one name with every interpretation of the other, and returns the cheapest match. */
function bestNameMatch(main: Profile, companion: Profile): NameMatch | undefined {
  let best: NameMatch | undefined;
  const consider = (by: SignalName, readings: SignalName[], apart: number) => {
    const evidence = [by, ...readings].map((signal): Evidence => ({ signal }));
    const amount = apart + (by === "sameName" ? 0 : DIFFERENT_NAME_PENALTY * Math.max(apart - 1, 0));
    if (amount > 0) evidence.push({ signal: "otherFolders", amount });
    const cost = totalCost(evidence) ?? 0;
    if (best === undefined || cost < best.cost) best = { by, distance: apart, evidence, cost };
  };
  const isTest = companion.kind === "test";
  const added = isTest ? EXTRA_TEST_FOLDER_COST : 1;
  const isMarked = isTest && companion.affix !== undefined;
  for (const ours of main.readings) {
    for (const theirs of companion.readings) {
      const names = compareReadings(ours, theirs, isTest);
      if (names === undefined) continue;
      const apart = distance(ours.topics, theirs.topics, singularKey(ours), names.folded, added);
      consider(names.by, ours.signals.concat(theirs.signals), apart);
    }
    if (isMarked && companion.testedFolder === singularKey(ours)) {
      // Where a folder of tests mirrors a folder of sources, its tests are seldom all for that folder's `index`.
      const readings: SignalName[] = ours.topics === main.topics ? ours.signals : [...ours.signals, "packageIndex"];
      consider("splitTests", readings, distance(ours.topics, companion.topics.slice(0, -1)));
    }
  }
  if (isMarked && companion.base === "" && companion.folder === main.folder) consider("folderTests", [], 0);
  return best;
}

/** Two files under comparison. `main` is the source, or for a header and a test, the header. */
interface Pair {
  main: Profile;
  companion: Profile;
  likeness: NameMatch;
  isTest: boolean;
  /** A test with no affix, which is identified only by its folder. */
  isBare: boolean;
  packages: [main: string, companion: string];
  catalog: FileIndex;
}

/** A pair that matches only by a folder or an extension is not opened without asking if its distance exceeds this. */
const MAX_NEAR_DISTANCE = 1.5;

/** Whether a file such as `card/index.ts` has a `card/card.ts` beside it, which it most likely only re-exports. */
function isLikelyBarrel({ readings, topics, folder, extension }: Profile, catalog: FileIndex): boolean {
  return readings[0]?.topics !== topics && catalog.has(join(folder, `${basename(folder)}.${extension}`));
}

/** Whether the two are in sibling packages, neither of which is a test package. */
function isInUnrelatedPackage({ main, likeness, packages: [ours, theirs], catalog }: Pair): boolean {
  if (isInside(ours, theirs) || isInside(theirs, ours)) return false;
  // Many packages have a `utils`, but a name of several words is seldom repeated by chance.
  if (likeness.by === "sameName" && (main.readings[0]?.words ?? []).length > 1) return false;
  return !ancestors(theirs).some((folder) => catalog.conventions.folderName(basename(folder)).role === "test");
}

function isWeakMatch({ main, companion }: Pair): boolean {
  return main.language.isMarkup === true || companion.language.isMarkup === true || main.isBody;
}

const PAIR_CHECKS: [signal: SignalName, applies: (pair: Pair) => boolean][] = [
  ["sameFolder", ({ main, companion }) => main.folder === companion.folder],
  ["mirroredFolder", ({ main, companion }) => main.innermost === companion.innermost],
  ["otherPackage", ({ packages }) => packages[0] !== packages[1]],
  // A repository often keeps the tests of all its packages at the top.
  ["outsidePackage", ({ packages }) => !isInside(packages[1], packages[0])],
  ["outsideSources", ({ main, companion }) => !main.isBelowRole && main.folder !== companion.folder],
  [
    "otherModule",
    ({ main, companion }) => main.module !== companion.module && main.module !== "" && companion.module !== "",
  ],
  ["otherSpelling", ({ main, companion }) => main.base !== companion.base],
  ["oneExample", ({ main, companion }) => main.isExample !== companion.isExample],
  ["amongTests", ({ main, companion, isTest }) => main.inTestFolder !== (!isTest && companion.inTestFolder)],
  ["facade", ({ main }) => basename(main.folder) === main.language.facades],
  ["passesOn", ({ main, companion, catalog }) => main.base !== companion.base && isLikelyBarrel(main, catalog)],
  ["noMark", ({ isBare }) => isBare],
  ["endToEnd", ({ companion, isTest }) => isTest && companion.isEndToEnd],
  ["body", ({ main }) => main.isBody],
  ["rareMark", ({ companion }) => companion.hasRareAffix],
  ["otherExtension", ({ main, companion, isTest }) => isTest && main.extension !== companion.extension],
  ["amongExamples", ({ main, companion }) => companion.isExample && !main.isExample],
  ["unrelatedPackage", isInUnrelatedPackage],
  [
    "onlyFolder",
    ({ isBare, companion, likeness: { by, distance } }) =>
      isBare && (by !== "sameName" || distance > (companion.language.bareTests ? 2 * MAX_NEAR_DISTANCE : 0)),
  ],
  // `logs/__init__.py` and `test_log.py` match only through the singular of the folder's name.
  [
    "looseName",
    ({ main, likeness }) =>
      likeness.by === "otherNumber" && likeness.distance > 0 && main.base === main.language.entryPoint,
  ],
  ["farAway", (pair) => !pair.isBare && pair.likeness.distance > MAX_NEAR_DISTANCE && isWeakMatch(pair)],
];

function haveMatchingLanguages(main: Profile, companion: Profile, catalog: FileIndex): boolean {
  if (catalog.conventions.arePaired(main.extension, companion.extension)) return true;
  if (main.kind === companion.kind) return false;
  const ours = main.language;
  const theirs = companion.language;
  if (ours === UNKNOWN_LANGUAGE) return main.extension === companion.extension;
  const isServerView = ({ language, extension }: Profile) => listHas(language.serverTemplates, extension);
  const crossesPlatforms =
    (isServerView(main) && theirs.importsMarkup) || (isServerView(companion) && ours.importsMarkup);
  if (crossesPlatforms === true && main.folder !== companion.folder) return false;
  if (theirs.isMarkup) {
    return companion.kind === "template" || main.folder === companion.folder || ours.importsMarkup === true;
  }
  return (
    ours.platform === theirs.platform ||
    (companion.kind === "test" && theirs.alsoTests === ours.platform) ||
    (ours.isMarkup === true && theirs.importsMarkup === true)
  );
}

/** The innermost dependency that a folder is part of. */
export function dependencyOf(folder: string): string | undefined {
  return ancestors(folder).find((each) => DEPENDENCY_FOLDERS.has(basename(each)));
}

function isTestPackageMarker({ base, language, inTestFolder }: Profile): boolean {
  return inTestFolder && language.needsEntryPoint === true && base === language.entryPoint;
}

/** True for `api/v2` and `api/v3`. */
function areInDifferentVersions(a: Profile, b: Profile): boolean {
  const versionOf = ({ folder }: Profile) => capture(`/${folder}/`, ".*/[vV](%d[%w_.]*)/");
  const ours = versionOf(a);
  return ours !== undefined && (versionOf(b) ?? ours) !== ours;
}

/** Pairs whose names match only by coincidence. */
function isCoincidentalMatch(
  main: Profile,
  companion: Profile,
  { by, distance }: NameMatch,
  catalog: FileIndex,
): boolean {
  if (companion.kind !== "test") return false;
  const isEndToEnd = companion.isEndToEnd || listHas(".cy .e2e", companion.affix?.after ?? "");
  // `tests/server/batching.test.ts` is not the test of every `server.ts` in the repository.
  const isOtherIndex = () =>
    main.base === main.language.entryPoint && !isInside(catalog.packageOf(companion.folder), main.folder);
  const isDistantFolder =
    by === "splitTests" && (distance > MAX_NEAR_DISTANCE || main.isExample !== companion.isExample || isOtherIndex());
  return isDistantFolder || (main.kind === "style" && isEndToEnd) || areInDifferentVersions(main, companion);
}

/** Compares two paths. `undefined` if they are unrelated. */
export function matchNames(main: Profile, companion: Profile, catalog: FileIndex): NameMatch | undefined {
  if (main.path === companion.path || !haveMatchingLanguages(main, companion, catalog)) return undefined;
  const isTest = companion.kind === "test";
  if (isTest && listHas(companion.language.helpers, stemOf(companion.path))) return undefined;
  const isBare = isTest && companion.affix === undefined;
  if (isBare && (main.inTestFolder || isTestPackageMarker(companion) || main.pathCategory === "data")) return undefined;
  if (isTest && (main.isBody || isTestPackageMarker(main))) return undefined;
  const likeness = bestNameMatch(main, companion);
  if (likeness === undefined || dependencyOf(main.folder) !== dependencyOf(companion.folder)) return undefined;
  if (isTest && main.owner !== undefined && hasSignal(likeness, "variant")) return undefined;
  if (isCoincidentalMatch(main, companion, likeness, catalog)) return undefined;
  if (
    (main.isSupport || (companion.isSupport && (companion.affix === undefined || companion.hasRareAffix))) &&
    likeness.distance > 0
  ) {
    return undefined;
  }

  const packages: Pair["packages"] = [catalog.packageOf(main.folder), catalog.packageOf(companion.folder)];
  const pair: Pair = { main, companion, likeness, isTest, isBare, packages, catalog };
  for (const [signal, applies] of PAIR_CHECKS) if (applies(pair)) likeness.evidence.push({ signal });
  likeness.cost = totalCost(likeness.evidence) ?? 0;
  return likeness;
}
