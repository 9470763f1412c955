// Which of many files hold a text. git or rg searches the files that it knows, and the rest are read.
import { loadNext } from "../host/idle";
import { findProgram, finish, type Process, start } from "../host/process";
import { asList, setOf, unique } from "../util/lists";
import { dirname, segments } from "../util/paths";
import { environment, SAFE_GIT } from "./git";
import { printedPaths, RG_AS_GIT } from "./listers";
import type { Project } from "./project";

/** Fewer files than this are read sooner than a program starts. */
const FEW = 150;
const MOST_FOLDERS = 40;

const GIT_GREP = [...SAFE_GIT, "--literal-pathspecs", "grep", "--no-color", "-lzF"];

/** What has each program print the files that hold a text. */
const ARGUMENTS: Record<string, string[] | undefined> = {
  git: [...GIT_GREP, "--recurse-submodules"],
  rg: [...RG_AS_GIT, "--max-filesize=1M", "-l0F"],
};

/** A few folders that hold all the paths, so that the program need not search the whole project. */
function foldersHolding(paths: string[]): string[] {
  let folders = unique(paths.map((path) => (path.includes("/") ? dirname(path) : path)));
  for (let depth = 4; folders.length > MOST_FOLDERS && depth > 0; depth--) folders = cutToDepth(folders, depth);
  return folders.length > MOST_FOLDERS ? ["."] : folders;
}

function cutToDepth(folders: string[], depth: number): string[] {
  return unique(folders.map((folder) => segments(folder).slice(0, depth).join("/")));
}

interface Search {
  process: Process;
  found: LuaSet<string>;
}

/** Has a program look for the files that hold any of the texts. It is `undefined` if there is no such program. */
function startSearch(
  tool: string,
  flags: string[],
  texts: string[],
  paths: string[],
  root: string,
): Search | undefined {
  const program = findProgram(tool, root);
  if (program === undefined) return undefined;
  const args = [...flags, ...texts.flatMap((text) => ["-e", text]), "--", ...foldersHolding(paths)];
  const found = new LuaSet<string>();
  const process = start(program, args, root, environment(), (records) => {
    for (const path of printedPaths(records)) found.add(path);
  });
  return { process, found };
}

/** What a search found, or `undefined` if it failed. The exit code 1 means that nothing was found. */
function resultOf(search: Search | undefined): LuaSet<string> | undefined {
  return search?.process.exitCode === 0 || search?.process.exitCode === 1 ? search.found : undefined;
}

/**
 * Those of the project's `paths` that hold any of the texts, in their order. `otherWork` is always called, once. If git or
 * rg does the search, it is called while they run.
 */
export function filesHolding(texts: string[], paths: string[], project: Project, otherWork?: () => void): string[] {
  const reader = project.reader();
  const { tool = "", untracked = new LuaSet<string>() } = project.listed.get(project.root) ?? {};
  const searchWith = (flags: string[] | undefined, some: string[]) =>
    flags !== undefined && texts.length > 0 && some.length > FEW
      ? startSearch(tool, flags, texts, some, project.root)
      : undefined;
  const ofTracked = searchWith(
    ARGUMENTS[tool],
    paths.filter((path) => !untracked.has(path)),
  );
  const ofUntracked = searchWith(
    tool === "git" ? [...GIT_GREP, "--no-recurse-submodules", "--untracked"] : undefined,
    paths.filter((path) => untracked.has(path)),
  );
  const processes = [...asList(ofTracked), ...asList(ofUntracked)].map(({ process }) => process);
  finish(processes, reader.task, { first: otherWork, whenIdle: loadNext });
  if (texts.length === 0) return [];

  const [inTracked, inUntracked] = [resultOf(ofTracked), resultOf(ofUntracked)];
  const inBuffers = setOf(Object.keys(reader.buffers).map((file) => project.relative(file)));
  return paths.filter((path) => {
    const found = untracked.has(path) ? inUntracked : inTracked;
    if (found !== undefined && !inBuffers.has(path)) return found.has(path);
    reader.task.breathe();
    const { text, isKnown } = reader.glance(project.absolute(path));
    return !isKnown || texts.some((each) => text.includes(each));
  });
}
