// Reads `.spear.json` and `.projections.json`. They may be untrusted, so they contain only data and never code.
import { BIG_ENDIAN_MARK, decodeText, LITTLE_ENDIAN_MARK } from "../parsers/encoding";
import { parseJson } from "../parsers/json";
import { isKey, unknownTransformation } from "../parsers/projection";
import { isFailure } from "../util/failure";
import { asList, sortedBy, sortedEntries } from "../util/lists";
import { matches } from "../util/text";
import {
  boolean,
  byType,
  describe,
  expected,
  isList,
  isTable,
  listOf,
  mapOf,
  oneOrMany,
  record,
  withExtraCheck,
  reject,
  checkThat,
  text,
  type Check,
} from "./checks";
import type { Templates } from "./defaults";
import { layoutFields, preset, templates } from "./option-checks";
import type { InferOptions, Rule, SiblingOptions } from "./options";
import { familyRule, glob, member, recipeRule, tableRule } from "./rule-checks";

export const MAX_MEBIBYTES = 1;
const MAX_RULES = 2000;

export interface Projection {
  key: string;
  alternate: string[];
  related: string[];
  type?: string;
  template?: string;
}

/** A project file cannot contain Lua patterns, so of `infer` it takes only the folders and the extensions. */
export type ProjectInferOptions = Pick<InferOptions, "source_dirs" | "test_dirs" | "extensions">;

export interface ProjectSettings {
  mappings: Rule[];
  /** Files that belong together, by their paths from the project file's folder. */
  pairs: string[][];
  infer?: ProjectInferOptions;
  /** The projections, sorted with the longest key first. */
  projections: Projection[];
  templates: Templates;
  builtinTemplates?: boolean;
  exclude: string[];
  /** Here `exclude` contains globs. */
  siblings: SiblingOptions;
}

function relativePathCheck(check: Check<string>): Check<string> {
  return withExtraCheck(check, (path) => {
    const leaves = matches(`/${path}/`, "[/\\]%.%.[/\\]") || matches(path, "^~?[/\\]") || matches(path, "^%a:");
    return leaves ? `${describe(path)} points outside this file's folder` : undefined;
  });
}

function withRuleLimit<T>(check: Check<T>): Check<T> {
  return (value, path, problems) => {
    const count = isTable(value) ? Object.keys(value).length : 0;
    return count > MAX_RULES ? reject(path, problems, `more than ${MAX_RULES} rules`) : check(value, path, problems);
  };
}

const rule = byType<Rule>("a preset's name, a family or a recipe", {
  string: preset,
  table: tableRule({
    pattern: (_, path, problems) => reject(path, problems, "a project file cannot contain a Lua pattern; use a family"),
    family: familyRule(relativePathCheck(member)),
    recipe: recipeRule(relativePathCheck(text)),
  }),
});

const pair = withExtraCheck(listOf(relativePathCheck(text)), (paths) =>
  paths.length === 2 ? undefined : "a pair is two paths",
);

interface SpearJson {
  $schema: string;
  version: number;
  mappings: Rule[];
  pairs: string[][];
  infer: ProjectInferOptions;
  templates: Templates | boolean;
  exclude: string | string[];
  siblings: SiblingOptions;
}

const spearJson = record<SpearJson>({
  $schema: text,
  version: checkThat("1 (a later one needs a newer spear)", (version) => version === 1),
  mappings: withRuleLimit(listOf(rule)),
  pairs: withRuleLimit(listOf(pair)),
  infer: record<ProjectInferOptions>(layoutFields),
  templates: byType<Templates | boolean>("an object, true or false", { boolean, table: withRuleLimit(templates) }),
  exclude: withRuleLimit(oneOrMany(glob)),
  siblings: record<SiblingOptions>({
    search_paths: withRuleLimit(oneOrMany(text)),
    include_path: boolean,
    exclude: withRuleLimit(oneOrMany(glob)),
  }),
});

const spearSettings: Check<Partial<ProjectSettings>> = (value, path, problems) => {
  const { mappings, pairs, infer, templates: given, exclude, siblings } = spearJson(value, path, problems) ?? {};
  const chosen = typeof given === "boolean" ? { builtinTemplates: given } : { templates: given };
  return { mappings, pairs, infer, exclude: asList(exclude), siblings, ...chosen };
};

const projectedPaths = oneOrMany(
  withExtraCheck(text, (path) => {
    const unknown = unknownTransformation(path);
    return unknown === undefined ? undefined : `"${unknown}" is not a transformation`;
  }),
);

/** Of a list of templates, projectionist takes the first. */
const templateLines: Check<string | string[]> = (value, path, problems) =>
  oneOrMany(text)(isList(value) && isList(value[0]) ? value[0] : value, path, problems);

/** As in projectionist, whatever cannot be used is skipped in silence: other globs, and other plugins' keys. */
function projection(key: string): Check<Projection> {
  return (value, path, problems) => {
    if (!isKey(key) || !isTable(value)) return undefined;
    const field = <T>(name: string, check: Check<T>) =>
      value[name] === undefined ? undefined : check(value[name], `${path}.${name}`, problems);
    const lines = field("template", templateLines);
    return {
      key,
      alternate: asList(field("alternate", projectedPaths)),
      related: asList(field("related", projectedPaths)),
      type: field("type", text) ?? field("command", text),
      template: lines === undefined ? undefined : asList(lines).join("\n"),
    };
  };
}

export const projectionSettings: Check<Partial<ProjectSettings>> = (value, path, problems) => {
  const all = sortedEntries(withRuleLimit(mapOf(projection))(value, path, problems) ?? {}).map(([, each]) => each);
  return { projections: sortedBy(all, ({ key }) => -key.length) };
};

const READERS = { ".spear.json": spearSettings, ".projections.json": projectionSettings };

export type ProjectFileName = keyof typeof READERS;

export function noSettings(): ProjectSettings {
  return { mappings: [], pairs: [], projections: [], templates: {}, exclude: [], siblings: {} };
}

/** Returns the valid part of a project file, and adds its errors to `problems`. */
export function parseProjectFile(name: ProjectFileName, bytes: string, problems: string[]): ProjectSettings {
  // JSON starts with an ASCII character, so a NUL beside it shows UTF-16 and its byte order (RFC 4627, section 3).
  const mark = matches(bytes, "^%z") ? BIG_ENDIAN_MARK : matches(bytes, "^.%z") ? LITTLE_ENDIAN_MARK : "";
  const decoded = decodeText(mark + bytes);
  const json = isFailure(decoded) ? decoded : parseJson(decoded);
  if (isFailure(json)) problems.push(json.failure);
  const value = isFailure(json) ? {} : (json.value ?? {});
  const check = isTable(value) && !(isList(value) && value.length > 0) ? READERS[name] : expected("an object");
  return { ...noSettings(), ...check(value, "", problems) };
}
