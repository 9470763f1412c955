// Finds the files that share a name, even where thousands do.
import { Cache } from "../util/cache";
import { setOf, sorted, sortedBy, unique } from "../util/lists";
import { MultiMap } from "../util/multi-map";
import { basename, dirname, DOT, lastPosition, segments, stemOf } from "../util/paths";
import { find } from "../util/text";
import type { Conventions } from "./folders";
import { KEPT_ENDINGS, type Key, keyBetween, keyOf, standsForFolder } from "./keys";
import { byPatterns } from "./marks";

/** The key of the nearest folder that has a topic. */
function subjectKey(folder: string, conventions: Conventions): Key {
  const subject = conventions.folderName(basename(folder)).written.join("");
  return subject !== "" || dirname(folder) === folder ? keyOf(subject) : subjectKey(dirname(folder), conventions);
}

const NONE: string[] = [];
const keptByLastByte = new LuaMap<number, string[]>();
for (const ending of KEPT_ENDINGS) {
  keptByLastByte.set(string.byte(ending, -1), [...(keptByLastByte.get(string.byte(ending, -1)) ?? []), ending]);
}

/** A file has two keys: one for its name less the extension, and one for the part before the first dot. */
function keysOfName(path: string, start: number): LuaMultiReturn<[whole: Key, root: Key]> {
  const [firstDot = path.length + 1] = find(path, ".", start + 1, true);
  const [secondDot] = find(path, ".", firstDot + 1, true);
  const end = (secondDot === undefined ? firstDot : lastPosition(path, DOT)) - 1;
  let rootEnd = firstDot - 1;
  for (const ending of keptByLastByte.get(string.byte(path, end)) ?? NONE) {
    if (string.sub(path, end - ending.length + 1, end) === ending) rootEnd = end - ending.length;
  }
  const whole = keyBetween(path, start, end);
  return $multi(whole, rootEnd === end ? whole : keyBetween(path, start, rootEnd));
}

/** Holds each path under every key by which a related file may look for it. */
export class KeyIndex {
  private readonly paths = new MultiMap<Key, string>();

  constructor(private readonly conventions: Conventions) {}

  /** `folder` is the path's own. */
  add(path: string, folder: string): void {
    const [whole, root] = keysOfName(path, folder === "" ? 1 : folder.length + 2);
    this.paths.add(whole, path);
    if (root !== whole) this.paths.add(root, path);
    const { testPatterns } = this.conventions;
    const marked = testPatterns.length === 0 ? undefined : byPatterns(stemOf(path), basename(path), testPatterns);
    const unmarked = marked === undefined ? root : keyOf(marked.base);
    if (unmarked !== root && unmarked !== whole) this.paths.add(unmarked, path);
    const subject = standsForFolder(unmarked) ? subjectKey(folder, this.conventions) : root;
    if (subject !== root && subject !== whole) this.paths.add(subject, path);
  }

  get(key: Key): string[] {
    return this.paths.get(key);
  }
}

/** A key under which every file of this name is found. */
export function keyOfFile(name: string): Key {
  const [whole] = keysOfName(name, 1);
  return whole;
}

/** The most paths that one word of a folder may add to a result. */
const FEW = 12;

/** Very many namesakes, such as every `models.py`, arranged so that those near a folder are found without reading all. */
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
