// The lines that include or import a file.
import { sorted } from "../base/lists";
import { counted, lines, replace } from "../base/text";
import { isFile } from "../host/fs";
import { Task } from "../host/task";
import { steps } from "../inference/distance";
import { languageOf, UNKNOWN_LANGUAGE } from "../languages/index";
import { words } from "../naming/cases";
import { basename, dirname } from "../naming/paths";
import { currentText } from "../project/texts";
import { importNames, importsIn, importSyntax, refersTo } from "../reading/imports";
import type { Origin } from "./finder";

/** Scripts also import styles, templates and data. */
function canImport(importer: string, target: string): boolean {
  const [theirs, ours] = [languageOf(importer), languageOf(target)];
  const isAsset = ours.isMarkup === true || ours === UNKNOWN_LANGUAGE;
  return importSyntax(importer) !== undefined && (theirs.platform === ours.platform || isAsset);
}

/** An import that gives only the end of a path means the nearest file that ends so. */
function means(imported: string, importer: string, target: string, namesakes: string[]): boolean {
  const way = refersTo(imported, importer, target);
  if (way !== "ending") return way === "exact";
  const apart = (path: string) => steps(dirname(importer), dirname(path));
  return !namesakes.some((other) => apart(other) < apart(target) && refersTo(imported, importer, other) !== undefined);
}

export function findIncluders({ file, project }: Origin): QuickfixItem[] {
  const [catalog, target] = [project.freshCatalog(), project.relative(file)];
  const namesakes = catalog.named(basename(file)).filter((path) => path !== target && isFile(project.absolute(path)));
  // Most files are passed over by one look for a word of the name. An index may be imported as "." alone.
  const hints = importNames(target).map((name) => words(basename(name))[0] ?? "");
  const task = new Task(`looking for what imports ${basename(file)}`);
  const found: QuickfixItem[] = [];
  for (const importer of sorted(catalog.filesBelow("").filter((path) => path !== target && canImport(path, target)))) {
    task.breathe(counted(found.length, "line"));
    const [filename, syntax] = [project.absolute(importer), importSyntax(importer)];
    const text = currentText(filename);
    const lowered = text.toLowerCase();
    const isWorthReading = importer.startsWith(dirname(target)) || hints.some((hint) => lowered.includes(hint));
    if (syntax === undefined || !isWorthReading || !project.isPresent(importer)) continue;
    lines(text).forEach((line, index) => {
      if (importsIn(line, syntax).some((imported) => means(imported, importer, target, namesakes))) {
        found.push({ filename, lnum: index + 1, text: replace(line, "%z", "") });
      }
    });
  }
  return found;
}
