// The `.spear.json` and `.projections.json` files above a file, reread when they change.
import type { ProjectFileName, ProjectSettings } from "../config/project-file";
import { bufferName } from "../host/buffers";
import { readFile, realPath } from "../host/fs";
import { warn } from "../host/messages";
import { StampCache } from "../host/stamp-cache";
import { isFailure } from "../util/failure";
import { ancestors, basename, below, dirname, isInside, join, segments } from "../util/paths";
import type { Disk } from "./disk";

const checks = () => require("../config/checks") as typeof import("../config/checks");

export interface ProjectFile extends ProjectSettings {
  path: string;
  folder: string;
  problems: string[];
}

const PROJECT_FILE_NAMES: ProjectFileName[] = [".spear.json", ".projections.json"];

const projectFiles = new StampCache<{ file: ProjectFile; content: string }>(50, (path, _, outdated) => {
  const reader = require("../config/project-file") as typeof import("../config/project-file");
  const bytes = readFile(path, reader.MAX_MEBIBYTES);
  const content = isFailure(bytes) ? bytes.failure : bytes;
  // The same errors are not reported twice.
  if (outdated?.content === content) return outdated;
  const problems = isFailure(bytes) ? [bytes.failure] : [];
  const name = basename(path) as ProjectFileName;
  const settings = isFailure(bytes) ? reader.noSettings() : reader.parseProjectFile(name, bytes, problems);
  if (problems.length > 0) warn(checks().summarizeErrors(bufferName(path), problems));
  return { file: { ...settings, path, folder: dirname(path), problems }, content };
});

/** The project files in a folder and above it, nearest first. */
export function projectFilesAbove(start: string, disk: Disk): ProjectFile[] {
  const files: ProjectFile[] = [];
  for (const folder of ancestors(start)) {
    for (const name of PROJECT_FILE_NAMES) {
      const file = disk.has(folder, name) ? projectFiles.get(join(folder, name))?.file : undefined;
      if (file !== undefined) files.push(file);
    }
  }
  return files;
}

/**
 * A project file may not lead outside its folder, even through a link, or into `.git`. Projections may go up as far as
 * the project's root.
 */
export function mayLeadTo({ folder, projections }: ProjectFile, path: string, root: string): boolean {
  const inside = below(realPath(projections.length > 0 && isInside(root, folder) ? root : folder), realPath(path));
  return inside !== undefined && !segments(inside.toLowerCase()).includes(".git");
}
