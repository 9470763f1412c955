// Ranks kin: the files whose name differs from the current file's by one word or by the extension.
import { sortedBy } from "../util/lists";
import { hasSignal, totalCost, type Evidence } from "./candidate";

/** A file with a similar name can be opened without asking if its cost is at most this. */
const MAX_COST_FOR_JUMP = 5;
const MAX_LISTED = 6;
/**
 * If more files than this share a stem, it names a whole feature. The best one must then lead by `CLEAR_LEAD` to be
 * opened.
 */
const MAX_KIN_PER_STEM = 3;
const CLEAR_LEAD = 2;

export interface Kin {
  evidence: Evidence[];
  /** Whether the words in which the two names differ are words for a role in this project. */
  differsByRole: boolean;
  /** The names only share a part, and no dot or prefix shows that the rest is a role. */
  sharesOnlyPart?: boolean;
}

/** A shared name counts where one file refers to the other, or where they lie side by side and differ by a role. */
function isRelated(kin: Kin, isAskedFor: boolean): boolean {
  const isBeside = hasSignal(kin, "sideBySide");
  if (hasSignal(kin, "usedHere") || hasSignal(kin, "usesThis")) return isBeside || kin.differsByRole || isAskedFor;
  return hasSignal(kin, "namedAfterIt") || (isBeside && (kin.differsByRole || isAskedFor));
}

/**
 * Sorts the files with a similar name, best first, and marks those to hide or to ask about. One that was requested by
 * its role is never asked about.
 */
export function rankKin<K extends Kin>(all: K[], isAskedFor: boolean): K[] {
  const costOf = ({ evidence }: K) => totalCost(evidence) ?? 0;
  const ordered = sortedBy(all, costOf);
  const listed = ordered.filter((kin) => isRelated(kin, isAskedFor)).slice(0, MAX_LISTED);
  const [least = 0, next = 0] = listed.map((kin) => costOf(kin));
  const isCrowded = listed.length > MAX_KIN_PER_STEM && next - least < CLEAR_LEAD;
  for (const kin of ordered) {
    if (!listed.includes(kin)) kin.evidence.push({ signal: "untiedKin" });
    else if (
      !isAskedFor &&
      (isCrowded || costOf(kin) > MAX_COST_FOR_JUMP || !kin.differsByRole || kin.sharesOnlyPart === true)
    ) {
      kin.evidence.push({ signal: "looseKin" });
    }
  }
  return ordered;
}
