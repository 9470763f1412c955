local world = require("spec.support.world")

local PARTS = { family = { script = "{name}.ts", html = "{name}.html", css = "{name}.css" } }
local BOTH = { "html | a.html", "css | a.css" }

describe(":Other", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("a.ts a.html a.css")
    world.rules(PARTS)
  end)

  describe("opens", function()
    for command, layout in pairs({
      Other = "leaf",
      OtherSplit = "col",
      OtherVSplit = "row",
      ["vertical Other"] = "row",
      ["botright OtherSplit"] = "col",
    }) do
      it("with :" .. command, function()
        world.jump("a.ts", command .. " html", "a.html")
        assert.same(layout, vim.fn.winlayout()[1])
        assert.same(command:find("botright") and 2 or 1, vim.fn.winnr())
      end)
    end

    for _, command in ipairs({ "OtherTabNew html", "tab Other html", "tab Spear next" }) do
      it("a tab page with :" .. command, function()
        world.jump("a.css", command, "a.html")
        assert.same({ 2, 2 }, { vim.fn.tabpagenr(), vim.fn.tabpagenr("$") })
      end)
    end

    it("a window that shows the file already, with a bang or reuse_window", function()
      world.jump("a.ts", "OtherSplit html", "a.html")
      vim.cmd("OtherSplit! script")
      assert.same({ 2, 2 }, { vim.fn.winnr(), world.window_count() })
      world.setup({ mappings = { PARTS }, reuse_window = true })
      vim.cmd("OtherVSplit html")
      assert.same({ 1, 2 }, { vim.fn.winnr(), world.window_count() })
    end)

    it("before the next command, or the rest of a macro, runs", function()
      world.jump("a.ts", "Other html | let b:reached = 1", "a.html")
      assert.same(1, vim.b.reached)
      world.keys("<Cmd>Other css<CR>ityped<Esc>")
      assert.same({ "a.css", "typed" }, { world.place(), world.text() })
    end)

    it("a listed buffer, and leaves a way back", function()
      world.jump("a.ts", "Other html", "a.html")
      assert.is_true(vim.bo.buflisted)
      world.keys("<C-^>")
      world.at("a.ts")
      vim.cmd("Other css")
      world.keys("<C-o>")
      world.at("a.ts")
    end)

    it("through open()", function()
      world.edit("a.ts")
      require("spear").open({ context = "css", command = "botright vsplit" })
      assert.same({ "a.css", "row", 2 }, { world.place(), vim.fn.winlayout()[1], vim.fn.winnr() })
      require("spear").open({ context = "html", command = "quit" })
      world.said('"quit" is not a command that opens a file')
      require("spear").open("html")
      world.said('open(): expected a table, got "html"')
      world.at("a.css")
    end)
  end)

  describe("selects", function()
    it("by context, then by kind, then by extension", function()
      world.finds("a.ts", { "a.html" }, "html")
      world.finds("a.ts", { "a.html" }, "template")
      world.finds("a.ts", { "a.css" }, "scss")
      world.finds("a.css", { "a.ts" }, "ts")
    end)

    it("nothing for an unknown context, and names the known ones", function()
      world.jump("a.ts", "Other htm", "a.ts")
      world.said('no "htm" file for a.ts; try css or html')
    end)
  end)

  describe("jumps or asks:", function()
    it("asks among equals", function()
      world.jump("a.ts", "Other", "picker")
      assert.same(BOTH, world.rows())
    end)

    it("goes to the only existing file, and lists it first", function()
      world.remove("a.html")
      world.finds("a.ts", { "a.css", "+a.html" })
      world.jump("a.ts", "Other", "a.css")
    end)

    it("always asks with pick = multiple, or :Spear pick", function()
      world.remove("a.html")
      world.jump("a.ts", "Spear pick css", "picker")
      world.keys("q")
      world.setup({ infer = false, mappings = { PARTS }, pick = "multiple" })
      world.jump("a.ts", "Other", "picker")
      assert.same({ "css | a.css", "html | a.html (* new *)" }, world.rows())
    end)

    it("takes a test to its source and a source to its header", function()
      world.files("b.c b.h b_test.c")
      world.rules({ family = { source = "{name}.c", header = "{name}.h", test = "{name}_test.c" } })
      world.jump("b_test.c", "Other", "b.c")
      world.jump("b.c", "Other", "b.h")
    end)

    it("offers missing files to :Spear create even with showMissingFiles off", function()
      world.remove("a.html")
      world.setup({ infer = false, mappings = { PARTS }, showMissingFiles = false })
      world.finds("a.ts", { "a.css" })
      world.jump("a.ts", "Spear create", "a.html")
    end)

    it("lists no file twice, nor the file itself", function()
      world.rules(PARTS, PARTS, { pattern = "(.*)", target = "%1" })
      world.finds("a.ts", { "a.html", "a.css" })
    end)
  end)

  describe("remembers", function()
    local function pick_css()
      world.jump("a.ts", "Other", "picker")
      world.keys("j<CR>")
      world.at("a.css")
    end

    it("a pick, both ways, until it is cleared", function()
      pick_css()
      world.jump("a.css", "Other", "a.ts")
      assert.same(world.path("a.css"), vim.b.onv_otherFile)
      world.jump("a.ts", "Other", "a.css")
      world.jump("a.ts", "OtherClear | Other", "picker")
      assert.same(BOTH, world.rows())
    end)

    it("nothing from a jump with a context", function()
      pick_css()
      world.jump("a.ts", "Other html", "a.html")
      world.jump("a.ts", "Other", "a.css")
    end)

    it("no file that has been deleted", function()
      pick_css()
      world.remove("a.css")
      world.jump("a.ts", "Other", "a.html")
    end)

    it("nothing with rememberBuffers off", function()
      world.setup({ infer = false, mappings = { PARTS }, rememberBuffers = false })
      pick_css()
      world.jump("a.ts", "Other", "picker")
      assert.same(BOTH, world.rows())
    end)

    it("a pinned file, without taking another buffer's partner", function()
      world.files({ "my notes.md" })
      world.jump("a.css", "Spear pin my\\ notes.md", "a.css")
      world.said("my notes.md")
      pick_css()
      world.jump("a.css", "Other", "my notes.md")
      vim.cmd("Spear pin nowhere.md")
      world.said("no file nowhere.md")
    end)
  end)

  describe("tells", function()
    it("listeners, once the file is open", function()
      local heard = {}
      world.on("User", "Spear*", function(event)
        table.insert(heard, event.match .. " " .. world.place())
      end)
      world.remove("a.css")
      world.jump("a.ts", "Other html | Other css", "a.css")
      assert.same({ "SpearOpen a.html", "SpearOpen a.css", "SpearCreate a.css" }, heard)
    end)

    it("scripts, through variables", function()
      world.jump("a.ts", "Other html", "a.html")
      assert.same(world.path("a.html"), vim.g.other_lastopened)
      assert.same({ { filename = world.path("a.html"), context = "html", exists = true } }, vim.g.other_lastmatches)
    end)
  end)

  describe("lets a hook", function()
    local function hooks(given)
      world.setup({ infer = false, mappings = { PARTS }, hooks = given })
    end

    local function last_only(matches)
      return { matches[#matches] }
    end

    it("choose the matches", function()
      hooks({ onFindOtherFiles = last_only })
      world.jump("a.ts", "Other", "a.css")
    end)

    it("choose the rows, or call the picker off", function()
      hooks({ filePickerBeforeShow = last_only })
      world.jump("a.ts", "Other", "picker")
      assert.same(1, #world.lines())
      world.keys("q")
      hooks({ filePickerBeforeShow = vim.tbl_isempty })
      world.jump("a.ts", "Other", "a.ts")
    end)

    it("open the file itself", function()
      local given
      hooks({
        onOpenFile = function(...)
          given = { ... }
        end,
      })
      world.jump("a.ts", "Other html", "a.ts")
      assert.same({ world.path("a.html"), true }, given)
    end)

    for name, command in pairs({ onFindOtherFiles = "css", onOpenFile = "css", filePickerBeforeShow = "" }) do
      it("fail, and carries on: " .. name, function()
        hooks({
          [name] = function()
            error("boom")
          end,
        })
        world.jump("a.ts", "Other " .. command, command == "" and "picker" or "a.css")
        world.said("hooks." .. name, "boom")
      end)
    end
  end)
end)
