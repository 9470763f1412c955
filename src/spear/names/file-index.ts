// A project's files, indexed by name and by folder. Every list that it gives is in alphabetical order, so that no
// answer depends on the order in which a program listed the files.
import { isManifestName } from "../languages/index";
import { isDirectlyIn } from "../util/bytes";
import { Cache } from "../util/cache";
import { setOf, sorted } from "../util/lists";
import { MultiMap } from "../util/multi-map";
import { basename, dirname } from "../util/paths";
import type { Conventions } from "./folders";
import { type Key, keyOf } from "./keys";
import { KeyIndex, keyOfFile, SameNameIndex } from "./same-name-index";

/** If more files than this share a key, only the nearest are compared. */
const MAX_COMPARED = 48;

/** A walk outward enters no more folders than this. */
const MAX_FOLDERS_WALKED = 2000;

/** Lazily computed data, which is valid until a file is added. */
export interface DerivedData {
  sameNames: LuaMap<Key, SameNameIndex>;
  counts: Cache<string, number>;
  packages: Cache<string, string>;
}

/** Paths are relative to the project's root. */
export class FileIndex {
  size = 0;
  private readonly byKey: KeyIndex;
  private readonly byFolder = new LuaMap<string, string[]>();
  private readonly unsorted = new LuaSet<string>();
  private readonly subfolders = new MultiMap<string, string>();
  private readonly foldersByKey = new MultiMap<Key, string>();
  private known?: DerivedData;

  constructor(readonly conventions: Conventions) {
    this.byKey = new KeyIndex(conventions);
    this.byFolder.set("", []);
  }

  /** Adds files that are not in the index yet. */
  add(paths: string[]): void {
    const folders: string[] = [];
    let folder = "";
    let files = this.enter("");
    let count = 0;
    for (const path of paths) {
      // Programs list a folder's files one after another, which saves looking the folder up for each.
      if (!isDirectlyIn(folder, path)) {
        folder = dirname(path);
        files = this.enter(folder);
      }
      if (path < (files[files.length - 1] ?? "")) this.unsorted.add(folder);
      files.push(path);
      folders[count++] = folder;
    }
    this.byKey.add(paths, folders);
    this.size += count;
    if (count > 0) this.known = undefined;
  }

  /** This object is replaced when a file is added, so other modules can hang their own caches on it. */
  derived(): DerivedData {
    return (this.known ??= { sameNames: new LuaMap(), counts: new Cache(100), packages: new Cache(400) });
  }

  /** Returns the list of a folder's files, and adds the folder if it is new. */
  private enter(folder: string): string[] {
    let files = this.byFolder.get(folder);
    if (files === undefined) {
      files = [];
      this.byFolder.set(folder, files);
      this.enter(dirname(folder));
      this.subfolders.add(dirname(folder), folder);
      this.foldersByKey.add(keyOf(basename(folder)), folder);
    }
    return files;
  }

  has(path: string): boolean {
    const key = keyOfFile(basename(path));
    return (this.derived().sameNames.has(key) ? this.filesIn(dirname(path)) : this.byKey.get(key)).includes(path);
  }

  hasFolder(folder: string): boolean {
    return this.byFolder.has(folder);
  }

  /** The files with a name key. If there are very many, only those nearest to the folder. */
  keyedNear(key: Key, folder: string): string[] {
    const { sameNames } = this.derived();
    if (!sameNames.has(key)) {
      const paths = this.byKey.get(key);
      if (paths.length <= MAX_COMPARED) return sorted(paths);
      sameNames.set(key, new SameNameIndex(paths, this.conventions));
    }
    return sameNames.get(key)?.near(folder) ?? [];
  }

  named(name: string): string[] {
    return sorted(this.byKey.get(keyOfFile(name)).filter((path) => basename(path) === name));
  }

  foldersNamed(name: string): string[] {
    return sorted(this.foldersByKey.get(keyOf(name)).filter((folder) => basename(folder) === name));
  }

  foldersKeyed(key: Key): string[] {
    const folders = this.foldersByKey.get(key);
    return folders.length <= MAX_COMPARED ? sorted(folders) : [];
  }

  filesIn(folder: string): readonly string[] {
    const files = this.byFolder.get(folder) ?? [];
    if (this.unsorted.has(folder)) {
      table.sort(files);
      this.unsorted.delete(folder);
    }
    return files;
  }

  foldersIn(folder: string): string[] {
    return sorted(this.subfolders.get(folder));
  }

  /** Every file in a folder or below it. A folder's own files come before those of its subfolders. */
  filesBelow(folder: string, into: string[] = []): string[] {
    for (const file of this.filesIn(folder)) into.push(file);
    for (const subfolder of this.foldersIn(folder)) this.filesBelow(subfolder, into);
    return into;
  }

  /** The number of files in a folder and below it. */
  countBelow(folder: string): number {
    const { counts } = this.derived();
    return counts.get(folder) ?? counts.set(folder, this.filesBelow(folder).length);
  }

  /** The nearest folder, at or above this one, that contains a package's manifest. */
  packageOf(folder: string): string {
    const { packages } = this.derived();
    const isPackage = () => folder === "" || this.filesIn(folder).some((path) => isManifestName(basename(path)));
    return packages.get(folder) ?? packages.set(folder, isPackage() ? folder : this.packageOf(dirname(folder)));
  }

  /** Visits folders outward from one, nearest first, for as long as `visit` returns true. */
  walkOutward(start: string, visit: (this: void, folder: string) => boolean): void {
    const queue = [start];
    const seen = setOf(queue);
    for (const folder of queue) {
      if (!visit(folder)) return;
      for (const next of [
        dirname(folder),
        ...this.foldersIn(folder).slice(0, Math.max(MAX_FOLDERS_WALKED - queue.length, 0)),
      ]) {
        if (!seen.has(next)) queue.push(next);
        seen.add(next);
      }
    }
  }
}
