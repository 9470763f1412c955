import { causeOf, isFailure } from "../util/failure";
import { capture, replace } from "../util/text";
import { has, isNeovimsOwn, shortened } from "./system";

let lastCut: string | undefined;
let isShowingProgress = false;

/** The whole of the latest message that was too long for the command line. */
export function lastLongMessage(): string | undefined {
  return lastCut;
}

let lastTrace: string | undefined;

/** The trace of the latest fault in spear's own code, or in something that it called. */
export function lastFault(): string | undefined {
  return lastTrace;
}

/** Neovim's own `vim.notify` waits for Enter after a second line, where a plugin's shows a window. */
function goesToCommandLine(): boolean {
  return vim.api.nvim_list_uis().length > 0 && isNeovimsOwn(vim.notify);
}

/** The least that is kept of a word that is cut, in screen cells. */
const LEAST_OF_WORD = 20;

/**
 * Cuts a message to one line. First the folders are taken out of its paths, and then the middle out of its long names. If it
 * is still too long, the end of the part that names the cause is cut.
 */
function fitted(message: string, room: number): string {
  const excess = (text: string) => vim.api.nvim_strwidth(text) - room;
  const cuts = [
    (word: string) => replace(word, "^[%w_%.~%-]*/.*/", "…/"),
    (word: string, over: number) => {
      const cells = Math.max(vim.api.nvim_strwidth(word) - over, LEAST_OF_WORD);
      return shortened(word, cells, Math.floor(cells / 3));
    },
  ];
  let text = vim.fn.strtrans(replace(message, "%s*\n%s*", " "));
  for (const cut of cuts) {
    const over = excess(text);
    if (over > 0) text = replace(text, "%S+", (word) => cut(word, over));
  }
  // What follows a semicolon tells what to do, so it stays. A message with several semicolons holds several faults. That
  // one keeps its start, which has the first fault and its advice.
  const advice = vim.api.nvim_strwidth(capture(text, "^[^;]*(;[^;]*)$") ?? "");
  return shortened(text, room, room - 1 - (advice < room - LEAST_OF_WORD ? advice : 0));
}

function say(message: string, level: number, followsJump = false): void {
  isShowingProgress = false;
  let text = `spear: ${message}`;
  if (goesToCommandLine()) {
    const whole = text;
    text = fitted(whole, vim.v.echospace);
    if (text !== whole) lastCut = message;
    // An earlier message would count as a first line. A jump leaves none, unless Neovim names each file that is entered.
    const isAlone = followsJump && vim.o.shortmess.includes("F");
    if (!isAlone && !has("vim_starting")) vim.api.nvim_command("redraw");
  }
  vim.notify(text, level, { title: "spear" });
}

export function inform(message: string): void {
  say(message, vim.log.levels.INFO);
}

/** A message after a jump that has said nothing else. */
export function confirmJump(message: string): void {
  say(message, vim.log.levels.INFO, true);
}

let hasWarned = false;

/** A message of little weight. It is left out if it would push the same command's warning off the screen. */
export function mention(message: string): void {
  if (!hasWarned) inform(message);
}

/** Never at the level of an error, which Neovim would raise, with a stack trace, in a calling script. */
export function warn(message: string): void {
  hasWarned = true;
  say(message, vim.log.levels.WARN);
}

let told = new LuaSet<string>();

/** For a fault that would otherwise be reported at every key press. */
export function warnOnce(message: string): void {
  if (!told.has(message)) warn(message);
  told.add(message);
}

export function forgetWarnings(): void {
  told = new LuaSet();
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
export function guarded<T>(action: () => T): T | undefined {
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

/** Runs a user's function. If it throws, says so and gives `otherwise`. */
export function callUser<T>(what: string, call: () => T, otherwise: T): T {
  const [ok, result] = pcall(call);
  if (ok) return result;
  warn(`${what} failed: ${causeOf(result)}`);
  return otherwise;
}
