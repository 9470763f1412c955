// `spear()`: to the file of the same name with another ending.
import { fail, isFailure } from "../base/failure";
import { currentConfig } from "../config/current";
import type { SpearOptions } from "../config/options";
import { findByExtension } from "../finders/extension";
import { currentFile, isModified } from "../host/buffers";
import { tryCommand } from "../host/commands";
import { inform, warn } from "../host/messages";
import { basename } from "../naming/paths";
import type { Placement } from "../ui/placement";
import { refuseInCommandWindow, show } from "../ui/show";
import { announceArrival } from "./arrival";

function save(file: string): void {
  if (!isModified(vim.api.nvim_get_current_buf())) return;
  const problem = tryCommand("silent write");
  if (problem !== undefined) fail(`staying in ${basename(file)}, which could not be saved: ${problem}`);
}

export function spearTo(endings: string[], overrides: SpearOptions, placement: Placement): void {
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
  const target = findByExtension(file, endings, { match_pref, stem });
  if (isFailure(target)) {
    if (print_err) warn(target.failure);
    return;
  }
  if (target !== file) {
    if (save_on_spear) save(file);
    show(target, config.reuse_window ? { ...placement, reuse: true } : placement);
    announceArrival({ filename: target, exists: true }, file);
  }
  if (print_info) inform(`${target === file ? "already in" : "speared to"} ${basename(target)}`);
}
