/**
 * A cache that drops the entries that have not been used recently. It keeps at most twice `size`, where an entry counts
 * as 1 unless `weightOf` says otherwise.
 */
export class Cache<K extends AnyNotNil, V extends AnyNotNil> {
  private recent = new LuaMap<K, V>();
  private older = new LuaMap<K, V>();
  private load = 0;

  constructor(
    private readonly size: number,
    private readonly weightOf?: (this: void, value: V) => number,
  ) {}

  get(key: K): V | undefined {
    const recent = this.recent.get(key);
    if (recent !== undefined) return recent;
    const older = this.older.get(key);
    if (older !== undefined) this.set(key, older);
    return older;
  }

  set(key: K, value: V): V {
    this.delete(key);
    const weight = this.weightOf?.(value) ?? 1;
    if (this.load + weight > this.size) [this.older, this.recent, this.load] = [this.recent, new LuaMap(), 0];
    this.load += weight;
    this.recent.set(key, value);
    return value;
  }

  delete(key: K): void {
    const recent = this.recent.get(key);
    if (recent !== undefined) this.load -= this.weightOf?.(recent) ?? 1;
    this.recent.delete(key);
    this.older.delete(key);
  }
}

/**
 * Memoizes a function, evicting old results as `Cache` does. It has its own tables for speed, since a jump makes very
 * many calls.
 */
export function memoize<K extends AnyNotNil, V extends AnyNotNil>(size: number, compute: (key: K) => V): (key: K) => V {
  let recent = new LuaMap<K, V>();
  let older = new LuaMap<K, V>();
  let count = 0;
  return (key) => {
    const known = recent.get(key);
    if (known !== undefined) return known;
    const value = older.get(key) ?? compute(key);
    if (++count > size) [older, recent, count] = [recent, new LuaMap(), 1];
    recent.set(key, value);
    return value;
  };
}

/** Stands for a result that is `undefined`, which a table cannot hold. */
const NO_RESULT = {};

/** Memoizes a function by its table argument, with weak keys. The result must not refer to that table. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = setmetatable(new LuaMap<K, unknown>(), { __mode: "k" });
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key) ?? NO_RESULT);
    const known = results.get(key);
    return (known === NO_RESULT ? undefined : known) as V;
  };
}
