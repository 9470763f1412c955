// The files that a glob names.
import { isFile } from "../host/fs";
import { warnOnce } from "../host/messages";
import type { FileIndex } from "../names/file-index";
import {
  ANY_FOLDERS,
  literalOf,
  matchesName,
  matchesSegments,
  parseGlob,
  type NamePattern,
  type Segment,
} from "../parsers/glob";
import { fail, isFailure } from "../util/failure";
import { sorted, unique } from "../util/lists";
import { below, join, normalize, rootOf, segments } from "../util/paths";
import type { Project } from "./project";
import { isHomeOrAbove } from "./root";

/** As in a shell, a star does not match a leading dot. */
function matchingNames(pattern: NamePattern, names: string[]): string[] {
  const showsHidden = pattern.pieces[0] !== "";
  return names.filter((name) => (showsHidden || !name.startsWith(".")) && matchesName(pattern, name));
}

/** A short list that contains every file that may fit. It is found by a plain name in the glob, where there is one. */
function possibleMatches(catalog: FileIndex, folder: string, pattern: Segment[]): string[] {
  const name = literalOf(pattern[pattern.length - 1]);
  const holder = literalOf(pattern[pattern.length - 2]);
  if (name !== undefined) return catalog.named(name);
  if (holder !== undefined) return catalog.foldersNamed(holder).flatMap((each) => catalog.filesIn(each));
  return catalog.filesBelow(folder);
}

function anywhereBelow(folder: string, pattern: Segment[], project: Project): string[] {
  const inside = below(project.root, folder);
  // A folder that is ignored or outside the project is not in its listing, so it is listed separately.
  const isListed = inside !== undefined && project.catalog().hasFolder(inside);
  const [root, start] = isListed ? [project.root, inside] : [folder, ""];
  if (isHomeOrAbove(root)) warnOnce(`"**" is not followed from ${root}, which is never listed`);
  const fits = (path: string | undefined) => path !== undefined && matchesSegments(pattern, segments(path));
  const listed = possibleMatches(project.catalog(root), start, pattern).filter((path) => fits(below(start, path)));
  return sorted(listed.map((path) => join(root, path)).filter((path) => isFile(path)));
}

function walk(folder: string, pattern: Segment[], project: Project): string[] {
  const [first, ...rest] = pattern;
  if (first === undefined) return isFile(folder) ? [normalize(folder)] : [];
  const literal = literalOf(first);
  if (literal !== undefined) return walk(join(folder, literal), rest, project);
  if (project.disk.folder(folder) === undefined) return [];
  // The listing may lag behind the disk, so the folder itself is read afresh.
  if (first === ANY_FOLDERS) {
    return walk(folder, rest, project).concat(anywhereBelow(normalize(folder), pattern, project));
  }
  const names = matchingNames(first, rest.length === 0 ? project.disk.files(folder) : project.disk.folders(folder));
  return names.flatMap((name) => walk(join(folder, name), rest, project));
}

/** The existing files that an absolute glob names. */
export function expandGlob(text: string, project: Project): string[] {
  const root = rootOf(text) ?? "/";
  const globs = parseGlob(text.slice(root.length));
  if (isFailure(globs)) fail(`a glob has ${globs.failure}`);
  return unique(globs.flatMap((glob) => walk(root, glob.segments, project)));
}
