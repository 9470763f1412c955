import { causeOf } from "../base/failure";
import { warn } from "./messages";
import { has } from "./system";

const CARRIES_DATA = has("nvim-0.8");

/** Fires a `User` event. A listener's error is reported and goes no further. */
export function announce(event: "SpearOpen" | "SpearCreate", data: unknown): void {
  const options = { pattern: event, modeline: false, data: CARRIES_DATA ? data : undefined };
  // Called directly, so that Lua puts no place of ours before the listener's own error.
  const [ok, thrown] = pcall(vim.api.nvim_exec_autocmds, "User", options);
  if (!ok) warn(`a listener of ${event} failed: ${causeOf(thrown)}`);
}
