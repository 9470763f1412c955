// Where the project that a folder belongs to begins.
import { exists, homeFolder, workingDirectory } from "../host/fs";
import { isManifestName } from "../languages/index";
import { INSTALLED_FOLDERS, REPOSITORY_MARKERS, ROOT_MARKERS } from "../languages/layout";
import { usualRoleOf } from "../names/folders";
import { memoizeWeakly } from "../util/cache";
import { toKey } from "../util/cases";
import { ancestors, basename, dirname, isInside, join } from "../util/paths";
import type { Disk, Folder } from "./disk";

/** A repository may be at the root of a drive or a share, for example one mapped with `subst`. */
function isDriveOfRepository(folder: string): boolean {
  return folder !== "/" && REPOSITORY_MARKERS.some((name) => exists(join(folder, name)));
}

/** The home folder, `/` and all between them contain far more than one project. */
export function isHomeOrAbove(folder: string): boolean {
  return (dirname(folder) === folder && !isDriveOfRepository(folder)) || isInside(folder, homeFolder() ?? "");
}

/** The folder and those above it that could be a project's root, nearest first. */
export function possibleRoots(folder: string): string[] {
  const all = ancestors(folder);
  const home = homeFolder() ?? "";
  if (!isDriveOfRepository(all[all.length - 1] ?? "/")) all.pop();
  // Remove the home folder and those above it, which are at the end of the list.
  while (all.length > 0 && isInside(all[all.length - 1] ?? "", home)) all.pop();
  return all;
}

function containsAny(folder: Folder | undefined, names: readonly string[]): boolean {
  return folder !== undefined && names.some((name) => folder.has(name));
}

export function isRepository(folder: string, disk: Disk): boolean {
  return containsAny(disk.folder(folder), REPOSITORY_MARKERS);
}

/** The name of a folder's package manifest, or "". */
export const manifestOf = memoizeWeakly(
  (folder: Folder) => folder.contents().files.find((name) => isManifestName(name)) ?? "",
);

export function isPackage(path: string, disk: Disk): boolean {
  const folder = disk.folder(path);
  return folder !== undefined && manifestOf(folder) !== "";
}

function isInstalledPackage(folder: string): boolean {
  const holder = basename(dirname(folder)).startsWith("@") ? dirname(dirname(folder)) : dirname(folder);
  return INSTALLED_FOLDERS.includes(basename(holder));
}

function hasRole(folder: string): boolean {
  return (usualRoleOf(toKey(basename(folder))) ?? "sorting") !== "sorting";
}

/** A submodule of tests belongs to the repository around it. */
function isTestModule(folder: string, disk: Disk): boolean {
  if (usualRoleOf(toKey(basename(folder))) !== "test") return false;
  return possibleRoots(dirname(folder)).some((each) => containsAny(disk.folder(each), [".gitmodules"]));
}

export function findRoot(folder: string, disk: Disk): string {
  const roots = possibleRoots(folder);
  const sure = roots.find(
    (each) => (isRepository(each, disk) && !isTestModule(each, disk)) || isInstalledPackage(each),
  );
  if (sure !== undefined) return sure;
  const marked = roots.filter((each) => containsAny(disk.folder(each), ROOT_MARKERS) || isPackage(each, disk));
  const guess = marked[marked.length - 1] ?? roots.find((each) => each === workingDirectory() && !hasRole(each));
  if (guess !== undefined) return guess;
  const sorting = roots.find((each) => hasRole(each) && !isHomeOrAbove(dirname(each)));
  return sorting === undefined ? folder : dirname(sorting);
}
