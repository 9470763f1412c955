-- Types the jumps listed in a JSON file, as a user would, and writes their outcomes back to it.
local root = vim.uv.cwd()
vim.opt.runtimepath:prepend(vim.fs.dirname(vim.fs.dirname(vim.fs.abspath(arg[0]))))
vim.cmd("runtime plugin/spear.lua")
vim.notify = function() end

local job = vim.json.decode(vim.fn.readfile(arg[1])[1])
if job.thresholds then
  require("spear.ranking.signs").MARGIN.support = job.thresholds.margin
  require("spear.ranking.links").LEAST_SUPPORT.toJump = job.thresholds.toJump
end

local outcomes = {}
for index, jump in ipairs(job.jumps) do
  vim.cmd("silent buffer " .. vim.fn.bufadd(jump.from))
  vim.fn.cursor(jump.line or 1, 1)
  vim.g.other_lastmatches = {}
  local started = vim.uv.hrtime()
  vim.cmd("silent " .. jump.command)
  local milliseconds = (vim.uv.hrtime() - started) / 1e6
  local at = vim.bo.buftype == "" and vim.fs.relpath(root, vim.api.nvim_buf_get_name(0)) or nil
  outcomes[index] = {
    -- A jump between a source and the tests inside it stays in that file.
    at = (at ~= jump.from or vim.fn.line(".") ~= (jump.line or 1)) and at or nil,
    exists = at and vim.uv.fs_stat(at) ~= nil,
    line = vim.fn.line("."),
    milliseconds = milliseconds,
    rows = vim.tbl_map(function(match)
      return { file = vim.fs.relpath(root, match.filename), line = match.line }
    end, vim.g.other_lastmatches),
  }
  vim.cmd("silent! fclose! | silent! %bwipeout!")
end
vim.fn.writefile({ vim.json.encode(outcomes) }, arg[1])
