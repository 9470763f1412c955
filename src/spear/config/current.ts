// The current options: the defaults, overridden by the last call to each of the two `setup` functions.
import { asList } from "../util/lists";
import { defaults, OTHER_NVIM_DEFAULTS, type Config } from "./defaults";
import type { Options } from "./options";

const checks = () => require("./option-checks") as typeof import("./option-checks");

export type SetupModule = "spear" | "other-nvim";

const optionsByModule: Partial<Record<SetupModule, { options: Options; problems: string[] }>> = {};
let current = defaults();

/** `<CR>` and `<cr>` are one key. */
function keyName(key: string): string {
  // Loaded lazily: few configurations set keys, and this module loads at every start-up.
  const { replace } = require("../util/text") as typeof import("../util/text");
  return replace(key, "<[^>][^>]+>", (name) =>
    replace(replace(name, "^<%a%a+>$", string.lower), "^<%a%-", string.lower),
  );
}

function apply(config: Config, options: Options): void {
  const { mappings, exclude, infer, templates, transformers, siblings, keybindings, style, hooks, ...plain } = options;
  Object.assign(config, plain);
  config.mappings = config.mappings.concat(mappings ?? []);
  config.exclude = config.exclude.concat(asList(exclude));
  if (infer !== undefined) config.infer = infer !== false;
  if (typeof infer === "object") Object.assign(config.conventions, infer);
  if (typeof templates === "boolean") config.builtinTemplates = templates;
  else Object.assign(config.templates, templates);
  Object.assign(config.transformers, transformers);
  Object.assign(config.hooks, hooks);
  const { separator, ...looks } = style ?? {};
  Object.assign(config.style, { seperator: separator }, looks);
  config.siblings = {
    search_paths: config.siblings.search_paths.concat(asList(siblings?.search_paths)),
    include_path: siblings?.include_path ?? config.siblings.include_path,
    exclude: config.siblings.exclude.concat(asList(siblings?.exclude)),
  };
  for (const [key, action] of pairs(keybindings ?? {})) config.keybindings[keyName(key)] = action;
}

export function configure(front: SetupModule, options: unknown): void {
  const { accept, setupOptions } = checks();
  const problems: string[] = [];
  optionsByModule[front] = { options: accept("setup", setupOptions, options ?? {}, problems) ?? {}, problems };
  current = defaults();
  if (optionsByModule["other-nvim"] !== undefined) {
    apply(current, OTHER_NVIM_DEFAULTS);
    apply(current, optionsByModule["other-nvim"].options);
    current.otherNvimRules = current.mappings.length;
  }
  apply(current, optionsByModule.spear?.options ?? {});
}

export function currentConfig(): Config {
  return current;
}

/** The errors in the current options. */
export function optionProblems(): string[] {
  return [...(optionsByModule["other-nvim"]?.problems ?? []), ...(optionsByModule.spear?.problems ?? [])];
}
