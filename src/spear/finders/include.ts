// The file that an `#include` names.
import { firstNonEmpty, sorted, sortedBy } from "../base/lists";
import { captureAll } from "../base/text";
import { absolute, isFile } from "../host/fs";
import { IS_WINDOWS } from "../host/system";
import { steps } from "../inference/distance";
import { basename, dirname, isAbsolute, join, normalize, resolve } from "../naming/paths";
import { expandGlob } from "../project/globbing";
import { quote } from "../syntax/glob";
import { compilerFolders } from "./compile-commands";
import type { Origin } from "./finder";
import { searchPathGlobs } from "./search-path";

const VARIABLES = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "OBJC_INCLUDE_PATH", "INCLUDE"];

const APPLE_SDK =
  "{/Library/Developer/CommandLineTools,/Applications/Xcode.app/Contents/Developer/Platforms/MacOSX.platform/Developer}";

/** In the order of the compilers' own search. */
const SYSTEM_FOLDERS = [
  "/usr/include/c++/*",
  "/usr/include/*-linux-*/c++/*",
  "/usr/include/c++/*/*-linux*",
  "/usr/lib/gcc/*/*/include",
  "/usr/local/include",
  "/opt/homebrew/include",
  "/usr/include/*-linux-*",
  "/usr/include",
  "/usr/include/c++/v1",
  `/${APPLE_SDK}/SDKs/MacOSX.sdk/usr/include/{c++/v1,.}`,
];

function environmentFolders(): string[] {
  const values = VARIABLES.map((name) => os.getenv(name) ?? "");
  return values.flatMap((value) => captureAll(value, IS_WINDOWS ? "[^;]+" : "[^:]+")).map((folder) => absolute(folder));
}

/** The project's files whose path ends so: the nearest, and any as near. */
function inProject(name: string, { file, project }: Origin): string[] {
  const fitting = project
    .catalog()
    .named(basename(name))
    .filter((path) => `/${path}`.endsWith(`/${normalize(name)}`));
  const present = sorted(fitting.filter((path) => project.isPresent(path)).map((path) => project.absolute(path)));
  const apart = (path: string) => steps(dirname(file), dirname(path));
  const ordered = sortedBy(present, apart);
  return ordered.filter((path) => apart(path) === apart(ordered[0] ?? ""));
}

/** Of several versions of a compiler's headers, the latest. */
function latest(paths: string[]): string[] {
  return sortedBy(paths, (path) => -Number(captureAll(path, "/(%d+)[%d.]*/")[0] ?? "0")).slice(0, 1);
}

/** One file, unless the project has several that fit alike. */
export function findInclude(name: string, origin: Origin): string[] {
  const folder = dirname(origin.file);
  if (isAbsolute(name)) return [name].filter((path) => isFile(path));
  const inFolders = (folders: string[]) =>
    folders
      .map((each) => resolve(each, name))
      .filter((path) => isFile(path))
      .slice(0, 1);
  const inGlobs = (globs: string[]) =>
    globs.map((glob) => () => latest(expandGlob(join(glob, quote(name)), origin.project)));
  return firstNonEmpty([
    () => inFolders([folder]),
    () => inFolders(compilerFolders(origin)),
    ...inGlobs(searchPathGlobs(folder)),
    () => inProject(name, origin),
    () => (origin.project.relist() ? inProject(name, origin) : []),
    () => inFolders(environmentFolders()),
    ...inGlobs(SYSTEM_FOLDERS),
  ]);
}
