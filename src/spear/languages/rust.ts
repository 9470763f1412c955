import { CHARACTER, longString, SLASH_COMMENTS } from "../syntax/spans";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Rust",
  files: { source: "rs" },
  marks: "{}_test {}_tests test_{}",
  habits: "tests/{}",
  bareTests: true,
  folderTests: "test tests",
  settings: "build",
  manifests: "Cargo.toml",
  entryPoint: "mod",
  barrels: "lib",
  imports: {
    patterns: ["%f[%w]use%s+([%w_:]+)::{(.*)", "%f[%w]use%s+([%w_:]+)::([%w_*]+)", "%f[%w]mod%s+([%w_]+)%s*;"],
    separator: "::",
    aliases: [
      ["^crate::", ""],
      ["^self::", "."],
      ["^super::", "."],
    ],
    line: "use crate::{};",
  },
  code: {
    spans: [
      ...SLASH_COMMENTS,
      CHARACTER,
      { opens: '#(#*)"', closes: '"#{}' },
      { opens: '"', closes: '"', after: "%Wr$" },
      longString('"'),
    ],
    types: "struct enum trait type union",
    otherTypes: ["^impl%f[%W].-%sfor%s+[&%l_:]*([%w_]+)", "^impl%b<>%s*([%w_]+)", "^impl%s+([%w_]+)"],
    functions: "fn macro_rules",
    inlineTests: "#%[cfg%([^%]]*%f[%w]test%f[%W][^%]]*%]%s*[%w()]*%s*mod%s+[%w_]+%s*{",
  },
};
