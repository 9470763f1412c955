import { longString, shortString, SLASH_COMMENTS } from "../parsers/spans";
import { C_KEYWORDS, type LanguageData } from "./language";

export const language: LanguageData = {
  title: "Swift",
  files: { source: "swift" },
  affixes: "{}Tests {}Test {}Spec",
  testLocations: "Tests/{}Tests",
  testTrees: [["^(.-)Sources/([^/]+)/", "%1Tests/%2Tests/"]],
  manifests: "Package.swift",
  code: {
    spans: [...SLASH_COMMENTS, longString('"""'), shortString('"')],
    modifiers: `public private internal fileprivate open static final override mutating indirect required convenience
      let var`,
    keywords: `${C_KEYWORDS} guard import in is self nil await async throws`,
    privacy: "private",
    types: "class struct enum protocol actor typealias",
    functions: "func",
    otherFunctions: ["^class func ([%w_]+)"],
    tests: "it",
    groups: "describe context",
  },
};
