-- Runs busted inside this Neovim.
local only = vim.env.ONLY or ""
local is_path = only:find("^spec/") ~= nil
_G.arg = { [0] = "busted", "--output=spec/support/report.lua", "--no-auto-insulate", is_path and only or "spec" }
if only ~= "" and not is_path then
  table.insert(_G.arg, "--filter=" .. vim.pesc(only))
end
-- It throws nil when a spec has failed.
local ok, problem = pcall(require("busted.runner"), { standalone = false })
io.stdout:write(problem and tostring(problem) .. "\n" or "")
local has_run = (vim.g.spear_specs_passed or 0) > 0
if ok and not has_run then
  io.stdout:write(("no spec matches ONLY=%s\n"):format(only))
end
vim.cmd(ok and has_run and "qall!" or "cquit")
