local world = require("spec.support.world")

describe("R", function()
  world.each(before_each, after_each)

  it("has its first test in tests/testthat, and comes back", function()
    world.files("DESCRIPTION R/plot.R")
    world.jump("R/plot.R", "Other", "tests/testthat/test-plot.R")
    vim.cmd("silent write")
    world.jump("tests/testthat/test-plot.R", "Other", "R/plot.R")
  end)
end)
