import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Julia",
  files: { source: "jl" },
  affixes: "test_{} {}_test {}_tests",
  testLocations: "test/test_{}",
  bareTests: true,
  helpers: "runtests",
  manifests: "Project.toml",
};
