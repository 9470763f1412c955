import { causeOf } from "../util/failure";
import { characters, matches } from "../util/text";

export const uv = vim.uv ?? vim.loop;

export const IS_WINDOWS = _G.package.config.startsWith("\\");

export function has(feature: string): boolean {
  return vim.fn.has(feature) === 1;
}

/** Milliseconds on a clock that never goes back. */
export function now(): number {
  return uv.hrtime() / 1e6;
}

/** Whether a function such as `vim.notify` is Neovim's own, and has not been replaced by a plugin. */
export function isBuiltInFunction(callable: unknown): boolean {
  // Some builds strip the names from Neovim's own Lua. A plugin may also put a callable table there.
  const source = typeof callable === "function" ? (debug.getinfo(callable, "S").source ?? "?") : "";
  return (
    matches(source, "^@?vim/") || matches(source, "^=?%?$") || matches(source, "[/\\]runtime[/\\]lua[/\\]vim[/\\]")
  );
}

const ELLIPSIS = "…";

/** Cuts a text to a number of screen cells. It keeps its end, and that many cells of its start. */
export function shortened(text: string, cells: number, start = 0): string {
  const width = vim.api.nvim_strwidth;
  if (width(text) <= cells) return text;
  const all = characters(text);
  let head = "";
  let tail = "";
  for (const character of all) {
    if (width(head + character) > start) break;
    head += character;
  }
  for (const character of all.reverse()) {
    if (width(head + ELLIPSIS + character + tail) > cells) break;
    tail = character + tail;
  }
  return head + ELLIPSIS + tail;
}

/** Runs an Ex command, and returns the cause if it fails. */
export function tryCommand(command: string): string | undefined {
  // Called directly by `pcall`, so that Lua does not prefix Neovim's message with our file and line.
  const [ok, thrown] = pcall(vim.api.nvim_command, command);
  return ok ? undefined : causeOf(thrown);
}

/** Loading `vim.lsp` takes milliseconds, and until something has loaded it, no language server runs. */
export function mayRunServers(): boolean {
  return _G.package.loaded["vim.lsp"] !== undefined;
}
