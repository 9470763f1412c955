// Finds the file with the same name in the same folder and another extension, for `spear()`.
import type { SpearOptions } from "../config/options";
import { isFile } from "../host/fs";
import { failure, type Failure } from "../util/failure";
import { basename, dirname, join, rootName, splitExtension } from "../util/paths";
import { joinWithOr, withoutSuffix, wordSet } from "../util/text";

/** The name without the longest of the endings that it has. */
function withoutEnding(name: string, endings: readonly string[]): string {
  let shortest = name;
  for (const ending of endings) {
    const rest = withoutSuffix(name, ending) ?? name;
    if (rest !== "" && rest.length < shortest.length) shortest = rest;
  }
  return shortest;
}

/** Adds a name to a list, and then what is left as each of its dotted endings is dropped. */
function addWithShorterStems(name: string, names: string[]): string[] {
  const [stem] = splitExtension(name);
  names.push(name);
  return stem === name ? names : addWithShorterStems(stem, names);
}

const NAME_SEPARATORS = wordSet(". _ -");

/** Returns the names to try, in order, and then the name to mention if none of them has a file. */
function namesOf(
  file: string,
  endings: readonly string[],
  stem: SpearOptions["stem"],
): LuaMultiReturn<[string[], string]> {
  const name = basename(file);
  const folder = basename(dirname(file));
  if (stem === "folder") return $multi([folder], folder);
  const own = withoutEnding(name, endings);
  if (stem === "file") return $multi(addWithShorterStems(own, []), rootName(own));
  const isFolders = name.startsWith(folder) && NAME_SEPARATORS.has(name.charAt(folder.length));
  if (isFolders) return $multi(addWithShorterStems(own, [folder]), folder);
  return $multi([...addWithShorterStems(own, []), folder], rootName(own));
}

/** The file to go to, which is `file` itself when the user is already there. */
export function findByExtension(
  file: string,
  endings: readonly string[],
  options: SpearOptions,
  isUsable = isFile,
): string | Failure {
  const [names, usual] = namesOf(file, endings, options.stem);
  const folder = dirname(file);
  let isThere = false;
  for (const name of names) {
    const found: string[] = [];
    for (const ending of endings) {
      const path = join(folder, name + ending);
      if (path === file || isUsable(path)) found.push(path);
    }
    const position = found.indexOf(file);
    if (found.some((path) => path !== file)) {
      const isStaying = position >= 0 && options.match_pref === "first";
      return isStaying ? file : (found[(position + 1) % found.length] ?? file);
    }
    isThere ||= position >= 0;
  }
  return isThere ? file : failure(`no file named ${joinWithOr(endings.map((ending) => usual + ending))}`);
}
