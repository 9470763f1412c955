import { longString, QUOTED, QUOTES, shortString, SLASH_COMMENTS } from "../parsers/spans";
import { CURSOR, stringLiteral } from "../parsers/template";
import { camel, identifier, pascal } from "../util/cases";
import { firstResult } from "../util/lists";
import { extensionOf, splitExtension } from "../util/paths";
import { matches, replace, withoutSuffix, wordList } from "../util/text";
import { C_KEYWORDS, type BuiltInTemplate, type LanguageData, type TemplateContext } from "./language";

const scriptImports = () => require("./javascript-imports") as typeof import("./javascript-imports");

const scriptTests = () => require("./javascript-tests") as typeof import("./javascript-tests");

interface Runner {
  /** The runner's name in package.json. */
  dependency: string;
  /** What must be imported, if it has no globals. */
  from?: string;
  isFlat?: true;
  /** True if the runner compiles its tests, so that `import` works in any package. */
  compiles?: true;
}

const NODE_TEST_RUNNER: Runner = { dependency: "node --test", from: "node:test" };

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
  NODE_TEST_RUNNER,
];

const COMPILED_EXTENSIONS: Record<string, string | undefined> = { ts: "js", tsx: "js", mts: "mjs", cts: "cjs" };

/** The route from the new file to the source. Node's own modules are imported with their extension. */
function routeToSource({ variables, source }: TemplateContext, isNodeModule: boolean): string {
  const extension = extensionOf(source);
  const isSpeltOut = isNodeModule || !matches(extension, "^[jt]sx?$");
  return variables.modulePath + (isSpeltOut ? `.${COMPILED_EXTENSIONS[extension] ?? extension}` : "");
}

const PLATFORM_SUFFIXES = ".web .native .ios .android";

/** The name by which a file is imported after compiling: `cart.js` for `cart.ts`, `cart.d.ts` and `cart.ios.js`. */
function compiledName(name: string): string {
  const [stem, extension] = splitExtension(name);
  const [shorter, infix] = splitExtension(stem);
  const isOmitted = infix === "d" || wordList(PLATFORM_SUFFIXES).includes(`.${infix}`);
  return `${isOmitted ? shorter : stem}.${COMPILED_EXTENSIONS[extension] ?? extension}`;
}

function isModulePackage({ manifests }: TemplateContext): boolean {
  return matches(manifests("package.json")[0] ?? "", '"type"%s*:%s*"module"');
}

function nameOf(context: TemplateContext): string {
  const settings = context.manifests("tsconfig.json").join().toLowerCase();
  const resolvesAsNode =
    context.source.endsWith(".js") ||
    ['"nodenext"', '"node1[68]"', '"node[2-9]%d"'].some((each) => matches(settings, each));
  const route = routeToSource(context, isModulePackage(context) && resolvesAsNode);
  return withoutSuffix(route, "/index") ?? route;
}

