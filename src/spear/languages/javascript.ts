import { firstResult } from "../base/lists";
import { matches, replace } from "../base/text";
import { camel, identifier, pascal } from "../naming/cases";
import { extensionOf, splitExtension } from "../naming/paths";
import { longString, QUOTED, QUOTES, shortString, SLASH_COMMENTS } from "../syntax/spans";
import { CURSOR, quoted } from "../syntax/template";
import type { BuiltIn, LanguageData } from "./language";

interface Runner {
  /** Its name in package.json. */
  dependency: string;
  /** What must be imported, if it has no globals. */
  from?: string;
  isFlat?: true;
  /** It compiles what it runs, so `import` works in any package. */
  compiles?: true;
}

const NODE: Runner = { dependency: "node --test", from: "node:test" };

const RUNNERS: Runner[] = [
  { dependency: "vitest", from: "vitest", compiles: true },
  { dependency: "jest" },
  { dependency: "react-scripts", compiles: true },
  { dependency: "mocha" },
  { dependency: "jasmine" },
  { dependency: "jasmine-core" },
  { dependency: "ava", from: "ava", isFlat: true },
  { dependency: "tape", from: "tape", isFlat: true },
  { dependency: "@types/bun", from: "bun:test" },
  { dependency: "bun-types", from: "bun:test" },
  NODE,
];

const COMPILED: Record<string, string | undefined> = { ts: "js", tsx: "js", mts: "mjs", cts: "cjs" };

const test: BuiltIn = ({ variables, source, sourceText, newFile, manifests, nearestTest }) => {
  const [packages, example] = [manifests("package.json"), nearestTest()];
  const runner =
    RUNNERS.find(({ from }) => from !== undefined && matches(example, `['"]${from}['"]`)) ??
    firstResult(packages, (text) => RUNNERS.find(({ dependency }) => text.includes(`"${dependency}"`))) ??
    NODE;
  const isModule = matches(packages[0] ?? "", '"type"%s*:%s*"module"');
  const [ours, theirs] = [extensionOf(newFile), extensionOf(source)];
  if (ours === "coffee") return [];
  const isComponent = !matches(theirs, "^[cm]?[jt]sx?$");
  const isCompiled = ours !== "js" || isComponent || runner.compiles === true;
  const usesImport = ours !== "cjs" && (isModule || isCompiled || matches(`\n${sourceText}`, "\nexport%s"));

  // Node's own modules are imported with their extension.
  const isSpeltOut = isComponent || matches(theirs, "^[cm]") || (usesImport && (isModule || ours === "mjs"));
  const path = quoted(variables.modulePath + (isSpeltOut ? `.${COMPILED[theirs] ?? theirs}` : ""));
  const words = replace(variables.name, "%.", "-");
  // The suffix keeps a file called `delete.js` or `describe.js` clear of names that are taken.
  const subject = identifier(isComponent ? pascal(words) : `${camel(words)}Module`);
  const load = (names: string, from: string) =>
    usesImport ? `import ${names} from ${from};` : `const ${replace(names, "^%* as ", "")} = require(${from});`;
  const name = quoted(variables.name);
  return [
    ...(runner.from === undefined ? [] : [load(runner.isFlat ? "test" : "{ describe, it }", quoted(runner.from))]),
    load(isComponent ? subject : `* as ${subject}`, path),
    "",
    ...(runner.isFlat
      ? [`test(${name}, async (t) => {`, `  ${CURSOR}`, "});"]
      : [`describe(${name}, () => {`, `  it("works", () => {`, `    ${CURSOR}`, "  });", "});"]),
  ];
};

export const language: LanguageData = {
  title: "JavaScript and TypeScript (React, Vue, Svelte, Angular)",
  files: { source: "js jsx ts tsx mjs cjs mts cts vue svelte astro coffee gjs gts" },
  infixes: { source: "js", types: "d types", story: "stories story", style: "styles style styled css" },
  newFiles: {
    test: "vue:js svelte:js astro:js",
    types: "js:d.ts mjs:d.mts cjs:d.cts",
    style: "js:css jsx:css ts:css tsx:css vue:css svelte:css",
    template: "js:html ts:html",
    story: "js:stories.js jsx:stories.jsx ts:stories.ts tsx:stories.tsx vue:stories.js svelte:stories.js",
  },
  marks: "{}_test {}-test {}_spec {}-spec {}Test {}Tests {}.cy {}.e2e",
  habits: "__tests__/{}.test test/{}.test tests/{}.test spec/{}.spec {}.test",
  bareTests: true,
  folderTests: "test tests",
  helpers: "setupTests test-setup test-helper test-helpers",
  settings: "gulpfile Gruntfile",
  folders: { sorting: "js ts javascript typescript" },
  manifests: "package.json deno.json",
  entryPoint: "index",
  importsMarkup: true,
  imports: {
    patterns: [
      `%f[%w]from%s*${QUOTED}`,
      `%f[%w]import%s*%(?%s*${QUOTED}`,
      `%f[%w]require%s*%(%s*${QUOTED}`,
      `Urls?%s*:%s*%[?%s*${QUOTED}`,
    ],
    aliases: [["^[@~$#][%w_%-]*/", ""]],
    respell: (name) => {
      const [stem, extension] = splitExtension(name);
      return `${stem}.${COMPILED[extension] ?? extension}`;
    },
    line: 'import {Name} from "{}";',
    by: "route",
    implied: "js jsx ts tsx",
  },
  code: {
    spans: [...SLASH_COMMENTS, ...QUOTES, longString("`"), { ...shortString("/"), after: "[(,=:] ?$" }],
    types: "class interface enum type namespace",
    functions: "function",
    constructorName: "constructor",
    functionValues: ["^function%f[%W]", "^%b()[^=;{]*=>", "^[%w_$]+%s*=>", "^%(%s*{?$", "^%b<>%("],
    signatures: true,
    tests: "it test specify",
    groups: "describe context suite",
    subjects: ["describe%(%s*['\"`]?([%w_$]+)['\"`]?[.name]*%s*,"],
    mocks: [`%.[%a]*[mM]ock[%a]*%(%s*${QUOTED}`],
  },
  templates: { test },
};
