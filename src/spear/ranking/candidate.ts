// What finders give, and what is decided about it.
import type { Kind } from "../languages/kinds";
import { replace } from "../util/text";
import { SIGNS, type Effect, type SignName } from "./signs";

export interface Evidence {
  sign: SignName;
  /** How many times its weight counts. By default once. */
  amount?: number;
  detail?: string;
}

/** Who says that a file belongs, strongest first. */
export const AUTHORITIES = ["pin", "project", "user", "inferred"] as const;

export interface Candidate {
  filename: string;
  exists: boolean;
  /** A place in the file, and the name that is defined there. */
  line?: number;
  symbol?: string;
  /** Its role: any word, by which the user can ask for it. */
  context?: string;
  /** The origin's role in the rule that found it. */
  from?: string;
  /** The lookup fills these two in where a finder leaves them out. */
  kind?: Kind;
  authority?: (typeof AUTHORITIES)[number];
  /** Among project files, how many nearer ones there are. */
  depth?: number;
  /** Equal for all the paths that lead to one file. */
  identity?: string;
  evidence: Evidence[];
  /** That it is the one that is sought, if the search has read it. */
  probability?: number;
  /** What a rule gives a new file to start with. */
  template?: unknown;
}

export function evidenceOf({ evidence }: Pick<Candidate, "evidence">, sign: SignName): Evidence | undefined {
  for (const each of evidence) if (each.sign === sign) return each;
  return undefined;
}

export function hasSign(candidate: Pick<Candidate, "evidence">, sign: SignName): boolean {
  return evidenceOf(candidate, sign) !== undefined;
}

export function withEffect({ evidence }: Pick<Candidate, "evidence">, effect: Effect): Evidence | undefined {
  for (const each of evidence) if (SIGNS[each.sign].effect === effect) return each;
  return undefined;
}

/** The sum of the costs; `undefined` if no sign has one. */
export function totalCost(evidence: readonly Evidence[]): number | undefined {
  let sum: number | undefined;
  for (const { sign, amount = 1 } of evidence) {
    const { cost } = SIGNS[sign];
    if (cost !== undefined) sum = (sum ?? 0) + cost * amount;
  }
  return sum;
}

export function inWords({ sign, detail = "" }: Evidence): string {
  return replace(SIGNS[sign].says, "{}", () => detail);
}
