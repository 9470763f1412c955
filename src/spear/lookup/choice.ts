// Jump or ask.
import { preferring } from "../base/lists";
import type { Candidate, Origin } from "../finders/candidate";
import { kindOfContext } from "../naming/kinds";
import { kindOf } from "./contexts";

/** A test goes to its source; a header and its source go to each other. */
function isNaturalPartner(candidate: Candidate, origin: Origin): boolean {
  const { kind, language } = origin.project.profileOf(origin.file);
  const from = kindOfContext(candidate.from) ?? kind;
  if (from === "test" || from === "header") return kindOf(candidate, origin) === "source";
  const mayHaveHeader = language.hasHeaders || candidate.context === "header";
  return from === "source" && mayHaveHeader && kindOf(candidate, origin) === "header";
}

function ofBestTier(candidates: Candidate[]): Candidate[] {
  const best = candidates.reduce((least, { tier = 0 }) => Math.min(least, tier), math.huge);
  return candidates.filter(({ tier = 0 }) => tier === best);
}

/** The existing files among which nothing decides. */
export function contenders(candidates: Candidate[], origin: Origin): Candidate[] {
  const existing = candidates.filter(({ exists }) => exists);
  const sure = ofBestTier(existing.filter(({ doubt }) => doubt === undefined));
  return sure.length < 2 ? sure : preferring(sure, (candidate) => isNaturalPartner(candidate, origin));
}

/** The match to go to without asking, if there is one. */
export function clearBest(matches: Candidate[], origin: Origin): Candidate | undefined {
  if (origin.project.config.pick === "multiple" && matches.length > 1) return undefined;
  const best = matches.some(({ exists }) => exists) ? contenders(matches, origin) : ofBestTier(matches);
  return best.length === 1 ? best[0] : undefined;
}
