import { lineComment, QUOTED, QUOTES } from "../parsers/spans";
import { CURSOR, stringLiteral } from "../parsers/template";
import { toKey, typeName } from "../util/cases";
import { segments, stemOf } from "../util/paths";
import { capture, captureAll, lines, matches, replace } from "../util/text";
import type { BuiltInTemplate, LanguageData, TemplateContext } from "./language";

/** The constant that the source defines under its own name, with those that enclose it. */
function declaredConstant({ sourceText, variables }: TemplateContext): string | undefined {
  const open: [indent: number, name: string][] = [];
  for (const line of lines(sourceText)) {
    const [indent = "", keyword, name = ""] = string.match(line, "^(%s*)(%l+)%s+:?:?(%u[%w_:]*)");
    if (keyword !== "class" && keyword !== "module") continue;
    while ((open[open.length - 1]?.[0] ?? -1) >= indent.length) open.pop();
    open.push([indent.length, name]);
    if (toKey(replace(name, ".*::", "")) === toKey(variables.name)) return open.map(([, each]) => each).join("::");
  }
  return undefined;
}

/** Rails finds a constant by its path below a folder of `app/`, or below that folder's `concerns/`. */
function autoloadedConstant({ source }: TemplateContext): string | undefined {
  const path = capture(`/${source}`, "/app/[^/]+/(.*)%.rb$");
  if (path === undefined) return undefined;
  return segments(replace(path, "^concerns/", ""))
    .map((name) => typeName(name))
    .join("::");
}

function baseClass({ nearestTest, manifests }: TemplateContext, isRails: boolean): string {
  const example = nearestTest();
  if (`${example}${manifests("Gemfile", "test/test_helper.rb", "test/helper.rb").join()}`.includes("Test::Unit::")) {
    return "Test::Unit::TestCase";
  }
  if (isRails) return capture(example, "<%s*(Acti[%w]+::[%w]+)") ?? "ActiveSupport::TestCase";
  return example === "" && manifests("Gemfile").join().includes("test-unit")
    ? "Test::Unit::TestCase"
    : "Minitest::Test";
}

const testTemplate: BuiltInTemplate = (setting) => {
  const { variables, newFile, above, manifests, tested = "works" } = setting;
  const isRails = above("config/application.rb").length > 0 || matches(manifests("Gemfile").join(), "gem .rails['\"]");
  const autoloaded = isRails ? autoloadedConstant(setting) : undefined;
  const constant = declaredConstant(setting) ?? (setting.sourceText === "" ? autoloaded : undefined);
  const isSpec = stemOf(newFile).endsWith("_spec");
  const [helper] = isSpec
    ? above("spec/rails_helper.rb", "spec/spec_helper.rb")
    : above("test/test_helper.rb", "test/helper.rb");
  const required = [
    ...(helper === undefined ? [] : [`require "${stemOf(helper)}"`]),
    ...(autoloaded === undefined && setting.source.endsWith(".rb")
      ? [`require_relative ${stringLiteral(variables.modulePath, true)}`]
      : []),
  ];
  if (isSpec) {
    const described = constant ?? stringLiteral(variables.name, true);
    return [...required, "", `RSpec.describe ${described} do`, `  it "${tested}" do`, `    ${CURSOR}`, "  end", "end"];
  }
  const base = baseClass(setting, isRails);
  const runner = base.startsWith("Test::") ? "test/unit" : "minitest/autorun";
  // Without its namespace, the class could reopen that of a namesake's test.
  const name = constant ?? replace(autoloaded ?? variables.namespace, "::", "");
  return [
    ...(helper === undefined ? [`require "${runner}"`] : []),
    ...required,
    "",
    `class ${name}Test < ${base}`,
    `  def test_${captureAll(tested, "%w+").join("_")}`,
    `    ${CURSOR}`,
    "  end",
    "end",
  ];
};

export const language: LanguageData = {
  title: "Ruby",
  files: { source: "rb rake", types: "rbs rbi" },
  newFiles: { test: "rake:rb", source: "rbs:rb", types: "rb:rbs" },
  affixes: "{}_spec {}_test",
  testLocations: "spec/{}_spec test/{}_test",
  helpers: "test_helper spec_helper rails_helper",
  settings: "schema seeds",
  folders: { sorting: "sig" },
  manifests: "Gemfile .gemspec",
  // Only an autoloader ties a constant to its file's name.
  declaresOwnName: ({ importer, above, dependencies }) =>
    (matches(`/${importer}`, "/app/") && above("config/application.rb").length > 0) ||
    (!matches(importer, "_test%.rb$") &&
      (dependencies().includes("zeitwerk") || matches(dependencies(), "gem%s+['\"]rails['\"]"))),
  imports: {
    patterns: [`%f[%w]require[%a_]*[%s(]+${QUOTED}`, `%f[%w]autoload[%s(]+:[%w_]+,%s*${QUOTED}`],
    relative: "require_relative",
    builtIn: `base64 benchmark bigdecimal bundler cgi coverage csv date delegate digest drb erb etc fcntl fiber fileutils find
      forwardable io ipaddr irb json logger matrix monitor net observer open3 openssl optparse ostruct pathname pp prime
      psych random rbconfig rdoc readline resolv ripper securerandom set shellwords singleton socket stringio strscan syslog
      tempfile thread time timeout tmpdir tsort uri weakref yaml zlib bundler/ cgi/ digest/ io/ json/ net/ uri/ yaml/`,
    line: 'require "{}"',
  },
  namespace: { from: "module", separator: "::", spell: typeName },
  code: {
    spans: [
      lineComment("#"),
      { opens: "=begin", closes: "\n=end", isComment: true },
      { opens: "<<[~%-]?['\"]?(%u[%u%d_]+)['\"]?", closes: "\n[ \t]*{}%f[%W]" },
      ...QUOTES,
    ],
    modifiers: "private protected public",
    keywords: "if else elsif unless case when while do end then return yield in not and or true false nil self require",
    routeHelpers: "_path _url",
    types: "class module",
    functions: "def",
    invokers: "call",
    privateFrom: "private",
    constructorName: "initialize",
    bareCalls: "methods",
    otherFunctions: ["^scope%s+:([%w_]+)"],
    tests: "it test specify scenario should",
    groups: "describe context feature",
    subjects: ["describe[%s(]+[%w_:]-(%u[%w_]*)[%s,)]"],
    mocks: ["_double%(['\"]?[%w_:]-(%u[%w_]*)%f[^%w_:]"],
  },
  templates: { test: testTemplate },
};
