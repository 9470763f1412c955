// The lines by which one file names another, in each language.
import { filterMap } from "../base/lists";
import { capture, captureAll, matches, replace } from "../base/text";
import { squash } from "../naming/cases";
import { fileType, type LanguageName } from "../naming/languages";
import { basename, dirname, extensionOf, join, resolve, segments, stemOf } from "../naming/paths";

export interface ImportSyntax {
  /** Lua patterns that capture what is imported; a second capture lists names taken from it. */
  patterns: string[];
  /** What stands between folders, if not a slash. */
  separator?: string;
  /** A new import: `{}` is the file as the language names it, `{Name}` an identifier for it. */
  line: string;
  /** How a new import names a file, if not by its path from the source folder, less the extension. */
  by?: "file" | "route" | "namespace" | "class" | "folder";
}

const QUOTED = "['\"`]([^'\"`]+)['\"`]";
/** `#include`, `#include_next` and `#import`. */
export const INCLUDE = '^%s*#%s*i[nm][cp][%a_]+%s*[<"]([^>"]+)[>"]';
const JVM: ImportSyntax = {
  patterns: ["^%s*import%s+static%s+([%w_.]+)%.[%w_*]+", "^%s*import%s+([%w_.]+)%.{(.*)}", "^%s*import%s+([%w_.]+)"],
  separator: ".",
  line: "import {}",
  by: "class",
};

// prettier-ignore
const SYNTAX: Partial<Record<LanguageName, ImportSyntax>> = {
  c: { patterns: [INCLUDE], line: '#include "{}"', by: "file" },
  javascript: {
    patterns: [`%f[%w]from%s*${QUOTED}`, `%f[%w]import%s*%(?%s*${QUOTED}`, `%f[%w]require%s*%(%s*${QUOTED}`, `Urls?%s*:%s*%[?%s*${QUOTED}`],
    line: 'import {Name} from "{}";',
    by: "route",
  },
  markup: { patterns: [`^%s*@import%s+[url(]*${QUOTED}`, `^%s*@use%s+${QUOTED}`, `^%s*@forward%s+${QUOTED}`], line: '@import "{}";', by: "route" },
  python: { patterns: ["^%s*from%s+([%w_.]+)%s+import%s+(.*)", "^%s*import%s+([%w_.]+)"], separator: ".", line: "import {}" },
  ruby: { patterns: [`%f[%w]require[%a_]*[%s(]+${QUOTED}`], line: 'require "{}"' },
  lua: { patterns: [`%f[%w]require[%s(,]*${QUOTED}`], separator: ".", line: 'local {Name} = require("{}")' },
  go: { patterns: ['^%s*import%s+[%w_.]*%s*"([^"]+)"', '^%s+[%w_.]*%s*"([^"]+)"%s*$'], line: 'import "{}"', by: "folder" },
  rust: { patterns: ["%f[%w]use%s+([%w_:]+)::{(.*)", "%f[%w]use%s+([%w_:]+)::([%w_*]+)", "%f[%w]mod%s+([%w_]+)%s*;"], separator: "::", line: "use crate::{};" },
  java: { ...JVM, line: "import {};" },
  kotlin: JVM,
  scala: JVM,
  php: { patterns: ["^%s*use%s+([%w_\\]+)", `%f[%w]require[%a_]*.-${QUOTED}`, `%f[%w]include[%a_]*.-${QUOTED}`], separator: "\\", line: "use {};", by: "class" },
  elixir: { patterns: ["^%s*alias%s+([%w_.]+)%.{(.*)", "^%s*alias%s+([%w_.]+)", "^%s*import%s+([%w_.]+)", "^%s*use%s+([%w_.]+)", "^%s*require%s+([%w_.]+)"], separator: ".", line: "alias {}", by: "namespace" },
  erlang: { patterns: [`^%-include[%a_]*%(${QUOTED}`], line: '-include("{}").', by: "file" },
  haskell: { patterns: ["^import%s+qualified%s+([%w_.]+)", "^import%s+([%w_.]+)"], separator: ".", line: "import {}" },
  clojure: { patterns: ["%[([%w_%-]+%.[%w_.%-]+)"], separator: ".", line: "(:require [{}])", by: "namespace" },
  dart: { patterns: [`^%s*import%s+${QUOTED}`, `^%s*export%s+${QUOTED}`, `^%s*part%s+${QUOTED}`], line: "import '{}';", by: "route" },
  perl: { patterns: ["^%s*use%s+([%w_:]+)", "^%s*require%s+([%w_:]+)"], separator: "::", line: "use {};" },
  elisp: { patterns: ["%(require%s+'([%w_%-]+)"], line: "(require '{})" },
  shell: { patterns: ["^%s*source%s+['\"]?([^'\"%s]+)", "^%s*%.%s+['\"]?([^'\"%s]+)"], line: 'source "{}"', by: "file" },
};

