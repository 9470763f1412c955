local world = require("spec.support.world")

describe("names beyond ASCII", function()
  world.each(before_each, after_each)

  -- A source's name, and its test's in another case or with its accents apart.
  for source, test in pairs({
    ["Übersicht"] = "übersicht",
    ["Корзина"] = "корзина",
    ["café"] = "cafe\204\129",
    ["Việt"] = "vie\204\163\204\130t",
    ["한"] = "\225\132\146\225\133\161\225\134\171",
    ["ガ"] = "カ\227\130\153",
  }) do
    it("match without case and composition: " .. source, function()
      world.files({ "src/" .. source .. ".ts", "qa/tests/" .. test .. ".test.ts", "qa/tests/other.test.ts" })
      world.jump("src/" .. source .. ".ts", "Other", "qa/tests/" .. test .. ".test.ts")
      world.jump("qa/tests/" .. test .. ".test.ts", "Other source", "src/" .. source .. ".ts")
    end)
  end

  it("keep their accents", function()
    world.files("src/schön.ts src/schon.test.ts")
    world.finds("src/schön.ts", { "+src/schön.test.ts" })
  end)
end)
