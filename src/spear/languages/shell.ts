import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "shell",
  files: { source: "sh bash zsh", test: "bats" },
  affixes: "{}_test {}_spec test_{}",
  bareTests: true,
  helpers: "test_helper",
  imports: {
    patterns: ["^%s*source%s+['\"]?([^'\"%s]+)", "^%s*%.%s+['\"]?([^'\"%s]+)"],
    aliases: [["^[~$][%w_]*/", ""]],
    line: 'source "{}"',
    by: "file",
  },
};
