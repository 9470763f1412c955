local Random = require("spec.support.random")
local world = require("spec.support.world")

-- A source and its test. `Name` and `name` stand for the subject, and each `$` for something that belongs to it alone.
-- stylua: ignore
local SHAPES = {
  TypeScript = {
    "src/name.ts", "export function name() {}\n", "src/name.test.ts",
    "import { describe, it } from 'vitest'\nimport { name } from './name'\nvi.mock('./$')\n\nconst $ = [1]\n\ndescribe('name', () => {\n  beforeEach(() => $())\n\n  it('$', () => {\n    expect(name()).toBe('$')\n  })\n})\n",
    "import { describe, it } from 'vitest'\nimport { till } from './till'\n\ndescribe('till', () => {\n",
  },
  Java = {
    "src/main/java/shop/Name.java", "package shop;\n\npublic class Name {}\n", "src/test/java/shop/NameTest.java",
    'package shop;\n\nimport org.junit.Test;\n\npublic class NameTest extends ShopCase {\n  @Mock Rates $;\n\n  @Test\n  public void $() {\n    assertEquals("$", new Name());\n  }\n}\n',
    "package shop;\n\nimport org.junit.Test;\n\npublic class TillTest extends ShopCase {\n",
  },
  Ruby = {
    "lib/name.rb", "class Name\nend\n", "spec/name_spec.rb",
    "require 'spec_helper'\n\nRSpec.describe Name do\n  let(:$) { double('$') }\n\n  it '$' do\n    expect(subject).to eq(:$)\n  end\nend\n",
    "require 'spec_helper'\n\nRSpec.describe Till do\n",
  },
  PHP = {
    "src/Name.php", "<?php\n\nnamespace Shop;\n\nclass Name {}\n", "tests/NameTest.php",
    "<?php\n\nnamespace Tests;\n\nuse Shop\\Name;\n\nclass NameTest extends TestCase\n{\n    const $ = 1;\n\n    public function test_$(): void\n    {\n        self::assertSame('$', new Name());\n    }\n}\n",
    "namespace Tests;\n\nuse Shop\\Till;\n\nclass TillTest extends TestCase\n{\n",
  },
}

local function named(text, name)
  return (text:gsub("name%f[%L]", name):gsub("Name%f[%L]", (name:gsub("^.", string.upper))))
end

--- Gives the text that is proposed for the test of `till`, beside the tests of these subjects.
local function proposed_beside(shape, subjects, own_word)
  for _, name in ipairs(subjects) do
    world.write(named(shape[1], name), named(shape[2], name))
    world.write(named(shape[3], name), (named(shape[4], name):gsub("%$", own_word)))
  end
  world.write(named(shape[1], "till"), named(shape[2], "till"))
  world.jump(named(shape[1], "till"), "Spear create test", named(shape[3], "till"))
  return world.text()
end

-- Neighbours with an awkward head, what the new test must hold, and how often it may hold a word.
-- stylua: ignore
local HEADS = {
  ["a base class on a line of its own, in Java"] = {
    "src/main/java/Name.java", "class Name {}\n", "src/test/java/NameTest.java",
    "class NameTest\n    extends ShopCase\n{\n  @Test\n  void a()\n  {\n    a();\n  }\n}\n",
    "class TillTest\n    extends ShopCase\n{\n  @Test\n", "}", 2,
  },
  ["a base class on a line of its own, in C#"] = {
    "src/Name.cs", "class Name {}\n", "test/NameTests.cs",
    "class NameTests\n  : ShopCase\n{\n  [Fact]\n  void A()\n  {\n    A();\n  }\n}\n",
    "class TillTests\n  : ShopCase\n{\n  [Fact]\n", "}", 2,
  },
  ["two imports of its source, in Python"] = {
    "shop/name.py", "class Name:\n    pass\n", "tests/test_name.py",
    "from shop.name import Name\nfrom shop.name import other\n\ndef test_a():\n    Name()\n",
    "from shop.till import Till\n", "import", 1,
  },
  ["an import of its source's types too, in TypeScript"] = {
    "src/name.ts", "export class Name {}\n", "src/name.test.ts",
    "import { Name } from './name'\nimport type { Other } from './name'\n\ntest('a', () => {\n  new Name()\n})\n",
    "import { Till } from './till'\n", "import", 1,
  },
  ["a module of its own, in Elixir"] = {
    "lib/name.ex", "defmodule Name do\nend\n", "test/name_test.exs",
    'defmodule NameTest do\n  use ExUnit.Case\n\n  defmodule Sample do\n    def a, do: 1\n  end\n\n  test "a" do\n    Sample.a()\n  end\nend\n',
    "defmodule TillTest do\n  use ExUnit.Case\n", "defmodule", 1,
  },
}

