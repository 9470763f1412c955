import { causeOf, isFailure } from "../base/failure";

function say(message: string, level: number): void {
  vim.notify(`spear: ${message}`, level, { title: "spear" });
}

export function inform(message: string): void {
  say(message, vim.log.levels.INFO);
}

/** Never at the level of an error, which Neovim would raise, with a stack trace, in a calling script. */
export function warn(message: string): void {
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

/** Shows a message while Neovim is still busy. */
export function showProgress(message: string): void {
  inform(message);
  vim.api.nvim_command("redraw");
}

/** Runs what a user asked for. Whatever is thrown becomes one message. */
export function guarded<T>(action: () => T): T | undefined {
  const [ok, result] = pcall(action);
  if (ok) return result;
  warn(isFailure(result) ? causeOf(result) : `failed: ${causeOf(result)}`);
  return undefined;
}

/** Runs a user's function. If it throws, says so and gives `otherwise`. */
export function callUser<T>(what: string, call: () => T, otherwise: T): T {
  const [ok, result] = pcall(call);
  if (ok) return result;
  warn(`${what} failed: ${causeOf(result)}`);
  return otherwise;
}
