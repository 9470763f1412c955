// What `bin/spear` runs in a headless Neovim.
import { findChangedTests, testFilesOf } from "./changes/index";
import { listByRole } from "./commands/find";
import { listRelated } from "./commands/other";
import { missingFilesIn, writeMissingFiles } from "./commands/scaffold";
import type { Match } from "./config/options";
import { toMatch } from "./finders/finder";
import { absolute, isFile } from "./host/fs";
import { withErrorMessage, hideProgress, warn } from "./host/messages";
import { uv } from "./host/system";
import { currentOrigin } from "./lookup/index";
import { fail } from "./util/failure";
import { filterMap, uniqueBy } from "./util/lists";
import { suggestion } from "./util/suggest";
import { captureAll, matches } from "./util/text";

const HELP = `Usage: spear [--context CONTEXT] [--line LINE] [--json] FILE...
       spear changed [--json] [REVISION]
       spear find [--json] ROLE [NAME]
       spear scaffold [--context CONTEXT] [--json] [--write] [GLOB...]

Prints the existing files that belong with each FILE, best first and each once.
A FILE of - stands for the names on the input, one a line.
changed prints the tests of what differs from REVISION, or is not committed.
find prints the files of this project that have a role, such as model or test.
scaffold prints the files that the sources of this project lack.

  --context CONTEXT  only this sort of file: test, source, header, style...
  --line LINE        for the function or test at that line; prints FILE:LINE
  --json             a list of {filename, context, exists}, with missing files
  --write            write the missing files; nothing is ever replaced
  GLOB               only these sources; !GLOB leaves sources out

Exit status: 0 on success; 1 if there is no such file, or if files are
still missing after scaffold; 2 on misuse. NVIM_BIN names the Neovim to use.`;

const EXIT_SUCCESS = 0;
const EXIT_NOT_FOUND = 1;
const EXIT_USAGE = 2;

const BOOLEAN_FLAGS = ["--json", "--write", "--help"];
const OPTIONS_WITH_VALUE = ["--context", "--line"];

interface Arguments {
  words: string[];
  flags: LuaSet<string>;
  values: Record<string, string | undefined>;
}

function parseArguments(given: string[]): Arguments {
  const parsed: Arguments = { words: [], flags: new LuaSet(), values: {} };
  for (let word = given.shift(); word !== undefined; word = given.shift()) {
    const [name = word, value] = string.match(word, "^(.-)=(.*)");
    if (word === "--") parsed.words.push(...given.splice(0));
    else if (OPTIONS_WITH_VALUE.includes(name) && value === "") fail(`${name} needs a value`);
    else if (OPTIONS_WITH_VALUE.includes(name)) {
      parsed.values[name] = value ?? given.shift() ?? fail(`${name} needs a value`);
    } else if (BOOLEAN_FLAGS.includes(word) || word === "-h") parsed.flags.add(word === "-h" ? "--help" : word);
    else if (word.startsWith("-") && word !== "-") {
      fail(`unknown option ${word}${suggestion(word, [...BOOLEAN_FLAGS, ...OPTIONS_WITH_VALUE])}`);
    } else parsed.words.push(word);
  }
  return parsed;
}

/** Lua's own order of keys varies from run to run. */
function asJson(match: Match): string {
  const members = filterMap(["filename", "context", "exists", "line", "symbol"] as const, (key) =>
    match[key] === undefined ? undefined : `"${key}":${vim.json.encode(match[key])}`,
  );
  return `{${members.join(",")}}`;
}

function uniqueMatches(matches: Match[]): Match[] {
  return uniqueBy(matches, ({ filename, line }) => `${filename}:${line ?? ""}`);
}

function print(matches: Match[], isJson: boolean): void {
  if (isJson) io.stdout.write(`[${matches.map((match) => asJson(match)).join(",")}]\n`);
  else {
    for (const { filename, line } of matches) io.stdout.write(`${filename}${line === undefined ? "" : `:${line}`}\n`);
  }
}

function printExisting(matches: Match[], isJson: boolean): number {
  const existing = matches.filter(({ exists }) => exists);
  print(isJson ? matches : existing, isJson);
  return existing.length > 0 ? EXIT_SUCCESS : EXIT_NOT_FOUND;
}

