import { lineComment, QUOTED, QUOTES, SLASH_COMMENTS } from "../parsers/spans";
import { identifier } from "../util/cases";
import { C_KEYWORDS, type LanguageData } from "./language";

const CLASS = "[%w_\\]-(%u[%w_]*)%f[^%w_\\]";

export const language: LanguageData = {
  title: "PHP",
  files: { source: "php", test: "phpt" },
  infixes: { template: "blade" },
  marks: "{}Test {}Cest",
  habits: "test/{}Test tests/{}Test",
  helpers: "TestCase Pest bootstrap",
  manifests: "composer.json",
  imports: {
    patterns: ["^%s*use%s+([%w_\\]+)", `%f[%w]require[%a_]*.-${QUOTED}`, `%f[%w]include[%a_]*.-${QUOTED}`],
    separator: "\\",
    line: "use {};",
    by: "class",
  },
  namespace: {
    declaration: "%f[%w]namespace%s+([%w_\\]+)%s*[;{]",
    from: "folders",
    separator: "\\",
    spell: identifier,
  },
  code: {
    spans: [
      { opens: "/%*%*%s", closes: "%*/", isComment: true, keeps: "@test%f[%A]" },
      ...SLASH_COMMENTS,
      lineComment("#[^[\n]"),
      { opens: "<<<['\"]?([%w_]+)['\"]?", closes: "\n[ \t]*{}%f[%W]" },
      ...QUOTES,
    ],
    modifiers: "public private protected static final abstract readonly",
    keywords: `${C_KEYWORDS} foreach as use namespace self string`,
    privacy: "private",
    types: "class interface trait enum",
    functions: "function",
    invokers: "__invoke",
    constructorName: "__construct",
    tests: "it test",
    groups: "describe",
    covers: [`@covers%a*%s+${CLASS}`, `[cC]overs%a*%(%s*${CLASS}`],
    mocks: [`[mM]ock%a*%(%s*${CLASS}`, `createStub%(%s*${CLASS}`],
  },
};
