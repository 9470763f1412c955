// How the picker's rows look.
import type { Config } from "../config/defaults";
import { shortened } from "../host/system";
import { inWords, type Evidence } from "../ranking/candidate";
import { SIGNS, type SignName } from "../ranking/signs";
import type { Weighed } from "../ranking/steps";
import { sortedBy } from "../util/lists";
import { replace } from "../util/text";

const width = (text: string) => vim.api.nvim_strwidth(text);

/** Where a row's shortcut letter stands. */
export const LETTER_COLUMN = 2;
/** A path is not cut shorter than this for a reason's sake, nor shorter than the second at all. */
const [GOOD_ROOM, LEAST_ROOM] = [32, 8];

/** The least for the path and the name, where a row has both. */
const NAME_ROOM = 16;
/** What a row's context and new-file mark say already. */
const OBVIOUS: SignName[] = [
  "rule",
  "alternate",
  "related",
  "role",
  "leadRole",
  "onRequest",
  "example",
  "habit",
  "faint",
  "onlyWords",
  "atCursor",
];

/** Why a file is in doubt; else what speaks most for it. */
function reasonFor(file: Weighed): string {
  const told = file.evidence.filter(({ sign }) => !OBVIOUS.includes(sign));
  const weight = ({ sign, amount = 1 }: Evidence) => {
    const { effect, support = 0, isTelling } = SIGNS[sign];
    return effect !== undefined && !file.isSure ? math.huge : support * amount * (isTelling ? 3 : 1);
  };
  const [best] = sortedBy(told, (each) => -weight(each));
  return best === undefined ? "" : inWords(best);
}

export interface Row {
  text: string;
  /** The byte at which its reason starts. */
  reasonAt: number;
}

/** With `letters`, each row starts with its shortcut. `nameOf` gives a file's path as it is shown. */
export function rowsOf(
  files: Weighed[],
  nameOf: (path: string) => string,
  style: Config["style"],
  letters?: string[],
  columns = math.huge,
): Row[] {
  // A line break or a tab in a name would break the layout.
  const shown = (text: string) => vim.fn.strtrans(text);
  const contexts = files.map(({ context }) => shown(context ?? ""));
  const widest = contexts.reduce((most, context) => Math.max(most, width(context)), 0);
  const separator = ` ${shown(style.seperator)} `;
  return files.map((file, index) => {
    const { filename, exists, line, symbol } = file;
    const context = contexts[index] ?? "";
    const start = [
      letters === undefined ? "" : `${" ".repeat(LETTER_COLUMN)}${letters[index] ?? " "} ${separator}`,
      widest === 0 ? "" : context + " ".repeat(widest - width(context)) + separator,
    ].join("");
    const reason = replace(shown(reasonFor(file)), "^.", "  %0");
    const titleRoom = Math.min(Math.max(columns - width(start + reason) - GOOD_ROOM * 0.75, NAME_ROOM), 2 * GOOD_ROOM);
    const end = [
      line === undefined ? "" : `:${line}`,
      symbol === undefined ? "" : ` ${shortened(shown(symbol), titleRoom, titleRoom - 1)}`,
      exists ? "" : ` ${shown(style.newFileIndicator)}`,
    ].join("");
    const room = columns - width(start + end);
    const wanted = line === undefined ? GOOD_ROOM : NAME_ROOM;
    // A path that is too long loses its start, since its end says the most.
    const path = shortened(shown(nameOf(filename)), Math.max(room - width(reason), Math.min(room, wanted), LEAST_ROOM));
    return { text: start + path + end + reason, reasonAt: (start + path + end).length };
  });
}
