// The statements by which one file names another. Everything that needs a file's imports reads them here, and
// `project/resolver.ts` says which files they mean.
import { fromAllLanguages, languageOf } from "../languages/index";
import type { Import, ImportSyntax } from "../languages/language";
import { memoize } from "../util/cache";
import { sortedBy, unique } from "../util/lists";
import { basename, dirname, join, stemOf } from "../util/paths";
import { captureAll, matches, replace, requiredLiteral, WORD } from "../util/text";
import type { Outline } from "./outline";

export function importSyntax(path: string): ImportSyntax | undefined {
  return languageOf(path).imports;
}

/** No more of a statement than this is read. */
const MAX_STATEMENT_LENGTH = 2000;

const findCaptures = string.find as (
  text: string,
  pattern: string,
  from: number,
) => LuaMultiReturn<[start?: number, end?: number, first?: string, second?: string]>;

/** The imports in one statement or line. */
export function importsInStatement(statement: string, syntax: ImportSyntax, line = 0, lastLine?: number): Import[] {
  const found: Import[] = [];
  for (const pattern of syntax.patterns) {
    let from = statement.includes(requiredLiteral(pattern)) ? 1 : undefined;
    while (from !== undefined) {
      const [, end, name, list = ""] = findCaptures(statement, pattern, from);
      if (end === undefined || name === undefined) break;
      const members = list === "" ? [] : captureAll(replace(list, "%sas%s+[%w_]+", ""), `[${WORD}]+`);
      found.push({ line, lastLine, name, members, statement });
      from = pattern.startsWith("^") ? undefined : end + 1;
    }
  }
  return found;
}

/** `restore` replaces the numbered string placeholders in masked code with the original strings. */
export function importsIn(outline: Outline, syntax: ImportSyntax, restore: (code: string) => string): Import[] {
  const found: Import[] = [];
  const read = (code: string, line: number, lastLine?: number) => {
    const statement = string.sub(restore(string.sub(code, 1, MAX_STATEMENT_LENGTH)), 1, MAX_STATEMENT_LENGTH);
    for (const each of importsInStatement(statement, syntax, line, lastLine)) found.push(each);
  };
  const keywords = unique(syntax.patterns.map((pattern) => requiredLiteral(pattern)));
  for (const line of sortedBy(unique(keywords.flatMap((keyword) => outline.linesWith(keyword))), (each) => each)) {
    const code = outline.text(line);
    const last = outline.lastLineOf({ line });
    // Matching `opensList` can take quadratic time, so skip it for a line that `read` would truncate anyway.
    const opensList =
      syntax.opensList !== undefined && code.length <= MAX_STATEMENT_LENGTH && matches(code, syntax.opensList);
    if (!opensList) read(code, line);
    else if (syntax.listsImports) for (const each of $range(line + 1, last)) read(`import ${outline.text(each)}`, each);
    else read(replace(outline.text(line, last), "%s+", " "), line, last);
  }
  return found;
}

const INDEX_NAMES = fromAllLanguages(({ entryPoint }) => entryPoint);

/** A file's path as imports write it: without the extension, and without a final `index` or `__init__`. */
export function modulePath(path: string): string {
  return INDEX_NAMES.includes(stemOf(path)) ? dirname(path) : join(dirname(path), stemOf(path));
}

/** The paths by which a file may be imported. */
export const importNames = memoize(500, (path: string): string[] => {
  const { by, respell } = importSyntax(path) ?? {};
  if (by === "folder") return [dirname(path)];
  if (by === "file") return [path];
  const respelt = join(dirname(path), respell?.(basename(path)) ?? basename(path));
  return unique([path, respelt].flatMap((each) => [each, join(dirname(each), stemOf(each)), modulePath(each)]));
});
