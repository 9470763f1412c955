-- What a rename does with each form of reference: it edits it, lists it, or leaves it alone.
local world = require("spec.support.world")

local LISTED, KEPT = {}, {}
local RAILS = { Gemfile = 'gem "rails"' }

local function quickfix()
  return vim.tbl_map(function(item)
    return world.relative(vim.api.nvim_buf_get_name(item.bufnr)) .. ":" .. item.lnum
  end, vim.fn.getqflist())
end

local function rename(file, name)
  vim.fn.setqflist({})
  world.edit(file)
  vim.cmd("Spear! rename " .. name)
end

describe("renaming a file", function()
  world.each(before_each, after_each)

  -- The file, another file, that one's last lines, and what becomes of them. Further files may follow.
  -- stylua: ignore
  for _, case in ipairs({
    { "src/cart.ts", "src/a.ts", 'import { add } from "./cart.js"', 'import { add } from "./basket.js"' },
    { "src/cart.ts", "qa/a.js", 'jest.mock(\n  "../src/cart")', 'jest.mock(\n  "../src/basket")' },
    { "src/cart.ts", "src/a.ts", 'import "./x"; import cart from "./cart"', 'import "./x"; import cart from "./basket"' },
    { "src/cart.ts", "src/a.ts", 'router.push("./cart")', LISTED },
    { "src/cart.ts", "src/a.ts", 'import "@lib/cart"', LISTED },
    { "src/cart.ts", "src/a.ts", 'const fixture = `import "./cart"`', LISTED },
    { "src/cart.ts", "src/a.ts", 'import "./old/cart"', KEPT, { "src/old/cart.ts" } },
    { "src/cart.ts", "src/a.ts", 'fetch("/cart"); cart.ts = 1 // the cart', KEPT },
    { "src/cart.d.ts", "src/a.ts", 'import type { A } from "./cart"', 'import type { A } from "./basket"' },
    { "src/cart.css", "src/a.ts", 'import "./cart"', KEPT },
    { "src/cart.js", "test/a.test.js", 'write("src/cart.js")', LISTED },
    { "src/cart.js", "news.html", '<script src="src/cart.js">', '<script src="src/basket.js">' },
    { "src/cart.js", "release", "node src/cart.js", "node src/basket.js" },
    { "src/cart.js", "NEWS", "Added src/cart.js", KEPT },
    { "cart.js", "README.md", "Create cart.js first.", LISTED },
    { "src/cart.ts", "app/a.ts", 'import "@x/ui/cart"', KEPT, { ["package.json"] = '{ "name": "@x/ui", "exports": { "./cart": "./src/cart.ts" } }' } },
    { "src/cluster.js", "src/a.js", 'require("cluster")', KEPT },
    { "ui/_cart.scss", "ui/all.scss", '@use "cart" as c;', '@use "basket" as c;' },
    { "ui/_cart.scss", "ui/all.scss", '@use "cart" with ($a: 1);', '@use "basket" as cart with ($a: 1);' },
    { "ui/_cart.scss", "ui/all.scss", '@use "cart" as basket;', '@use "basket";' },
    { "ui/_cart.scss", "ui/all.scss", '@import "base", "cart";', '@import "base", "basket";' },
    { "include/cart.h", "src/a.c", '#include "cart.h"', '#include "basket.h"' },
    { "src/util/time.h", "src/util/a.c", "#include <time.h>", KEPT },
    { "src/util/time.h", "src/a.c", '#include "time.h"', LISTED },
    { "cart.proto", "a.cc", '#include "cart.pb.h"', LISTED },
    { "cart.c", "Makefile", "all: cart.c cart.o", "all: basket.c basket.o" },
    { "Core/cart.fs", "A.fsproj", '<Compile Include="Core\\cart.fs" />', '<Compile Include="Core\\basket.fs" />' },
    { "shop/cart.py", "shop/a.py", "from .cart import cart", "from .basket import cart" },
    { "shop/cart.py", "a.py", "from shop import cart, till", "from shop import basket as cart, till" },
    { "shop/cart.py", "a.py", "from shop import (\n    till,\n    cart,\n)", "from shop import (\n    till,\n    basket as cart,\n)" },
    { "shop/cart.py", "a.py", "from shop import till, \\\n    cart", "from shop import till, \\\n    basket as cart" },
    { "shop/cart.py", "a.py", "from shop import cart as basket", "from shop import basket" },
    { "shop/cart.py", "a.py", "from shop import till as cart", KEPT },
    { "shop/cart.py", "a.py", "from shop import cart", KEPT, { ["shop/__init__.py"] = "def cart():\n    pass\n" } },
    { "shop/cart.py", "a.py", "import os, shop.cart", "import os, shop.basket" },
    { "shop/cart.py", "a.py", 'patch("shop.cart.total")', 'patch("shop.basket.total")' },
    { "shop/cart.py", "a.py", "import shop\nshop.cart.total()", LISTED },
    { "shop/cart.py", "shop/__init__.py", '__all__ = ["cart"]', LISTED },
    { "shop/cart.py", "api.rst", ".. automodule:: shop.cart", LISTED },
    { "cart.py", "a.py", "try: import cart", "try: import basket as cart" },
    { "cart.py", "Procfile", "web: python -m cart", LISTED },
    { "logging.py", "a.py", "import logging", LISTED },
    { "redis.py", "a.py", "import redis", LISTED, { ["requirements.txt"] = "redis>=5\n" } },
    { "shop/cart.py", "b.py", "from shop import cart", "from shop import basket as cart", { ["pyproject.toml"] = 'name = "shop"' } },
    { "lua/shop/cart.lua", "a.lua", 'local cart = require("shop.cart")', 'local cart = require("shop.basket")' },
    { "lib/cart.rb", "lib/a.rb", 'require_relative "cart"', 'require_relative "basket"' },
    { "lib/shop/cart.rb", "lib/a.rb", 'autoload :Cart, "shop/cart"', 'autoload :Cart, "shop/basket"' },
    { "lib/shop/json.rb", "lib/shop/a.rb", 'require "json"', KEPT },
    { "lib/cart.dart", "lib/a.dart", "import 'package:cart/cart.dart';", KEPT, { ["pubspec.yaml"] = "name: shop" } },
    { "lib/cart.dart", "lib/a.dart", "part of 'cart.dart';", "part of 'basket.dart';" },
    { "src/cart.rs", "src/lib.rs", "mod cart;", LISTED },
    { "src/cart.rs", "src/a.rs", "use crate::{a::B, cart::Line};", "use crate::{a::B, basket::Line};" },
    { "src/fmt.rs", "src/a.rs", "use std::fmt;\nfn a(fmt: u8) -> fmt::Result {}", KEPT },
    { "src/hir/literal.rs", "src/a.rs", "Hir::literal(hir::literal(1))", KEPT },
    { "lib/cart.rb", "test/a_test.rb", 'clean("../lib/cart.rb")', LISTED },
    { "cart.sql", "a.go", "//go:embed cart.sql", LISTED },
    { "app/views/a/_cart.html.erb", "app/views/a/b.html.erb", '<%= render "cart" %>', '<%= render "basket" %>', RAILS },
    { "app/views/a/_cart.html.erb", "app/views/a/b.html.erb", '<%= icon "cart" %>', KEPT, RAILS },
    { "app/views/carts/_cart.html.erb", "app/views/a/b.html.erb", "<%= render @carts %>", LISTED, RAILS },
    { "app/views/a/cart.html.erb", "app/controllers/a_controller.rb", "def cart", LISTED, RAILS },
  }) do
    local file, other, text, outcome, more = unpack(case)
    local verb = outcome == LISTED and "lists" or outcome == KEPT and "leaves alone" or "edits"
    it(("such as %s %s %q in %s"):format(file, verb, text, other), function()
      world.files({ file, [other] = text .. "\n" })
      world.files(more or {})
      rename(file, file:find("/_") and "_basket" or "basket")
      world.said("renamed 1 file")
      local last = select(2, text:gsub("\n", "")) + 1
      assert.same((type(outcome) == "string" and outcome or text) .. "\n", world.read(other))
      assert.same(outcome == LISTED and { other .. ":" .. last } or {}, quickfix())
    end)
  end

  it("spells out an extension that an import cannot omit", function()
    world.files({ "cart.js", ["a.js"] = 'require("./cart")' })
    rename("cart.js", "cart.cjs")
    assert.same('require("./cart.cjs")', world.read("a.js"))
  end)

  for cause, files in pairs({
    ["read-only"] = { ["a.js"] = 'import "./cart"' },
    generated = { ["a.js"] = '// @generated\nimport "./cart"' },
    vendored = { ["vendor/a.js"] = 'import "../cart"' },
  }) do
    it("lists a file that is " .. cause .. ", and does not write it", function()
      local name, text = next(files)
      world.files({ "cart.js", [name] = text })
      vim.fn.setfperm(world.path(name), cause == "read-only" and "r--r--r--" or "rw-r--r--")
      rename("cart.js", "basket")
      assert.same(text, world.read(name))
      world.holds(vim.fn.getqflist()[1].text, "not edited (" .. cause .. ")")
    end)
  end

  it("lists a link to the file, and edits a linked importer once, as a file", function()
    world.files({ "cart.js", ["a.js"] = 'import "./cart"' })
    assert(world.uv.fs_symlink("cart.js", world.path("old.js")) and world.uv.fs_symlink("a.js", world.path("b.js")))
    rename("cart.js", "basket")
    assert.same({ { "old.js:1" }, 'import "./basket"' }, { quickfix(), world.read("b.js") })
    assert.same("link", world.uv.fs_lstat(world.path("b.js")).type)
  end)

  for what, case in pairs({
    ["that a folder's index answers to"] = { "basket", { "cart.js", "basket/index.js" }, "basket/index.js" },
    ["that is no identifier"] = { "my-cart", { "cart.py", ["a.py"] = "import cart" }, "my-cart" },
    ["that is a keyword"] = { "class", { "cart.py", ["a.py"] = "import cart" }, "class" },
    ["of a standard module"] = { "json", { "cart.py", ["a.py"] = "import cart" }, "json" },
    ["that would end a string"] = { "it's", { "cart.js", ["a.js"] = "import './cart'" }, "it's" },
  }) do
    it("refuses a name " .. what, function()
      world.files(case[2])
      rename(case[2][1], case[1])
      world.said("nothing renamed", case[3])
      world.at(case[2][1])
    end)
  end

  for file, moved in pairs({
    ["ui/Cart.tsx ui/Cart.ios.tsx ui/__mocks__/Cart.tsx"] = "ui/Bag.tsx ui/Bag.ios.tsx ui/__mocks__/Bag.tsx",
    ["cart_linux.go cart_windows.go cart_linux_test.go"] = "Bag_linux.go Bag_windows.go Bag_linux_test.go",
  }) do
    it("takes variants and mocks along from " .. file, function()
      world.files(file)
      rename(file:match("%S+"), "Bag")
      for name in moved:gmatch("%S+") do
        assert(world.exists(name), name)
      end
    end)
  end

  describe("that is named after its class or module", function()
    local function finish()
      world.set(vim.o, "hidden", true)
      vim.cmd("silent " .. assert(world.messages[1]:match(":(cdo .*)"), world.messages[1]))
    end

    it("lists each use, and gives the command that replaces them", function()
      local user =
        "package a;\nimport b.Fee;\nclass A {\n  Fee one;\n  c.Fee two;\n  int FeeRate; // A Fee is due.\n}\n"
      world.files({ ["b/Fee.java"] = "package b;\npublic class Fee {}\n", ["a/A.java"] = user })
      world.files({
        ["c/Fee.java"] = "package c;\nclass Fee {}\n",
        ["c/C.java"] = "package c;\nclass C extends Fee {}\n",
      })
      rename("b/Fee.java", "Levy")
      assert.same({ "a/A.java:2", "a/A.java:4", "b/Levy.java:2" }, quickfix())
      finish()
      assert.same(user:gsub("Fee", "Levy", 2), world.read("a/A.java"))
    end)

    it("replaces a module's name but not a variable's on the same line", function()
      local text = "mod %s;\nfn a() { let fee = %s::new(%s::RATE); }\n"
      world.files({ "src/fee.rs", ["src/lib.rs"] = text:gsub("%%s", "fee") })
      rename("src/fee.rs", "levies")
      finish()
      assert.same(text:gsub("%%s", "levies"), world.read("src/lib.rs"))
    end)

    it("does not list an item of a nested use list that belongs to another module", function()
      world.files({
        ["Cargo.toml"] = '[package]\nname = "shop"\n',
        ["src/a/mod.rs"] = "mod walk;\n",
        ["src/lib.rs"] = "use crate::{\n    a::{self},\n    b::{\n        walk::{self, Step},\n    },\n    c::{walk},\n};\n",
        "src/a/walk.rs",
        "src/b/walk.rs",
      })
      rename("src/a/walk.rs", "run")
      assert.same({ "src/a/mod.rs:1" }, quickfix())
    end)

    it("lists a Rails constant, and a Rust module's folder", function()
      world.files({
        Gemfile = RAILS.Gemfile,
        ["app/models/fee.rb"] = "class Fee\nend\n",
        ["lib/a.rb"] = "fee = 1\nFee.new\n",
      })
      rename("app/models/fee.rb", "late_fee")
      assert.same({ "app/models/late_fee.rb:1", "lib/a.rb:2" }, quickfix())
      world.said("/LateFee/")
      world.files("src/tax.rs src/tax/flat.rs")
      rename("src/tax.rs", "vat")
      world.holds(vim.fn.getqflist()[1].text, "src/tax/")
    end)
  end)
end)
