import { longString, shortString, SLASH_COMMENTS } from "../syntax/spans";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Swift",
  files: { source: "swift" },
  marks: "{}Tests {}Test {}Spec",
  habits: "Tests/{}Tests",
  manifests: "Package.swift",
  code: {
    spans: [...SLASH_COMMENTS, longString('"""'), shortString('"')],
    types: "class struct enum protocol actor typealias",
    functions: "func",
    otherFunctions: ["^class func ([%w_]+)"],
    tests: "it",
    groups: "describe context",
  },
};
