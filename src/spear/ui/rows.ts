// How the picker's rows look.
import type { Config } from "../config/defaults";
import { shortened } from "../host/system";
import { mainReason } from "../ranking/reasons";
import type { RankedFile } from "../ranking/steps";
import { capture, matches, replace } from "../util/text";
import { PATH_SPLITTER, WORD_SPLITTER, shortenerFor } from "./cutting";

/** Fast path: most texts are ASCII, so their width is their length. */
const isAscii = (text: string) => matches(text, "^[ -~]*$");
const width = (text: string) => (isAscii(text) ? text.length : vim.api.nvim_strwidth(text));

/** The least widths of the columns, in screen cells. */
const MIN_WIDTHS = {
  /** A path or a function's name is not cut shorter than this to make room for the reasons. */
  besideReasons: 32,
  /** A very long file name is cut to this before the reasons are dropped. */
  longPath: 40,
  reason: 22,
  /** A path is not cut shorter than this to make room for a function's name. */
  besideNames: 16,
  any: 8,
};
const GAP = "  ";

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
function narrowColumns(wanted: Widths, room: number, leastPlace: number, shortReason: number): Widths {
  const widths = { ...wanted };
  const cuts: [keyof Widths, number][] = [
    ["reason", shortReason],
    ["place", Math.max(leastPlace, MIN_WIDTHS.besideReasons)],
    ["name", MIN_WIDTHS.besideReasons],
    ["place", Math.max(leastPlace, wanted.name === 0 ? MIN_WIDTHS.besideReasons : 0)],
    ["reason", MIN_WIDTHS.reason],
    ["name", MIN_WIDTHS.reason],
    ["place", MIN_WIDTHS.longPath],
    ["reason", 0],
    ["place", MIN_WIDTHS.besideNames],
    ["name", MIN_WIDTHS.any],
    ["place", MIN_WIDTHS.any],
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
const printable = (text = "") => (isAscii(text) ? text : vim.fn.strtrans(text));
const padded = (text: string, to: number) => text + " ".repeat(Math.max(0, to - width(text)));

function keepFirstName(reason: string): string {
  return replace(reason, ", %b``$", "");
}

/** A reason that is too long loses its second name before it is cut. */
function fitReason(reason: string, cells: number): string {
  return shortened(width(reason) > cells ? keepFirstName(reason) : reason, cells, cells - 1);
}

/** `path` is the file's path as it is shown. */
export function textsOf(file: RankedFile, path: string, style: Config["style"]): RowTexts {
  return {
    context: printable(file.context),
    path: printable(path),
    afterPath:
      (file.line === undefined ? "" : `:${file.line}`) + (file.exists ? "" : ` ${printable(style.newFileIndicator)}`),
    name: printable(file.symbol),
    reason: printable(mainReason(file)),
  };
}

/** The rows, in aligned columns that fit in `cells` of the screen. */
export function rowsOf(rows: RowTexts[], style: Config["style"], cells = math.huge): Row[] {
  const column = (key: keyof RowTexts) => rows.map((row) => row[key]);
  const withGap = (wide: number) => (wide === 0 ? 0 : wide + GAP.length);
  const contextWidth = widest(column("context"));
  const separator = ` ${printable(style.seperator)} `;
  const cutPath = shortenerFor(column("path"), PATH_SPLITTER);
  const widths = narrowColumns(
    {
      place: widest(rows.map(({ path, afterPath }) => path + afterPath)),
      name: withGap(widest(column("name"))),
      reason: withGap(widest(column("reason"))),
    },
    cells - (contextWidth === 0 ? 0 : contextWidth + width(separator)),
    widest(rows.map(({ path, afterPath }) => (cells === math.huge ? path : cutPath(path)) + afterPath)),
    withGap(widest(column("reason").map((reason) => keepFirstName(reason)))),
  );
  const cutName = shortenerFor(column("name"), WORD_SPLITTER);
  const places = rows.map(
    ({ path, afterPath }) => cutPath(path, Math.max(widths.place - width(afterPath), MIN_WIDTHS.any)) + afterPath,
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
    const isReasonShown = reason !== "" && reasonWidth >= Math.min(width(reason), MIN_WIDTHS.besideNames);
    const text = isReasonShown ? start + GAP + fitReason(reason, reasonWidth) : (capture(start, "^.*[^ ]") ?? "");
    return { text, reasonAt: start.length };
  });
}
