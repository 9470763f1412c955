import { MultiMap } from "../base/multimap";
import { find } from "../base/text";
import { basename, dirname, DOT, lastPosition, stemOf } from "../naming/paths";
import type { Conventions } from "./conventions";
import { KEPT_ENDINGS, keyBetween, keyOf, standsForFolder, type Key } from "./keys";
import { byPatterns } from "./marks";

/** The key of the nearest folder that has a subject. */
function subjectKey(folder: string, conventions: Conventions): Key {
  const subject = conventions.folderName(basename(folder)).written.join("");
  return subject !== "" || dirname(folder) === folder ? keyOf(subject) : subjectKey(dirname(folder), conventions);
}

const NONE: string[] = [];
const keptByLastByte = new LuaMap<number, string[]>();
for (const ending of KEPT_ENDINGS) {
  keptByLastByte.set(string.byte(ending, -1), [...(keptByLastByte.get(string.byte(ending, -1)) ?? []), ending]);
}

/** The keys of a file's name: that of all but its extension, and that of the part before its first dot. */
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

/** Paths, each under every key by which a related file may look for it. */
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
