// What users pass and get back. The LuaCATS annotations are generated from this file, comments included.

/** A related file. */
export interface Match {
  /** Its absolute path. */
  filename: string;
  context?: string;
  exists: boolean;
  /** The place in it, where a line was asked about. */
  line?: number;
  /** The function or test at that line. */
  symbol?: string;
}

/** What a template may use, for source `src/ui/date-picker.js`. @noSelf */
export interface TemplateVariables {
  /** `date-picker` */
  name: string;
  /** `date-picker` */
  moduleName: string;
  /** `date-picker.js` */
  filename: string;
  /** `Date-picker` */
  capitalizedName: string;
  /** `datePicker` */
  camelizedName: string;
  /** `DatePicker` */
  capitalizedCamelizedName: string;
  /** `ui/date-picker.js` */
  path: string;
  /** `ui/date-picker` */
  amdPath: string;
  /** The relative path from the new file to the source, without its extension. */
  modulePath: string;
  /** Converts a path from the project's root to one relative to the new file. */
  findPath: (path: string) => string;
  /** The source's package or namespace. */
  namespace: string;
  /** An include guard for the new file. */
  guard: string;
}

export type TemplateFunction = (variables: TemplateVariables) => string | string[] | undefined;
export type TemplateText = string | string[] | TemplateFunction;
/** One template, or several by name to choose from. */
export type Template = TemplateText | Record<string, TemplateText>;

/** The options that any rule written as a table may have. */
export interface RuleOptions {
  /** The text of a new file. A family's may be keyed by member. */
  template?: Template | Record<string, Template>;
  /** Globs of files that the rule skips. */
  exclude?: string | string[];
  /** Files or folders that must be at the project's root. */
  when?: string | string[];
}

export interface Target {
  target: string;
  context?: string;
  transformer?: string;
}

export type PatternFunction = (path: string) => string[] | undefined;

export interface PatternRule extends RuleOptions {
  /** A Lua pattern on the absolute path, or a function that returns captures. */
  pattern: string | PatternFunction;
  target: string | Target | (string | Target)[];
  /** The name of a function that is applied to each capture. */
  transformer?: string;
  context?: string;
}

export interface FamilyRule extends RuleOptions {
  /** Each member's path patterns, by context. */
  family: Record<string, string | string[]>;
}

export interface RecipeRule extends RuleOptions {
  remove_suffix?: string;
  add_suffix?: string;
  add_directory?: string;
  case_transformer?: "capitalize" | "uncapitalize";
}

export type FunctionRule = (path: string) => string | string[] | undefined;

export type PresetName =
  "angular" | "c" | "clojure" | "elixir" | "golang" | "laravel" | "livewire" | "python" | "rails" | "react" | "rust";

export type Rule = PresetName | PatternRule | FamilyRule | RecipeRule | FunctionRule;

export type TransformerFunction = (capture: string) => string | undefined;

/** How `spear()` behaves. */
export interface SpearOptions {
  /** Go to the first extension that exists, or to the next after this file. */
  match_pref?: "first" | "next";
  /** Whether the name is taken from the folder or from the file. */
  stem?: "auto" | "folder" | "file";
  /** Write this buffer, if changed, before leaving it. */
  save_on_spear?: boolean;
  /** Say when there is no such file. */
  print_err?: boolean;
  /** Show a message after each jump. */
  print_info?: boolean;
}

export interface BindOptions extends SpearOptions {
  desc?: string;
  /** Bind in one buffer: its number, or `true` or 0 for the current one. */
  buffer?: number | boolean;
  /** Apply only where the language server of this name is running. */
  client?: string;
  /** Of one key's bindings that apply, the highest priority wins. */
  priority?: number;
}

/** Controls inference, and adds a project's own conventions to the usual ones. */
export interface InferOptions {
  /** Read files where their names do not decide. */
  contents?: boolean;
  /** Detect frameworks, and use their roles. */
  frameworks?: boolean;
  /** Lua patterns that mark a name as a test's. */
  test_patterns?: string | string[];
  source_dirs?: string | string[];
  test_dirs?: string | string[];
  /** Extensions that belong together: lists of them, or lists by extension. */
  extensions?: string[][] | Record<string, string | string[]>;
}

