// The files that a member of a family stands for, once its placeholders have values.
import { distance } from "../../names/distance";
import { relatives } from "../../names/relatives";
import { quote } from "../../parsers/glob";
import { FOLDERS, mayHaveLostCase, spell, type Member, type Part, type Values } from "../../parsers/member";
import type { Disk } from "../../project/disk";
import { expandGlob } from "../../project/globbing";
import type { Origin, Project } from "../../project/project";
import { evidenceOf, inWords, type Evidence } from "../../ranking/candidate";
import { COST_MARGIN } from "../../ranking/signs";
import { squash } from "../../util/cases";
import { firstResult, sortedBy, unique } from "../../util/lists";
import { ancestors, basename, below, dirname, extensionOf, isInside, join, segments } from "../../util/paths";
import { capture, replace } from "../../util/text";

const asItIs = (text: string) => text;

function isFree(part: Part | undefined, values: Values): boolean {
  return typeof part === "object" && values[part.name] === undefined;
}

/**
 * Puts the values into a spelling, and gives relative paths, likeliest first. With `asGlobs`, a placeholder that has no
 * value becomes a wildcard.
 */
export function pathsOfSpelling(parts: Part[], values: Values, asGlobs = false): string[] {
  return completions("", parts, 0, values, asGlobs, []);
}

/** Adds to `paths` each way to finish the path `start` with the parts from `first` on. */
function completions(
  start: string,
  parts: Part[],
  first: number,
  values: Values,
  asGlobs: boolean,
  paths: string[],
): string[] {
  const written = asGlobs ? quote : asItIs;
  let path = start;
  for (const index of $range(first, parts.length - 1)) {
    const part = parts[index] ?? "";
    const value = typeof part === "string" ? undefined : values[part.name];
    if (typeof part === "string") path += written(part);
    else if (value !== undefined) {
      const [likelier, other] = spell(value, part);
      const closer = part.name === FOLDERS && likelier !== "" ? "/" : "";
      if (other !== undefined) completions(path + written(likelier) + closer, parts, index + 1, values, asGlobs, paths);
      path += written(other ?? likelier) + closer;
    } else if (asGlobs) path += part.name === FOLDERS ? "**/" : "*";
    else return paths;
  }
  paths.push(path);
  return paths;
}

/** Whether a spelling stands for all the files of one folder, as `views/{name}/{view}` does while `view` is free. */
export function isWholeFolder({ parts }: Member, values: Values): boolean {
  const before = parts[parts.length - 2];
  return isFree(parts[parts.length - 1], values) && typeof before === "string" && before.endsWith("/");
}

/** The path to make, if every placeholder has a value. */
export function pathToMake(spelling: Member, values: Values, folder: string): string | undefined {
  const path = pathsOfSpelling(spelling.parts, values)[0];
  return path === undefined ? undefined : join(folder, path);
}

/** `html-page` may have been made from `HTMLPage` or `HtmlPage`: only the disk can tell. */
function findInAnyCase(folder: string, path: string, disk: Disk): string | undefined {
  const alike = (names: string[], wanted: string) => {
    const loose = (name: string) => replace(name, "[^.]+", (part) => squash(part));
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

/** Whether the first folder that a spelling names is there. */
export function hasTopFolder(path: string, folder: string, disk: Disk): boolean {
  const top = capture(below(folder, path) ?? "", "^/*([^/]+)/") ?? "";
  return disk.folder(join(folder, top)) !== undefined;
}

/**
 * Finds a member's files whatever `{dir}` is. The spelling must have one name, or one folder of files, after `{dir}`.
 */
export function inAnyFolder(spelling: Member, values: Values, folder: string, project: Project): string[] {
  const top = join(folder, spelling.home);
  const inside = below(project.root, top);
  if (inside === undefined) return [];
  const isListing = isWholeFolder(spelling, values);
  const start = spelling.parts.findIndex((part) => typeof part !== "string" && part.name === FOLDERS) + 1;
  return pathsOfSpelling(spelling.parts.slice(start, isListing ? -1 : undefined), values).flatMap((text) => {
    const name = isListing ? text.slice(0, -1) : text;
    const listed = isListing ? project.catalog().foldersNamed(name) : project.catalog().named(name);
    // The listing may lag behind the disk, so the likeliest place is always looked at.
    const paths = [join(top, name)];
    for (const path of listed) if (isInside(inside, path)) paths.push(project.absolute(path));
    return isListing
      ? paths.flatMap((path) => project.disk.visibleFiles(path))
      : paths.filter((path) => project.disk.isFile(path));
  });
}

/** Why inference would give each of these tests to another source. */
function owners({ file, project }: Origin): LuaMap<string, Evidence | undefined> {
  const byTest = new LuaMap<string, Evidence | undefined>();
  for (const test of relatives(project.profileOf(file), "test", project.index())) {
    byTest.set(project.absolute(test.filename), evidenceOf(test, "owned"));
  }
  return byTest;
}

/**
 * Orders a member's files by their distance from the origin, and puts all but the nearest in doubt. `own` are those
 * whose `{dir}` is the origin's, and they always come first.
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
  const ownerOf = areTests ? owners(origin) : undefined;
  const measured = paths.map((filename) => ({
    filename,
    apart: own.includes(filename) ? -1 : distance(topics, project.profileOf(filename).topics),
  }));
  const ordered = sortedBy(measured, ({ apart }) => apart);
  return ordered.map(({ filename, apart }) => {
    const owner = apart < 0 ? undefined : ownerOf?.get(filename);
    if (owner !== undefined) return { filename, doubt: inWords(owner) };
    return { filename, doubt: apart < (ordered[0]?.apart ?? 0) + COST_MARGIN ? undefined : "another is nearer" };
  });
}

export interface Proposal {
  path: string;
  spelling: Member;
}

/** Whether any of the names starts and ends as the spelling's own name does. */
function holdsSpeltSo(names: string[], { text }: Member): boolean {
  if (names.length === 0) return false;
  const [start = "", end = ""] = string.match(basename(text), "^([^{]*).-([^}]*)$");
  return names.some((name) => name.startsWith(start) && name.endsWith(end));
}

/**
 * Of the paths that a missing member could have, the one that suits the project. It needs the fewest new folders; then
 * it lies among files that are named alike; then it has the origin's extension.
 */
export function bestSuited(proposals: Proposal[], origin: string, disk: Disk): Proposal | undefined {
  return sortedBy(proposals, ({ path, spelling }) => {
    const toMake = ancestors(dirname(path)).findIndex((folder) => disk.folder(folder) !== undefined);
    const hasCompany = holdsSpeltSo(disk.files(dirname(path)), spelling);
    return toMake * 4 + (hasCompany ? 0 : 2) + (extensionOf(path) === extensionOf(origin) ? 0 : 1);
  })[0];
}
