// Validates the options of `setup`. This runs at every start-up, so rarely needed checks are loaded lazily.
import { PRESET_FILES } from "../generated/modules";
import {
  boolean,
  byType,
  callable,
  isList,
  listOf,
  mapOf,
  number,
  oneOf,
  oneOrMany,
  positive,
  record,
  checkThat,
  summarizeErrors,
  text,
  type Check,
  type Fields,
} from "./checks";
import type { Templates } from "./defaults";
import type {
  Hooks,
  InferOptions,
  Options,
  PickerAction,
  PresetName,
  Rule,
  RunnerFunction,
  SiblingOptions,
  SpearOptions,
  StyleOptions,
  TransformerFunction,
} from "./options";

const messages = () => require("../host/messages") as typeof import("../host/messages");
const rules = () => require("./rule-checks") as typeof import("./rule-checks");

const glob: Check<string> = (value, path, problems) => rules().glob(value, path, problems);
const luaPattern: Check<string> = (value, path, problems) => rules().luaPattern(value, path, problems);
const texts = oneOrMany(text);

export const preset = oneOf(PRESET_FILES as PresetName[], "the name of a preset");

const rule = byType<Rule>("a preset's name, a table or a function", {
  string: preset,
  function: callable(),
  table: (value, path, problems) => rules().usersRule(value, path, problems),
});

function orFalse<T>(check: Check<T>): Check<T | false> {
  return (value, path, problems) => (value === false ? false : check(value, path, problems));
}

export const templates: Check<Templates> = mapOf(() => orFalse(rules().template));

const PICKER_ACTIONS: PickerAction[] = [
  "open_file_by_command()",
  "open_file()",
  "open_file_sp()",
  "open_file_vs()",
  "open_file_tabnew()",
  "send_to_quickfix()",
  "close_window()",
];

const BORDERS = ["none", "single", "double", "rounded", "solid", "shadow", "bold"];

export const spearFields: Fields<SpearOptions> = {
  match_pref: oneOf(["first", "next"] as const),
  stem: oneOf(["auto", "folder", "file"] as const),
  save_on_spear: boolean,
  print_err: boolean,
  print_info: boolean,
};

export const layoutFields: Fields<Pick<InferOptions, "source_dirs" | "test_dirs" | "extensions">> = {
  source_dirs: texts,
  test_dirs: texts,
  extensions: byType<InferOptions["extensions"]>("a table", { list: listOf(listOf(text)), table: mapOf(() => texts) }),
};

const infer = record<InferOptions>({
  contents: boolean,
  frameworks: boolean,
  test_patterns: oneOrMany(luaPattern),
  ...layoutFields,
});

export const setupOptions = record<Options>({
  ...spearFields,
  mappings: listOf(rule),
  infer: byType<Options["infer"]>("true, false or a table", { boolean, table: infer }),
  lsp: boolean,
  exclude: oneOrMany(glob),
  pick: oneOf(["ambiguous", "multiple"] as const),
  picker: oneOf(["float", "select"] as const),
  runner: byType<Options["runner"]>("a runner's name or a function", {
    string: oneOf(["auto", "neotest", "vim-test"] as const),
    function: callable<RunnerFunction>(),
  }),
  showMissingFiles: boolean,
  rememberBuffers: boolean,
  reuse_window: boolean,
  confirm_create: boolean,
  short_commands: boolean,
  templates: byType<Options["templates"]>("true, false or a table", { boolean, table: templates }),
  transformers: mapOf(() => callable<TransformerFunction>()),
  siblings: record<SiblingOptions>({ search_paths: texts, include_path: boolean, exclude: oneOrMany(luaPattern) }),
  keybindings: mapOf(() => orFalse(oneOf(PICKER_ACTIONS, "one of the picker's actions, or false"))),
  style: record<StyleOptions>({
    border: byType<StyleOptions["border"]>("a border", { string: oneOf(BORDERS), list: checkThat("a list", isList) }),
    seperator: text,
    separator: text,
    newFileIndicator: text,
    width: positive,
    minHeight: number,
    preview: boolean,
  }),
  hooks: record<Hooks>({ onFindOtherFiles: callable(), filePickerBeforeShow: callable(), onOpenFile: callable() }),
});

/** Returns the valid part of an argument to the function `caller`, and reports all its errors in one message. */
export function accept<T>(caller: string, check: Check<T>, value: unknown, problems: string[] = []): T | undefined {
  const sound = check(value, "", problems);
  if (problems.length > 0) messages().warn(summarizeErrors(caller, problems));
  return sound;
}
