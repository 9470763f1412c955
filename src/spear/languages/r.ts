import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "R",
  files: { source: "R r" },
  affixes: "test-{} test_{}",
  testLocations: "tests/testthat/test-{}",
  folders: { source: "R", sorting: "testthat" },
  helpers: "testthat helper setup",
  alsoTests: "c",
  manifests: "DESCRIPTION",
};
