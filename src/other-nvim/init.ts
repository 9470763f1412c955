// other.nvim's public API, implemented by spear.
import { setUp } from "../spear/commands/setup";
import { currentConfig } from "../spear/config/current";
import type { Match, Options } from "../spear/config/options";

const api = () => require("../spear/commands/api") as typeof import("../spear/commands/api");
const remembered = () => require("../spear/finders/remembered") as typeof import("../spear/finders/remembered");

/** As `require("spear").setup`, with other.nvim's behaviour as the defaults. */
export function setup(opts?: Options): void {
  setUp("other-nvim", opts);
}

/** Does what `:Other` does. */
export function open(context?: string): void {
  api().open({ context });
}

/** Does what `:OtherSplit` does. */
export function openSplit(context?: string): void {
  api().open({ context, command: "split" });
}

/** Does what `:OtherVSplit` does. */
export function openVSplit(context?: string): void {
  api().open({ context, command: "vsplit" });
}

/** Does what `:OtherTabNew` does. */
export function openTabNew(context?: string): void {
  api().open({ context, command: "tabnew" });
}

/** Forgets this buffer's remembered file. */
export function clear(): void {
  remembered().forget(0);
}

/** The files that belong with a file, best first. */
export function findOther(filename: string, context?: string): Match[] {
  return api().matchesFor("findOther()", { file: filename, context }, currentConfig().otherNvimRules > 0);
}

/** A copy of the options in force. */
export function getOptions(): Options {
  const { conventions, builtinTemplates, otherNvimRules, ...options } = vim.deepcopy(currentConfig());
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
