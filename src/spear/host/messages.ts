import { causeOf, isFailure } from "../util/failure";
import { capture, replace } from "../util/text";
import { has, isBuiltInFunction, shortened } from "./system";

let lastShortened: string | undefined;
let isShowingProgress = false;

/** The whole of the latest message that was too long for the command line. */
export function lastLongMessage(): string | undefined {
  return lastShortened;
}

let lastTrace: string | undefined;

/** The stack trace of the latest internal error, for `:checkhealth`. */
export function lastErrorTrace(): string | undefined {
  return lastTrace;
}

/** Neovim's own `vim.notify` waits for Enter after a second line, where a plugin's shows a window. */
function goesToCommandLine(): boolean {
  return vim.api.nvim_list_uis().length > 0 && isBuiltInFunction(vim.notify);
}

/** The least that is kept of a word that is cut, in screen cells. */
const MIN_WORD_CELLS = 20;

/**
 * Shortens a message to one line. It first drops the folders of paths, then the middle of long names, and last the end
 * of the cause.
 */
function fitToOneLine(message: string, room: number): string {
  const excess = (text: string) => vim.api.nvim_strwidth(text) - room;
  const cuts = [
    (word: string) => replace(word, "^[%w_%.~%-]*/.*/", "…/"),
    (word: string, over: number) => {
      const cells = Math.max(vim.api.nvim_strwidth(word) - over, MIN_WORD_CELLS);
      return shortened(word, cells, Math.floor(cells / 3));
    },
  ];
  let text = vim.fn.strtrans(replace(message, "%s*\n%s*", " "));
  for (const cut of cuts) {
    const over = excess(text);
    if (over > 0) text = replace(text, "%S+", (word) => cut(word, over));
  }
  // The text after a semicolon is advice, so keep it. Several semicolons mean several errors, and then only the first
  // and its advice are kept.
  const advice = vim.api.nvim_strwidth(capture(text, "^[^;]*(;[^;]*)$") ?? "");
  return shortened(text, room, room - 1 - (advice < room - MIN_WORD_CELLS ? advice : 0));
}

function notifyUser(message: string, level: number, followsJump = false): void {
  isShowingProgress = false;
  let text = `spear: ${message}`;
  if (goesToCommandLine()) {
    const whole = text;
    text = fitToOneLine(whole, vim.v.echospace);
    if (text !== whole) lastShortened = message;
    // An earlier message would count as a first line. A jump leaves none, unless Neovim names each file that is entered.
    const isAlone = followsJump && vim.o.shortmess.includes("F");
    if (!isAlone && !has("vim_starting")) vim.api.nvim_command("redraw");
  }
  vim.notify(text, level, { title: "spear" });
}

export function inform(message: string): void {
  notifyUser(message, vim.log.levels.INFO);
}

/** Shows a message after a jump that has shown no other. */
export function confirmJump(message: string): void {
  notifyUser(message, vim.log.levels.INFO, true);
}

let hasWarned = false;

/** Shows a minor message, unless it would push a warning from the same command off the screen. */
export function informUnlessWarned(message: string): void {
  if (!hasWarned) inform(message);
}

/**
 * Shows a warning. The error level is never used, since Neovim would raise it with a stack trace in a calling script.
 */
export function warn(message: string): void {
  hasWarned = true;
  notifyUser(message, vim.log.levels.WARN);
}

let shownWarnings = new LuaSet<string>();

/** For an error that would otherwise be reported at every key press. */
export function warnOnce(message: string): void {
  if (!shownWarnings.has(message)) warn(message);
  shownWarnings.add(message);
}

export function forgetWarnings(): void {
  shownWarnings = new LuaSet();
}

let isProgressHidden = false;

export function hideProgress(): void {
  isProgressHidden = true;
}

/** Shows a message while Neovim is still busy. The end of the command clears it. */
export function showProgress(message: string): void {
  if (isProgressHidden) return;
  inform(message);
  isShowingProgress = true;
  vim.api.nvim_command("redraw");
}

/** Runs what a user asked for. Whatever is thrown becomes one message. */
export function withErrorMessage<T>(action: () => T): T | undefined {
  hasWarned = false;
  const [ok, result] = xpcall(action, (thrown: unknown) => {
    if (!isFailure(thrown)) lastTrace = debug.traceback(tostring(thrown), 2);
    return thrown;
  });
  if (!ok) {
    warn(
      isFailure(result)
        ? causeOf(result)
        : `failed: ${replace(causeOf(result), "^.-%.lua:%d+: ", "")}; :checkhealth spear has the trace`,
    );
  }
  if (isShowingProgress && goesToCommandLine()) vim.api.nvim_command("echo ''");
  isShowingProgress = false;
  return ok ? result : undefined;
}

/** Runs a user's function. If it throws, says so and returns `otherwise`. */
export function callUser<T>(what: string, call: () => T, otherwise: T): T {
  const [ok, result] = pcall(call);
  if (ok) return result;
  warn(`${what} failed: ${causeOf(result)}`);
  return otherwise;
}
