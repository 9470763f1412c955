import { causeOf, fail } from "./failure";
import { filterMap } from "./lists";

/** Records how to undo a step. Undoing it twice must do no harm. */
export type Journal = (undo: () => void) => void;

/** A second CTRL-C can make an undo step fail, so each is tried this many times. */
const ATTEMPTS = 5;

function undoWithRetries(undo: () => void, left = ATTEMPTS): string | undefined {
  const [isUndone, thrown] = pcall(undo);
  if (isUndone) return undefined;
  return left > 1 ? undoWithRetries(undo, left - 1) : causeOf(thrown);
}

/**
 * Runs an action as a transaction. If it throws, its recorded steps are undone in reverse order, and the command fails
 * with `outcome` and the cause.
 */
export function allOrNothing<T>(outcome: string, action: (journal: Journal) => T): T {
  const undoSteps: (() => void)[] = [];
  const [ok, result] = pcall(() => action((undo) => undoSteps.push(undo)));
  if (ok) return result;
  const [stuck] = filterMap(undoSteps.reverse(), (undo) => undoWithRetries(undo));
  fail(
    stuck === undefined ? `${outcome}: ${causeOf(result)}` : `could not undo all (${stuck}) after: ${causeOf(result)}`,
  );
}
