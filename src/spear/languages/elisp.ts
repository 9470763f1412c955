import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Emacs Lisp",
  files: { source: "el" },
  affixes: "{}-test {}-tests test-{}",
  testLocations: "tests/{}-test test/{}-test",
  helpers: "test-helper",
  folders: { source: "lisp" },
  manifests: "Cask Eask",
  declaresOwnName: true,
  imports: { patterns: ["%(require%s+'([%w_%-]+)"], line: "(require '{})" },
};
