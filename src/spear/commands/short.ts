// `short_commands`: vim-projectionist's and vim-rails' names for the commands.
import { currentConfig } from "../config/current";
import { fileShownIn } from "../host/buffers";
import { withErrorMessage } from "../host/messages";
import { has } from "../host/system";
import type { OpenCommand } from "../ui/opening";
import { unique } from "../util/lists";
import { capture, replace } from "../util/text";

const { api } = vim;

const commands = () => require("./dispatch") as typeof import("./dispatch");
const lookups = () => require("../lookup/index") as typeof import("../lookup/index");
const conventions = () => require("../lookup/role-index") as typeof import("../lookup/role-index");

const ALTERNATES = { A: "Other", AS: "OtherSplit", AV: "OtherVSplit", AT: "OtherTabNew", R: "Other" };
const OPENERS: Record<string, OpenCommand> = { E: "edit", S: "split", V: "vsplit", T: "tabnew" };

/** Cleanup functions that delete the commands defined here. */
let cleanups: (() => void)[] = [];

function optionsFor(desc: string, command: string, words = ""): UserCommandOptions {
  const complete = (lead: string, line: string, column: number) =>
    commands().complete(
      command,
      lead,
      `${command} ${words} ${capture(string.sub(line, 1, column), "%u%w*!?%s(.*)") ?? ""}`,
    );
  return { desc, nargs: "*", bang: true, bar: true, range: true, complete };
}

function defineAlternates(): void {
  const taken = api.nvim_get_commands({ builtin: false });
  for (const [name, command] of pairs(ALTERNATES)) {
    if (taken[name] !== undefined) continue;
    const run = (call: UserCommandCall) => commands().run(command, name === "R" ? { ...call, range: 1 } : call);
    api.nvim_create_user_command(name, run, optionsFor(`:${name === "R" ? "." : ""}${command}`, command));
    cleanups.push(() => api.nvim_del_user_command(name));
  }
}

function defineRoles(buffer: number): void {
  if (fileShownIn(buffer) === undefined && api.nvim_buf_get_name(buffer) !== "") return;
  const roles = conventions()
    .declaredRoles(lookups().currentOrigin().project)
    .map(({ role }) => role);
  for (const role of unique([...roles, "test"])) {
    for (const [letter, opener] of pairs(OPENERS)) {
      const name = letter + replace(role, "%W", "");
      if (name === letter || vim.fn.exists(`:${name}`) === 2) continue;
      const words = `find ${replace(role, " ", "\\ ")}`;
      const run = (call: UserCommandCall) =>
        commands().run("Spear", { ...call, args: `${words} ${call.args}` }, opener);
      api.nvim_buf_create_user_command(buffer, name, run, optionsFor(`:Spear ${words}`, "Spear", words));
      vim.b.get(buffer).spear_commands = [...((vim.b.get(buffer).spear_commands as string[] | undefined) ?? []), name];
    }
  }
}

function removeRoles(): void {
  for (const buffer of api.nvim_list_bufs()) {
    const names = (vim.b.get(buffer).spear_commands as string[] | undefined) ?? [];
    for (const name of names) pcall(() => api.nvim_buf_del_user_command(buffer, name));
    vim.b.get(buffer).spear_commands = undefined;
  }
}

/** Defines or deletes the short commands to match the options. */
export function syncShortCommands(): void {
  for (const undo of cleanups) pcall(undo);
  cleanups = [removeRoles];
  const group = api.nvim_create_augroup("spear_short_commands", { clear: true });
  if (!currentConfig().short_commands) return;
  defineAlternates();
  const callback = () => {
    withErrorMessage(() => defineRoles(api.nvim_get_current_buf()));
  };
  api.nvim_create_autocmd(["BufEnter", "DirChanged"], {
    group,
    desc: "spear: the commands of this project's roles",
    callback,
  });
  // During start-up, BufEnter will do this for the first buffer.
  if (!has("vim_starting") || api.nvim_buf_get_name(0) !== "") callback();
}
