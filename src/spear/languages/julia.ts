import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Julia",
  files: { source: "jl" },
  marks: "test_{} {}_test {}_tests",
  habits: "test/test_{}",
  bareTests: true,
  helpers: "runtests",
  manifests: "Project.toml",
};
