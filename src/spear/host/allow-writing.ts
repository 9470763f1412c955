// Neovim refuses `:write` in a renamed buffer whose file exists (E13), until that file has been written or edited. This
// clears that state without reading or writing anything.
import { basename } from "../util/paths";
import { matches } from "../util/text";
import { bufferOption, bufferLocalOption, setBufferOption } from "./buffers";
import { has, tryCommand } from "./system";

const { api, fn } = vim;

/** Whether a plugin does the writing of this file itself, as those for encrypted files do. */
function isWrittenByPlugin(buffer: number, path: string): boolean {
  const names = [path, basename(path), fn.fnamemodify(path, ":.")];
  return api
    .nvim_get_autocmds({ event: "BufWriteCmd" })
    .some(({ pattern }) => pattern === bufferLocalOption(buffer) || fn.match(names, fn.glob2regpat(pattern)) >= 0);
}

/**
 * Runs `:write` with a BufWriteCmd handler that does nothing. If another handler would also run, or ours would not, the
 * file would really be written, so this gives up and the buffer needs `:write!`.
 */
function pretendToWrite(buffer: number, path: string): void {
  const ignored = vim.o.eventignore.toLowerCase();
  if (matches(ignored, "all") || matches(ignored, "bufwritecmd") || isWrittenByPlugin(buffer, path)) return;
  api.nvim_command("autocmd BufWriteCmd <buffer> :");
  const wasReadOnly = bufferOption(buffer, "readonly") as number;
  // Inside an autocommand, other autocommands may not run.
  tryCommand('if expand("<amatch>") == "" | silent! write! | endif');
  setBufferOption(buffer, "readonly", wasReadOnly);
  // In Neovim 0.7, `nvim_del_autocmd` would leave the pattern behind, and that would swallow the next write.
  api.nvim_command("autocmd! BufWriteCmd <buffer>");
}

/** `:split` with the buffer's own name counts as editing it, but not in the oldest versions of Neovim. */
export function allowWriting(buffer: number, path: string): void {
  const window = api.nvim_get_current_win();
  const wasLoaded = api.nvim_buf_is_loaded(buffer);
  const whenHidden = bufferOption(buffer, "bufhidden") as string;
  const wasListed = vim.fn.buflisted(buffer);
  const { shortmess } = vim.o;
  const quietly = (command: string) => tryCommand(`silent noautocmd keepalt keepjumps ${command}`);
  vim.o.shortmess = `${shortmess}A`;
  setBufferOption(buffer, "bufhidden", "hide");
  if (quietly("tab split") === undefined) {
    if (quietly(`buffer! ${buffer}`) === undefined) {
      if (has("nvim-0.10")) quietly("split %");
      else pretendToWrite(buffer, path);
    }
    quietly("tabclose!");
    quietly(`call win_gotoid(${window})`);
  }
  if (!wasLoaded) quietly(`bunload ${buffer}`);
  quietly(`call setbufvar(${buffer}, "&buflisted", ${wasListed})`);
  setBufferOption(buffer, "bufhidden", whenHidden);
  vim.o.shortmess = shortmess;
}
