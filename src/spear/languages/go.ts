import { CHARACTER, shortString, SLASH_COMMENTS } from "../parsers/spans";
import { CURSOR } from "../parsers/template";
import { identifier, typeName } from "../util/cases";
import { filterMap, firstResult } from "../util/lists";
import { below, dirname, join } from "../util/paths";
import { capture, matches, replace } from "../util/text";
import {
  C_KEYWORDS,
  type BuiltInTemplate,
  type Import,
  type ImportContext,
  type LanguageData,
  type Location,
  type TemplateContext,
} from "./language";

function constraintOf(sourceText: string): string[] {
  const constraint = capture(`\n${sourceText}`, "\n(//go:build [^\r\n]*)");
  return constraint === undefined ? [] : [constraint, ""];
}

const isExported = (name: string) => matches(name, "^%u");

/** A test is built under its source's constraint, and only a test in the same package sees what is not exported. */
function adaptTest(lines: string[], { sourceText, tested, variables }: TemplateContext): string[] {
  const mayBeExternal =
    tested === undefined
      ? matches(sourceText, "\nfunc %b() %u") || matches(sourceText, "\nfunc %u")
      : isExported(tested);
  const packageFor = (line: string) =>
    `package ${variables.namespace}${mayBeExternal && line.endsWith("_test") && variables.namespace !== "main" ? "_test" : ""}`;
  const text = replace(replace(`${lines.join("\n")}\n`, "//go:build [^\n]*\n+", ""), "// %+build [^\n]*\n+", "");
  const kept = text.split("\n").slice(0, -1);
  return constraintOf(sourceText).concat(kept.map((line) => (line.startsWith("package ") ? packageFor(line) : line)));
}

const testTemplate: BuiltInTemplate = ({ variables, sourceText, filesBeside, tested = variables.name }) => {
  // `TestMain` has a signature of its own.
  let name = tested === "main" ? "Program" : typeName(tested);
  // A duplicate name would stop the whole package's tests from compiling.
  const others = filesBeside().join("\n");
  while (others.includes(`func Test${name}(`)) name += "File";
  return [
    ...constraintOf(sourceText),
    `package ${variables.namespace}`,
    "",
    'import "testing"',
    "",
    `func Test${name}(t *testing.T) {`,
    `\t${CURSOR}`,
    "}",
  ];
};

/** Takes the package name from the neighbouring files, since the test's package may be `text_test`. */
const sourceTemplate: BuiltInTemplate = ({ variables, filesBeside }) => {
  const declared = firstResult(filesBeside(), (text) => capture(`\n${text}`, "\npackage%s+([%w_]+)"));
  return [`package ${declared ?? replace(variables.namespace, "_test$", "")}`, "", CURSOR];
};

function moduleAddress(goMod: string): string {
  return capture(`\n${goMod}`, "\nmodule%s+(%S+)") ?? "";
}

/** An import is the project's own only if it starts with the address in a `go.mod`. */
function locate({ name }: Import, { above, named, textOf }: ImportContext): Location[] {
  const modules = above("go.work").length > 0 ? named("go.mod") : above("go.mod");
  if (modules.length === 0) return name.includes("/") ? [{ path: name, from: "namespace" }] : [];
  return filterMap(modules, (path): Location | undefined => {
    const inside = below(moduleAddress(textOf(path)), name);
    return inside === undefined ? undefined : { path: join(dirname(path), inside), from: "root" };
  });
}

function addressOf({ source: file, above, manifests }: TemplateContext): string {
  const [path = ""] = above("go.mod");
  const [text = ""] = manifests("go.mod");
  return join(moduleAddress(text), below(dirname(path), dirname(file)) ?? "");
}

export const language: LanguageData = {
  title: "Go",
  files: { source: "go" },
  affixes: "{}_test",
  testLocations: "{}_test",
  manifests: "go.mod",
  harnessFolders: "%ltest/",
  adaptTest,
  suffixToReach: (name, testText) =>
    !isExported(name) && matches(`\n${testText}`, "\npackage [%w_]+_test%s") ? "_internal" : undefined,
  variants: `_aix _android _darwin _dragonfly _freebsd _illumos _ios _js _linux _netbsd _openbsd _plan9 _solaris _unix
    _wasip1 _windows _386 _amd64 _arm _arm64 _ppc64 _ppc64le _riscv64 _s390x _wasm`,
  imports: {
    patterns: ['^%s*import%s+[%w_.]*%s*"([^"]+)"'],
    opensList: "^import%s*%(",
    listsImports: true,
    mustBeUsed: true,
    locate,
    line: 'import "{}"',
    by: "folder",
    nameOf: addressOf,
  },
  namespace: { declaration: "^package%s+([%w_]+)", from: "folder", separator: "", spell: identifier },
  code: {
    spans: [...SLASH_COMMENTS, CHARACTER, shortString('"'), { opens: "`", closes: "`" }],
    keywords: `${C_KEYWORDS} import package range defer go var const nil string struct interface`,
    declarations: ["^package", "^import", "^type"],
    testName: "^Test[^%l]",
    reservedTest: "TestMain",
    labels: true,
    types: "type",
    functions: "func",
    otherFunctions: ["^func%s*%([%w_]-[%s*]*([%w_]+)%f[)[][^)]*%)%s*([%w_]+)[%[(]"],
  },
  templates: { test: testTemplate, source: sourceTemplate },
};
