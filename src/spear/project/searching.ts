// Which of many files hold a word: by git or rg where they are at hand and the files are many, else by reading.
import { setOf, unique } from "../base/lists";
import { findProgram, finish, start } from "../host/process";
import { segments } from "../naming/paths";
import { environment, SAFE_GIT } from "./git";
import { printedPath, RG_AS_GIT } from "./listers";
import type { Project } from "./project";

/** Fewer files are read sooner than a program starts. */
const FEW = 500;
const MOST_FOLDERS = 50;

/** By the program that listed the project: what has it print the files that hold a text. */
const ARGUMENTS: Record<string, string[] | undefined> = {
  git: [...SAFE_GIT, "--literal-pathspecs", "grep", "--no-color", "--no-recurse-submodules", "--untracked", "-IlzF"],
  rg: [...RG_AS_GIT, "--max-filesize=1M", "-l0F"],
};

function byProgram(words: string[], paths: string[], project: Project): LuaSet<string> | undefined {
  const tool = project.listed.get(project.root)?.tool ?? "";
  const [flags, reader] = [ARGUMENTS[tool], project.reader()];
  const program = flags && findProgram(tool, project.root);
  if (flags === undefined || program === undefined) return undefined;
  const tops = unique(paths.map((path) => segments(path)[0] ?? ""));
  const args = [
    ...flags,
    ...words.flatMap((word) => ["-e", word]),
    "--",
    ...(tops.length > MOST_FOLDERS ? ["."] : tops),
  ];
  const found = new LuaSet<string>();
  const process = start(program, args, project.root, environment(), (path) => found.add(printedPath(path)));
  finish([process], reader.task, () => !reader.hasTime());
  // 1 means that nothing was found.
  return reader.isCutShort || process.exitCode === 0 || process.exitCode === 1 ? found : undefined;
}

/** Those of the project's `paths` that hold any of the words, as plain text. */
export function filesHolding(words: string[], paths: string[], project: Project): string[] {
  if (words.length === 0) return [];
  const saved = paths.length > FEW ? byProgram(words, paths, project) : undefined;
  const reader = project.reader();
  const edited = setOf(Object.keys(reader.edited).map((file) => project.relative(file)));
  return paths.filter((path) => {
    if (saved !== undefined && !edited.has(path)) return saved.has(path);
    const text = reader.hasTime() ? reader.text(project.absolute(path)) : "";
    return words.some((word) => text.includes(word));
  });
}
