// All that `:Spear rename` will do, computed before anything changes. The user confirms this plan, and `apply.ts` runs
// it.
import { modulePath } from "../code/imports";
import { requestRenameEdits, type TimeoutHandler } from "../host/lsp-renames";
import { obstacleTo, type Move } from "../host/moving";
import { languageOf, listHas } from "../languages/index";
import { keyOf } from "../names/keys";
import type { Origin, Project } from "../project/project";
import { toKey } from "../util/cases";
import { fail } from "../util/failure";
import { firstResult, unique } from "../util/lists";
import { basename, dirname, rootName, stemOf } from "../util/paths";
import { matches } from "../util/text";
import { planEdits, type FileEdit } from "./file-edits";
import { familyOf } from "./files";
import { withSubstitution, type LineToReview } from "./leftovers";
import { newNames } from "./names";

export interface RenamePlan {
  /** The moves, starting with the current file's. */
  moves: Move[];
  edits: FileEdit[];
  leftovers: LineToReview[];
  /** The `:cdo` command that would fix all the references that were not edited. */
  command?: string;
  /** The folders and files that have the old name and keep it, from the project's root. */
  staying: string[];
}

/** Another module that an import of the new name could mean, as `basket/index.js` is for `basket.js`. */
function conflictingModule({ from, to }: Move, moves: Move[], project: Project): string | undefined {
  const { language, kind } = project.profileOf(to);
  if (language.imports === undefined || listHas("file folder", language.imports.by ?? "") || kind === "template") {
    return undefined;
  }
  const name = modulePath(to);
  const others = project.disk.visibleFiles(dirname(to)).concat(project.disk.visibleFiles(name));
  const competes = (other: string) =>
    modulePath(other) === name &&
    project.profileOf(other).kind === kind &&
    languageOf(other).platform === language.platform;
  return name === modulePath(from)
    ? undefined
    : others.find((other) => competes(other) && !moves.some((move) => move.from === other));
}

function obstacleAmong(moves: Move[], project: Project): string | undefined {
  return firstResult(moves, (move) => {
    const name = basename(move.to);
    if (moves.some(({ from, to }) => to === move.to && from !== move.from)) return `two files would be called ${name}`;
    const hidden = [move.from, move.to].find((path) => project.isOutsideCheckout(path));
    if (hidden !== undefined) return `${basename(hidden)} is outside the sparse checkout`;
    const candidate = conflictingModule(move, moves, project);
    if (candidate === undefined) return obstacleTo(move);
    return obstacleTo(move) ?? `an import of ${stemOf(name)} already means ${project.relative(candidate)}`;
  });
}

function namesakesNotRenamed(moves: Move[], name: string, project: Project): string[] {
  const isNamedSo = (path: string) => toKey(rootName(basename(path))) === toKey(name);
  const files = moves
    .flatMap(({ from }) => project.disk.visibleFiles(dirname(from)))
    .filter((file) => isNamedSo(file) && !moves.some(({ from }) => from === file));
  const folders = project
    .catalog()
    .foldersKeyed(keyOf(name))
    .filter((folder) => isNamedSo(folder));
  return unique([...folders.map((folder) => `${folder}/`), ...files.map((file) => project.relative(file))]);
}

export function planRename(origin: Origin, typed: string, patience: TimeoutHandler): RenamePlan {
  if (matches(typed, "[/\\%c]") || matches(typed, "^%.*$")) fail(`rename needs a name with no folder, not "${typed}"`);
  const { file, project } = origin;
  project.startTask(`searching for references to ${basename(file)}`);
  project.freshCatalog();
  if (project.isListingUnfinished()) fail("nothing renamed: the project's files could not all be listed");
  const { moves, oldName } = newNames(familyOf(origin), typed, origin);
  if (moves.length === 0) fail(`${basename(file)} has that name already`);
  const obstacle = obstacleAmong(moves, project);
  if (obstacle !== undefined) fail(`nothing renamed: ${obstacle}`);
  const { edits, leftovers } = planEdits(moves, requestRenameEdits(moves, patience), project);
  const { rows, command } = withSubstitution(leftovers);
  return { moves, edits, leftovers: rows, command, staying: namesakesNotRenamed(moves, oldName, project) };
}
