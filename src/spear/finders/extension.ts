// Spearing: the file of the same name in the same folder, by its ending.
import type { SpearOptions } from "../config/options";
import { isFile } from "../host/fs";
import { failure, type Failure } from "../util/failure";
import { basename, dirname, join, rootName, splitExtension } from "../util/paths";
import { alternatives, matches, withoutPrefix, withoutSuffix } from "../util/text";

/** The name less the longest of the endings that it has. */
function withoutEnding(name: string, endings: readonly string[]): string {
  let shortest = name;
  for (const ending of endings) {
    const rest = withoutSuffix(name, ending) ?? name;
    if (rest !== "" && rest.length < shortest.length) shortest = rest;
  }
  return shortest;
}

function withDottedEndingsDropped(name: string): string[] {
  const [stem] = splitExtension(name);
  return stem === name ? [name] : [name, ...withDottedEndingsDropped(stem)];
}

/** Gives the names to try, in order, and then the name to mention if none of them has a file. */
function namesOf(
  file: string,
  endings: readonly string[],
  stem: SpearOptions["stem"],
): LuaMultiReturn<[string[], string]> {
  const [name, folder] = [basename(file), basename(dirname(file))];
  if (stem === "folder") return $multi([folder], folder);
  const own = withoutEnding(name, endings);
  const names = withDottedEndingsDropped(own);
  if (stem === "file") return $multi(names, rootName(own));
  const isFolders = matches(withoutPrefix(name, folder) ?? "", "^[._%-]");
  if (isFolders) return $multi([folder, ...names], folder);
  return $multi([...names, folder], rootName(own));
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
    const found = endings
      .map((ending) => join(folder, name + ending))
      .filter((path) => path === file || isUsable(path));
    const position = found.indexOf(file);
    if (found.some((path) => path !== file)) {
      const isStaying = position >= 0 && options.match_pref === "first";
      return isStaying ? file : (found[(position + 1) % found.length] ?? file);
    }
    isThere ||= position >= 0;
  }
  return isThere ? file : failure(`no file named ${alternatives(endings.map((ending) => usual + ending))}`);
}
