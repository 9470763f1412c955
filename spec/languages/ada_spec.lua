local world = require("spec.support.world")

describe("Ada", function()
  world.each(before_each, after_each)

  it("goes between a body and its specification", function()
    world.files("src/stack.adb")
    world.jump("src/stack.adb", "Other header", "src/stack.ads")
    vim.cmd("silent write")
    world.jump("src/stack.ads", "Other", "src/stack.adb")
  end)
end)
