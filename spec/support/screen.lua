-- A second Neovim on a terminal of a given size, whose screen is read as a user sees it.
local world = require("spec.support.world")

local Screen = {}
Screen.__index = Screen

--- Starts one in the project. `setup` is the rest of its init.lua, and `arguments` go on its command line.
function Screen.start(columns, lines, setup, arguments)
  world.write(".git/init.lua", ("vim.opt.runtimepath:prepend(%q)\n%s"):format(world.repository, setup))
  world.set(vim.o, "columns", math.max(columns, 80))
  world.set(vim.o, "lines", lines + 2)
  local buffer = vim.api.nvim_create_buf(false, true)
  local frame = { relative = "editor", row = 0, col = 0, width = columns, height = lines, style = "minimal" }
  vim.api.nvim_open_win(buffer, true, frame)
  local command = vim.list_extend({ vim.v.progpath, "-n", "--clean", "-u", ".git/init.lua" }, arguments)
  local job = vim.fn.has("nvim-0.11") == 1 and vim.fn.jobstart(command, { term = true }) or vim.fn.termopen(command)
  world.defer(function()
    vim.fn.jobstop(job)
  end)
  return setmetatable({ buffer = buffer, job = job }, Screen)
end

function Screen:text()
  return table.concat(vim.api.nvim_buf_get_lines(self.buffer, 0, -1, false), "\n")
end

function Screen:type(bytes)
  vim.fn.chansend(self.job, bytes)
end

--- Waits until each Lua pattern is on the screen. One that starts with "!" must not be.
function Screen:shows(...)
  local patterns = { ... }
  local function unmet()
    return vim.tbl_filter(function(pattern)
      return (self:text():find((pattern:gsub("^!", ""))) == nil) ~= vim.startswith(pattern, "!")
    end, patterns)[1]
  end
  vim.wait(20000, function()
    return unmet() == nil
  end, 10)
  assert(unmet() == nil, ("expected %s on\n%s"):format(unmet(), self:text()))
end

return Screen
