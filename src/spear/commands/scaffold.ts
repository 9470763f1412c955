// `:Spear scaffold`: lists or writes the files that a project lacks.
import { currentConfig } from "../config/current";
import { makeFoldersFor } from "../create/new-folders";
import { templatesFor } from "../create/templates";
import { existsOrIsUnsaved } from "../finders/remembered";
import { absolute, createFile, isFolder } from "../host/fs";
import { withErrorMessage, inform, warn } from "../host/messages";
import { Task } from "../host/task";
import { currentOrigin } from "../lookup/index";
import { findMissingFiles, type MissingFile } from "../lookup/missing-files";
import type { FilledTemplate } from "../parsers/template";
import { noteWritten } from "../project/listing";
import { Project } from "../project/project";
import { announce } from "../ui/events";
import { showQuickfix } from "../ui/lists";
import { fillIfEmpty, prepareToWrite } from "../ui/new-file";
import { isFailure } from "../util/failure";
import { countOf, matches, replace } from "../util/text";

const { api } = vim;

/** The first word is a context, unless it reads as a glob or names a folder. */
export function missingFilesIn(folder: string, words: string[], context?: string): MissingFile[] {
  const project = new Project(folder, currentConfig());
  const [first = "*", ...rest] = words;
  const isContext =
    context === undefined && matches(first, "^[%w_%-]+$") && (first === "test" || !isFolder(project.absolute(first)));
  return isContext ? findMissingFiles(project, first, rest) : findMissingFiles(project, context, words);
}

function textOf({ missing, origin }: MissingFile): FilledTemplate {
  return templatesFor(missing, origin)[0]?.render() ?? { lines: [] };
}

export interface Written {
  made: MissingFile[];
  /** What went wrong with the first file that could not be made. */
  problem?: string;
}

export function writeMissingFiles(missingFiles: MissingFile[]): Written {
  const task = new Task("writing missing files");
  const written: Written = { made: [] };
  for (const missingFile of missingFiles) {
    task.checkpoint(`${written.made.length} of ${missingFiles.length}`);
    const { filename, context } = missingFile.missing;
    // A file that is open in an unsaved buffer is left for the user to write.
    if (existsOrIsUnsaved(filename)) continue;
    const text = textOf(missingFile)
      .lines.map((line) => `${replace(line, "^[ \t]+$", "")}\n`)
      .join("");
    const outcome = makeFoldersFor(filename, text) ?? createFile(filename, text === "\n" ? "" : text);
    if (isFailure(outcome)) written.problem ??= `cannot write ${filename}: ${outcome.failure}`;
    if (outcome !== true) continue;
    written.made.push(missingFile);
    noteWritten(filename);
    announce("SpearCreate", { filename, context, exists: true, from: missingFile.origin.file });
  }
  return written;
}

/** A missing file that is opened from the quickfix list gets its template, as it would from `:Other`. */
function fillWhenOpened(missingFiles: MissingFile[]): void {
  api.nvim_create_autocmd("BufNewFile", {
    group: api.nvim_create_augroup("spear_scaffold", { clear: true }),
    desc: "spear: start a missing file from its template",
    callback: ({ buf, match }) => {
      const missingFile = missingFiles.find(({ missing }) => missing.filename === absolute(match));
      if (missingFile === undefined) return;
      prepareToWrite(buf);
      withErrorMessage(() => fillIfEmpty(textOf(missingFile)));
    },
  });
}

function toQuickfix(title: string, missingFiles: MissingFile[]): void {
  const items = missingFiles.map(({ missing, origin }) => ({
    filename: missing.filename,
    lnum: 1,
    text: `${missing.context ?? "related file"} for ${origin.project.relative(origin.file)}`,
  }));
  showQuickfix(title, items);
}

export function scaffold(words: string[], writes: boolean): void {
  const missingFiles = missingFilesIn(currentOrigin().project.folder, words);
  if (missingFiles.length === 0) inform("no file is missing");
  else if (!writes) {
    fillWhenOpened(missingFiles);
    toQuickfix("Missing files", missingFiles);
    inform(`${countOf(missingFiles.length, "file")} missing; :Spear! scaffold writes them`);
  } else {
    const { made, problem } = writeMissingFiles(missingFiles);
    if (problem === undefined) inform(`wrote ${countOf(made.length, "file")}`);
    else warn(`wrote ${made.length} of ${countOf(missingFiles.length, "file")}; ${problem}`);
  }
}