export function importSyntax(path: string): ImportSyntax | undefined {
  return SYNTAX[fileType(extensionOf(path)).language.name];
}

const LONGEST_LINE = 500;

function asPath(name: string, syntax: ImportSyntax): string {
  // What is left of `@/x`, `~/x`, `$lib/x`, `package:app/x` and `crate::x` is a path from some folder.
  const bare = replace(replace(replace(name, "^[@~$#][%w_]*/", ""), "^package:[^/]*/", ""), "^crate::", "");
  if (syntax.separator === undefined || bare.includes("/")) return bare;
  const dots = capture(bare, "^%.*") ?? "";
  const relative = dots === "" ? "" : `./${"../".repeat(dots.length - 1)}`;
  const path = relative + bare.slice(dots.length).split(syntax.separator).join("/");
  return replace(replace(path, "^self/", "./"), "^super/", "./");
}

/** What a line imports, as paths that may lack their start and their extension. */
export function importsIn(line: string, syntax: ImportSyntax): string[] {
  if (
    line.length > LONGEST_LINE ||
    matches(line, "^%s*//") ||
    matches(line, "^%s*%-%-") ||
    matches(line, "^%s*# [^i]")
  ) {
    return [];
  }
  return syntax.patterns.flatMap((pattern) => {
    const [name, members = ""] = string.match(line, pattern);
    if (name === undefined) return [];
    const path = asPath(name, syntax);
    return [path, ...captureAll(members, "[%w_]+").map((member) => join(path, member))];
  });
}

const STANDS_FOR_FOLDER = ["index", "__init__", "init", "mod"];

/** A file's path as imports write it: no extension, and no name that only stands for the folder. */
export function modulePath(path: string): string {
  return STANDS_FOR_FOLDER.includes(stemOf(path)) ? dirname(path) : join(dirname(path), stemOf(path));
}

/** The paths by which a file may be imported. */
export function importNames(path: string): string[] {
  if (importSyntax(path)?.by === "folder") return [dirname(path)];
  const bare = join(dirname(path), stemOf(path));
  if (importSyntax(path)?.patterns.includes(INCLUDE) === true) return [path];
  // TypeScript imports `x.ts` as `x.js`.
  const compiled = matches(path, "%.[mc]?tsx?$")
    ? [`${bare}.${replace(replace(extensionOf(path), "t", "j"), "x", "")}`]
    : [];
  return [path, bare, modulePath(path), ...compiled];
}

function squashed(path: string): string[] {
  return filterMap(segments(path), (segment) => squash(segment));
}

/** How surely an import in `importer` means `target`: "exact" from its own folder, or by its "ending" alone. */
export function refersTo(imported: string, importer: string, target: string): "exact" | "ending" | undefined {
  const names = importNames(target);
  const beside = resolve(dirname(importer), imported);
  // Sass imports `_x.scss` as `x`.
  if (names.includes(beside) || names.includes(join(dirname(beside), `_${basename(beside)}`))) return "exact";
  if (imported.startsWith(".")) return undefined;
  const wanted = squashed(imported);
  // An import may start with a namespace or a module's address, which no folder is named after.
  const prefixed = ["folder", "namespace", "class"].includes(importSyntax(target)?.by ?? "");
  const endsAlike = (name: string) => {
    const have = squashed(name);
    let shared = 0;
    while (shared < wanted.length && wanted[wanted.length - 1 - shared] === have[have.length - 1 - shared]) shared++;
    return (
      shared > 0 && (shared === wanted.length || (prefixed && shared >= Math.min(have.length - 1, wanted.length - 1)))
    );
  };
  return names.some((name) => endsAlike(name)) ? "ending" : undefined;
}
