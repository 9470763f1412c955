local Child = require("spec.support.child")
local start_server = require("spec.support.server")
local world = require("spec.support.world")

local function files()
  return table.concat(vim.fn.sort(vim.split(vim.trim(world.git("ls-files", "--others")), "\n")), " ")
end

local function sorted(names)
  return table.concat(vim.fn.sort(vim.split(vim.trim(names), "%s+")), " ")
end

describe(":Spear rename", function()
  world.each(before_each, after_each)

  -- The first file is the current one. Those after the bar must keep their names.
  for what, case in pairs({
    ["a test, a style and a story"] = {
      "ui/Card.tsx ui/Card.test.tsx ui/Card.module.css ui/Card.stories.tsx | ui/CardList.tsx",
      "Tile",
      "ui/Tile.tsx ui/Tile.test.tsx ui/Tile.module.css ui/Tile.stories.tsx",
    },
    ["a snapshot"] = {
      "a.js a.test.js __snapshots__/a.test.js.snap",
      "b",
      "b.js b.test.js __snapshots__/b.test.js.snap",
    },
    ["each file in its own spelling"] = {
      "src/UserCard.vue tests/user-card.spec.js",
      "TeamBadge",
      "src/TeamBadge.vue tests/team-badge.spec.js",
    },
    ["a name of one word as its neighbours are spelt"] = {
      "src/Card.vue tests/card.spec.js | tests/nav_bar.spec.js",
      "TeamBadge",
      "src/TeamBadge.vue tests/team_badge.spec.js",
    },
    ["the source and the test from a header"] = {
      "include/ring.h src/ring.c test/test_ring.c",
      "queue",
      "include/queue.h src/queue.c test/test_queue.c",
    },
    ["the source from a test, with the whole name typed"] = { "a_test.go a.go", "b_test.go", "b_test.go b.go" },
    ["the part before the dotted endings"] = {
      "user.component.ts user.component.html user.component.spec.ts | user.service.ts",
      "team",
      "team.component.ts team.component.html team.component.spec.ts",
    },
    ["a name that its folders are folded into"] = {
      "pkg/utils/url.py tests/test_utils_url.py",
      "link",
      "pkg/utils/link.py tests/test_utils_link.py",
    },
    ["by case alone"] = { "card.js card.test.js", "Card", "Card.js Card.test.js" },
    ["to a name that is special to Neovim"] = { "a.go a_test.go", "%#[b]$c", "%#[b]$c.go %#[b]$c_test.go" },
    ["no test of another source"] = { "lib/api/user.rb | lib/user.rb spec/user_spec.rb", "team", "lib/api/team.rb" },
    ["no test that two sources share"] = { "x/a.py | y/a.py tests/test_a.py", "b", "x/b.py" },
    ["no source that is in doubt"] = { "tests/test_a.py | x/a.py y/a.py", "b", "tests/test_b.py" },
  }) do
    it("renames " .. what, function()
      world.files((case[1]:gsub("|", "")))
      world.jump(case[1]:match("%S+"), "Spear! rename " .. case[2], case[3]:match("%S+"))
      assert.same(sorted(case[3] .. (case[1]:match("|(.*)") or "")), files())
      world.said("renamed")
    end)
  end

  describe("of a source and its test", function()
    before_each(function()
      world.files({ ["a.go"] = "source\n", ["a_test.go"] = "test\n" })
      world.edit("a.go")
    end)

    local function assert_untouched(...)
      world.said(...)
      assert.same(
        { "source\n", "test\n", false },
        { world.read("a.go"), world.read("a_test.go"), world.exists("b.go") }
      )
      world.at("a.go")
    end

    it("shows the plan, and waits for a yes", function()
      local answer, question = 2, nil
      world.set(vim.fn, "confirm", function(text)
        question = text
        return answer
      end)
      vim.cmd("Spear rename b")
      assert.same(
        { "Rename 2 files?\n  a.go -> b.go\n  a_test.go -> b_test.go", "a.go a_test.go" },
        { question, files() }
      )
      answer = 1
      vim.cmd("Spear rename b")
      assert.same("b.go b_test.go", files())
    end)

    it("carries unsaved text and its undo history in every buffer, and writes none of it", function()
      world.keys("ccours<Esc>")
      world.edit("a_test.go")
      world.keys("cctheirs<Esc>")
      vim.cmd("Spear! rename b")
      assert.same({ "source\n", "test\n" }, { world.read("b.go"), world.read("b_test.go") })
      assert.same({ 0, 0 }, { vim.fn.bufexists("a.go"), vim.fn.bufexists("a_test.go") })
      vim.cmd("silent wall")
      assert.same({ "ours\n", "theirs\n", "b.go b_test.go" }, { world.read("b.go"), world.read("b_test.go"), files() })
      vim.cmd("silent undo")
      assert.same("test", world.text())
    end)

    it("renames a buffer that has not been written yet", function()
      world.remove("a_test.go")
      world.jump("a.go", "Other", "a_test.go")
      vim.cmd("Spear! rename b")
      assert.same({ "b_test.go", "b.go" }, { world.place(), files() })
    end)

    for typed, message in pairs({ ["x/b"] = "no folder", [".."] = "no folder", a = "has that name already" }) do
      it("refuses the name " .. typed, function()
        vim.cmd("Spear! rename " .. typed)
        assert_untouched(message)
      end)
    end

    it("replaces no broken link", function()
      assert(world.uv.fs_symlink("nowhere", world.path("b_test.go")))
      vim.cmd("Spear! rename b")
      assert_untouched("nothing renamed", "b_test.go exists")
    end)

    it("replaces no unsaved buffer", function()
      world.edit("b_test.go")
      world.keys("ikeep<Esc>")
      world.jump("a.go", "Spear! rename b", "a.go")
      assert_untouched("b_test.go is open with unsaved text")
    end)

    it("replaces no file that appears while it asks", function()
      world.set(vim.fn, "confirm", function()
        world.write("b_test.go", "theirs")
        return 1
      end)
      vim.cmd("Spear rename b")
      assert_untouched("nothing renamed", "b_test.go exists")
      assert.same("theirs", world.read("b_test.go"))
    end)

    it("moves the first file back when the second fails", function()
      -- The source's new name is just short enough for the file system, and the test's is not.
      vim.cmd("Spear! rename " .. ("b"):rep(250))
      assert_untouched("nothing renamed", "name too long")
      assert.same("a.go a_test.go", files())
    end)

    it("moves nothing when one folder is read-only", function()
      world.files("lib/c.rb spec/c_spec.rb")
      vim.fn.setfperm(world.path("spec"), "r-x------")
      world.defer(function()
        vim.fn.setfperm(world.path("spec"), "rwx------")
      end)
      -- Root may write anywhere, until it gives that right up.
      local child = Child.start(nil, world.uv.getuid() == 0 and { "setpriv", "--bounding-set=-dac_override" } or nil)
      child:cmd("edit lib/c.rb | Spear! rename d")
      assert.same("spear: nothing renamed: permission denied for d_spec.rb", child:messages())
      assert.same({ "a.go a_test.go lib/c.rb spec/c_spec.rb", "lib/c.rb" }, { files(), child:place() })
    end)

    local function serve(reply)
      local filters = { filters = { { pattern = { glob = "**/{a,b}.go" } } } }
      start_server("gopls", {
        capabilities = { workspace = { fileOperations = { willRename = filters, didRename = filters } } },
        replies = { ["workspace/willRenameFiles"] = reply, ["workspace/didRenameFiles"] = vim.empty_dict() },
      })
    end

    it("has a server update the text, also of a file that moves, and tells it afterwards", function()
      world.write("main.go", "uses a\n")
      local function uri(name)
        return vim.uri_from_fname(world.path(name))
      end
      local start = { line = 0, character = 0 }
      local edits = { { range = { start = start, ["end"] = start }, newText = "updated " } }
      serve({ result = { changes = { [uri("main.go")] = edits, [uri("a_test.go")] = edits } } })
      vim.cmd("Spear! rename b")
      -- Neovim 0.7 has a message of its own for a server that is detached.
      world.holds(world.messages[#world.messages], "renamed 2 files, edited 2")
      assert.same({ "updated uses a\n", "updated test\n" }, { world.read("main.go"), world.read("b_test.go") })
      assert.same("b.go b_test.go main.go", files())
      assert(vim.wait(10000, function()
        return #vim.fn.readfile(".git/requests") == 2
      end))
      for _, line in ipairs(vim.fn.readfile(".git/requests")) do
        assert.same({ files = { { oldUri = uri("a.go"), newUri = uri("b.go") } } }, vim.json.decode(line))
      end
    end)

    it("moves nothing when a server errs", function()
      serve({ error = { code = -32603, message = "no index" } })
      vim.cmd("Spear! rename b")
      assert_untouched("nothing renamed: gopls failed: no index")
    end)

    it("moves nothing when a server is silent", function()
      serve(vim.empty_dict())
      vim.cmd("Spear! rename b")
      assert_untouched("nothing renamed: gopls did not answer")
    end)
  end)
end)
