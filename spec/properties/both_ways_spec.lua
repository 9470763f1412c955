local Random = require("spec.support.random")
local world = require("spec.support.world")

local WORDS = vim.split("amber birch cedar delta ember fjord grove heath inlet jetty knoll larch marsh", " ")

describe("in a generated project,", function()
  world.each(before_each, after_each)

  for seed = 31, 34 do
    it("a source lists each test that leads to it, with the seed " .. seed, function()
      local random, sources, tests = Random.new(seed), {}, {}
      for number = 1, 12 do
        local name = random:one_of(WORDS) .. number
        local module = ("shop.%s.%s"):format(random:one_of({ "core", "web" }), name)
        local calls = { random:text(WORDS, 2, "_") .. "_of", random:text(WORDS, 3, "_") .. "_for" }
        sources[number] = { module = module, calls = calls, name = name }
        world.write(module:gsub("%.", "/") .. ".py", ("def %s():\n  pass\n\ndef %s():\n  pass\n"):format(unpack(calls)))
      end
      for number = 1, 20 do
        local lines = {}
        for part = 1, random:one_of({ 1, 1, 2, 3 }) do
          local source = random:one_of(sources)
          local call = random:one_of(source.calls)
          lines[part] = ("from %s import %s\ndef test_%d():\n  assert %s()\n"):format(source.module, call, part, call)
        end
        local name = random:one_of({ "bug", random:one_of(WORDS), random:one_of(sources).name .. "_more" })
        tests[number] = ("tests/test_%s_%d.py"):format(name, number)
        world.write(tests[number], table.concat(lines))
      end
      local jumps = 0
      for _, test in ipairs(tests) do
        world.edit(test)
        vim.cmd("Other")
        local source = world.place()
        world.keys(source == "picker" and "q" or "")
        if source ~= test and world.exists(source) then
          jumps = jumps + 1
          local listed = vim.tbl_map(function(match)
            return world.relative(match.filename)
          end, require("spear").related({ file = world.path(source), context = "test" }))
          assert(vim.tbl_contains(listed, test), ("%s lacks %s"):format(source, test))
        end
      end
      assert.is_true(jumps > 2)
    end)
  end
end)
