// The folders that a new file needs.
import type { Failure } from "../base/failure";
import { escapePattern, matches } from "../base/text";
import { createFile, isFile, isFolder, makeFolder } from "../host/fs";
import { languageOf } from "../languages/index";
import { ancestors, basename, dirname, extensionOf, join } from "../naming/paths";

/** Makes them. In a language whose folders are packages, they become packages if the test would not be run otherwise. */
export function makeFoldersFor(file: string, text: string): Failure | undefined {
  const missing = ancestors(dirname(file)).filter((folder) => !isFolder(folder));
  const [problem, outermost] = [makeFolder(dirname(file)), missing[missing.length - 1]];
  const { entryPoint, foundInPackages } = languageOf(file);
  if (problem !== undefined || outermost === undefined || foundInPackages === undefined) return problem;
  const marker = `${entryPoint ?? ""}.${extensionOf(file)}`;
  // A package `tests/shop` would hide the `shop` that its test imports.
  const hidesImport = matches(`\n${text}`, `\n%l+ ${escapePattern(basename(outermost))}%f[^%w_]`);
  const isNeeded = isFile(join(dirname(outermost), marker)) || (matches(text, foundInPackages) && !hidesImport);
  for (const path of isNeeded ? missing.map((folder) => join(folder, marker)) : []) {
    if (path !== file) createFile(path, "");
  }
  return undefined;
}
