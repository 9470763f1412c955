// Which of a project's files belong with one file, and how surely.
import { commonPrefixLength, preferring } from "../base/lists";
import { KINDS, type Kind } from "../naming/kinds";
import { segments } from "../naming/paths";
import type { Catalog } from "./catalog";
import { fit, type Fit } from "./fit";
import { ROUNDS } from "./namesakes";
import type { Profile, Profiler } from "./profile";

/** A lead smaller than this is a tie. */
export const MARGIN = 0.4;

/** How many files of one kind are weighed in full. */
const MOST_WEIGHED = 12;

/** @noSelf */
export interface Survey {
  catalog: Catalog;
  profiler: Profiler;
  /** Whether a listed file is still there and is not hidden. */
  isPresent: (path: string) => boolean;
}

export interface Relative extends Fit {
  profile: Profile;
  /** No other of its kind fits clearly better. */
  leads: boolean;
  /** The file that this one fits better, and so belongs to. */
  owner?: string;
}

/** Of two kinds, the one that the other is about. */
function isMain(a: Kind, b: Kind): boolean {
  return a !== "test" && (b === "test" || KINDS.indexOf(a) <= KINDS.indexOf(b));
}

function relate(origin: Profile, path: string, kind: Kind, survey: Survey): Relative | undefined {
  let profile = survey.profiler.of(path);
  if (kind === "source" && origin.kind === "test" && origin.mark !== undefined) {
    profile = survey.profiler.asSource(profile);
  }
  if (profile.kind !== kind) return undefined;
  const found = isMain(origin.kind, kind) ? fit(origin, profile, survey.catalog) : fit(profile, origin, survey.catalog);
  return found === undefined || !survey.isPresent(path) ? undefined : { ...found, profile, leads: false };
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
  table.sort(found, (a, b) => (a.cost === b.cost ? a.profile.path < b.profile.path : a.cost < b.cost));
  return found;
}

/** Of sources that fit one test alike, one that has a better test of its own steps back. */
function hasBetterTest(source: Profile, cost: number, survey: Survey): boolean {
  return fitting(source, "test", survey).some((test) => test.doubt === undefined && test.cost <= cost - MARGIN);
}

/** `a.js` and `a.ts`, side by side, are one subject. */
function areOneSubject(a: Profile, b: Profile): boolean {
  return a.folder === b.folder && a.base === b.base;
}

/** Whether another file of the origin's kind has a claim on a relative. */
function isRival({ profile, doubt, distance }: Relative, relative: Relative, origin: Profile): boolean {
  if (areOneSubject(profile, origin)) return false;
  // A header may serve several sources, so only one in its own place takes it from the others.
  if (relative.profile.kind === "header" && distance >= 1) return false;
  // A source may have a public header as well as its private one.
  if (origin.kind === "header" && origin.isPublic && !profile.isPublic) return false;
  return doubt === undefined || relative.doubt !== undefined;
}

/** Notes another file of the origin's kind that a relative fits better, or as well. */
function weighRivals(relative: Relative, origin: Profile, survey: Survey): void {
  const { profile, cost, by } = relative;
  // A source may have several tests, so one test never takes it from another.
  if (origin.kind === "test" || areOneSubject(profile, origin) || by === "tests of the folder") return;
  const rivals = fitting(profile, origin.kind, survey).filter(
    (each) => each.cost < cost + MARGIN && isRival(each, relative, origin),
  );
  const [best] = rivals;
  if (best !== undefined && best.cost <= cost - MARGIN) relative.owner = best.profile.path;
  else if (profile.kind === "test") {
    const equal = rivals.find((each) => !hasBetterTest(each.profile, each.cost, survey));
    if (equal !== undefined) relative.doubt ??= `it fits ${equal.profile.path} as well`;
  }
}

/** How many times larger one tree of tests must be than another to count as the project's main one. */
const DOMINANT = 1.5;
const FEWEST_TO_JUDGE = 5;

/** Of `tests/unit/a` and `tests/functional/a`, whether the first is in the tree that holds far more. */
function isInMainTree(test: Profile, other: Profile, { catalog }: Survey): boolean {
  const [ours, theirs] = [segments(test.folder), segments(other.folder)];
  const depth = commonPrefixLength(ours, theirs) + 1;
  if (depth > ours.length || depth > theirs.length) return false;
  const [size, otherSize] = [
    catalog.countBelow(ours.slice(0, depth).join("/")),
    catalog.countBelow(theirs.slice(0, depth).join("/")),
  ];
  const sortsTests = (name = "") => catalog.conventions.folderName(name).role !== undefined;
  return (
    sortsTests(ours[depth - 1]) &&
    sortsTests(theirs[depth - 1]) &&
    size >= Math.max(FEWEST_TO_JUDGE, DOMINANT * otherSize)
  );
}

function ranked(origin: Profile, kind: Kind, survey: Survey): Relative[] {
  const weighed = fitting(origin, kind, survey).slice(0, MOST_WEIGHED);
  for (const relative of weighed) weighRivals(relative, origin, survey);
  const contenders = preferring(
    weighed.filter((relative) => relative.owner === undefined),
    (relative) => relative.doubt === undefined,
  );
  const tied = contenders.filter(({ cost }) => cost < (contenders[0]?.cost ?? 0) + MARGIN);
  const mayStepBack = origin.kind === "test" && kind === "source" && tied.length > 1;
  const remaining = mayStepBack ? preferring(tied, (each) => !hasBetterTest(each.profile, each.cost, survey)) : tied;
  for (const relative of remaining) {
    relative.leads = kind !== "test" || !tied.some((other) => isInMainTree(other.profile, relative.profile, survey));
  }
  return weighed;
}

export function isSure(relative: Relative): boolean {
  return relative.leads && relative.doubt === undefined;
}

/** The files of one kind that may belong with a file, best first, including those that turn out to be another's. */
export function relatives(origin: Profile, kind: Kind, survey: Survey): Relative[] {
  if (origin.kind !== "test") return ranked(origin, kind, survey);
  if (kind === "test") {
    return ranked(survey.profiler.asSource(origin), kind, survey).filter(
      ({ profile, by }) => profile.mark !== undefined && by === "same name",
    );
  }
  const found = ranked(origin, kind, survey);
  if (kind !== "source" || found.some((relative) => isSure(relative))) return found;
  // A header that has no source is the source of its test.
  const headers = ranked(origin, "header", survey);
  return headers.some((header) => isSure(header)) ? headers : found;
}

/** Whether a file that exists already fits about as well as a new one at this path would. */
export function isRedundant(origin: Profile, path: string, kind: Kind, survey: Survey): boolean {
  const cost = relate(origin, path, kind, { ...survey, isPresent: () => true })?.cost ?? math.huge;
  return relatives(origin, kind, survey).some((relative) => isSure(relative) && relative.cost < cost + MARGIN);
}
