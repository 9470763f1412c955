import { guarded } from "./messages";
import { has } from "./system";

const CARRIES_DATA = has("nvim-0.8");

/** Fires a `User` event. A listener's error is reported and goes no further. */
export function announce(event: "SpearOpen" | "SpearCreate", data: unknown): void {
  guarded(() =>
    vim.api.nvim_exec_autocmds("User", { pattern: event, modeline: false, data: CARRIES_DATA ? data : undefined }),
  );
}
