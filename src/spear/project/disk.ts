// Cached folder contents. One `stat` shows whether a cached folder is still valid.
import { exists, isFileType, realPath, scanFolder, type EntryType } from "../host/fs";
import { StampCache } from "../host/stamp-cache";
import { filterMap } from "../util/lists";
import { basename, below, dirname, join, segments } from "../util/paths";

export interface Contents {
  /** The names of the folder's files, in alphabetical order. */
  files: string[];
  /** In alphabetical order, with the linked ones. */
  folders: string[];
  types: LuaMap<string, EntryType>;
  /** A name in an unreadable folder can still be checked directly. */
  isReadable: boolean;
}

export class Folder {
  private read?: Contents;
  private real?: string;
  private readonly known = new LuaMap<string, boolean>();

  constructor(
    readonly path: string,
    private readonly isSmall: boolean,
  ) {}

  /**
   * Whether the folder has an entry. A small folder is read once, and in a huge one each name is checked with `stat`.
   */
  has(name: string): boolean {
    const read = this.isSmall ? this.contents() : this.read;
    if (read?.isReadable === true) return read.types.has(name);
    const found = this.known.get(name) ?? exists(join(this.path, name));
    this.known.set(name, found);
    return found;
  }

  isKnownToLack(name: string): boolean {
    const read = this.isSmall ? this.contents() : this.read;
    return read?.isReadable === true && !read.types.has(name) && name !== "." && name !== "..";
  }

  /** The real path of an entry, which is the same for every link to it and every spelling of it. */
  identityOf(name: string): string {
    this.real ??= realPath(this.path);
    return this.read?.types.get(name) === "file" ? join(this.real, name) : realPath(join(this.path, name));
  }

  contents(): Contents {
    if (this.read !== undefined) return this.read;
    const read: Contents = { files: [], folders: [], types: new LuaMap(), isReadable: false };
    read.isReadable = scanFolder(this.path, (name, type) => {
      (isFileType(type) ? read.files : read.folders).push(name);
      read.types.set(name, type);
    });
    table.sort(read.files);
    table.sort(read.folders);
    this.read = read;
    return read;
  }
}

const SMALL_FOLDER_BYTES = 4096;

const folders = new StampCache(
  400,
  (path, { type, size }) => type === "directory" && new Folder(path, size <= SMALL_FOLDER_BYTES),
);

/** A view of the disk for the duration of one command, in which each folder is checked once. */
export class Disk {
  private readonly seen = new LuaMap<string, Folder | false>();
  private readonly caseless = new LuaMap<string, boolean>();

  /**
   * Most folders that rules name do not exist. A parent that is small, or has been read, shows this without a call to `stat`.
   */
  private isKnownAbsent(path: string): boolean {
    const parent = dirname(path);
    const above = this.seen.get(parent);
    if (above === undefined) return parent !== path && this.isKnownAbsent(parent);
    return above === false || above.isKnownToLack(basename(path));
  }

  folder(path: string): Folder | undefined {
    let folder = this.seen.get(path);
    if (folder === undefined) {
      folder = !this.isKnownAbsent(path) && (folders.get(path) ?? false);
      this.seen.set(path, folder);
    }
    return folder === false ? undefined : folder;
  }

  /**
   * Whether a folder contains a name. A folder that this command has not looked at is not read for the sake of one
   * name.
   */
  has(folder: string, name: string): boolean {
    const seen = this.seen.get(folder);
    return seen === undefined ? exists(join(folder, name)) : seen !== false && seen.has(name);
  }

  /** The names of a folder's files; none if it is not there. */
  files(path: string): string[] {
    return this.folder(path)?.contents().files ?? [];
  }

  folders(path: string): string[] {
    return this.folder(path)?.contents().folders ?? [];
  }

  /** The paths of a folder's files, without those that start with a dot. */
  visibleFiles(path: string): string[] {
    return filterMap(this.files(path), (name) => (name.startsWith(".") ? undefined : join(path, name)));
  }

  /** Whether the folder is on a case-insensitive file system. */
  private ignoresCase(path: string): boolean {
    const name = this.files(path)
      .concat(this.folders(path))
      .find((each) => each !== each.toUpperCase());
    const capitals = name?.toUpperCase();
    return (
      capitals !== undefined &&
      this.folder(path)?.contents().types.has(capitals) === false &&
      exists(join(path, capitals))
    );
  }

  /** A path below `root` as the disk spells it. On a disk that ignores case, git or a rule may spell it otherwise. */
  spelled(path: string, root: string): string {
    const rest = below(root, path);
    const isCaseless = this.caseless.get(root) ?? this.ignoresCase(root);
    this.caseless.set(root, isCaseless);
    if (rest === undefined || !isCaseless) return path;
    return segments(rest).reduce((folder, name) => {
      const names = this.files(folder).concat(this.folders(folder));
      const alike = names.includes(name) ? name : names.find((each) => each.toLowerCase() === name.toLowerCase());
      return join(folder, alike ?? name);
    }, root);
  }

  /** Whether a file exists with this exact spelling, even if the file system ignores case. */
  isFile(path: string): boolean {
    return isFileType(this.folder(dirname(path))?.contents().types.get(basename(path)));
  }
}
