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
export interface Measure<Input> {
  /** A clause that is true of any rival whose amount is above 0. Without one, the measure is never told. */
  says?: string;
  /** It can only speak against a rival. Any other measure can only speak for one. */
  isAgainst?: true;
  /**
   * It ties the two by code, whatever its weight. A rival whose strongest such tie no other rival equals is `isProven`. This
   * serves small projects, where words say little. The picker gives the strongest tie as the reason.
   */
  proves?: number;
  /** Gives each rival's amount, which mostly lies between 0 and 1. */
  of: (input: Input) => number[];
}

export interface Score {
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

export function score<Input extends { rivals: unknown[] }>(
  name: ModelName,
  measures: Record<string, Measure<Input>>,
  input: Input,
): Score[] {
  const { weights, none } = modelNamed(name);
  const rows = input.rivals.map(() => ({ odds: Math.exp(-none), proof: 0, evidence: [] as Evidence[] }));
  for (const [key, { says, proves, of }] of sortedEntries(measures)) {
    const weight = weights[key] ?? 0;
    if (weight === 0 && proves === undefined) continue;
    const amounts = of(input);
    rows.forEach((row, index) => {
      const amount = amounts[index] ?? 0;
      row.odds *= Math.exp(weight * amount);
      if (says === undefined || amount <= 0) return;
      if (proves !== undefined) {
        row.proof = Math.max(row.proof, proves);
        row.evidence.push({ sign: "shown", detail: says, amount: proves });
      } else if (Math.abs(weight * amount) >= LEAST_TOLD) {
        row.evidence.push({ sign: "measured", detail: says, amount: weight * amount });
      }
    });
  }
  const all = rows.reduce((sum, { odds }) => sum + odds, 1);
  const [strongest, second] = sortedBy(rows, ({ proof }) => -proof);
  const proven = (strongest?.proof ?? 0) > (second?.proof ?? 0) ? strongest : undefined;
  return rows.map((row) => {
    const { odds, proof, evidence } = row;
    return { probability: odds / all, againstNone: odds / (odds + 1), proof, isProven: row === proven, evidence };
  });
}
