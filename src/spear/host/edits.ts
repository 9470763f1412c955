// Changes text in buffers, unsaved and undoable. Each piece of text is changed once, whoever offers an edit for it.
import { fail } from "../util/failure";
import type { Journal } from "../util/journal";
import { basename } from "../util/paths";
import { lines } from "../util/text";
import { bufferFor, bufferOption, existingBuffer, setBufferOption } from "./buffers";
import { bringUpToDate } from "./moving-buffers";
import { tryCommand } from "./system";

const { api } = vim;

/** Lines and bytes count from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface Edit {
  start: Position;
  end: Position;
  text: string;
}

/** Loads a file so that it can be edited, and lists its buffer so that the user sees that it is unsaved. */
export function bufferToEdit(file: string, journal: Journal): number {
  const isNew = existingBuffer(file) === undefined;
  const buffer = bufferFor(file);
  const wasListed = vim.fn.buflisted(buffer);
  journal(() =>
    isNew ? api.nvim_buf_delete(buffer, { force: true }) : setBufferOption(buffer, "buflisted", wasListed),
  );
  bringUpToDate(buffer);
  // Another plugin's autocommand may fail although the file has been read.
  tryCommand(`silent call bufload(${buffer})`);
  if (bufferOption(buffer, "modifiable") !== 1) fail(`${basename(file)} is not modifiable`);
  setBufferOption(buffer, "buflisted", 1);
  return buffer;
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}

function touch(a: Edit, b: Edit): boolean {
  return !isBefore(a.end, b.start) && !isBefore(b.end, a.start);
}

/** Each offer holds the edits of one author. An edit that touches one of an earlier offer is left out. */
export function withoutRepeats(offers: Edit[][]): Edit[] {
  let kept: Edit[] = [];
  for (const offer of offers) {
    const earlier = kept;
    kept = earlier.concat(offer.filter((edit) => !earlier.some((other) => touch(edit, other))));
  }
  return kept;
}

/** Makes the edits as one change of their own, which one `u` undoes. */
export function applyEdits(buffer: number, edits: Edit[], journal: Journal): void {
  const inBuffer = (command: string) => api.nvim_buf_call(buffer, () => api.nvim_command(command));
  const endChange = () => inBuffer("let &l:undolevels = &l:undolevels");
  // From the end backward, so that no edit moves the place of another.
  const ordered = edits.map((edit, index) => ({ ...edit, index }));
  table.sort(ordered, (a, b) => isBefore(b.start, a.start) || (!isBefore(a.start, b.start) && a.index > b.index));
  endChange();
  const tick = vim.b.get(buffer).changedtick;
  journal(() => {
    if (vim.b.get(buffer).changedtick !== tick) inBuffer("silent undo");
  });
  for (const { start, end, text } of ordered) {
    api.nvim_buf_set_text(buffer, start.line, start.column, end.line, end.column, lines(text));
  }
  endChange();
}
