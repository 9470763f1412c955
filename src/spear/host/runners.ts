// Hands tests to neotest or vim-test. Both take a single test from the cursor, so they are called from inside its buffer.
import { fail, raise } from "../util/failure";
import { filterMap, unique } from "../util/lists";
import { basename, rootName, segments, stemOf } from "../util/paths";
import { capture, matches, WORD } from "../util/text";
import { bufferFor } from "./buffers";

const { api, fn } = vim;

/** A test file, or the test at one of its lines. */
interface Test {
  filename: string;
  line?: number;
}

type Runner = (this: void, tests: Test[]) => void;

/** Calls `action` as if the cursor were on the test. No window changes. */
function withCursorAtTest({ filename, line = 1 }: Test, action: () => void): void {
  const buffer = bufferFor(filename);
  fn.bufload(buffer);
  let outcome: [ok: boolean, thrown: unknown] = [true, undefined];
  api.nvim_buf_call(buffer, () => {
    const view = fn.winsaveview();
    fn.winrestview({ lnum: line, topline: line });
    outcome = pcall(action);
    fn.winrestview(view);
  });
  if (!outcome[0]) raise(outcome[1], 0);
}

/** @noSelf */
interface Neotest {
  run?: { run(this: void, file?: string): void };
}

function loadNeotest(): Neotest | undefined {
  const [isInstalled, neotest] = pcall(_G.require, "neotest");
  return isInstalled ? (neotest as Neotest) : undefined;
}

const viaNeotest: Runner = (tests) => {
  const { run } = loadNeotest()?.run ?? fail('neotest is not set up; call require("neotest").setup() with an adapter');
  for (const test of tests) {
    if (test.line === undefined) run(test.filename);
    else withCursorAtTest(test, () => run());
  }
};

/** Sets global variables and options while an action runs. */
function withSettings(variables: Record<string, string>, action: () => void): void {
  const names = ["&autowrite", "&autowriteall", ...Object.keys(variables)];
  const saved = "g:spear_saved_settings";
  api.nvim_command(`let ${saved} = {}`);
  for (const name of names) {
    api.nvim_command(
      `if exists("${name}") | let ${saved}["${name}"] = ${name} | endif | let ${name} = ${variables[name] ?? "0"}`,
    );
  }
  try {
    action();
  } finally {
    for (const name of names) {
      api.nvim_command(
        `if has_key(${saved}, "${name}") | let ${name} = ${saved}["${name}"] | else | execute "unlet ${name}" | endif`,
      );
    }
    api.nvim_command(`unlet ${saved}`);
  }
}

/** vim-test puts most paths into its command as they are. This quotes the parts of one that a shell would act on. */
function withPathQuoted(command: string, path: string): string {
  const isSpecial = (part: string) => matches(part, `[^${WORD}.,+=@%-]`);
  const parts = [...segments(path), rootName(basename(path))].filter((part) => isSpecial(part));
  let quoted = "";
  let openQuote = "";
  let rest = command;
  const startsRest = (part: string) => rest.startsWith(part);
  while (rest !== "") {
    const part = openQuote === "" ? parts.find((each) => startsRest(each)) : undefined;
    const token = part ?? capture(rest, openQuote === "'" ? "^." : "^\\?.") ?? rest;
    if (part === undefined && (token === "'" || token === '"')) {
      openQuote = openQuote === token ? "" : openQuote === "" ? token : openQuote;
    }
    quoted += part === undefined ? token : fn.shellescape(part);
    rest = rest.slice(token.length);
  }
  return quoted;
}

/** The command that vim-test makes for a test. A strategy that does nothing keeps it from being run. */
function commandFor(test: Test): string | undefined {
  const variables = {
    "g:test#strategy": '"spear"',
    "g:test#custom_strategies": '{"spear": {_ -> 0}}',
    "g:test#no_alternate": "1",
  };
  // For a file that it does not recognise, vim-test would repeat the last test.
  api.nvim_command("unlet! g:test#last_position g:test#last_command");
  withSettings(variables, () =>
    withCursorAtTest(test, () => api.nvim_command(test.line === undefined ? "TestFile" : "TestNearest")),
  );
  const command = vim.g["test#last_command"];
  if (typeof command === "string") return withPathQuoted(command, test.filename);
  return fn.exists("*test#run") === 1 ? fail(`vim-test has no runner for ${basename(test.filename)}`) : undefined;
}

/** One command line that runs them all, so that they share a terminal and do not race. It fails if any of them does. */
function joinShellCommands(commands: string[]): string {
  if (commands.length === 1 || !matches(stemOf(vim.o.shell), "^[bdkz]?a?sh$")) return commands.join(" && ");
  return `failed=0; ${commands.map((each) => `${each} || failed=1`).join("; ")}; test $failed = 0`;
}

const viaVimTest: Runner = (tests) => {
  if (fn.exists(":TestFile") !== 2) fail("vim-test is not installed");
  const commands = unique(filterMap(tests, commandFor));
  if (commands.length === 0) return;
  const type = tests[0]?.line === undefined ? "file" : "nearest";
  const given = vim.g["test#strategy"];
  const strategy = typeof given === "string" ? given : (given as Record<string, unknown> | undefined)?.[type];
  vim.g["test#last_command"] = joinShellCommands(commands);
  vim.g["test#last_strategy"] = strategy ?? "basic";
  withSettings({}, () => api.nvim_command("TestLast"));
};

export function runnerNamed(name: "auto" | "neotest" | "vim-test"): Runner {
  if (name === "vim-test") return viaVimTest;
  if (loadNeotest() !== undefined) return viaNeotest;
  if (name === "neotest") fail("neotest is not installed");
  return fn.exists(":TestFile") === 2
    ? viaVimTest
    : fail("to run tests, install neotest or vim-test, or set the option runner");
}
