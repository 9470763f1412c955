local Child = require("spec.support.child")
local world = require("spec.support.world")

-- Too far from its source to be found without a listing.
local FAR = "qa/tests/odd/a_spec.rb"

describe("listing a project", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files({ "Gemfile", "lib/a.rb", FAR })
    world.setup({ showMissingFiles = false })
  end)

  for _, tool in ipairs({ "git", "rg", vim.fn.executable("fd") == 1 and "fd" or "fdfind", "libuv" }) do
    it("with " .. tool .. " skips ignored files, dependencies and loops", function()
      if tool ~= "libuv" and vim.fn.executable(tool) == 0 then
        return pending(tool .. " is not installed")
      end
      world.files({ [".gitignore"] = "out/\n*.old/\n", "out/tests/a_spec.rb", "x.old/a_spec.rb" })
      world.files("node_modules/x/a_spec.rb")
      assert(world.uv.fs_symlink(world.root, world.path("qa/loop")))
      world.programs({ tool ~= "libuv" and tool or nil })
      world.finds("lib/a.rb", { FAR })
      world.holds(world.explanation("lib/a.rb"), "by " .. tool)
    end)

    it("with " .. tool .. " gives the files that git would", function()
      if tool ~= "libuv" and vim.fn.executable(tool) == 0 then
        return pending(tool .. " is not installed")
      end
      world.files({ [".ignore"] = "x/", ["y/.gitignore"] = "b*", ".hidden/a.rb", "x/a.rb", "y/b.rb", "inner/a.rb" })
      world.git("init", "--quiet", "inner")
      assert(world.uv.fs_symlink("a.rb", world.path("lib/link.rb")))
      world.programs({ tool ~= "libuv" and tool or nil })
      vim.cmd("Spear find source")
      local rows = world.rows()
      table.sort(rows)
      assert.same({ "source | .hidden/a.rb", "source | lib/a.rb", "source | lib/link.rb", "source | x/a.rb" }, rows)
    end)
  end

  it("joins a name that a program writes in pieces", function()
    local pieces = [[printf 'lib/a.rb\0qa/te'; sleep 0.05; printf 'sts/odd'; sleep 0.05; printf '/a_spec.rb\0']]
    world.programs({ git = ('case "$*" in *--cached*) %s;; esac'):format(pieces) })
    world.finds("lib/a.rb", { FAR })
  end)

  it("is not done where the obvious places settle it", function()
    world.files("spec/a_spec.rb")
    world.programs({ git = "touch ran" })
    world.jump("lib/a.rb", "Other", "spec/a_spec.rb")
    assert.is_false(world.exists("ran"))
  end)

  it("is done once, and again only when a file has come or gone", function()
    world.programs({ git = 'case "$*" in *--cached*) echo >>.git/runs;; esac; exec git "$@"' })
    vim.fn.mkdir(world.path("qa/tests/empty"), "p")
    world.finds("lib/a.rb", { FAR })
    world.pass_seconds(3)
    world.finds("lib/a.rb", { FAR })
    assert.same("\n", world.read(".git/runs"))
    world.files("qa/tests/empty/a_spec.rb")
    world.pass_seconds(3)
    world.finds("lib/a.rb", { "qa/tests/empty/a_spec.rb", FAR })
    assert.same("\n\n", world.read(".git/runs"))
  end)

  it("does not take in an ignored file that this Neovim writes", function()
    world.write(".gitignore", "out/")
    world.files("out/tests/keep lib/b.rb")
    world.finds("lib/b.rb", {})
    world.edit("out/tests/b_spec.rb")
    vim.cmd("silent write")
    world.finds("out/tests/b_spec.rb", { "lib/b.rb" })
    world.finds("lib/b.rb", {})
  end)

  it("never offers a file that has gone, and sees a new one in the obvious places at once", function()
    world.finds("lib/a.rb", { FAR })
    world.remove(FAR)
    world.finds("lib/a.rb", {})
    world.files("test/a_test.rb")
    world.finds("lib/a.rb", { "test/a_test.rb" })
  end)

  it("sees at once a file that this Neovim writes", function()
    world.finds("lib/b.rb", {})
    world.edit("qa/tests/odd/b_spec.rb")
    vim.cmd("silent write")
    world.finds("lib/b.rb", { "qa/tests/odd/b_spec.rb" })
  end)

  it("follows a switch of branch", function()
    world.commit()
    world.finds("lib/a.rb", { FAR })
    world.git("checkout", "--quiet", "-b", "moved")
    world.git("mv", "qa", "checks")
    world.commit()
    world.finds("lib/a.rb", { "checks/tests/odd/a_spec.rb" })
  end)

  it("works in a worktree and across a submodule", function()
    world.commit()
    world.git("worktree", "add", "--quiet", "tree")
    world.finds("tree/lib/a.rb", { "tree/" .. FAR })
    world.git("-c", "protocol.file.allow=always", "submodule", "add", "--quiet", world.root, "sub")
    world.finds("sub/lib/a.rb", { "sub/" .. FAR })
  end)

  it("notices a commit without a reflog", function()
    world.git("config", "core.logAllRefUpdates", "false")
    world.commit()
    world.finds("lib/a.rb", { FAR })
    world.files("qa/tests/a_spec.rb")
    world.commit()
    world.finds("lib/a.rb", { "qa/tests/a_spec.rb", FAR })
  end)

  it("leads back from tests that are a submodule", function()
    world.files({
      [".gitmodules"] = "path = tests",
      ["tests/.git"] = "gitdir: ../.git/modules/tests",
      "tests/a_spec.rb",
    })
    world.jump("tests/a_spec.rb", "Other", "lib/a.rb")
  end)

  it("keeps to a submodule that does not hold the tests", function()
    world.files(".gitmodules vendored/lib/b.rb spec/b_spec.rb")
    world.git("-C", "vendored", "init", "--quiet", "--template=")
    world.holds(world.explanation("vendored/lib/b.rb"), "Root: " .. world.path("vendored ("))
  end)

  for name, text in pairs({ ["a byte-order mark"] = "\239\187\191qa/\n", ["UTF-16"] = "\255\254q\0a\0/\0\n\0" }) do
    it("reads a .gitignore with " .. name, function()
      world.write(".gitignore", text)
      world.programs({})
      assert.is_nil(vim.inspect(require("spear").related({ file = "lib/a.rb" })):find(FAR, 1, true))
    end)
  end

  it("takes a file outside a sparse checkout to exist", function()
    world.files({ "lib/b.rb", ["spec/b_spec.rb"] = "real" })
    world.commit()
    world.git("sparse-checkout", "set", "lib")
    world.setup()
    world.jump("lib/b.rb", "Other", "lib/b.rb")
    world.said("spec/b_spec.rb is outside the sparse checkout")
    vim.cmd("Spear! scaffold")
    world.said("no file is missing")
    assert.same("", world.git("status", "--porcelain"))
  end)

  it("is checked again among more folders than Lua can unpack", function()
    for number = 1, 8100 do
      assert(world.uv.fs_mkdir(world.path("qa/" .. number), 448))
    end
    for _ = 1, 3 do
      world.finds("lib/a.rb", { FAR })
      world.pass_seconds(3)
    end
    world.said_nothing()
  end)

  it("needs no repository", function()
    world.remove(".git")
    world.finds("lib/a.rb", { FAR })
  end)

  it("starts at the outermost build file where there is no repository", function()
    world.remove(".git")
    world.files("gems/shop/Gemfile gems/shop/lib/b.rb")
    world.holds(world.explanation("gems/shop/lib/b.rb"), "Root: " .. world.root .. " (")
  end)

  it("is never done for the home folder", function()
    world.set(vim.env, "HOME", world.root)
    world.finds("lib/a.rb", {})
  end)

  it("runs none of the checkout's code", function()
    world.commit()
    world.git("config", "core.fsmonitor", "touch ran; false")
    world.finds("lib/a.rb", { FAR })
    assert.is_false(world.exists("ran"))
  end)

  it("skips a folder that cannot be read", function()
    world.files("locked/x")
    vim.fn.setfperm(world.path("locked"), "---------")
    world.defer(function()
      vim.fn.setfperm(world.path("locked"), "rwx------")
    end)
    world.programs({})
    world.finds("lib/a.rb", { FAR })
  end)

  it("goes on without a git that fails", function()
    world.programs({ git = "printf 'half/a_spec.rb\\0'; exit 128" })
    world.finds("lib/a.rb", { FAR })
    world.said_nothing()
  end)

  it("gives up on a git that hangs, and leaves it alone afterwards", function()
    world.programs({ git = "exec sleep 60" })
    -- The limit passes once the line of progress has shown, however slow the machine is until then.
    local hrtime = world.uv.hrtime
    world.set(world.uv, "hrtime", function()
      return hrtime() + (#world.progress > 0 and 11e9 or 0)
    end)
    world.finds("lib/a.rb", {})
    world.holds(table.concat(world.progress), "listing")
    world.said("stopped listing", "more than 10 s")
    world.finds("lib/a.rb", {})
    world.said_nothing()
  end)

  it("ends at Ctrl-C, and works the next time", function()
    world.programs({ git = 'if [ -e .git/hung ]; then exec git "$@"; fi; sleep 0.1; touch .git/hung; exec sleep 60' })
    local child = Child.start()
    child:type(":edit lib/a.rb | Other<CR>")
    assert(vim.wait(10000, function()
      return world.exists(".git/hung")
    end))
    child:type("<C-c>")
    world.holds(child:messages(), "interrupted, and stopped listing")
    child:cmd("Other")
    assert.same(FAR, child:place())
  end)
end)
