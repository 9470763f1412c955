// Finds the files of a family member, given the values of its placeholders.
import { distance } from "../../names/distance";
import { relatives } from "../../names/relatives";
import { quote } from "../../parsers/glob";
import {
  DIR_PLACEHOLDER,
  mayHaveLostCase,
  writeValue,
  type Member,
  type Part,
  type Values,
} from "../../parsers/member";
import type { Disk } from "../../project/disk";
import { expandGlob } from "../../project/globbing";
import type { Origin, Project } from "../../project/project";
import { evidenceOf, evidenceText, type Evidence } from "../../ranking/candidate";
import { COST_MARGIN } from "../../ranking/signals";
import { toKey } from "../../util/cases";
import { firstResult, sortedBy, unique } from "../../util/lists";
import { ancestors, basename, below, dirname, extensionOf, isInside, join, segments } from "../../util/paths";
import { capture, replace } from "../../util/text";

const unchanged = (text: string) => text;

function isUnboundPlaceholder(part: Part | undefined, values: Values): boolean {
  return typeof part === "object" && values[part.name] === undefined;
}

/**
 * Fills the values into a path pattern and returns relative paths, most likely first. With `asGlobs`, a placeholder
 * with no value becomes a wildcard.
 */
function pathsOfSpelling(parts: Part[], values: Values, asGlobs = false): string[] {
  return expandParts("", parts, 0, values, asGlobs, []);
}

/** Adds to `paths` each way to finish the path `start` with the parts from `first` on. */
function expandParts(
  start: string,
  parts: Part[],
  first: number,
  values: Values,
  asGlobs: boolean,
  paths: string[],
): string[] {
  const written = asGlobs ? quote : unchanged;
  let path = start;
  for (const index of $range(first, parts.length - 1)) {
    const part = parts[index] ?? "";
    const value = typeof part === "string" ? undefined : values[part.name];
    if (typeof part === "string") path += written(part);
    else if (value !== undefined) {
      const [likelier, other] = writeValue(value, part);
      const closer = part.name === DIR_PLACEHOLDER && likelier !== "" ? "/" : "";
      if (other !== undefined) expandParts(path + written(likelier) + closer, parts, index + 1, values, asGlobs, paths);
      path += written(other ?? likelier) + closer;
    } else if (asGlobs) path += part.name === DIR_PLACEHOLDER ? "**/" : "*";
    else return paths;
  }
  paths.push(path);
  return paths;
}

/** Whether a pattern matches every file in one folder, as `views/{name}/{view}` does when `view` has no value. */
function isWholeFolder({ parts }: Member, values: Values): boolean {
  const before = parts[parts.length - 2];
  return isUnboundPlaceholder(parts[parts.length - 1], values) && typeof before === "string" && before.endsWith("/");
}

/** The path of the file to create, or `undefined` if a placeholder has no value. */
export function pathOfNewFile(spelling: Member, values: Values, folder: string): string | undefined {
  const path = pathsOfSpelling(spelling.parts, values)[0];
  return path === undefined ? undefined : join(folder, path);
}

/** `html-page` may come from `HTMLPage` or `HtmlPage`, so look at the names on disk. */
function findInAnyCase(folder: string, path: string, disk: Disk): string | undefined {
  const alike = (names: string[], wanted: string) => {
    const loose = (name: string) => replace(name, "[^.]+", (part) => toKey(part));
    const key = loose(wanted);
    return names.includes(wanted) ? wanted : names.find((name) => loose(name) === key);
  };
  let reached = folder;
  for (const name of segments(dirname(path))) reached = join(reached, alike(disk.folders(reached), name) ?? name);
  const name = alike(disk.files(reached), basename(path));
  return name === undefined ? undefined : join(reached, name);
}

export function existingPaths(spelling: Member, values: Values, folder: string, project: Project): string[] {
  const { disk } = project;
  const isListing = isWholeFolder(spelling, values);
  const paths = pathsOfSpelling(isListing ? spelling.parts.slice(0, -1) : spelling.parts, values);
  if (paths.length === 0) {
    return pathsOfSpelling(spelling.parts, values, true).flatMap((glob) =>
      expandGlob(join(quote(folder), glob), project),
    );
  }
  if (isListing) return paths.flatMap((path) => disk.visibleFiles(join(folder, path.slice(0, -1))));
  const found: string[] = [];
  for (const path of paths) {
    const file = join(folder, path);
    if (disk.isFile(file)) found.push(file);
  }
  if (found.length > 0 || !mayHaveLostCase(values)) return found;
  const loose = firstResult(paths, (path) => findInAnyCase(folder, path, disk));
  return loose === undefined ? [] : [loose];
}

