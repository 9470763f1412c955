// The lines by which one file names another, in each language.
import { oncePer } from "../base/cache";
import { filterMap, unique } from "../base/lists";
import { capture, captureAll, matches, replace } from "../base/text";
import { fromAllLanguages, languageOf } from "../languages/index";
import type { ImportSyntax } from "../languages/language";
import { squash } from "../naming/cases";
import { basename, dirname, join, resolve, segments, stemOf } from "../naming/paths";

export function importSyntax(path: string): ImportSyntax | undefined {
  return languageOf(path).imports;
}

const LONGEST_LINE = 2000;
const COMMENTS = ["^%s*//", "^%s*%-%-", "^%s*# [^i]"];

function asPath(name: string, syntax: ImportSyntax): string {
  let bare = name;
  for (const [pattern, replacement] of syntax.aliases ?? []) bare = replace(bare, pattern, replacement);
  if (syntax.separator === undefined || bare.includes("/")) return bare;
  const dots = capture(bare, "^%.*") ?? "";
  const relative = dots === "" ? "" : `./${"../".repeat(dots.length - 1)}`;
  return relative + bare.slice(dots.length).split(syntax.separator).join("/");
}

/** Each pattern with a word that a line must hold to match it, which is far quicker to look for. */
const hintedPatterns = oncePer(({ patterns }: ImportSyntax) =>
  patterns.map((pattern) => ({
    pattern,
    hint: capture(replace(replace(pattern, "%b[]", " "), "%%.", " "), "%a%a%a") ?? "",
  })),
);

export function mayImport(line: string, syntax: ImportSyntax): boolean {
  for (const { hint } of hintedPatterns(syntax)) if (line.includes(hint)) return line.length <= LONGEST_LINE;
  return false;
}

/** What a line imports, as paths that may lack their start and their extension. */
export function importsIn(line: string, syntax: ImportSyntax): string[] {
  const found: string[] = [];
  if (!mayImport(line, syntax) || COMMENTS.some((pattern) => matches(line, pattern))) return found;
  for (const { pattern, hint } of hintedPatterns(syntax)) {
    const [name, members = ""] = string.match(line.includes(hint) ? line : "", pattern);
    if (name === undefined) continue;
    const path = asPath(name, syntax);
    found.push(path, ...captureAll(members, "[%w_]+").map((member) => join(path, member)));
  }
  return found;
}

const STANDS_FOR_FOLDER = fromAllLanguages(({ entryPoint }) => entryPoint);

/** A file's path as imports write it: no extension, and no name that only stands for the folder. */
export function modulePath(path: string): string {
  return STANDS_FOR_FOLDER.includes(stemOf(path)) ? dirname(path) : join(dirname(path), stemOf(path));
}

/** The paths by which a file may be imported. */
export function importNames(path: string): string[] {
  const { by, respell } = importSyntax(path) ?? {};
  if (by === "folder") return [dirname(path)];
  if (by === "file") return [path];
  const respelt = join(dirname(path), respell?.(basename(path)) ?? basename(path));
  return unique([path, respelt].flatMap((each) => [each, join(dirname(each), stemOf(each)), modulePath(each)]));
}

function squashed(path: string): string[] {
  return filterMap(segments(path), (segment) => squash(segment));
}

/** How surely an import in `importer` means `target`: "exact" from its own folder, or by its "ending" alone. */
export function refersTo(imported: string, importer: string, target: string): "exact" | "ending" | undefined {
  const names = importNames(target);
  if (names.includes(resolve(dirname(importer), imported))) return "exact";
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
