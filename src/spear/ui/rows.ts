// How the picker's rows look.
import type { Config } from "../config/defaults";
import { shortened } from "../host/system";
import { inWords, type Evidence } from "../ranking/candidate";
import { SIGNS } from "../ranking/signs";
import type { Weighed } from "../ranking/steps";
import { sortedBy } from "../util/lists";
import { basename } from "../util/paths";
import { capture, matches } from "../util/text";
import { BY_FOLDERS, BY_WORDS, cutterFor } from "./cutting";

/** Nearly every text is plain ASCII, and Neovim need not be asked about that. */
const isPlain = (text: string) => matches(text, "^[ -~]*$");
const width = (text: string) => (isPlain(text) ? text.length : vim.api.nvim_strwidth(text));

/** The least widths of the columns, in screen cells. */
const LEAST = {
  /** A path is not cut shorter than this to make room for the reasons. A function's name keeps a little more. */
  besideReasons: 32,
  /** A path is not cut shorter than this to make room for a function's name. */
  besideNames: 16,
  any: 8,
};
const GAP = "  ";

/** Why a file is in doubt; else what speaks most for it. */
function reasonFor(file: Weighed): string {
  const weight = ({ sign, amount = 1 }: Evidence) => {
    const { effect, cost, telling = 1 } = SIGNS[sign];
    if (telling === 0) return 0;
    if (effect !== undefined && !file.isSure) return math.huge;
    return telling * (cost === undefined ? amount : 1);
  };
  const [best] = sortedBy(file.evidence, (each) => -weight(each));
  return best === undefined || weight(best) <= 0 ? "" : inWords(best);
}

export interface Row {
  text: string;
  /** The byte at which its reason starts. */
  reasonAt: number;
}

type Widths = Record<"place" | "name" | "reason", number>;

function widest(texts: string[]): number {
  return texts.reduce((most, text) => Math.max(most, width(text)), 0);
}

/** Narrows the columns until they fit, starting with those that do least to tell the rows apart. */
function narrowed(wanted: Widths, room: number, longestFileName: number): Widths {
  const widths = { ...wanted };
  const cuts: [keyof Widths, number][] = [
    ["place", Math.max(longestFileName + 2, wanted.name === 0 ? LEAST.besideReasons : 0)],
    ["name", LEAST.besideReasons + LEAST.any],
    ["reason", 0],
    ["place", LEAST.besideNames],
    ["name", LEAST.any],
    ["place", LEAST.any],
  ];
  for (const [column, least] of cuts) {
    const excess = widths.place + widths.name + widths.reason - room;
    if (excess > 0 && widths[column] > least) widths[column] = Math.max(least, widths[column] - excess);
  }
  return widths;
}

/** The texts of one row, before they are fitted into columns. */
export type RowTexts = Record<"context" | "path" | "afterPath" | "name" | "reason", string>;

/** A line break or a tab in a name would break the layout. */
const shown = (text = "") => (isPlain(text) ? text : vim.fn.strtrans(text));
const padded = (text: string, to: number) => text + " ".repeat(Math.max(0, to - width(text)));

/** `path` is the file's path as it is shown. */
export function textsOf(file: Weighed, path: string, style: Config["style"]): RowTexts {
  return {
    context: shown(file.context),
    path: shown(path),
    afterPath:
      (file.line === undefined ? "" : `:${file.line}`) + (file.exists ? "" : ` ${shown(style.newFileIndicator)}`),
    name: shown(file.symbol),
    reason: shown(reasonFor(file)),
  };
}

/** The rows, in aligned columns that fit in `cells` of the screen. */
export function rowsOf(rows: RowTexts[], style: Config["style"], cells = math.huge): Row[] {
  const column = (key: keyof RowTexts) => rows.map((row) => row[key]);
  const withGap = (wide: number) => (wide === 0 ? 0 : wide + GAP.length);
  const contextWidth = widest(column("context"));
  const separator = ` ${shown(style.seperator)} `;
  const widths = narrowed(
    {
      place: widest(rows.map(({ path, afterPath }) => path + afterPath)),
      name: withGap(widest(column("name"))),
      reason: withGap(widest(column("reason"))),
    },
    cells - (contextWidth === 0 ? 0 : contextWidth + width(separator)),
    widest(rows.map(({ path, afterPath }) => basename(path) + afterPath)),
  );
  const cutPath = cutterFor(column("path"), BY_FOLDERS);
  const cutName = cutterFor(column("name"), BY_WORDS);
  const places = rows.map(
    ({ path, afterPath }) => cutPath(path, Math.max(widths.place - width(afterPath), LEAST.any)) + afterPath,
  );
  const names = rows.map(({ name }) => (name === "" ? "" : GAP + cutName(name, widths.name - GAP.length)));
  const placeWidth = widest(places);
  const nameWidth = widest(names);
  // The reasons get back whatever the cuts have left unused.
  const reasonWidth = widths.place + widths.name + widths.reason - placeWidth - nameWidth - GAP.length;
  return rows.map(({ context, reason }, index) => {
    const start = [
      contextWidth === 0 ? "" : padded(context, contextWidth) + separator,
      padded(places[index] ?? "", placeWidth),
      padded(names[index] ?? "", nameWidth),
    ].join("");
    const isReasonShown = reason !== "" && reasonWidth >= Math.min(width(reason), LEAST.besideNames);
    const text = isReasonShown
      ? start + GAP + shortened(reason, reasonWidth, reasonWidth - 1)
      : (capture(start, "^.*[^ ]") ?? "");
    return { text, reasonAt: start.length };
  });
}
