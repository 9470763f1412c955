import { Cache } from "../base/cache";
import { MultiMap } from "../base/multimap";
import { withoutSuffix } from "../base/text";
import { marksPackage } from "../naming/layout";
import { ancestors, basename, dirname, rootName, splitExtension } from "../naming/paths";
import type { Conventions } from "./conventions";
import { Crowd } from "./crowd";
import { keyOf, standsForFolder } from "./keys";
import { byPatterns } from "./marks";

/** More namesakes than this are not all compared. */
const CROWDED = 48;

/** The keys of a file's name: that of all but its extension, and that of the part before its first dot. */
function keysOfName(name: string, conventions: Conventions): LuaMultiReturn<[whole: string, root: string]> {
  const [stem] = splitExtension(name);
  const base =
    conventions.testPatterns.length === 0 ? stem : (byPatterns(stem, name, conventions.testPatterns)?.base ?? stem);
  // Too many words end in "it" for a key to lose it, so `ShopIT` has a second key.
  const [whole, root] = [keyOf(base), withoutSuffix(base, "IT") ?? rootName(base)];
  return $multi(whole, root === base ? whole : keyOf(root));
}

/** The key of the nearest folder that has a subject. */
function subjectKey(folder: string, conventions: Conventions): string {
  const key = conventions.folderName(basename(folder)).written.join("");
  return key !== "" || dirname(folder) === folder ? keyOf(key) : subjectKey(dirname(folder), conventions);
}

/** The keys under which a file is found. */
export function keysOfFile(folder: string, name: string, conventions: Conventions): string[] {
  const [whole, root] = keysOfName(name, conventions);
  const keys = root === whole ? [whole] : [whole, root];
  const subject = standsForFolder(root) ? subjectKey(folder, conventions) : root;
  if (subject !== root && subject !== whole) keys.push(subject);
  return keys;
}

/** A project's files, by name and by folder. Paths are relative to its root. */
export class Catalog {
  size = 0;
  private readonly byKey = new MultiMap<string>();
  private readonly byFolder = new MultiMap<string>();
  private readonly subfolders = new MultiMap<string>();
  private readonly foldersByKey = new MultiMap<string>();
  private readonly folders = new LuaSet<string>();
  private readonly packages = new LuaSet<string>();
  private readonly crowds = new LuaMap<string, Crowd>();
  private readonly counts = new Cache<string, number>(100);
  private readonly contents = new Cache<string, LuaSet<string>>(16);

  constructor(readonly conventions: Conventions) {
    this.folders.add("");
  }

  /** The caller knows that the file is not here yet. */
  add(path: string): void {
    const [folder, name] = [dirname(path), basename(path)];
    this.size++;
    this.addFolder(folder);
    this.byFolder.add(folder, path);
    this.contents.get(folder)?.add(path);
    if (marksPackage(name)) this.packages.add(folder);

    for (const key of keysOfFile(folder, name, this.conventions)) {
      this.byKey.add(key, path);
      if (this.crowds.has(key)) this.crowds.delete(key);
    }
  }

  private addFolder(folder: string): void {
    if (this.folders.has(folder)) return;
    this.folders.add(folder);
    this.addFolder(dirname(folder));
    this.subfolders.add(dirname(folder), folder);
    this.foldersByKey.add(keyOf(basename(folder)), folder);
  }

  has(path: string): boolean {
    const folder = dirname(path);
    let files = this.contents.get(folder);
    if (files === undefined) {
      files = this.contents.set(folder, new LuaSet());
      for (const file of this.filesIn(folder)) files.add(file);
    }
    return files.has(path);
  }

  hasFolder(folder: string): boolean {
    return this.folders.has(folder);
  }

  /** The files under a key; of very many, those nearest to a folder. */
  keyedNear(key: string, folder: string): string[] {
    let crowd = this.crowds.get(key);
    if (crowd === undefined) {
      const paths = this.byKey.get(key);
      if (paths.length <= CROWDED) return paths;
      crowd = new Crowd(paths, this.conventions);
      this.crowds.set(key, crowd);
    }
    return crowd.near(folder);
  }

  /** The files with exactly this name: all of them, or of very many those nearest to a folder. */
  named(name: string, near?: string): string[] {
    const [key] = keysOfName(name, this.conventions);
    return (near === undefined ? this.byKey.get(key) : this.keyedNear(key, near)).filter(
      (path) => basename(path) === name,
    );
  }

  foldersNamed(name: string): string[] {
    return this.foldersByKey.get(keyOf(name)).filter((folder) => basename(folder) === name);
  }

  foldersKeyed(key: string): string[] {
    const folders = this.foldersByKey.get(key);
    return folders.length <= CROWDED ? folders : [];
  }

  filesIn(folder: string): string[] {
    return this.byFolder.get(folder);
  }

  foldersIn(folder: string): string[] {
    return this.subfolders.get(folder);
  }

  /** Every file in a folder or below it, in no set order. */
  filesBelow(folder: string, into: string[] = []): string[] {
    for (const file of this.filesIn(folder)) into.push(file);
    for (const subfolder of this.foldersIn(folder)) this.filesBelow(subfolder, into);
    return into;
  }

  /** The number of files in a folder and below it, as when it was first asked. */
  countBelow(folder: string): number {
    return this.counts.get(folder) ?? this.counts.set(folder, this.filesBelow(folder).length);
  }

  /** The nearest folder, at or above this one, that holds a package's manifest. */
  packageOf(folder: string): string {
    return ancestors(folder).find((each) => this.packages.has(each)) ?? "";
  }
}
