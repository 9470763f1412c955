// What differs between a project's files and one of its commits.
import { findProgram, finish, start } from "../host/process";
import type { Task } from "../host/task";
import { fail } from "../util/failure";
import { sorted, unique } from "../util/lists";
import { capture, lines, trim } from "../util/text";
import { environment, SAFE_GIT } from "./git";

export interface Change {
  /** From the project's root. */
  path: string;
  /** The first line of each stretch that changed. There is none for a new file. */
  lines: number[];
}

/** What git printed, split at each NUL. It is `undefined` if git failed. */
type Git = (args: string[]) => string[] | undefined;

function gitIn(root: string, task: Task): Git {
  const program = findProgram("git", root) ?? fail("git is not installed");
  return (args) => {
    const printed: string[] = [];
    const process = start(program, [...SAFE_GIT, ...args], root, environment(), (records) => {
      for (const record of records) printed.push(record);
    });
    finish([process], task);
    return process.exitCode === 0 ? printed : undefined;
  };
}

/** The commit to compare with. It is `undefined` in a repository that has none yet. */
function baseOf(revision: string | undefined, git: Git): string | undefined {
  const commit = (name: string) =>
    name.startsWith("-") ? undefined : git(["rev-parse", "--verify", "--quiet", `${name}^{commit}`])?.[0];
  if (revision === undefined) return commit("HEAD") === undefined ? undefined : "HEAD";
  const known = commit(revision) ?? fail(`git knows no revision "${revision}"`);
  return trim(git(["merge-base", "HEAD", trim(known)])?.[0] ?? fail(`"${revision}" shares no history with HEAD`));
}

const DIFF = [
  "-c",
  "core.quotePath=false",
  "diff",
  "--no-ext-diff",
  "--no-textconv",
  "--no-color",
  "--no-renames",
  "--relative",
  "--diff-filter=d",
];

/** By path. A file whose name git puts in quotes is left out, and so counts as changed throughout. */
function changedLines(patch: string): Record<string, number[] | undefined> {
  const byPath: Record<string, number[] | undefined> = {};
  let current: number[] = [];
  let isInHeader = false;
  for (const text of lines(patch)) {
    if (text.startsWith("diff --git ")) {
      current = [];
      isInHeader = true;
    }
    const path = isInHeader ? capture(text, "^%+%+%+ b/([^\t]*)") : undefined;
    if (path !== undefined) byPath[path] = current;
    const line = tonumber(capture(text, "^@@ %S+ %+(%d+)"));
    if (line === undefined) continue;
    isInHeader = false;
    current.push(Math.max(line, 1));
  }
  return byPath;
}

/** What differs from the merge base with a revision or, by default, what is not committed. Deleted files are left out. */
export function changesIn(root: string, revision: string | undefined, task: Task): Change[] {
  const git = gitIn(root, task);
  if (git(["rev-parse", "--show-toplevel"]) === undefined) fail("this is not a git repository");
  const base = baseOf(revision, git);
  const listed = (args: string[]) => git(args) ?? fail("git could not list the changes");
  const tracked = base === undefined ? listed(["ls-files", "-z"]) : listed([...DIFF, "--name-only", "-z", base, "--"]);
  const patch =
    base === undefined ? [] : listed([...DIFF, "--unified=0", "--src-prefix=a/", "--dst-prefix=b/", base, "--"]);
  const byPath = changedLines(patch.join(""));
  const paths = sorted(unique(tracked.concat(listed(["ls-files", "-z", "--others", "--exclude-standard"]))));
  return paths.map((path) => ({ path, lines: byPath[path] ?? [] }));
}
