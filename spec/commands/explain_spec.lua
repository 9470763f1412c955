local world = require("spec.support.world")

describe(":Spear explain", function()
  world.each(before_each, after_each)

  it("shows the root, the rules tried, and why each file won or lost", function()
    world.files("lib/x/a.rb lib/y/a.rb spec/odd/x/a_spec.rb spec/y/a_spec.rb")
    world.setup({ mappings = { { family = { a = "{n}.rb", b = "{n}.md" }, when = "Gemfile" } } })
    world.edit("lib/x/a.rb")
    vim.cmd("Spear explain")
    for _, part in ipairs({
      ":Other goes to spec/odd/x/a_spec.rb",
      "Root     " .. world.root,
      "mappings[1], family: it needs Gemfile",
      "dropped: it fits lib/y/a.rb better",
    }) do
      world.holds(world.text(), part)
    end
    world.keys("q")
    world.at("lib/x/a.rb")
  end)

  it("names the file that a hook chose, as :Other goes to it", function()
    world.files("a.go a_test.go b.go")
    world.setup({
      hooks = {
        onFindOtherFiles = function()
          return { { filename = world.path("b.go") } }
        end,
      },
    })
    world.jump("a.go", "Other", "b.go")
    world.edit("a.go")
    vim.cmd("Spear explain")
    assert.same(":Other goes to b.go", world.lines()[1])
    world.holds(world.text(), "dropped: hooks.onFindOtherFiles left it out")
  end)

  it("says that nothing settled a tie", function()
    world.files("a.go x/test/a_test.go y/test/a_test.go")
    world.edit("a.go")
    vim.cmd("Spear explain")
    world.holds(world.text(), "Settled  nothing: 2 files fit alike")
  end)
end)
