// Which frameworks a file's project, or package, is built on.
import type { Framework, Marker } from "../frameworks/framework";
import { FRAMEWORK_FILES } from "../generated/modules";
import { isFile } from "../host/fs";
import { cachedText } from "../host/stamp-cache";
import { extensionOf, join } from "../util/paths";
import { matches } from "../util/text";
import type { Disk } from "./disk";

const FRAMEWORKS = FRAMEWORK_FILES.map(
  (name) => (_G.require(`spear.frameworks.${name}`) as { framework: Framework }).framework,
);

export interface DetectedFramework {
  framework: Framework;
  /** The folder that contains the framework's marker file. Its roles' paths are relative to it. */
  base: string;
}

function hasMarker(marker: Marker, folder: string, disk: Disk): boolean {
  if ("beside" in marker) {
    const isThere = disk.folder(folder)?.has(marker.beside) === true;
    return isThere && disk.files(folder).some((name) => extensionOf(name) === marker.extension);
  }
  const { file, contains } = marker;
  const slash = file.indexOf("/");
  if (disk.folder(folder)?.has(slash < 0 ? file : file.slice(0, slash)) !== true) return false;
  return contains === undefined ? isFile(join(folder, file)) : matches(cachedText(join(folder, file)), contains);
}

/** The detected frameworks, each with the nearest folder that has its marker. */
export function detect(levels: string[], disk: Disk): DetectedFramework[] {
  const found: DetectedFramework[] = [];
  for (const framework of FRAMEWORKS) {
    const base = levels.find((folder) => framework.markers.some((marker) => hasMarker(marker, folder, disk)));
    if (base !== undefined) found.push({ framework, base });
  }
  return found;
}
