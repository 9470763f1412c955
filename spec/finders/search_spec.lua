local world = require("spec.support.world")

describe("a bag of words", function()
  local function bag_of(text)
    return require("spear.code.words").bagOf(text)
  end

  it("takes a plural for its singular, and no other word for a shorter one", function()
    assert.same(bag_of("cart").stems, bag_of("carts").stems)
    assert.are_not.same(bag_of("cart").stems, bag_of("car").stems)
  end)

  it("takes no name from a line of comment", function()
    assert.same({ {}, {} }, { bag_of("# total").names, bag_of("  //total").names })
    assert.same(bag_of("total").names, bag_of("*total").names)
  end)
end)

describe("the search", function()
  world.each(before_each, after_each)

  it("takes no test in another language where that language has its own sources", function()
    world.files({
      ["quota/meter.go"] = "func ChargeTenant() {}",
      ["web/bill.py"] = "x = 1",
      ["web/till.py"] = "x = 1",
      ["tests/test_bug.py"] = "def test_charge_tenant():\n    assert meter.ChargeTenant()\n",
    })
    world.finds("quota/meter.go", { "+quota/meter_test.go" }, "test")
  end)

  for extension, language in pairs({
    py = { "def %s():\n  pass\n", "def test_x():\n  assert %s()\n", "tests/test_till.py" },
    go = { "func %s() {}\n", "func TestX(t *T) {\n\t%s()\n}\n", "x/till_test.go" },
    rb = { "def %s\nend\n", 'it "x" do\n  %s\nend\n', "spec/till_spec.rb" },
  }) do
    it("does not jump to another source's test that only uses this one, in a ." .. extension .. " file", function()
      world.files({
        ["shop/books." .. extension] = language[1]:format("settle"),
        ["x/till." .. extension] = language[1]:format("ring"),
        [language[3]] = language[2]:format("ring() + settle"),
      })
      world.jump("shop/books." .. extension, "Other", "picker")
    end)
  end

  it("puts the one test that makes an object before those that share its words", function()
    world.files({
      ["cart.py"] = "class Basket:\n    def __init__(self, items):\n        self.items = items\n",
      ["test_cart.py"] = "def test_items():\n    assert items\n\ndef test_x():\n    assert Basket([])\n",
    })
    world.jump_from_line("cart.py:3", ".Other", "test_cart.py:4")
  end)
end)
