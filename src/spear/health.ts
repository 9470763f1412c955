// Implements `:checkhealth spear`.
import { roleNames } from "./commands/find";
import { currentConfig, optionProblems } from "./config/current";
import { protocolOf } from "./finders/servers";
import { fileOf } from "./host/buffers";
import { absolute, isFile } from "./host/fs";
import { runningClients } from "./host/lsp";
import { lastErrorTrace, lastLongMessage } from "./host/messages";
import { has } from "./host/system";
import { tryListers } from "./project/listers";
import { Project } from "./project/project";
import { filterMap, sortedEntries } from "./util/lists";
import { dirname } from "./util/paths";
import { countOf } from "./util/text";

type Level = "start" | "ok" | "info" | "warn" | "error";

/** The functions moved in 0.8, and were renamed in 0.10. */
function report(level: Level, message: string, advice?: string): void {
  const health = has("nvim-0.8") ? vim.health : (_G.require("health") as Vim["health"]);
  const say = health?.[level] ?? health?.[`report_${level}`];
  if (advice === undefined) say?.(message);
  else say?.(message, [advice]);
}

function checkSetup(): void {
  const { major, minor, patch } = vim.version();
  const isRecent = major > 0 || minor > 7 || (minor === 7 && patch >= 2);
  report(
    isRecent ? "ok" : "error",
    `Neovim ${major}.${minor}.${patch}${isRecent ? "" : "; spear needs 0.7.2 or later"}`,
  );
  const problems = optionProblems();
  if (problems.length === 0) {
    report("ok", `the options are valid, with ${countOf(currentConfig().mappings.length, "rule")}`);
  }
  for (const problem of problems) report("error", problem, "See :help spear-options");
  const trace = lastErrorTrace();
  if (trace !== undefined) report("error", `the last command that failed: ${trace}`, "Please paste this into a report");
  const cut = lastLongMessage();
  if (cut !== undefined) report("info", `the last message that was cut short: ${cut}`);
}

/** For each conflicting plugin, a module that has the same name as one of ours. */
const CONFLICTING_PLUGINS = { "other.nvim": "lua/other-nvim/init.lua", "spear.nvim": "lua/spear/spear.lua" };

function checkConflicts(): void {
  const isOurs = (path: string, file: string) => isFile(`${path.slice(0, -file.length)}lua/spear/health.lua`);
  const installed = filterMap(sortedEntries(CONFLICTING_PLUGINS), ([name, file]) => {
    const path = vim.api.nvim_get_runtime_file(file, true).find((each) => !isOurs(each, file));
    return path === undefined ? undefined : `${name} is also installed, and has the same module names (${path})`;
  });
  if (installed.length === 0) report("ok", "neither other.nvim nor spear.nvim is also installed");
  for (const message of installed) report("warn", message, "Remove it; its configuration works unchanged");
}

function checkInference(project: Project): void {
  const { infer, conventions } = project.config;
  const titles = project.frameworks().map(({ framework, base }) => `${framework.title} at ${base}`);
  if (!infer) report("info", "only rules are followed, since infer = false");
  else if (conventions.frameworks === false) {
    report("info", "frameworks are not detected, since infer.frameworks = false");
  } else report(titles.length === 0 ? "info" : "ok", `frameworks: ${titles.length === 0 ? "none" : titles.join(", ")}`);
  if (infer && conventions.contents === false) report("info", "no file is read, since infer.contents = false");
  report("info", `roles for :Spear find: ${roleNames(project).join(", ")}`);
}

/** The current buffer is the health report, so use the project of the previous buffer. */
function checkProject(): void {
  const previous = vim.fn.bufnr("#");
  const file = previous > 0 ? fileOf(previous) : undefined;
  const project = new Project(file === undefined ? absolute(".") : dirname(file), currentConfig());
  report("info", `root: ${project.root}`);
  if (project.mayBeListed()) {
    report("ok", `files are listed with ${tryListers(project.root, ({ name }) => name) ?? "nothing"}`);
  } else report("info", "this folder is never listed; only nearby folders are searched");
  checkInference(project);
  if (project.files.length === 0) report("info", "no .spear.json or .projections.json");
  for (const { path, problems, mappings, pairs, projections } of project.files) {
    if (problems.length === 0) {
      report("ok", `${path}: ${countOf(mappings.length + pairs.length + projections.length, "rule")}`);
    }
    for (const problem of problems) report("error", `${path}: ${problem}`, "See :help spear-project-files");
  }
}

function checkServers(): void {
  const helpful = runningClients().filter((client) => protocolOf(client) !== undefined);
  if (!currentConfig().lsp) report("info", "none is asked, since lsp = false");
  else if (helpful.length === 0) {
    report("info", "none that can help is running (clangd, ccls, ruby-lsp); none is needed");
  } else for (const { name } of helpful) report("ok", `${name} is asked when names do not decide`);
}

export function check(): void {
  report("start", "Setup");
  checkSetup();
  checkConflicts();
  report("start", "Project");
  checkProject();
  report("start", "Language servers");
  checkServers();
}
