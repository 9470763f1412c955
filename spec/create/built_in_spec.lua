local world = require("spec.support.world")

local function package_with(dependency)
  return { ["package.json"] = ('{ "devDependencies": { "%s": "1" } }'):format(dependency) }
end

-- The source, the project's other files, and what the new file holds. `run` is a program that must accept it.
-- stylua: ignore
local CASES = {
  ["node:test"] = { "src/my-cart.js", {}, 'require("node:test")', run = { "node", "--test" } },
  ["node:test in modules"] = { "delete.js", { ["package.json"] = '{ "type": "module" }' }, '"./delete.js"', run = { "node", "--test" } },
  vitest = { "a.ts", package_with("vitest"), 'import { describe, it } from "vitest";' },
  jest = { "a.tsx", package_with("jest"), 'import * as aModule from "./a";\n\ndescribe("a"' },
  ava = { "a.js", package_with("ava"), 'const test = require("ava");' },
  Vue = { "MyCard.vue", package_with("vitest"), 'import MyCard from "./MyCard.vue";' },
  unittest = { "shop/cart.py", { "shop/__init__.py" }, "import shop.cart", run = { "python3", "-B", "-m", "unittest" } },
  pytest = { "src/shop/cart.py", { "pytest.ini" }, "import shop.cart\n\n\ndef test_cart():" },
  Minitest = { "lib/my_cart.rb", {}, "class MyCartTest < Minitest::Test", run = { "ruby", "-c" } },
  RSpec = { "lib/cart.rb", { "spec/spec_helper.rb" }, 'require "spec_helper"', run = { "ruby", "-c" } },
  Rails = { "app/models/cart.rb", { "config/application.rb", "spec/rails_helper.rb" }, "RSpec.describe Cart do" },
  Go = { "x/my_cart.go", { ["x/my_cart.go"] = "package shop\n" }, "package shop", run = { "gofmt", "-e" } },
  ["Go, beside a test of its name"] = { "b.go", { "a.go", ["a_test.go"] = "func TestB(t *testing.T) {}" }, "func TestBFile(" },
  ["JUnit 5"] = { "src/main/java/com/x/A.java", {}, "package com.x;\n\nimport org.junit.jupiter.api.Test;" },
  ["JUnit 4"] = { "src/main/java/A.java", { ["build.gradle"] = "'junit:junit:4'" }, "import org.junit.Test;" },
  ["JUnit 4 in a version catalog"] = { "src/main/java/A.java", { ["gradle/libs.versions.toml"] = 'j = { group = "junit" }' }, "import org.junit.Test;" },
  ["Ruby in a namespace"] = { "lib/shop/api.rb", { ["lib/shop/api.rb"] = "module Shop\n  class API\n  end\nend" }, "class Shop::APITest <", run = { "ruby" } },
  ["a Rails concern"] = { "app/models/concerns/paid.rb", { "config/application.rb", "spec/rails_helper.rb" }, "RSpec.describe Paid do" },
  ["test-unit"] = { "lib/b.rb", { "lib/a.rb", ["test/a_test.rb"] = "class ATest < Test::Unit::TestCase" }, 'require "test/unit"' },
  ["Python below a keyword"] = { "shop/async/a.py", { "shop/__init__.py" }, "import unittest\n\n\n\nclass", run = { "python3", "-B" } },
  ["Python below its import root"] = { "backend/shop/a.py", { ["backend/shop/b.py"] = "import shop.c" }, "import shop.a" },
  ExUnit = { "lib/a.ex", { ["lib/a.ex"] = "defmodule My.API do\nend" }, "defmodule My.APITest do" },
  ["a C header"] = { "src/net/3d.c", {}, "#ifndef NET_3D_H\n#define NET_3D_H", run = { "cc", "-fsyntax-only" } },
}

describe("the built-in template", function()
  world.each(before_each, after_each)

  for name, case in pairs(CASES) do
    it("for " .. name, function()
      world.files({ case[1] })
      world.files(case[2])
      world.edit(case[1])
      vim.cmd(vim.endswith(case[1], ".c") and "Other header" or "Other test")
      world.holds(world.text(), case[3])
      if case.run and vim.fn.executable(case.run[1]) == 1 then
        vim.cmd("silent write")
        world.run(vim.list_extend(vim.deepcopy(case.run), { world.place() }))
      end
    end)
  end

  it("for unittest makes its new folders packages, where discovery finds it", function()
    world.files("shop/__init__.py shop/a.py shop/net/__init__.py shop/net/b.py tests/test_a.py")
    world.jump("shop/net/b.py", "Other", "tests/net/test_b.py")
    vim.cmd("silent write")
    assert.is_true(world.exists("tests/net/__init__.py"))
  end)

  it("for unittest makes no package that would hide its subject", function()
    world.files("shop/a.py tests/other.py")
    world.jump("shop/a.py", "Other", "tests/shop/test_a.py")
    vim.cmd("silent write")
    assert.is_false(world.exists("tests/shop/__init__.py"))
  end)
end)
