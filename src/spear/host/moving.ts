// Moves files, all or none, and has their buffers follow.

import { folded } from "../util/cases";
import { fail, isFailure } from "../util/failure";
import { basename } from "../util/paths";
import { bufferName, bufferOption, existingBuffer, isModified, loadedBuffer, onlyIn, setBufferOption } from "./buffers";
import { createFile, entryAt, failureOf, isFile } from "./fs";
import { tryCommand, uv } from "./system";

const { api } = vim;

export interface Move {
  from: string;
  to: string;
}

/** Whether the two names are one file already, as names that differ only in case are on macOS and Windows. */
function isSameEntry({ from, to }: Move): boolean {
  const [ours, theirs] = [entryAt(from), entryAt(to)];
  return ours !== undefined && ours.ino === theirs?.ino && ours.dev === theirs.dev && folded(from) === folded(to);
}

/** Why a move would replace something, if it would. */
export function obstacleTo(move: Move): string | undefined {
  if (isSameEntry(move)) return undefined;
  if (entryAt(move.to) !== undefined) return `${basename(move.to)} exists already`;
  const buffer = loadedBuffer(move.to);
  const isUnsaved = buffer !== undefined && buffer !== loadedBuffer(move.from) && isModified(buffer);
  return isUnsaved ? `${basename(move.to)} is open with unsaved text` : undefined;
}

/** The system's rename replaces its target, so the name is first claimed with an empty file, which fails if it is taken. */
function moveFile(move: Move): string | undefined {
  const { from, to } = move;
  const needsClaim = !isSameEntry(move);
  const claim = needsClaim ? createFile(to, "") : true;
  if (claim === false) return `${basename(to)} exists already`;
  if (isFailure(claim)) return `${claim.failure} for ${basename(to)}`;
  const [isMoved, error] = uv.fs_rename(from, to);
  if (isMoved === true) return undefined;
  if (needsClaim) uv.fs_unlink(to);
  return `${failureOf(error).failure} for ${basename(from)}`;
}

/** If one move fails, those before it are undone. A file that is only in a buffer so far needs no move. */
export function moveFiles(moves: Move[]): void {
  const done: Move[] = [];
  for (const move of moves) {
    const isUnwritten = entryAt(move.from) === undefined && loadedBuffer(move.from) !== undefined;
    const problem = obstacleTo(move) ?? (isUnwritten ? undefined : moveFile(move));
    if (problem !== undefined) {
      const stuck = done.reverse().filter(({ from, to }) => moveFile({ from: to, to: from }) !== undefined);
      const names = stuck.map(({ to }) => basename(to)).join(", ");
      fail(stuck.length === 0 ? `nothing renamed: ${problem}` : `${names} could not be moved back after: ${problem}`);
    }
    if (!isUnwritten) done.push(move);
  }
}

/**
 * Neovim refuses `:write` in a renamed buffer whose file exists, until it has been written once with `!`. This makes that
 * write, with a handler that does nothing, so the file and the unsaved text both stay as they are.
 */
function allowWriting(buffer: number): void {
  const handler = api.nvim_create_autocmd("BufWriteCmd", { pattern: onlyIn(buffer), callback: () => undefined });
  const wasReadOnly = bufferOption(buffer, "readonly") as number;
  tryCommand("silent! write!");
  setBufferOption(buffer, "readonly", wasReadOnly);
  api.nvim_del_autocmd(handler);
}

/** Gives the buffer of a moved file its new name. Its text, undo history, marks and windows stay. */
export function renameBuffer(buffer: number, { from, to }: Move): void {
  const wipe = (path: string) => {
    const other = existingBuffer(path);
    if (other === undefined || other === buffer) return;
    for (const window of vim.fn.win_findbuf(other)) pcall(() => api.nvim_win_set_buf(window, buffer));
    api.nvim_buf_delete(other, { force: true });
  };
  wipe(to);
  if (!api.nvim_buf_is_loaded(buffer)) api.nvim_buf_set_name(buffer, to);
  else {
    api.nvim_buf_call(buffer, () => {
      tryCommand(`silent keepalt file ${vim.fn.fnameescape(bufferName(to))}`);
      if (isFile(to)) allowWriting(buffer);
    });
  }
  // Neovim keeps the old name in a new, unlisted buffer.
  wipe(from);
}
