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
      "The project's root is " .. world.root,
      "mappings[1], family does not apply, because it needs Gemfile.",
      "It is left out because it fits lib/y/a.rb better.",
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
    world.holds(world.text(), "because the hook onFindOtherFiles left it out.")
  end)

  it("says that nothing settled a tie", function()
    world.files("a.go x/test/a_test.go y/test/a_test.go")
    world.edit("a.go")
    vim.cmd("Spear explain")
    world.holds(world.text(), "2 files fit equally well.")
  end)

  it("opens the file of the row under the cursor, in the window that it came from", function()
    world.files("a.go x/test/a_test.go y/test/a_test.go")
    world.edit("a.go")
    vim.cmd("Spear explain")
    world.keys("<CR>")
    assert.same("spear://explain", vim.fn.bufname())
    world.keys("/y.test<CR>j<CR>")
    assert.same({ "y/test/a_test.go", 1 }, { world.place(), world.window_count() })
  end)

  it("has colours, and takes the place of an earlier report", function()
    world.files("a.go a_test.go")
    world.edit("a.go")
    vim.cmd("Spear explain")
    vim.cmd("wincmd p | Spear explain")
    assert.same(2, world.window_count())
    local marks = vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("spear"), 0, -1, { details = true })
    assert.same({ 0, #":Other goes to ", "SpearFile" }, { marks[1][2], marks[1][3], marks[1][4].hl_group })
  end)
end)
