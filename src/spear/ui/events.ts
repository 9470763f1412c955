import type { Match } from "../config/options";
import { has } from "../host/system";

const HAS_AUTOCMD_DATA = has("nvim-0.8");

/** Fires a `User` event. Neovim itself reports a listener's error, and goes on. */
export function announce(event: "SpearOpen" | "SpearCreate", data: unknown): void {
  vim.api.nvim_exec_autocmds("User", { pattern: event, modeline: false, data: HAS_AUTOCMD_DATA ? data : undefined });
}

export function announceArrival(match: Match, from: string): void {
  const data = { ...match, from };
  vim.g.other_lastopened = match.filename;
  announce("SpearOpen", data);
  if (!match.exists) announce("SpearCreate", data);
}
