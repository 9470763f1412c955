import { longString, QUOTED, QUOTES, SLASH_COMMENTS } from "../parsers/spans";
import { C_KEYWORDS, type LanguageData } from "./language";

export const language: LanguageData = {
  title: "Dart",
  files: { source: "dart" },
  marks: "{}_test",
  habits: "test/{}_test",
  manifests: "pubspec.yaml",
  facades: "lib",
  parts: ["^%.g%.dart$", "^%.freezed%.dart$"],
  imports: {
    patterns: ["import", "export", "part"].map((keyword) => `^%s*${keyword}%s+${QUOTED}`),
    aliases: [["^package:[^/]*/", ""]],
    line: "import '{}';",
    by: "route",
  },
  code: {
    spans: [...SLASH_COMMENTS, longString('"""'), longString("'''"), ...QUOTES],
    modifiers: "static final const abstract sealed base late external factory var get set",
    keywords: `${C_KEYWORDS} assert await yield async import in is`,
    declarations: ["^import", "^export", "^library", "^typedef"],
    types: "class mixin enum extension typedef",
    signatures: true,
    tests: "test testWidgets blocTest",
    groups: "group",
    subjects: ["group%(%s*['\"$]*(%u[%w_]*)['\"]?%s*,"],
    mocks: ["extends%s+Mock%a*%s+implements%s+([%w_]+)"],
  },
};
