local world = require("spec.support.world")

describe("the cache of files", function()
  world.each(before_each, after_each)

  it("sees a change that keeps the size and the time, if the file was new when it was read", function()
    local now = 1700000000
    world.set(world.uv, "gettimeofday", function()
      return now, 0
    end)
    local function write_and_read(text)
      world.write("a", text)
      assert(world.uv.fs_utime(world.path("a"), now, now))
      return require("spear.host.stamp-cache").cachedText(world.path("a"))
    end
    assert.same({ "old", "new" }, { write_and_read("old"), write_and_read("new") })
  end)
end)
