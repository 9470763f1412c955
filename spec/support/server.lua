-- Starts the small language server as a real process, attached to the current buffer.
local world = require("spec.support.world")

local function clients()
  return (vim.lsp.get_clients or vim.lsp.get_active_clients)()
end

--- `script` is what server.mjs takes, and may name a `root`. Gives a function that stops the server.
return function(name, script)
  script = vim.tbl_extend("keep", script or {}, { log = world.path(".git/requests"), root = world.root })
  local is_ready, has_ended = false, false
  local config = {
    name = name,
    cmd = { "node", world.repository .. "/spec/support/server.mjs", vim.json.encode(script) },
    root_dir = script.root,
    on_attach = function()
      is_ready = true
    end,
    on_exit = function()
      has_ended = true
    end,
  }
  local id = (vim.lsp.start or vim.lsp.start_client)(config)
  vim.lsp.buf_attach_client(0, id)
  assert(vim.wait(10000, function()
    return is_ready
  end, 5))

  local function stop()
    for _, client in pairs(clients()) do
      if client.id == id then
        client.stop(vim.fn.has("nvim-0.11") == 1 and client or nil)
      end
    end
    assert(vim.wait(10000, function()
      return has_ended and vim.lsp.get_client_by_id(id) == nil
    end, 5))
  end
  world.defer(stop)
  return stop
end
