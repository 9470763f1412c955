// The buffer of a file that does not exist yet.
import { fileOf, isModified, linesOf, onlyIn } from "../host/buffers";
import { absolute, makeFolder } from "../host/fs";
import { warn } from "../host/messages";
import { dirname } from "../naming/paths";
import type { Filled } from "../syntax/template";

const { api } = vim;

const group = api.nvim_create_augroup("spear_new_file", { clear: true });

/** Has `:write` make the file's folders. */
export function prepareToWrite(buffer: number): void {
  vim.b.get(buffer).spear_unwritten = true;
  api.nvim_clear_autocmds({ group, pattern: onlyIn(buffer) });
  api.nvim_create_autocmd("BufWritePre", {
    group,
    pattern: onlyIn(buffer),
    desc: "spear: make the new file's folders",
    callback: ({ match }) => {
      // `:write elsewhere` is not the file's own writing.
      if (absolute(match) !== fileOf(buffer)) return;
      const problem = makeFolder(dirname(absolute(match)));
      if (problem === undefined) vim.b.get(buffer).spear_unwritten = undefined;
      else warn(problem.failure);
    },
  });
}

/** Fills the current buffer, unless something has put text there. */
export function fillIfEmpty({ lines, cursor }: Filled): void {
  const buffer = api.nvim_get_current_buf();
  if (isModified(buffer) || linesOf(buffer).join("\n") !== "" || lines.join("\n") === "") return;
  api.nvim_buf_set_lines(buffer, 0, -1, false, lines);
  if (cursor !== undefined) api.nvim_win_set_cursor(0, cursor);
}
