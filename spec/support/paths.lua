-- Puts the plugin, and the specs' helpers, where `require` finds them from any working directory.
local repository = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h")
vim.env.SPEAR_REPOSITORY = repository
vim.opt.runtimepath:prepend(repository)
package.path = repository .. "/?.lua;" .. package.path
