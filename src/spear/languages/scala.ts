import { JVM } from "./java";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  ...JVM,
  title: "Scala",
  files: { source: "scala" },
  testLocations: "test/{}Spec",
  folders: { sorting: "scala" },
  manifests: "build.sbt",
  code: {
    ...JVM.code,
    modifiers: `${JVM.code.modifiers ?? ""} override implicit lazy case val var`,
    types: "class trait object enum",
    functions: "def",
    tests: "test it",
    groups: "describe",
  },
};
