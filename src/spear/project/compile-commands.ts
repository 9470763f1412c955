// The include folders that `compile_commands.json` or `compile_flags.txt` gives a file.
import { isList, isTable } from "../config/checks";
import { bufferName } from "../host/buffers";
import { isFile, fromNativePath, readText, realPath, textOf } from "../host/fs";
import { warnOnce } from "../host/messages";
import { StampCache } from "../host/stamp-cache";
import { memoize } from "../util/cache";
import { causeOf, fail, isFailure } from "../util/failure";
import { commonPrefixLength, filterMap, firstResult, sortedBy } from "../util/lists";
import { basename, below, dirname, join, resolve, segments } from "../util/paths";
import { capture, lines, matches, trim, withoutPrefix } from "../util/text";
import type { Origin } from "./project";

const MAX_MEBIBYTES = 256;
/** Limits the nesting of response files, which may include each other. */
const MAX_DEPTH = 8;

/** The include flags, in the order of the compiler's search. Only an include in quotes uses the first. */
const FLAGS = [
  ["-iquote"],
  ["-I", "/I", "--include-directory"],
  ["-isystem"],
  ["-idirafter", "--include-directory-after"],
];

interface Entry {
  file: string;
  directory: string;
  command: unknown;
}

/** Splits a command line into words, handling quotes and backslashes. Nothing is expanded. */
function wordsOf(command: string): string[] {
  const words: string[] = [];
  let word = "";
  let quote = "";
  for (const [token = ""] of string.gmatch(`${command} `, "\\?.")) {
    if (token === quote) quote = "";
    else if (quote === "" && (token === '"' || token === "'")) quote = token;
    else if (quote !== "" || !matches(token, "^[ \t\r\n]")) word += capture(token, "^\\([ \"'\\])") ?? token;
    else if (word !== "") {
      words.push(word);
      word = "";
    }
  }
  return words;
}

function withResponseFiles(words: string[], directory: string, depth = 0): string[] {
  return words.flatMap((word) => {
    const file = depth < MAX_DEPTH ? withoutPrefix(word, "@") : undefined;
    if (file === undefined) return [word];
    const inner = wordsOf(textOf(resolve(directory, fromNativePath(file))));
    return withResponseFiles(
      inner.filter((each) => each !== word),
      directory,
      depth + 1,
    );
  });
}

/** The values of any of the flags: joined on, after `=` for a long one, or as the next word. */
function valuesOf(flags: string[], words: string[]): string[] {
  const values: string[] = [];
  words.forEach((word, index) => {
    const value = flags.includes(word)
      ? words[index + 1]
      : firstResult(flags, (flag) => withoutPrefix(word, flag.startsWith("--") ? `${flag}=` : flag));
    if (value !== undefined) values.push(value);
  });
  return values;
}

function foldersOf({ command, directory }: Entry, isAngled: boolean): string[] {
  const given = (isList(command) ? command : wordsOf(tostring(command))).map((word) => tostring(word));
  const words = withResponseFiles(given, directory);
  const [quoted = [], plain = [], system = [], last = []] = FLAGS.map((flags) =>
    valuesOf(flags, words).map((folder) => resolve(directory, fromNativePath(folder))),
  );
  // A folder that is also a system include folder keeps that later position.
  return [...(isAngled ? [] : quoted), ...plain.filter((folder) => !system.includes(folder)), ...system, ...last];
}

function parse(path: string): Entry[] {
  const text = readText(path, MAX_MEBIBYTES);
  const [isJson, json] = isFailure(text) ? fail(text.failure) : pcall(vim.json.decode, text);
  if (!isJson) fail(causeOf(json));
  // The build may have reached the project through a link.
  const realFolder = memoize(1000, realPath);
  return filterMap(isList(json) ? json : fail("it is not a list"), (entry) => {
    if (!isTable(entry) || typeof entry.file !== "string" || typeof entry.directory !== "string") return undefined;
    const directory = resolve(dirname(path), fromNativePath(entry.directory));
    const file = resolve(directory, fromNativePath(entry.file));
    return {
      file: join(realFolder(dirname(file)), basename(file)),
      directory,
      command: entry.arguments ?? entry.command,
    };
  });
}

const databases = new StampCache(1, (path) => parse(path));

function entriesIn(path: string): Entry[] {
  if (path.endsWith(".txt")) {
    return [{ file: path, directory: dirname(path), command: lines(textOf(path)).map((line) => trim(line)) }];
  }
  const [ok, entries] = pcall(() => databases.get(path) ?? []);
  if (!ok) warnOnce(`${bufferName(path)}: ${causeOf(entries)}`);
  return ok ? entries : [];
}

const DATABASES = ["compile_commands.json", "build/compile_commands.json", "compile_flags.txt"];

/** `undefined` if nothing says how the file is compiled. A header has no entry, so the nearest file's is used. */
export function compilerFolders({ file, project }: Origin, isAngled: boolean): string[] | undefined {
  const places = project.levels().flatMap((folder) => DATABASES.map((name) => join(folder, name)));
  const database = places.find((path) => isFile(path));
  const ours = segments(join(realPath(dirname(file)), basename(file)));
  const [nearest] = sortedBy(
    database === undefined ? [] : entriesIn(database),
    (entry) => -commonPrefixLength(ours, segments(entry.file)),
  );
  if (nearest === undefined) return undefined;
  const root = realPath(project.root);
  return foldersOf(nearest, isAngled).map((folder) => {
    const inside = below(root, realPath(folder));
    return inside === undefined ? folder : project.absolute(inside);
  });
}
