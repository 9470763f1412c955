// Which of many files contain a text. git or rg searches the files that it knows, and the rest are read.
import { findProgram, startProcess, waitForAll, type Process } from "../host/process";
import { asList, groupedBy, setOf, sortedBy, unique } from "../util/lists";
import { dirname, extensionOf, segments } from "../util/paths";
import { replace } from "../util/text";
import { environment, SAFE_GIT } from "./git";
import { printedPaths, RG_IGNORE_FLAGS } from "./listers";
import type { Origin, Project } from "./project";

/** Reading this many files directly is faster than starting a program. */
const MAX_FILES_TO_READ = 40;
const MAX_FOLDERS = 40;
const MAX_PATHSPEC_DEPTH = 4;
const MAX_EXTENSIONS = 6;

const GIT_GREP = [
  ...SAFE_GIT,
  "--no-literal-pathspecs",
  "grep",
  "--no-color",
  "--no-line-number",
  "--no-column",
  "-aoz",
];

/** The arguments that make each program print every match as a path, a NUL, the text and a line break. */
const GREP_ARGUMENTS: Record<string, string[] | undefined> = {
  git: [...GIT_GREP, "--recurse-submodules"],
  rg: [...RG_IGNORE_FLAGS, "--max-filesize=1M", "--no-heading", "-HNao0"],
};

/**
 * git's Perl patterns are much the fastest, but some builds lack them. After one failure, extended patterns are used.
 */
let gitPatterns = "-P";
const GIT_FAILED = 128;

/** The folders that are not inside another one in the list. */
function outermost(folders: string[]): string[] {
  const all = setOf(folders);
  const isInner = (folder: string): boolean =>
    folder.includes("/") && (all.has(dirname(folder)) || isInner(dirname(folder)));
  return unique(folders).filter((folder) => !isInner(folder));
}

function cutToDepth(folders: string[], depth: number): string[] {
  return folders.map((folder) => segments(folder).slice(0, depth).join("/"));
}

/** A few folders that contain all the paths, so that the program need not search the whole project. */
function foldersContaining(paths: string[]): string[] {
  let folders = outermost(paths.map((path) => (path.includes("/") ? dirname(path) : path)));
  for (let depth = MAX_PATHSPEC_DEPTH; folders.length > MAX_FOLDERS && depth > 0; depth--) {
    folders = outermost(cutToDepth(folders, depth));
  }
  return folders.length > MAX_FOLDERS ? ["."] : folders;
}

/** Pathspecs with extensions, so that git skips the images and bundles in those folders. */
function pathspecsFor(paths: string[]): string[] {
  const literal = (text: string) => replace(text, "[*?[\\]", "\\%0");
  const byExtension = groupedBy(paths, extensionOf);
  const extensions = Object.keys(byExtension);
  if (extensions.length > MAX_EXTENSIONS || byExtension.has("")) {
    return foldersContaining(paths).map((folder) => `./${literal(folder)}`);
  }
  return extensions.flatMap((extension) => {
    const alike = byExtension.get(extension) ?? [];
    // A top-level file is its own pathspec.
    const below = (folder: string) => (alike.includes(folder) ? "" : `/*.${literal(extension)}`);
    return foldersContaining(alike).map((folder) => `./${literal(folder)}${below(folder)}`);
  });
}

/** By path: the matches that a program printed for a file. */
type MatchesByFile = LuaMap<string, LuaSet<string>>;

interface Grep {
  process: Process;
  found: MatchesByFile;
}

