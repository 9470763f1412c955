-- Runs busted inside this Neovim.
_G.arg = { [0] = "busted", "--output=spec/support/report.lua", "--no-auto-insulate", "spec" }
if (vim.env.ONLY or "") ~= "" then
  table.insert(_G.arg, "--filter=" .. vim.pesc(vim.env.ONLY))
end
-- It throws nil when a spec has failed.
local ok, problem = pcall(require("busted.runner"), { standalone = false })
io.stdout:write(problem and tostring(problem) .. "\n" or "")
vim.cmd(ok and "qall!" or "cquit")
