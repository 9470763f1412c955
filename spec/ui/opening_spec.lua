local Child = require("spec.support.child")
local world = require("spec.support.world")

describe("opening a file", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("a.go a_test.go")
  end)

  local function type_text()
    world.edit("a.go")
    world.keys("ikeep<Esc>")
  end

  it("stays with unsaved text under 'nohidden', but splits", function()
    world.set(vim.o, "hidden", false)
    type_text()
    world.jump("a.go", "Other", "a.go")
    world.said("a.go has unsaved changes")
    world.jump("a.go", "Other!", "a.go")
    assert.same("keep", world.text())
    world.jump("a.go", "OtherSplit", "a_test.go")
  end)

  it("stays with unsaved text in a buffer that would be wiped", function()
    type_text()
    vim.bo.bufhidden = "wipe"
    vim.cmd("Other")
    assert.same({ "a.go", "keep" }, { world.place(), world.text() })
    world.said("a.go has unsaved changes")
  end)

  it("stays when save_on_spear cannot write", function()
    type_text()
    vim.bo.readonly = true
    require("spear").spear("_test.go", { save_on_spear = true })
    assert.same({ "a.go", "keep" }, { world.place(), world.text() })
    world.said("could not be saved", "readonly")
  end)

  if vim.fn.exists("&winfixbuf") == 1 then
    it("leaves a window that 'winfixbuf' fixes for a split, and then for that window", function()
      world.edit("a.go")
      local fixed = vim.api.nvim_get_current_win()
      vim.cmd("setlocal winfixbuf")
      for _ = 1, 2 do
        vim.api.nvim_set_current_win(fixed)
        vim.cmd("Other")
        assert.same({ "a_test.go", 2 }, { world.place(), world.window_count() })
      end
      assert.same(world.path("a.go"), vim.api.nvim_buf_get_name(vim.fn.winbufnr(fixed)))
      world.said_nothing()
    end)
  end

  it("leaves the quickfix window for another", function()
    world.edit("a.go")
    vim.cmd("copen | Spear find test a")
    assert.same({ "a_test.go", 2, 1 }, { world.place(), world.window_count(), vim.fn.winnr() })
    vim.cmd("cclose")
  end)

  it("takes a fugitive buffer for its file", function()
    vim.cmd("enew")
    vim.api.nvim_buf_set_name(0, "fugitive://" .. world.path(".git//0/a.go"))
    vim.cmd("Other")
    world.at("a_test.go")
  end)

  it("forgets a buffer's partner at :saveas", function()
    world.files("notes.md b_test.go")
    world.edit("a.go")
    vim.cmd("Spear pin notes.md | silent saveas b.go | Other")
    world.at("b_test.go")
  end)

  it("keeps the unsaved text of the file that it opens", function()
    type_text()
    world.jump("a_test.go", "Other", "a.go")
    assert.same("keep", world.text())
  end)

  for name, command in pairs({
    unnamed = "enew",
    terminal = "terminal",
    ["oil://"] = "edit oil:///a.go",
    folder = "edit .",
    scratch = "edit a.go | set buftype=nofile",
  }) do
    it("needs a file to start from: " .. name, function()
      vim.cmd(command)
      for _, action in ipairs({ "Other", "Spear to .go", "Spear next", "Spear explain", "Spear yank", "Spear cd" }) do
        vim.cmd(action)
        world.said("this buffer is not a file")
      end
    end)
  end

  for _, name in ipairs({
    "a b",
    "50%",
    "#1",
    "$HOME",
    "a|b",
    [['"`]],
    "[slug]",
    "(g)",
    "+page",
    "-x",
    "~",
    "字",
    "a\nb",
  }) do
    it("takes as text the name " .. vim.inspect(name), function()
      local source, test = ("src/%s/%s.js"):format(name, name), ("%s/%s.test.js"):format(name, name)
      world.files({ source, test })
      world.jump(source, "OtherSplit", test)
      world.jump(test, "Other", source)
    end)
  end

  it("works through a linked folder, and on a read-only file", function()
    assert(world.uv.fs_symlink(world.root, world.outside .. "/link"))
    vim.fn.setfperm(world.path("a_test.go"), "r--------")
    vim.cmd("edit " .. world.outside .. "/link/a.go | Other")
    assert.same(world.path("a_test.go"), vim.fn.resolve(vim.fn.expand("%:p")))
  end)

  it("works once the working directory is deleted", function()
    world.files("gone/x")
    vim.fn.chdir(world.path("gone"))
    world.edit("a.go")
    world.remove("gone")
    vim.cmd("Other")
    world.at("a_test.go")
    world.said_nothing()
  end)

  it("arrives though an autocommand fails, and says so", function()
    vim.cmd("autocmd BufWinEnter *_test.go ++once call Boom()")
    world.jump("a.go", "Other", "a_test.go")
    -- 0.7.2 does not pass such an error on.
    if vim.fn.has("nvim-0.10") == 1 then
      world.said("while opening a_test.go", "Boom")
    end
  end)

  it("is refused in the command-line window", function()
    local child = Child.start()
    child:type(":edit a.go<CR>q::Other<CR>")
    world.holds(child:messages(), "command-line window")
  end)

  for choice, place in pairs({ o = "a_test.go", q = "a.go" }) do
    it("leaves a swap file to the user, who answers " .. choice, function()
      local owner, child = Child.start(), Child.start()
      for _, each in ipairs({ owner, child }) do
        each:cmd("set directory=. updatecount=200 swapfile")
      end
      owner:cmd("edit a_test.go | normal ix")
      child:cmd("autocmd! SwapExists")
      child:cmd(("autocmd SwapExists * let v:swapchoice = '%s'"):format(choice))
      child:cmd("edit a.go")
      child:cmd("OtherSplit")
      assert.same({ place, choice == "o" and 2 or 1 }, { child:place(), child:lua('return vim.fn.winnr("$")') })
    end)
  end
end)
