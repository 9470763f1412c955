local world = require("spec.support.world")

describe("a new file", function()
  world.each(before_each, after_each)

  it("opens unasked where files like this one have one, and is only offered elsewhere", function()
    world.files("lib/a.rb lib/b.rb lib/c.rb lib/new.rb spec/a_spec.rb spec/b_spec.rb spec/c_spec.rb")
    world.files("lib/ui/p.rb lib/ui/q.rb lib/ui/r.rb lib/ui/s.rb")
    world.jump("lib/new.rb", "Other", "spec/new_spec.rb")
    world.jump("lib/ui/s.rb", "Other", "picker")
    world.keys("q")
    world.jump("lib/ui/s.rb", "Other test", "spec/ui/s_spec.rb")
  end)

  for from, case in pairs({
    ["src/Box.ts"] = { "export interface Box {}", "no code to test" },
    ["db/migrate/20240101_add.rb"] = { "class Add; end", "migrations" },
    ["scripts/release.py"] = { "def go():\n  pass", "scripts" },
    ["web/page.js"] = { "function go() {}", "no .js file is tested" },
  }) do
    it("is not offered for " .. from .. ", and one line says why", function()
      world.files({ [from] = case[1], "a.go", "a_test.go" })
      world.jump(from, "Other", from)
      world.said(case[2], ":Spear create")
    end)
  end

  for from, case in pairs({
    ["src/Card.vue"] = { "src/Card.test.ts", "src/a.ts src/a.test.ts" },
    ["src/routes/x/+server.ts"] = {
      "src/routes/x/server.spec.ts",
      "svelte.config.js src/routes/a.ts src/routes/a.spec.ts",
    },
    ["src/net/url.rs"] = { "tests/url.rs", "Cargo.toml src/a.rs tests/a.rs" },
  }) do
    it("for " .. from .. " lies where its runner looks", function()
      world.files({ from })
      world.files(case[2])
      world.jump(from, "Other test", case[1])
    end)
  end

  it("is the source of a test that was written first, with its package line", function()
    world.files({ ["cart_test.go"] = "package shop\nfunc TestX() { NewCart() }", ["till.go"] = "package shop" })
    world.leads("cart_test.go", "Other", "cart.go")
    assert.same("package shop", world.lines()[1])
  end)

  it("is offered for a file that has only its opening line so far", function()
    world.files({ ["a.go"] = "package a\n" })
    world.jump("a.go", "Other", "a_test.go")
  end)
end)
