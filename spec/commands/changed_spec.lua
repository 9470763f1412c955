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
    world.said("2 test files; none found for till.py; 1 document or picture skipped")
    assert.same(
      { "test_fee.py:4 test_waive: for fee.py", "test_new.py:1 changed", "till.py:2 no test found" },
      quickfix()
    )
  end)

  it("compares with the merge base of a revision, also in the shell", function()
    world.write("fee.py", (SOURCE:gsub("1", "0")))
    world.commit()
    vim.cmd("Spear changed")
    world.said("no change since the last commit")
    world.set(vim.env, "NVIM_BIN", vim.v.progpath)
    assert.same(world.path("test_fee.py\n"), world.run({ world.repository .. "/bin/spear", "changed", "base" }))
    for _, revision in ipairs({ "base", "base...HEAD", "base.." }) do
      vim.cmd("Spear changed " .. revision)
      assert.same({ "test_fee.py:1 test_levy: for fee.py" }, quickfix())
    end
  end)

  local function selected(revision)
    return vim.tbl_map(function(match)
      return world.relative(match.filename) .. (match.symbol and " " .. match.symbol or "")
    end, require("spear").changed({ revision = revision }))
  end

  it("searches for each changed function, whatever git's settings and the unsaved lines", function()
    world.git("config", "diff.interHunkContext", "9")
    world.git("config", "diff.noprefix", "true")
    world.write("fee.py", (SOURCE:gsub("%d", "0")))
    world.keys("9O# unsaved<Esc>")
    assert.same({ "test_fee.py test_levy", "test_fee.py test_waive" }, selected())
    world.said_nothing()
  end)

  it("lists a changed test file at its changed test, also under a name that git quotes", function()
    local name, text = 'test_"é\\.py', "def test_a():\n    pass\n\ndef test_b():\n    %s\n"
    world.write(name, text:format("pass"))
    world.commit()
    world.write(name, text:format("assert 1"))
    assert.same({ name .. " test_b" }, selected())
  end)

  it("runs no filter and no hook of the checkout or of a submodule", function()
    world.files({ ["lib/vat.py"] = "def vat():\n    pass\n", ["lib/test_vat.py"] = "def test_vat():\n    vat()\n" })
    world.files({ [".gitattributes"] = "* filter=own\n", ["lib/.gitattributes"] = "* filter=own\n" })
    world.git("-C", "lib", "init", "--quiet")
    world.git("-C", "lib", "add", ".")
    world.git("-C", "lib", "commit", "--quiet", "--message=first")
    world.git("submodule", "--quiet", "add", "./lib", "lib")
    world.commit()
    local touch = "touch " .. vim.fn.shellescape(world.path("ran"))
    for _, folder in ipairs({ ".", "lib" }) do
      world.git("-C", folder, "config", "filter.own.clean", touch .. "; cat")
      world.git("-C", folder, "config", "filter.own.required", "true")
    end
    world.write(".git/hooks/post-index-change", "#!/bin/sh\n" .. touch)
    vim.fn.setfperm(world.path(".git/hooks/post-index-change"), "rwx------")
    world.files({ ["fee.py"] = SOURCE:gsub("2", "3"), ["lib/vat.py"] = "def vat():\n    return 1\n" })
    assert.same({ "test_fee.py test_waive", "lib/test_vat.py test_vat" }, selected())
    assert.is_false(world.exists("ran"))
  end)

  it("counts a file as wholly changed in a clone that lacks its old text", function()
    local blob = vim.trim(world.git("rev-parse", "HEAD:fee.py"))
    world.write("fee.py", (SOURCE:gsub("2", "3")))
    world.commit()
    world.remove((".git/objects/%s/%s"):format(blob:sub(1, 2), blob:sub(3)))
    assert.same({ "test_fee.py test_levy", "test_fee.py test_waive" }, selected("base"))
  end)

  -- The file that changes or is deleted, the other files, and the tests.
  -- stylua: ignore
  for what, case in pairs({
    ["a deleted source"] = { "a/rate.py", { ["qa/test_x.py"] = "from a.rate import r\n" }, { "qa/test_x.py" }, is_deleted = true },
    ["data that a source imports"] = { "a.json", { ["b.js"] = 'import "./a.json"', ["b.test.js"] = 'it("runs", () => {\n})' }, { "b.test.js" } },
    ["a golden file"] = { "testdata/Short.golden", { ["a_test.go"] = 'func TestA(t *T) {\n\trun("Short")\n}\nfunc TestB(t *T) {\n}' }, { "a_test.go TestA" } },
    ["data in a folder that a test reads"] = { "test/cases/one/in.txt", { ["test/all.test.js"] = 'it("all", () => {\n  read("cases")\n})' }, { "test/all.test.js all" } },
    ["a fixture"] = { "qa/conftest.py", { ["qa/test_a.py"] = "def test_a(shopper):\n    pass\n", ["qa/test_b.py"] = "def test_b():\n    pass\n" }, { "qa/test_a.py test_a" }, text = "def shopper():\n    return %d\n" },
    ["a factory"] = { "spec/factories/all.rb", { ["spec/a_spec.rb"] = 'it "a" do\n  create(:trip)\nend', "spec/b_spec.rb" }, { "spec/a_spec.rb a" }, text = "factory :trip do\n  days { %d }\nend\n" },
  }) do
    it("follows references from " .. what, function()
      local text = case.text or "%d\n"
      world.files(case[2])
      world.write(case[1], text:format(1))
      world.commit()
      world.write(case[1], text:format(2))
      if case.is_deleted then
        world.remove(case[1])
      end
      assert.same(case[3], selected())
    end)
  end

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
