import { CHARACTER, longString, SLASH_COMMENTS } from "../parsers/spans";
import { squash } from "../util/cases";
import { basename, dirname, join, resolve, stemOf } from "../util/paths";
import { capture, matches } from "../util/text";
import type { Import, ImportContext, LanguageData, Location } from "./language";

const STANDS_FOR_FOLDER = ["mod", "lib", "main"];

/** `crate`, `self` and `super` start from a module of the importer's own crate. Any other word names a crate. */
function locate({ name, statement }: Import, { importer, above, textOf }: ImportContext): Location[] {
  const [manifest = ""] = above("Cargo.toml");
  const crate = join(dirname(manifest), "src");
  const own = STANDS_FOR_FOLDER.includes(stemOf(importer))
    ? dirname(importer)
    : join(dirname(importer), stemOf(importer));
  const [first = "", ...rest] = name.split("::");
  const from = (folder: string, names: string[]): Location => ({
    path: resolve(folder, names.map((each) => (each === "super" ? ".." : each)).join("/")),
    from: "root",
  });
  const isOwnCrate = squash(capture(textOf(manifest), '\nname%s*=%s*"([^"]*)"') ?? "") === squash(first);
  if (first === "crate" || isOwnCrate) {
    return rest.length === 0 ? [from(crate, []), from(crate, ["lib"])] : [from(crate, rest)];
  }
  // An indented `use` lies in a module such as `mod tests`, whose parent is the file itself.
  if (first === "self" || (first === "super" && matches(statement, "^%s"))) return [from(own, rest)];
  // A test or a program in a file of its own declares the modules that lie beside it.
  if (matches(statement, "%f[%w]mod%s")) return [from(own, [first]), from(dirname(importer), [first])];
  return [from(own, [first, ...rest]), { path: [first, "src", ...rest].join("/"), from: "anywhere" }];
}

/** cargo runs the files that lie directly in `tests/`, and none in the folders below it. */
function runnablePath(path: string): string {
  if (!matches(path, "^tests/.*/")) return path;
  return `tests/${STANDS_FOR_FOLDER.includes(stemOf(path)) ? basename(dirname(path)) : stemOf(path)}.rs`;
}

export const language: LanguageData = {
  title: "Rust",
  files: { source: "rs" },
  marks: "{}_test {}_tests test_{}",
  habits: "tests/{}",
  bareTests: true,
  folderTests: "test tests",
  settings: "build",
  manifests: "Cargo.toml",
  entryPoint: "mod",
  runnablePath,
  imports: {
    patterns: ["%f[%w]use%s+([%w_:]+)::{(.*)", "%f[%w]use%s+([%w_:]+)::([%w_*]+)", "%f[%w]mod%s+([%w_]+)%s*;"],
    opensList: "::{[^}]*$",
    locate,
    separator: "::",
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
  },
};
