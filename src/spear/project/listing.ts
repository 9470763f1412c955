// Each project's list of files: made when first needed, and kept.
import { Cache } from "../base/cache";
import { setOf } from "../base/lists";
import { absolute, stampOf, stat } from "../host/fs";
import { warnOnce } from "../host/messages";
import { now } from "../host/system";
import { Task } from "../host/task";
import { Catalog } from "../inference/catalog";
import type { Conventions } from "../inference/conventions";
import { ancestors, below, dirname } from "../naming/paths";
import { headsOf } from "./git";
import { listersFor, type Sink } from "./listers";

const MOST_FILES = 2000000;
const MOST_SECONDS = 10;
const FRESH_MILLISECONDS = 2000;
/** How long a project that passed a limit is left alone. */
const REST_MILLISECONDS = 300000;

export interface Listing {
  /** Empty if the project could not be listed. */
  catalog: Catalog;
  tool: string;
  /** Whether ignored files are surely left out. */
  isExact: boolean;
  /** Until when a lookup that finds nothing makes do with it. */
  freshUntil: number;
  /** Files that change with the checked-out commit. */
  heads: string[];
  stamp: string;
}

const listings = new Cache<string, Listing>(4);

function stampOfAll(files: readonly string[]): string {
  return files.map((file) => stampOf(stat(file))).join();
}

function passedLimit(catalog: Catalog, task: Task): string | undefined {
  if (catalog.size > MOST_FILES) return "it has more than 2,000,000 files";
  return task.elapsed() > MOST_SECONDS * 1000 ? `it took more than ${MOST_SECONDS} s` : undefined;
}

function list(root: string, conventions: Conventions): Listing {
  const task = new Task(`listing ${root}`);
  const heads = headsOf(root);
  const stamp = stampOfAll(heads);
  for (const { name, isExact, list: run } of listersFor(root)) {
    const catalog = new Catalog(conventions);
    const sink: Sink = {
      task,
      add: (path) => catalog.add(path),
      isFull: () => passedLimit(catalog, task) !== undefined,
    };
    if (!run(root, sink)) continue;
    const limit = passedLimit(catalog, task);
    if (limit === undefined) {
      return { catalog, tool: name, isExact, freshUntil: now() + FRESH_MILLISECONDS, heads, stamp };
    }
    warnOnce(`gave up listing ${root} with ${name}: ${limit}; only the obvious places are searched`);
    break;
  }
  return {
    catalog: new Catalog(conventions),
    tool: "none",
    isExact: true,
    freshUntil: now() + REST_MILLISECONDS,
    heads: [],
    stamp: "",
  };
}

export function noteWritten(file: string): void {
  for (const root of ancestors(dirname(file))) {
    const [listing, path = ""] = [listings.get(root), below(root, file)];
    if (listing !== undefined && !listing.catalog.has(path)) listing.catalog.add(path);
  }
}

vim.api.nvim_create_autocmd("BufWritePost", {
  group: vim.api.nvim_create_augroup("spear_listing", { clear: true }),
  desc: "spear: add a new file to its project's listing",
  callback: (event) => {
    noteWritten(absolute(event.match));
  },
});

export function listingOf(root: string, conventions: Conventions): Listing {
  const kept = listings.get(root);
  if (kept?.catalog.conventions === conventions && kept.stamp === stampOfAll(kept.heads)) return kept;
  // The old one goes first, so that two are never held at once.
  listings.delete(root);
  return listings.set(root, list(root, conventions));
}

export function drop(root: string): void {
  listings.delete(root);
}

/** Up to this size, a listing is kept until its successor is known to differ, and with it all that was worked out. */
const MOST_COMPARED = 50000;

/** Lists again, unless that was done a moment ago. Gives whether the files may have changed. */
export function refresh(root: string): boolean {
  const kept = listings.get(root);
  if (kept === undefined || now() <= kept.freshUntil) return false;
  listings.delete(root);
  if (kept.catalog.size > MOST_COMPARED) return true;
  const fresh = listings.set(root, list(root, kept.catalog.conventions));
  const known = setOf(kept.catalog.filesBelow(""));
  const isSame =
    fresh.catalog.size === kept.catalog.size && fresh.catalog.filesBelow("").every((path) => known.has(path));
  if (isSame) fresh.catalog = kept.catalog;
  return !isSame;
}