/** Starts a program that searches for the texts. `undefined` if it is not installed. */
function startGrep(tool: string, flags: string[], texts: string[], paths: string[], root: string): Grep | undefined {
  const program = findProgram(tool, root);
  if (program === undefined) return undefined;
  // One pattern for all the texts takes linear time, where several would not. Of two texts that start alike, the
  // longer goes first, since a program prints only the first that matches.
  const pattern = sortedBy(texts, (text) => -text.length)
    .map((text) => replace(text, "[%^$.|?*+()[{\\]", "\\%0"))
    .join("|");
  const where = tool === "git" ? [gitPatterns, "--", ...pathspecsFor(paths)] : ["--", ...foldersContaining(paths)];
  const args = [...flags, "-e", pattern, ...where];
  const found: MatchesByFile = new LuaMap();
  let held: LuaSet<string> | undefined;
  let latest = "";
  const process = startProcess(program, args, root, ["LC_ALL=C", ...environment()], (records) => {
    // Each record but the first ends one match and starts the next.
    records.forEach((record, index) => {
      if (record === records[index - 1]) return;
      const [text = "", path = ""] = string.match(held === undefined ? `\n${record}` : record, "^([^\n]*)\n(.*)");
      held?.add(text);
      if (path === latest) return;
      latest = path;
      held = new LuaSet();
      found.set(printedPaths([path])[0] ?? path, held);
    });
  });
  return { process, found };
}

/** What a program found, or `undefined` if it failed. The exit code 1 means that nothing was found. */
function resultOf(grep: Grep | undefined): MatchesByFile | undefined {
  return grep?.process.exitCode === 0 || grep?.process.exitCode === 1 ? grep.found : undefined;
}

/**
 * For each text, those of the project's `paths` that contain it. A file that is too large to read may contain them all.
 * `otherWork` is always called, once. If git or rg does the search, it is called while they run.
 */
export function filesByText(texts: string[], paths: string[], project: Project, otherWork?: () => void): string[][] {
  const reader = project.reader();
  const { tool = "", untracked = new LuaSet<string>() } = project.listed.get(project.root) ?? {};
  const grepWith = (flags: string[] | undefined, some: string[]) =>
    flags !== undefined && texts.length > 0 && some.length > MAX_FILES_TO_READ
      ? startGrep(tool, flags, texts, some, project.root)
      : undefined;
  const ofTracked = grepWith(
    GREP_ARGUMENTS[tool],
    paths.filter((path) => !untracked.has(path)),
  );
  const ofUntracked = grepWith(
    tool === "git" ? [...GIT_GREP, "--no-recurse-submodules", "--untracked"] : undefined,
    paths.filter((path) => untracked.has(path)),
  );
  const processes = [...asList(ofTracked), ...asList(ofUntracked)].map(({ process }) => process);
  waitForAll(processes, reader.task, { first: otherWork });
  if (tool === "git" && gitPatterns === "-P" && processes.some(({ exitCode }) => exitCode === GIT_FAILED)) {
    gitPatterns = "-E";
    return filesByText(texts, paths, project);
  }

  const holders = texts.map((): string[] => []);
  if (texts.length === 0) return holders;
  const inBuffers = setOf(Object.keys(reader.buffers).map((file) => project.relative(file)));
  /** The matches in a file or, where no program has searched it, its text. */
  const textOf = (path: string) => {
    const found = resultOf(untracked.has(path) ? ofUntracked : ofTracked);
    if (found !== undefined && !inBuffers.has(path)) {
      return found.has(path) ? Object.keys(found.get(path) ?? {}).join("\n") : undefined;
    }
    reader.task.checkpoint();
    const { text, isKnown } = reader.parseTransiently(project.absolute(path));
    return isKnown ? text : texts.join("\n");
  };
  for (const path of paths) {
    const text = textOf(path);
    if (text === undefined) continue;
    for (const at of $range(0, texts.length - 1)) if (text.includes(texts[at] ?? "")) holders[at]?.push(path);
  }
  return holders;
}

/** Those of the project's `paths` that contain any of the texts, in their order. */
export function filesContaining(texts: string[], paths: string[], project: Project): string[] {
  const holders = setOf(filesByText(texts, paths, project).flat());
  return paths.filter((path) => holders.has(path));
}

/** Whether the options allow searching the contents of other files. */
export function maySearch({ project }: Origin): boolean {
  return project.config.infer && project.config.conventions.contents !== false && project.mayBeListed();
}
