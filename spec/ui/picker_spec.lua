local Child = require("spec.support.child")
local world = require("spec.support.world")

local PARTS = { family = { script = "{name}.ts", html = "{name}.html", ["样式"] = "{name}.css" } }

local function open(options, command)
  world.setup(vim.tbl_extend("keep", options or {}, { infer = false, mappings = { PARTS } }))
  world.jump("ui/a.ts", command or "Spear pick", "picker")
end

local function layout()
  return world.place() .. " " .. vim.fn.winlayout()[1] .. vim.fn.tabpagenr()
end

describe("the picker", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("ui/a.ts ui/a.css")
  end)

  it("shows letter, context, path and new-file mark, aligned", function()
    open()
    assert.same({ "  a  | 样式 | ui/a.css", "  d  | html | ui/a.html (* new *)" }, world.lines())
  end)

  for keys, expected in pairs({
    ["<CR>"] = "ui/a.css leaf1",
    jo = "ui/a.html leaf1",
    s = "ui/a.css col1",
    v = "ui/a.css row1",
    t = "ui/a.css leaf2",
    d = "ui/a.html leaf1",
    D = "ui/a.html col1",
    ["<C-d>"] = "ui/a.html row1",
    q = "ui/a.ts leaf1",
    ["<C-c>"] = "ui/a.ts leaf1",
    ["<Esc>"] = "ui/a.ts leaf1",
  }) do
    it("answers " .. keys, function()
      open()
      world.keys(keys)
      assert.same(expected, layout())
    end)
  end

  it("opens the way the command was given", function()
    open({ pick = "multiple" }, "OtherVSplit")
    world.keys("a")
    assert.same("ui/a.css row1", layout())
  end)

  it("takes other keys and another style", function()
    open({
      keybindings = { a = "open_file_vs()", ["<CR>"] = false },
      style = { separator = ":", newFileIndicator = "+", width = 30, minHeight = 5, border = "double" },
    })
    assert.same("  f  : html : ui/a.html +", world.lines()[2])
    assert.same({ 30, 5 }, { vim.fn.winwidth(0), vim.fn.winheight(0) })
    assert.same("╔", vim.api.nvim_win_get_config(0).border[1])
    world.keys("<CR>a")
    assert.same("ui/a.html row1", layout())
  end)

  it("closes when it is left", function()
    open()
    vim.cmd("wincmd p")
    assert(vim.wait(5000, function()
      return world.window_count() == 1
    end))
  end)

  it("sends its rows to quickfix", function()
    open()
    world.keys("<C-q>")
    local items = vim.tbl_map(function(item)
      return vim.fn.bufname(item.bufnr) .. " " .. item.text
    end, vim.fn.getqflist())
    assert.same({ "ui/a.css 样式", "ui/a.html html (new)" }, items)
    assert.same({ "quickfix", 2 }, { vim.bo.buftype, world.window_count() })
  end)

  it("has no jumps for CTRL-O to follow", function()
    world.edit("ui/a.css")
    open()
    world.keys("<C-o>")
    assert.same("spear", vim.bo.filetype)
  end)

  it("passes a file that is opened in its window to the window that was left", function()
    open()
    vim.cmd("silent edit ui/a.css")
    assert(vim.wait(5000, function()
      return world.window_count() == 1
    end))
    world.at("ui/a.css")
  end)

  it("previews unsaved text, and opens no file to do so", function()
    world.write("ui/a.html", "on the disk")
    world.edit("ui/a.css")
    world.keys("iunsaved<Esc>")
    open()
    local function previewed()
      return vim.fn.getbufline(vim.fn.winbufnr(vim.fn.max(vim.api.nvim_list_wins())), 1, "$")
    end
    assert.same({ "unsaved" }, previewed())
    vim.cmd("exe 'normal! j' | doautocmd CursorMoved")
    assert.same({ "on the disk" }, previewed())
    assert.same(0, vim.fn.bufexists("ui/a.html"))
  end)

  it("has no preview where that is turned off, nor under other.nvim's name", function()
    open({ style = { preview = false } })
    assert.same(2, world.window_count())
    world.keys("q")
    require("other-nvim").setup({})
    open()
    assert.same(2, world.window_count())
  end)

  it("gives vim.ui.select what a preview needs", function()
    world.write("ui/a.css", "a {}")
    local item, preview
    world.set(vim.ui, "select", function(items, options)
      item, preview = items[1], options.preview_item(items[1])
    end)
    world.setup({ infer = false, mappings = { PARTS }, picker = "select" })
    world.jump("ui/a.ts", "Spear pick", "ui/a.ts")
    assert.same({ world.path("ui/a.css"), { 1, 0 } }, { item.file, item.pos })
    assert.same({ "a {}" }, vim.fn.getbufline(preview.buf, 1, "$"))
  end)

  it("leaves the keys that scroll and search alone in a long list", function()
    for number = 10, 99 do
      world.write(("b/%d.css"):format(number))
    end
    world.rules({ pattern = "/ui/.*", target = "/b/" })
    world.jump("ui/a.ts", "Other", "picker")
    world.keys("<C-d><C-f><C-b><C-u><C-e><C-y>LHzz5jgg/7\\.css<CR>nnN<CR>")
    world.at("b/27.css")
  end)

  it("can be vim.ui.select, whose answer may come later", function()
    local answer, labels
    world.set(vim.ui, "select", function(items, options, choose)
      labels = vim.tbl_map(options.format_item, items)
      answer = function(index)
        choose(items[index], index)
      end
    end)
    world.setup({ infer = false, mappings = { PARTS }, picker = "select" })
    world.jump("ui/a.ts", "Spear pick", "ui/a.ts")
    assert.same({ "样式 | ui/a.css", "html | ui/a.html (* new *)" }, labels)
    answer(nil)
    world.at("ui/a.ts")
    answer(2)
    world.at("ui/a.html")
  end)

  it("fits many long rows on a small screen", function()
    for number = 10, 99 do
      world.write(("a-very-long-folder-name/p%d.css"):format(number))
    end
    local child = Child.start()
    child:lua('require("spear").setup({ mappings = { { pattern = "/ui/.*", target = "/a-very-long-folder-name/" } } })')
    child:cmd("set columns=30 lines=8 | edit ui/a.ts | Other")
    assert.same({ "  a  | …/p10.css", 5 }, child:lua("return { vim.fn.getline(1), vim.fn.winheight(0) }"))
    child:cmd("set columns=100 | doautocmd VimResized")
    assert.same("  a  | a-very-long-folder-name/p10.css", child:lua("return vim.fn.getline(1)"))
    child:type("G<CR>")
    assert.same("a-very-long-folder-name/p99.css", child:place())
  end)

  it("gives a key to every row on screen, also after scrolling", function()
    for number = 10, 99 do
      world.write(("b/%d.css"):format(number))
    end
    world.rules({ pattern = "/ui/.*", target = "/b/" })
    world.jump("ui/a.ts", "Other", "picker")
    vim.cmd("exe 'normal! G' | doautocmd CursorMoved")
    local top = vim.fn.line("w0")
    for _, row in ipairs(vim.fn.getline(top, "w$")) do
      assert.truthy(row:find("^  %w  | "), row)
    end
    local key, name = vim.fn.getline(top):match("(%w)  | (.*)")
    world.keys(key)
    world.at(name)
  end)

  describe("outlives", function()
    it("the file", function()
      open()
      world.remove("ui/a.css")
      world.keys("a")
      world.at("ui/a.ts")
      world.said("ui/a.css no longer exists")
    end)

    it("the buffer", function()
      open({ pick = "multiple" }, "Other")
      vim.api.nvim_win_set_buf(vim.fn.win_getid(1), vim.api.nvim_create_buf(true, false))
      vim.api.nvim_buf_delete(vim.fn.bufadd(world.path("ui/a.ts")), {})
      world.keys("a")
      world.at("ui/a.css")
      world.said_nothing()
    end)

    it("the window", function()
      vim.cmd("split")
      open()
      vim.api.nvim_win_close(vim.fn.win_getid(1), true)
      world.keys("a")
      world.at("ui/a.css")
    end)

    it("a missing file's being made by another program", function()
      open({ templates = { ["*"] = "template" } })
      world.write("ui/a.html", "theirs")
      world.keys("d")
      assert.same("theirs", world.text())
    end)
  end)
end)
