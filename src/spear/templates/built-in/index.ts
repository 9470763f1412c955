// A short first test in each language, for the framework that the project uses; and a C header.
import { matches } from "../../base/text";
import { isFile } from "../../host/fs";
import { snake } from "../../naming/cases";
import type { Kind } from "../../naming/kinds";
import type { LanguageName } from "../../naming/languages";
import { below, dirname, join, segments, stemOf } from "../../naming/paths";
import { modulePath } from "../../syntax/imports";
import { CURSOR } from "../../syntax/template";
import { identifier, typeName } from "../naming";
import { javascriptTest } from "./javascript";
import { manifests, quoted, type BuiltIn, type Setting } from "./setting";

function hasAbove({ project }: Setting, name: string): boolean {
  return project.levels().some((folder) => isFile(join(folder, name)));
}

/** From the outermost folder that is a package. */
function pythonModule({ file, project, variables }: Setting): string {
  const outermost = project
    .levels()
    .filter((folder) => folder !== project.root && isFile(join(folder, "__init__.py")))
    .pop();
  return outermost === undefined
    ? variables.namespace
    : segments(modulePath(below(dirname(outermost), file) ?? "")).join(".");
}

const pythonTest: BuiltIn = (setting) => {
  const { name } = setting.variables;
  const module = pythonModule(setting);
  const isImportable = matches(`.${module}`, "^[%w_.]+$") && !matches(`.${module}`, "%.%f[^%a_]") && module !== "";
  const subject = isImportable ? [`import ${module}`] : [];
  const settings = manifests(
    setting,
    "pyproject.toml",
    "setup.cfg",
    "setup.py",
    "tox.ini",
    "requirements.txt",
    "requirements-dev.txt",
  );
  const usesPytest =
    settings.some((text) => text.includes("pytest")) ||
    ["pytest.ini", "conftest.py", "tests/conftest.py"].some((each) => hasAbove(setting, each));
  const test = `def test_${identifier(snake(name))}`;
  if (usesPytest) return [...subject, "", "", `${test}():`, `    ${CURSOR}pass`];
  const testCase = `class Test${typeName(name)}(unittest.TestCase):`;
  return ["import unittest", "", ...subject, "", "", testCase, `    ${test}(self):`, `        ${CURSOR}pass`];
};

const rubyTest: BuiltIn = (setting) => {
  const { variables, newFile, file } = setting;
  const isRails = hasAbove(setting, "config/application.rb");
  // Rails leaves the folder in `app/` out of a constant's name.
  const constant =
    file.includes("/app/") && isRails ? variables.namespace.split("::").slice(1).join("::") : variables.namespace;
  const helpers = stemOf(newFile).endsWith("_spec") ? ["spec/rails_helper", "spec/spec_helper"] : ["test/test_helper"];
  const helper = helpers.find((each) => hasAbove(setting, `${each}.rb`));
  const required = [
    ...(helper === undefined ? [] : [`require "${stemOf(helper)}"`]),
    ...(isRails ? [] : [`require_relative ${quoted(variables.modulePath, true)}`]),
  ];
  if (helpers.length > 1) {
    const described = isRails && constant !== "" ? constant : quoted(variables.name, true);
    return [...required, "", `RSpec.describe ${described} do`, '  it "works" do', `    ${CURSOR}`, "  end", "end"];
  }
  const base = isRails ? "ActiveSupport::TestCase" : "Minitest::Test";
  const runner = helper === undefined ? ['require "minitest/autorun"'] : [];
  return [
    ...runner,
    ...required,
    "",
    `class ${typeName(variables.name)}Test < ${base}`,
    "  def test_works",
    `    ${CURSOR}`,
    "  end",
    "end",
  ];
};

const goTest: BuiltIn = ({ variables }) => [
  `package ${variables.namespace}`,
  "",
  'import "testing"',
  "",
  `func Test${typeName(variables.name)}(t *testing.T) {`,
  `\t${CURSOR}`,
  "}",
];

const JAVA_FRAMEWORKS: [dependency: string, annotation: string][] = [
  ["jupiter", "org.junit.jupiter.api.Test"],
  ["testng", "org.testng.annotations.Test"],
  ["junit:junit", "org.junit.Test"],
  ["<artifactId>junit<", "org.junit.Test"],
];

const javaTest: BuiltIn = (setting) => {
  const build = manifests(setting, "pom.xml", "build.gradle", "build.gradle.kts", "gradle/libs.versions.toml").join();
  const [, annotation = ""] =
    JAVA_FRAMEWORKS.find(([dependency]) => build.includes(dependency)) ?? JAVA_FRAMEWORKS[0] ?? [];
  const { namespace } = setting.variables;
  return [
    ...(namespace === "" ? [] : [`package ${namespace};`, ""]),
    `import ${annotation};`,
    "",
    `public class ${identifier(stemOf(setting.newFile))} {`,
    "    @Test",
    "    public void works() {",
    `        ${CURSOR}`,
    "    }",
    "}",
  ];
};

const elixirTest: BuiltIn = ({ variables }) => [
  `defmodule ${variables.namespace}Test do`,
  "  use ExUnit.Case, async: true",
  "",
  '  test "works" do',
  `    ${CURSOR}`,
  "  end",
  "end",
];

const cHeader: BuiltIn = ({ variables: { guard } }) => [
  `#ifndef ${guard}`,
  `#define ${guard}`,
  "",
  CURSOR,
  "",
  "#endif",
];

/** By the kind and the language of the new file. */
export const BUILT_IN: Partial<Record<Kind, Partial<Record<LanguageName, BuiltIn>>>> = {
  test: {
    javascript: javascriptTest,
    python: pythonTest,
    ruby: rubyTest,
    go: goTest,
    java: javaTest,
    elixir: elixirTest,
  },
  header: { c: cHeader },
};
