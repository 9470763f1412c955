local world = require("spec.support.world")

describe("PowerShell", function()
  world.each(before_each, after_each)

  it("has Pester's tests beside a script or a module", function()
    world.files("Tools.psm1")
    world.jump("Tools.psm1", "Other", "Tools.Tests.ps1")
    vim.cmd("silent write")
    world.jump("Tools.Tests.ps1", "Other", "Tools.psm1")
  end)
end)
