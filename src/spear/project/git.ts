// Runs git safely, for everything but the file listing.
import { exists, isFolder, stat, textOf } from "../host/fs";
import { findProgram, waitForAll, startProcess } from "../host/process";
import { stampOf } from "../host/stamp-cache";
import { Task } from "../host/task";
import { Cache } from "../util/cache";
import { filterMap, setOf } from "../util/lists";
import { join, resolve } from "../util/paths";
import { capture, trim, withoutPrefix, wordSet } from "../util/text";

// A checkout's own configuration must not run anything: no file monitor, and no fetch of a missing object.
export const SAFE_GIT = ["-c", "core.fsmonitor=", "-c", "protocol.allow=never"];

const REPOSITORY_VARIABLES = wordSet("GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_COMMON_DIR GIT_PREFIX");

/** Neovim may have been started by git, for another repository. */
export function environment(): string[] {
  const inherited = Object.entries(vim.fn.environ())
    .filter(([name]) => !REPOSITORY_VARIABLES.has(name))
    .map(([name, value]) => `${name}=${value}`);
  return ["GIT_NO_LAZY_FETCH=1", "GIT_ALLOW_PROTOCOL=none", ...inherited];
}

/** What git printed, split at each NUL, and the cause that it gave for failing. */
export interface GitResult {
  isOk: boolean;
  records: string[];
  error: string;
}

export function runGit(args: string[], root: string, task: Task): GitResult {
  const program = findProgram("git", root);
  if (program === undefined) return { isOk: false, records: [], error: "git is not installed" };
  const records: string[] = [];
  const process = startProcess(
    program,
    [...SAFE_GIT, ...args],
    root,
    environment(),
    (printed) => {
      for (const record of printed) records.push(record);
    },
    true,
  );
  waitForAll([process], task);
  const error = capture(process.errors, "fatal: ([^\r\n]*)") ?? capture(process.errors, "[^\r\n]+") ?? "";
  return { isOk: process.exitCode === 0, records, error };
}

/** A worktree's or a submodule's `.git` is a file that names the folder. */
function gitFolderOf(root: string): string | undefined {
  const marker = join(root, ".git");
  const folder = isFolder(marker) ? marker : capture(textOf(marker), "^gitdir: ([^\r\n]+)");
  return folder === undefined ? undefined : resolve(root, folder);
}

/** The files in `.git` that change when another commit is checked out. */
export function headFiles(root: string): string[] {
  const folder = gitFolderOf(root);
  if (folder === undefined) return [];
  const common = resolve(folder, trim(textOf(join(folder, "commondir"))));
  const branch = capture(textOf(join(folder, "HEAD")), "^ref: (refs/heads/[^.\r\n][^\r\n]*)");
  return [join(folder, "HEAD"), join(common, branch ?? "reftable/tables.list")];
}

function listSkipWorktreeFiles(root: string): LuaSet<string> {
  const { records } = runGit(["ls-files", "-tz"], root, new Task("asking git about the sparse checkout"));
  return setOf(filterMap(records, (record) => withoutPrefix(record, "S ")));
}

const skipWorktreeCache = new Cache<string, LuaSet<string>>(1);

/** The paths that git tracks but leaves out of a sparse checkout. */
export function outsideCheckout(root: string): LuaSet<string> {
  const folder = gitFolderOf(root);
  if (folder === undefined || !exists(join(folder, "info/sparse-checkout"))) return new LuaSet();
  const key = `${root} ${stampOf(stat(join(folder, "index")))}`;
  return skipWorktreeCache.get(key) ?? skipWorktreeCache.set(key, listSkipWorktreeFiles(root));
}
