-- Kinds of project in which a name or a rule once overrode the evidence.
local world = require("spec.support.world")

local function lines(...)
  return table.concat({ ... }, "\n") .. "\n"
end

local function existing(from, context)
  local matches = require("spear").related({ file = world.path(from), context = context })
  return vim.tbl_map(
    function(match)
      return world.relative(match.filename)
    end,
    vim.tbl_filter(function(match)
      return match.exists
    end, matches)
  )
end

describe("a lookup", function()
  world.each(before_each, after_each)

  it("trusts a test's suffix where it recognises no test", function()
    world.files({
      ["src/Cart.cs"] = "class Cart {}\n",
      ["tests/CartSpecs.cs"] = lines("class When_paying {", "  It should_add = () => total.ShouldEqual(1);", "}"),
    })
    world.jump("tests/CartSpecs.cs", "Other", "src/Cart.cs")
    world.jump("src/Cart.cs", "Other test", "tests/CartSpecs.cs")
  end)

  it("does not take a test's own helper for its subject", function()
    world.files({
      "Cargo.toml",
      ["src/pay.rs"] = lines("pub fn run() {", "}"),
      ["tests/pay.rs"] = lines("fn pay_once() {", "}", "#[test]", "fn test_pay_once() {", "    pay_once();", "}"),
    })
    world.leads("tests/pay.rs", "5Other", "src/pay.rs")
  end)

  it("takes a tests.py with no assertion for product code, and Django's for a test", function()
    world.files({
      ["quiz/tests.py"] = lines("def test_odd(value):", "    return value % 2"),
      ["blog/tests.py"] = lines("from django.test import TestCase"),
      "blog/models.py",
      "tests/test_tests.py",
    })
    world.leads("quiz/tests.py", "Other", "tests/test_tests.py")
    world.jump("blog/models.py", "Other test", "blog/tests.py")
  end)

  it("does not cross from a server's template to a script's test", function()
    world.files("lib/web/trip.html.heex assets/js/trip.js assets/js/trip.test.js")
    assert.same({}, existing("lib/web/trip.html.heex", "test"))
  end)

  it("finds a partial's spec without the underscore", function()
    world.files("config/routes.rb app/views/trips/_trip.html.haml spec/views/trips/trip.html.haml_spec.rb")
    world.jump("app/views/trips/_trip.html.haml", "Other test", "spec/views/trips/trip.html.haml_spec.rb")
  end)

  it("does not cross from a style to an end-to-end test", function()
    world.files("styles/login.css e2e/login.spec.ts")
    assert.same({}, existing("styles/login.css", "test"))
  end)

  it("does not cross to another version's folder", function()
    world.files("src/main/java/api/v2/Page.java src/test/java/api/v1/PageTest.java")
    assert.same({}, existing("src/main/java/api/v2/Page.java", "test"))
  end)

  it("does not list every distant file that has the name of a test's folder", function()
    world.files("tests/server/batching.test.ts examples/chat/server.ts apps/next/web/dir/server.ts")
    assert.same({}, existing("tests/server/batching.test.ts", "source"))
  end)

  it("lists the only test that calls a function, whatever comments the files share", function()
    local licence = ("// One line of a long licence\n"):rep(80)
    for number = 0, 19 do
      world.write(
        ("lib/a%d/mod%dx.js"):format(number % 4, number),
        licence .. ("export function work%dOut() {\n}\n"):format(number)
      )
      world.write(
        ("test/case%dy.test.js"):format(number),
        licence .. ("it('a', () => {\n  work%dOut()\n})\n"):format(number * 7 % 20)
      )
    end
    world.leads("lib/a2/mod14x.js", "Other", "test/case2y.test.js")
  end)

  it("goes to the test file from a line of a file that is too long to read", function()
    world.files({ ["cart.py"] = ("# one row of a table\n"):rep(60000), ["test_cart.py"] = "def test_a():\n    pass\n" })
    world.jump("cart.py", "500Other", "test_cart.py")
  end)
end)
