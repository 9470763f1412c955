// Defines the commands and <Plug> maps. Nothing else loads until one is used.
const commands = () => require("../spear/commands/dispatch") as typeof import("../spear/commands/dispatch");

const COMMANDS = {
  Other: "Open the related file",
  OtherSplit: "Open the related file in a split",
  OtherVSplit: "Open the related file in a vertical split",
  OtherTabNew: "Open the related file in a new tab",
  OtherClear: "Forget this buffer's remembered file",
  Spear: "Go to, create or explain related files",
};

/** A mapping that ends in a space leaves the command line open for arguments. */
const PLUGS = {
  other: "Other",
  here: ".Other",
  split: "OtherSplit",
  vsplit: "OtherVSplit",
  tabnew: "OtherTabNew",
  clear: "OtherClear",
  to: "Spear to ",
  find: "Spear find ",
  pick: "Spear pick",
  create: "Spear create",
  next: "Spear next",
  prev: "Spear prev",
  pin: "Spear pin ",
  pair: "Spear pair ",
  changed: "Spear changed",
  run: "Spear run",
  rename: "Spear rename ",
  explain: "Spear explain",
  scaffold: "Spear scaffold",
  include: "Spear include",
  includers: "Spear includers",
  yank: "Spear yank",
  cd: "Spear cd",
};

if (vim.g.loaded_spear === undefined) {
  vim.g.loaded_spear = 1;
  for (const [name, desc] of pairs(COMMANDS)) {
    vim.api.nvim_create_user_command(name, (call) => commands().run(name, call), {
      desc,
      nargs: "*",
      bang: true,
      range: true,
      bar: true,
      complete: (lead, line, column) => commands().complete(name, lead, string.sub(line, 1, column)),
    });
  }
  for (const [name, command] of pairs(PLUGS)) {
    const keys = string.sub(command, -1) === " " ? `:<C-u>${command}` : `<Cmd>${command}<CR>`;
    vim.api.nvim_set_keymap("n", `<Plug>(spear-${name})`, keys, { noremap: true, desc: `:${command}` });
  }
  vim.api.nvim_create_autocmd("SessionLoadPost", {
    group: vim.api.nvim_create_augroup("spear_session", { clear: true }),
    desc: "spear: let a restored new file make its folders",
    callback: () => {
      (require("../spear/ui/new-file") as typeof import("../spear/ui/new-file")).prepareRestored();
    },
  });
}

export {};
