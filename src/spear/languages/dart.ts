import { longString, QUOTED, QUOTES, SLASH_COMMENTS } from "../parsers/spans";
import { dirname, join, resolve } from "../util/paths";
import { capture } from "../util/text";
import { C_KEYWORDS, type Import, type ImportContext, type LanguageData, type Location } from "./language";

/** `package:shop/cart.dart` is below `lib/` of the package that is called `shop`. */
function locate({ name }: Import, { importer, named, textOf }: ImportContext): Location[] | undefined {
  const [wanted, path = ""] = string.match(name, "^package:([^/]*)/(.*)");
  if (wanted === undefined) return name.includes(":") ? [] : [{ path: resolve(dirname(importer), name), from: "root" }];
  const packageName = (manifest: string) => capture(`\n${textOf(manifest)}`, "\nname:%s*['\"]?([%w_]+)");
  const manifests = named("pubspec.yaml").filter((each) => packageName(each) !== undefined);
  if (manifests.length === 0) return [{ path, from: "anywhere" }];
  return manifests
    .filter((each) => packageName(each) === wanted)
    .map((each) => ({ path: join(dirname(each), `lib/${path}`), from: "root" }));
}

export const language: LanguageData = {
  title: "Dart",
  files: { source: "dart" },
  affixes: "{}_test",
  testLocations: "test/{}_test",
  manifests: "pubspec.yaml",
  facades: "lib",
  parts: ["^%.g%.dart$", "^%.freezed%.dart$"],
  imports: {
    patterns: ["import", "export", "part", "part%s+of"].map((keyword) => `^%s*${keyword}%s+${QUOTED}`),
    locate,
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
