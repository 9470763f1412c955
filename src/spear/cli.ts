// What `bin/spear` runs in a headless Neovim.
import { listRelated } from "./actions/other";
import { lackingIn, writeLacking } from "./actions/scaffold";
import { fail } from "./base/failure";
import { suggestion } from "./base/suggest";
import { capture } from "./base/text";
import type { Match } from "./config/options";
import { toMatch } from "./finders/finder";
import { absolute, isFile } from "./host/fs";
import { guarded, warn } from "./host/messages";

const HELP = `Usage: spear [--context CONTEXT] [--json] FILE
       spear scaffold [--context CONTEXT] [--json] [--write] [GLOB...]

Prints the existing files that belong with FILE, best first.
scaffold prints the files that the sources of this project lack.

  --context CONTEXT  only this sort of file: test, source, header, style...
  --json             a list of {filename, context, exists}, with missing files
  --write            write the missing files; nothing is ever replaced
  GLOB               only these sources; !GLOB leaves sources out

Exit status: 0 on success; 1 if FILE has no related file, or if files are
still missing after scaffold; 2 on misuse. NVIM_BIN names the Neovim to use.`;

const [SUCCESS, LACKING, MISUSE] = [0, 1, 2];

const FLAGS = ["--context", "--json", "--write", "--help"];

interface Arguments {
  words: string[];
  flags: LuaSet<string>;
  context?: string;
}

function parse(given: string[]): Arguments {
  const parsed: Arguments = { words: [], flags: new LuaSet() };
  for (let word = given.shift(); word !== undefined; word = given.shift()) {
    if (word === "--") parsed.words.push(...given.splice(0));
    else if (word === "--context") parsed.context = given.shift() ?? fail("--context needs a value");
    else if (word.startsWith("--context=")) parsed.context = capture(word, "=(.+)") ?? fail("--context needs a value");
    else if (FLAGS.includes(word) || word === "-h") parsed.flags.add(word === "-h" ? "--help" : word);
    else if (word.startsWith("-")) fail(`unknown option ${word}${suggestion(word, FLAGS)}`);
    else parsed.words.push(word);
  }
  return parsed;
}

function print(matches: Match[], asJson: boolean): void {
  if (asJson) io.stdout.write(`[${matches.map((match) => vim.json.encode(match)).join(",")}]\n`);
  else for (const { filename } of matches) io.stdout.write(`${filename}\n`);
}

function runRelated({ words, flags, context }: Arguments): number {
  const [file] = words;
  if (file === undefined || words.length > 1) fail("expected one FILE; see spear --help");
  if (flags.has("--write")) fail("--write belongs to scaffold; see spear --help");
  if (!isFile(absolute(file))) fail(`there is no file ${file}`);
  const matches = listRelated({ file, context });
  const existing = matches.filter(({ exists }) => exists);
  print(flags.has("--json") ? matches : existing, flags.has("--json"));
  return existing.length > 0 ? SUCCESS : LACKING;
}

function runScaffold({ words, flags, context }: Arguments): number {
  const lacks = lackingIn(absolute("."), words.slice(1), context);
  const written = flags.has("--write") ? writeLacking(lacks) : undefined;
  const shown = (written?.made ?? lacks).map(({ missing }) => ({ ...toMatch(missing), exists: written !== undefined }));
  print(shown, flags.has("--json"));
  if (written?.problem !== undefined) warn(written.problem);
  return (written === undefined ? lacks.length > 0 : written.problem !== undefined) ? LACKING : SUCCESS;
}

function run(given: string[]): number {
  const parsed = parse(given);
  if (!parsed.flags.has("--help")) return parsed.words[0] === "scaffold" ? runScaffold(parsed) : runRelated(parsed);
  io.stdout.write(`${HELP}\n`);
  return SUCCESS;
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
