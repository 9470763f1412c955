import { CHARACTER, lineComment, shortString } from "../parsers/spans";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Zig",
  files: { source: "zig" },
  affixes: "{}_test {}-test {}_spec test_{} {}Test {}Tests",
  bareTests: true,
  settings: "build",
  manifests: "build.zig",
  imports: { patterns: ['@import%("([^"]+%.zig)"'], line: 'const {Name} = @import("{}");', by: "file" },
  code: {
    spans: [lineComment("//"), { opens: "\\\\" }, CHARACTER, shortString('"')],
    modifiers: "pub export extern inline noinline const var",
    keywords: "if else for while switch return try catch defer errdefer orelse comptime void bool true false null",
    otherTypes: ["^([%w_]+) = %l* ?struct", "^([%w_]+) = %l* ?union", "^([%w_]+) = enum"],
    functions: "fn",
    tests: "test",
    inlineTests: '^test%s+"',
  },
};
