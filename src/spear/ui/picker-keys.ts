// The keys of the floating picker: the letter of each row, and the hints on its border.
import type { Config } from "../config/defaults";
import type { PickerAction } from "../config/options";
import { filterMap, sortedBy, sortedEntries } from "../util/lists";
import { characters, matches, replace, wordSet } from "../util/text";
import { maxRows } from "./frames";
import type { OpenCommand } from "./opening";

/** The shortcut letters. They exclude the letters that move the cursor, and those that have a meaning with CTRL. */
const FIRST_LETTERS = "adfhlerubxy";
/** The later ones are used only by a list that needs them, and have no CTRL form. */
const LETTERS = `${FIRST_LETTERS}cwzpimn1234567890`;
/** A list that is longer than its window leaves these keys to scrolling, searching and counts. */
const SCROLL_KEYS = wordSet("n N z Z H L M <C-d> <C-u> <C-f> <C-b> <C-e> <C-y> 1 2 3 4 5 6 7 8 9 0");

function freeLetters({ keybindings }: Config): string[] {
  return characters(LETTERS).filter((letter) => (keybindings[letter] ?? false) === false);
}

export function fitsInWindow(rows: number, config: Config): boolean {
  return rows <= Math.min(freeLetters(config).length, maxRows());
}

export interface Shortcuts {
  /** One for each row on the screen. */
  letters: string[];
  /** Each key with the row that it opens, counted from the top of the window, and how it opens it. */
  keys: [key: string, row: number, command?: OpenCommand][];
}

export function shortcutsFor(rows: number, config: Config): Shortcuts {
  const fits = fitsInWindow(rows, config);
  const isFree = (key: string) => fits || !SCROLL_KEYS.has(key);
  const letters = freeLetters(config)
    .filter((letter) => isFree(letter))
    .slice(0, Math.min(rows, maxRows()));
  const keys: Shortcuts["keys"] = [];
  letters.forEach((letter, row) => {
    keys.push([letter, row]);
    if (matches(letter, "%l")) keys.push([letter.toUpperCase(), row, "split"]);
    if (FIRST_LETTERS.includes(letter)) keys.push([`<C-${letter}>`, row, "vsplit"]);
  });
  return { letters, keys: keys.filter(([key]) => isFree(key)) };
}

export const OPEN_COMMANDS: Partial<Record<PickerAction, OpenCommand>> = {
  "open_file()": "edit",
  "open_file_sp()": "split",
  "open_file_vs()": "vsplit",
  "open_file_tabnew()": "tabnew",
};

const HINTS: [PickerAction, string][] = [
  ["open_file_by_command()", "open"],
  ["open_file_sp()", "split"],
  ["open_file_vs()", "vsplit"],
  ["open_file_tabnew()", "tab"],
  ["close_window()", "close"],
  ["send_to_quickfix()", "quickfix"],
];

/** Each action with its shortest key, for as many actions as fit in `cells`. */
export function hintsFor({ keybindings }: Config, cells: number): string {
  const keys = sortedBy(sortedEntries(keybindings), ([key]) => key.length);
  const named = (key: string) =>
    key === "<cr>" ? "Enter" : replace(key, "^<c%-(%a)>$", (letter) => `^${letter.toUpperCase()}`);
  const hints = filterMap(HINTS, ([action, word]) => {
    const key = keys.find(([, each]) => each === action)?.[0];
    return key === undefined ? undefined : `${named(key)} ${word}`;
  });
  while (hints.join("  ").length + 2 > cells && hints.length > 1) hints.pop();
  return ` ${hints.join("  ")} `;
}
