// The files whose paths tie them to one file, with the evidence for and against each.
//
// A match is also checked from its other end. `spec/user_spec.rb` matches `lib/api/user.rb`, but if it matches
// `lib/user.rb` better, it is marked as that file's, and ranking will not list it.
import { PLANS } from "../ranking/plan";
import { KINDS, type Kind } from "../languages/kinds";
import { withEffect, type Candidate } from "../ranking/candidate";
import { decide } from "../ranking/decide";
import { COST_MARGIN } from "../ranking/signs";
import { commonPrefixLength } from "../util/lists";
import { segments, stemOf } from "../util/paths";
import type { Category } from "./category";
import type { FileIndex } from "./file-index";
import { matchNames, type NameMatch } from "./name-match";
import { ROUNDS } from "./namesakes";
import type { Profile, Profiler } from "./profile";

/** How many files of one kind are weighed in full. */
const MOST_WEIGHED = 12;

/** @noSelf */
export interface ProjectIndex {
  catalog: FileIndex;
  profiler: Profiler;
  /** Whether a listed file is still there and is not hidden. */
  isPresent: (path: string) => boolean;
  categoryOf: (path: string) => Category;
  /** The text of a small file of settings. It is empty if there is none. */
  settingsIn: (path: string) => string;
}

/** Its `filename` is its path in the project. */
export interface Relative extends NameMatch, Candidate {
  profile: Profile;
}

/** Whether a file of kind `a` is the main one in a pair with kind `b`, as a source is with its test. */
function comesFirst(a: Kind, b: Kind): boolean {
  return a !== "test" && (b === "test" || KINDS.indexOf(a) <= KINDS.indexOf(b));
}

function isUnsure(relative: Relative): boolean {
  return withEffect(relative, "unsure") !== undefined;
}

/**
 * Reads a possible source as one. `test_case.py` may be the source of `test_test_case.py`, and `ring-inl.h` that of
 * `ring.h`.
 */
function readAsSource(profile: Profile, origin: Profile, index: ProjectIndex): Profile {
  const { profiler } = index;
  if (origin.kind === "test") return origin.mark === undefined ? profile : profiler.asSource(profile);
  if (origin.kind !== "header") return profile;
  if (profile.kind === "test") return stemOf(profile.path) === origin.base ? profiler.asSource(profile) : profile;
  const mayBeBody = profile.owner === origin.base;
  return mayBeBody && !matchingFiles(profile, "source", index).some(({ profile: { base } }) => base === profile.base)
    ? profiler.asBody(profile)
    : profile;
}

function relate(origin: Profile, path: string, kind: Kind, index: ProjectIndex): Relative | undefined {
  if (kind === "test" && !index.profiler.mayBeTest(path)) return undefined;
  const plain = index.profiler.of(path);
  const profile = kind === "source" ? readAsSource(plain, origin, index) : plain;
  if (profile.kind !== kind) return undefined;
  const found = comesFirst(origin.kind, kind)
    ? matchNames(origin, profile, index.catalog)
    : matchNames(profile, origin, index.catalog);
  return found === undefined || !index.isPresent(path)
    ? undefined
    : { ...found, profile, filename: path, exists: true };
}

/** Every file of a kind whose path matches the origin's, cheapest first. */
function matchingFiles(origin: Profile, kind: Kind, index: ProjectIndex): Relative[] {
  const found: Relative[] = [];
  const seen = new LuaSet<string>();
  const rounds = origin.kind === "test" || kind === "test" ? ROUNDS : ROUNDS.slice(0, 1);
  for (const { gather, enough } of rounds) {
    for (const path of gather(origin, index.catalog, index.profiler.learnt)) {
      const relative = seen.has(path) ? undefined : relate(origin, path, kind, index);
      if (relative !== undefined) found.push(relative);
      seen.add(path);
    }
    if (found.some((relative) => relative.cost <= enough)) break;
  }
  table.sort(found, (a, b) => (a.cost === b.cost ? a.filename < b.filename : a.cost < b.cost));
  return found;
}

function hasBetterTest({ profile, cost }: Relative, index: ProjectIndex): boolean {
  return matchingFiles(profile, "test", index).some((test) => !isUnsure(test) && test.cost <= cost - COST_MARGIN);
}

/** `a.js` and `a.ts`, side by side, are one subject. */
function areOneSubject(a: Profile, b: Profile): boolean {
  return a.folder === b.folder && a.base === b.base;
}

/** Whether `other`, a file of the origin's kind, could take a relative from the origin. */
function isRival(other: Relative, relative: Relative, origin: Profile): boolean {
  if (areOneSubject(other.profile, origin) || origin.isBody) return false;
  // A header may serve several sources, so only one in its own place takes it from the others.
  if (relative.profile.kind === "header" && other.distance >= 1) return false;
  // A source may have a public header as well as its private one.
  if (origin.kind === "header" && origin.isPublic && !other.profile.isPublic) return false;
  return !isUnsure(other) || isUnsure(relative);
}

