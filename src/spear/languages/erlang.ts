import { lineComment, QUOTED, shortString } from "../parsers/spans";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Erlang",
  files: { source: "erl", header: "hrl" },
  affixes: "{}_tests {}_SUITE {}_test prop_{}",
  testLocations: "test/{}_tests",
  manifests: "rebar.config",
  declaresOwnName: true,
  imports: { patterns: [`^%-include[%a_]*%(${QUOTED}`], line: '-include("{}").', by: "file" },
  code: { spans: [lineComment("%%"), shortString('"')], testName: "_test_?$", emptyBody: "ok." },
};
