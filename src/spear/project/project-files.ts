// The `.spear.json` and `.projections.json` files above a file, reread when they change.
import { Cache } from "../base/cache";
import { isFailure } from "../base/failure";
import { summary } from "../config/checks";
import type { ProjectFileName, ProjectSettings } from "../config/project-file";
import { isSettled, readFile, realPath, stampOf, stat } from "../host/fs";
import { warn } from "../host/messages";
import { ancestors, below, isInside, join, segments } from "../naming/paths";
import type { Disk } from "./disk";

export interface ProjectFile extends ProjectSettings {
  path: string;
  folder: string;
  problems: string[];
}

const NAMES: ProjectFileName[] = [".spear.json", ".projections.json"];

const known = new Cache<string, { file: ProjectFile; content: string; stamp?: string }>(50);

function load(folder: string, name: ProjectFileName): ProjectFile | undefined {
  const path = join(folder, name);
  const [found, earlier] = [stat(path), known.get(path)];
  if (found === undefined) return undefined;
  if (earlier?.stamp === stampOf(found)) return earlier.file;

  const reader = require("../config/project-file") as typeof import("../config/project-file");
  const bytes = readFile(path, reader.MOST_MEBIBYTES);
  const content = isFailure(bytes) ? bytes.failure : bytes;
  let file = earlier?.content === content ? earlier.file : undefined;
  if (file === undefined) {
    const problems = isFailure(bytes) ? [bytes.failure] : [];
    const settings = isFailure(bytes) ? reader.noSettings() : reader.parseProjectFile(name, bytes, problems);
    if (problems.length > 0) warn(summary(path, problems));
    file = { ...settings, path, folder, problems };
  }
  return known.set(path, { file, content, stamp: isSettled(found) ? stampOf(found) : undefined }).file;
}

/** Nearest first. */
export function projectFilesAbove(start: string, disk: Disk): ProjectFile[] {
  const files: ProjectFile[] = [];
  for (const folder of ancestors(start)) {
    for (const name of NAMES) {
      const file = disk.folder(folder)?.has(name) === true ? load(folder, name) : undefined;
      if (file !== undefined) files.push(file);
    }
  }
  return files;
}

/**
 * A project file may lead neither out of its folder, by a link or otherwise, nor to git's hooks and settings.
 * Projections may climb as far as the root of the project.
 */
export function mayLeadTo({ folder, projections }: ProjectFile, path: string, root: string): boolean {
  const inside = below(realPath(projections.length > 0 && isInside(root, folder) ? root : folder), realPath(path));
  return inside !== undefined && !segments(inside.toLowerCase()).includes(".git");
}
