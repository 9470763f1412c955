local world = require("spec.support.world")

describe(":Spear pair", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files({ "a.go", "a_test.go", "qa/[x]*.sh" })
    world.edit("a.go")
  end)
  local function pair()
    vim.cmd("Spear pair qa/[x]*.sh")
  end

  it("holds both ways, by literal paths, and is saved once", function()
    pair()
    world.said(".spear.json now pairs a.go with [x]*.sh")
    pair()
    assert.same({ { "a.go", "qa/[x]*.sh" } }, vim.json.decode(world.read(".spear.json")).pairs)
    world.jump("a.go", "Other", "qa/[x]*.sh")
    world.jump("qa/[x]*.sh", "OtherClear | Other", "a.go")
  end)

  for form, text in pairs({
    ["comments and a trailing comma"] = '// Ours.\n{\n  "exclude": ["old/"], // Why.\n}\n',
    ["a byte-order mark and CRLF"] = '\239\187\191{\r\n\t"exclude": []\r\n}\r\n',
    ["an earlier pair on one line"] = '{"pairs":[["b","c"]]}',
    ["an empty list"] = '{ "pairs": [] }',
  }) do
    it("only adds to a file with " .. form, function()
      world.write(".spear.json", text)
      pair()
      world.said("now pairs")
      local saved, from = world.read(".spear.json"), 1
      for character in text:gmatch("[^ ]") do
        from = assert(saved:find(character, from, true), saved) + 1
      end
      world.jump("a.go", "Other", "qa/[x]*.sh")
      world.said_nothing()
    end)
  end

  it("leaves a file alone that it cannot read", function()
    world.write(".spear.json", '{ "exclude": ')
    pair()
    world.holds(table.remove(world.messages), "no pair saved")
    assert.same('{ "exclude": ', world.read(".spear.json"))
  end)

  it("leaves a file alone that has unsaved changes", function()
    world.set(vim.o, "hidden", true)
    world.write(".spear.json", "{}")
    world.edit(".spear.json")
    world.keys("o<Esc>")
    world.edit("a.go")
    pair()
    world.said("unsaved changes")
    assert.same("{}", world.read(".spear.json"))
  end)
end)
