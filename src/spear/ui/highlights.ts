// The highlight groups of the picker and of `:Spear explain`.

const LINKS = {
  OtherSelector: "Special",
  OtherUnderlined: "Underlined",
  SpearReason: "Comment",
  SpearHeading: "Title",
  SpearFile: "Directory",
};

export interface Highlight {
  group: keyof typeof LINKS;
  /** The line and the bytes count from 0, and `to` is the first byte after it. */
  line: number;
  from: number;
  to: number;
}

/** Replaces a buffer's highlights. The groups are linked each time, because `:highlight clear` may have removed them. */
export function highlight(buffer: number, highlights: Highlight[]): void {
  for (const [group, target] of pairs(LINKS)) vim.api.nvim_command(`highlight default link ${group} ${target}`);
  const namespace = vim.api.nvim_create_namespace("spear");
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
  for (const { group, line, from, to } of highlights) {
    if (from < to) vim.api.nvim_buf_set_extmark(buffer, namespace, line, from, { end_col: to, hl_group: group });
  }
}
