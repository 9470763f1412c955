// The paths that one spelling of a member gives, once its placeholders have values.
import { firstResult } from "../../base/lists";
import { replace } from "../../base/text";
import { squash } from "../../naming/cases";
import { basename, below, dirname, join, segments } from "../../naming/paths";
import type { Disk } from "../../project/disk";
import { expandGlob } from "../../project/globbing";
import type { Project } from "../../project/project";
import { quote } from "../../syntax/glob";
import { FOLDERS, isRespelt, spell, type Member, type Part, type Values } from "../../syntax/member";

function isFree(part: Part | undefined, values: Values): boolean {
  return typeof part === "object" && values[part.name] === undefined;
}

/** Relative paths, likeliest first. As globs, a placeholder with no value stands for anything. */
export function spelt(parts: Part[], values: Values, asGlobs = false): string[] {
  let paths = [""];
  for (const part of parts) {
    const value = typeof part === "string" ? undefined : values[part.name];
    const isFolders = typeof part !== "string" && part.name === FOLDERS;
    let texts = typeof part === "string" ? [part] : value === undefined ? [] : spell(value, part);
    if (asGlobs) texts = texts.length === 0 ? [isFolders ? "**" : "*"] : texts.map((text) => quote(text));
    const longer: string[] = [];
    for (const path of paths) {
      for (const text of texts) longer.push(isFolders && text !== "" ? `${path}${text}/` : path + text);
    }
    paths = longer;
  }
  return paths;
}

/** Whether a spelling stands for all the files of one folder, as `views/{name}/{view}` does while `view` is free. */
export function isWholeFolder({ parts }: Member, values: Values): boolean {
  const before = parts[parts.length - 2];
  return isFree(parts[parts.length - 1], values) && typeof before === "string" && before.endsWith("/");
}

/** The path to make, if every placeholder has a value. */
export function pathToMake(spelling: Member, values: Values, folder: string): string | undefined {
  const path = spelt(spelling.parts, values)[0];
  return path === undefined ? undefined : join(folder, path);
}

/** `html-page` may have been made from `HTMLPage` or `HtmlPage`: only the disk can tell. */
function respelt(folder: string, path: string, disk: Disk): string | undefined {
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
  if (disk.folder(join(folder, spelling.home)) === undefined) return [];
  const isListing = isWholeFolder(spelling, values);
  const paths = spelt(isListing ? spelling.parts.slice(0, -1) : spelling.parts, values);
  if (paths.length === 0) {
    return spelt(spelling.parts, values, true).flatMap((glob) => expandGlob(join(quote(folder), glob), project));
  }
  if (isListing) return paths.flatMap((path) => disk.visibleFiles(join(folder, path.slice(0, -1))));
  const found = paths.map((path) => join(folder, path)).filter((path) => disk.isFile(path));
  if (found.length > 0 || !isRespelt(values)) return found;
  const loose = firstResult(paths, (path) => respelt(folder, path, disk));
  return loose === undefined ? [] : [loose];
}

/** Whether the first folder that a spelling names is there. */
export function hasTopFolder(path: string, folder: string, disk: Disk): boolean {
  const top = segments(dirname(below(folder, path) ?? ""))[0] ?? "";
  return disk.folder(join(folder, top)) !== undefined;
}
