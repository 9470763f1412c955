// All that `:Spear rename` will do, worked out before anything moves.
import { obstacleTo, type Move } from "../../host/moving";
import { Task } from "../../host/task";
import type { Origin, Project } from "../../project/project";
import { Reader } from "../../project/reader";
import { squash } from "../../util/cases";
import { fail } from "../../util/failure";
import { keyOf } from "../../names/keys";
import { firstResult, unique } from "../../util/lists";
import { basename, dirname, rootName } from "../../util/paths";
import { matches } from "../../util/text";
import { familyOf } from "./files";
import { newNames } from "./names";
import { findReferences, type Reference } from "./references";

export interface RenamePlan {
  /** The origin's comes first. */
  moves: Move[];
  references: Reference[];
  /** The folders, and the files beside those that move, that carry the name and keep it. They are from the root. */
  staying: string[];
}

function obstacleAmong(moves: Move[], project: Project): string | undefined {
  return firstResult(moves, (move) => {
    const name = basename(move.to);
    if (moves.some(({ from, to }) => to === move.to && from !== move.from)) return `two files would be called ${name}`;
    const hidden = [move.from, move.to].find((path) => project.isOutsideCheckout(path));
    return hidden === undefined ? obstacleTo(move) : `${basename(hidden)} is outside the sparse checkout`;
  });
}

function stayingNamesakes(moves: Move[], name: string, project: Project): string[] {
  const isNamedSo = (path: string) => squash(rootName(basename(path))) === squash(name);
  const files = moves
    .flatMap(({ from }) => project.disk.visibleFiles(dirname(from)))
    .filter((file) => isNamedSo(file) && !moves.some(({ from }) => from === file));
  const folders = project
    .catalog()
    .foldersKeyed(keyOf(name))
    .filter((folder) => isNamedSo(folder));
  return unique([...folders.map((folder) => `${folder}/`), ...files.map((file) => project.relative(file))]);
}

export function planRename(origin: Origin, typed: string): RenamePlan {
  if (matches(typed, "[/\\%c]") || matches(typed, "^%.*$")) fail(`rename needs a name with no folder, not "${typed}"`);
  const { file, project } = origin;
  project.freshCatalog();
  const { moves, oldName } = newNames(familyOf(origin), typed, origin);
  if (moves.length === 0) fail(`${basename(file)} has that name already`);
  const obstacle = obstacleAmong(moves, project);
  if (obstacle !== undefined) fail(`nothing renamed: ${obstacle}`);
  const task = new Task(`looking for what names ${basename(file)}`);
  project.reading = new Reader(task);
  return {
    moves,
    references: findReferences(moves, project, task),
    staying: stayingNamesakes(moves, oldName, project),
  };
}
