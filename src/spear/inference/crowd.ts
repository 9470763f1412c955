import { Cache } from "../base/cache";
import { setOf, sorted, sortedBy, unique } from "../base/lists";
import { dirname, segments } from "../naming/paths";
import type { Conventions } from "./conventions";

/** How many paths each word of a folder may bring in. */
const FEW = 12;

/** Very many namesakes, such as every `models.py`, arranged so that those near a folder are found without reading all. */
export class Crowd {
  private readonly byWord = new LuaMap<string, string[]>();
  private readonly latest = new Cache<string, string[]>(8);
  private readonly sets = new LuaMap<string, LuaSet<string>>();
  /** Shallowest first, like every list here, so that the order of listing plays no part. */
  private readonly all: string[];

  constructor(
    paths: string[],
    private readonly conventions: Conventions,
  ) {
    const described = sorted(paths).map((path) => ({ path, words: this.wordsOf(dirname(path)) }));
    this.all = sortedBy(described, (file) => file.words.length).map(({ path, words }) => {
      for (const word of words) {
        const holders = this.byWord.get(word) ?? [];
        holders.push(path);
        this.byWord.set(word, holders);
      }
      return path;
    });
  }

  private wordsOf(folder: string): string[] {
    return unique(segments(folder).flatMap((name) => this.conventions.folderName(name).words));
  }

  private setFor(word: string): LuaSet<string> {
    const set = this.sets.get(word) ?? setOf(this.byWord.get(word) ?? []);
    this.sets.set(word, set);
    return set;
  }

  /** Those that share a rare word with the folder, or the most of its common ones. */
  near(folder: string): string[] {
    return this.latest.get(folder) ?? this.latest.set(folder, this.search(folder));
  }

  private search(folder: string): string[] {
    const found: string[] = [];
    let pool = this.all;
    for (const word of sortedBy(this.wordsOf(folder), (each) => (this.byWord.get(each) ?? []).length)) {
      const holders = this.byWord.get(word) ?? [];
      if (holders.length <= FEW) found.push(...holders);
      else if (pool === this.all) pool = holders;
      else if (pool.length > FEW) {
        const set = this.setFor(word);
        const shared = pool.filter((path) => set.has(path));
        if (shared.length > 0) pool = shared;
      }
    }
    return unique([...found, ...pool.slice(0, FEW)]);
  }
}