/** Notes another file of the origin's kind that a relative fits better, or as well. */
function noteRivals(relative: Relative, origin: Profile, index: ProjectIndex): void {
  const { profile, cost, by, evidence } = relative;
  // A source may have several tests, so one test never takes it from another.
  if (origin.kind === "test" || areOneSubject(profile, origin) || by === "folderTests") return;
  const rivals = matchingFiles(profile, origin.kind, index).filter(
    (each) => each.cost < cost + COST_MARGIN && isRival(each, relative, origin),
  );
  const [best] = rivals;
  if (best !== undefined && best.cost <= cost - COST_MARGIN) evidence.push({ sign: "owned", detail: best.filename });
  else if (profile.kind === "test") {
    const equal = rivals.find((each) => !hasBetterTest(each, index));
    if (equal !== undefined) evidence.push({ sign: "shared", detail: equal.filename });
  }
}

/** How many times larger one tree of tests must be than another to count as the project's main one. */
const DOMINANT = 1.5;
const FEWEST_TO_JUDGE = 5;

/** Of `tests/unit/a` and `tests/functional/a`, whether the first is in the tree that holds far more. */
function isInMainTree(test: Profile, other: Profile, { catalog }: ProjectIndex): boolean {
  const ours = segments(test.folder);
  const theirs = segments(other.folder);
  const depth = commonPrefixLength(ours, theirs) + 1;
  const sortsTests = (name?: string) => name !== undefined && catalog.conventions.folderName(name).role !== undefined;
  const sizeOf = (names: string[]) => catalog.countBelow(names.slice(0, depth).join("/"));
  return (
    sortsTests(ours[depth - 1]) &&
    sortsTests(theirs[depth - 1]) &&
    sizeOf(ours) >= Math.max(FEWEST_TO_JUDGE, DOMINANT * sizeOf(theirs))
  );
}

/** The relatives between which the evidence so far does not decide. With `mustBeSure`, none that is in doubt. */
export function leadersOf(found: Relative[], mustBeSure = true): Relative[] {
  const { leaders } = decide(found, { plan: PLANS.jump });
  return found.filter((each) =>
    leaders.some(({ filename, isSure }) => filename === each.filename && (isSure || !mustBeSure)),
  );
}

function withRivalsNoted(origin: Profile, kind: Kind, index: ProjectIndex, onlySure = false): Relative[] {
  const found = matchingFiles(origin, kind, index).filter(
    (relative, position) => position < MOST_WEIGHED && !(onlySure && isUnsure(relative)),
  );
  for (const relative of found) noteRivals(relative, origin, index);
  // The signs that break a tie take long to work out, so only tied files get them.
  const tied = found.length < 2 ? [] : leadersOf(found, false);
  if (tied.length >= 2) {
    for (const relative of tied) {
      if (origin.kind === "test" && kind === "source" && hasBetterTest(relative, index)) {
        relative.evidence.push({ sign: "betterTest" });
      }
      if (kind === "test" && tied.some((other) => isInMainTree(other.profile, relative.profile, index))) {
        relative.evidence.push({ sign: "smallerTree" });
      }
    }
  }
  return found;
}

/**
 * The files of one kind that may belong with a file, including those that turn out to be another's. With `onlySure`, no
 * time is spent on those whose paths alone put them in doubt.
 */
export function relatives(origin: Profile, kind: Kind, index: ProjectIndex, onlySure = false): Relative[] {
  if (origin.kind !== "test") {
    return withRivalsNoted(kind === "header" ? index.profiler.asBody(origin) : origin, kind, index, onlySure);
  }
  // A file among the tests that has a header of its own is a helper, and tests nothing.
  const isOwn = ({ profile }: Relative) =>
    profile.inTestFolder === origin.inTestFolder && profile.base === stemOf(origin.path);
  const mayHaveHeader = origin.language.files.header !== undefined && (kind === "header" || origin.mark?.after === "");
  const own = mayHaveHeader
    ? withRivalsNoted(index.profiler.asSource(origin), "header", index).filter((each) => isOwn(each))
    : [];
  if (own.length > 0 && kind !== "test") return kind === "header" ? own : [];
  if (kind === "test") {
    return withRivalsNoted(index.profiler.asSource(origin), kind, index).filter(
      ({ profile, by }) => profile.mark !== undefined && !profile.hasRareMark && by === "sameName",
    );
  }
  const found = withRivalsNoted(origin, kind, index, onlySure);
  if (kind !== "source" || found.some((relative) => !isUnsure(relative))) return found;
  // Where a header has no source, as in a library of headers, the test is for the header itself.
  const headers = withRivalsNoted(origin, "header", index, onlySure);
  return headers.some((header) => !isUnsure(header)) ? headers : found;
}

/** The relatives that are beyond doubt, and between which paths do not decide. */
export function bestRelatives(origin: Profile, kind: Kind, index: ProjectIndex): Relative[] {
  const found = relatives(origin, kind, index, true);
  return found.length === 0 ? found : leadersOf(found);
}

/** Whether a file that exists already fits about as well as a new one at this path would. */
export function isRedundant(origin: Profile, path: string, kind: Kind, index: ProjectIndex): boolean {
  const cost = relate(origin, path, kind, { ...index, isPresent: () => true })?.cost ?? math.huge;
  return bestRelatives(origin, kind, index).some((relative) => relative.cost < cost + COST_MARGIN);
}
