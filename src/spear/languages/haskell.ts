import { lineComment, shortString } from "../parsers/spans";
import { typeName } from "../util/cases";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Haskell",
  files: { source: "hs lhs" },
  affixes: "{}Spec {}Test {}Tests",
  testLocations: "tests/{}Spec test/{}Spec",
  bareTests: true,
  settings: "Setup",
  manifests: "package.yaml .cabal",
  declaresOwnName: true,
  imports: { patterns: ["^import%s+qualified%s+([%w_.]+)", "^import%s+([%w_.]+)"], separator: ".", line: "import {}" },
  namespace: { declaration: "^module%s+([%w_.]+)", from: "module", separator: ".", spell: typeName },
  code: { spans: [lineComment("%-%-"), shortString('"')] },
};
