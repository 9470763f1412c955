local world = require("spec.support.world")

local SOURCE = "def levy():\n    return 1\n\ndef waive():\n    return 2\n"

local function quickfix()
  return vim.tbl_map(function(item)
    return ("%s:%d %s"):format(world.relative(vim.api.nvim_buf_get_name(item.bufnr)), item.lnum, item.text)
  end, vim.fn.getqflist())
end

describe(":Spear changed", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files({
      ["fee.py"] = SOURCE,
      ["test_fee.py"] = "def test_levy():\n    assert levy()\n\ndef test_waive():\n    assert waive()\n",
      ["till.py"] = "def ring():\n    pass\n",
      ["test_odd.py"] = "def test_odd():\n    pass\n",
    })
    world.commit()
    world.git("branch", "base")
    world.edit("fee.py")
  end)

  it("lists the tests of the changed lines, changed tests, and sources that have none", function()
    world.files({
      ["fee.py"] = SOURCE:gsub("2", "3"),
      ["till.py"] = "def ring():\n    return 0\n",
      ["test_new.py"] = "def test_new():\n    pass\n",
      "notes.md",
    })
    vim.cmd("Spear changed")
    world.said("2 test files, and 1 source with none")
    assert.same({ "test_fee.py:4 tests fee.py", "test_new.py:1 changed", "till.py:2 no test found" }, quickfix())
  end)

  it("compares with the merge base of a revision, also in the shell", function()
    world.write("fee.py", (SOURCE:gsub("1", "0")))
    world.commit()
    vim.cmd("Spear changed")
    world.said("no code differs from the last commit")
    world.set(vim.env, "NVIM_BIN", vim.v.progpath)
    assert.same(world.path("test_fee.py\n"), world.run({ world.repository .. "/bin/spear", "changed", "base" }))
    vim.cmd("Spear changed base")
    assert.same({ "test_fee.py:1 tests fee.py" }, quickfix())
  end)

  it("names a revision that git does not know, and never passes it as an option", function()
    vim.cmd("Spear changed --output=made")
    world.said('git knows no revision "--output=made"')
    assert.is_false(world.exists("made"))
  end)

  it("says so outside a repository", function()
    world.remove(".git")
    vim.cmd("Spear changed")
    world.said("not a git repository")
  end)
end)