/**
 * `bin/spear` passes its standard input as this file descriptor, because Neovim would read descriptor 0 into a buffer.
 */
const INPUT_DESCRIPTOR = 3;

function namesFromStdin(): string[] {
  const chunks: string[] = [];
  for (
    let [chunk] = uv.fs_read(INPUT_DESCRIPTOR, 65536, -1);
    chunk !== undefined && chunk !== "";
    [chunk] = uv.fs_read(INPUT_DESCRIPTOR, 65536, -1)
  ) {
    chunks.push(chunk);
  }
  return captureAll(chunks.join(""), "[^\r\n%z]+");
}

function relatedFiles({ words, values: { "--context": context, "--line": line } }: Arguments): Match[] {
  if (words.length === 0) fail("expected a FILE; see spear --help");
  const files = words.flatMap((word) => (word === "-" ? namesFromStdin() : [word]));
  if (line !== undefined && files.length > 1) fail("--line needs one FILE; see spear --help");
  if (line !== undefined && !matches(line, "^[1-9]%d*$")) fail(`--line needs the number of a line, not "${line}"`);
  const missing = files.filter((file) => !isFile(absolute(file)));
  // A generated file list may include deleted files. Warn about those, and still print the results for the rest.
  if (missing[0] !== undefined) (missing.length === files.length ? fail : warn)(`there is no file ${missing[0]}`);
  const existing = files.filter((file) => !missing.includes(file));
  return uniqueMatches(existing.flatMap((file) => listRelated({ file, context, line: tonumber(line) })));
}

function changedTests({ words }: Arguments): Match[] {
  if (words.length > 2) fail("expected at most one REVISION; see spear --help");
  const { project } = currentOrigin();
  const selection = findChangedTests(project, words[1]);
  for (const { path } of selection.untested) warn(`no test found for ${path}`);
  return testFilesOf(selection);
}

function foundFiles({ words }: Arguments): Match[] {
  const [, role = "", name = ""] = words;
  if (words.length > 3) fail("expected a ROLE and at most one NAME; see spear --help");
  return listByRole(role, name);
}

function runScaffold({ words, flags, values: { "--context": context } }: Arguments): number {
  const missingFiles = missingFilesIn(absolute("."), words.slice(1), context);
  const written = flags.has("--write") ? writeMissingFiles(missingFiles) : undefined;
  const shown = (written?.made ?? missingFiles).map(({ missing }) => ({
    ...toMatch(missing),
    exists: written !== undefined,
  }));
  print(shown, flags.has("--json"));
  if (written?.problem !== undefined) warn(written.problem);
  return (written === undefined ? missingFiles.length > 0 : written.problem !== undefined)
    ? EXIT_NOT_FOUND
    : EXIT_SUCCESS;
}

function runCommand(given: string[]): number {
  const parsed = parseArguments(given);
  const { words, flags } = parsed;
  if (flags.has("--help")) {
    io.stdout.write(`${HELP}\n`);
    return EXIT_SUCCESS;
  }
  if (words[0] === "scaffold") return runScaffold(parsed);
  if (flags.has("--write")) fail("--write belongs to scaffold; see spear --help");
  if (words[0] === "changed") return printExisting(changedTests(parsed), flags.has("--json"));
  // With no further argument, "find" is a file name and not the subcommand.
  return printExisting(
    words[0] === "find" && words.length > 1 ? foundFiles(parsed) : relatedFiles(parsed),
    flags.has("--json"),
  );
}

/** The arguments are passed in environment variables, so that Neovim does not parse them. */
export function main(): void {
  vim.notify = (message) => io.stderr.write(`${message}\n`);
  if (uv.guess_handle(2) !== "tty") hideProgress();
  const given: string[] = [];
  for (const position of $range(1, Number(os.getenv("SPEAR_ARGC") ?? "0"))) {
    given.push(os.getenv(`SPEAR_ARG${position}`) ?? "");
  }
  const status = withErrorMessage(() => runCommand(given)) ?? EXIT_USAGE;
  io.stdout.flush();
  vim.api.nvim_command(`cquit ${status}`);
}
