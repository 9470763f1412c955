import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Ada",
  files: { source: "adb", header: "ads" },
  newFiles: { header: "adb:ads", source: "ads:adb", test: "ads:adb" },
  affixes: "{}_test {}_tests {}-test {}-tests test_{}",
  testLocations: "test/{}_tests tests/{}_tests",
  manifests: "alire.toml",
  declaresOwnName: true,
};
