// Each project's list of files. It is made on first use, and kept until one of the project's folders changes.
import { absolute, isFileType, scanFolder, stat } from "../host/fs";
import { warnOnce } from "../host/messages";
import { isStampReliable, stampOf } from "../host/stamp-cache";
import { now } from "../host/system";
import { Task } from "../host/task";
import { FileIndex } from "../names/file-index";
import type { Conventions } from "../names/folders";
import { Cache } from "../util/cache";
import { setOf, unique } from "../util/lists";
import { ancestors, below, dirname, join } from "../util/paths";
import { headFiles } from "./git";
import { Ignores } from "./ignores";
import { type ListingSink, tryListers } from "./listers";

const MAX_FILES = 2000000;
const MAX_SECONDS = 10;
/** For this long after it was made or checked, a listing is used without a look at the disk. */
const FRESH_MILLISECONDS = 1000;
/** After a listing exceeds a limit, it is not tried again for this long. */
const RETRY_MILLISECONDS = 300000;

export interface Listing {
  /** Empty if the project could not be listed. */
  catalog: FileIndex;
  /** The program that listed it. `undefined` if the project could not be listed. */
  tool?: string;
  /** Whether ignored files are surely left out. */
  isExact: boolean;
  /** The files that `git grep` does not search. */
  untracked: LuaSet<string>;
  /** Files that a lookup found in nearby folders and added. They may be ignored by git. */
  added: LuaSet<string>;
  freshUntil: number;
  /** Files that change with the checked-out commit or with what is ignored, and their stamps. */
  heads: string[];
  stamp: string;
  /** The stamps of the folders that have been compared with it. */
  folderStamps: LuaMap<string, string>;
}

const listings = new Cache<string, Listing>(4);

function stampOfAll(files: readonly string[]): string {
  return files.map((file) => stampOf(stat(file))).join();
}

function exceededLimit(catalog: FileIndex, task: Task): string | undefined {
  if (catalog.size > MAX_FILES) return "it has more than 2,000,000 files";
  return task.elapsed() > MAX_SECONDS * 1000 ? `it took more than ${MAX_SECONDS} s` : undefined;
}

function listProject(
  root: string,
  conventions: Conventions,
  meanwhile?: () => void,
  folderStamps = new LuaMap<string, string>(),
): Listing {
  const task = new Task(`listing ${root}`);
  const heads = [...headFiles(root), join(root, ".gitignore")];
  const started = { heads, stamp: stampOfAll(heads), freshUntil: now() + FRESH_MILLISECONDS, folderStamps };
  const empty = () => ({
    catalog: new FileIndex(conventions),
    untracked: new LuaSet<string>(),
    added: new LuaSet<string>(),
  });
  const made = tryListers(root, ({ name, isExact, list: run }) => {
    const listing = { ...started, ...empty(), tool: name, isExact };
    const { catalog, untracked } = listing;
    const sink: ListingSink = {
      task,
      meanwhile,
      add: (paths) => catalog.add(paths),
      addUntracked: (paths) => {
        catalog.add(paths);
        for (const path of paths) untracked.add(path);
      },
      isFull: () => exceededLimit(catalog, task) !== undefined,
    };
    return run(sink) ? listing : undefined;
  });
  const limit = made && exceededLimit(made.catalog, task);
  if (made !== undefined && limit === undefined) return made;
  if (limit !== undefined) warnOnce(`stopped listing the project, since ${limit}`);
  return { ...started, ...empty(), isExact: true, freshUntil: now() + RETRY_MILLISECONDS, heads: [], stamp: "" };
}

/**
 * Whether a file has come or gone since the listing was made. Either changes its folder's stamp, so only the folders
 * with a new stamp are read. The first check has no stamps to go by, and reads them all.
 */
function hasChanged(root: string, { catalog, folderStamps, added }: Listing): boolean {
  const ignores = new Ignores(root);
  const task = new Task(`listing ${root}`);
  const pending = unique(["", ...Object.keys(folderStamps)]);
  let isChanged = false;
  for (const folder of pending) {
    task.checkpoint();
    const found = stat(join(root, folder));
    if (found === undefined) folderStamps.delete(folder);
    else if (folderStamps.get(folder) === stampOf(found)) continue;
    else folderStamps.set(folder, isStampReliable(found) ? stampOf(found) : "");
    const unseen = setOf(catalog.filesIn(folder));
    scanFolder(join(root, folder), (name, type) => {
      const path = join(folder, name);
      if (unseen.has(path)) unseen.delete(path);
      else if (isFileType(type)) isChanged ||= !ignores.covers(path, false);
      else if (
        type === "folder" &&
        !folderStamps.has(path) &&
        (catalog.hasFolder(path) || !ignores.covers(path, true))
      ) {
        pending.push(path);
      }
    });
    isChanged ||= Object.keys(unseen).some((path) => !added.has(path));
  }
  return isChanged;
}

/** Makes the next lookup recheck any listing that lacks this file. */
export function noteWritten(file: string): void {
  for (const root of ancestors(dirname(file))) {
    const listing = listings.get(root);
    if (listing?.tool !== undefined && !listing.catalog.has(below(root, file) ?? "")) listing.freshUntil = 0;
  }
}

vim.api.nvim_create_autocmd("BufWritePost", {
  group: vim.api.nvim_create_augroup("spear_listing", { clear: true }),
  desc: "spear: note a file that its project's listing lacks",
  callback: (event) => {
    noteWritten(absolute(event.match));
  },
});

function isCurrent(root: string, listing: Listing): boolean {
  if (listing.stamp !== stampOfAll(listing.heads)) return false;
  if (now() <= listing.freshUntil) return true;
  if (listing.tool === undefined) return false;
  const checked = now();
  // Remove it during the check, so that CTRL-C cannot leave the old listing with new stamps.
  listings.delete(root);
  if (hasChanged(root, listing)) return false;
  listings.set(root, listing).freshUntil = checked + FRESH_MILLISECONDS;
  return true;
}

/** `meanwhile` is called only if a program has to list the project, and while it does. */
export function listingOf(root: string, conventions: Conventions, meanwhile?: () => void): Listing {
  const kept = listings.get(root);
  if (kept?.catalog.conventions === conventions && isCurrent(root, kept)) return kept;
  const stamps = kept?.folderStamps;
  listings.delete(root);
  return listings.set(root, listProject(root, conventions, meanwhile, stamps));
}

export function dropListing(root: string): void {
  listings.delete(root);
}
