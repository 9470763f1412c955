// `:Spear rename`: renames a file and those that carry its name, and updates what refers to them.
import { currentFile } from "../host/buffers";
import { announceRename, type TimeoutHandler } from "../host/lsp-renames";
import { inform } from "../host/messages";
import type { Move } from "../host/moving";
import { mayRunServers } from "../host/system";
import { Task } from "../host/task";
import { originOf } from "../lookup/index";
import { runGit } from "../project/git";
import { noteWritten } from "../project/listing";
import type { Project } from "../project/project";
import { applyRename } from "../rename/apply";
import type { FileEdit } from "../rename/file-edits";
import { planRename, type RenamePlan } from "../rename/plan";
import { foldCase } from "../util/cases";
import { setOf } from "../util/lists";
import { basename, resolve } from "../util/paths";
import { countOf, lines } from "../util/text";

/** Above these counts, the plan and the message show a number instead of the file names. */
const MAX_FILES_NAMED = { edited: 12, others: 3 };

function summarizeFiles(names: string[], most: number): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

function isConfirmed({ moves, edits, leftovers, staying }: RenamePlan, project: Project): boolean {
  const question = [`Rename ${countOf(moves.length, "file")}?`];
  for (const { from, to } of moves) question.push(`  ${project.relative(from)} -> ${basename(to)}`);
  const edited = edits.map(({ file }) => project.relative(file));
  if (edited.length > 0) {
    question.push(`Edits ${countOf(edited.length, "file")}: ${summarizeFiles(edited, MAX_FILES_NAMED.edited)}`);
  }
  if (leftovers.length > 0) question.push(`Lists ${countOf(leftovers.length, "place")} in quickfix, for you to check.`);
  if (staying.length > 0) question.push(`Not renamed: ${summarizeFiles(staying, MAX_FILES_NAMED.others)}`);
  return vim.fn.confirm(question.map((line) => vim.fn.strtrans(line)).join("\n"), "&Yes\n&No", 1) === 1;
}

const askWhetherToWait: TimeoutHandler = (server) => {
  const choice = vim.fn.confirm(`${server} has not answered yet.`, "&Wait\n&Go on without it\n&Cancel", 1);
  return (["wait", "go on"] as const)[choice - 1] ?? "cancel";
};

/** With `core.ignorecase`, git keeps the old spelling of a file whose name changes only in case. */
function isMissedByGit(moves: Move[], { root }: Project): boolean {
  if (!moves.some(({ from, to }) => foldCase(from) === foldCase(to))) return false;
  const [setting = ""] = runGit(["config", "--bool", "core.ignorecase"], root, new Task("asking git")).records;
  return setting.startsWith("true");
}

function editedLines({ before, text }: FileEdit): string[] {
  const old = setOf(lines(before.text));
  return lines(text).filter((line) => !old.has(line));
}

export function rename(name: string, isForced: boolean): void {
  const origin = originOf(currentFile());
  const { project } = origin;
  const plan = planRename(origin, name, isForced ? () => "cancel" : askWhetherToWait);
  const { moves, edits, leftovers, command } = plan;
  if (!isForced && !isConfirmed(plan, project)) return;
  const warnsOfCase = isMissedByGit(moves, project);
  applyRename(plan);

  const newName = (file: string) => moves.find(({ from }) => from === file)?.to ?? file;
  for (const { to } of moves) noteWritten(to);
  const items = leftovers.map(({ path, line, text, use }) => {
    return { filename: newName(resolve(project.root, path)), lnum: line, col: use && use.column + 1, text };
  });
  if (items.length > 0) {
    vim.fn.setqflist([], " ", { title: command ?? `Left to check after renaming to ${name}`, items });
  }
  if (mayRunServers()) {
    announceRename(
      moves,
      edits.flatMap((edit) => editedLines(edit).map((text) => ({ file: newName(edit.file), text }))),
    );
  }
  const unsaved = edits.filter(({ before }) => before.bytes === undefined).map(({ file }) => basename(newName(file)));
  const parts = [`renamed ${countOf(moves.length, "file")}`];
  if (edits.length > 0) parts.push(`edited ${edits.length}`);
  if (unsaved.length > 0) parts.push(`save ${summarizeFiles(unsaved, MAX_FILES_NAMED.others)}`);
  if (warnsOfCase) parts.push("git ignores case here and needs `git mv`");
  if (items.length > 0) parts.push(`${items.length} to check in :copen`);
  inform(parts.join(", ") + (command === undefined ? "" : `; ${command}`));
}
