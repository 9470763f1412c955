local world = require("spec.support.world")

describe("a recipe", function()
  world.each(before_each, after_each)

  it("works both ways, with its folder at any level", function()
    world.files("lisp/cal/Parse.el lisp/test/cal/parse-tests.el")
    world.rules({
      remove_suffix = ".el",
      add_suffix = "-tests.el",
      add_directory = "test",
      case_transformer = "uncapitalize",
    })
    world.finds("lisp/cal/Parse.el", { "lisp/test/cal/parse-tests.el" })
    world.finds("lisp/test/cal/parse-tests.el", { "lisp/cal/Parse.el" })
    world.finds("lisp/cal/New.el", { "+lisp/test/cal/new-tests.el" })
    world.finds("elsewhere/New.el", {})
  end)

  it("is followed onward for fifty files at most", function()
    for number = 1, 70 do
      world.write(number .. ".txt")
    end
    world.rules(function(path)
      return world.path(path:match("(%d+)%.txt$") + 1 .. ".txt")
    end)
    assert.same(50, #require("spear").related({ file = "1.txt" }))
  end)

  it("is followed onward through existing files only", function()
    world.files("a.css a.spec.js")
    world.rules({ remove_suffix = ".js", add_suffix = ".css" }, { remove_suffix = ".js", add_suffix = ".spec.js" })
    world.finds("a.css", { "+a.js" })
    world.files("a.js")
    world.finds("a.css", { "a.js", "a.spec.js" })
  end)
end)

describe("a function rule", function()
  world.each(before_each, after_each)

  it("gives paths, which are text, and chains with recipes", function()
    world.files("a b* bc b*.md")
    world.rules(function(path)
      return vim.endswith(path, "/a") and { world.path("b*"), "new" } or nil
    end, { add_suffix = ".md" })
    world.finds("a", { "b*", "b*.md", "+new", "+a.md" })
  end)

  it("is named when it returns something else", function()
    world.rules(string.len)
    world.finds("a", {})
    world.said("mappings[1]", "returned number")
  end)
end)
