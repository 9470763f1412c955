// `spear()`: jumps to the file with the same name and another extension.
import { currentConfig } from "../config/current";
import type { SpearOptions } from "../config/options";
import { findByExtension } from "../finders/extension";
import { currentFile, isModified } from "../host/buffers";
import { isFile } from "../host/fs";
import { confirmJump, warn } from "../host/messages";
import { tryCommand } from "../host/system";
import { announceArrival } from "../ui/events";
import type { OpenMode } from "../ui/opening";
import { refuseInCommandWindow, show } from "../ui/show";
import { fail, isFailure } from "../util/failure";
import { basename, dirname, join } from "../util/paths";

function save(file: string): void {
  if (!isModified(vim.api.nvim_get_current_buf())) return;
  const problem = tryCommand("silent write");
  if (problem !== undefined) fail(`staying in ${basename(file)}, which could not be saved: ${problem}`);
}

/** Finding the project takes longer than the rest of the jump, so this runs only if `exclude` is set. */
function existsAndIsNotExcluded(path: string): boolean {
  const { Project } = require("../project/project") as typeof import("../project/project");
  return isFile(path) && !new Project(dirname(path), currentConfig()).isExcluded(path);
}

/**
 * An existing file's name in the case that the disk uses. The folder is read only on a case-insensitive file system.
 */
function asOnDisk(file: string): string {
  const folder = dirname(file);
  if (!isFile(join(folder, basename(file).toUpperCase()))) return file;
  const { Disk } = require("../project/disk") as typeof import("../project/disk");
  return new Disk().spelled(file, folder);
}

export function spearTo(endings: string[], overrides: SpearOptions, opening: OpenMode): void {
  const config = currentConfig();
  const {
    match_pref = config.match_pref,
    stem = config.stem,
    save_on_spear = config.save_on_spear,
    print_err = config.print_err,
    print_info = config.print_info,
  } = overrides;
  refuseInCommandWindow();
  const file = currentFile();
  const found = findByExtension(
    file,
    endings,
    { match_pref, stem },
    config.exclude.length === 0 ? isFile : existsAndIsNotExcluded,
  );
  if (isFailure(found)) {
    if (print_err) warn(found.failure);
    return;
  }
  const target = found === file ? file : asOnDisk(found);
  if (target !== file) {
    if (save_on_spear) save(file);
    show(target, config.reuse_window ? { ...opening, reuse: true } : opening);
    announceArrival({ filename: target, exists: true }, file);
  }
  if (print_info) confirmJump(`${target === file ? "already in" : "speared to"} ${basename(target)}`);
}
