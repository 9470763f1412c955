import { JVM } from "./java";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  ...JVM,
  title: "Kotlin",
  files: { source: "kt" },
  testTrees: [["^(.-src/%l%w*)Main/", "%1Test/"]],
  folders: { sorting: "kotlin" },
  manifests: "build.gradle.kts",
  code: {
    ...JVM.code,
    spans: [...JVM.code.spans, { opens: "`", closes: "`", isShort: true }],
    modifiers: `${JVM.code.modifiers ?? ""} internal override open data inline const val var suspend operator infix annotation inner`,
    types: "class interface object typealias",
    invokers: "invoke",
    functions: "fun",
    tests: "test it should",
    groups: "describe context",
  },
};
