// Which frameworks a file's project, or package, is built on.
import { Cache } from "../base/cache";
import { FRAMEWORK_FILES } from "../base/rosters";
import { matches } from "../base/text";
import type { Framework, Marker } from "../frameworks/framework";
import { isFile, isSettled, stampOf, stat, textOf } from "../host/fs";
import { join } from "../naming/paths";
import { Disk } from "./disk";

export const FRAMEWORKS = FRAMEWORK_FILES.map(
  (name) => (_G.require(`spear.frameworks.${name}`) as { framework: Framework }).framework,
);

export interface Detected {
  framework: Framework;
  /** The folder that holds its marker, from which its roles are read. */
  base: string;
}

const manifests = new Cache<string, { stamp: string; text: string }>(10);

function manifestText(path: string): string {
  const [found, earlier] = [stat(path), manifests.get(path)];
  if (found === undefined) return "";
  if (earlier?.stamp === stampOf(found)) return earlier.text;
  return manifests.set(path, { stamp: isSettled(found) ? stampOf(found) : "", text: textOf(path) }).text;
}

function isMarked({ file, holds }: Marker, folder: string, disk: Disk): boolean {
  const slash = file.indexOf("/");
  if (disk.folder(folder)?.has(slash < 0 ? file : file.slice(0, slash)) !== true) return false;
  return holds === undefined ? isFile(join(folder, file)) : matches(manifestText(join(folder, file)), holds);
}

/** Each with the nearest folder that marks it. */
export function detect(levels: string[], disk: Disk): Detected[] {
  const found: Detected[] = [];
  for (const framework of FRAMEWORKS) {
    const base = levels.find((folder) => framework.markers.some((marker) => isMarked(marker, folder, disk)));
    if (base !== undefined) found.push({ framework, base });
  }
  return found;
}
