// What `bin/spear` runs in a headless Neovim.
import { listByRole } from "./commands/find";
import { listRelated } from "./commands/other";
import { missingFilesIn, writeMissingFiles } from "./commands/scaffold";
import type { Match } from "./config/options";
import { toMatch } from "./finders/finder";
import { absolute, isFile } from "./host/fs";
import { guarded, warn } from "./host/messages";
import { fail } from "./util/failure";
import { suggestion } from "./util/suggest";
import { matches } from "./util/text";

const HELP = `Usage: spear [--context CONTEXT] [--line LINE] [--json] FILE
       spear find [--json] ROLE [NAME]
       spear scaffold [--context CONTEXT] [--json] [--write] [GLOB...]

Prints the existing files that belong with FILE, best first.
find prints the files of this project that have a role, such as model or test.
scaffold prints the files that the sources of this project lack.

  --context CONTEXT  only this sort of file: test, source, header, style...
  --line LINE        for the function or test at that line; prints FILE:LINE
  --json             a list of {filename, context, exists}, with missing files
  --write            write the missing files; nothing is ever replaced
  GLOB               only these sources; !GLOB leaves sources out

Exit status: 0 on success; 1 if there is no such file, or if files are
still missing after scaffold; 2 on misuse. NVIM_BIN names the Neovim to use.`;

const [SUCCESS, LACKING, MISUSE] = [0, 1, 2];

const [SWITCHES, VALUED] = [
  ["--json", "--write", "--help"],
  ["--context", "--line"],
];

interface Arguments {
  words: string[];
  flags: LuaSet<string>;
  values: Record<string, string | undefined>;
}

function parse(given: string[]): Arguments {
  const parsed: Arguments = { words: [], flags: new LuaSet(), values: {} };
  for (let word = given.shift(); word !== undefined; word = given.shift()) {
    const [name = word, value] = string.match(word, "^(.-)=(.*)");
    if (word === "--") parsed.words.push(...given.splice(0));
    else if (VALUED.includes(name) && value === "") fail(`${name} needs a value`);
    else if (VALUED.includes(name)) parsed.values[name] = value ?? given.shift() ?? fail(`${name} needs a value`);
    else if (SWITCHES.includes(word) || word === "-h") parsed.flags.add(word === "-h" ? "--help" : word);
    else if (word.startsWith("-")) fail(`unknown option ${word}${suggestion(word, [...SWITCHES, ...VALUED])}`);
    else parsed.words.push(word);
  }
  return parsed;
}

function print(matches: Match[], asJson: boolean): void {
  if (asJson) io.stdout.write(`[${matches.map((match) => vim.json.encode(match)).join(",")}]\n`);
  else {
    for (const { filename, line } of matches) io.stdout.write(`${filename}${line === undefined ? "" : `:${line}`}\n`);
  }
}

function printExisting(matches: Match[], asJson: boolean): number {
  const existing = matches.filter(({ exists }) => exists);
  print(asJson ? matches : existing, asJson);
  return existing.length > 0 ? SUCCESS : LACKING;
}

function relatedFiles({ words, values: { "--context": context, "--line": line } }: Arguments): Match[] {
  const [file] = words;
  if (file === undefined || words.length > 1) fail("expected one FILE; see spear --help");
  if (line !== undefined && !matches(line, "^[1-9]%d*$")) fail(`--line needs the number of a line, not "${line}"`);
  if (!isFile(absolute(file))) fail(`there is no file ${file}`);
  return listRelated({ file, context, line: tonumber(line) });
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
  return (written === undefined ? missingFiles.length > 0 : written.problem !== undefined) ? LACKING : SUCCESS;
}

function run(given: string[]): number {
  const parsed = parse(given);
  const { words, flags } = parsed;
  if (flags.has("--help")) {
    io.stdout.write(`${HELP}\n`);
    return SUCCESS;
  }
  if (words[0] === "scaffold") return runScaffold(parsed);
  if (flags.has("--write")) fail("--write belongs to scaffold; see spear --help");
  // Alone, "find" is the name of a file.
  return printExisting(
    words[0] === "find" && words.length > 1 ? foundFiles(parsed) : relatedFiles(parsed),
    flags.has("--json"),
  );
}

/** The arguments come in the environment, where Neovim cannot take them for its own. */
export function main(): void {
  vim.notify = (message) => io.stderr.write(`${message}\n`);
  const given: string[] = [];
  for (const position of $range(1, Number(os.getenv("SPEAR_ARGC") ?? "0"))) {
    given.push(os.getenv(`SPEAR_ARG${position}`) ?? "");
  }
  const status = guarded(() => run(given)) ?? MISUSE;
  io.stdout.flush();
  vim.api.nvim_command(`cquit ${status}`);
}
