import type {
  Hooks,
  InferOptions,
  Options,
  PickerAction,
  Rule,
  SpearOptions,
  StyleOptions,
  Template,
  TransformerFunction,
} from "./options";

export type Templates = Record<string, Template | false>;

type Switches =
  | "lsp"
  | "pick"
  | "picker"
  | "runner"
  | "showMissingFiles"
  | "rememberBuffers"
  | "reuse_window"
  | "confirm_create"
  | "short_commands";

/** The current options, with every default filled in. */
export interface Config extends Required<SpearOptions>, Required<Pick<Options, Switches>> {
  mappings: Rule[];
  /** How many of the first mappings were given to other.nvim's `setup`. */
  otherNvimRules: number;
  infer: boolean;
  /** The value of the option `infer`, if it was a table. */
  conventions: InferOptions;
  exclude: string[];
  templates: Templates;
  builtinTemplates: boolean;
  transformers: Record<string, TransformerFunction | undefined>;
  siblings: { search_paths: string[]; include_path: boolean; exclude: string[] };
  keybindings: Record<string, PickerAction | false>;
  style: Required<Omit<StyleOptions, "border" | "separator">> & Pick<StyleOptions, "border">;
  hooks: Hooks;
}

export function defaults(): Config {
  return {
    match_pref: "first",
    stem: "auto",
    save_on_spear: false,
    print_err: true,
    print_info: true,
    mappings: [],
    otherNvimRules: 0,
    infer: true,
    conventions: {},
    lsp: true,
    exclude: [],
    pick: "ambiguous",
    picker: "float",
    runner: "auto",
    showMissingFiles: true,
    rememberBuffers: true,
    reuse_window: false,
    confirm_create: false,
    short_commands: false,
    templates: {},
    builtinTemplates: true,
    transformers: {},
    siblings: { search_paths: [], include_path: false, exclude: [] },
    keybindings: {
      "<cr>": "open_file_by_command()",
      "<esc>": "close_window()",
      "<c-c>": "close_window()",
      "<c-q>": "send_to_quickfix()",
      q: "close_window()",
      o: "open_file()",
      t: "open_file_tabnew()",
      v: "open_file_vs()",
      s: "open_file_sp()",
    },
    style: { seperator: "|", newFileIndicator: "(* new *)", width: 0.7, minHeight: 2, preview: true },
    hooks: {},
  };
}

/** The defaults that differ under other.nvim's `setup`. */
export const OTHER_NVIM_DEFAULTS: Options = {
  pick: "multiple",
  infer: false,
  lsp: false,
  templates: false,
  style: { preview: false },
};
