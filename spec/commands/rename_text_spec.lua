-- What a rename does to text: the user's own, and the lines that refer to the moved files.
local start_server = require("spec.support.server")
local world = require("spec.support.world")

describe("a rename", function()
  world.each(before_each, after_each)

  it("edits a closed file on disk without loading it, and changes no other byte", function()
    local text = '\239\187\191import "./%s"\r\n// caf\233 \nimport "./old/cart"'
    world.files({ "cart.js", "old/cart.js", ["a.js"] = text:format("cart") })
    vim.fn.setfperm(world.path("a.js"), "rwxr-x---")
    world.jump("cart.js", "Spear! rename basket", "basket.js")
    assert.same({ text:format("basket"), "rwxr-x---" }, { world.read("a.js"), vim.fn.getfperm(world.path("a.js")) })
    assert.same(0, vim.fn.bufexists(world.path("a.js")))
  end)

  it("edits a file in UTF-16", function()
    local function wide(name)
      return "\255\254" .. ('#include "%s.h"\r\n// '):format(name):gsub(".", "%0\0") .. "\233\0\61\216\0\222"
    end
    world.files({ "cart.h", ["app.c"] = wide("cart") })
    world.jump("cart.h", "Spear! rename basket", "basket.h")
    assert.same(wide("basket"), world.read("app.c"))
  end)

  it("has an open buffer follow its file, and undo takes that back however long the file is", function()
    world.set(vim.o, "hidden", true)
    world.set(vim.o, "undoreload", 1)
    world.files({ "cart.js", ["a.js"] = 'import "./cart"\n\n// end\n' })
    world.edit("a.js")
    world.jump("cart.js", "Spear! rename basket", "basket.js")
    world.edit("a.js")
    assert.same({ 'import "./basket"', false }, { world.lines()[1], vim.bo.modified })
    vim.cmd("silent undo | silent write")
    assert.same('import "./cart"\n\n// end\n', world.read("a.js"))
  end)

  it("edits unsaved text only in its buffer, and names that file", function()
    world.set(vim.o, "hidden", true)
    world.files({ "cart.js", ["a.js"] = 'import "./cart"\n' })
    world.edit("a.js")
    world.keys("O// mine<Esc>")
    world.jump("cart.js", "Spear! rename basket", "basket.js")
    world.said("save a.js")
    world.edit("a.js")
    assert.same({ '// mine\nimport "./basket"', 'import "./cart"\n' }, { world.text(), world.read("a.js") })
  end)

  it("names the edited files in its plan, and does nothing if one changes while it asks", function()
    world.files({ "cart.js", ["a.js"] = 'import "./cart"\n', ["b.js"] = 'import "./cart"\n' })
    world.set(vim.fn, "confirm", function(question)
      world.holds(question, "Edits 2 files: a.js, b.js")
      world.write("b.js", "// theirs\n")
      return 1
    end)
    world.jump("cart.js", "Spear rename basket", "cart.js")
    world.said("nothing renamed: b.js changed after the plan was made")
    assert.same({ 'import "./cart"\n', "// theirs\n" }, { world.read("a.js"), world.read("b.js") })
  end)

  it("says when git would miss a change of case", function()
    world.files("cart.js")
    world.git("config", "core.ignorecase", "true")
    world.jump("cart.js", "Spear! rename Cart", "Cart.js")
    world.said("git mv")
  end)

  it("updates each use of a module that is imported by its whole path, and nothing else of that spelling", function()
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

    local function edit_at(line, character, text)
      local position = { line = line, character = character }
      return { range = { start = position, ["end"] = position }, newText = text }
    end

    it("applies successive changes in order, also past the last line", function()
      world.write("list.txt", "é")
      local document = { uri = vim.uri_from_fname(world.path("list.txt")) }
      local first = { textDocument = document, edits = { edit_at(5, 0, "two\n") } }
      local second = { textDocument = document, edits = { edit_at(1, 99, "!"), edit_at(0, 1, "?") } }
      serve("one", { result = { documentChanges = { first, second } } })
      vim.cmd("Spear! rename basket")
      assert.same("é?\ntwo!\n", world.read("list.txt"))
    end)

    it("only reports a deletion", function()
      serve(
        "one",
        { result = { documentChanges = { { kind = "delete", uri = vim.uri_from_fname(world.path("a.ts")) } } } }
      )
      vim.cmd("Spear! rename basket")
      assert.same({ true, "not done: one would delete a.ts" }, { world.exists("a.ts"), vim.fn.getqflist()[1].text })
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
