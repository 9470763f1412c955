// Finds the files that share a name, even where thousands do.
import { Cache } from "../util/cache";
import { groupedBy, setOf, sorted, sortedBy, unique } from "../util/lists";
import { MultiMap } from "../util/multi-map";
import { basename, dirname, segments, splitExtension, stemOf } from "../util/paths";
import { find } from "../util/text";
import type { Conventions } from "./folders";
import { KEPT_SUFFIXES, type Key, keyOf, keysOf, type NameRanges, isIndexKey } from "./keys";
import { splitByPatterns } from "./test-affixes";

/** The hash key of the nearest folder that names a subject, unlike `src` or `tests`. */
function subjectKey(folder: string, conventions: Conventions): Key {
  const subject = conventions.folderName(basename(folder)).written.join("");
  return subject !== "" || dirname(folder) === folder ? keyOf(subject) : subjectKey(dirname(folder), conventions);
}

const keptSuffixesByLastByte = groupedBy(KEPT_SUFFIXES, (suffix) => string.byte(suffix, -1));

/** The end position of a name without one of the given endings, or `undefined` if it has none of them. */
function endWithoutSuffix(endings: string[], path: string, end: number): number | undefined {
  let found: number | undefined;
  for (const ending of endings) {
    if (string.sub(path, end - ending.length + 1, end) === ending) found = end - ending.length;
  }
  return found;
}

/**
 * The names under which files are indexed: the name without its extension, and the part before the first dot if that
 * differs. `folders` has each path's folder.
 */
function namesOf(paths: string[], folders: string[]): NameRanges {
  const texts: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let count = 0;
  for (const index of $range(0, paths.length - 1)) {
    const path = paths[index] ?? "";
    const folder = folders[index] ?? "";
    const start = folder === "" ? 1 : folder.length + 2;
    const [firstDot = path.length + 1] = find(path, ".", start + 1, true);
    let lastDot = firstDot;
    for (let [dot] = find(path, ".", lastDot + 1, true); dot !== undefined; [dot] = find(path, ".", dot + 1, true)) {
      lastDot = dot;
    }
    const endings = keptSuffixesByLastByte.get(string.byte(path, lastDot - 1));
    const rootEnd = (endings && endWithoutSuffix(endings, path, lastDot - 1)) ?? firstDot - 1;
    texts[count] = path;
    starts[count] = start;
    ends[count++] = lastDot - 1;
    if (rootEnd !== lastDot - 1) {
      texts[count] = path;
      starts[count] = start;
      ends[count++] = rootEnd;
    }
  }
  return { texts, starts, ends };
}

/** Indexes each path under every key that a related file may look up. */
export class KeyIndex {
  private readonly paths = new MultiMap<Key, string>();

  constructor(private readonly conventions: Conventions) {}

  /** Adds paths. `folders` has each path's folder. */
  add(paths: string[], folders: string[]): void {
    const names = namesOf(paths, folders);
    const { texts } = names;
    const keys = keysOf(names);
    const hasPatterns = this.conventions.testPatterns.length > 0;
    for (const index of $range(0, keys.length - 1)) {
      const path = texts[index] ?? "";
      const key = keys[index] ?? 0;
      this.paths.add(key, path);
      const isLastName = texts[index + 1] !== path;
      if (isLastName && (hasPatterns || isIndexKey(key))) this.addOtherKeys(path, key);
    }
  }

  /** A file is also found without an affix of the user's own, and one such as `index.ts` under its folder's name. */
  private addOtherKeys(path: string, root: Key): void {
    const marked = splitByPatterns(stemOf(path), basename(path), this.conventions.testPatterns);
    const unmarked = marked === undefined ? root : keyOf(marked.base);
    this.paths.add(unmarked, path);
    if (isIndexKey(unmarked)) this.paths.add(subjectKey(dirname(path), this.conventions), path);
  }

  get(key: Key): string[] {
    return this.paths.get(key);
  }
}

/** A key under which every file of this name is found. */
export function keyOfFile(name: string): Key {
  const [stem] = splitExtension(name);
  return keyOf(stem);
}

/** The most paths that one word of a folder may add to a result. */
const MAX_PATHS_PER_WORD = 12;

/**
 * An index of files with a very common name, such as `models.py`, that finds those near a folder without scanning them
 * all.
 */
export class SameNameIndex {
  private readonly byWord = new LuaMap<string, string[]>();
  private readonly latest = new Cache<string, string[]>(8);
  private readonly sets = new LuaMap<string, LuaSet<string>>();
  /** Every list here has the shallowest paths first, so the order of listing plays no part. */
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

  /** The paths that share a rare word with the folder, and those that share the most of its common words. */
  near(folder: string): string[] {
    return this.latest.get(folder) ?? this.latest.set(folder, this.search(folder));
  }

  private search(folder: string): string[] {
    const found: string[] = [];
    let pool = this.all;
    for (const word of sortedBy(this.wordsOf(folder), (each) => (this.byWord.get(each) ?? []).length)) {
      const holders = this.byWord.get(word) ?? [];
      if (holders.length <= MAX_PATHS_PER_WORD) found.push(...holders);
      else if (pool === this.all) pool = holders;
      else if (pool.length > MAX_PATHS_PER_WORD) {
        const set = this.setFor(word);
        const shared = pool.filter((path) => set.has(path));
        if (shared.length > 0) pool = shared;
      }
    }
    return unique([...found, ...pool.slice(0, MAX_PATHS_PER_WORD)]);
  }
}
