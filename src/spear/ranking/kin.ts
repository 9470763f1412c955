// Judges kin: the files that share the origin's name, but for a word or an extension.
import { sortedBy } from "../util/lists";
import { hasSign, totalCost, type Evidence } from "./candidate";

/** Kin that cost no more than this are tied closely enough for a jump. */
const MOST_FOR_JUMP = 5;
const MOST_LISTED = 6;
/** A stem with more kin than this names a whole feature. The best of them must lead by `CLEAR_LEAD` to be jumped to. */
const MOST_IN_FAMILY = 3;
const CLEAR_LEAD = 2;

export interface Kin {
  evidence: Evidence[];
  /** Whether the words in which the two names differ are words for a role in this project. */
  differsByRole: boolean;
  /** The two share only a part of their names, and nothing in how they are written shows that the rest is a role. */
  sharesOnlyPart?: boolean;
}

/** A shared name counts where one file refers to the other, or where they lie side by side and differ by a role. */
function isTied(kin: Kin, isAskedFor: boolean): boolean {
  const isBeside = hasSign(kin, "sideBySide");
  if (hasSign(kin, "usedHere") || hasSign(kin, "usesThis")) return isBeside || kin.differsByRole || isAskedFor;
  return hasSign(kin, "namedAfterIt") || (isBeside && (kin.differsByRole || isAskedFor));
}

/** Puts kin in order, best first, and adds the vetoes and doubts. One that is asked for by its role is in no doubt. */
export function judgeKin<K extends Kin>(all: K[], isAskedFor: boolean): K[] {
  const costOf = ({ evidence }: K) => totalCost(evidence) ?? 0;
  const ordered = sortedBy(all, costOf);
  const listed = ordered.filter((kin) => isTied(kin, isAskedFor)).slice(0, MOST_LISTED);
  const [least = 0, next = 0] = listed.map((kin) => costOf(kin));
  const isCrowded = listed.length > MOST_IN_FAMILY && next - least < CLEAR_LEAD;
  for (const kin of ordered) {
    if (!listed.includes(kin)) kin.evidence.push({ sign: "untiedKin" });
    else if (
      !isAskedFor &&
      (isCrowded || costOf(kin) > MOST_FOR_JUMP || !kin.differsByRole || kin.sharesOnlyPart === true)
    ) {
      kin.evidence.push({ sign: "looseKin" });
    }
  }
  return ordered;
}
