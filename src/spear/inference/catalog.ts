import { Cache } from "../base/cache";
import { MultiMap } from "../base/multimap";
import { marksPackage } from "../languages/index";
import { basename, dirname, isDirectlyIn } from "../naming/paths";
import type { Conventions } from "./conventions";
import { Crowd } from "./crowd";
import { KeyIndex, keyOfFile } from "./key-index";
import { keyOf, type Key } from "./keys";

/** More namesakes than this are not all compared. */
const CROWDED = 48;

/** What is worked out when it is first asked for, and holds until a file is added. */
interface Derived {
  crowds: LuaMap<Key, Crowd>;
  counts: Cache<string, number>;
  packages: Cache<string, string>;
}

/** A project's files, by name and by folder. Paths are relative to its root. */
export class Catalog {
  size = 0;
  private readonly byKey: KeyIndex;
  private readonly byFolder = new LuaMap<string, string[]>();
  private readonly subfolders = new MultiMap<string, string>();
  private readonly foldersByKey = new MultiMap<Key, string>();
  private latest: { folder: string; files: string[] } = { folder: "", files: [] };
  private derived?: Derived;

  constructor(readonly conventions: Conventions) {
    this.byKey = new KeyIndex(conventions);
    this.byFolder.set("", this.latest.files);
  }

  /** The caller knows that the file is not here yet. */
  add(path: string): void {
    // Listers give a folder's files one after another.
    if (!isDirectlyIn(this.latest.folder, path)) {
      const folder = dirname(path);
      this.latest = { folder, files: this.enter(folder) };
    }
    this.size++;
    this.derived = undefined;
    this.latest.files.push(path);
    this.byKey.add(path, this.latest.folder);
  }

  private known(): Derived {
    return (this.derived ??= { crowds: new LuaMap(), counts: new Cache(100), packages: new Cache(400) });
  }

  /** The list of a folder's files. The folder is added if it is new. */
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
    return (this.known().crowds.has(key) ? this.filesIn(dirname(path)) : this.byKey.get(key)).includes(path);
  }

  hasFolder(folder: string): boolean {
    return this.byFolder.has(folder);
  }

  /** The files under a key; of very many, those nearest to a folder. */
  keyedNear(key: Key, folder: string): string[] {
    const { crowds } = this.known();
    let crowd = crowds.get(key);
    if (crowd === undefined) {
      const paths = this.byKey.get(key);
      if (paths.length <= CROWDED) return paths;
      crowd = new Crowd(paths, this.conventions);
      crowds.set(key, crowd);
    }
    return crowd.near(folder);
  }

  named(name: string): string[] {
    return this.byKey.get(keyOfFile(name)).filter((path) => basename(path) === name);
  }

  foldersNamed(name: string): string[] {
    return this.foldersByKey.get(keyOf(name)).filter((folder) => basename(folder) === name);
  }

  foldersKeyed(key: Key): string[] {
    const folders = this.foldersByKey.get(key);
    return folders.length <= CROWDED ? folders : [];
  }

  filesIn(folder: string): readonly string[] {
    return this.byFolder.get(folder) ?? [];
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

  /** The number of files in a folder and below it. */
  countBelow(folder: string): number {
    const { counts } = this.known();
    return counts.get(folder) ?? counts.set(folder, this.filesBelow(folder).length);
  }

  /** The nearest folder, at or above this one, that holds a package's manifest. */
  packageOf(folder: string): string {
    const { packages } = this.known();
    const isPackage = () => folder === "" || this.filesIn(folder).some((path) => marksPackage(basename(path)));
    return packages.get(folder) ?? packages.set(folder, isPackage() ? folder : this.packageOf(dirname(folder)));
  }
}
