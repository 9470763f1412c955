// Which window a file opens in.
import { fail } from "../util/failure";
import { suggestion } from "../util/suggest";
import { replace, wordList } from "../util/text";

export type OpenCommand = "edit" | "split" | "vsplit" | "tabnew";

export interface OpenMode {
  command: OpenCommand;
  /** Command modifiers, such as "botright" or "keepalt". */
  modifiers: string;
  /** Go to a window that shows the file already. */
  reuse: boolean;
}

export const IN_CURRENT_WINDOW: OpenMode = { command: "edit", modifiers: "", reuse: false };

const SPLIT_MODIFIERS = wordList("vertical horizontal tab aboveleft leftabove belowright rightbelow topleft botright");

const SPLIT_COMMANDS: Record<OpenCommand, string | undefined> = {
  edit: undefined,
  split: "split",
  vsplit: "vsplit",
  tabnew: "tab split",
};

function splits(modifier: string): boolean {
  return SPLIT_MODIFIERS.includes(replace(modifier, "^%d+", ""));
}

/** The command that makes the window, if a new one is wanted. */
export function splitCommand({ command, modifiers }: OpenMode): string | undefined {
  if (modifiers === "") return SPLIT_COMMANDS[command];
  const words = wordList(modifiers);
  if (words.some((word) => word.endsWith("tab"))) return `${modifiers} split`;
  const split = SPLIT_COMMANDS[command] ?? (words.some((word) => splits(word)) ? "split" : undefined);
  return split === undefined ? undefined : `${modifiers} ${split}`;
}

/** Replaces the command that opens a file, and drops the modifiers for a split's direction. */
export function withCommand(opening: OpenMode, command: OpenCommand): OpenMode {
  return {
    ...opening,
    command,
    modifiers: wordList(opening.modifiers)
      .filter((word) => !splits(word))
      .join(" "),
  };
}

const COMMANDS: Record<string, OpenCommand | undefined> = {
  e: "edit",
  edit: "edit",
  sp: "split",
  split: "split",
  vs: "vsplit",
  vsp: "vsplit",
  vsplit: "vsplit",
  tabe: "tabnew",
  tabedit: "tabnew",
  tabnew: "tabnew",
};

const MODIFIERS = [...SPLIT_MODIFIERS, ...wordList("confirm hide keepalt keepjumps noswapfile silent")];

/** Parses a command such as "botright vsplit". The given text is never executed directly. */
export function parseOpening(text: string): OpenMode {
  const words = wordList(text);
  const last = words.pop() ?? "edit";
  const command =
    COMMANDS[last] ??
    fail(`"${last}" is not a command that opens a file${suggestion(last, Object.keys(SPLIT_COMMANDS))}`);
  const modifiers = words.map(
    (word) => MODIFIERS.find((name) => name.startsWith(word)) ?? fail(`"${word}" is not a modifier`),
  );
  return { command, modifiers: modifiers.join(" "), reuse: false };
}
