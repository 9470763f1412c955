// The include folders that `compile_commands.json` gives a file.
import { Cache } from "../base/cache";
import { causeOf, fail, isFailure } from "../base/failure";
import { commonPrefixLength, filterMap, firstResult, sortedBy } from "../base/lists";
import { capture } from "../base/text";
import { isList, isTable } from "../config/checks";
import { isFile, native, readFile, stampOf, stat } from "../host/fs";
import { warnOnce } from "../host/messages";
import { dirname, join, resolve, segments } from "../naming/paths";
import type { Origin } from "./finder";

const MOST_MEBIBYTES = 256;
const FLAGS = ["%-I", "%-isystem", "%-iquote", "%-idirafter", "/I"];

interface Entry {
  file: string;
  directory: string;
  command: unknown;
}

/** A shell's words, as far as quotes and backslashes go. Nothing is expanded. */
function wordsOf(command: string): string[] {
  const words: string[] = [];
  let [word, quote] = ["", ""];
  for (const [token = ""] of string.gmatch(`${command} `, "\\?.")) {
    if (token === quote) quote = "";
    else if (quote === "" && (token === '"' || token === "'")) quote = token;
    else if (quote !== "" || token !== " ") word += capture(token, "^\\([ \"'\\])") ?? token;
    else if (word !== "") {
      words.push(word);
      word = "";
    }
  }
  return words;
}

function foldersOf({ command, directory }: Entry): string[] {
  const words = (isList(command) ? command : wordsOf(tostring(command))).map((word) => tostring(word));
  const folders: string[] = [];
  words.forEach((word, index) => {
    const joined = firstResult(FLAGS, (flag) => capture(word, `^${flag}(.*)`));
    const folder = joined === "" ? words[index + 1] : joined;
    if (folder !== undefined) folders.push(resolve(directory, native(folder)));
  });
  return folders;
}

function parse(path: string): Entry[] {
  const text = readFile(path, MOST_MEBIBYTES);
  const json = isFailure(text) ? fail(text.failure) : vim.json.decode(text);
  return filterMap(isList(json) ? json : fail("it is not a list"), (entry) => {
    if (!isTable(entry) || typeof entry.file !== "string" || typeof entry.directory !== "string") return undefined;
    const directory = resolve(dirname(path), native(entry.directory));
    return { file: resolve(directory, native(entry.file)), directory, command: entry.arguments ?? entry.command };
  });
}

const databases = new Cache<string, Entry[]>(1);

function entriesIn(path: string): Entry[] {
  const key = `${path} ${stampOf(stat(path))}`;
  const [ok, entries] = pcall(() => databases.get(key) ?? databases.set(key, parse(path)));
  if (!ok) warnOnce(`${path}: ${causeOf(entries)}`);
  return ok ? entries : [];
}

/** A header has no entry, so the nearest file's is used. */
export function compilerFolders({ file, project }: Origin): string[] {
  const places = project.levels().flatMap((folder) => [folder, join(folder, "build")]);
  const database = places.map((folder) => join(folder, "compile_commands.json")).find((path) => isFile(path));
  const ours = segments(file);
  const nearest = sortedBy(
    database === undefined ? [] : entriesIn(database),
    (entry) => -commonPrefixLength(ours, segments(entry.file)),
  )[0];
  return nearest === undefined ? [] : foldersOf(nearest);
}
