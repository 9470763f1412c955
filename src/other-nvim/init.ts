// other.nvim's names, on the same engine.
import { open as openWith, setUp } from "../spear/commands/api";
import { currentConfig } from "../spear/config/current";
import { accept, relatedOptions } from "../spear/config/option-checks";
import type { Match, Options } from "../spear/config/options";
import { guarded } from "../spear/host/messages";

const other = () => require("../spear/actions/other") as typeof import("../spear/actions/other");
const partner = () => require("../spear/actions/partner") as typeof import("../spear/actions/partner");
const remembered = () => require("../spear/finders/remembered") as typeof import("../spear/finders/remembered");

/** As `require("spear").setup`, with other.nvim's behaviour as the defaults. */
export function setup(opts?: Options): void {
  setUp("other-nvim", opts);
}

/** Does what `:Other` does. */
export function open(context?: string): void {
  openWith({ context });
}

/** Does what `:OtherSplit` does. */
export function openSplit(context?: string): void {
  openWith({ context, command: "split" });
}

/** Does what `:OtherVSplit` does. */
export function openVSplit(context?: string): void {
  openWith({ context, command: "vsplit" });
}

/** Does what `:OtherTabNew` does. */
export function openTabNew(context?: string): void {
  openWith({ context, command: "tabnew" });
}

/** Forgets this buffer's remembered file. */
export function clear(): void {
  partner().forget(0);
}

/** The files that belong with a file, best first. */
export function findOther(filename: string, context?: string): Match[] {
  const given = accept("findOther()", relatedOptions, { file: filename, context }) ?? {};
  return guarded(() => other().listRelated(given, currentConfig().classicRules > 0)) ?? [];
}

/** A copy of the options in force. */
export function getOptions(): Options {
  const { conventions, builtinTemplates, classicRules, ...options } = vim.deepcopy(currentConfig());
  const isEmpty = (given: object) => Object.keys(given).length === 0;
  return {
    ...options,
    infer: options.infer && (isEmpty(conventions) || conventions),
    templates: isEmpty(options.templates) ? builtinTemplates : options.templates,
  } as Options;
}

/** Makes `:Other` go from a buffer to a file. */
export function setOtherFileToBuffer(file: string, bufnr?: number): void {
  remembered().setPartner(bufnr ?? 0, file);
}
