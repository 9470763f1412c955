// Chooses the strongest reasons for and against a file, for the picker and `:Spear explain`.
import { listHas } from "../languages/index";
import { sortedBy } from "../util/lists";
import { capture, captureAll } from "../util/text";
import { evidenceText, type Candidate, type Evidence } from "./candidate";
import { isAgainst, SIGNALS } from "./signals";

function strengthOf({ signal, amount = 1 }: Evidence): number {
  const { priority = 1, effect, cost } = SIGNALS[signal];
  if (effect !== undefined) return priority * (effect === "veto" ? 200 : 100);
  return priority * Math.abs(amount) * (isAgainst(signal) ? (cost ?? 1) : 1);
}

function opposes({ signal, amount = 1 }: Evidence): boolean {
  return isAgainst(signal) || amount < 0;
}

/** Several features often count the same words, so a reason is dropped if an earlier one has its verb or its names. */
function strongest(evidence: Evidence[], most: number): string[] {
  const texts: string[] = [];
  for (const each of sortedBy(evidence, (one) => -strengthOf(one))) {
    if (texts.length >= most) break;
    const text = evidenceText(each);
    const names = captureAll(text, "%b``");
    const isRepeat = (earlier: string) =>
      capture(earlier, "^[^`]*") === capture(text, "^[^`]*") ||
      text.startsWith(earlier) ||
      (names.length > 0 && names.every((name) => earlier.toLowerCase().includes(name.toLowerCase())));
    if (text !== "" && !texts.some((earlier) => isRepeat(earlier))) texts.push(text);
  }
  return texts;
}

export function reasonsFor({ evidence }: Candidate, most: number): string[] {
  return strongest(
    evidence.filter((each) => !opposes(each)),
    most,
  );
}

export function reasonsAgainst({ evidence }: Candidate, most: number): string[] {
  return strongest(
    evidence.filter((each) => opposes(each)),
    most,
  );
}

/** The reason in a row of the picker, which says why the file is listed. It is empty for the result of a user's rule. */
export function mainReason({ evidence }: Candidate): string {
  const shown = evidence.filter((each) => strengthOf(each) > 0);
  // A partial match of names counts against a file, but may be all that there is to say for it.
  const isWhyListed = ({ signal }: Evidence) => listHas("longerName otherRole", signal);
  return (
    strongest(
      shown.filter((each) => !opposes(each)),
      1,
    )[0] ??
    strongest(
      shown.filter((each) => isWhyListed(each)),
      1,
    )[0] ??
    ""
  );
}
