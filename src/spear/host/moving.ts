// Moves files on the disk, and never replaces one.
import { foldCase } from "../util/cases";
import { fail, isFailure } from "../util/failure";
import type { Journal } from "../util/journal";
import { basename } from "../util/paths";
import { isModified, loadedBuffer } from "./buffers";
import { createFile, entryAt, failureOf, isFile } from "./fs";
import { uv } from "./system";

export interface Move {
  from: string;
  to: string;
}

/** Whether both names refer to the same file, as names that differ only in case do on macOS and Windows. */
function isSameEntry({ from, to }: Move): boolean {
  const ours = entryAt(from);
  const theirs = entryAt(to);
  return ours !== undefined && ours.ino === theirs?.ino && ours.dev === theirs.dev && foldCase(from) === foldCase(to);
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
function moveOnDisk(move: Move): void {
  const { from, to } = move;
  const needsClaim = !isSameEntry(move);
  const claim = needsClaim ? createFile(to, "") : true;
  if (claim === false) fail(`${basename(to)} exists already`);
  if (isFailure(claim)) fail(`${claim.failure} for ${basename(to)}`);
  const [isMoved, error] = uv.fs_rename(from, to);
  if (isMoved === true) return;
  if (needsClaim) uv.fs_unlink(to);
  fail(`${failureOf(error).failure} for ${basename(from)}`);
}

/** Moves a file and its undo file. One that is only in a buffer so far needs no move. */
export function moveFile(move: Move, journal: Journal): void {
  const { from, to } = move;
  const obstacle = obstacleTo(move);
  if (obstacle !== undefined) fail(obstacle);
  if (entryAt(from) === undefined && loadedBuffer(from) !== undefined) return;
  const oldHistory = vim.fn.undofile(from);
  moveOnDisk(move);
  journal(() => moveOnDisk({ from: to, to: from }));

  const newHistory = vim.fn.undofile(to);
  if (!isFile(oldHistory) || newHistory === oldHistory) return;
  const [isMoved, error] = uv.fs_rename(oldHistory, newHistory);
  if (isMoved !== true) fail(`${failureOf(error).failure} for the undo file of ${basename(from)}`);
  journal(() => uv.fs_rename(newHistory, oldHistory));
}
