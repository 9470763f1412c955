local world = require("spec.support.world")

local function lines(...)
  return table.concat({ ... }, "\n") .. "\n"
end

local FACTORIES = lines("FactoryBot.define do", "  factory :trip do", "    trait :late do", "    end", "  end")
  .. lines("  factory :user do", "  end", "end")
local GOLDEN = {
  ["go.mod"] = "module shop\n",
  ["print/print_test.go"] = lines("package print", "func TestLabel(t *testing.T) {", "\tgolden(t)", "}")
    .. lines("func TestOther(t *testing.T) {", '\tread("testdata", "old", "in.json")', "}"),
  "print/testdata/TestLabel.golden",
  "print/testdata/old/in.json",
  "print/testdata/new/in.json",
}
local CONFTEST = lines("@pytest.fixture", "def shopper():", "    pass", "def helper():", "    pass")

describe("from a line to what it names,", function()
  world.each(before_each, after_each)

  it(":.Other factory takes a symbol, and not a variable or a trait", function()
    world.files({ ["spec/factories.rb"] = FACTORIES, ["spec/a_spec.rb"] = "user = create(:trip, :late)\n" })
    world.jump_from_line("spec/a_spec.rb:1", ".Other factory", "spec/factories.rb:2")
  end)

  it(":.Other factory finds a class or a function that is named after the model", function()
    world.files({
      ["database/factories/UserFactory.php"] = lines("<?php", "class UserFactory {", "}"),
      ["tests/ATest.php"] = lines("<?php", "$a = User::factory()->create();"),
      ["test/support/factory.ex"] = lines("defmodule Shop.Factory do", "  def cart_factory do", "  end", "end"),
      ["test/a_test.exs"] = "insert(:cart)\n",
    })
    world.jump_from_line("tests/ATest.php:2", ".Other factory", "database/factories/UserFactory.php:2")
    world.jump_from_line("test/a_test.exs:1", ".Other factory", "test/support/factory.ex:2")
  end)

  it(":.Other fixture takes the nearest conftest.py above the test, and no plain helper", function()
    world.files({
      ["tests/conftest.py"] = CONFTEST,
      ["tests/api/conftest.py"] = "\n" .. CONFTEST,
      ["tests/web/conftest.py"] = CONFTEST,
      ["tests/api/test_a.py"] = lines("def test_a(shopper):", "    helper()"),
    })
    world.jump_from_line("tests/api/test_a.py:2", ".Other fixture", "tests/api/conftest.py:3")
  end)

  it(":.Other fixture takes the test file's own fixture first", function()
    world.files({
      ["tests/conftest.py"] = CONFTEST,
      ["tests/test_a.py"] = CONFTEST .. lines("def test_a(shopper):", "    pass"),
    })
    world.jump_from_line("tests/test_a.py:6", ".Other fixture", "tests/test_a.py:2")
  end)

  it(":.Other fixture finds a file by the test's name, or by a path in several strings", function()
    world.files(GOLDEN)
    world.jump("print/print_test.go", "3Other fixture", "print/testdata/TestLabel.golden")
    world.jump("print/print_test.go", "6Other fixture", "print/testdata/old/in.json")
  end)

  it(":.Other fixture finds the entry of a YAML file", function()
    world.files({
      ["test/fixtures/users.yml"] = lines("ann:", "  a: 1", "bob:"),
      ["test/a_test.rb"] = "log_in users(:bob)\n",
    })
    world.jump_from_line("test/a_test.rb:1", ".Other fixture", "test/fixtures/users.yml:3")
  end)

  it("one message says that a test uses none", function()
    world.files({ ["tests/conftest.py"] = CONFTEST, ["tests/test_a.py"] = lines("def test_a():", "    pass") })
    world.jump("tests/test_a.py", "2Other fixture", "tests/test_a.py")
    world.said("found no fixture that line 2 of test_a.py or its test uses")
  end)

  it(":.Other view goes to the partial, with or without a string", function()
    world.files("config/routes.rb app/views/trips/_trip.html.erb app/views/shared/_footer.html.erb")
    world.write("app/views/pages/home.html.erb", lines("<%= render @trips %>", '<%= render "shared/footer" %>'))
    world.jump("app/views/pages/home.html.erb", "1Other view", "app/views/trips/_trip.html.erb")
    world.jump("app/views/pages/home.html.erb", "2Other view", "app/views/shared/_footer.html.erb")
  end)

  it(":.Other view follows an include in a Django template", function()
    world.files({ "manage.py", "a/templates/a/row.html", ["a/templates/a/list.html"] = '{% include "a/row.html" %}\n' })
    world.jump("a/templates/a/list.html", "1Other view", "a/templates/a/row.html")
  end)
end)

describe(":Other", function()
  world.each(before_each, after_each)

  it("goes from a golden file to its test, and back", function()
    world.files(GOLDEN)
    world.jump_from_line("print/testdata/TestLabel.golden:1", "Other", "print/print_test.go:2")
    vim.cmd("Other")
    world.at("print/testdata/TestLabel.golden")
  end)

  it("does not take support code in an unknown language for data", function()
    world.files({
      ["tests/support/server.tcl"] = "proc start {} {}\n",
      ["tests/test_a.py"] = 'run("support/server.tcl")\ndef test_a():\n    pass\n',
    })
    world.jump("tests/support/server.tcl", "Other", "tests/support/server.tcl")
    world.said("looks like a test helper")
  end)

  it("lists the tests that use the fixtures of a file", function()
    local test = lines("def test_a(shopper):", "    pass")
    world.files({
      ["tests/conftest.py"] = CONFTEST,
      ["tests/test_a.py"] = test,
      ["tests/test_b.py"] = test,
      "tests/test_c.py",
    })
    world.jump("tests/conftest.py", "Other", "picker")
    assert.same(
      { "test | tests/test_a.py:1  uses `shopper`", "test | tests/test_b.py:1  uses `shopper`" },
      world.rows()
    )
  end)

  it("goes from a step to its definition, and not to a string of the product", function()
    world.files({
      ["features/pay.feature"] = lines("Feature: Pay", '  Given a cart with 2 "teas"', "  Then the payment fails"),
      ["features/steps/cart.py"] = '@given("a cart with {n} {item}")\n',
      ["features/steps/pay.py"] = '\n@then("the payment fails")\n',
      ["shop/pay.py"] = 'MESSAGE = "the payment fails"\n',
    })
    world.finds("features/pay.feature", { "features/steps/cart.py", "features/steps/pay.py" })
    world.jump_from_line("features/pay.feature:3", ".Other", "features/steps/pay.py:2")
  end)

  it("goes between a class and the resource of its name in its package", function()
    world.files("pom.xml src/main/kotlin/shop/Cart.kt src/main/resources/shop/Cart.xml src/main/resources/old/Cart.xml")
    world.jump("src/main/kotlin/shop/Cart.kt", "Other xml", "src/main/resources/shop/Cart.xml")
    world.jump("src/main/resources/shop/Cart.xml", "Other", "src/main/kotlin/shop/Cart.kt")
  end)
end)

describe(":Spear find", function()
  world.each(before_each, after_each)

  it("knows a role that the project's file names show, and places a new file of it", function()
    world.files("src/presenters/TripPresenter.cs src/presenters/UserPresenter.cs src/presenters/admin/FarePresenter.cs")
    world.jump(
      "src/presenters/TripPresenter.cs",
      "Spear find presenter admin/Fare",
      "src/presenters/admin/FarePresenter.cs"
    )
    world.jump("src/presenters/TripPresenter.cs", "Spear find presenter Zone", "src/presenters/ZonePresenter.cs")
  end)
end)
