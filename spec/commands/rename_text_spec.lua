-- What a rename does to text: the user's own, and the lines that refer to the moved files.
local start_server = require("spec.support.server")
local world = require("spec.support.world")

local function quickfix()
  return vim.tbl_map(function(item)
    return world.relative(vim.api.nvim_buf_get_name(item.bufnr)) .. ":" .. item.lnum
  end, vim.fn.getqflist())
end

describe("a rename", function()
  world.each(before_each, after_each)

  -- The file, the one that refers to it, that one's line, and what the line becomes. With no last part, it is listed.
  -- stylua: ignore
  for _, case in ipairs({
    { "src/cart.ts", "src/a.ts", 'import { add } from "./cart.js"', 'import { add } from "./basket.js"' },
    { "src/cart.ts", "qa/a.js", 'jest.mock("../src/cart")', 'jest.mock("../src/basket")' },
    { "ui/_cart.scss", "ui/all.scss", '@use "cart" as c;', '@use "basket" as c;' },
    { "include/cart.h", "src/a.c", '#include "cart.h"', '#include "basket.h"' },
    { "shop/cart.py", "shop/a.py", "from .cart import total", "from .basket import total" },
    { "lua/shop/cart.lua", "a.lua", 'local cart = require("shop.cart")', 'local cart = require("shop.basket")' },
    { "lib/cart.rb", "lib/a.rb", 'require_relative "cart"', 'require_relative "basket"' },
    { "shop/cart.py", "a.py", "from shop import cart, till", "from shop import basket as cart, till" },
    { "shop/cart.py", "a.py", "from shop import cart as basket", "from shop import basket" },
    { "shop/cart.py", "a.py", "import shop.cart", "import shop.basket" },
    { "cart.c", "Makefile", "all: cart.c", "all: basket.c" },
    { "src/cart.rs", "src/lib.rs", "mod cart;" },
  }) do
    it((case[4] and "mends " or "lists ") .. case[3], function()
      world.files({ case[1], [case[2]] = case[3] .. "\n" })
      vim.fn.setqflist({})
      world.edit(case[1])
      vim.cmd("Spear! rename " .. (case[1]:find("/_") and "_basket" or "basket"))
      world.said(case[4] and "saves 1 line" or "1 to mend")
      assert.same(case[3] .. "\n", world.read(case[2]))
      vim.cmd("silent wall")
      assert.same({ (case[4] or case[3]) .. "\n", case[4] and {} or { case[2] .. ":1" } }, { world.read(case[2]), quickfix() })
    end)
  end

  it("leaves an import of a namesake alone, and one undo takes a mend back", function()
    local text = 'import a from "./cart"\nimport b from "./old/cart"'
    world.files({ "cart.js", "old/cart.js", ["a.js"] = text })
    world.jump("cart.js", "Spear! rename basket", "basket.js")
    world.edit("a.js")
    assert.same('import a from "./basket"\nimport b from "./old/cart"', world.text())
    vim.cmd("silent undo")
    assert.same(text, world.text())
  end)

  it("mends each use of a module that is imported by its whole path, and nothing else of that spelling", function()
    world.files({ "shop/cart.py", ["a.py"] = "import shop.cart\nshop.cart.total()\n", ["b.py"] = "shop.cart.total()\n" })
    world.jump("shop/cart.py", "Spear! rename basket", "shop/basket.py")
    vim.cmd("silent wall")
    assert.same(
      { "import shop.basket\nshop.basket.total()\n", "shop.cart.total()\n" },
      { world.read("a.py"), world.read("b.py") }
    )
  end)

  it("leaves an import that holds with the new extension too", function()
    world.files({ "cart.js", ["a.js"] = 'import "./cart"' })
    world.jump("cart.js", "Spear! rename cart.ts", "cart.ts")
    assert.same({ "spear: renamed 1 file" }, world.messages)
  end)

  it("finds the name only at the edges of words", function()
    world.files("config/routes.rb app/controllers/roll_controller.rb")
    world.jump("app/controllers/roll_controller.rb", "Spear! rename bun", "app/controllers/bun_controller.rb")
  end)

  it("takes a typed extension for the files that had the old one", function()
    world.files("cart.js cart.test.js cart.css")
    world.jump("cart.js", "Spear! rename cart.ts", "cart.ts")
    assert.same({ true, true }, { world.exists("cart.test.ts"), world.exists("cart.css") })
  end)

  it("keeps a role word, however the name is typed", function()
    world.files("config/routes.rb app/controllers/tags_controller.rb")
    world.jump("app/controllers/tags_controller.rb", "Spear! rename labels", "app/controllers/labels_controller.rb")
    vim.cmd("Spear! rename BadgesController")
    world.at("app/controllers/badges_controller.rb")
  end)

  describe("of a file whose test is open", function()
    before_each(function()
      world.files({ ["a.go"] = "source\n", ["a_test.go"] = "old\n" })
      world.set(vim.o, "hidden", true)
      world.edit("a_test.go")
    end)

    it("reloads that test if another program has changed it", function()
      world.edit("a.go")
      world.write("a_test.go", "pulled\n")
      vim.cmd("Spear! rename b")
      world.edit("b_test.go")
      vim.cmd("silent write")
      assert.same("pulled\n", world.read("b_test.go"))
    end)

    it("is refused if that test also has unsaved text", function()
      world.keys("ccmine<Esc>")
      world.edit("a.go")
      world.write("a_test.go", "pulled\n")
      assert(world.uv.fs_utime(world.path("a_test.go"), 1, 1))
      world.jump("a.go", "Spear! rename b", "a.go")
      world.said("nothing renamed", "a_test.go has unsaved text and changed on disk")
      -- A pattern that stayed behind would keep Neovim from warning of the next change.
      assert.is_nil(vim.fn.execute("autocmd FileChangedShell"):find("<buffer", 1, true))
    end)

    for situation, command in pairs({
      ["another plugin writes such files"] = "Spear! rename b",
      ["autocommands are off"] = "noautocmd Spear! rename b",
      ["an autocommand asks for it"] = "doautocmd User Rename",
    }) do
      it("writes no unsaved text where " .. situation, function()
        local writes = 0
        world.on("BufWriteCmd", command == "Spear! rename b" and "*.go" or "*.gpg", function()
          writes = writes + 1
        end)
        world.on("User", "Rename", function()
          vim.cmd("Spear! rename b")
        end)
        world.keys("ccmine<Esc>")
        vim.cmd(command)
        assert.same({ 0, "old\n", true }, { writes, world.read("b_test.go"), vim.bo.modified })
      end)
    end

    it("leaves that test writable although its buffer was unloaded", function()
      world.edit("a.go")
      vim.cmd(("bunload %d | Spear! rename b"):format(vim.fn.bufadd(world.path("a_test.go"))))
      world.edit("b_test.go")
      world.keys("ccnew<Esc>")
      vim.cmd("silent write")
      assert.same("new\n", world.read("b_test.go"))
    end)
  end)

  describe("with servers", function()
    local function serve(name, reply)
      local filters = { filters = { { pattern = { glob = "**/*.ts" } } } }
      start_server(name, {
        capabilities = { workspace = { fileOperations = { willRename = filters } } },
        replies = { ["workspace/willRenameFiles"] = reply },
      })
    end

    before_each(function()
      world.files({ "cart.ts", ["a.ts"] = 'import "./cart"\n' })
      world.edit("cart.ts")
    end)

    it("edits once what two of them offer", function()
      local range = { start = { line = 0, character = 8 }, ["end"] = { line = 0, character = 14 } }
      local changes = { [vim.uri_from_fname(world.path("a.ts"))] = { { range = range, newText = "./basket" } } }
      serve("one", { result = { changes = changes } })
      serve("two", { result = { changes = changes } })
      vim.cmd("Spear! rename basket")
      vim.cmd("silent wall")
      assert.same('import "./basket"\n', world.read("a.ts"))
    end)

    it("goes on without a silent one, if the user says so", function()
      serve("slow", vim.empty_dict())
      world.set(vim.fn, "confirm", function(question)
        return question:find("slow has not answered") and 2 or 1
      end)
      vim.cmd("Spear rename basket")
      vim.cmd("silent wall")
      assert.same('import "./basket"\n', world.read("a.ts"))
    end)
  end)
end)
