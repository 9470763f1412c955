import { CHARACTER, lineComment, shortString } from "../parsers/spans";
import { identifier } from "../util/cases";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "F#",
  platform: "dotnet",
  files: { source: "fs fsx", header: "fsi" },
  affixes: "{}Tests {}Test {}Specs",
  testLocations: "test/{}Tests tests/{}Tests",
  settings: "AssemblyInfo",
  manifests: ".fsproj",
  imports: {
    patterns: ["^%s*open%s+([%w_.]+)"],
    standard: "System Microsoft",
    separator: ".",
    line: "open {}",
    by: "namespace",
  },
  namespace: { declaration: "^module%s+([%w_.]+)", from: "module", separator: ".", spell: identifier },
  code: {
    spans: [
      lineComment("//"),
      // `(*)` is the operator that multiplies.
      { opens: "%(%*%f[^*)]", closes: "%*%)", isComment: true },
      CHARACTER,
      { opens: '"""', closes: '"""' },
      { opens: "``", closes: "``", isShort: true },
      shortString('"'),
    ],
    modifiers: "static public private internal",
    keywords: "if then else elif match with for in do fun function open rec inline mutable true false not and",
    privacy: "private",
    types: "type module",
    // `let` also binds plain values, so a function is known by the parameter that follows its name.
    otherFunctions: ["let%s+", "let%s+rec%s+", "let%s+inline%s+", "let%s+private%s+", "member%s+[%w_]-%.?%f[%w]"]
      .map((start) => `^${start}([%w_']+)%s*%f[%s(]%s*[%w_(][^=]*=`)
      .reverse(),
    titles: "let",
    tests: "testCase test",
    groups: "testList",
    bareCalls: "all",
  },
};
