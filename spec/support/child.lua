-- A second Neovim, for what needs a fresh start, another size of screen, or real typing.
local world = require("spec.support.world")

local Child = {}
Child.__index = Child

--- Starts one in the project, with the plugin loaded. Its messages are kept in `_G.messages`.
--- `launcher` is a command that runs it.
function Child.start(plugin, launcher)
  local nvim = { vim.v.progpath, "--embed", "--headless", "-n", "-u", "NONE", "-i", "NONE" }
  local job = vim.fn.jobstart(vim.list_extend(launcher or {}, nvim), { rpc = true, cwd = world.root })
  local child = setmetatable({ job = job }, Child)
  world.defer(function()
    -- A child that has quit, or that waits for a key, cannot be asked.
    local is_running, mode = pcall(vim.rpcrequest, job, "nvim_get_mode")
    if is_running and not mode.blocking then
      vim.tbl_map(world.note_crash, child:lua("return _G.messages"))
    end
    vim.fn.jobstop(job)
  end)
  child:lua(
    [[
      _G.messages = {}
      vim.notify = function(message) table.insert(_G.messages, message) end
      vim.opt.runtimepath:prepend(...)
      vim.cmd("runtime plugin/spear.lua")
    ]],
    plugin or world.repository
  )
  return child
end

function Child:lua(code, ...)
  return vim.rpcrequest(self.job, "nvim_exec_lua", code, { ... })
end

function Child:cmd(command)
  vim.rpcrequest(self.job, "nvim_command", command)
end

function Child:type(keys)
  vim.rpcrequest(self.job, "nvim_input", keys)
end

function Child:messages()
  return table.concat(self:lua("return _G.messages"), "\n")
end

function Child:place()
  return world.relative(self:lua("return vim.api.nvim_buf_get_name(0)"))
end

return Child
