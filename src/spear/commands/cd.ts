import { currentFile } from "../host/buffers";
import { isFolder } from "../host/fs";
import { inform } from "../host/messages";
import { uv } from "../host/system";
import { originOf } from "../lookup/index";
import type { Project } from "../project/project";
import { isRepository, possibleRoots } from "../project/root";
import { fail } from "../util/failure";

export const SCOPES = {
  dir: (project: Project) => project.folder,
  module: (project: Project) => project.module(),
  repo: (project: Project) =>
    possibleRoots(project.folder)
      .filter((folder) => isRepository(folder, project.disk))
      .pop() ?? fail("this file is in no repository"),
};

export function changeDirectory(scope: keyof typeof SCOPES): void {
  const folder = SCOPES[scope](originOf(currentFile()).project);
  if (!isFolder(folder)) fail(`${folder} does not exist yet`);
  // Neovim would read `$HOME` in the name as a variable.
  const hasVariable = folder.includes("$");
  if (hasVariable) uv.chdir(folder);
  // Unlike `:cd`, `chdir()` keeps a window-local or tab-local directory local.
  vim.fn.chdir(hasVariable ? "." : folder);
  inform(`now in ${folder}`);
}
