import { lineComment, QUOTED, QUOTES, SLASH_COMMENTS } from "../parsers/spans";
import { identifier } from "../util/cases";
import { dirname, resolve } from "../util/paths";
import { captureAll, matches, replace, withoutPrefix } from "../util/text";
import { C_KEYWORDS, type Import, type ImportContext, type LanguageData, type Location } from "./language";

/**
 * Locates a class by the `psr-4` tables in the project's `composer.json` files. Without any, it is matched by the end
 * of its path.
 */
function locate({ name, statement }: Import, { named, textOf }: ImportContext): Location[] | undefined {
  if (!matches(statement, "^%s*use%s")) return undefined;
  const locations: Location[] = [];
  let isMapped = false;
  for (const manifest of named("composer.json")) {
    const tables = captureAll(textOf(manifest), '"psr%-4"%s*:%s*(%b{})').join();
    for (const [prefix = "", folders = ""] of string.gmatch(
      replace(tables, '(:%s*)("[^"]*")', "%1[%2]"),
      '"([^"]*)"%s*:%s*(%b[])',
    )) {
      isMapped = true;
      const rest = withoutPrefix(`${replace(name, "^\\", "")}\\`, replace(prefix, "\\\\", "\\"));
      if (rest === undefined) continue;
      for (const folder of captureAll(folders, '"([^"]*)"')) {
        locations.push({ path: resolve(resolve(dirname(manifest), folder), replace(rest, "\\", "/")), from: "root" });
      }
    }
  }
  return isMapped ? locations : undefined;
}

const CLASS = "[%w_\\]-(%u[%w_]*)%f[^%w_\\]";

export const language: LanguageData = {
  title: "PHP",
  files: { source: "php", test: "phpt" },
  infixes: { template: "blade" },
  affixes: "{}Test {}Cest",
  testLocations: "test/{}Test tests/{}Test",
  runnerLocations: ["phpunit.xml", "phpunit.xml.dist", "phpunit.dist.xml"].flatMap((file) => [
    { file, contains: "<directory[^>]*>[./]*([%w/]*Unit)/?<", habit: "%1/{}Test" },
    { file, contains: "<testsuite.-<directory[^>]*>[./]*([%w/]*%w)/?<", habit: "%1/{}Test" },
  ]),
  helpers: "TestCase Pest bootstrap",
  manifests: "composer.json",
  declaresOwnName: true,
  imports: {
    patterns: [
      "^%s*use%s+([%w_\\]+)\\{(.*)",
      "^%s*use%s+([%w_\\]*[%w_])%f[^%w_\\]",
      `%f[%w]require[%a_]*.-${QUOTED}`,
      `%f[%w]include[%a_]*.-${QUOTED}`,
    ],
    opensList: "^%s*use%s.*\\{[^}]*$",
    locate,
    separator: "\\",
    statementFor: ({ name, module, testText }) => {
      const isVisible =
        !module.endsWith(`\\${name}`) || testText.includes(`namespace ${module.slice(0, -name.length - 1)};`);
      return isVisible ? undefined : `use ${module};`;
    },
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
