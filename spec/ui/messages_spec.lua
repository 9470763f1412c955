local world = require("spec.support.world")

--- What a Neovim on a terminal of 80 columns shows once a text has appeared.
local function screen_with(text, setup, ...)
  world.write("init.lua", ("vim.opt.runtimepath:prepend(%q)\n%s"):format(world.repository, setup))
  local screen = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_open_win(screen, true, { relative = "editor", row = 0, col = 0, width = 80, height = 12 })
  local command = { vim.v.progpath, "-n", "--clean", "-u", "init.lua", ... }
  local job = vim.fn.has("nvim-0.11") == 1 and vim.fn.jobstart(command, { term = true }) or vim.fn.termopen(command)
  world.defer(function()
    vim.fn.jobstop(job)
  end)
  local has_appeared = vim.wait(20000, function()
    return world.text():find(text, 1, true) ~= nil
  end)
  assert(has_appeared, world.text())
  return world.text()
end

describe("on a real screen, no Enter is needed after", function()
  world.each(before_each, after_each)

  it("several slips in the options", function()
    local screen = screen_with("spear: setup", 'require("other-nvim").setup({ stlye = {}, hoks = {}, mapings = {} })')
    assert.truthy(screen:find("spear: setup: hoks[^\n]*style"), screen)
  end)

  it("a message about a long name", function()
    local screen = screen_with("saves it", "", ("long"):rep(20) .. ".go", "-c", "Other")
    assert.truthy(screen:find("spear: long[^\n]*is new; :write saves it"), screen)
  end)
end)