describe("a new test", function()
  world.each(before_each, after_each)

  for head, shape in pairs(HEADS) do
    it("is whole and says nothing twice beside a neighbour that has " .. head, function()
      local text = proposed_beside(shape, { "cart" }, "sample")
      world.holds(text, shape[5])
      assert.same(shape[7], select(2, text:gsub(shape[6], "")))
    end)
  end

  for language, shape in pairs(SHAPES) do
    it("begins as its neighbour does, in " .. language, function()
      world.holds(proposed_beside(shape, { "cart" }, "sample"), shape[5])
    end)

    for seed = 1, 5 do
      it(
        ("holds no assertion, data or mock of another subject, in %s with the seed %d"):format(language, seed),
        function()
          local random = Random.new(seed * 7919)
          local subjects =
            vim.list_slice(random:shuffled({ "cart", "ledger", "voucher", "refund" }), 1, random:number(4))
          local text = proposed_beside(shape, subjects, function()
            return "zq" .. random:text({ "a", "b", "c", "d" }, 6)
          end)
          world.holds(text:lower(), "till")
          for _, word in ipairs(vim.list_extend({ "zq", "expect(", "assert", "mock", "double" }, subjects)) do
            assert.is_nil(text:lower():find(word, 1, true), text)
          end
        end
      )
    end
  end

  -- The source, its new test, how that starts, and the project's other files.
  -- stylua: ignore
  for what, case in pairs({
    ["has the namespace of its own folder"] = { "src/main/java/shop/tax/Till.java", "src/test/java/shop/tax/TillTest.java", "package qa.shop.tax;", { ["src/test/java/shop/SmokeTest.java"] = "package qa.shop;\n\nclass SmokeTest {\n  @Test\n  void runs() {\n    run();\n  }\n}\n" } },
    ["has its source's whole licence"] = { "till.go", "till_test.go", "// Copyright Shop.\n// All rights kept.\n\npackage shop", { ["till.go"] = "// Copyright Shop.\n// All rights kept.\n\npackage shop\n", ["cart_test.go"] = "// Copyright Shop.\n// All rights kept.\n\npackage shop\n\nfunc TestCart(t *T) {\n\trun()\n}\n" } },
    ["requires the runner as its neighbour does"] = { "till.js", "till.test.js", "const test = require('ava')\n", { "cart.js", ["cart.test.js"] = "const test = require('ava')\n\ntest('x', (t) => {\n  run()\n})\n" } },
    ["imports what its source is named after"] = { "shop/till.py", "tests/test_till.py", "from shop.till import Till\n", { ["shop/till.py"] = "def helper():\n    pass\nclass Till:\n    pass\n", ["shop/cart.py"] = "def total():\n    pass\n", ["tests/test_cart.py"] = "from shop.cart import total\n\ndef test_total():\n    assert total()\n" } },
  }) do
    it(what, function()
      world.files({ case[1] })
      world.files(case[4])
      world.jump(case[1], "Spear create test", case[2])
      assert.same(case[3], world.text():sub(1, #case[3]))
    end)
  end

  it("takes nothing from the tests of a package inside its own", function()
    world.files({
      "Cargo.toml",
      "tests/web/Cargo.toml",
      ["tests/web/tests/rng.rs"] = "use web_test::*;\n\n#[web_test]\n#[test]\nfn draws() {\n    draw();\n}\n",
      ["src/till.rs"] = "pub fn ring() {}",
    })
    world.jump("src/till.rs", "Spear create test", "tests/till.rs")
    assert.is_nil(world.text():find("web_test"))
  end)

  it("starts a Rust test plainly where the only neighbour cannot be followed", function()
    world.files({
      "Cargo.toml",
      ["tests/macros.rs"] = '#[test]\n#[cfg(not(target_arch = "wasm32"))]\nfn ui() {\n    check();\n}\n',
      ["src/till_roll.rs"] = "pub fn ring() {}",
    })
    world.jump("src/till_roll.rs", "Spear create test", "tests/till_roll.rs")
    assert.same("#[test]\nfn till_roll_works() {\n    \n}", world.text())
  end)

  -- stylua: ignore
  for what, case in pairs({
    ["is no route of Next.js"] = { "pages/cart.tsx", "__tests__/pages/cart.test.tsx", { "next.config.js", "package.json" } },
    ["of a project's first kind lies where mocha looks"] = { "lib/cart.js", "test/cart.test.js", { ["package.json"] = '{ "devDependencies": { "mocha": "1" } }' } },
    ["is a request spec where the other controllers have those"] = { "app/controllers/tills_controller.rb", "spec/requests/tills_spec.rb", { "config/routes.rb", "app/controllers/carts_controller.rb", "spec/requests/carts_spec.rb", "app/controllers/fees_controller.rb", "spec/requests/fees_spec.rb" } },
  }) do
    it(what, function()
      world.files({ case[1] })
      world.files(case[3])
      world.leads(case[1], "Spear create test", case[2])
    end)
  end
end)
