// Where the project that a folder belongs to begins.
import { exists, homeFolder, workingDirectory } from "../host/fs";
import { marksPackage } from "../languages/index";
import { INSTALLED_FOLDERS, REPOSITORY_MARKERS, ROOT_MARKERS } from "../languages/layout";
import { usualRoleOf } from "../names/folders";
import { oncePer } from "../util/cache";
import { squash } from "../util/cases";
import { ancestors, basename, dirname, isInside, join } from "../util/paths";
import type { Disk, Folder } from "./disk";

/** A repository may be the whole of a drive or a share, as one that `subst` has mapped is. */
function isDriveOfRepository(folder: string): boolean {
  return folder !== "/" && REPOSITORY_MARKERS.some((name) => exists(join(folder, name)));
}

/** The home folder, `/` and all between them hold far more than one project. */
export function isTooWide(folder: string): boolean {
  return (dirname(folder) === folder && !isDriveOfRepository(folder)) || isInside(folder, homeFolder() ?? "");
}

/** The folder and those above it that could be a project's root, nearest first. */
export function possibleRoots(folder: string): string[] {
  const all = ancestors(folder);
  const home = homeFolder() ?? "";
  if (!isDriveOfRepository(all[all.length - 1] ?? "/")) all.pop();
  // Those that hold the home folder are the outermost.
  while (all.length > 0 && isInside(all[all.length - 1] ?? "", home)) all.pop();
  return all;
}

function holdsAny(folder: Folder | undefined, names: readonly string[]): boolean {
  return folder !== undefined && names.some((name) => folder.has(name));
}

export function isRepository(folder: string, disk: Disk): boolean {
  return holdsAny(disk.folder(folder), REPOSITORY_MARKERS);
}

/** The name of a folder's package manifest, or "". */
export const manifestOf = oncePer((folder: Folder) => folder.contents().files.find((name) => marksPackage(name)) ?? "");

export function isPackage(path: string, disk: Disk): boolean {
  const folder = disk.folder(path);
  return folder !== undefined && manifestOf(folder) !== "";
}

function isInstalledPackage(folder: string): boolean {
  const holder = basename(dirname(folder)).startsWith("@") ? dirname(dirname(folder)) : dirname(folder);
  return INSTALLED_FOLDERS.includes(basename(holder));
}

function hasRole(folder: string): boolean {
  return (usualRoleOf(squash(basename(folder))) ?? "sorting") !== "sorting";
}

/** Tests that are kept in a repository of their own are still tests of the one around them. */
function isTestModule(folder: string, disk: Disk): boolean {
  if (usualRoleOf(squash(basename(folder))) !== "test") return false;
  return possibleRoots(dirname(folder)).some((each) => holdsAny(disk.folder(each), [".gitmodules"]));
}

export function findRoot(folder: string, disk: Disk): string {
  const roots = possibleRoots(folder);
  const sure = roots.find(
    (each) => (isRepository(each, disk) && !isTestModule(each, disk)) || isInstalledPackage(each),
  );
  if (sure !== undefined) return sure;
  const marked = roots.filter((each) => holdsAny(disk.folder(each), ROOT_MARKERS) || isPackage(each, disk));
  const guess = marked[marked.length - 1] ?? roots.find((each) => each === workingDirectory() && !hasRole(each));
  if (guess !== undefined) return guess;
  const sorting = roots.find((each) => hasRole(each) && !isTooWide(dirname(each)));
  return sorting === undefined ? folder : dirname(sorting);
}
