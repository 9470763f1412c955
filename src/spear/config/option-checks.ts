// What `setup` and the other public functions accept.
import { warn } from "../host/messages";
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
  refined,
  satisfying,
  summary,
  text,
  whole,
  type Check,
  type Fields,
} from "./checks";
import type { Templates } from "./defaults";
import type {
  BindOptions,
  FindOptions,
  Hooks,
  InferOptions,
  OpenOptions,
  Options,
  PickerAction,
  RelatedOptions,
  SiblingOptions,
  SpearOptions,
  StyleOptions,
  TransformerFunction,
} from "./options";
import { glob, luaPattern, rule, template } from "./rule-checks";

const texts = oneOrMany(text);

function orFalse<T>(check: Check<T>): Check<T | false> {
  return (value, path, problems) => (value === false ? false : check(value, path, problems));
}

export const templates: Check<Templates> = mapOf(() => orFalse(template));

const PICKER_ACTIONS: PickerAction[] = [
  "open_file_by_command()",
  "open_file()",
  "open_file_sp()",
  "open_file_vs()",
  "open_file_tabnew()",
  "close_window()",
];

const BORDERS = ["none", "single", "double", "rounded", "solid", "shadow", "bold"];

const spearFields: Fields<SpearOptions> = {
  match_pref: oneOf(["first", "next"] as const),
  stem: oneOf(["auto", "folder", "file"] as const),
  save_on_spear: boolean,
  print_err: boolean,
  print_info: boolean,
};

const infer = record<InferOptions>({
  contents: boolean,
  frameworks: boolean,
  test_patterns: oneOrMany(luaPattern),
  source_dirs: texts,
  test_dirs: texts,
  extensions: byType<InferOptions["extensions"]>("a table", { list: listOf(listOf(text)), table: mapOf(() => texts) }),
});

export const setupOptions = record<Options>({
  ...spearFields,
  mappings: listOf(rule),
  infer: byType<Options["infer"]>("true, false or a table", { boolean, table: infer }),
  lsp: boolean,
  exclude: oneOrMany(glob),
  pick: oneOf(["ambiguous", "multiple"] as const),
  picker: oneOf(["float", "select"] as const),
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
    border: byType<StyleOptions["border"]>("a border", { string: oneOf(BORDERS), list: satisfying("a list", isList) }),
    seperator: text,
    separator: text,
    newFileIndicator: text,
    width: positive,
    minHeight: number,
  }),
  hooks: record<Hooks>({ onFindOtherFiles: callable(), filePickerBeforeShow: callable(), onOpenFile: callable() }),
});

export const spearOptions = record<SpearOptions>(spearFields);

export const bindOptions = record<BindOptions>({
  ...spearFields,
  desc: text,
  buffer: byType<number | boolean>("a buffer's number, or true", { number, boolean }),
  client: text,
  priority: number,
});

const line = satisfying<number>(
  "a line's number",
  (value) => typeof value === "number" && value >= 1 && value % 1 === 0,
);

export const relatedOptions = record<RelatedOptions>({ file: text, context: text, line });

export const openOptions = record<OpenOptions>({ context: text, command: text, line });

export const findOptions = whole<FindOptions>({ role: text, name: text, command: text }, ["role"]);

export const extensions = refined(
  oneOrMany(refined(text, (ending) => (ending === "" ? "an extension cannot be empty" : undefined))),
  (endings) => (isList(endings) && endings.length === 0 ? "expected at least one extension" : undefined),
);

/** What is sound of an argument to the function `caller`. Its faults are told in one message. */
export function accept<T>(caller: string, check: Check<T>, value: unknown, problems: string[] = []): T | undefined {
  const sound = check(value, "", problems);
  if (problems.length > 0) warn(summary(caller, problems));
  return sound;
}

export function acceptOptions<T>(caller: string, check: Check<Partial<T>>, value: unknown): Partial<T> {
  return (value === undefined ? undefined : accept(caller, check, value)) ?? {};
}
