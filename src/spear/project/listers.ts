// The ways to list a project's files, best first.
import { withoutPrefix } from "../base/text";
import { exists, isFileType, native, scan } from "../host/fs";
import { findProgram, start } from "../host/process";
import type { Task } from "../host/task";
import { join, SLASH } from "../naming/paths";
import { Ignores, NEVER_SEARCHED } from "./ignores";

/** Where a lister sends what it finds. @noSelf */
export interface Sink {
  task: Task;
  add: (path: string) => void;
  /** Whether a limit has been reached. */
  isFull: () => boolean;
}

/** @noSelf */
export interface Lister {
  name: string;
  /** Whether it leaves out exactly what git would. */
  isExact: boolean;
  /** False if it failed. */
  list: (root: string, sink: Sink) => boolean;
}

interface Tool {
  programs: string[];
  /** What the root must hold. */
  needs?: string;
  /** The arguments of each run. They run side by side. */
  runs: string[][];
  /** Exit codes that leave a usable listing. */
  accepted: number[];
  /** It writes paths as the system does, and may start them with "./". */
  isNative?: true;
}

// A checkout's own configuration must not run anything: no file monitor, and no fetch of a missing object.
export const SAFE_GIT = ["-c", "core.fsmonitor=", "-c", "protocol.allow=never"];
const GIT = [...SAFE_GIT, "ls-files", "-z"];

const TOOLS: Tool[] = [
  {
    programs: ["git"],
    needs: ".git",
    runs: [
      [...GIT, "--cached", "--recurse-submodules"],
      [...GIT, "--others", "--exclude-standard", ...NEVER_SEARCHED.map((name) => `--exclude=${name}/`)],
    ],
    accepted: [0],
  },
  {
    programs: ["rg"],
    isNative: true,
    runs: [
      [
        ...["--no-config", "--files", "--null", "--hidden", "--no-require-git", "--no-ignore-parent"],
        ...NEVER_SEARCHED.map((name) => `--glob=!${name}`),
      ],
    ],
    // 1: no file. 2 is an unreadable folder but also an unknown flag, so the next lister is tried.
    accepted: [0, 1],
  },
  {
    programs: ["fd", "fdfind"],
    isNative: true,
    runs: [
      [
        ...["--type=file", "--type=symlink", "--print0", "--hidden", "--no-ignore-parent", "--color=never"],
        ...NEVER_SEARCHED.map((name) => `--exclude=${name}`),
      ],
    ],
    accepted: [0],
  },
];

/** Neovim may have been started by git, for another repository. */
export function environment(): string[] {
  const inherited = Object.entries(vim.fn.environ()).map(([name, value]) => `${name}=${value}`);
  const isOfRepository = (entry: string) =>
    ["DIR", "WORK_TREE", "INDEX_FILE", "COMMON_DIR", "PREFIX"].some((name) => entry.startsWith(`GIT_${name}=`));
  return ["GIT_NO_LAZY_FETCH=1", "GIT_ALLOW_PROTOCOL=none", ...inherited.filter((entry) => !isOfRepository(entry))];
}

function receiver({ isNative }: Tool, sink: Sink): (record: string) => void {
  if (isNative) {
    return (record) => {
      const path = native(record);
      sink.add(withoutPrefix(path, "./") ?? path);
    };
  }
  let previous = "";
  return (record) => {
    // git gives a file in conflict once for each side, and a nested repository as a folder.
    if (record !== previous && string.byte(record, -1) !== SLASH) sink.add(record);
    previous = record;
  };
}

function run(program: string, tool: Tool, root: string, sink: Sink): boolean {
  const env = environment();
  const processes = tool.runs.map((args) => start(program, args, root, env, receiver(tool, sink)));
  const isOver = () => sink.isFull() || processes.every((process) => process.exitCode !== undefined);
  try {
    while (!isOver()) sink.task.wait(isOver);
  } finally {
    for (const process of processes) process.stop();
  }
  return sink.isFull() || processes.every((process) => tool.accepted.includes(process.exitCode ?? -1));
}

/** Linked folders are not entered, so no loop of links can trap it. */
function walk(root: string, sink: Sink): boolean {
  const ignores = new Ignores(root);
  const pending = [""];
  for (const folder of pending) {
    if (sink.isFull()) break;
    sink.task.breathe();
    scan(join(root, folder), (name, type) => {
      const path = join(folder, name);
      if (isFileType(type)) sink.add(path);
      else if (type === "folder" && !ignores.skips(path, true)) pending.push(path);
    });
  }
  return true;
}

export function listersFor(root: string): Lister[] {
  const found: Lister[] = [];
  for (const tool of TOOLS) {
    if (tool.needs !== undefined && !exists(join(root, tool.needs))) continue;
    const name = tool.programs.find((each) => findProgram(each, root) !== undefined);
    const program = name === undefined ? undefined : findProgram(name, root);
    if (name === undefined || program === undefined) continue;
    found.push({ name, isExact: name === "git", list: (folder, sink) => run(program, tool, folder, sink) });
  }
  return [...found, { name: "libuv", isExact: false, list: (folder, sink) => walk(folder, sink) }];
}
