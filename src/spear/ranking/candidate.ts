// Candidates, which finders return, and their evidence.
import type { Kind } from "../languages/kinds";
import { replace } from "../util/text";
import { SIGNALS, type Effect, type SignalName } from "./signals";

export interface Evidence {
  signal: SignalName;
  /** A multiplier for the signal's weight. The default is 1. */
  amount?: number;
  /** Replaces `{}` in the signal's text. */
  detail?: string;
  /** Computes the detail when it is shown. If it returns `undefined`, the evidence is not shown. */
  describe?: (this: void) => string | undefined;
}

/** Where a candidate comes from, strongest first. */
export const AUTHORITIES = ["pin", "project", "user", "inferred"] as const;

export interface Candidate {
  filename: string;
  exists: boolean;
  /** A place in the file, and the name that is defined there. */
  line?: number;
  symbol?: string;
  /** Its role, such as "test" or "model". The user can ask for it by this word. */
  context?: string;
  /** The current file's role in the rule that found it. */
  from?: string;
  /** The lookup fills in `kind` and `authority` if a finder leaves them out. */
  kind?: Kind;
  authority?: (typeof AUTHORITIES)[number];
  /** Among project files, how many nearer ones there are. */
  depth?: number;
  /** The file's real path, which is the same through any link to it. */
  identity?: string;
  evidence: Evidence[];
  /** The probability that it is the right file, if the search has read it. */
  probability?: number;
  /** The rule's template for a new file. */
  template?: unknown;
}

export function evidenceOf({ evidence }: Pick<Candidate, "evidence">, signal: SignalName): Evidence | undefined {
  for (const each of evidence) if (each.signal === signal) return each;
  return undefined;
}

export function hasSignal(candidate: Pick<Candidate, "evidence">, signal: SignalName): boolean {
  return evidenceOf(candidate, signal) !== undefined;
}

export function withEffect({ evidence }: Pick<Candidate, "evidence">, effect: Effect): Evidence | undefined {
  for (const each of evidence) if (SIGNALS[each.signal].effect === effect) return each;
  return undefined;
}

/** The sum of the costs; `undefined` if no signal has one. */
export function totalCost(evidence: readonly Evidence[]): number | undefined {
  let sum: number | undefined;
  for (const { signal, amount = 1 } of evidence) {
    const { cost } = SIGNALS[signal];
    if (cost !== undefined) sum = (sum ?? 0) + cost * amount;
  }
  return sum;
}

/** Empty if the evidence has nothing to show. */
export function evidenceText({ signal, detail, describe }: Evidence): string {
  return replace(SIGNALS[signal].text ?? "", "{}", () => detail ?? describe?.() ?? "");
}
