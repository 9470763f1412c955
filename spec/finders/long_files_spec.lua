-- Lines whose tests lie among very many others, or whose file is not indented as it should be.
local world = require("spec.support.world")

-- Each has a line of a source's second function, and its test. The first function, or only its first line, is indented one
-- space too little.
local SLIPS = {
  Java = {
    "src/main/java/Cart.java:7",
    "src/test/java/CartTest.java:7",
    {
      ["src/main/java/Cart.java"] = "class Cart {\n   int total() {\n       return 1;\n   }\n\n    int weight() {\n        return 2;\n    }\n}\n",
      ["src/test/java/CartTest.java"] = "class CartTest {\n  @Test\n  void first() {\n    cart.total();\n  }\n  @Test\n  void second() {\n    cart.weight();\n  }\n}\n",
    },
  },
  Ruby = {
    "lib/cart.rb:7",
    "spec/cart_spec.rb:5",
    {
      ["lib/cart.rb"] = "class Cart\n def total\n    1\n  end\n\n  def weight\n    2\n  end\nend\n",
      ["spec/cart_spec.rb"] = 'describe Cart do\n  it "first" do\n    cart.total\n  end\n  it "second" do\n    cart.weight\n  end\nend\n',
    },
  },
  TypeScript = {
    "src/cart.ts:7",
    "src/cart.test.ts:4",
    {
      ["src/cart.ts"] = "export class Cart {\n total() {\n    return 1;\n  }\n\n  weight() {\n    return 2;\n  }\n}\n",
      ["src/cart.test.ts"] = 'it("first", () => {\n  cart.total();\n});\nit("second", () => {\n  cart.weight();\n});\n',
    },
  },
}

describe("a function that is indented a space too little", function()
  world.each(before_each, after_each)

  for language, case in pairs(SLIPS) do
    it("does not swallow those that follow, in " .. language, function()
      world.files(case[3])
      world.jump_from_line(case[1], ".Other", case[2])
    end)
  end
end)

describe("among hundreds of tests", function()
  world.each(before_each, after_each)

  --- Writes a file of 300 tests of two lines each, of which the 250th has the given body.
  local function write_tests(body)
    local tests = {}
    for number = 1, 300 do
      tests[number] = ("def test_case_%d():\n    %s\n"):format(number, number == 250 and body or "assert run(cart)")
    end
    world.write("tests/test_cart.py", table.concat(tests))
  end

  local function first_line_from(line)
    return require("spear").related({ file = world.path("cart.py"), line = line, context = "test" })[1].line
  end

  before_each(function()
    world.files({
      "pyproject.toml",
      ["cart.py"] = 'def _go(cart):\n    if cart.voucher.expired:\n        raise Refused("it is too late")\n',
    })
  end)

  it("the one that calls the function is found", function()
    write_tests("assert _go(cart)")
    assert.equal(499, first_line_from(2))
  end)

  it("the one that only shares the line's words is found", function()
    write_tests("assert run(ExpiredVouchers())")
    assert.equal(499, first_line_from(2))
  end)

  it("the one that only shares a string is found", function()
    write_tests('assert run(cart) == "it is too late"')
    assert.equal(499, first_line_from(3))
  end)
end)
