-- Types the jumps listed in a JSON file, as a user would, and writes their outcomes back to it.
local root = vim.uv.cwd()
vim.opt.runtimepath:prepend(vim.env.SPEAR_PLUGIN or vim.fs.dirname(vim.fs.dirname(vim.fs.abspath(arg[0]))))
vim.cmd("runtime plugin/spear.lua")
vim.notify = function() end

local job = vim.json.decode(vim.fn.readfile(arg[1])[1])

local outcomes = {}
for index, jump in ipairs(job.jumps) do
  vim.cmd("silent buffer " .. vim.fn.bufadd(jump.from))
  vim.fn.cursor(jump.line or 1, 1)
  vim.g.other_lastmatches = {}
  local started = vim.uv.hrtime()
  vim.cmd("silent " .. jump.command)
  local milliseconds = (vim.uv.hrtime() - started) / 1e6
  collectgarbage()
  local megabytes = collectgarbage("count") / 1024
  if jump.takesFirst and vim.bo.buftype ~= "" then
    vim.cmd([[silent execute "normal \<CR>"]])
  end
  local at = vim.bo.buftype == "" and vim.fs.relpath(root, vim.api.nvim_buf_get_name(0)) or nil
  outcomes[index] = {
    -- A jump between a source and the tests inside it stays in that file.
    at = (at ~= jump.from or vim.fn.line(".") ~= (jump.line or 1)) and at or nil,
    exists = at and vim.uv.fs_stat(at) ~= nil,
    line = vim.fn.line("."),
    milliseconds = milliseconds,
    megabytes = megabytes,
    text = jump.takesFirst and vim.api.nvim_buf_get_lines(0, 0, -1, false) or nil,
    rows = vim.tbl_map(function(match)
      return { file = vim.fs.relpath(root, match.filename), line = match.line }
    end, vim.g.other_lastmatches),
  }
  vim.cmd("silent! fclose! | silent! %bwipeout!")
end
vim.fn.writefile({ vim.json.encode(outcomes) }, arg[1])
