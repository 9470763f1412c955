// Results that are read rather than chosen from.
import { setBufferOption } from "../host/buffers";

const { api } = vim;

export function showQuickfix(title: string, items: QuickfixItem[]): void {
  vim.fn.setqflist([], " ", { title, items });
  api.nvim_command("botright copen");
}

/** In a new window, which `q` closes. */
export function showReport(lines: string[], modifiers: string): void {
  api.nvim_command(`${modifiers} new`);
  const buffer = api.nvim_get_current_buf();
  api.nvim_buf_set_lines(
    buffer,
    0,
    -1,
    false,
    lines.map((line) => vim.fn.strtrans(line)),
  );
  const options = { buftype: "nofile", bufhidden: "wipe", buflisted: 0, swapfile: 0, modified: 0, modifiable: 0 };
  for (const [name, value] of pairs(options)) setBufferOption(buffer, name, value);
  setBufferOption(buffer, "filetype", "spear-explain");
  api.nvim_buf_set_keymap(buffer, "n", "q", "<Cmd>close<CR>", { noremap: true, nowait: true });
}
