// The pairs of files, near a given file, from which the place of a new one is learnt.
import { fileType, UNKNOWN_LANGUAGE } from "../languages/index";
import type { Kind } from "../languages/kinds";
import { steps } from "../names/distance";
import type { Derived } from "../names/file-index";
import { markedKeys } from "../names/namesakes";
import type { Profile } from "../names/profile";
import { bestRelatives, type ProjectIndex, type Relative } from "../names/relatives";
import { keyOfFile } from "../names/same-name-index";
import { Cache, oncePer } from "../util/cache";
import { ancestors, basename, dirname, extensionOf, isInside, stemOf } from "../util/paths";

export interface Example {
  from: Profile;
  to: Profile;
}

/** Pairs that match by a folder do not show how the test of a single file is named. */
const BY_FOLDER: Relative["by"][] = ["splitTests", "folderTests"];

const ENOUGH = 16;
const ENOUGH_IN_ONE_FOLDER = 8;
const MOST_TRIED = 80;
const MOST_FOLDERS = 200;
const MOST_TRIED_IN_ONE_FOLDER = 60;
/**
 * After this many files, only those that have a namesake somewhere are tried, which is far quicker to see. A name that
 * many files share takes long to weigh, and seldom gives one sure pair.
 */
const MOST_TRIED_IN_FULL = 12;
const MOST_NAMESAKES = 5;
/** Pairs that lie this many folders farther off than the nearest have almost no vote, so a few are enough. */
const FARTHER = 2;
const ENOUGH_IF_FARTHER = 6;

/** A folder's files, given in alphabetical order, from those named most like the origin outward. */
function around(origin: Profile, all: readonly string[]): string[] {
  const after = all.findIndex((path) => path >= origin.path);
  const middle = after < 0 ? all.length : after;
  const ordered: string[] = [];
  for (const offset of $range(0, Math.min(all.length, MOST_TRIED_IN_ONE_FOLDER))) {
    const later = all[middle + offset];
    const earlier = all[middle - 1 - offset];
    if (later !== undefined) ordered.push(later);
    if (earlier !== undefined) ordered.push(earlier);
  }
  return ordered;
}

/** Of a language that is not known, only the extension can tell. */
function isOfLanguage(path: string, { language, extension }: Profile): boolean {
  const theirs = extensionOf(path);
  return language === UNKNOWN_LANGUAGE
    ? theirs === extension
    : fileType(theirs).language.platform === language.platform;
}

const knownPartners = oncePer<Derived, Cache<string, Profile[]>>(() => new Cache(MOST_TRIED));

/**
 * The one sure relative of a file, if it has one. Results are kept until a file is added, since neighbours ask for the
 * same examples.
 */
export function partnersOf(file: Profile, kind: Kind, index: ProjectIndex): Profile[] {
  const known = knownPartners(index.catalog.derived());
  const key = `${kind} ${index.profiler.learnt.length} ${file.path}`;
  const kept = known.get(key);
  if (kept !== undefined) return kept;
  // A README among the tests is no test of another README.
  const isChance = ({ profile }: Relative) =>
    file.language === UNKNOWN_LANGUAGE &&
    (file.mark ?? profile.mark) === undefined &&
    (kind === "test" || file.kind === "test");
  const sure = bestRelatives(file, kind, index).filter(
    (each) => !BY_FOLDER.includes(each.by) && each.profile.kind === kind && !isChance(each),
  );
  // A file with two equal relatives shows no rule.
  const showsRule = sure.length === 1 && index.isPresent(file.path);
  return known.set(key, showsRule ? sure.map(({ profile }) => profile) : []);
}

function hasNamesake(path: string, kind: Kind, { catalog, profiler }: ProjectIndex): boolean {
  const keys = [keyOfFile(basename(path)), ...markedKeys(stemOf(path), profiler.learnt)];
  const namesakes = keys.flatMap((key) => catalog.keyedNear(key, dirname(path)));
  const others = namesakes.length > MOST_NAMESAKES ? [] : namesakes.filter((each) => each !== path);
  return others.some((each) => kind !== "test" || profiler.mayBeTest(each));
}

/** Finds files of the kind `seen` near the origin, and pairs each with its one sure relative of the kind `sought`. */
function pairsNear(origin: Profile, seen: Kind, sought: Kind, index: ProjectIndex): Example[] {
  const pairs: Example[] = [];
  const isAstray = ({ isExample }: Profile) => isExample && !origin.isExample;
  // A unit test goes neither among the end-to-end ones, nor into a package that only chances to have a namesake.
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
    if (pairs.length >= ENOUGH_IF_FARTHER && steps(origin.folder, folder) >= nearest + FARTHER) return false;
    const limit = { pairs: pairs.length + ENOUGH_IN_ONE_FOLDER, tried: tried + MOST_TRIED_IN_ONE_FOLDER };
    for (const path of around(origin, index.catalog.filesIn(folder))) {
      if (pairs.length >= limit.pairs || tried >= limit.tried) break;
      const isWorthTrying =
        isOfLanguage(path, origin) && (tried < MOST_TRIED_IN_FULL || hasNamesake(path, sought, index));
      const from = isWorthTrying ? index.profiler.of(path) : undefined;
      if (from?.kind !== seen || from.path === origin.path || isAstray(from)) continue;
      tried++;
      for (const to of partnersOf(from, sought, index)) {
        if (!isAstray(to) && !isHelper(from) && !isHelper(to) && !isPoorExample(from, to)) pairs.push({ from, to });
      }
    }
    if (pairs.length > 0) nearest = Math.min(nearest, steps(origin.folder, folder));
    return ++walked < MOST_FOLDERS && pairs.length < ENOUGH && tried < MOST_TRIED;
  });
  return pairs;
}

export function examples(origin: Profile, kind: Kind, index: ProjectIndex): Example[] {
  const near = pairsNear(origin, origin.kind, kind, index);
  if (near.length > 0) return near;
  // No file nearby has such a partner, so the search starts again from the files of the kind that is wanted.
  return pairsNear(origin, kind, origin.kind, index).map(({ from, to }) => ({ from: to, to: from }));
}
