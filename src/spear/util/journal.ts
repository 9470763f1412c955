import { causeOf, fail } from "./failure";

/** Notes how to undo a step that has just been taken. */
export type Journal = (undo: () => void) => void;

/**
 * Takes all the steps of an action or none. If one throws, those before it are undone, latest first, and the command
 * ends with `outcome` and the cause.
 */
export function allOrNothing<T>(outcome: string, action: (journal: Journal) => T): T {
  const undoings: (() => void)[] = [];
  const [ok, result] = pcall(() => action((undo) => undoings.push(undo)));
  if (ok) return result;
  let stuck: string | undefined;
  for (const undo of undoings.reverse()) {
    const [isUndone, thrown] = pcall(undo);
    if (!isUndone) stuck ??= causeOf(thrown);
  }
  fail(
    stuck === undefined ? `${outcome}: ${causeOf(result)}` : `could not undo all (${stuck}) after: ${causeOf(result)}`,
  );
}
