import { lineComment, longString, shortString } from "../parsers/spans";
import { CURSOR } from "../parsers/template";
import { typeName } from "../util/cases";
import type { BuiltInTemplate, LanguageData } from "./language";

const testTemplate: BuiltInTemplate = ({ variables, tested = "works" }) => [
  `defmodule ${variables.namespace}Test do`,
  "  use ExUnit.Case, async: true",
  "",
  `  test "${tested}" do`,
  `    ${CURSOR}`,
  "  end",
  "end",
];

export const language: LanguageData = {
  title: "Elixir",
  files: { source: "ex exs" },
  newFiles: { test: "ex:exs", source: "exs:ex" },
  affixes: "{}_test",
  testLocations: "test/{}_test",
  helpers: "test_helper",
  settings: "seeds",
  manifests: "mix.exs",
  declaresOwnName: true,
  imports: {
    patterns: [
      "^%s*alias%s+([%w_.]+)%.{(.*)",
      ...["alias", "import", "use", "require"].map((keyword) => `^%s*${keyword}%s+([%w_.]+)`),
    ],
    opensList: "%.{[^}]*$",
    separator: ".",
    line: "alias {}",
    by: "namespace",
  },
  namespace: { declaration: "^%s*defmodule%s+([%w_.]+)", from: "module", separator: ".", spell: typeName },
  code: {
    spans: [lineComment("#"), longString('"""'), shortString('"'), shortString("'")],
    keywords: "do end fn if else case with when in not and or true false nil alias import use require assert",
    privacy: "%f[%w]def%l*p%f[%W]",
    routeHelpers: "_path _url",
    types: "defmodule defprotocol",
    functions: "def defp defmacro defmacrop defdelegate defguard",
    tests: "test property",
    groups: "describe",
    covers: ["doctest%s+[%w_.]-(%u[%w_]*)[%s,]"],
  },
  templates: { test: testTemplate },
};
