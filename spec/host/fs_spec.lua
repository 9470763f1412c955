local world = require("spec.support.world")

describe("the disk", function()
  world.each(before_each, after_each)

  local function seen_as(name)
    local fs, path = require("spear.host.fs"), world.path(name)
    return { exists = fs.exists(path), file = fs.isFile(path), folder = fs.isFolder(path) }
  end
  local FILE, FOLDER = { exists = true, file = true, folder = false }, { exists = true, file = false, folder = true }
  local NOTHING = { exists = false, file = false, folder = false }

  it("shows a link as what it leads to", function()
    world.files("lib/a.rb")
    for link, target in pairs({ to_file = "lib/a.rb", to_folder = "lib", broken = "gone", loop = "loop" }) do
      assert(world.uv.fs_symlink(target, world.path(link)))
    end
    assert.same({ FILE, FILE }, { seen_as("lib/a.rb"), seen_as("to_file") })
    assert.same({ FOLDER, FOLDER }, { seen_as("lib"), seen_as("to_folder") })
    assert.same({ NOTHING, NOTHING }, { seen_as("broken"), seen_as("loop") })
  end)

  it("shows a pipe as neither a file nor a folder", function()
    world.run({ "mkfifo", world.path("pipe") })
    assert.same({ exists = true, file = false, folder = false }, seen_as("pipe"))
  end)

  it("takes a name as text", function()
    world.files({ "ab.rb", "$HOME", "two\nlines" })
    assert.same({ FILE, FILE }, { seen_as("$HOME"), seen_as("two\nlines") })
    assert.same({ NOTHING, NOTHING }, { seen_as("a*.rb"), seen_as("ab.rb\0x") })
  end)
end)
