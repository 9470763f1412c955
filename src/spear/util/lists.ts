export type OneOrMany<T> = T | T[];

/** Wraps one value in a list. In Lua an empty table counts as a list, and a table with names as one value. */
export function asList<T>(value: OneOrMany<T> | undefined): T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

export function setOf<T extends AnyNotNil>(items: readonly T[]): LuaSet<T> {
  const set = new LuaSet<T>();
  for (const item of items) set.add(item);
  return set;
}

/** Drops every repeat of an item. */
export function unique<T extends AnyNotNil>(items: readonly T[]): T[] {
  const seen = new LuaSet<T>();
  const kept: T[] = [];
  for (const item of items) {
    if (!seen.has(item)) kept.push(item);
    seen.add(item);
  }
  return kept;
}

/** Keeps the first item of each key. */
export function uniqueBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new LuaSet<string>();
  return items.filter((item) => {
    const key = keyOf(item);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

/** Groups the items by their keys. */
export function groupedBy<T, K extends string | number>(items: readonly T[], keyOf: (item: T) => K): LuaMap<K, T[]> {
  const groups = new LuaMap<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group === undefined) groups.set(keyOf(item), [item]);
    else group.push(item);
  }
  return groups;
}

/** Maps, leaving out `undefined`, which would cut a Lua list short. */
export function filterMap<T, U>(items: readonly T[], convert: (item: T) => U | undefined): U[] {
  const kept: U[] = [];
  for (const item of items) {
    const converted = convert(item);
    if (converted !== undefined) kept.push(converted);
  }
  return kept;
}

export function firstResult<T, U>(items: readonly T[], attempt: (item: T) => U | undefined): U | undefined {
  for (const item of items) {
    const result = attempt(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

export function sorted(items: readonly string[]): string[] {
  const copy = items.map((item) => item);
  if (copy.length > 1) table.sort(copy);
  return copy;
}

/** Lowest rank first. Unlike `table.sort`, it keeps equals in their order. */
export function sortedBy<T>(items: readonly T[], rank: (item: T) => number): T[] {
  if (items.length < 2) return items.map((item) => item);
  const entries = items.map((item, position) => ({ item, position, rank: rank(item) }));
  table.sort(entries, (a, b) => (a.rank === b.rank ? a.position < b.position : a.rank < b.rank));
  return entries.map((entry) => entry.item);
}

/** A record's entries by key, since Lua's own order varies from run to run. */
export function sortedEntries<T>(record: Readonly<Record<string, T>>): [string, T][] {
  return sorted(Object.keys(record)).map((key) => [key, record[key] as T]);
}

/** The items that pass the test. If none does, all of them. */
export function preferWhere<T>(items: T[], test: (item: T) => boolean): T[] {
  const preferred = items.filter((item) => test(item));
  return preferred.length > 0 ? preferred : items;
}

export function commonPrefixLength<T>(a: readonly T[], b: readonly T[]): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export function commonSuffixLength<T>(a: readonly T[], b: readonly T[]): number {
  let length = 0;
  while (length < a.length && a[a.length - 1 - length] === b[b.length - 1 - length]) length++;
  return length;
}

/** Calls each function in turn, and returns the first result that is not empty. */
export function firstNonEmpty<T>(ways: readonly (() => T[])[]): T[] {
  for (const way of ways) {
    const found = way();
    if (found.length > 0) return found;
  }
  return [];
}
