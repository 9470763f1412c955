// Finds nearby pairs of related files, which serve as examples for placing a new file.
import { fileType, UNKNOWN_LANGUAGE } from "../languages/index";
import type { Kind } from "../languages/kinds";
import { stepsBetween } from "../names/distance";
import type { DerivedData } from "../names/file-index";
import { affixedKeys } from "../names/namesakes";
import type { Profile } from "../names/profile";
import { bestRelatives, type ProjectIndex, type Relative } from "../names/relatives";
import { keyOfFile } from "../names/same-name-index";
import { Cache, memoizeWeakly } from "../util/cache";
import { ancestors, basename, dirname, extensionOf, isInside, stemOf } from "../util/paths";

export interface Example {
  from: Profile;
  to: Profile;
}

/** Pairs that match by a folder do not show how the test of a single file is named. */
const FOLDER_MATCHES: Relative["by"][] = ["splitTests", "folderTests"];

const ENOUGH_EXAMPLES = 16;
const ENOUGH_EXAMPLES_PER_FOLDER = 8;
const MAX_FILES_TRIED = 80;
const MAX_FOLDERS = 200;
const MAX_FILES_TRIED_PER_FOLDER = 60;
/**
 * After this many files, only those whose name occurs elsewhere are tried, which is much faster to check. A very common
 * name is slow to rank and seldom gives a clear pair.
 */
const MAX_FULL_LOOKUPS = 12;
const MAX_NAMESAKES = 5;
/** Example pairs this many folders farther away than the nearest have almost no weight, so a few of them are enough. */
const DISTANT_FOLDER_STEPS = 2;
const ENOUGH_DISTANT_EXAMPLES = 6;

/** Reorders a folder's sorted files, starting with those alphabetically closest to the current file. */
function alphabeticalNeighbours(origin: Profile, all: readonly string[]): string[] {
  const after = all.findIndex((path) => path >= origin.path);
  const middle = after < 0 ? all.length : after;
  const ordered: string[] = [];
  for (const offset of $range(0, Math.min(all.length, MAX_FILES_TRIED_PER_FOLDER))) {
    const later = all[middle + offset];
    const earlier = all[middle - 1 - offset];
    if (later !== undefined) ordered.push(later);
    if (earlier !== undefined) ordered.push(earlier);
  }
  return ordered;
}

/** For an unknown language, the extensions must be equal. */
function isOfLanguage(path: string, { language, extension }: Profile): boolean {
  const theirs = extensionOf(path);
  return language === UNKNOWN_LANGUAGE
    ? theirs === extension
    : fileType(theirs).language.platform === language.platform;
}

const knownPartners = memoizeWeakly<DerivedData, Cache<string, Profile[]>>(() => new Cache(MAX_FILES_TRIED));

/**
 * A file's related file, if it has exactly one confident match. Cached until a file is added, since neighbours need the
 * same examples.
 */
export function partnersOf(file: Profile, kind: Kind, index: ProjectIndex): Profile[] {
  const known = knownPartners(index.catalog.derived());
  const key = `${kind} ${index.profiler.learned.length} ${file.path}`;
  const kept = known.get(key);
  if (kept !== undefined) return kept;
  // A README in a test folder is not the test of another README.
  const isChance = ({ profile }: Relative) =>
    file.language === UNKNOWN_LANGUAGE &&
    (file.affix ?? profile.affix) === undefined &&
    (kind === "test" || file.kind === "test");
  const sure = bestRelatives(file, kind, index).filter(
    (each) => !FOLDER_MATCHES.includes(each.by) && each.profile.kind === kind && !isChance(each),
  );
  // A file with two equally good relatives is not a usable example.
  const showsRule = sure.length === 1 && index.isPresent(file.path);
  return known.set(key, showsRule ? sure.map(({ profile }) => profile) : []);
}

function hasNamesake(path: string, kind: Kind, { catalog, profiler }: ProjectIndex): boolean {
  const keys = [keyOfFile(basename(path)), ...affixedKeys(stemOf(path), profiler.learned)];
  const namesakes = keys.flatMap((key) => catalog.keyedNear(key, dirname(path)));
  const others = namesakes.length > MAX_NAMESAKES ? [] : namesakes.filter((each) => each !== path);
  return others.some((each) => kind !== "test" || profiler.mayBeTest(each));
}

/**
 * Finds files of the kind `seen` near the current file, and pairs each with its one confident match of the kind
 * `wantedKind`.
 */
function pairsNear(origin: Profile, seen: Kind, wantedKind: Kind, index: ProjectIndex): Example[] {
  const pairs: Example[] = [];
  const isAstray = ({ isExample }: Profile) => isExample && !origin.isExample;
  // For a unit test, ignore end-to-end tests, and files of the same name in unrelated packages.
  const isPoorExample = (from: Profile, to: Profile) => {
    const [test, source] = seen === "test" ? [from, to] : [to, from];
    const home = index.catalog.packageOf(test.folder);
    const isForTests = ancestors(home).some(
      (folder) => index.catalog.conventions.folderName(basename(folder)).role === "test",
    );
    const isElsewhere =
      !isInside(home, source.path) && !isInside(index.catalog.packageOf(source.folder), home) && !isForTests;
    return test.kind === "test" && origin.kind !== "test" && (test.isEndToEnd || isElsewhere);
  };
  const isHelper = ({ kind, path }: Profile) => kind === "test" && index.categoryOf(path) === "helper";
  let tried = 0;
  let walked = 0;
  let nearest = math.huge;
  index.catalog.walkOutward(origin.folder, (folder) => {
    if (
      pairs.length >= ENOUGH_DISTANT_EXAMPLES &&
      stepsBetween(origin.folder, folder) >= nearest + DISTANT_FOLDER_STEPS
    ) {
      return false;
    }
    const limit = { pairs: pairs.length + ENOUGH_EXAMPLES_PER_FOLDER, tried: tried + MAX_FILES_TRIED_PER_FOLDER };
    for (const path of alphabeticalNeighbours(origin, index.catalog.filesIn(folder))) {
      if (pairs.length >= limit.pairs || tried >= limit.tried) break;
      const isWorthTrying =
        isOfLanguage(path, origin) && (tried < MAX_FULL_LOOKUPS || hasNamesake(path, wantedKind, index));
      const from = isWorthTrying ? index.profiler.of(path) : undefined;
      if (from?.kind !== seen || from.path === origin.path || isAstray(from)) continue;
      tried++;
      for (const to of partnersOf(from, wantedKind, index)) {
        if (!isAstray(to) && !isHelper(from) && !isHelper(to) && !isPoorExample(from, to)) pairs.push({ from, to });
      }
    }
    if (pairs.length > 0) nearest = Math.min(nearest, stepsBetween(origin.folder, folder));
    return ++walked < MAX_FOLDERS && pairs.length < ENOUGH_EXAMPLES && tried < MAX_FILES_TRIED;
  });
  return pairs;
}

export function findExamples(origin: Profile, kind: Kind, index: ProjectIndex): Example[] {
  const near = pairsNear(origin, origin.kind, kind, index);
  if (near.length > 0) return near;
  // No nearby file has a match of the wanted kind, so search in reverse, starting from files of that kind.
  return pairsNear(origin, kind, origin.kind, index).map(({ from, to }) => ({ from: to, to: from }));
}
