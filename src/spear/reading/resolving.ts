// From an import to the project's files that it may mean.
import { unique } from "../base/lists";
import type { Catalog } from "../inference/catalog";
import { keyOf } from "../inference/keys";
import { squash } from "../naming/cases";
import { basename, dirname, resolve, rootName, stemOf } from "../naming/paths";
import { importSyntax, refersTo } from "./imports";

/** A folder with more files than this is searched by name alone. */
const MOST_SCANNED = 60;

export function filesImported(imported: string, importer: string, catalog: Catalog): string[] {
  const beside = resolve(dirname(importer), imported);
  const isRelative = imported.startsWith(".");
  const name = basename(isRelative ? beside : imported);
  const folders = importSyntax(importer)?.by === "folder" ? catalog.foldersNamed(name) : isRelative ? [beside] : [];
  const found = unique([
    ...catalog.keyedNear(keyOf(rootName(name)), dirname(isRelative ? beside : imported)),
    ...folders.flatMap((folder) => catalog.filesIn(folder).slice(0, MOST_SCANNED)),
    ...(isRelative ? catalog.keyedNear(keyOf("index"), beside) : []),
  ]).filter((path) => refersTo(imported, importer, path) !== undefined);
  const exact = found.filter((path) => refersTo(imported, importer, path) === "exact");
  return exact.length > 0 ? exact : found;
}

/** The files named after an identifier, as a class's file is. */
export function filesNamedAfter(name: string, near: string, catalog: Catalog): string[] {
  return catalog.keyedNear(keyOf(name), near).filter((path) => squash(stemOf(path)) === squash(name));
}
