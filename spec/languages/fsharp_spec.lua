local world = require("spec.support.world")

describe("F#", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files({
      "src/Shop/Shop.fsproj",
      ["src/Shop/Cart.fs"] = table.concat({
        "module Shop.Cart",
        "let limit = 3",
        "(* let total items = 0 *)",
        "let rec total items =",
        "    List.sum items",
        "type Till() =",
        "    member this.Ring(sum: int) = sum",
      }, "\n"),
      ["tests/Shop.Tests/CartTests.fs"] = table.concat({
        "open Shop.Cart",
        "[<Fact>]",
        "let ``total adds the items`` () =",
        "    Assert.Equal(3, total [ 1; 2 ])",
        "[<Fact>]",
        "let ringsUp () =",
        "    Assert.Equal(1, Till().Ring(1))",
      }, "\n"),
    })
  end)

  it("pairs a source with its test and its signature", function()
    world.jump("tests/Shop.Tests/CartTests.fs", "Other", "src/Shop/Cart.fs")
    world.files("src/Shop/Cart.fsi")
    world.jump("src/Shop/Cart.fs", "Other header", "src/Shop/Cart.fsi")
  end)

  it("goes from a test to a function that starts with let, and back", function()
    world.jump_from_line("tests/Shop.Tests/CartTests.fs:4", ".Other", "src/Shop/Cart.fs:4")
    world.jump_from_line("src/Shop/Cart.fs:5", ".Other", "tests/Shop.Tests/CartTests.fs:3")
  end)

  it("goes from a test to a member", function()
    world.jump_from_line("tests/Shop.Tests/CartTests.fs:7", ".Other", "src/Shop/Cart.fs:7")
  end)
end)