export interface SiblingOptions {
  /** More folders to look in. Relative ones start at the file's folder. */
  search_paths?: string | string[];
  /** Also look in the folders of 'path'. */
  include_path?: boolean;
  /** Lua patterns of files to skip. */
  exclude?: string | string[];
}

export interface StyleOptions {
  /** As for `nvim_open_win()`. */
  border?: string | unknown[];
  seperator?: string;
  /** Another spelling of `seperator`. */
  separator?: string;
  newFileIndicator?: string;
  /** A share of the editor's width, or a number of columns if above 1. */
  width?: number;
  minHeight?: number;
  /** Show the text of the row's file, where there is room. */
  preview?: boolean;
}

export type PickerAction =
  | "open_file_by_command()"
  | "open_file()"
  | "open_file_sp()"
  | "open_file_vs()"
  | "open_file_tabnew()"
  | "send_to_quickfix()"
  | "close_window()";

/** @noSelf */
export interface Hooks {
  /** Returns the matches to use. */
  onFindOtherFiles?: (matches: Match[]) => Match[] | undefined;
  /** Returns the picker's rows; none means no picker. */
  filePickerBeforeShow?: (matches: Match[]) => Match[] | false | undefined;
  /** Returns true to have the file opened. */
  onOpenFile?: (filename: string, exists: boolean) => boolean | undefined;
}

export interface Options extends SpearOptions {
  /** The rules that say which files belong together. */
  mappings?: Rule[];
  /** Infer related files from the project's file names and contents. */
  infer?: boolean | InferOptions;
  /** Ask a language server when names do not decide. */
  lsp?: boolean;
  /** Globs of files that are never offered. */
  exclude?: string | string[];
  /** Ask only when no file is clearly best, or whenever there are several. */
  pick?: "ambiguous" | "multiple";
  /** The floating window, or `vim.ui.select`. */
  picker?: "float" | "select";
  /** What `:Spear run` hands tests to. "auto" is neotest if it is installed, else vim-test. */
  runner?: "auto" | "neotest" | "vim-test" | RunnerFunction;
  /** Offer files that do not exist yet. */
  showMissingFiles?: boolean;
  /** Remember the file picked for a buffer. */
  rememberBuffers?: boolean;
  /** Go to a window that already shows the file. */
  reuse_window?: boolean;
  /** Ask before opening a file that does not exist. */
  confirm_create?: boolean;
  /** Define `:A`, `:R`, `:Emodel` and similar commands, unless another plugin has. */
  short_commands?: boolean;
  /** Templates by glob. `false` and `true` turn the built-in ones off and on. */
  templates?: boolean | Record<string, Template | false>;
  transformers?: Record<string, TransformerFunction>;
  siblings?: SiblingOptions;
  /** The picker's keys; `false` removes one. */
  keybindings?: Record<string, PickerAction | false>;
  style?: StyleOptions;
  hooks?: Hooks;
}

/** Runs tests. A match with a `line` is one test, and any other a whole file. */
export type RunnerFunction = (tests: Match[]) => void;

export interface ChangedOptions {
  /** Compare with the merge base of this revision. By default, with the last commit. */
  revision?: string;
}

export interface RelatedOptions {
  /** By default the current buffer's file. */
  file?: string;
  context?: string;
  /** Ask about the function or test that contains this line. */
  line?: number;
}

export interface OpenOptions {
  context?: string;
  /** Ask about the function or test that contains this line. */
  line?: number;
  /** "edit", "split", "vsplit" or "tabnew", after any modifiers. */
  command?: string;
}

export interface FindOptions {
  /** A framework's role, a family's member, a projection's type, or a kind such as "test". */
  role: string;
  /** Without it, the role's files are listed. */
  name?: string;
  /** "edit", "split", "vsplit" or "tabnew", after any modifiers. */
  command?: string;
}
