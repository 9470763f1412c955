// Changes the text of buffers, as one undoable step. CTRL-C can stop Neovim halfway through reading a file, which leaves
// the buffer cut short, so nothing here returns or throws before the buffer is whole.
import { causeOf, fail, interrupt } from "../util/failure";
import type { Journal } from "../util/journal";
import { commonPrefixLength, commonSuffixLength } from "../util/lists";
import { basename } from "../util/paths";
import { matches, replace } from "../util/text";
import { bufferOption, linesOf, setBufferOption } from "./buffers";
import { tryCommand } from "./system";

const { api } = vim;

/** Runs a command in a buffer to its end, again if CTRL-C stops it. Returns whether CTRL-C was pressed. */
function runDespiteInterrupts(buffer: number, command: string, attemptsLeft = 100): boolean {
  let problem: string | undefined;
  const [ok, thrown] = pcall(api.nvim_buf_call, buffer, () => {
    problem = tryCommand(command);
  });
  const wasInterrupted = matches(ok ? (problem ?? "") : causeOf(thrown), "[Ii]nterrupt");
  if (wasInterrupted && attemptsLeft > 0) runDespiteInterrupts(buffer, command, attemptsLeft - 1);
  return wasInterrupted;
}

/** Reloads a buffer from its file. `u` undoes this, however long the file is. */
export function reload(buffer: number): void {
  const { undoreload } = vim.o;
  const wasListed = vim.fn.buflisted(buffer);
  vim.o.undoreload = -1;
  const wasInterrupted = runDespiteInterrupts(buffer, "silent keepjumps keepalt edit!");
  vim.o.undoreload = undoreload;
  setBufferOption(buffer, "buflisted", wasListed);
  if (wasInterrupted) interrupt("interrupted");
}

/** Ends the buffer's current undo step, and returns the command that goes back to it. */
function undoCommand(buffer: number): string {
  let state = 0;
  api.nvim_buf_call(buffer, () => {
    api.nvim_command("let &l:undolevels = &l:undolevels");
    state = vim.fn.changenr();
  });
  return `silent undo ${state}`;
}

/** Call this before an unmodified buffer's file is written, and the returned function afterwards. */
export function prepareReload(buffer: number, journal: Journal): () => void {
  const undo = undoCommand(buffer);
  journal(() => {
    runDespiteInterrupts(buffer, undo);
    reload(buffer);
  });
  return () => reload(buffer);
}

/** Replaces a buffer's text. Unchanged lines are not touched, so their marks stay. */
export function changeText(buffer: number, text: string, journal: Journal): void {
  if (bufferOption(buffer, "modifiable") !== 1) fail(`${basename(api.nvim_buf_get_name(buffer))} is not modifiable`);
  const old = linesOf(buffer);
  const fresh = replace(text, "\n$", "").split("\n");
  const undo = undoCommand(buffer);
  journal(() => runDespiteInterrupts(buffer, undo));
  const start = commonPrefixLength(old, fresh);
  if (old.length === fresh.length) {
    fresh.forEach((line, index) => {
      if (line !== old[index]) api.nvim_buf_set_lines(buffer, index, index + 1, true, [line]);
    });
  } else {
    const end = commonSuffixLength(old.slice(start), fresh.slice(start));
    api.nvim_buf_set_lines(buffer, start, old.length - end, true, fresh.slice(start, fresh.length - end));
  }
  undoCommand(buffer);
}
