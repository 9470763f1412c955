import { identifier, typeName } from "../naming/cases";
import { stemOf } from "../naming/paths";
import { CHARACTER, shortString, SLASH_COMMENTS } from "../syntax/spans";
import { CURSOR } from "../syntax/template";
import { capture } from "../base/text";
import type { BuiltIn, LanguageData } from "./language";

const test: BuiltIn = ({ variables, source, sourceText, testsBeside }) => {
  // `TestMain` has a signature of its own.
  let name = stemOf(source) === "main" ? "Program" : typeName(variables.name);
  // One name twice stops all the package's tests.
  const others = testsBeside().join("\n");
  while (others.includes(`func Test${name}(`)) name += "File";
  const constraint = capture(sourceText, "//go:build [^\r\n]*");
  return [
    ...(constraint === undefined ? [] : [constraint, ""]),
    `package ${variables.namespace}`,
    "",
    'import "testing"',
    "",
    `func Test${name}(t *testing.T) {`,
    `\t${CURSOR}`,
    "}",
  ];
};

export const language: LanguageData = {
  title: "Go",
  files: { source: "go" },
  marks: "{}_test",
  habits: "{}_test",
  manifests: "go.mod",
  imports: {
    patterns: ['^%s*import%s+[%w_.]*%s*"([^"]+)"', '^%s+[%w_.]*%s*"([^"]+)"%s*$'],
    line: 'import "{}"',
    by: "folder",
    address: "\nmodule%s+(%S+)",
  },
  namespace: { declaration: "^package%s+([%w_]+)", from: "folder", separator: "", spell: identifier },
  code: {
    spans: [...SLASH_COMMENTS, CHARACTER, shortString('"'), { opens: "`", closes: "`" }],
    types: "type",
    functions: "func",
    otherFunctions: ["^func%s*%([%w_]-[%s*]*([%w_]+)%f[)[][^)]*%)%s*([%w_]+)[%[(]"],
  },
  templates: { test },
};
