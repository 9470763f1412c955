// vim-projectionist's `g:projectionist_heuristics`: projections for any folder that contains certain files.
import { isList, isTable, summarizeErrors } from "../config/checks";
import { noSettings, projectionSettings } from "../config/project-file";
import { exists, isFolder } from "../host/fs";
import { warnOnce } from "../host/messages";
import { covers } from "../parsers/glob";
import { filterMap, sortedEntries } from "../util/lists";
import { join } from "../util/paths";
import { withoutPrefix } from "../util/text";
import type { Disk } from "./disk";
import type { ProjectFile } from "./project-files";

const NAME = "g:projectionist_heuristics";

/** A path that ends in a slash is a folder's, and any name in it may be a glob. */
function containsPath(folder: string, path: string, disk: Disk): boolean {
  const [name, rest] = string.match(path, "^/*([^/]+)(.*)");
  if (name === undefined || rest === undefined) return true;
  if (!name.includes("*")) {
    return rest === ""
      ? exists(join(folder, name))
      : isFolder(join(folder, name)) && containsPath(join(folder, name), rest, disk);
  }
  const entries = disk.folders(folder).concat(rest === "" ? disk.files(folder) : []);
  return entries.some((entry) => covers([name], entry) && containsPath(join(folder, entry), rest, disk));
}

/** Evaluates a condition such as `a&!b|c`: a and not b, or else c. */
function isConditionMet(condition: string, folder: string, disk: Disk): boolean {
  const passes = (test: string) =>
    containsPath(folder, withoutPrefix(test, "!") ?? test, disk) !== test.startsWith("!");
  return condition.split("|").some((tests) => tests.split("&").every((test) => passes(test)));
}

/** Converts the heuristics that apply into project files, in the order of the folders. */
export function heuristicFiles(heuristics: unknown, folders: string[], disk: Disk): ProjectFile[] {
  const conditions = isTable(heuristics) && !isList(heuristics) ? sortedEntries(heuristics) : [];
  return folders.flatMap((folder) =>
    filterMap(conditions, ([condition, projections]) => {
      if (!isConditionMet(condition, folder, disk)) return undefined;
      const problems: string[] = [];
      const settings = { ...noSettings(), ...projectionSettings(projections, "", problems) };
      if (problems.length > 0) warnOnce(summarizeErrors(NAME, problems));
      return { ...settings, path: NAME, folder, problems };
    }),
  );
}
