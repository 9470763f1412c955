// The folders that a new file needs.
import { createFile, isFile, isFolder, makeFolder } from "../host/fs";
import { languageOf } from "../languages/index";
import type { Failure } from "../util/failure";
import { ancestors, basename, dirname, extensionOf, join } from "../util/paths";
import { escapePattern, matches } from "../util/text";

/** Makes a new file's folders. In Python they also get an `__init__.py`, if the test would not be run without one. */
export function makeFoldersFor(file: string, text: string): Failure | undefined {
  const missing = ancestors(dirname(file)).filter((folder) => !isFolder(folder));
  const problem = makeFolder(dirname(file));
  const outermost = missing[missing.length - 1];
  const { entryPoint, foundInPackages } = languageOf(file);
  if (problem !== undefined || outermost === undefined || foundInPackages === undefined) return problem;
  const marker = `${entryPoint ?? ""}.${extensionOf(file)}`;
  // A package `tests/shop` would hide the `shop` that its test imports.
  const hidesImport = matches(`\n${text}`, `\n%l+ ${escapePattern(basename(outermost))}%f[^%w_]`);
  const isNeeded = isFile(join(dirname(outermost), marker)) || (matches(text, foundInPackages) && !hidesImport);
  if (isNeeded) {
    for (const path of missing.map((folder) => join(folder, marker))) {
      if (path !== file) createFile(path, "");
    }
  }
  return undefined;
}
