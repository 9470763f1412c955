local world = require("spec.support.world")

local SOURCE = "def levy():\n    return 1\n\ndef waive():\n    return 2\n"
local TESTS = "def test_levy():\n    assert levy()\n\ndef test_waive():\n    assert waive()\n"

describe(":Spear run", function()
  local ran
  world.each(before_each, after_each)
  before_each(function()
    ran = {}
    world.files({ ["fee.py"] = SOURCE, ["test_fee.py"] = TESTS, ["it's a/tax.py"] = SOURCE })
    world.files({ ["it's a/test_tax.py"] = "def test_rate():\n    pass\n", ["till.py"] = "def ring():\n    pass\n" })
    world.commit()
    world.edit("fee.py")
  end)

  local function here()
    return vim.fn.expand("%:.") .. ":" .. vim.fn.line(".")
  end

  describe("with a function as the runner", function()
    before_each(function()
      world.setup({
        runner = function(tests)
          for _, test in ipairs(tests) do
            table.insert(ran, world.relative(test.filename) .. (test.line and ":" .. test.line or ""))
          end
        end,
      })
    end)

    it("runs the test of a line or of a file, from the source and from the test", function()
      world.jump_from_line("fee.py:5", ".Spear run", "fee.py:5")
      vim.cmd("Spear run")
      world.jump_from_line("test_fee.py:2", ".Spear run", "test_fee.py:2")
      assert.same({ "test_fee.py:4", "test_fee.py", "test_fee.py:1" }, ran)
    end)

    for _, case in ipairs({
      { "lib/%s.rb", "test/spec_%s.rb", 'it "adds" do\n  %d\nend\n' },
      { "src/%s.js", "src/%s.unit.js", 'it("adds", () => {\n  %d\n})\n' },
      { "Shop/%s.cs", "Shop.Tests/%sChecks.cs", "[Test]\npublic void Adds() { Add(%d);\n}\n" },
    }) do
      local source, test, text = unpack(case)
      it("runs a test that has the project's own affix, as " .. test:format("cart") .. " does", function()
        for _, name in ipairs({ "cart", "rate", "toll" }) do
          world.files({ [source:format(name)] = "x = 1\n", [test:format(name)] = text:format(1) })
        end
        world.commit()
        local changed = test:format("cart")
        world.write(changed, text:format(2))
        vim.cmd("Spear run changed")
        world.edit(changed)
        vim.cmd("Spear run")
        assert.same({ changed, changed }, ran)
      end)
    end

    it("asks where :Other would", function()
      world.files({ "a/cart.go", "x/cart.js", "one/cart.test.js", "two/cart.test.js" })
      world.jump("x/cart.js", "Spear run", "picker")
      assert.same({}, ran)
      world.keys("<CR>")
      assert.same({ { "one/cart.test.js" }, "x/cart.js" }, { ran, world.place() })
    end)

    it("runs each test file of a change once, and nothing if there is none", function()
      vim.cmd("Spear run changed")
      world.said("no change")
      world.write("fee.py", (SOURCE:gsub("%d", "0")))
      vim.cmd("Spear run changed")
      assert.same({ "test_fee.py" }, ran)
    end)

    it("runs no missing test, and nothing that only a project file calls a test", function()
      world.files({
        "deploy.sh",
        [".spear.json"] = '{ "mappings": [{ "family": { "source": "till.py", "test": "deploy.sh" } }] }',
      })
      world.jump("till.py", "Spear run", "till.py")
      world.said("no test found for till.py")
      assert.same({}, ran)
    end)

    it("saves nothing, and says so", function()
      world.keys("o# mine<Esc>")
      vim.cmd("Spear run")
      world.said("unsaved changes in fee.py")
      assert.same(SOURCE, world.read("fee.py"))
    end)
  end)

  it("says what to install", function()
    vim.cmd("Spear run")
    world.said("install neotest or vim-test")
  end)

  it("gives neotest a file by its path, and one test by the cursor", function()
    world.set(package.loaded, "neotest", {
      run = {
        run = function(file)
          table.insert(ran, file and world.relative(file) or here())
        end,
      },
    })
    world.jump_from_line("fee.py:5", ".Spear run | Spear run", "fee.py:5")
    assert.same({ "test_fee.py:4", "test_fee.py" }, ran)
  end)

  it("has vim-test run its own commands in one go, with the paths quoted", function()
    -- Like vim-test, these leave the path unquoted.
    local commands = {
      TestFile = function()
        vim.g["test#last_command"] = "ls " .. vim.fn.expand("%:.")
      end,
      TestLast = function()
        table.insert(ran, world.run({ "sh", "-c", vim.g["test#last_command"] }))
      end,
    }
    for name, command in pairs(commands) do
      vim.api.nvim_create_user_command(name, command, {})
      world.defer(function()
        vim.api.nvim_del_user_command(name)
      end)
    end
    world.files({ ["test_fee.py"] = TESTS .. "\n", ["it's a/test_tax.py"] = "" })
    vim.cmd("Spear run changed")
    assert.same({ "it's a/test_tax.py\ntest_fee.py\n" }, ran)
    assert.same({ "fee.py", 0 }, { world.place(), vim.fn.exists("g:test#strategy") })
  end)
end)
