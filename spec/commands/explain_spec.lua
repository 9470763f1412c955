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
      "Root: " .. world.root,
      "mappings[1], family: does not apply, because it needs Gemfile",
      "against: matches lib/y/a.rb better",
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
    world.holds(world.text(), "against: removed by the hook onFindOtherFiles")
  end)

  it("gives a file's chance, and names the evidence for it", function()
    world.files({
      ["shop/money.py"] = "def refund_in_cents(order):\n    return order\n",
      ["tests/test_returns.py"] = "from shop import money\ndef test_sum():\n    assert money.refund_in_cents(1)\n",
    })
    world.edit("shop/money.py")
    vim.cmd("1Spear explain test")
    assert.truthy(
      world.text():find("test_returns.py:2 %(test_sum%) %d+%%\n    for:     calls `refund_in_cents`"),
      world.text()
    )
  end)

  it("folds all but the first files, so that it fits a screen, and Enter unfolds them", function()
    for number = 1, 8 do
      world.files(("p%d/test/a_test.go"):format(number))
    end
    world.files("a.go")
    world.edit("a.go")
    vim.cmd("Spear explain")
    local last = vim.fn.search("p8/test")
    local first = vim.fn.foldclosed(last)
    world.holds(vim.fn.foldtextresult(first), " more (Enter shows them)")
    assert.same({ 1, vim.fn.line("$") }, { vim.fn.line("w0"), vim.fn.line("w$") })
    world.keys("<CR>")
    assert.same(-1, vim.fn.foldclosed(last))
  end)

  it("says that nothing settled a tie", function()
    world.files("a.go x/test/a_test.go y/test/a_test.go")
    world.edit("a.go")
    vim.cmd("Spear explain")
    world.holds(world.text(), "2 files match equally well.")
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
