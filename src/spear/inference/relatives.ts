// The files whose paths tie them to one file, with the evidence for and against each.
import { commonPrefixLength } from "../base/lists";
import { KINDS, type Kind } from "../naming/kinds";
import { segments, stemOf } from "../naming/paths";
import { withEffect, type Candidate } from "../ranking/candidate";
import { decide } from "../ranking/decide";
import { MARGIN } from "../ranking/signs";
import type { Catalog } from "./catalog";
import { fit } from "./fit";
import type { Fit } from "./likeness";
import { ROUNDS } from "./namesakes";
import type { Profile, Profiler } from "./profile";

/** How many files of one kind are weighed in full. */
const MOST_WEIGHED = 12;

/** @noSelf */
export interface Survey {
  catalog: Catalog;
  profiler: Profiler;
  /** Whether a listed file is still there and is not hidden. */
  isPresent: (path: string) => boolean;
}

/** Its `filename` is its path in the project. */
export interface Relative extends Fit, Candidate {
  profile: Profile;
}

/** Of two kinds, the one that the other is about. */
function isMain(a: Kind, b: Kind): boolean {
  return a !== "test" && (b === "test" || KINDS.indexOf(a) <= KINDS.indexOf(b));
}

function isUnsure(relative: Relative): boolean {
  return withEffect(relative, "unsure") !== undefined;
}

/** A file that looks like a test or a header may still be the source of another test, or of a header. */
function readAsSource(profile: Profile, origin: Profile, survey: Survey): Profile {
  const { profiler } = survey;
  if (origin.kind === "test") return origin.mark === undefined ? profile : profiler.asSource(profile);
  if (origin.kind !== "header") return profile;
  if (profile.kind === "test") return stemOf(profile.path) === origin.base ? profiler.asSource(profile) : profile;
  const mayBeBody = profile.owner === origin.base;
  return mayBeBody && !fitting(profile, "source", survey).some(({ profile: { base } }) => base === profile.base)
    ? profiler.asBody(profile)
    : profile;
}

function relate(origin: Profile, path: string, kind: Kind, survey: Survey): Relative | undefined {
  const plain = survey.profiler.of(path);
  const profile = kind === "source" ? readAsSource(plain, origin, survey) : plain;
  if (profile.kind !== kind) return undefined;
  const found = isMain(origin.kind, kind) ? fit(origin, profile, survey.catalog) : fit(profile, origin, survey.catalog);
  return found === undefined || !survey.isPresent(path)
    ? undefined
    : { ...found, profile, filename: path, exists: true };
}

/** Every file of a kind that fits, best first. */
function fitting(origin: Profile, kind: Kind, survey: Survey): Relative[] {
  const found: Relative[] = [];
  const seen = new LuaSet<string>();
  const rounds = origin.kind === "test" || kind === "test" ? ROUNDS : ROUNDS.slice(0, 1);
  for (const { gather, enough } of rounds) {
    for (const path of gather(origin, survey.catalog)) {
      const relative = seen.has(path) ? undefined : relate(origin, path, kind, survey);
      if (relative !== undefined) found.push(relative);
      seen.add(path);
    }
    if (found.some((relative) => relative.cost <= enough)) break;
  }
  table.sort(found, (a, b) => (a.cost === b.cost ? a.filename < b.filename : a.cost < b.cost));
  return found;
}

function hasBetterTest({ profile, cost }: Relative, survey: Survey): boolean {
  return fitting(profile, "test", survey).some((test) => !isUnsure(test) && test.cost <= cost - MARGIN.cost);
}

/** `a.js` and `a.ts`, side by side, are one subject. */
function areOneSubject(a: Profile, b: Profile): boolean {
  return a.folder === b.folder && a.base === b.base;
}

/** Whether another file of the origin's kind has a claim on a relative. */
function isRival(other: Relative, relative: Relative, origin: Profile): boolean {
  if (areOneSubject(other.profile, origin) || origin.isBody) return false;
  // A header may serve several sources, so only one in its own place takes it from the others.
  if (relative.profile.kind === "header" && other.distance >= 1) return false;
  // A source may have a public header as well as its private one.
  if (origin.kind === "header" && origin.isPublic && !other.profile.isPublic) return false;
  return !isUnsure(other) || isUnsure(relative);
}

