import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Zig",
  files: { source: "zig" },
  marks: "{}_test {}-test {}_spec test_{} {}Test {}Tests",
  bareTests: true,
  manifests: "build.zig",
};