const testTemplate: BuiltInTemplate = (context) => {
  const { variables, source, sourceText, newFile, manifests, nearestTest, tested } = context;
  const packages = manifests("package.json");
  const example = nearestTest();
  const runner =
    RUNNERS.find(({ from }) => from !== undefined && matches(example, `['"]${from}['"]`)) ??
    firstResult(packages, (text) => RUNNERS.find(({ dependency }) => text.includes(`"${dependency}"`))) ??
    NODE_TEST_RUNNER;
  const isModule = isModulePackage(context);
  const ours = extensionOf(newFile);
  const theirs = extensionOf(source);
  if (ours === "coffee") return [];
  const isComponent = !matches(theirs, "^[cm]?[jt]sx?$");
  const isCompiled = ours !== "js" || isComponent || runner.compiles === true;
  const usesImport = ours !== "cjs" && (isModule || isCompiled || matches(`\n${sourceText}`, "\nexport%s"));

  const path = stringLiteral(routeToSource(context, usesImport && (isModule || ours === "mjs")));
  const words = replace(variables.name, "%.", "-");
  // The suffix keeps a file called `delete.js` or `describe.js` from clashing with a keyword or a global.
  const subject = identifier(isComponent ? pascal(words) : `${camel(words)}Module`);
  const load = (names: string, from: string) =>
    usesImport ? `import ${names} from ${from};` : `const ${replace(names, "^%* as ", "")} = require(${from});`;
  const name = stringLiteral(variables.name);
  return [
    ...(runner.from === undefined
      ? []
      : [load(runner.isFlat ? "test" : "{ describe, it }", stringLiteral(runner.from))]),
    load(isComponent ? subject : `* as ${subject}`, path),
    "",
    ...(runner.isFlat
      ? [`test(${stringLiteral(tested ?? variables.name)}, async (t) => {`, `  ${CURSOR}`, "});"]
      : [
          `describe(${name}, () => {`,
          `  it(${stringLiteral(tested ?? "works")}, () => {`,
          `    ${CURSOR}`,
          "  });",
          "});",
        ]),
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
  affixes: "{}_test {}-test {}_spec {}-spec {}Test {}Tests {}.cy {}.e2e",
  testLocations: "__tests__/{}.test test/{}.test tests/{}.test spec/{}.spec {}.test",
  runnerLocations: [
    { file: "package.json", contains: '"@angular/core"', habit: "{}.spec" },
    { file: "angular.json", contains: "", habit: "{}.spec" },
    { file: "package.json", contains: '"mocha"%s*:', habit: "test/{}.test" },
    { file: "package.json", contains: '"jasmine"%s*:', habit: "spec/{}.spec" },
  ],
  bareTests: true,
  folderTests: "test tests",
  helpers: "setupTests test-setup test-helper test-helpers",
  settings: "gulpfile Gruntfile",
  folders: { sorting: "js ts javascript typescript" },
  manifests: "package.json deno.json",
  entryPoint: "index",
  importsMarkup: true,
  variants: PLATFORM_SUFFIXES,
  runnablePath: (path, context) => scriptTests().runnableScriptPath(path, context),
  imports: {
    patterns: [
      `%f[%w]from%s*${QUOTED}`,
      `%f[%w]import%s*%(?%s*${QUOTED}`,
      `%f[%w]require%s*%(%s*${QUOTED}`,
      `Urls?%s*:%s*%[?%s*${QUOTED}`,
    ],
    locate: (imported, context) => scriptImports().locateScript(imported, context),
    respell: compiledName,
    implied: "js jsx ts tsx json vue svelte coffee gjs gts",
    loaders: ["[mM]ock%a*", "%aActual", "%f[%w]import", "%f[%w]require", "require%.resolve", "proxyquire", "rewire"],
    statementFor: (needed) => scriptTests().importStatementFor(needed),
    exported: "^export",
    hasDefault: "\nexport default",
    line: 'import {Name} from "{}";',
    by: "route",
    nameOf,
  },
  code: {
    spans: [...SLASH_COMMENTS, ...QUOTES, longString("`"), { ...shortString("/"), after: "[(,=:] ?$" }],
    modifiers:
      "export default public private protected static abstract async override readonly declare const let var get set",
    keywords: `${C_KEYWORDS} await yield typeof with import from require extends in of undefined string`,
    privacy: "private",
    declarations: [
      "^import",
      "^export%s*[*{]",
      "^export type",
      "^export interface",
      "^type ",
      "^interface ",
      "^declare",
    ],
    types: "class interface enum type namespace",
    functions: "function",
    constructorName: "constructor",
    functionValues: [
      "^function%f[%W]",
      "^%b()%s*=>",
      "^%b()%s*:[^=;]*=>",
      "^%b()%s*:%s*%b{}%s*=>",
      "^%b()%s*:%s*[%w_.]+%b<>%s*=>",
      "^[%w_$]+%s*=>",
      "^%b<>%s*%(",
    ],
    signatures: true,
    tests: "it test specify",
    groups: "describe context suite",
    subjects: ["describe%(%s*['\"`]?([%w_$]+)['\"`]?[.name]*%s*,"],
    mocks: [`%.[%a]*[mM]ock[%a]*%(%s*${QUOTED}`],
  },
  templates: { test: testTemplate },
};
