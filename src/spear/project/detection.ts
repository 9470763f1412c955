// Which frameworks a file's project, or package, is built on.
import type { Framework, Marker } from "../frameworks/framework";
import { FRAMEWORK_FILES } from "../generated/modules";
import { isFile } from "../host/fs";
import { cachedText } from "../host/stamp-cache";
import { extensionOf, join } from "../util/paths";
import { matches } from "../util/text";
import type { Disk } from "./disk";

export const FRAMEWORKS = FRAMEWORK_FILES.map(
  (name) => (_G.require(`spear.frameworks.${name}`) as { framework: Framework }).framework,
);

export interface Detected {
  framework: Framework;
  /** The folder that holds its marker, from which its roles are read. */
  base: string;
}

function isMarked(marker: Marker, folder: string, disk: Disk): boolean {
  if ("beside" in marker) {
    const isThere = disk.folder(folder)?.has(marker.beside) === true;
    return isThere && disk.files(folder).some((name) => extensionOf(name) === marker.extension);
  }
  const { file, holds } = marker;
  const slash = file.indexOf("/");
  if (disk.folder(folder)?.has(slash < 0 ? file : file.slice(0, slash)) !== true) return false;
  return holds === undefined ? isFile(join(folder, file)) : matches(cachedText(join(folder, file)), holds);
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
