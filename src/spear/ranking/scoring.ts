// Turns what was measured into probabilities. Each rival's score is one weighted sum of its measures. A softmax over the
// rivals, and over one more row that stands for "none of these", makes each score a probability. `make fit` chooses every
// weight, and the probabilities at which spear jumps and lists.
import { MODELS } from "../generated/weights";
import { sortedBy, sortedEntries } from "../util/lists";
import type { Evidence } from "./candidate";

export type ModelName = keyof typeof MODELS;

export interface Model {
  weights: Record<string, number | undefined>;
  /** The score of "none of these". */
  none: number;
  /** The least probability for a jump. */
  jump: number;
  /** The same, for a jump past the origin's plain partner. A place in another file needs what its file would. */
  overrule: number;
  /** The least `againstNone` for a row of a list that nobody asked for, and of one that was asked for. */
  list: number;
  listOnRequest: number;
}

/** One thing that can speak for or against a rival. @noSelf */
export interface Measure<Rival, Input> {
  /** A clause that is true of any rival whose amount is above 0. Without one, the measure is never told. */
  says?: string;
  /** It can only speak against a rival. Any other measure can only speak for one. */
  isAgainst?: true;
  /**
   * It ties the two by code, whatever its weight. A rival whose strongest such tie no other rival equals is `isProven`. This
   * serves small projects, where words say little. The picker gives the strongest tie as the reason.
   */
  proves?: number;
  /** Gives one rival's amount, which mostly lies between 0 and 1. True counts as 1. */
  of: (rival: Rival, input: Input) => number | boolean;
}

export interface Scored<Rival> {
  rival: Rival;
  /** That this rival is the one that is sought. */
  probability: number;
  /** The same, if there were no other rival. It says whether the two belong together at all. */
  againstNone: number;
  /** Its strongest tie by code, or 0. */
  proof: number;
  isProven: boolean;
  evidence: Evidence[];
}

export function modelNamed(name: ModelName): Model {
  return MODELS[name];
}

/** A measure that adds less than this to a score is not worth telling. */
const LEAST_TOLD = 0.3;

/** Scores the input's rivals, and gives the likeliest first. */
export function score<Rival, Input extends { rivals: Rival[] }>(
  name: ModelName,
  measures: Record<string, Measure<Rival, Input>>,
  input: Input,
): Scored<Rival>[] {
  const { weights, none } = modelNamed(name);
  const rows = input.rivals.map((rival) => ({ rival, sum: -none, proof: 0, evidence: [] as Evidence[] }));
  for (const [key, { says: detail, proves, of }] of sortedEntries(measures)) {
    const weight = weights[key] ?? 0;
    if (weight === 0 && proves === undefined) continue;
    for (const row of rows) {
      const amount = of(row.rival, input);
      if (amount === false || amount === 0) continue;
      const added = amount === true ? weight : weight * amount;
      row.sum += added;
      row.proof = Math.max(row.proof, proves ?? 0);
      if (proves !== undefined) row.evidence.push({ sign: "shown", detail, amount: proves });
      else if (detail !== undefined && Math.abs(added) >= LEAST_TOLD) {
        row.evidence.push({ sign: "measured", detail, amount: added });
      }
    }
  }
  const all = rows.reduce((total, { sum }) => total + Math.exp(sum), 1);
  const strongest = rows.reduce((most, { proof }) => Math.max(most, proof), 0);
  const isUnequalled = strongest > 0 && rows.filter(({ proof }) => proof === strongest).length === 1;
  return sortedBy(rows, ({ sum }) => -sum).map(({ rival, sum, proof, evidence }) => {
    const odds = Math.exp(sum);
    const isProven = isUnequalled && proof === strongest;
    return { rival, probability: odds / all, againstNone: odds / (odds + 1), proof, isProven, evidence };
  });
}

export function chanceOf(sign: Evidence["sign"], { probability }: { probability: number }): Evidence {
  return { sign, detail: `${Math.round(100 * probability)}%` };
}
