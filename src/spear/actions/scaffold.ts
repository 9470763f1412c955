// `:Spear scaffold`: lists or writes the files that a project lacks.
import { isFailure } from "../base/failure";
import { counted, matches, replace } from "../base/text";
import { currentConfig } from "../config/current";
import { isAlive } from "../finders/remembered";
import { announce } from "../host/events";
import { absolute, createFile, isFolder } from "../host/fs";
import { guarded, inform, warn } from "../host/messages";
import { Task } from "../host/task";
import { whereabouts } from "../lookup/index";
import { findLacking, type Lack } from "../lookup/lacking";
import { noteWritten } from "../project/listing";
import { makeFoldersFor } from "../project/new-folders";
import { Project } from "../project/project";
import type { Filled } from "../syntax/template";
import { startersFor } from "../templates/index";
import { showQuickfix } from "../ui/lists";
import { fillIfEmpty, prepareToWrite } from "../ui/new-file";

const { api } = vim;

/** The first word is a context, unless it reads as a glob or names a folder. */
export function lackingIn(folder: string, words: string[], context?: string): Lack[] {
  const project = new Project(folder, currentConfig());
  const [first = "*", ...rest] = words;
  const isContext =
    context === undefined && matches(first, "^[%w_%-]+$") && (first === "test" || !isFolder(project.absolute(first)));
  return isContext ? findLacking(project, first, rest) : findLacking(project, context, words);
}

function textOf({ missing, origin }: Lack): Filled {
  return startersFor(missing, origin)[0]?.render() ?? { lines: [] };
}

export interface Written {
  made: Lack[];
  /** What went wrong with the first file that could not be made. */
  problem?: string;
}

export function writeLacking(lacks: Lack[]): Written {
  const task = new Task("writing missing files");
  const written: Written = { made: [] };
  for (const lack of lacks) {
    task.breathe(`${written.made.length} of ${lacks.length}`);
    const { filename, context } = lack.missing;
    // A buffer that is yet to be written has the first claim on its name.
    if (isAlive(filename)) continue;
    const text = textOf(lack)
      .lines.map((line) => `${replace(line, "^[ \t]+$", "")}\n`)
      .join("");
    const outcome = makeFoldersFor(filename, text) ?? createFile(filename, text === "\n" ? "" : text);
    if (isFailure(outcome)) written.problem ??= `cannot write ${filename}: ${outcome.failure}`;
    if (outcome !== true) continue;
    written.made.push(lack);
    noteWritten(filename);
    announce("SpearCreate", { filename, context, exists: true, from: lack.origin.file });
  }
  return written;
}

/** A missing file opened from the quickfix list starts as it would from `:Other`. */
function fillWhenOpened(lacks: Lack[]): void {
  api.nvim_create_autocmd("BufNewFile", {
    group: api.nvim_create_augroup("spear_scaffold", { clear: true }),
    desc: "spear: start a missing file from its template",
    callback: ({ buf, match }) => {
      const lack = lacks.find(({ missing }) => missing.filename === absolute(match));
      if (lack === undefined) return;
      prepareToWrite(buf);
      guarded(() => fillIfEmpty(textOf(lack)));
    },
  });
}

function toQuickfix(title: string, lacks: Lack[]): void {
  const items = lacks.map(({ missing, origin }) => ({
    filename: missing.filename,
    lnum: 1,
    text: `${missing.context ?? "related file"} for ${origin.project.relative(origin.file)}`,
  }));
  showQuickfix(title, items);
}

export function scaffold(words: string[], writes: boolean): void {
  const lacks = lackingIn(whereabouts().project.folder, words);
  if (lacks.length === 0) inform("no file is missing");
  else if (!writes) {
    fillWhenOpened(lacks);
    toQuickfix("Missing files", lacks);
    inform(`${counted(lacks.length, "file")} missing; :Spear! scaffold writes them`);
  } else {
    const { made, problem } = writeLacking(lacks);
    if (problem === undefined) inform(`wrote ${counted(made.length, "file")}`);
    else warn(`wrote ${made.length} of ${counted(lacks.length, "file")}; ${problem}`);
  }
}
