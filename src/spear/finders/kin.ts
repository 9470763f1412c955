// Finds kin: files whose name differs from the current file's only by a role word or by the extension.
//
// `parcels.controller.ts` and `parcels.service.ts` share the stem "parcel", as do `ParcelService.cs` and `Parcel.cs`.
// No role words are built in: a word is a role if many of the project's file names end in it. `ranking/kin.ts` decides
// which kin are close enough.
import { modulePath } from "../code/imports";
import type { ReadFile } from "../code/parsed-text";
import { listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { kindOfContext } from "../languages/kinds";
import { BINARY_EXTENSIONS } from "../languages/layout";
import { sortByDistance } from "../names/distance";
import type { FileIndex } from "../names/file-index";
import type { Profile } from "../names/profile";
import { fullIndex } from "../project/nearby";
import { platformOf, filesNamedAfter } from "../project/platforms";
import type { Project } from "../project/project";
import { hasSignal, type Evidence } from "../ranking/candidate";
import { rankKin, type Kin } from "../ranking/kin";
import { memoize, memoizeWeakly } from "../util/cache";
import { foldCase, pascal, toKey, words } from "../util/cases";
import { filterMap, sorted, sortedBy, unique } from "../util/lists";
import { basename, dirname, join, rootName, stemOf } from "../util/paths";
import { singularWord } from "../util/plurals";
import { containsWord, replace, wordSet } from "../util/text";
import type { Finder } from "./finder";

/** A word is a role if at least this many names end in it. */
const MIN_FILES_FOR_ROLE = 3;
/** A short word that starts many file names, such as `use` or `get`, is a prefix and not a stem. */
const MAX_PREFIX_LENGTH = 3;
const MAX_FILES_FOR_STEM = 30;
/** The most candidates with a similar name whose contents are read. */
const MAX_FILES_READ = 12;

const SNAPSHOT_FOLDERS = wordSet("__snapshots__ _snaps snapshots");

/** A name split into a stem and a role. Both are in lower case, and the stem's words are singular. */
interface NameParts {
  stem: string;
  /** Empty where the whole name is the stem. */
  role: string;
  /** How many words the role has. */
  length: number;
}

const splitsOf = memoizeWeakly(({ readings }: Profile): NameParts[] => {
  const all = readings[0]?.words ?? [];
  const splitAt = (count: number): NameParts => ({
    stem: all
      .slice(0, all.length - count)
      .map((word) => singularWord(word))
      .join(""),
    role: all.slice(all.length - count).join(""),
    length: count,
  });
  // A role may have two words, as in `CartViewModel`, and an interface has the prefix `I`.
  const splits = [0, 1, 2].filter((count) => count < all.length).map((count) => splitAt(count));
  const rest = all.slice(1).map((word) => singularWord(word));
  return all[0] === "i" && rest.length > 0
    ? [{ stem: rest.join(""), role: "interface", length: 1 }, ...splits]
    : splits;
});

/** Whether one file imports another, or names its class. */
function importsOrNames(from: ReadFile, to: Profile, project: Project): boolean {
  const { profile, parsed } = from;
  const { imports, needsEntryPoint } = profile.language;
  // In a language where every use needs an import, a matching word with no import is a coincidence.
  const importsAll = imports?.by === "route" || needsEntryPoint === true;
  if (!importsAll && to.base.length > 2 && containsWord(parsed.text, pascal(to.base))) return true;
  if (importsAll && !parsed.text.includes(rootName(basename(modulePath(to.path))))) return false;
  return parsed.imports().some((each) => project.resolver().refersTo(each, profile.path, to.path) !== undefined);
}

interface KinMatch extends Kin {
  profile: Profile;
  /** The argument of `:Other` that selects this file. */
  role: string;
  /**
   * The file whose name is just the other's last word, like `page.tsx` beside `CartPage.tsx`. It is a wrapper if it
   * imports the other.
   */
  wrapper?: Profile;
}

/** How a word is used in the project's file names. @noSelf */
interface WordUsage {
  isRole: (word: string) => boolean;
  isStem: (word: string) => boolean;
}

/** Matches two files by the longest stem that their names share. */
function matchByRole(origin: Profile, other: Profile, { isRole, isStem }: WordUsage): KinMatch | undefined {
  const isBeside = origin.folder === other.folder;
  const evidence: Evidence[] = isBeside ? [{ signal: "kin" }, { signal: "sideBySide" }] : [{ signal: "kin" }];
  // A route's `page.tsx` is often a wrapper for the `ParcelsPage.tsx` beside it.
  const [shorter, longer] = origin.base.length < other.base.length ? [origin, other] : [other, origin];
  if (isBeside && words(longer.base).length > 1 && words(longer.base).pop() === shorter.base) {
    return {
      profile: other,
      role: shorter.base,
      evidence: [{ signal: "kin" }],
      differsByRole: false,
      wrapper: shorter,
    };
  }
  // A role word may come first, as in `useQueue` beside `Queue`.
  const [prefix = "", ...rest] = words(longer.base);
  if (isBeside && prefix !== "i" && rest.join("") === toKey(shorter.base)) {
    return { profile: other, role: longer === other ? prefix : "", evidence, differsByRole: false };
  }
  const isUsable = ({ role }: NameParts, position: number) => position < 2 || isRole(role);
  const [ourSplits, theirSplits] = [origin, other].map((each) =>
    splitsOf(each).filter((split, position) => isUsable(split, position)),
  );
  for (const ours of ourSplits ?? []) {
    const theirs = theirSplits?.find(({ stem, role }) => stem === ours.stem && role !== ours.role);
    if (theirs === undefined || !isStem(ours.stem)) continue;
    const roles = [ours.role, theirs.role].filter((role) => role !== "");
    const isInterface = roles.length === 1 && listHas("interface impl", roles[0] ?? "");
    // A word after a dot, as in `parcel.repo.ts`, is a role even if few files have it.
    const isDotted = (role: string) =>
      roles.length === 2 && [origin, other].some(({ base }) => base.endsWith(`.${role}`));
    if (isInterface) evidence.push({ signal: "interfacePair" });
    return {
      profile: other,
      role: theirs.role,
      sharesOnlyPart: !isInterface && !roles.every((role) => isDotted(role)),
      evidence,
      // If both names have a two-word role, like `CartListItem` and `CartDetailModal`, they only share a topic.
      differsByRole:
        isInterface || (roles.every((role) => isRole(role) || isDotted(role)) && ours.length + theirs.length < 4),
    };
  }
  return undefined;
}

/** Maven and Gradle split one package over `src/main/java/shop` and `src/main/resources/shop`. */
function areInOnePackage(a: string, b: string): boolean {
  const packageOf = (folder: string) => replace(`/${folder}/`, "(/src/%w+)/%l+/", "%1/");
  return a === b || (packageOf(a) === packageOf(b) && `${a}/${b}/`.includes("/resources/"));
}

/** Matches `water.vert` with `water.frag`, and `Card.test.tsx` with `__snapshots__/Card.test.tsx.snap`. */
function matchByWholeName(origin: Profile, other: Profile): KinMatch | undefined {
  const isSnapshotOf = (snapshot: Profile, file: Profile) =>
    SNAPSHOT_FOLDERS.has(basename(snapshot.folder)) &&
    dirname(snapshot.folder) === file.folder &&
    ([basename(file.path), stemOf(file.path)].includes(stemOf(snapshot.path)) ||
      (file.kind === "test" && stemOf(snapshot.path) === file.base));
  const names = (each: Profile) => [stemOf(each.path), basename(each.path)];
  const isBeside =
    areInOnePackage(origin.folder, other.folder) && names(origin).some((name) => names(other).includes(name));
  const isSnapshot = isSnapshotOf(other, origin) || (isBeside && other.extension === "snap");
  if (!isBeside && !isSnapshot && !isSnapshotOf(origin, other)) return undefined;
  const role = isSnapshot ? "snapshot" : other.language === UNKNOWN_LANGUAGE ? other.extension : "";
  return { profile: other, role, evidence: [{ signal: "kin" }, { signal: "namedAfterIt" }], differsByRole: true };
}

/** The files whose names may contain the current file's stem, nearest first. */
function possibleKin(origin: Profile, catalog: FileIndex): string[] {
  const { folder, readings } = origin;
  const start = singularWord(readings[0]?.words.find((word) => word !== "i") ?? "").slice(0, -1);
  const holdsStart = (path: string) => foldCase(basename(path)).includes(start);
  const isWrapper = (path: string) => foldCase(origin.base).endsWith(foldCase(stemOf(path)));
  const folders = SNAPSHOT_FOLDERS.has(basename(folder))
    ? [dirname(folder)]
    : sorted(Object.keys(SNAPSHOT_FOLDERS)).map((name) => join(folder, name));
  const near = [folder, ...folders].flatMap((each) =>
    catalog.filesIn(each).filter((path) => holdsStart(path) || isWrapper(path) || path.includes(origin.base)),
  );
  const far =
    origin.kind === "source" && origin.language.code !== undefined
      ? platformOf(origin, catalog).startingWith(start)
      : [];
  const resources = filesNamedAfter(stemOf(origin.path), folder, catalog).filter((path) =>
    areInOnePackage(folder, dirname(path)),
  );
  return unique([...near, ...resources, ...sortByDistance(far, folder).slice(0, MAX_FILES_READ * 10)]).filter(
    (path) => path !== origin.path,
  );
}

export const findKin: Finder = ({ file, project, context }) => {
  const origin = project.profileOf(file);
  const { catalog } = fullIndex([origin.path], project);
  const isRole = memoize(50, (word: string) => platformOf(origin, catalog).endingIn(word).length >= MIN_FILES_FOR_ROLE);
  const hasRoles = ({ kind, pathCategory: category }: Profile) =>
    (kind === "source" || kind === "template") && listHas("product harness", category);
  const [first = ""] = origin.readings[0]?.words ?? [];
  const isPrefix = () =>
    first.length <= MAX_PREFIX_LENGTH && platformOf(origin, catalog).startingWith(first).length > MAX_FILES_FOR_STEM;
  const isStem = memoize(10, (stem: string) => stem !== first || !isPrefix());
  const mayShareStem = (other: Profile) =>
    hasRoles(origin) &&
    hasRoles(other) &&
    (other.language.isMarkup ?? origin.language.isMarkup ?? other.language.platform === origin.language.platform) &&
    (origin.kind === "source" || other.kind === "source") &&
    (origin.language !== UNKNOWN_LANGUAGE || other.extension === origin.extension);
  const contextOf = ({ role, profile }: KinMatch) => (role === "" || profile.kind === "template" ? profile.kind : role);
  const isWanted = (match: KinMatch) =>
    context === undefined ||
    [singularWord(contextOf(match)), match.profile.kind].some(
      (each) => each === singularWord(context) || (each !== "source" && each === kindOfContext(context)),
    );
  const matches = filterMap(possibleKin(origin, catalog), (path) => {
    const other = project.profiler.of(path);
    const match =
      BINARY_EXTENSIONS.has(other.extension) || BINARY_EXTENSIONS.has(origin.extension)
        ? undefined
        : (matchByWholeName(origin, other) ??
          (mayShareStem(other) ? matchByRole(origin, other, { isRole, isStem }) : undefined));
    return match !== undefined && isWanted(match) && project.isPresent(path) ? match : undefined;
  });
  const likeliest = sortedBy(matches, ({ differsByRole, wrapper }) =>
    differsByRole || wrapper !== undefined ? 0 : 1,
  ).slice(0, MAX_FILES_READ);
  if (project.config.conventions.contents !== false) {
    for (const match of likeliest) {
      const { profile, evidence, wrapper } = match;
      if (hasSignal({ evidence }, "namedAfterIt")) continue;
      if (importsOrNames({ profile: origin, parsed: project.parse(file) }, profile, project)) {
        evidence.push({ signal: "usedHere" });
      }
      if (importsOrNames(project.read(profile.path), origin, project)) evidence.push({ signal: "usesThis" });
      if (wrapper !== undefined && hasSignal(match, wrapper === origin ? "usedHere" : "usesThis")) {
        evidence.push({ signal: "wrapped" });
        match.differsByRole = true;
      }
    }
  }
  return rankKin(likeliest, context !== undefined).map((match) => ({
    filename: project.absolute(match.profile.path),
    exists: true,
    context: contextOf(match),
    // A snapshot is in a test folder, but is not a test.
    kind: match.profile.pathCategory === "helper" ? "source" : match.profile.kind,
    evidence: match.evidence,
  }));
};
