// Shows results in the quickfix list or in a report window.
import { existingBuffer, setBufferOption, setLines, setWindowOptions } from "../host/buffers";
import { withErrorMessage } from "../host/messages";
import { Highlight, highlight } from "./highlights";

const { api } = vim;

export function showQuickfix(title: string, items: QuickfixItem[]): void {
  vim.fn.setqflist([], " ", { title, items });
  api.nvim_command("botright copen");
}

/** One line of a report. @noSelf */
export interface ReportLine {
  text: string;
  /** The part of the text to colour, and its group. */
  colour?: [part: string, group: Highlight["group"]];
  /** Consecutive lines with the same text here start as a closed fold that shows it. */
  fold?: string;
  /** What Enter does on this line, once the report has closed. */
  open?: () => void;
}

/** How many rows of the screen a report needs, with its folds closed and its long lines wrapped. */
export function screenRows(lines: ReportLine[]): number {
  const visible = lines.filter(({ fold }, index) => fold === undefined || fold !== lines[index - 1]?.fold);
  return visible.reduce(
    (rows, { text, fold }) => rows + 1 + Math.floor(api.nvim_strwidth(fold ?? text) / vim.o.columns),
    0,
  );
}

function closeFolds(lines: ReportLine[], window: number): void {
  const titles: Record<string, string> = {};
  let first = 0;
  setWindowOptions(window, { foldmethod: "manual", foldenable: 1, foldtext: "b:spear_folds[v:foldstart]" });
  lines.forEach(({ fold }, index) => {
    if (fold !== lines[index - 1]?.fold) first = index + 1;
    if (fold === undefined || fold === lines[index + 1]?.fold) return;
    titles[`${first}`] = fold;
    api.nvim_command(`${first},${index + 1}fold`);
  });
  vim.b.get(0).spear_folds = titles;
}

/** Shows a report in a new window, in place of any earlier one of that name. `q` closes it. */
export function showReport(name: string, lines: ReportLine[], modifiers: string): void {
  const previous = api.nvim_get_current_win();
  const earlier = existingBuffer(name);
  if (earlier !== undefined) api.nvim_buf_delete(earlier, { force: true });
  api.nvim_command(`${modifiers} new`);
  const buffer = api.nvim_get_current_buf();
  const window = api.nvim_get_current_win();
  const options = { buftype: "nofile", bufhidden: "wipe", buflisted: 0, swapfile: 0 };
  for (const [option, value] of pairs(options)) setBufferOption(buffer, option, value);
  api.nvim_buf_set_name(buffer, name);
  const texts = lines.map(({ text }) => vim.fn.strtrans(text));
  setLines(buffer, texts);
  setBufferOption(buffer, "modified", 0);
  setWindowOptions(window, { wrap: 1, linebreak: 1, breakindent: 1, number: 0, relativenumber: 0, spell: 0, list: 0 });
  const highlights = lines.flatMap(({ colour }, line): Highlight[] => {
    const part = vim.fn.strtrans(colour?.[0] ?? "");
    const from = (texts[line] ?? "").indexOf(part);
    return colour === undefined || from < 0 ? [] : [{ group: colour[1], line, from, to: from + part.length }];
  });
  highlight(buffer, highlights);
  closeFolds(lines, window);
  // The window grows to show the whole report, unless the user has said where it goes.
  const height = screenRows(lines);
  if (modifiers === "" && height > vim.fn.winheight(0)) api.nvim_command(`resize ${height}`);

  const close = () => {
    api.nvim_buf_delete(buffer, { force: true });
    if (api.nvim_win_is_valid(previous)) api.nvim_set_current_win(previous);
  };
  const openRow = () => {
    if (vim.fn.foldclosed(".") > 0) return api.nvim_command("foldopen");
    const open = lines[vim.fn.line(".") - 1]?.open;
    if (open === undefined) return;
    close();
    withErrorMessage(open);
  };
  api.nvim_buf_set_keymap(buffer, "n", "q", "", { nowait: true, desc: "Close the report", callback: close });
  api.nvim_buf_set_keymap(buffer, "n", "<CR>", "", { nowait: true, desc: "Open this row's file", callback: openRow });
  setBufferOption(buffer, "filetype", "spear-explain");
}
