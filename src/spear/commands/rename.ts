// `:Spear rename`: gives a file and those that carry its name a new one.
import { currentFile, existingBuffer } from "../host/buffers";
import { editsBefore, finishRenaming, whileDetached } from "../host/lsp-renames";
import { inform, warn } from "../host/messages";
import { moveFiles, obstacleTo, renameBuffer, type Move } from "../host/moving";
import { originOf } from "../lookup/index";
import { planRename } from "../lookup/rename-plan";
import { noteWritten } from "../project/listing";
import { Project } from "../project/project";
import { fail } from "../util/failure";
import { firstResult } from "../util/lists";
import { basename } from "../util/paths";
import { counted } from "../util/text";

function isConfirmed(moves: Move[], project: Project): boolean {
  const plan = moves.map(({ from, to }) => vim.fn.strtrans(`  ${project.relative(from)} -> ${basename(to)}`));
  return vim.fn.confirm([`Rename ${counted(moves.length, "file")}?`, ...plan].join("\n"), "&Yes\n&No", 1) === 1;
}

export function rename(name: string, isForced: boolean): void {
  const origin = originOf(currentFile());
  const moves = planRename(origin, name);
  if (moves.length === 0) fail(`${basename(origin.file)} has that name already`);
  const clash = moves.find((move) => moves.some(({ from, to }) => to === move.to && from !== move.from));
  const obstacle =
    clash === undefined ? firstResult(moves, obstacleTo) : `two files would be called ${basename(clash.to)}`;
  if (obstacle !== undefined) fail(`nothing renamed: ${obstacle}`);
  if (!isForced && !isConfirmed(moves, origin.project)) return;

  const edits = editsBefore(moves);
  // A buffer that was opened through a link is found by its file, so it has to be looked up before that moves.
  const buffers = moves.map(({ from }) => existingBuffer(from) ?? false);
  moveFiles(moves);
  moves.forEach((move, index) => {
    const buffer = buffers[index] ?? false;
    if (buffer !== false) whileDetached(buffer, () => renameBuffer(buffer, move));
    noteWritten(move.to);
  });
  const unsaved = () => vim.fn.getbufinfo({ bufmodified: 1 }).length;
  const [before, renamed] = [unsaved(), `renamed ${counted(moves.length, "file")}`];
  const problem = finishRenaming(edits, moves);
  if (problem !== undefined) warn(`${renamed}, but ${problem}`);
  else inform(unsaved() > before ? `${renamed}; :wall saves the mended imports` : renamed);
}
