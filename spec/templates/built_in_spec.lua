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
  ["JUnit 5"] = { "src/main/java/com/x/A.java", {}, "package com.x;\n\nimport org.junit.jupiter.api.Test;" },
  ["JUnit 4"] = { "src/main/java/A.java", { ["build.gradle"] = "'junit:junit:4'" }, "import org.junit.Test;" },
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
end)
