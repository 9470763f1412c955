import { sorted, sortedBy } from "./lists";

function editDistance(a: string, b: string): number {
  let previous: number[] = [];
  for (const column of $range(0, b.length)) previous.push(column);
  for (const row of $range(1, a.length)) {
    const current = [row];
    for (const column of $range(1, b.length)) {
      const change = (previous[column - 1] ?? 0) + (string.byte(a, row) === string.byte(b, column) ? 0 : 1);
      current.push(Math.min(change, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    previous = current;
  }
  return previous[b.length] ?? 0;
}

const MAX_COMPARED_LENGTH = 40;

/** Whether two names differ by at most a typo: about one edit in three letters, or two swapped letters. */
export function differsByTypo(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  const longer = Math.max(a.length, b.length);
  const allowed = Math.floor(longer / 3);
  if (longer - shorter > allowed || longer > MAX_COMPARED_LENGTH) return false;
  const distance = editDistance(a, b);
  const letters = (text: string) => sorted(text.split("")).join("");
  return distance <= allowed || (distance === 2 && letters(a) === letters(b));
}

/** The end of a message that names the valid name nearest to a wrong one. It is empty if none is alike. */
export function suggestion(given: string, valid: readonly string[]): string {
  const wanted = given.toLowerCase();
  const isNear = (name: string) =>
    differsByTypo(wanted, name) ||
    (wanted.length > 2 && (name.startsWith(wanted) || (name.length > 2 && wanted.startsWith(name))));
  const alike = wanted.length > MAX_COMPARED_LENGTH ? [] : valid.filter((name) => isNear(name.toLowerCase()));
  const [nearest] = sortedBy(alike, (name) => editDistance(wanted, name.toLowerCase()));
  return nearest === undefined ? "" : `; did you mean "${nearest}"?`;
}
