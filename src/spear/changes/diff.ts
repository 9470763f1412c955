// What differs between a project's files and one of its commits, according to git.
//
// Only git's plumbing is used, which ignores the user's diff settings and never writes the index. Every content filter and
// hook is switched off, since a checkout can configure them to run any program.
import { exists, isFile } from "../host/fs";
import type { Task } from "../host/task";
import { runGit, type GitResult } from "../project/git";
import { fail } from "../util/failure";
import { filterMap, groupedBy, sorted, unique } from "../util/lists";
import { join } from "../util/paths";
import { capture, matches, replace, trim, withoutPrefix, withoutSuffix, wordList } from "../util/text";

export type LineRange = [first: number, last: number];

export interface Change {
  /** The changed file's path from the project's root. */
  path: string;
  /** The changed line ranges, numbered as in the current file. `undefined` if the whole file counts as changed. */
  ranges?: LineRange[];
}

type Git = (...args: string[]) => GitResult;

function gitOutput({ isOk, records, error }: GitResult): string[] {
  return isOk ? records : fail(`git: ${error}`);
}

function gitIn(root: string, task: Task): Git {
  const keys = runGit(["config", "-z", "--name-only", "--get-regexp", "^filter\\."], root, task).records;
  const filters = unique(filterMap(keys, (key) => capture(key, "^(filter%..*)%.[^.]*$")));
  // A filter whose name contains `=` cannot be disabled with `-c`, because git splits that argument at the first `=`.
  const odd = filters.find((name) => name.includes("="));
  if (odd !== undefined) fail(`git's ${odd} cannot be switched off, so the changes are not listed`);
  const settings = filters.flatMap((name) => [`${name}.clean=`, `${name}.process=`, `${name}.required=false`]);
  const flags = [...settings, "core.hooksPath=/dev/null", "core.quotePath=false"].flatMap((each) => ["-c", each]);
  return (...args) => {
    return runGit(flags.concat("--literal-pathspecs", args), root, task);
  };
}

function commitNamed(name: string, git: Git): string | undefined {
  const [hash] = name.startsWith("-") ? [] : git("rev-parse", "--verify", "--quiet", `${name}^{commit}`).records;
  return hash === undefined ? undefined : trim(hash);
}

/** The commit to compare with. It is `undefined` in a repository that has none yet. */
function baseCommit(revision: string | undefined, git: Git): string | undefined {
  const head = commitNamed("HEAD", git);
  if (revision === undefined) return head;
  const [start = revision, end = ""] = string.match(revision, "^(.-)%.%.%.?(.*)$");
  const known = (name: string) =>
    commitNamed(name === "" ? "HEAD" : name, git) ?? fail(`git knows no revision "${name}"`);
  const base = known(start);
  if (known(end) !== head) fail(`"${end}" is not checked out; a range must end at HEAD`);
  const { records, error } = git("merge-base", "HEAD", base);
  return trim(records[0] ?? fail(error === "" ? `"${start}" shares no history with HEAD` : `git: ${error}`));
}

const ESCAPES: Record<string, string | undefined> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The path in `diff --git a/x b/x`. Both halves name the same file, and git quotes them as C does if need be. */
function pathInHeader(header: string): string {
  const half = header.slice((header.length + 1) / 2);
  if (!half.startsWith('"')) return half.slice(2);
  return replace(half.slice(3, -1), "\\([0-7]?[0-7]?.)", (code) =>
    matches(code, "^%d") ? string.char(tonumber(code, 8) ?? 0) : (ESCAPES[code] ?? code),
  );
}

/** A binary file, or one whose mode alone changed, has no ranges. */
function changesInPatch(patch: string): Change[] {
  const changes: Change[] = [];
  for (const [text = ""] of string.gmatch(patch, "[^\n]+")) {
    const header = withoutPrefix(text, "diff --git ");
    if (header !== undefined) changes.push({ path: pathInHeader(header) });
    const [start, count] = string.match(text, "^@@ %S+ %+(%d+),?(%d*)");
    const change = changes[changes.length - 1];
    if (start === undefined || change === undefined) continue;
    const first = Math.max(Number(start), 1);
    (change.ranges ??= []).push([first, first + Math.max(tonumber(count) ?? 1, 1) - 1]);
  }
  return changes;
}

const DIFF_ARGUMENTS = wordList(
  "diff-index --no-ext-diff --no-textconv --no-renames --relative --ignore-submodules=all",
);

function trackedChanges(base: string, git: Git): Change[] {
  const patchOf = (paths: string[]) => git(...DIFF_ARGUMENTS, "--patch", "--unified=0", base, "--", ...paths);
  const whole = patchOf([]);
  if (whole.isOk) return changesInPatch(whole.records.join(""));
  // A partial clone may not have the old version of every file.
  return gitOutput(git(...DIFF_ARGUMENTS, "--name-only", "-z", base, "--")).flatMap((path) => {
    const { isOk, records } = patchOf([path]);
    return isOk ? changesInPatch(records.join("")) : [{ path }];
  });
}

/** git would run its own `status` inside a submodule, with that submodule's filters, so each is compared here. */
function submoduleChanges(root: string, base: string | undefined, git: Git, task: Task): Change[] {
  if (!isFile(join(root, ".gitmodules"))) return [];
  return gitOutput(git("ls-files", "--stage", "-z")).flatMap((record) => {
    const [staged, path] = string.match(record, "^160000 (%x+) %d\t(.*)");
    if (path === undefined) return [];
    const [old] = base === undefined ? [] : git("rev-parse", "--verify", "--quiet", `${base}:./${path}`).records;
    const folder = join(root, path);
    if (!exists(join(folder, ".git"))) return trim(old ?? "") === staged ? [] : [{ path }];
    const inner = gitIn(folder, task);
    const commit = old === undefined ? undefined : commitNamed(trim(old), inner);
    if (commit === undefined) return [{ path }];
    return changesSince(commit, folder, inner, task).map((change) => ({ ...change, path: join(path, change.path) }));
  });
}

function changesSince(base: string | undefined, root: string, git: Git, task: Task): Change[] {
  const listed = (flags: string[]) =>
    gitOutput(git("ls-files", "-z", ...flags)).map((path): Change => ({ path: withoutSuffix(path, "/") ?? path }));
  return [
    ...(base === undefined ? listed(["--cached"]) : trackedChanges(base, git)),
    ...listed(["--others", "--exclude-standard"]),
    ...submoduleChanges(root, base, git, task),
  ];
}

/** What differs from the merge base with a revision or, by default, what is not committed. In the order of the paths. */
export function changesIn(root: string, revision: string | undefined, task: Task): Change[] {
  const git = gitIn(root, task);
  gitOutput(git("rev-parse", "--show-toplevel"));
  const byPath = groupedBy(changesSince(baseCommit(revision, git), root, git, task), ({ path }) => path);
  return filterMap(sorted(Object.keys(byPath)), (path) => byPath.get(path)?.[0]);
}
