// The size, place and border of the picker's two windows: the list, and the preview below it.
import type { Config } from "../config/defaults";
import { has } from "../host/system";

const BORDER_CELLS = 2;
const PREVIEW_LINES = { least: 6, most: 18 };

export interface WindowLayout {
  list: FloatConfig;
  /** The preview window's position. It is missing if there is no room. */
  preview?: FloatConfig;
}

/** The most rows that a list can show on this screen. */
export function maxRows(): number {
  return Math.max(1, vim.o.lines - vim.o.cmdheight - BORDER_CELLS);
}

/** A width that is given as a share of the screen grows to `neededCells`. One that is given in columns does not. */
export function layoutFor(rows: number, neededCells: number, { style }: Config): WindowLayout {
  const columns = vim.o.columns - BORDER_CELLS;
  const lines = maxRows();
  const within = (wanted: number, most: number) => Math.max(1, Math.min(Math.floor(wanted), most));
  const width = within(style.width > 1 ? style.width : Math.max(vim.o.columns * style.width, neededCells), columns);
  const height = within(Math.max(rows, style.minHeight), lines);
  // A line stays free above the list and below the preview.
  const previewHeight = Math.min(lines - height - BORDER_CELLS - 2, PREVIEW_LINES.most);
  const hasPreview = style.preview && previewHeight >= PREVIEW_LINES.least;
  const row = Math.floor((lines - height - (hasPreview ? previewHeight + BORDER_CELLS : 0)) / 2);
  const list: FloatConfig = {
    relative: "editor",
    width,
    height,
    row,
    col: Math.max(0, Math.floor((columns - width) / 2)),
  };
  return {
    list,
    preview: hasPreview ? { ...list, row: row + height + BORDER_CELLS, height: previewHeight } : undefined,
  };
}

type BorderOptions = Pick<FloatConfig, "border" | "title" | "footer">;

/**
 * The border, with `hints` on it if there are any. With no border given, Neovim uses 'winborder'. A title and a footer
 * need a border to stand on.
 */
export function borderOptions({ style }: Config, hints?: string): BorderOptions {
  const usual = vim.fn.exists("&winborder") === 1 && vim.o.winborder !== "" ? vim.o.winborder : undefined;
  const border = style.border ?? (usual === undefined ? "solid" : undefined);
  if (hints === undefined || !has("nvim-0.9") || (border ?? usual) === "none") return { border };
  return has("nvim-0.10") ? { border, title: " spear ", footer: hints } : { border, title: hints };
}
