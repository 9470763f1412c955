import { CHARACTER, longString, SLASH_COMMENTS } from "../parsers/spans";
import { CURSOR } from "../parsers/template";
import { memoize } from "../util/cache";
import { identifier, snake, toKey } from "../util/cases";
import { unique } from "../util/lists";
import { basename, dirname, join, resolve, stemOf } from "../util/paths";
import { capture, matches, replace } from "../util/text";
import type { BuiltInTemplate, Import, ImportContext, LanguageData, Location } from "./language";

const MODULE_ROOT_NAMES = ["mod", "lib", "main"];

/** The whole paths of a `use`: `a::{b::C, d}` gives `a::b::C` and `a::d`. */
function pathsIn(tree: string): string[][] {
  const paths: string[][] = [];
  const openLists: string[][] = [];
  let path: string[] = [];
  for (const [word = "", mark] of string.gmatch(`${replace(tree, "%sas%s+[%w_]+", "")},`, "([%w_]*)[%s*]*([:{},]?)")) {
    if (word !== "" && (word !== "self" || path.length === 0)) path = [...path, word];
    if (mark === "{") openLists.push(path);
    if (mark !== "," && mark !== "}") continue;
    if (path.length > 0) paths.push(path);
    if (mark === "}") openLists.pop();
    path = mark === "}" ? [] : (openLists[openLists.length - 1] ?? []);
  }
  return paths;
}

const crateName = memoize(100, (manifest: string) => toKey(capture(manifest, '\nname%s*=%s*"([^"]*)"') ?? ""));

/** `crate`, `self` and `super` start from a module of the importer's own crate. Any other word may name a crate. */
function filesOfPath([first = "", ...rest]: string[], statement: string, context: ImportContext): string[] {
  const { importer, above, named, textOf } = context;
  const own = MODULE_ROOT_NAMES.includes(stemOf(importer))
    ? dirname(importer)
    : join(dirname(importer), stemOf(importer));
  const from = (folder: string, names: string[]) =>
    resolve(folder, names.map((each) => (each === "super" ? ".." : each)).join("/"));
  // An indented `use` is in a module such as `mod tests`, whose parent is the file itself.
  if (first === "self" || (first === "super" && matches(statement, "^%s"))) return [from(own, rest)];
  if (matches(statement, "%f[%w]mod%s")) {
    // A test or a program in a file of its own declares the modules that are beside it.
    const child = from(own, [first]);
    return textOf(`${child}.rs`) + textOf(`${child}/mod.rs`) === ""
      ? [child, from(dirname(importer), [first])]
      : [child];
  }
  const manifest =
    first === "crate"
      ? (above("Cargo.toml")[0] ?? "")
      : named("Cargo.toml").find((path) => crateName(textOf(path)) === toKey(first));
  if (manifest === undefined) return [from(own, [first, ...rest])];
  const crate = join(dirname(manifest), "src");
  return rest.length === 0 ? [crate, join(crate, "lib")] : [from(crate, rest)];
}

/** A path ends in a module or in something that a module defines. Only modules start with a small letter. */
function locate({ name, statement }: Import, context: ImportContext): Location[] {
  const paths = pathsIn(capture(statement, "%f[%w]use%s+([^;]*)") ?? name).flatMap((path) => {
    const modules = path.filter((each) => !matches(each, "^%u"));
    return modules.length < path.length || path.length === 1 ? [modules] : [modules.slice(0, -1), modules];
  });
  const files = paths.flatMap((path) => (path.length === 0 ? [] : filesOfPath(path, statement, context)));
  return unique(files).map((path) => ({ path, from: "root" }));
}

/** cargo runs the files that lie directly in `tests/`. Any other file is compiled only if a `mod` declares it. */
function runnablePath(path: string): string {
  if (matches(path, "^tests/[^/]*$")) return path;
  return `tests/${[...MODULE_ROOT_NAMES, "test", "tests"].includes(stemOf(path)) ? basename(dirname(path)) : stemOf(path)}.rs`;
}

const testTemplate: BuiltInTemplate = ({ variables, tested = variables.name }) => [
  "#[test]",
  `fn ${snake(identifier(tested))}_works() {`,
  `    ${CURSOR}`,
  "}",
];

export const language: LanguageData = {
  title: "Rust",
  files: { source: "rs" },
  affixes: "{}_test {}_tests test_{}",
  testLocations: "tests/{}",
  bareTests: true,
  folderTests: "test tests",
  settings: "build",
  manifests: "Cargo.toml",
  entryPoint: "mod",
  declaresOwnName: true,
  reservedNames: "lib main build",
  runnablePath,
  imports: {
    patterns: ["%f[%w]use%s+([%w_:]*[%w_])", "%f[%w]mod%s+([%w_]+)%s*;"],
    opensList: "::{[^;]*$",
    locate,
    separator: "::",
    anchors: "crate self super",
    afterUnboundName: ["^::[%w_*]", "^::{%s*[%u]", "^%s+as%s"],
    line: "use crate::{};",
  },
  code: {
    spans: [
      ...SLASH_COMMENTS,
      CHARACTER,
      { opens: '#(#?#?#?)"', closes: '"#{}' },
      { opens: '"', closes: '"', after: "%Wr$" },
      longString('"'),
    ],
    modifiers: "pub async unsafe extern const default",
    keywords: "if else for while loop match return let mut use mod impl in self Self true false bool",
    declarations: ["^#", "^use ", "^mod .*;", "^pub[%l()]* use ", "^pub[%l()]* mod .*;"],
    types: "struct enum trait type union",
    otherTypes: ["^impl%f[%W].-%sfor%s+[&%l_:]*([%w_]+)", "^impl%b<>%s*([%w_]+)", "^impl%s+([%w_]+)"],
    functions: "fn macro_rules",
    inlineTests: "^#%[[%w_:(]*%f[%w]test%f[%W]",
    importsOwnFile: "super::%*",
    inlineGroup: "%f[%w]mod%s+[%w_]+%s*{",
  },
  templates: { test: testTemplate },
};
