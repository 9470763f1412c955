// How the picker's rows look.
import type { Config } from "../config/defaults";
import type { Match } from "../config/options";
import { captureAll } from "../base/text";

const width = (text: string) => vim.api.nvim_strwidth(text);

/** Where a row's shortcut letter stands. */
export const LETTER_COLUMN = 2;

const ELLIPSIS = "…";
const CHARACTER = `.[${string.char(0x80)}-${string.char(0xbf)}]*`;

/** A path that is too long loses its start, since its end says the most. */
function fitted(path: string, room: number): string {
  if (width(path) <= room) return path;
  let kept = "";
  for (const character of captureAll(path, CHARACTER).reverse()) {
    if (width(ELLIPSIS + character + kept) > room) break;
    kept = character + kept;
  }
  return ELLIPSIS + kept;
}

/** Less room than this is not worth cutting a path for. */
const LEAST_ROOM = 8;

/** With `letters`, each row starts with its shortcut. `nameOf` gives a file's path as it is shown. */
export function rowsOf(
  matches: Match[],
  nameOf: (path: string) => string,
  style: Config["style"],
  letters?: string[],
  columns = math.huge,
): string[] {
  // A line break or a tab in a name would break the layout.
  const shown = (text: string) => vim.fn.strtrans(text);
  const contexts = matches.map(({ context }) => shown(context ?? ""));
  const widest = contexts.reduce((most, context) => Math.max(most, width(context)), 0);
  const separator = ` ${shown(style.seperator)} `;
  return matches.map(({ filename, exists }, index) => {
    const context = contexts[index] ?? "";
    const start = [
      letters === undefined ? "" : `${" ".repeat(LETTER_COLUMN)}${letters[index] ?? " "} ${separator}`,
      widest === 0 ? "" : context + " ".repeat(widest - width(context)) + separator,
    ].join("");
    const end = exists ? "" : ` ${shown(style.newFileIndicator)}`;
    return start + fitted(shown(nameOf(filename)), Math.max(columns - width(start + end), LEAST_ROOM)) + end;
  });
}
