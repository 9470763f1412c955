// The statements by which one file names another. Everything that needs a file's imports reads them here, and
// `project/resolver.ts` says which files they mean.
import { fromAllLanguages, languageOf } from "../languages/index";
import type { Import, ImportSyntax } from "../languages/language";
import { memoize } from "../util/cache";
import { sortedBy, unique } from "../util/lists";
import { basename, dirname, join, stemOf } from "../util/paths";
import { captureAll, matches, requiredLiteral, replace, WORD } from "../util/text";
import type { Outline } from "./outline";

export function importSyntax(path: string): ImportSyntax | undefined {
  return languageOf(path).imports;
}

/** No more of a statement than this is read. */
const LONGEST_STATEMENT = 2000;

/** `restore` puts the text of the strings back into a piece of the outline's code. */
export function importsIn(outline: Outline, syntax: ImportSyntax, restore: (code: string) => string): Import[] {
  const found: Import[] = [];
  const read = (code: string, line: number, lastLine?: number) => {
    const statement = string.sub(restore(string.sub(code, 1, LONGEST_STATEMENT)), 1, LONGEST_STATEMENT);
    for (const pattern of syntax.patterns) {
      const [name, members = ""] = string.match(statement.includes(requiredLiteral(pattern)) ? statement : "", pattern);
      if (name !== undefined) {
        found.push({ line, lastLine, name, members: captureAll(members, `[${WORD}]+`), statement });
      }
    }
  };
  const keywords = unique(syntax.patterns.map((pattern) => requiredLiteral(pattern)));
  for (const line of sortedBy(unique(keywords.flatMap((keyword) => outline.linesWith(keyword))), (each) => each)) {
    const code = outline.text(line);
    const last = outline.lastLineOf({ line });
    if (syntax.opensList === undefined || !matches(code, syntax.opensList)) read(code, line);
    else if (syntax.listsImports) for (const each of $range(line + 1, last)) read(`import ${outline.text(each)}`, each);
    else read(replace(outline.text(line, last), "%s+", " "), line, last);
  }
  return found;
}

const STANDS_FOR_FOLDER = fromAllLanguages(({ entryPoint }) => entryPoint);

/** A file's path as imports write it: with no extension, and with no name that only stands for the folder. */
export function modulePath(path: string): string {
  return STANDS_FOR_FOLDER.includes(stemOf(path)) ? dirname(path) : join(dirname(path), stemOf(path));
}

/** The paths by which a file may be imported. */
export const importNames = memoize(500, (path: string): string[] => {
  const { by, respell } = importSyntax(path) ?? {};
  if (by === "folder") return [dirname(path)];
  if (by === "file") return [path];
  const respelt = join(dirname(path), respell?.(basename(path)) ?? basename(path));
  return unique([path, respelt].flatMap((each) => [each, join(dirname(each), stemOf(each)), modulePath(each)]));
});
