// The ways to list a project's files, best first.
import { exists, isFileType, fromNativePath, realPath, scanFolder } from "../host/fs";
import { findProgram, waitForAll, type Process, type OutputCallback, startProcess } from "../host/process";
import type { Task } from "../host/task";
import { isDirectlyIn, SLASH } from "../util/bytes";
import { firstResult } from "../util/lists";
import { dirname, join } from "../util/paths";
import { withoutPrefix, wordList } from "../util/text";
import { environment, SAFE_GIT } from "./git";
import { Ignores, NEVER_SEARCHED } from "./ignores";

/** The callbacks that receive a lister's results. @noSelf */
export interface ListingSink {
  task: Task;
  add: OutputCallback;
  /** For files that git lists but does not track. */
  addUntracked: OutputCallback;
  /** Whether a limit has been reached. */
  isFull: () => boolean;
  /** Other work, which is done while a program lists the files. */
  meanwhile?: () => void;
}

/** @noSelf */
export interface Lister {
  name: string;
  /** Whether it ignores exactly the files that git would. */
  isExact: boolean;
  /** Lists the files, and returns false on failure. */
  list: (sink: ListingSink) => boolean;
}

interface ListingTool {
  programs: string[];
  /** A file or folder that the root must contain for this program to be used. */
  needs?: string;
  /** The arguments of each run. They run side by side. */
  runs: string[][];
  /** The program's exit code after an unreadable folder or a broken link. It is also used for an unknown flag. */
  partial?: number;
  /** True if the program prints native paths, which may start with "./". */
  isNative?: true;
  /** True if the program lists links to files only when it also follows links to folders. */
  followsLinks?: true;
}

const GIT = [...SAFE_GIT, "ls-files", "-z"];

/** Makes rg skip what `.gitignore` does, and nothing else. */
export const RG_IGNORE_FLAGS = wordList(
  "--no-config --hidden --no-require-git --no-ignore-parent --no-ignore-dot --no-ignore-global",
);

const TOOLS: ListingTool[] = [
  {
    programs: ["git"],
    needs: ".git",
    runs: [
      [...GIT, "--cached", "--recurse-submodules"],
      [...GIT, "--others", "--exclude-standard", ...NEVER_SEARCHED.map((name) => `--exclude=${name}/`)],
    ],
  },
  {
    programs: ["rg"],
    followsLinks: true,
    isNative: true,
    runs: [
      [...["--files", "--null", "--follow", ...RG_IGNORE_FLAGS], ...NEVER_SEARCHED.map((name) => `--glob=!${name}`)],
    ],
    partial: 2,
  },
  {
    programs: ["fd", "fdfind"],
    isNative: true,
    runs: [
      [
        ...["--type=file", "--type=symlink", "--print0", "--hidden", "--color=never"],
        // fd cannot obey `.gitignore` without also obeying `.ignore`.
        ...["--no-ignore", "--ignore-file=.gitignore"],
        ...NEVER_SEARCHED.map((name) => `--exclude=${name}`),
      ],
    ],
  },
];

/** Paths as a program prints them for the folder that it runs in. */
export function printedPaths(records: string[]): string[] {
  return records.map((record) => {
    const path = fromNativePath(record);
    return withoutPrefix(path, "./") ?? path;
  });
}

function pathReceiver({ isNative }: ListingTool, add: OutputCallback): OutputCallback {
  if (isNative) return (records) => add(printedPaths(records));
  let previous = "";
  return (records) => {
    const paths: string[] = [];
    for (const record of records) {
      // git gives a file in conflict once for each side, and a nested repository as a folder.
      if (record !== previous && string.byte(record, -1) !== SLASH) paths.push(record);
      previous = record;
    }
    add(paths);
  };
}

function runLister(program: string, tool: ListingTool, root: string, sink: ListingSink): boolean {
  const realRoot = realPath(root);
  let folder = "";
  let hasStrayed = false;
  let hasFile = false;
  // A link to a folder may lead anywhere, so give up and let the next lister try.
  const addIfInside: OutputCallback = (paths) => {
    for (const path of paths) {
      if (!isDirectlyIn(folder, path)) {
        folder = dirname(path);
        hasStrayed ||= realPath(join(root, folder)) !== join(realRoot, folder);
      }
      hasFile = true;
    }
    sink.add(paths);
  };
  const hasStrayedOut = () => hasStrayed;
  const env = environment();
  const add = tool.followsLinks ? addIfInside : sink.add;
  const processes = tool.runs.map((args) =>
    startProcess(program, args, root, env, pathReceiver(tool, args.includes("--others") ? sink.addUntracked : add)),
  );
  waitForAll(processes, sink.task, { first: sink.meanwhile, isEnough: () => hasStrayedOut() || sink.isFull() });
  const isUsable = ({ exitCode }: Process) => exitCode === 0 || (hasFile && exitCode === tool.partial);
  return !hasStrayedOut() && (sink.isFull() || processes.every((each) => isUsable(each)));
}

/** Linked folders are not entered, so no loop of links can trap it. */
function walkFolders(root: string, sink: ListingSink): boolean {
  const ignores = new Ignores(root);
  const pending = [""];
  for (const folder of pending) {
    if (sink.isFull()) break;
    sink.task.checkpoint();
    const files: string[] = [];
    scanFolder(join(root, folder), (name, type) => {
      const path = join(folder, name);
      if (isFileType(type)) files.push(path);
      else if (type === "folder" && !ignores.skips(path, true)) pending.push(path);
    });
    sink.add(files);
  }
  return true;
}

function listerOf(tool: ListingTool, root: string): Lister | undefined {
  if (tool.needs !== undefined && !exists(join(root, tool.needs))) return undefined;
  return firstResult(tool.programs, (name): Lister | undefined => {
    const program = findProgram(name, root);
    if (program === undefined) return undefined;
    return { name, isExact: name === "git", list: (sink) => runLister(program, tool, root, sink) };
  });
}

/** Offers `attempt` each way to list a project that this machine has, best first, until it returns a result. */
export function tryListers<T>(root: string, attempt: (lister: Lister) => T | undefined): T | undefined {
  const byTool = firstResult(TOOLS, (tool) => {
    const lister = listerOf(tool, root);
    return lister && attempt(lister);
  });
  return byTool ?? attempt({ name: "libuv", isExact: false, list: (sink) => walkFolders(root, sink) });
}
