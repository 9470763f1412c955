import { identifier } from "../naming/cases";
import { CHARACTER, shortString, SLASH_COMMENTS } from "../syntax/spans";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "C#",
  files: { source: "cs vb fs", header: "fsi" },
  infixes: { source: "xaml axaml razor cshtml" },
  marks: "{}Tests {}Test {}Specs",
  habits: "test/{}Tests tests/{}Tests",
  settings: "AssemblyInfo GlobalUsings",
  manifests: ".csproj .fsproj .vbproj",
  namespace: { declaration: "^%s*namespace%s+([%w_.]+)", from: "folders", separator: ".", spell: identifier },
  code: {
    spans: [
      ...SLASH_COMMENTS,
      CHARACTER,
      { opens: '"""', closes: '"""' },
      { opens: '@%$?"', closes: '"' },
      shortString('"'),
    ],
    types: "class interface struct enum record",
    signatures: true,
    subjects: ['<see cref="([%w_]+)', "%[%a*Subject%(typeof%(([%w_]+)", "TestOf%s*=?%s*%(?typeof%(([%w_]+)"],
    mocks: ["Mock<([%w_]+)", "Substitute%.For<([%w_]+)"],
  },
};
