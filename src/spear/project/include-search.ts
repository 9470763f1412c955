// The file that an `#include` names.
import { absolute, isFile } from "../host/fs";
import { IS_WINDOWS } from "../host/system";
import { nearestTo } from "../names/distance";
import { quote } from "../parsers/glob";
import { firstNonEmpty, sorted, sortedBy } from "../util/lists";
import { basename, dirname, isAbsolute, isInside, join, normalize, resolve } from "../util/paths";
import { captureAll } from "../util/text";
import { compilerFolders } from "./compile-commands";
import { expandGlob } from "./globbing";
import type { Origin } from "./project";
import { searchPathGlobs } from "./search-path";

const VARIABLES = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "OBJC_INCLUDE_PATH", "INCLUDE"];

const APPLE_SDK =
  "{/Library/Developer/CommandLineTools,/Applications/Xcode.app/Contents/Developer/Platforms/MacOSX.platform/Developer}";

/** The system's include folders, in the order that compilers search them. */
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
function inProject(name: string, { file, project }: Origin, mayBeMeant: (path: string) => boolean): string[] {
  const fitting = project
    .catalog()
    .named(basename(name))
    .filter((path) => `/${path}`.endsWith(`/${normalize(name)}`) && mayBeMeant(project.absolute(path)));
  const present = sorted(fitting.filter((path) => project.isPresent(path)).map((path) => project.absolute(path)));
  return nearestTo(dirname(file), present);
}

/** Of several versions of a compiler's headers, the newest. */
function newestVersion(paths: string[]): string[] {
  return sortedBy(paths, (path) => -Number(captureAll(path, "/(%d+)[%d.]*/")[0] ?? "0")).slice(0, 1);
}

/** One file, unless the project has several that fit alike. */
export function findInclude(name: string, isAngled: boolean, origin: Origin): string[] {
  const { file, project } = origin;
  if (isAbsolute(name)) return [name].filter((path) => isFile(path));
  const beside = resolve(dirname(file), name);
  const inFolders = (folders: string[]) => () =>
    folders
      .map((each) => resolve(each, name))
      .filter((path) => isFile(path))
      .slice(0, 1);
  // Angle brackets do not look beside the file.
  const mayBeMeant = (path: string) => !isAngled || path !== beside;
  const inGlobs = (globs: string[]) =>
    globs.map(
      (glob) => () => newestVersion(expandGlob(join(glob, quote(name)), project).filter((path) => mayBeMeant(path))),
    );
  const compiled = compilerFolders(origin, isAngled);
  const searchPath = searchPathGlobs(dirname(file));
  const isSystems = (glob: string) => glob.startsWith("/usr/") && !isInside(quote(project.root), glob);
  const ofProject = [
    ...inGlobs(searchPath.filter((glob) => !isSystems(glob))),
    () => inProject(name, origin, mayBeMeant),
  ];
  const ofSystem = [
    inFolders(environmentFolders()),
    ...inGlobs(searchPath.filter((glob) => isSystems(glob))),
    ...inGlobs(SYSTEM_FOLDERS),
  ];
  return firstNonEmpty([
    inFolders([...(isAngled ? [] : [dirname(file)]), ...(compiled ?? [])]),
    // With compiler flags, an include in angle brackets can only mean a project folder that the flags name.
    ...(isAngled && compiled !== undefined ? [...ofSystem, ...ofProject] : [...ofProject, ...ofSystem]),
    inFolders([dirname(file)]),
  ]);
}
