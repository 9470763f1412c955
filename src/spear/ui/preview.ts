// Shows a file's text in a scratch buffer. The file is not opened, so no server, plugin or modeline acts on it.
import type { Match } from "../config/options";
import {
  bufferOption,
  closeFloat,
  linesOf,
  loadedBuffer,
  scratchBuffer,
  setBufferOption,
  setLines,
  setWindowOptions,
} from "../host/buffers";
import { readText } from "../host/fs";
import { has } from "../host/system";
import { isFailure } from "../util/failure";
import { asList } from "../util/lists";
import { find, lines, replace } from "../util/text";

const { api } = vim;

/** The preview contains the file from its start to this many lines past the row's line, each cut to this many bytes. */
const LINES_BELOW = 200;
const LINE_BYTES = 500;
/** How many lines stay in view above the row's line. */
const LINES_ABOVE = 2;

/** A text up to the end of one of its lines. */
function startOf(text: string, lineCount: number): string {
  let end = 0;
  for (let line = 0; line < lineCount && end < text.length; line++) {
    [end = text.length] = find(text, "\n", end + 1, true);
  }
  return string.sub(text, 1, end);
}

/** The lines of a file, with its unsaved changes, or one line that says why there are none. */
function firstLines({ filename, exists }: Match, most: number): string[] | string {
  const buffer = loadedBuffer(filename);
  if (buffer !== undefined) return linesOf(buffer, most);
  if (!exists) return "This file does not exist yet.";
  const text = readText(filename, 1);
  if (isFailure(text)) return `No preview: ${text.failure}.`;
  return text.includes("\0") ? "No preview: it is not text." : lines(startOf(text, most)).slice(0, most);
}

/** Returns whether the buffer now contains the file's own text. */
function fillBuffer(buffer: number, match: Match): boolean {
  const found = firstLines(match, (match.line ?? 1) + LINES_BELOW);
  const cut = asList(found).map((line) => replace(string.sub(line, 1, LINE_BYTES), "\n", " "));
  setLines(buffer, cut);
  return typeof found !== "string";
}

/** Sets 'syntax' and not 'filetype', which would start the file type's plugins. */
function setSyntax(buffer: number, filename: string | undefined): void {
  if (!has("nvim-0.8") || !api.nvim_buf_is_valid(buffer)) return;
  const [ok, filetype] = pcall(() => (filename === undefined ? "" : vim.filetype.match({ filename, buf: buffer })));
  const syntax = ok ? (filetype ?? "") : "";
  if (bufferOption(buffer, "syntax") !== syntax) pcall(() => setBufferOption(buffer, "syntax", syntax));
}

/** A buffer for another plugin's picker to show. It is wiped once it has been shown and left. */
export function previewBuffer(match: Match): number {
  const buffer = scratchBuffer();
  setSyntax(buffer, fillBuffer(buffer, match) ? match.filename : undefined);
  return buffer;
}

/** The window below the floating picker's list. */
export class Preview {
  private window?: number;
  private shown?: Match;

  constructor(private readonly edging: Partial<FloatConfig>) {}

  /** Opens or moves the preview window, or closes it if no position is given. */
  place(frame: FloatConfig | undefined): void {
    const { window } = this;
    const isOpen = window !== undefined && api.nvim_win_is_valid(window);
    if (frame === undefined) {
      if (isOpen) closeFloat(window);
      [this.window, this.shown] = [undefined, undefined];
    } else if (isOpen) api.nvim_win_set_config(window, frame);
    else {
      const options = { ...frame, ...this.edging, style: "minimal", focusable: false, noautocmd: true } as const;
      this.window = api.nvim_open_win(scratchBuffer(), false, options);
      setWindowOptions(this.window, { wrap: 0, foldenable: 0, scrolloff: 0 });
    }
  }

  show(match: Match | undefined): void {
    const { window } = this;
    if (match === undefined || match === this.shown || window === undefined || !api.nvim_win_is_valid(window)) return;
    this.shown = match;
    const buffer = api.nvim_win_get_buf(window);
    const isText = fillBuffer(buffer, match);
    const line = Math.min(match.line ?? 1, api.nvim_buf_line_count(buffer));
    setWindowOptions(window, { number: isText ? 1 : 0, cursorline: match.line === undefined ? 0 : 1 });
    api.nvim_win_call(window, () => vim.fn.winrestview({ lnum: line, topline: Math.max(1, line - LINES_ABOVE) }));
    // Loading a syntax takes longer than the rest of the picker, so the text is shown first.
    vim.schedule(() => {
      if (this.shown === match) setSyntax(buffer, isText ? match.filename : undefined);
    });
  }
}
