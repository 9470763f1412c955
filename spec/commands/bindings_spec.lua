local start_server = require("spec.support.server")
local world = require("spec.support.world")

local function bind(...)
  require("spear").spear_bind("gj", ...)
end

local function press(from, to)
  world.edit(from)
  world.keys("gj")
  world.at(to)
end

describe("spear_bind()", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("app/a.ts app/a.css app/a.html app/a.md lib/b.ts lib/b.css lib/b.html")
    world.defer(function()
      vim.cmd("silent! nunmap gj")
    end)
  end)

  it("maps a key, with a description", function()
    local function description()
      return vim.tbl_filter(function(map)
        return map.lhs == "gj"
      end, vim.api.nvim_get_keymap("n"))[1].desc
    end
    bind({ ".css", ".scss" })
    press("app/a.ts", "app/a.css")
    assert.same("spear to .css or .scss", description())
    bind(".css", { desc = "style" })
    assert.same("style", description())
  end)

  it("reads the options when the key is pressed", function()
    bind({ ".ts", ".css" })
    world.setup({ match_pref = "next" })
    press("app/a.ts", "app/a.css")
  end)

  it("binds in one buffer", function()
    world.edit("app/a.ts")
    bind(".html", { buffer = true })
    bind(".css")
    press("app/a.ts", "app/a.html")
    press("lib/b.ts", "lib/b.css")
  end)

  it("holds for a server only while it runs", function()
    bind(".html", { client = "angularls" })
    bind(".css", { priority = 99 })
    press("app/a.ts", "app/a.css")
    world.edit("app/a.ts")
    local stop = start_server("angularls")
    press("app/a.ts", "app/a.html")
    stop()
    press("app/a.ts", "app/a.css")
  end)

  it("holds throughout the server's root, and not beyond", function()
    bind(".ts", { client = "angularls" })
    world.edit("app/a.ts")
    start_server("angularls", { root = world.path("app") })
    press("app/a.css", "app/a.ts")
    world.said("speared")
    press("lib/b.css", "lib/b.css")
    world.said("angularls")
  end)

  for _, order in ipairs({ { "one", "two" }, { "two", "one" } }) do
    it("goes by priority, then by the latest, with " .. order[1] .. " attached first", function()
      bind(".html", { client = "one", priority = 2 })
      bind(".css", { client = "two", priority = 1 })
      world.edit("app/a.ts")
      start_server(order[1])
      start_server(order[2])
      press("app/a.ts", "app/a.html")
      bind(".md", { client = "two", priority = 2 })
      press("app/a.ts", "app/a.md")
    end)
  end

  it("names a buffer that does not exist", function()
    bind(".css", { buffer = 99999 })
    world.said("no buffer 99999")
  end)
end)
