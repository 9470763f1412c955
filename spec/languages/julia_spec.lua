local world = require("spec.support.world")

describe("Julia", function()
  world.each(before_each, after_each)

  it("has its first test in test/, where the folder alone may mark one", function()
    world.files("Project.toml src/solve.jl src/plot.jl")
    world.jump("src/solve.jl", "Other", "test/test_solve.jl")
    world.files("test/plot.jl")
    world.jump("src/plot.jl", "Other", "test/plot.jl")
  end)
end)
