// Validates rules, globs and patterns. The parsers load only when an option needs them.
import { failure, isFailure } from "../util/failure";
import { asList } from "../util/lists";
import { captureAll, replace } from "../util/text";
import {
  byType,
  callable,
  describe,
  listOf,
  mapOf,
  oneOf,
  oneOrMany,
  withExtraCheck,
  reject,
  text,
  strictRecord,
  type Check,
  type Fields,
} from "./checks";
import type { FamilyRule, PatternRule, RecipeRule, Rule, RuleOptions, Target, Template, TemplateText } from "./options";

const patterns = () => require("../parsers/lua-pattern") as typeof import("../parsers/lua-pattern");
const globs = () => require("../parsers/glob") as typeof import("../parsers/glob");
const members = () => require("../parsers/member") as typeof import("../parsers/member");

function parsed(what: string, parse: (source: string) => unknown): Check<string> {
  return withExtraCheck(text, (source) => {
    const result = parse(source);
    return isFailure(result) ? `${describe(source)} is not ${what}: ${result.failure}` : undefined;
  });
}

export const luaPattern = parsed("a Lua pattern", (source) => patterns().checkPattern(source));
export const glob = parsed("a usable glob", (source) => globs().parseGlob(source));
export const member = parsed("a family member", (source) =>
  source.includes("*") ? failure('a "*", which is not a wildcard here; use {name}') : members().parseMember(source),
);

const textChecks = { string: text, list: listOf(text), function: callable<TemplateText>() };
const templateText = byType<TemplateText>("a string, a list of lines or a function", textChecks);

function templateOr<T>(entry: Check<T>): Check<TemplateText | Record<string, T>> {
  return byType<TemplateText | Record<string, T>>("a template", { ...textChecks, table: mapOf(() => entry) });
}

export const template: Check<Template> = templateOr(templateText);

const commonRuleFields: Fields<RuleOptions> = {
  template: templateOr(template),
  exclude: oneOrMany(glob),
  when: oneOrMany(text),
};

const target = strictRecord<Target>({ target: text, context: text, transformer: text }, ["target"]);
const listedTarget = byType<string | Target>("a string or a table", { string: text, table: target });

function missingCapture(rule: PatternRule): string | undefined {
  const captures = typeof rule.pattern === "string" ? patterns().checkPattern(rule.pattern) : undefined;
  if (typeof captures !== "number") return undefined;
  const targets = asList(rule.target).map((each) => (typeof each === "string" ? each : each.target));
  const used = captureAll(replace(targets.join(" "), "%%%%", ""), "%%(%d)");
  const missing = used.find((digit) => Number(digit) > Math.max(captures, 1));
  return missing === undefined
    ? undefined
    : `the target uses %${missing}, which ${describe(rule.pattern)} does not capture`;
}

const patternRule = withExtraCheck(
  strictRecord<PatternRule>(
    {
      ...commonRuleFields,
      pattern: byType<PatternRule["pattern"]>("a Lua pattern or a function", {
        string: luaPattern,
        function: callable(),
      }),
      target: byType<PatternRule["target"]>("a string or a list", {
        string: text,
        table: target,
        list: listOf(listedTarget),
      }),
      transformer: text,
      context: text,
    },
    ["pattern", "target"],
  ),
  missingCapture,
);

export function familyRule(spelling: Check<string>): Check<FamilyRule> {
  const spellings = mapOf(() => oneOrMany(spelling));
  const family: Check<FamilyRule["family"]> = (value, path, problems) => {
    const before = problems.length;
    const sound = spellings(value, path, problems);
    if (Object.keys(sound ?? {}).length >= 2) return sound;
    return problems.length > before ? undefined : reject(path, problems, "expected at least two members");
  };
  return strictRecord<FamilyRule>({ ...commonRuleFields, family }, ["family"]);
}

export function recipeRule(part: Check<string>): Check<RecipeRule> {
  const case_transformer = oneOf(["capitalize", "uncapitalize"] as const);
  return strictRecord<RecipeRule>({
    ...commonRuleFields,
    remove_suffix: part,
    add_suffix: part,
    add_directory: part,
    case_transformer,
  });
}

export interface TableRuleChecks {
  pattern: Check<Rule>;
  family: Check<Rule>;
  recipe: Check<Rule>;
}

const RULE_TYPE_FIELDS: [keyof TableRuleChecks, string[]][] = [
  ["pattern", ["pattern", "target"]],
  ["family", ["family"]],
  ["recipe", ["remove_suffix", "add_suffix", "add_directory", "case_transformer"]],
];

export function tableRule(checks: TableRuleChecks): Check<Rule> {
  return (value, path, problems) => {
    const fields = value as Record<string, unknown>;
    const kind = RULE_TYPE_FIELDS.find(([, names]) => names.some((name) => fields[name] !== undefined))?.[0];
    if (kind !== undefined) return checks[kind](value, path, problems);
    const given = Object.keys(fields).find((name) => type(name) === "string" && !(name in commonRuleFields));
    const names = RULE_TYPE_FIELDS.flatMap(([, each]) => each);
    return oneOf(names, "a rule with a pattern, a family or a recipe's fields")(
      given ?? value,
      path,
      problems,
    ) as undefined;
  };
}

export const usersRule = tableRule({ pattern: patternRule, family: familyRule(member), recipe: recipeRule(text) });
