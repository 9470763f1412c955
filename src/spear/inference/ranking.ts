// Which of a project's files belong with one file, and how surely.
import { preferring } from "../base/lists";
import { KINDS, type Kind } from "../naming/kinds";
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
  if (kind === "source" && origin.kind === "test" && origin.mark !== undefined)
    profile = survey.profiler.asSource(profile);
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

/** The file of the origin's kind that a relative fits clearly better than it fits the origin. */
function ownerOf(relative: Relative, origin: Profile, survey: Survey): string | undefined {
  // A source may have several tests, so one test never takes it from another.
  if (origin.kind === "test" || relative.cost < 0) return undefined;
  const rival = fitting(relative.profile, origin.kind, survey)[0];
  return rival !== undefined && rival.cost <= relative.cost - MARGIN ? rival.profile.path : undefined;
}

function ranked(origin: Profile, kind: Kind, survey: Survey): Relative[] {
  const weighed = fitting(origin, kind, survey).slice(0, MOST_WEIGHED);
  for (const relative of weighed) relative.owner = ownerOf(relative, origin, survey);
  const contenders = preferring(
    weighed.filter((relative) => relative.owner === undefined),
    (relative) => relative.doubt === undefined,
  );
  for (const relative of contenders) relative.leads = relative.cost < (contenders[0]?.cost ?? 0) + MARGIN;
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
