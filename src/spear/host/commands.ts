import { causeOf } from "../base/failure";

/** Runs an Ex command, and gives the cause if it fails. */
export function tryCommand(command: string): string | undefined {
  // Called directly, so that Lua puts no place of ours before Neovim's message.
  const [ok, thrown] = pcall(vim.api.nvim_command, command);
  return ok ? undefined : causeOf(thrown);
}