/** Notes another file of the origin's kind that a relative fits better, or as well. */
function noteRivals(relative: Relative, origin: Profile, survey: Survey): void {
  const { profile, cost, by, evidence } = relative;
  // A source may have several tests, so one test never takes it from another.
  if (origin.kind === "test" || areOneSubject(profile, origin) || by === "folderTests") return;
  const rivals = fitting(profile, origin.kind, survey).filter(
    (each) => each.cost < cost + MARGIN.cost && isRival(each, relative, origin),
  );
  const [best] = rivals;
  if (best !== undefined && best.cost <= cost - MARGIN.cost) evidence.push({ sign: "owned", detail: best.filename });
  else if (profile.kind === "test") {
    const equal = rivals.find((each) => !hasBetterTest(each, survey));
    if (equal !== undefined) evidence.push({ sign: "shared", detail: equal.filename });
  }
}

/** How many times larger one tree of tests must be than another to count as the project's main one. */
const DOMINANT = 1.5;
const FEWEST_TO_JUDGE = 5;

/** Of `tests/unit/a` and `tests/functional/a`, whether the first is in the tree that holds far more. */
function isInMainTree(test: Profile, other: Profile, { catalog }: Survey): boolean {
  const [ours, theirs] = [segments(test.folder), segments(other.folder)];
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
  const { leaders } = decide(found, { purpose: "jump" });
  return found.filter((each) =>
    leaders.some(({ filename, isSure }) => filename === each.filename && (isSure || !mustBeSure)),
  );
}

function weighed(origin: Profile, kind: Kind, survey: Survey): Relative[] {
  const found = fitting(origin, kind, survey).slice(0, MOST_WEIGHED);
  for (const relative of found) noteRivals(relative, origin, survey);
  // What breaks a tie is dear to work out.
  const tied = found.length < 2 ? [] : leadersOf(found, false);
  for (const relative of tied.length < 2 ? [] : tied) {
    if (origin.kind === "test" && kind === "source" && hasBetterTest(relative, survey)) {
      relative.evidence.push({ sign: "betterTest" });
    }
    if (kind === "test" && tied.some((other) => isInMainTree(other.profile, relative.profile, survey))) {
      relative.evidence.push({ sign: "smallerTree" });
    }
  }
  return found;
}

/** The files of one kind that may belong with a file, including those that turn out to be another's. */
export function relatives(origin: Profile, kind: Kind, survey: Survey): Relative[] {
  if (origin.kind !== "test") return weighed(kind === "header" ? survey.profiler.asBody(origin) : origin, kind, survey);
  // A helper among the tests may have a header of its own, and then tests nothing.
  const isOwn = ({ profile }: Relative) =>
    profile.inTestFolder === origin.inTestFolder && profile.base === stemOf(origin.path);
  const mayHaveHeader = origin.language.files.header !== undefined && (kind === "header" || origin.mark?.after === "");
  const own = mayHaveHeader
    ? weighed(survey.profiler.asSource(origin), "header", survey).filter((each) => isOwn(each))
    : [];
  if (own.length > 0 && kind !== "test") return kind === "header" ? own : [];
  if (kind === "test") {
    return weighed(survey.profiler.asSource(origin), kind, survey).filter(
      ({ profile, by }) => profile.mark !== undefined && by === "sameName",
    );
  }
  const found = weighed(origin, kind, survey);
  if (kind !== "source" || found.some((relative) => !isUnsure(relative))) return found;
  // A header that has no source is the source of its test.
  const headers = weighed(origin, "header", survey);
  return headers.some((header) => !isUnsure(header)) ? headers : found;
}

/** Whether a file that exists already fits about as well as a new one at this path would. */
export function isRedundant(origin: Profile, path: string, kind: Kind, survey: Survey): boolean {
  const cost = relate(origin, path, kind, { ...survey, isPresent: () => true })?.cost ?? math.huge;
  return leadersOf(relatives(origin, kind, survey)).some((relative) => relative.cost < cost + MARGIN.cost);
}

/** The one source that a test's name points to. */
export function namesakeOf(test: Profile, survey: Survey): Relative | undefined {
  const [best, rival] = leadersOf(relatives(test, "source", survey));
  return rival === undefined ? best : undefined;
}
