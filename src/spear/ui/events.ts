import type { Match } from "../config/options";
import { warn } from "../host/messages";
import { has } from "../host/system";
import { causeOf } from "../util/failure";

const CARRIES_DATA = has("nvim-0.8");

/** Fires a `User` event. A listener's error is reported and goes no further. */
export function announce(event: "SpearOpen" | "SpearCreate", data: unknown): void {
  const options = { pattern: event, modeline: false, data: CARRIES_DATA ? data : undefined };
  // Called directly, so that Lua puts no place of ours before the listener's own error.
  const [ok, thrown] = pcall(vim.api.nvim_exec_autocmds, "User", options);
  if (!ok) warn(`a listener of ${event} failed: ${causeOf(thrown)}`);
}

export function announceArrival(match: Match, from: string): void {
  const data = { ...match, from };
  vim.g.other_lastopened = match.filename;
  announce("SpearOpen", data);
  if (!match.exists) announce("SpearCreate", data);
}
