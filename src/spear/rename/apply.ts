// Carries out a rename's plan: all of it or, after an error or CTRL-C, none of it.
import { existingBuffer, isModified, loadedBuffer, textIn } from "../host/buffers";
import { changeText, prepareReload } from "../host/edits";
import { readFile, replaceFile } from "../host/fs";
import { whileDetached } from "../host/lsp-renames";
import { moveFile, type Move } from "../host/moving";
import { reloadIfChanged, renameBuffer } from "../host/moving-buffers";
import { Task } from "../host/task";
import { encodeLike } from "../parsers/encoding";
import { fail } from "../util/failure";
import { allOrNothing, type Journal } from "../util/journal";
import { filterMap, unique } from "../util/lists";
import { basename } from "../util/paths";
import { countOf } from "../util/text";
import type { FileEdit } from "./file-edits";
import type { RenamePlan } from "./plan";

function checkUnchanged({ file, before }: FileEdit, buffer: number | undefined): void {
  const isUnsaved = buffer !== undefined && isModified(buffer);
  const isSame =
    before.bytes === undefined
      ? isUnsaved && textIn(buffer) === before.text
      : !isUnsaved && readFile(file, math.huge) === before.bytes;
  if (!isSame) fail(`${basename(file)} changed after the plan was made`);
}

function write(file: string, bytes: string): void {
  const problem = replaceFile(file, bytes);
  if (problem !== undefined) fail(`cannot write ${basename(file)}: ${problem.failure}`);
}

function moveWithBuffers(moves: Move[], journal: Journal): void {
  // A buffer that was opened through a link is found by its file, so it has to be looked up before that moves.
  const open = filterMap(moves, (move) => {
    const buffer = existingBuffer(move.from);
    return buffer === undefined ? undefined : { ...move, buffer };
  });
  // A buffer can take its old name again only once its file is back, so this is undone after the moves.
  const renamed: typeof open = [];
  journal(() => {
    for (const { buffer, from, to } of renamed) {
      whileDetached(buffer, () => renameBuffer(buffer, { from: to, to: from }));
    }
  });
  for (const move of moves) moveFile(move, journal);
  for (const move of open) {
    renamed.push(move);
    whileDetached(move.buffer, () => renameBuffer(move.buffer, move));
  }
}

export function applyRename({ moves, edits }: RenamePlan): void {
  const task = new Task("renaming");
  allOrNothing("nothing renamed", (journal) => {
    const buffers = edits.map(({ file }) => loadedBuffer(file) ?? false);
    const touched = [...filterMap(moves, ({ from }) => loadedBuffer(from)), ...buffers];
    for (const buffer of unique(touched)) if (buffer !== false) reloadIfChanged(buffer);
    edits.forEach((edit, index) => {
      task.checkpoint(`${index} of ${countOf(edits.length, "file")}`);
      const {
        file,
        before: { bytes },
        text,
      } = edit;
      const buffer = buffers[index] === false ? undefined : buffers[index];
      checkUnchanged(edit, buffer);
      if (bytes === undefined) {
        if (buffer !== undefined) changeText(buffer, text, journal);
        return;
      }
      // A buffer must be reloaded after its file is restored, so this undo step is recorded first.
      const follow = buffer === undefined ? undefined : prepareReload(buffer, journal);
      write(file, encodeLike(bytes, text));
      journal(() => write(file, bytes));
      follow?.();
    });
    moveWithBuffers(moves, journal);
  });
}
