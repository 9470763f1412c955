import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "R",
  files: { source: "R r" },
  marks: "test-{} test_{}",
  habits: "tests/testthat/test-{}",
  folders: { source: "R", sorting: "testthat" },
  helpers: "testthat helper setup",
  alsoTests: "c",
  manifests: "DESCRIPTION",
};
