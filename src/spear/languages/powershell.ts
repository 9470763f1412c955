import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "PowerShell",
  files: { source: "ps1 psm1" },
  newFiles: { test: "psm1:ps1" },
  marks: "{}.Tests",
  habits: "Tests/{}.Tests tests/{}.Tests {}.Tests",
};
