// Folders as they are now. One `stat` shows whether what was read of a folder before still holds.
import { Cache } from "../base/cache";
import { isSettled, scan, stampOf, stat } from "../host/fs";
import { basename, dirname, join } from "../naming/paths";

export interface Contents {
  /** In alphabetical order. */
  files: string[];
  /** In alphabetical order, with the linked ones. */
  folders: string[];
  isFile: LuaSet<string>;
}

export class Folder {
  private read?: Contents;
  private readonly known = new LuaMap<string, boolean>();

  constructor(
    readonly path: string,
    /** None if the folder changed too lately for its stamp to be trusted. */
    readonly stamp: string | undefined,
  ) {}

  /** Asks for one name without reading the folder, which may be huge. */
  has(name: string): boolean {
    const found = this.known.get(name) ?? stat(join(this.path, name)) !== undefined;
    this.known.set(name, found);
    return found;
  }

  contents(): Contents {
    if (this.read !== undefined) return this.read;
    const read: Contents = { files: [], folders: [], isFile: new LuaSet() };
    scan(this.path, (name, type) => {
      (type === "file" ? read.files : read.folders).push(name);
      if (type === "file") read.isFile.add(name);
    });
    table.sort(read.files);
    table.sort(read.folders);
    this.read = read;
    return read;
  }
}

const remembered = new Cache<string, Folder>(400);

function folderNow(path: string): Folder | false {
  const found = stat(path);
  if (found?.type !== "directory") return false;
  const [stamp, earlier] = [stampOf(found), remembered.get(path)];
  return earlier?.stamp === stamp
    ? earlier
    : remembered.set(path, new Folder(path, isSettled(found) ? stamp : undefined));
}

/** One look at the disk, for the length of one command: each folder is checked once. */
export class Disk {
  private readonly seen = new LuaMap<string, Folder | false>();

  folder(path: string): Folder | undefined {
    const folder = this.seen.get(path) ?? folderNow(path);
    this.seen.set(path, folder);
    return folder === false ? undefined : folder;
  }

  /** The names of a folder's files; none if it is not there. */
  files(path: string): string[] {
    return this.folder(path)?.contents().files ?? [];
  }

  folders(path: string): string[] {
    return this.folder(path)?.contents().folders ?? [];
  }

  /** By its exact spelling, even where the file system ignores case. */
  isFile(path: string): boolean {
    return this.folder(dirname(path))?.contents().isFile.has(basename(path)) ?? false;
  }
}
