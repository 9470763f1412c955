import { lineComment, QUOTES } from "../parsers/spans";
import { typeName } from "../util/cases";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Perl",
  files: { source: "pm pl", test: "t" },
  newFiles: { test: "pm:t pl:t", source: "t:pm" },
  testLocations: "t/{}",
  bareTests: true,
  manifests: "Makefile.PL dist.ini cpanfile",
  declaresOwnName: true,
  imports: { patterns: ["^%s*use%s+([%w_:]+)", "^%s*require%s+([%w_:]+)"], separator: "::", line: "use {};" },
  namespace: { declaration: "^package%s+([%w_:]+)", from: "module", separator: "::", spell: typeName },
  code: { spans: [lineComment("#"), ...QUOTES] },
};
