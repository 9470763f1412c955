import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "PowerShell",
  files: { source: "ps1 psm1" },
  newFiles: { test: "psm1:ps1" },
  affixes: "{}.Tests",
  testLocations: "Tests/{}.Tests tests/{}.Tests {}.Tests",
};
