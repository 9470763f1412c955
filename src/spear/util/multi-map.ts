/**
 * A map from each key to a list. The lists are chained through flat arrays, since a table for each key would take
 * several times the memory.
 */
export class MultiMap<K extends AnyNotNil, V extends AnyNotNil> {
  private readonly heads = new LuaMap<K, number>();
  private readonly values = new LuaMap<number, V>();
  private readonly links = new LuaMap<number, number>();
  private size = 0;

  /** Adds a value, unless it is the one last added for this key. */
  add(key: K, value: V): void {
    const latest = this.heads.get(key) ?? 0;
    if (latest !== 0 && this.values.get(latest) === value) return;
    const node = ++this.size;
    this.values.set(node, value);
    this.links.set(node, latest);
    this.heads.set(key, node);
  }

  /** A key's values, latest first. */
  get(key: K): V[] {
    const found: V[] = [];
    let node = this.heads.get(key) ?? 0;
    for (let value = this.values.get(node); value !== undefined; value = this.values.get(node)) {
      found.push(value);
      node = this.links.get(node) ?? 0;
    }
    return found;
  }
}
