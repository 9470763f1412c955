import { CHARACTER, shortString, SLASH_COMMENTS } from "../parsers/spans";
import { identifier } from "../util/cases";
import { C_KEYWORDS, type LanguageData } from "./language";

export const language: LanguageData = {
  title: "C#",
  files: { source: "cs vb" },
  platform: "dotnet",
  infixes: { source: "xaml axaml razor cshtml" },
  affixes: "{}Tests {}Test {}Specs",
  testLocations: "test/{}Tests tests/{}Tests",
  settings: "AssemblyInfo GlobalUsings",
  manifests: ".csproj .vbproj",
  declaresOwnName: true,
  parts: ["^%.[Dd]esigner%.%a+$", "^%.g%.cs$", "^[%a.%-]*%.resx$", "^%.settings$"],
  namespace: { declaration: "^%s*namespace%s+([%w_.]+)", from: "folders", separator: ".", spell: identifier },
  code: {
    spans: [
      ...SLASH_COMMENTS,
      CHARACTER,
      { opens: '"""', closes: '"""' },
      { opens: '@%$?"', closes: '"' },
      shortString('"'),
    ],
    modifiers: `public private protected internal static abstract async override sealed unsafe extern virtual explicit
      implicit partial readonly const`,
    keywords: `${C_KEYWORDS} foreach using lock await yield typeof nameof sizeof var in is namespace string`,
    privacy: "private",
    declarations: ["^using", "^global", "^namespace.*;", "^%[", "^%l+ interface", "^%l+ enum"],
    types: "class interface struct enum record",
    signatures: true,
    subjects: ['<see cref="([%w_]+)'],
    covers: ["%[%a*Subject%(typeof%(([%w_]+)", "TestOf%s*=?%s*%(?typeof%(([%w_]+)"],
    mocks: ["Mock<([%w_]+)", "Substitute%.For<([%w_]+)"],
  },
};
