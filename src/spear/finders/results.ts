// From what a pattern or a function gave to the files that it means.
import { firstResult } from "../base/lists";
import { absolute, isFile, isFolder, native, workingDirectory } from "../host/fs";
import { isAbsolute, isInside, join, normalize } from "../naming/paths";
import { expandGlob } from "../project/globbing";
import type { Project } from "../project/project";
import { literalPath, quote } from "../syntax/glob";

export interface Result {
  filename: string;
  exists: boolean;
}

function existing(glob: string, project: Project): Result[] | undefined {
  const literal = literalPath(glob);
  const isListing = glob.endsWith("/") || (literal !== undefined && isFolder(literal));
  let files: string[] = [];
  if (isListing || literal === undefined) files = expandGlob(isListing ? join(glob, "*") : glob, project);
  else if (isFile(literal)) files = [normalize(literal)];
  return files.length === 0 ? undefined : files.map((filename) => ({ filename, exists: true }));
}

/** The absolute readings of a result. `mayBeRooted`: a leading slash may stand for the project's root. */
export function readingsOf(glob: string, project: Project, mayBeRooted: boolean): string[] {
  if (glob.startsWith("~/")) return [join(quote(absolute("~/")), glob.slice(2))];
  const folders = [project.root, workingDirectory() ?? project.root];
  const rooted = folders.map((folder) => join(quote(folder), glob.startsWith("/") ? glob.slice(1) : glob));
  if (!isAbsolute(glob)) return rooted;
  return mayBeRooted && glob.startsWith("/") && !isInside(quote(project.root), glob) ? [glob, ...rooted] : [glob];
}

/** The files of the first glob that has any. Failing that, one missing file, inside the project if possible. */
export function resultsOf(globs: string[], project: Project): Result[] {
  const found = firstResult(globs, (glob) => existing(glob, project));
  if (found !== undefined) return found;
  const best = globs.find((glob) => isInside(quote(project.root), normalize(glob))) ?? globs[0] ?? "";
  const literal = best.endsWith("/") ? undefined : literalPath(best);
  return literal === undefined || literal === "" || isFolder(literal)
    ? []
    : [{ filename: normalize(literal), exists: false }];
}

/** A path that a function returned is plain text. */
export function resultsOfPath(path: string, project: Project): Result[] {
  return resultsOf(readingsOf(quote(native(path)), project, true), project);
}
