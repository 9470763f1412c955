// Finds the files whose paths match one file's, with the evidence for and against each.
//
// Each match is also checked in reverse. `spec/user_spec.rb` matches `lib/api/user.rb`, but if it matches `lib/user.rb`
// better, it gets a veto.
import { PLANS } from "../ranking/plan";
import { KINDS, type Kind } from "../languages/kinds";
import { withEffect, type Candidate } from "../ranking/candidate";
import { decide } from "../ranking/decide";
import { COST_MARGIN } from "../ranking/signals";
import { commonPrefixLength } from "../util/lists";
import { segments, stemOf } from "../util/paths";
import type { Category } from "./category";
import type { FileIndex } from "./file-index";
import { matchNames, type NameMatch } from "./name-match";
import { SEARCH_ROUNDS } from "./namesakes";
import type { Profile, Profiler } from "./profile";

/** The most candidates of one kind that get the full comparison. */
const MAX_COMPARED = 12;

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

/** A file whose path matches another's. Its `filename` is relative to the project's root. */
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
 * Reads a file as a source if it could be one. `test_case.py` may be the source of `test_test_case.py`, and
 * `ring-inl.h` of `ring.h`.
 */
function readAsSource(profile: Profile, origin: Profile, index: ProjectIndex): Profile {
  const { profiler } = index;
  if (origin.kind === "test") return origin.affix === undefined ? profile : profiler.asSource(profile);
  if (origin.kind !== "header") return profile;
  if (profile.kind === "test") return stemOf(profile.path) === origin.base ? profiler.asSource(profile) : profile;
  const mayBeBody = profile.owner === origin.base;
  return mayBeBody && !matchingFiles(profile, "source", index).some(({ profile: { base } }) => base === profile.base)
    ? profiler.asBody(profile)
    : profile;
}

