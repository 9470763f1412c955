// The buffer of a file that does not exist yet.
import { bufferOption, fileOf, isModified, linesOf, bufferLocalOption, setBufferOption } from "../host/buffers";
import { absolute, isFolder } from "../host/fs";
import { warn } from "../host/messages";
import type { FilledTemplate } from "../parsers/template";
import { dirname } from "../util/paths";
import { replace } from "../util/text";

const { api } = vim;

const newFolders = () => require("../create/new-folders") as typeof import("../create/new-folders");

const group = api.nvim_create_augroup("spear_new_file", { clear: true });

/** Makes `:write` create the file's folders. */
export function prepareToWrite(buffer: number): void {
  vim.b.get(buffer).spear_unwritten = true;
  api.nvim_clear_autocmds({ group, pattern: bufferLocalOption(buffer) });
  api.nvim_create_autocmd("BufWritePre", {
    group,
    pattern: bufferLocalOption(buffer),
    desc: "spear: make the new file's folders",
    callback: ({ match }) => {
      // Ignore `:write` to another path.
      if (absolute(match) !== fileOf(buffer)) return;
      const problem = newFolders().makeFoldersFor(absolute(match), linesOf(buffer).join("\n"));
      if (problem === undefined) vim.b.get(buffer).spear_unwritten = undefined;
      else warn(problem.failure);
    },
  });
}

/** Fills the current buffer if it is empty. The buffer stays unmodified, and `u` does not remove the text. */
export function fillIfEmpty({ lines, cursor }: FilledTemplate): void {
  const buffer = api.nvim_get_current_buf();
  if (isModified(buffer) || linesOf(buffer).join("\n") !== "" || lines.join("\n") === "") return;
  const tab = bufferOption(buffer, "expandtab") === 1 ? " ".repeat(vim.fn.shiftwidth()) : "\t";
  const indented = (text: string) => replace(text, "\t", tab);
  const undoLevels = api.nvim_eval("&l:undolevels") as number;
  setBufferOption(buffer, "undolevels", -1);
  api.nvim_buf_set_lines(
    buffer,
    0,
    -1,
    false,
    lines.map((line) => indented(line)),
  );
  setBufferOption(buffer, "undolevels", undoLevels);
  setBufferOption(buffer, "modified", 0);
  if (cursor === undefined) return;
  const [line, column] = cursor;
  api.nvim_win_set_cursor(0, [line, indented(string.sub(lines[line - 1] ?? "", 1, column)).length]);
}

/** A session keeps the name of a new file, but not the autocommand that makes its folders. */
export function prepareRestored(): void {
  for (const buffer of api.nvim_list_bufs()) {
    const file = vim.fn.buflisted(buffer) === 1 ? fileOf(buffer) : undefined;
    if (file !== undefined && !isFolder(dirname(file))) prepareToWrite(buffer);
  }
}
