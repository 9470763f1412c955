// Turns what was measured into probabilities. Each candidate's score is one weighted sum of its features. A softmax
// over the candidates, and over one more row that stands for "none of these", makes each score a probability. `make
// fit` chooses every weight, and the probabilities at which spear jumps and lists.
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
  /** The minimum probability for a jump to a file other than the one that was matched by name. */
  overrule: number;
  /** The least `standaloneProbability` for a row of a list that nobody asked for, and of one that was asked for. */
  list: number;
  listOnRequest: number;
}

/** One input to a candidate's score. @noSelf */
export interface Feature<FileCandidate, Input> {
  /** A few words that name the evidence, such as "calls `total`". Without them, the feature is never shown. */
  reason?: (candidate: FileCandidate, input: Input) => string | undefined;
  /** Its weight must be negative. Any other feature's weight must be positive. */
  isAgainst?: true;
  /**
   * The strength of this feature as direct evidence, such as a call, whatever its weight. The one candidate with the
   * strongest evidence is `isProven`. This helps in small projects, where word statistics are weak.
   */
  proves?: number;
  /** Returns one candidate's amount, which mostly lies between 0 and 1. True counts as 1. */
  of: (candidate: FileCandidate, input: Input) => number | boolean;
}

export interface Scored<FileCandidate> {
  candidate: FileCandidate;
  /** The probability that this is the right candidate. */
  probability: number;
  /** The probability if there were no other candidates, which shows whether it is related at all. */
  standaloneProbability: number;
  /** The strength of its best direct evidence, or 0. */
  proof: number;
  isProven: boolean;
  evidence: Evidence[];
}

/** A list from a line omits rows below this probability. */
export const MIN_LISTED_PROBABILITY = 0.002;

export function modelNamed(name: ModelName): Model {
  return MODELS[name];
}

/** A feature that changes a score by less than this is not shown as a reason. */
const MIN_SHOWN_CONTRIBUTION = 0.3;

/** Scores the input's candidates, and returns the likeliest first. */
export function score<FileCandidate, Input extends { candidates: FileCandidate[] }>(
  name: ModelName,
  features: Record<string, Feature<FileCandidate, Input>>,
  input: Input,
): Scored<FileCandidate>[] {
  const { weights, none } = modelNamed(name);
  const rows = input.candidates.map((candidate) => ({ candidate, sum: -none, proof: 0, evidence: [] as Evidence[] }));
  for (const [key, { reason, proves, of }] of sortedEntries(features)) {
    const weight = weights[key] ?? 0;
    if (weight === 0 && proves === undefined) continue;
    for (const row of rows) {
      const amount = of(row.candidate, input);
      if (amount === false || amount === 0) continue;
      const added = amount === true ? weight : weight * amount;
      row.sum += added;
      row.proof = Math.max(row.proof, proves ?? 0);
      if (reason === undefined || (proves === undefined && Math.abs(added) < MIN_SHOWN_CONTRIBUTION)) continue;
      const describe = () => reason(row.candidate, input);
      row.evidence.push({ signal: proves === undefined ? "measured" : "shown", describe, amount: proves ?? added });
    }
  }
  const all = rows.reduce((total, { sum }) => total + Math.exp(sum), 1);
  const strongest = rows.reduce((most, { proof }) => Math.max(most, proof), 0);
  const isUnequalled = strongest > 0 && rows.filter(({ proof }) => proof === strongest).length === 1;
  return sortedBy(rows, ({ sum }) => -sum).map(({ candidate, sum, proof, evidence }) => {
    const odds = Math.exp(sum);
    const isProven = isUnequalled && proof === strongest;
    return { candidate, probability: odds / all, standaloneProbability: odds / (odds + 1), proof, isProven, evidence };
  });
}