function matchRelative(origin: Profile, path: string, kind: Kind, index: ProjectIndex): Relative | undefined {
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

/** Every file of a kind whose path matches the current file's, cheapest first. */
function matchingFiles(origin: Profile, kind: Kind, index: ProjectIndex): Relative[] {
  const found: Relative[] = [];
  const seen = new LuaSet<string>();
  const rounds = origin.kind === "test" || kind === "test" ? SEARCH_ROUNDS : SEARCH_ROUNDS.slice(0, 1);
  for (const { gather, enough } of rounds) {
    for (const path of gather(origin, index.catalog, index.profiler.learned)) {
      const relative = seen.has(path) ? undefined : matchRelative(origin, path, kind, index);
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
function areSameModule(a: Profile, b: Profile): boolean {
  return a.folder === b.folder && a.base === b.base;
}

/** Whether `other`, a file of the same kind as the current one, competes with it for the same related file. */
function competes(other: Relative, relative: Relative, origin: Profile): boolean {
  if (areSameModule(other.profile, origin) || origin.isBody) return false;
  // A header may have several sources, so only a source in the matching folder competes for it.
  if (relative.profile.kind === "header" && other.distance >= 1) return false;
  // A source may have a public header as well as its private one.
  if (origin.kind === "header" && origin.isPublic && !other.profile.isPublic) return false;
  return !isUnsure(other) || isUnsure(relative);
}

/**
 * Adds evidence against a related file that matches another file of the current file's kind better, or equally well.
 */
function noteCompetitors(relative: Relative, origin: Profile, index: ProjectIndex): void {
  const { profile, cost, by, evidence } = relative;
  // A source may have several tests, so tests do not compete for it.
  if (origin.kind === "test" || areSameModule(profile, origin) || by === "folderTests") return;
  const candidates = matchingFiles(profile, origin.kind, index).filter(
    (each) => each.cost < cost + COST_MARGIN && competes(each, relative, origin),
  );
  const [best] = candidates;
  if (best !== undefined && best.cost <= cost - COST_MARGIN) evidence.push({ signal: "owned", detail: best.filename });
  else if (profile.kind === "test") {
    const equal = candidates.find((each) => !hasBetterTest(each, index));
    if (equal !== undefined) evidence.push({ signal: "shared", detail: equal.filename });
  }
}

/** How many times larger one tree of tests must be than another to count as the project's main one. */
const MAIN_TREE_RATIO = 1.5;
const MIN_MAIN_TREE_FILES = 5;

/** Whether a test is in a much larger tree than another, as in `tests/unit/a` against `tests/functional/a`. */
function isInMainTree(test: Profile, other: Profile, { catalog }: ProjectIndex): boolean {
  const ours = segments(test.folder);
  const theirs = segments(other.folder);
  const depth = commonPrefixLength(ours, theirs) + 1;
  const sortsTests = (name?: string) => name !== undefined && catalog.conventions.folderName(name).role !== undefined;
  const sizeOf = (names: string[]) => catalog.countBelow(names.slice(0, depth).join("/"));
  return (
    sortsTests(ours[depth - 1]) &&
    sortsTests(theirs[depth - 1]) &&
    sizeOf(ours) >= Math.max(MIN_MAIN_TREE_FILES, MAIN_TREE_RATIO * sizeOf(theirs))
  );
}

/** The related files that are tied for first. With `mustBeSure`, uncertain matches are left out. */
export function topRelatives(found: Relative[], mustBeSure = true): Relative[] {
  const { leaders } = decide(found, { plan: PLANS.jump });
  return found.filter((each) =>
    leaders.some(({ filename, isSure }) => filename === each.filename && (isSure || !mustBeSure)),
  );
}

function withCompetitorsNoted(origin: Profile, kind: Kind, index: ProjectIndex, onlySure = false): Relative[] {
  const found = matchingFiles(origin, kind, index).filter(
    (relative, position) => position < MAX_COMPARED && !(onlySure && isUnsure(relative)),
  );
  for (const relative of found) noteCompetitors(relative, origin, index);
  // The signals that break a tie take long to compute, so only tied files get them.
  const tied = found.length < 2 ? [] : topRelatives(found, false);
  if (tied.length >= 2) {
    for (const relative of tied) {
      if (origin.kind === "test" && kind === "source" && hasBetterTest(relative, index)) {
        relative.evidence.push({ signal: "betterTest" });
      }
      if (kind === "test" && tied.some((other) => isInMainTree(other.profile, relative.profile, index))) {
        relative.evidence.push({ signal: "smallerTree" });
      }
    }
  }
  return found;
}

/**
 * The files of one kind that may belong with a file, including those that match another file better. With `onlySure`,
 * candidates whose paths already make them uncertain are skipped.
 */
export function relatives(origin: Profile, kind: Kind, index: ProjectIndex, onlySure = false): Relative[] {
  if (origin.kind !== "test") {
    return withCompetitorsNoted(kind === "header" ? index.profiler.asBody(origin) : origin, kind, index, onlySure);
  }
  // A file among the tests that has a header of its own is a helper, and tests nothing.
  const isOwn = ({ profile }: Relative) =>
    profile.inTestFolder === origin.inTestFolder && profile.base === stemOf(origin.path);
  const mayHaveHeader = origin.language.files.header !== undefined && (kind === "header" || origin.affix?.after === "");
  const own = mayHaveHeader
    ? withCompetitorsNoted(index.profiler.asSource(origin), "header", index).filter((each) => isOwn(each))
    : [];
  if (own.length > 0 && kind !== "test") return kind === "header" ? own : [];
  if (kind === "test") {
    return withCompetitorsNoted(index.profiler.asSource(origin), kind, index).filter(
      ({ profile, by }) => profile.affix !== undefined && !profile.hasRareAffix && by === "sameName",
    );
  }
  const found = withCompetitorsNoted(origin, kind, index, onlySure);
  if (kind !== "source" || found.some((relative) => !isUnsure(relative))) return found;
  // Where a header has no source, as in a library of headers, the test is for the header itself.
  const headers = withCompetitorsNoted(origin, "header", index, onlySure);
  return headers.some((header) => !isUnsure(header)) ? headers : found;
}

/** The confident matches that are tied for first. */
export function bestRelatives(origin: Profile, kind: Kind, index: ProjectIndex): Relative[] {
  const found = relatives(origin, kind, index, true);
  return found.length === 0 ? found : topRelatives(found);
}

/** Whether a file that exists already fits about as well as a new one at this path would. */
export function isRedundant(origin: Profile, path: string, kind: Kind, index: ProjectIndex): boolean {
  const cost = matchRelative(origin, path, kind, { ...index, isPresent: () => true })?.cost ?? math.huge;
  return bestRelatives(origin, kind, index).some((relative) => relative.cost < cost + COST_MARGIN);
}
