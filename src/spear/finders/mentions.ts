// What files' own text says of each other.
import { linesOf, loadedBuffer } from "../host/buffers";
import { textOf } from "../host/fs";
import { lines } from "../base/text";
import { importsIn, importSyntax, refersTo } from "../syntax/imports";

/** Imports stand near the top. */
const MOST_LINES = 300;

/** A file's lines as the user sees them, saved or not. */
export function currentLines(file: string): string[] {
  const buffer = loadedBuffer(file);
  return buffer === undefined ? lines(textOf(file)) : linesOf(buffer);
}

export function importsOf(file: string): string[] {
  const syntax = importSyntax(file);
  return syntax === undefined
    ? []
    : currentLines(file)
        .slice(0, MOST_LINES)
        .flatMap((line) => importsIn(line, syntax));
}

/** 2 if one of the imports can only mean the target, 1 if it may, else 0. */
export function strengthOfMention(imports: string[], importer: string, target: string): number {
  const ways = imports.map((imported) => refersTo(imported, importer, target) ?? "none");
  return ways.includes("exact") ? 2 : ways.includes("ending") ? 1 : 0;
}
