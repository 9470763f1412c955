// Shortens the texts of one column, so that what tells them apart is the last thing to go.
//
// Each text is split into pieces: a path into its folders and its name, anything else into words. The pieces that the most
// rows have in common are left out first. In 20 cells, `packages/api/src/util/dates.ts` and `packages/web/src/util/dates.ts`
// become `…/api/…/dates.ts` and `…/web/…/dates.ts`.
import { shortened } from "../host/system";
import { sortedBy, unique } from "../util/lists";
import { captureAll, replace } from "../util/text";

const width = (text: string) => vim.api.nvim_strwidth(text);

/** @noSelf */
export interface TextSplitter {
  split: (text: string) => string[];
  /** What is between two pieces. */
  joint: string;
  /** The last piece is never left out. */
  keepsLast?: true;
}

export const PATH_SPLITTER: TextSplitter = { split: (path) => path.split("/"), joint: "/", keepsLast: true };

export const WORD_SPLITTER: TextSplitter = {
  split: (text) => captureAll(replace(replace(text, "[ _]+", "%0\n"), "(%l)(%u)", "%1\n%2"), "[^\n]+"),
  joint: "",
};

/** One ellipsis stands for each run of pieces that are left out. */
function joinPieces(pieces: string[], omitted: LuaSet<number>, joint: string): string {
  return pieces
    .map((piece, index) => (omitted.has(index) ? "…" : piece))
    .filter((_, index) => !omitted.has(index) || !omitted.has(index - 1))
    .join(joint);
}

/** How many of the texts have each piece. */
function countRowsPerPiece(texts: string[], split: TextSplitter["split"]): LuaMap<string, number> {
  const counts = new LuaMap<string, number>();
  for (const text of unique(texts)) {
    for (const piece of unique(split(text))) counts.set(piece, (counts.get(piece) ?? 0) + 1);
  }
  return counts;
}

/**
 * Returns a function that cuts one of the column's texts to a number of screen cells. Without a number, it returns the
 * shortest form that still tells the text from the others.
 */
export function shortenerFor(
  texts: string[],
  { split, joint, keepsLast }: TextSplitter,
): (text: string, cells?: number) => string {
  let counted: LuaMap<string, number> | undefined;
  return (text, cells) => {
    if (width(text) <= (cells ?? 0)) return text;
    const rowsWith = (counted ??= countRowsPerPiece(texts, split));
    const pieces = split(text);
    const countAt = (index: number) => rowsWith.get(pieces[index] ?? "") ?? 0;
    const last = pieces.length - 1;
    // The sort is stable, so of pieces that are equally common the earlier goes first.
    const order = sortedBy(
      pieces.map((_, index) => index).slice(0, keepsLast ? last : undefined),
      (index) => -countAt(index),
    );
    // The rarest piece stays too, unless the file's name is unique.
    if (!keepsLast || countAt(last) > 1) order.pop();
    const omitted = new LuaSet<number>();
    let cut = text;
    for (const index of order) {
      omitted.add(index);
      cut = joinPieces(pieces, omitted, joint);
      if (width(cut) <= (cells ?? 0)) return cut;
    }
    return cells === undefined ? cut : shortened(cut, cells);
  };
}
