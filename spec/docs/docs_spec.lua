local world = require("spec.support.world")

local function page(name)
  return world.read(world.repository .. "/" .. name)
end

local MANUAL, README = page("doc/spear.txt"), page("README.md")

local function examples(language)
  local found = {}
  for code in MANUAL:gmatch(">" .. language .. "\n(.-)\n<") do
    table.insert(found, code)
  end
  for code in README:gmatch("```" .. language .. "\n(.-)\n```") do
    table.insert(found, code)
  end
  assert(#found > 0)
  return found
end

local function assert_tag(tag)
  assert(MANUAL:find("*" .. tag .. "*", 1, true), "no tag " .. tag)
end

describe("the docs' example", function()
  world.each(before_each, after_each)

  for number, code in ipairs(examples("lua")) do
    it(("%d runs, and relates the files that it names"):format(number), function()
      world.defer(world.setup)
      world.set(vim, "pack", { add = function() end })
      local lazy_spec = assert(loadstring(code))()
      if lazy_spec then
        require(lazy_spec.main or "spear").setup(lazy_spec.opts)
      end
      for names in code:gmatch("%-%- [^\n]*: ([^\n]*)") do
        local files = vim.split(names, ", ")
        world.files(files)
        for index, from in ipairs(files) do
          local to = files[index % #files + 1]
          local matches = require("spear").related({ file = from })
          world.holds(vim.inspect(matches), world.path(to) .. '"')
        end
      end
      world.said_nothing()
    end)
  end

  -- An example is a file and its partner. It may go on with ", not" and a competitor, or be "not A, if B exists".
  local names = assert(MANUAL:match("%*spear%-names%*(.-)\nBY CONTENTS"))
  for from, rest in names:gmatch("\n    (%S+) +([^\n]+)") do
    it(("of how names pair holds for %s and %s"):format(from, rest), function()
      local refused, owner = rest:match("^not (%S+), if (%S+) exists$")
      local to, competitor = rest:match("^([^%s,]+)"), rest:match(", not (%S+)")
      world.files(refused and { from, refused, owner } or { from, to, competitor })
      if competitor and competitor:find("/functional/") then
        world.files("tests/unit/1.py tests/unit/2.py tests/unit/3.py tests/unit/4.py tests/unit/5.py")
      end
      local found = vim.inspect(require("spear").related({ file = from }))
      assert.same(not refused, found:find(world.path(refused or to) .. '"', 1, true) ~= nil, found)
      if competitor then
        world.jump(from, "Other", to)
      end
    end)
  end

  it("of a project file is read", function()
    world.files({ [".spear.json"] = examples("json")[1], "data/a.yml" })
    world.jump("data/a.yml", "Other", "docs/a.md")
    world.said("a.md is new")
  end)

  it("of a command runs", function()
    world.files("src/a.go src/generated/b.go")
    vim.cmd(examples("vim")[1])
    world.said("wrote 1 file")
  end)

  it("of the defaults is true", function()
    local defaults = require("other-nvim").getOptions()
    assert(loadstring(MANUAL:match("These are the defaults:\n>lua(.-)\n<")))()
    assert.same(defaults, require("other-nvim").getOptions())
  end)
end)

describe("the manual", function()
  world.each(before_each, after_each)

  it("has a tag for every command", function()
    for name in pairs(vim.api.nvim_get_commands({})) do
      if name:match("^Other") or name:match("^Spear") then
        assert_tag(":" .. name)
      end
    end
    for _, name in ipairs(vim.fn.getcompletion("Spear ", "cmdline")) do
      assert_tag(":Spear-" .. name)
    end
  end)

  it("has a tag, and the types a field, for every function", function()
    for _, module in ipairs({ "spear", "other-nvim" }) do
      for name in pairs(require(module)) do
        assert_tag(("%s.%s()"):format(module, name))
        world.holds(page("lua/spear/config/options.lua"), ("---@field %s fun("):format(name))
      end
    end
  end)

  it("has a tag for every option", function()
    for class, prefix in pairs({
      Options = "",
      SpearOptions = "",
      BindOptions = "bind.",
      RuleOptions = "rule.",
      InferOptions = "infer.",
      SiblingOptions = "siblings.",
      StyleOptions = "style.",
      Hooks = "hooks.",
    }) do
      local fields = page("lua/spear/config/options.lua"):match("@class spear%." .. class .. "%f[%A](.-)\n\n")
      for name in fields:gmatch("@field ([%w_]+)") do
        assert_tag("spear." .. prefix .. name)
      end
    end
  end)

  it("has no tag twice, and no link of its own that leads nowhere", function()
    world.write("doc/spear.txt", MANUAL)
    vim.cmd("helptags doc")
    for link in MANUAL:gmatch("|(:?[Ss]pear[^| ]*)|") do
      assert_tag(link)
    end
  end)

  it("and the schema name every preset", function()
    local presets = require("spear.generated.modules").PRESET_FILES
    for _, name in ipairs(presets) do
      world.holds(MANUAL, "\n" .. name .. " ")
    end
    assert.same(presets, vim.json.decode(page("doc/spear.schema.json")).definitions.preset.enum)
  end)
end)
