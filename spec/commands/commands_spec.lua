local Child = require("spec.support.child")
local world = require("spec.support.world")

local function completions(typed)
  return vim.fn.getcompletion(typed, "cmdline")
end

describe("the commands", function()
  world.each(before_each, after_each)

  it("complete subcommands, contexts, extensions and files", function()
    world.files("a.ts a.html a.spec.ts notes.md")
    world.rules("angular")
    world.edit("a.ts")
    assert.same({ "pair", "pick", "pin", "prev" }, completions("Spear p"))
    assert.same({ "html", "test" }, completions(vim.fn.has("nvim-0.10") == 1 and "tab Other! " or "Other "))
    assert.same({ "scss" }, completions("Spear create "))
    assert.same({ ".html", ".spec.ts", ".ts" }, completions("Spear to .css ."))
    assert.same({ "notes.md" }, completions("Spear pin n"))
    assert.same({ "dir", "module", "repo" }, completions("Spear cd "))
    assert.same({}, completions("Other test "))
  end)

  it("complete a context that the file has, and test", function()
    world.files("package.json a.ts Card.tsx Card.css")
    world.write("cart.controller.ts", 'import "./cart.service"')
    world.files("cart.service.ts b.service.ts c.service.ts")
    for file, expected in pairs({
      ["a.ts"] = { "test" },
      ["Card.tsx"] = { "style", "test" },
      ["cart.controller.ts"] = { "service", "test" },
    }) do
      world.edit(file)
      assert.same(expected, completions("Other "))
    end
  end)

  it("suggest no name that is unlike the one typed", function()
    vim.cmd("Spear zebra")
    assert.same({ 'spear: :Spear has no "zebra"' }, world.messages)
  end)

  it("complete nothing, in silence, where there is no file", function()
    assert.same({}, completions("Other "))
    world.said_nothing()
  end)

  for command, message in pairs({
    Spear = "needs a subcommand",
    ["Spear pik"] = 'did you mean "pick"?',
    ["Spear to"] = "usage: :Spear to extension...",
    ["Spear next a"] = "usage: :Spear next",
  }) do
    it("explain the misuse :" .. command, function()
      vim.cmd(command)
      world.said(message)
    end)
  end

  it("each have a <Plug> map", function()
    for _, name in ipairs(completions("Spear ")) do
      world.holds(vim.fn.maparg(("<Plug>(spear-%s)"):format(name), "n"), "Spear " .. name)
    end
    world.files("a.go a_test.go")
    world.edit("a.go")
    world.keys("<Plug>(spear-vsplit)")
    assert.same({ "a_test.go", 2 }, { world.place(), world.window_count() })
  end)

  it("load no module and map no key until they are used", function()
    local child = Child.start()
    assert.is_nil(table.concat(child:lua("return vim.tbl_keys(package.loaded)")):find("spear"))
    local maps = child:lua([[
      return vim.tbl_map(function(map) return map.lhs .. " " .. (map.rhs or "") end, vim.api.nvim_get_keymap("n"))
    ]])
    for _, map in ipairs(maps) do
      assert.same(map:find("Spear") ~= nil or map:find("Other") ~= nil, vim.startswith(map, "<Plug>(spear-"), map)
    end
  end)
end)
