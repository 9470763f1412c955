// `:Spear rename`: gives a file and those that carry its name a new one, and mends what refers to them.
import { currentFile, existingBuffer, linesOf } from "../host/buffers";
import { applyEdits, bufferToEdit, withoutRepeats, type Edit } from "../host/edits";
import {
  announceRename,
  inBytes,
  requestRenameEdits,
  whileDetached,
  type Patience,
  type ServerEdits,
} from "../host/lsp-renames";
import { inform } from "../host/messages";
import { moveFile, type Move } from "../host/moving";
import { bringUpToDate, renameBuffer } from "../host/moving-buffers";
import { originOf } from "../lookup/index";
import { planRename, type RenamePlan } from "../lookup/rename/plan";
import type { Reference } from "../lookup/rename/references";
import { noteWritten } from "../project/listing";
import type { Project } from "../project/project";
import { allOrNothing, type Journal } from "../util/journal";
import { filterMap, unique } from "../util/lists";
import { basename } from "../util/paths";
import { counted, trim } from "../util/text";

/** Of more namesakes that stay, the plan gives only the count. */
const MOST_NAMED = 3;

function countLines(references: Pick<Reference, "file" | "line">[]): number {
  return unique(references.map(({ file, line }) => `${file}:${line}`)).length;
}

function isConfirmed({ moves, references, staying }: RenamePlan, project: Project): boolean {
  const mended = countLines(references.filter(({ mend }) => mend !== undefined));
  const listed = countLines(references.filter(({ mend }) => mend === undefined));
  const question = [`Rename ${counted(moves.length, "file")}?`];
  for (const { from, to } of moves) question.push(`  ${project.relative(from)} -> ${basename(to)}`);
  if (mended > 0) question.push(`It mends ${counted(mended, "line")}.`);
  if (listed > 0) question.push(`It lists ${counted(listed, "line")} in quickfix, for you to mend.`);
  if (staying.length > 0) {
    const more = staying.length > MOST_NAMED ? ` and ${staying.length - MOST_NAMED} more` : "";
    question.push(`Not renamed: ${staying.slice(0, MOST_NAMED).join(", ")}${more}`);
  }
  return vim.fn.confirm(question.map((line) => vim.fn.strtrans(line)).join("\n"), "&Yes\n&No", 1) === 1;
}

const askWhetherToWait: Patience = (server) => {
  const choice = vim.fn.confirm(`${server} has not answered yet.`, "&Wait\n&Go on without it\n&Cancel", 1);
  return (["wait", "go on"] as const)[choice - 1] ?? "cancel";
};

function moveWithBuffers(moves: Move[], journal: Journal): void {
  // A buffer that was opened through a link is found by its file, so it has to be looked up before that moves.
  const open = filterMap(moves, (move) => {
    const buffer = existingBuffer(move.from);
    return buffer === undefined ? undefined : { ...move, buffer };
  });
  for (const { buffer } of open) bringUpToDate(buffer);
  // A buffer can take its old name again only once its file is back, so this is the last thing to be undone.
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

/** The edit for a reference, unless its line has changed since the plan was made. */
function editFor({ line, mend }: Reference, texts: string[]): Edit | undefined {
  if (mend === undefined) return undefined;
  const end = mend.column + mend.old.length;
  if (texts[line - 1]?.slice(mend.column, end) !== mend.old) return undefined;
  return { start: { line: line - 1, column: mend.column }, end: { line: line - 1, column: end }, text: mend.fresh };
}

interface Outcome {
  /** These lines count from 0. */
  mended: { file: string; line: number }[];
  left: QuickfixItem[];
}

/** A server knows more than spear does, so its edit of a piece of text comes first. */
function mendReferences({ moves, references }: RenamePlan, ofServers: ServerEdits[], journal: Journal): Outcome {
  const outcome: Outcome = { mended: [], left: [] };
  for (const oldName of unique([...references, ...ofServers].map(({ file }) => file))) {
    const file = moves.find(({ from }) => from === oldName)?.to ?? oldName;
    const ours = references.filter((each) => each.file === oldName);
    const theirs = ofServers.filter((each) => each.file === oldName);
    let left = ours;
    if (theirs.length > 0 || ours.some(({ mend }) => mend !== undefined)) {
      const buffer = bufferToEdit(file, journal);
      const texts = linesOf(buffer);
      const served = theirs.map((each) => inBytes(each, buffer));
      const edits = withoutRepeats([...served, ...ours.map((each) => filterMap([each], (one) => editFor(one, texts)))]);
      applyEdits(buffer, edits, journal);
      for (const { start } of edits) outcome.mended.push({ file, line: start.line });
      const isServed = (line: number) =>
        served.flat().some(({ start, end }) => start.line < line && line <= end.line + 1);
      left = ours.filter((each) => editFor(each, texts) === undefined && !isServed(each.line));
    }
    for (const lnum of unique(left.map(({ line }) => line))) {
      outcome.left.push({ filename: file, lnum, text: trim(left.find(({ line }) => line === lnum)?.text ?? "") });
    }
  }
  return outcome;
}

function summaryOf(moves: Move[], { mended, left }: Outcome): string {
  const parts = [`renamed ${counted(moves.length, "file")}`];
  if (mended.length > 0) parts.push(`:wall saves ${counted(countLines(mended), "line")}`);
  if (left.length > 0) parts.push(`${left.length} to mend in :copen`);
  return parts.join("; ");
}

export function rename(name: string, isForced: boolean): void {
  const origin = originOf(currentFile());
  const plan = planRename(origin, name);
  const { moves } = plan;
  if (!isForced && !isConfirmed(plan, origin.project)) return;

  const ofServers = requestRenameEdits(moves, isForced ? () => "cancel" : askWhetherToWait);
  const outcome = allOrNothing("nothing renamed", (journal) => {
    moveWithBuffers(moves, journal);
    return mendReferences(plan, ofServers, journal);
  });
  for (const { to } of moves) noteWritten(to);
  announceRename(moves, outcome.mended);
  if (outcome.left.length > 0) vim.fn.setqflist([], " ", { title: `Left to mend for ${name}`, items: outcome.left });
  inform(summaryOf(moves, outcome));
}
