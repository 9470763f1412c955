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

const LONGEST_COMPARED = 40;

/** The end of a message that names the valid name nearest to a wrong one. */
export function suggestion(given: string, valid: readonly string[]): string {
  const wanted = string.sub(given, 1, LONGEST_COMPARED).toLowerCase();
  let nearest: string | undefined;
  let least = math.huge;
  for (const name of valid) {
    const distance = editDistance(wanted, name.toLowerCase());
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest === undefined ? "" : `; did you mean "${nearest}"?`;
}
