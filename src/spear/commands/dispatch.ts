// Parses a command line and runs its subcommand.
import { withErrorMessage } from "../host/messages";
import { IS_WINDOWS } from "../host/system";
import type { OpenCommand } from "../ui/opening";
import { fail } from "../util/failure";
import { sorted, unique } from "../util/lists";
import { suggestion } from "../util/suggest";
import { capture, captureAll, matches, replace, wordList } from "../util/text";
import { CLEAR_COMMAND, relatedFileCommand, type Subcommand, SUBCOMMANDS } from "./subcommands";

const OTHER_COMMAND = relatedFileCommand("jump");

const OPEN_COMMAND_BY_NAME: Record<string, OpenCommand | undefined> = {
  OtherSplit: "split",
  OtherVSplit: "vsplit",
  OtherTabNew: "tabnew",
};

/** Words are split at spaces, unless a backslash comes before. */
function splitArguments(text: string): string[] {
  return captureAll(replace(text, "\\ ", "\0"), "[^ \t]+").map((word) => replace(word, "%z", " "));
}

function subcommandNames(): string[] {
  return sorted(Object.keys(SUBCOMMANDS));
}

interface Invocation {
  title: string;
  subcommand: Subcommand;
  words: string[];
}

function invocationOf(command: string, words: string[]): Invocation {
  if (command !== "Spear") {
    return { title: command, subcommand: command === "OtherClear" ? CLEAR_COMMAND : OTHER_COMMAND, words };
  }
  const [name, ...rest] = words;
  if (name === undefined) fail(":Spear needs a subcommand, such as pick, find or explain");
  const subcommand = SUBCOMMANDS[name] ?? fail(`:Spear has no "${name}"${suggestion(name, subcommandNames())}`);
  return { title: `Spear ${name}`, subcommand, words: rest };
}

function maxWords({ usage }: Subcommand): number {
  return usage.includes("...") ? math.huge : wordList(usage).length;
}

export function run(
  command: string,
  { args, bang, mods, range, line1 }: UserCommandCall,
  opener = OPEN_COMMAND_BY_NAME[command],
): void {
  withErrorMessage(() => {
    const { title, subcommand, words: typed } = invocationOf(command, splitArguments(args));
    // If a subcommand takes one argument, such as a context or a file, that argument may contain spaces.
    const words = maxWords(subcommand) === 1 && typed.length > 1 ? [typed.join(" ")] : typed;
    const isShort = words.length === 0 && matches(subcommand.usage, "^%a");
    if (isShort || words.length > maxWords(subcommand)) fail(`usage: :${title} ${subcommand.usage}`);
    const opening = { command: opener ?? "edit", modifiers: mods, reuse: bang };
    subcommand.run({ words, bang, opening, line: range > 0 ? line1 : undefined });
  });
}

function completionChoices(command: string, lead: string, earlier: string[]): string[] {
  if (command === "Spear" && earlier.length === 0) return subcommandNames();
  const { subcommand, words } = invocationOf(command, earlier);
  return words.length < maxWords(subcommand) ? (subcommand.complete?.(lead, words) ?? []) : [];
}

/** Completion never shows an error. On failure it offers nothing. */
export function complete(command: string, lead: string, typed: string): string[] {
  // The command may be shortened, and may follow modifiers or another command.
  const args = capture(typed, `.*%f[%a]${command === "Spear" ? "Sp" : "Ot"}%a*!?(%s.*)`) ?? "";
  const [typedStart = ""] = splitArguments(lead);
  const start = IS_WINDOWS ? replace(typedStart, "\\", "/") : typedStart;
  const [ok, all] = pcall(() =>
    completionChoices(command, start, splitArguments(args.slice(0, args.length - lead.length))),
  );
  return ok
    ? sorted(unique(all.filter((each) => each !== "" && each.startsWith(start)))).map((each) =>
        replace(each, '[ |"]', "\\%0"),
      )
    : [];
}