/** Whether the first folder of a pattern exists. */
export function hasTopFolder(path: string, folder: string, disk: Disk): boolean {
  const top = capture(below(folder, path) ?? "", "^/*([^/]+)/") ?? "";
  return disk.folder(join(folder, top)) !== undefined;
}

/**
 * Finds the files that match a path pattern for any value of `{dir}`. The pattern must have one name, or one folder of
 * files, after `{dir}`.
 */
export function inAnyFolder(spelling: Member, values: Values, folder: string, project: Project): string[] {
  const top = join(folder, spelling.home);
  const inside = below(project.root, top);
  if (inside === undefined) return [];
  const isListing = isWholeFolder(spelling, values);
  const start = spelling.parts.findIndex((part) => typeof part !== "string" && part.name === DIR_PLACEHOLDER) + 1;
  return pathsOfSpelling(spelling.parts.slice(start, isListing ? -1 : undefined), values).flatMap((text) => {
    const name = isListing ? text.slice(0, -1) : text;
    const listed = isListing ? project.catalog().foldersNamed(name) : project.catalog().named(name);
    // The file listing may be out of date, so always check the most likely path on disk.
    const paths = [join(top, name)];
    for (const path of listed) if (isInside(inside, path)) paths.push(project.absolute(path));
    return isListing
      ? paths.flatMap((path) => project.disk.visibleFiles(path))
      : paths.filter((path) => project.disk.isFile(path));
  });
}

/** Maps each test that name matching assigns to another source to the evidence for that. */
function otherOwnerReasons({ file, project }: Origin): LuaMap<string, Evidence | undefined> {
  const byTest = new LuaMap<string, Evidence | undefined>();
  for (const test of relatives(project.profileOf(file), "test", project.index())) {
    byTest.set(project.absolute(test.filename), evidenceOf(test, "owned"));
  }
  return byTest;
}

/**
 * Sorts a member's files by distance from the current file. Only the nearest may be opened without asking. `own` are
 * those with the same `{dir}` as the current file, and always come first.
 */
export function nearestFirst(
  own: string[],
  all: string[],
  origin: Origin,
  areTests: boolean,
): { filename: string; doubt?: string }[] {
  const { project } = origin;
  const paths = unique(own.concat(all));
  if (paths.length === own.length) return own.map((filename) => ({ filename }));
  const { topics } = project.profileOf(origin.file);
  const ownerOf = areTests ? otherOwnerReasons(origin) : undefined;
  const measured = paths.map((filename) => ({
    filename,
    apart: own.includes(filename) ? -1 : distance(topics, project.profileOf(filename).topics),
  }));
  const ordered = sortedBy(measured, ({ apart }) => apart);
  return ordered.map(({ filename, apart }) => {
    const owner = apart < 0 ? undefined : ownerOf?.get(filename);
    if (owner !== undefined) return { filename, doubt: evidenceText(owner) };
    return { filename, doubt: apart < (ordered[0]?.apart ?? 0) + COST_MARGIN ? undefined : "another file is nearer" };
  });
}

export interface Proposal {
  path: string;
  spelling: Member;
}

/** Whether any of the names has the prefix and suffix of the pattern's file name. */
function hasMatchingName(names: string[], { text }: Member): boolean {
  if (names.length === 0) return false;
  const [start = "", end = ""] = string.match(basename(text), "^([^{]*).-([^}]*)$");
  return names.some((name) => name.startsWith(start) && name.endsWith(end));
}

/**
 * Chooses the path for a missing member: the one that needs the fewest new folders, then one beside similarly named
 * files, then one with the current file's extension.
 */
export function bestProposal(proposals: Proposal[], origin: string, disk: Disk): Proposal | undefined {
  return sortedBy(proposals, ({ path, spelling }) => {
    const toMake = ancestors(dirname(path)).findIndex((folder) => disk.folder(folder) !== undefined);
    const hasCompany = hasMatchingName(disk.files(dirname(path)), spelling);
    return toMake * 4 + (hasCompany ? 0 : 2) + (extensionOf(path) === extensionOf(origin) ? 0 : 1);
  })[0];
}
