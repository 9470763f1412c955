// Finds kin: files that share the origin's name, but for a word for their role or for their extension.
//
// `parcels.controller.ts` and `parcels.service.ts` share the stem "parcel", as do `ParcelService.cs` and `Parcel.cs`. No
// framework's words are listed here. A word is a role if many names in the project end in it, and `ranking/kin.ts` says
// how closely two files must be tied.
import { modulePath } from "../code/imports";
import type { ReadFile } from "../code/parsed-text";
import { listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { kindOfContext } from "../languages/kinds";
import { NOT_TEXT } from "../languages/layout";
import { byNearness } from "../names/distance";
import type { FileIndex } from "../names/file-index";
import type { Profile } from "../names/profile";
import { fullIndex } from "../project/nearby";
import type { Project } from "../project/project";
import { codeAround } from "../project/platforms";
import { type Evidence, hasSign } from "../ranking/candidate";
import { judgeKin, type Kin } from "../ranking/kin";
import { memoize, oncePer } from "../util/cache";
import { folded, pascal, squash, words } from "../util/cases";
import { filterMap, sorted, sortedBy, unique } from "../util/lists";
import { basename, dirname, join, rootName, stemOf } from "../util/paths";
import { singularWord } from "../util/plurals";
import { holdsWord, wordSet } from "../util/text";
import type { Finder } from "./finder";

/** A word is a role if at least so many names end in it. */
const FEWEST_FOR_ROLE = 3;
/** A short word that starts very many names, such as `use` or `get`, is a prefix and names nothing. */
const LONGEST_PREFIX = 3;
const MOST_FOR_STEM = 30;
/** How many of the files that may be kin are read. */
const MOST_READ = 12;

const SNAPSHOT_FOLDERS = wordSet("__snapshots__ _snaps snapshots");

/** One way to take a name apart. Both parts are in lower case, and the stem's words are in the singular. */
interface NameParts {
  stem: string;
  /** It is empty where the whole name is the stem. */
  role: string;
  /** How many words the role has. */
  length: number;
}

const splitsOf = oncePer(({ readings }: Profile): NameParts[] => {
  const all = readings[0]?.words ?? [];
  const splitAt = (count: number): NameParts => ({
    stem: all
      .slice(0, all.length - count)
      .map((word) => singularWord(word))
      .join(""),
    role: all.slice(all.length - count).join(""),
    length: count,
  });
  // A role may have two words, as in `CartViewModel`, and an interface has its mark in front.
  const splits = [0, 1, 2].filter((count) => count < all.length).map((count) => splitAt(count));
  const rest = all.slice(1).map((word) => singularWord(word));
  return all[0] === "i" && rest.length > 0
    ? [{ stem: rest.join(""), role: "interface", length: 1 }, ...splits]
    : splits;
});

/** Whether one file imports another, or names its class. */
function refers(from: ReadFile, to: Profile, project: Project): boolean {
  const { profile, parsed } = from;
  const { imports, needsEntryPoint } = profile.language;
  // Where every use of a file needs an import of it, a word that is spelt alike is chance.
  const importsAll = imports?.by === "route" || needsEntryPoint === true;
  if (!importsAll && to.base.length > 2 && holdsWord(parsed.text, pascal(to.base))) return true;
  if (importsAll && !parsed.text.includes(rootName(basename(modulePath(to.path))))) return false;
  return parsed.imports().some((each) => project.resolver().refersTo(each, profile.path, to.path) !== undefined);
}

interface KinMatch extends Kin {
  profile: Profile;
  /** The word by which the user can ask for it. */
  role: string;
  /** The one of the two whose name is only the other's last word. It wraps the other if it imports it. */
  wrapper?: Profile;
}

/** What the project's names show of a word. @noSelf */
interface Usage {
  isRole: (word: string) => boolean;
  isStem: (word: string) => boolean;
}

/** The two splits that share the longest stem. */
function matchByRole(origin: Profile, other: Profile, { isRole, isStem }: Usage): KinMatch | undefined {
  const isBeside = origin.folder === other.folder;
  const evidence: Evidence[] = isBeside ? [{ sign: "kin" }, { sign: "sideBySide" }] : [{ sign: "kin" }];
  // A route's `page.tsx` is all role, and `ParcelsPage.tsx` beside it is the component that it wraps.
  const [shorter, longer] = origin.base.length < other.base.length ? [origin, other] : [other, origin];
  if (isBeside && words(longer.base).length > 1 && words(longer.base).pop() === shorter.base) {
    return { profile: other, role: shorter.base, evidence: [{ sign: "kin" }], differsByRole: false, wrapper: shorter };
  }
  // A role word may come first, as in `useQueue` beside `Queue`.
  const [prefix = "", ...rest] = words(longer.base);
  if (isBeside && prefix !== "i" && rest.join("") === squash(shorter.base)) {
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
    // A word that a dot sets off, as in `parcel.repo.ts`, is a role however few files have it.
    const isDotted = (role: string) =>
      roles.length === 2 && [origin, other].some(({ base }) => base.endsWith(`.${role}`));
    if (isInterface) evidence.push({ sign: "interfacePair" });
    return {
      profile: other,
      role: theirs.role,
      sharesOnlyPart: !isInterface && !roles.every((role) => isDotted(role)),
      evidence,
      // Two names that each end in two words of their own, as `CartListItem` and `CartDetailModal` do, share only a topic.
      differsByRole:
        isInterface || (roles.every((role) => isRole(role) || isDotted(role)) && ours.length + theirs.length < 4),
    };
  }
  return undefined;
}

/** `water.vert` and `water.frag`, or `Card.test.tsx` and `__snapshots__/Card.test.tsx.snap`. */
function matchByWholeName(origin: Profile, other: Profile): KinMatch | undefined {
  const isSnapshotOf = (snapshot: Profile, file: Profile) =>
    SNAPSHOT_FOLDERS.has(basename(snapshot.folder)) &&
    dirname(snapshot.folder) === file.folder &&
    ([basename(file.path), stemOf(file.path)].includes(stemOf(snapshot.path)) ||
      (file.kind === "test" && stemOf(snapshot.path) === file.base));
  const names = (each: Profile) => [stemOf(each.path), basename(each.path)];
  const isBeside = origin.folder === other.folder && names(origin).some((name) => names(other).includes(name));
  const isSnapshot = isSnapshotOf(other, origin) || (isBeside && other.extension === "snap");
  if (!isBeside && !isSnapshot && !isSnapshotOf(origin, other)) return undefined;
  const role = isSnapshot ? "snapshot" : other.language === UNKNOWN_LANGUAGE ? other.extension : "";
  return { profile: other, role, evidence: [{ sign: "kin" }, { sign: "namedAfterIt" }], differsByRole: true };
}

/** The files whose names may hold the origin's stem, nearest first. */
function possibleKin(origin: Profile, catalog: FileIndex): string[] {
  const { folder, readings } = origin;
  const start = singularWord(readings[0]?.words.find((word) => word !== "i") ?? "").slice(0, -1);
  const holdsStart = (path: string) => folded(basename(path)).includes(start);
  const isWrapper = (path: string) => folded(origin.base).endsWith(folded(stemOf(path)));
  const folders = SNAPSHOT_FOLDERS.has(basename(folder))
    ? [dirname(folder)]
    : sorted(Object.keys(SNAPSHOT_FOLDERS)).map((name) => join(folder, name));
  const near = [folder, ...folders].flatMap((each) =>
    catalog.filesIn(each).filter((path) => holdsStart(path) || isWrapper(path) || path.includes(origin.base)),
  );
  const far =
    origin.kind === "source" && origin.language.code !== undefined
      ? codeAround(origin, catalog).startingWith(start)
      : [];
  return unique([...near, ...byNearness(far, folder).slice(0, MOST_READ * 10)]).filter((path) => path !== origin.path);
}

export const findKin: Finder = ({ file, project, context }) => {
  const origin = project.profileOf(file);
  const { catalog } = fullIndex([origin.path], project);
  const isRole = memoize(50, (word: string) => codeAround(origin, catalog).endingIn(word).length >= FEWEST_FOR_ROLE);
  const hasRoles = ({ kind, pathCategory: category }: Profile) =>
    (kind === "source" || kind === "template") && listHas("product harness", category);
  const [first = ""] = origin.readings[0]?.words ?? [];
  const isPrefix = () =>
    first.length <= LONGEST_PREFIX && codeAround(origin, catalog).startingWith(first).length > MOST_FOR_STEM;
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
      NOT_TEXT.has(other.extension) || NOT_TEXT.has(origin.extension)
        ? undefined
        : (matchByWholeName(origin, other) ??
          (mayShareStem(other) ? matchByRole(origin, other, { isRole, isStem }) : undefined));
    return match !== undefined && isWanted(match) && project.isPresent(path) ? match : undefined;
  });
  const likeliest = sortedBy(matches, ({ differsByRole, wrapper }) =>
    differsByRole || wrapper !== undefined ? 0 : 1,
  ).slice(0, MOST_READ);
  if (project.config.conventions.contents !== false) {
    for (const match of likeliest) {
      const { profile, evidence, wrapper } = match;
      if (hasSign({ evidence }, "namedAfterIt")) continue;
      if (refers({ profile: origin, parsed: project.parse(file) }, profile, project)) {
        evidence.push({ sign: "usedHere" });
      }
      if (refers(project.read(profile.path), origin, project)) evidence.push({ sign: "usesThis" });
      if (wrapper !== undefined && hasSign(match, wrapper === origin ? "usedHere" : "usesThis")) {
        evidence.push({ sign: "wrapped" });
        match.differsByRole = true;
      }
    }
  }
  return judgeKin(likeliest, context !== undefined).map((match) => ({
    filename: project.absolute(match.profile.path),
    exists: true,
    context: contextOf(match),
    // A snapshot lies among the tests without being one.
    kind: match.profile.pathCategory === "helper" ? "source" : match.profile.kind,
    evidence: match.evidence,
  }));
};
