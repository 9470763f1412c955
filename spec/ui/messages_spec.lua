local Screen = require("spec.support.screen")
local world = require("spec.support.world")

describe("on a screen of 80 columns, the useful part shows and no Enter is needed after", function()
  world.each(before_each, after_each)

  it("several slips in the options", function()
    local screen = Screen.start(80, 12, 'require("other-nvim").setup({ stlye = {}, hoks = {}, mapings = {} })', {})
    screen:shows('spear: setup: hoks: unknown option; did you mean "hooks"%?', "!Press ENTER")
    screen:type(":checkhealth spear\r/cut short\r")
    screen:shows("cut short:")
  end)

  it("a message about a long name", function()
    local screen = Screen.start(80, 12, "", { ("long"):rep(20) .. ".go", "-c", "Other" })
    screen:shows("spear: long[^\n]*_test.go is new; :write saves it", "!Press ENTER")
  end)

  it("an error in a project file that lies deep", function()
    local folder = "packages/some-long-name/and-another-long-name/"
    world.files({ [folder .. ".spear.json"] = '{ "version": x }', folder .. "a.go", folder .. "a_test.go" })
    local screen = Screen.start(80, 12, "", { folder .. "a.go", "-c", "Other" })
    screen:shows("spear: …/.spear.json: line 1, column 14: expected a value", "!Press ENTER")
  end)
end)
