local world = require("spec.support.world")

local MIRROR = { source = "src/{dir}/{name}.ts", test = "test/{dir}/{name}.spec.ts" }

describe("a family", function()
  world.each(before_each, after_each)

  it("leads from each member to the others, at any depth, in any package", function()
    world.rules({ family = MIRROR })
    world.finds("src/a.ts", { "+test/a.spec.ts" })
    world.finds("test/x/y/a.spec.ts", { "+src/x/y/a.ts" })
    world.finds("pkg/src/a.ts", { "+pkg/test/a.spec.ts" })
    world.finds("mysrc/a.ts", {})
  end)

  it("gives a file to its most specific member", function()
    world.rules({ family = { source = "{name}.ts", test = "{name}.spec.ts" } })
    world.finds("a.spec.ts", { "+a.ts" })
  end)

  it("finds any spelling, and creates the first", function()
    world.files("a.scss")
    world.rules({ family = { source = "{name}.ts", style = { "{name}.css", "{name}.scss" } } })
    world.finds("a.ts", { "a.scss" })
    world.finds("b.ts", { "+b.css" })
  end)

  -- stylua: ignore
  for transform, spelt in pairs({
    kebab = "book-shelf", snake = "book_shelf", camel = "bookShelf", lower = "bookshelf", plural = "BookShelves",
  }) do
    it("transforms by " .. transform .. ", both ways", function()
      world.rules({ family = { a = "a/{name|pascal|singular}.x", b = "b/{name|" .. transform .. "}.y" } })
      world.finds("a/BookShelf.x", { "+b/" .. spelt .. ".y" })
      world.files("a/BookShelf.x")
      world.finds("b/" .. spelt .. ".y", { "a/BookShelf.x" })
    end)
  end

  it("finds a name in either number, the likelier first", function()
    world.files("b/x/shelf.y b/x/shelves.y")
    world.rules({ family = { a = "a/{dir}/{name|plural}.x", b = "b/{dir}/{name}.y" } })
    world.finds("a/x/shelves.x", { "b/x/shelf.y", "b/x/shelves.y" })
  end)

  it("holds only when its files are at the root, and not for excluded files", function()
    world.rules({ family = MIRROR, when = { "Gemfile", "spec/" }, exclude = "**/setup.ts" })
    world.files("Gemfile spec")
    world.finds("src/a.ts", {})
    world.remove("spec")
    world.files("spec/x")
    world.finds("src/a.ts", { "+test/a.spec.ts" })
    world.finds("src/setup.ts", {})
  end)

  it("keys templates by member", function()
    world.rules({ family = MIRROR, template = { source = "the source", test = "the test" } })
    world.jump("src/a.ts", "Other", "test/a.spec.ts")
    assert.same("the test", world.text())
  end)
end)
