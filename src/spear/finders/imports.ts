// Of files that names leave tied or in doubt, those that the origin imports or that import it.
import { captureAll } from "../base/text";
import { currentText } from "../project/texts";
import { importsIn, importSyntax, refersTo } from "../reading/imports";
import type { Finder } from "./finder";

/** Imports stand near the top. */
const MOST_BYTES = 8000;

export function importsOf(file: string, text = currentText(file)): string[] {
  const syntax = importSyntax(file);
  if (syntax === undefined) return [];
  return captureAll(string.sub(text, 1, MOST_BYTES), "[^\r\n]+").flatMap((line) => importsIn(line, syntax));
}

/** 2 if one of the imports can only mean the target, 1 if it may, else 0. */
function strengthOf(imports: string[], importer: string, target: string): number {
  const ways = imports.map((imported) => refersTo(imported, importer, target) ?? "none");
  return ways.includes("exact") ? 2 : ways.includes("ending") ? 1 : 0;
}

export const findByImports: Finder = ({ file }, { leaders }) => {
  const inferred = leaders.filter(({ exists, authority }) => exists && authority === "inferred");
  const imports = inferred.length === 0 ? [] : importsOf(file);
  return inferred.flatMap(({ filename, context, kind }) => {
    const rivals = inferred.filter((each) => each.kind === kind);
    const strength = (other: string) =>
      Math.max(strengthOf(imports, file, other), strengthOf(importsOf(other), other, file));
    const own = rivals.length === 1 && rivals[0]?.isSure === true ? 0 : strength(filename);
    // A lone file that is in doubt needs more than a likeness of names.
    const stands =
      own >= (rivals.length === 1 ? 2 : 1) &&
      rivals.every((each) => each.filename === filename || strength(each.filename) < own);
    return stands ? [{ filename, context, exists: true, evidence: [{ sign: "imported" as const }] }] : [];
  });
};
