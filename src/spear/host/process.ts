import { splitAt } from "../util/bytes";
import { firstResult } from "../util/lists";
import { comparable, isAbsolute, isInside, join, normalize } from "../util/paths";
import { captureAll } from "../util/text";
import { isFile, fromNativePath, realPath, workingDirectory } from "./fs";
import { IS_WINDOWS, uv } from "./system";
import type { Task } from "./task";

export interface Process {
  /** The exit code. It is set once the process has ended and all its output has been read. */
  exitCode?: number;
  /** The process's standard error, if it was captured. */
  errors: string;
  stop(): void;
}

/**
 * Finds a program on $PATH. The project and the working directory, which Windows searches first, are skipped, since a
 * checkout may be untrusted.
 */
export function findProgram(name: string, root: string): string | undefined {
  const cwd = comparable(workingDirectory() ?? root);
  return firstResult(captureAll(os.getenv("PATH") ?? "", IS_WINDOWS ? "[^;]+" : "[^:]+"), (entry) => {
    const folder = normalize(fromNativePath(entry));
    const path = join(folder, IS_WINDOWS ? `${name}.exe` : name);
    if (!isAbsolute(folder) || !isFile(path) || vim.fn.executable(path) !== 1) return undefined;
    return comparable(folder) === cwd || isInside(realPath(root), realPath(folder)) ? undefined : path;
  });
}

const KILLED_EXIT_CODE = -1;

export type OutputCallback = (this: void, records: string[]) => void;

/** Starts a program with no shell, and hands over its NUL-ended records as they arrive, many at a time. */
export function startProcess(
  program: string,
  args: string[],
  cwd: string,
  env: string[],
  receive: OutputCallback,
  keepsErrors = false,
): Process {
  const output = uv.new_pipe(false);
  const errors = keepsErrors ? uv.new_pipe(false) : undefined;
  // libuv uses the list's length, and Lua only reports it correctly for a list with a leading nil if that slot was once
  // filled.
  const stdio: (UvPipe | undefined)[] = errors === undefined ? [output, output] : [output, output, errors];
  stdio[0] = undefined;
  let status: number | undefined;

  const endReading = () => {
    if (!output.is_closing()) output.close();
    if (errors?.is_closing() !== false) process.exitCode = status;
  };
  const closeErrors = () => {
    if (errors?.is_closing() === false) errors.close();
  };
  const process: Process = {
    errors: "",
    stop() {
      closeErrors();
      if (status === undefined) child?.kill("sigkill");
      endReading();
    },
  };
  const [child] = uv.spawn(program, { args, cwd, env, hide: true, stdio }, (code, signal) => {
    status = signal === 0 ? code : KILLED_EXIT_CODE;
    child?.close();
    if (output.is_closing()) endReading();
  });
  if (child === undefined) {
    status = KILLED_EXIT_CODE;
    process.stop();
    return process;
  }

  errors?.read_start((_error, chunk) => {
    process.errors += chunk ?? "";
    if (chunk !== undefined) return;
    closeErrors();
    if (output.is_closing()) endReading();
  });

  let unfinished = "";
  output.read_start((_error, chunk) => {
    if (chunk === undefined) {
      if (unfinished !== "") receive([unfinished]);
      endReading();
      return;
    }
    const [records, rest] = splitAt("\0", chunk);
    if (records.length > 0) {
      [records[0], unfinished] = [unfinished + (records[0] ?? ""), ""];
      receive(records);
    }
    unfinished += rest;
  });
  return process;
}

/** @noSelf */
interface WaitOptions {
  /** Returns true when no more output is needed. */
  isEnough?: () => boolean;
  /** Other work to do while the processes run. */
  first?: () => void;
}

/** Waits until they end. However the wait ends, none is left running. */
export function waitForAll(processes: Process[], task: Task, { isEnough, first }: WaitOptions = {}): void {
  const isOver = () => processes.every((process) => process.exitCode !== undefined);
  try {
    first?.();
    while (!isOver() && isEnough?.() !== true) task.wait(isOver);
  } finally {
    for (const process of processes) process.stop();
  }
}
