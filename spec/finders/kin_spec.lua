local world = require("spec.support.world")

--- Enough names that end in each word for it to count as a role.
local function with_roles(pattern, ...)
  for _, role in ipairs({ ... }) do
    for _, name in ipairs({ "ant", "bee", "cat" }) do
      world.write(pattern:format(name, role), "run()")
    end
  end
end

describe("a file with no test", function()
  world.each(before_each, after_each)

  it("asks among many kin, if the best leads by little", function()
    world.files({ ["a.controller.ts"] = "import './a.service'\n", "a.service.ts" })
    for _, role in ipairs({ "module", "guard", "resolver" }) do
      world.write(("a.%s.ts"):format(role), "import './a.controller'\n")
    end
    world.jump("a.controller.ts", "Other", "picker")
    world.holds(world.rows()[1], "a.service.ts")
  end)

  it("goes to the kin that it imports, and each role is a context", function()
    with_roles("x/%s.%s.ts", "controller", "service", "module")
    world.files({ ["p/box.controller.ts"] = "import './box.service'\nrun()", "p/box.service.ts", "p/box.module.ts" })
    world.jump("p/box.controller.ts", "Other", "p/box.service.ts")
    world.jump("p/box.service.ts", "Other", "p/box.controller.ts")
    world.jump("p/box.controller.ts", "Other module", "p/box.module.ts")
    world.jump("p/box.controller.ts", "Other test", "p/box.controller.test.ts")
  end)

  it("goes to its test before any kin, once it has one", function()
    with_roles("x/%s.%s.ts", "controller", "service")
    world.files({ ["box.controller.ts"] = "import './box.service'", "box.service.ts", "box.controller.spec.ts" })
    world.jump("box.controller.ts", "Other", "box.controller.spec.ts")
  end)

  it("asks where two names share only their first word", function()
    with_roles("x/%s%s.vue", "ListItem", "DetailModal")
    world.files({ ["NoteListItem.vue"] = "import './NoteDetailModal.vue'\nrun()", "NoteDetailModal.vue" })
    world.jump("NoteListItem.vue", "Other", "picker")
  end)

  it("does not take a prefix such as use for a name", function()
    for number = 1, 31 do
      world.write(("x/useThing%d.ts"):format(number))
    end
    with_roles("y/%s%s.ts", "Format", "Message")
    world.files({ ["useFormat.ts"] = "import './useMessage'\nrun()", "useMessage.ts" })
    world.jump("useFormat.ts", "Other", "picker")
  end)

  it("does not take a util that it imports for its wrapper", function()
    world.files({ ["lua/key_util.lua"] = "require('util')", "lua/util.lua", "lua/a_util.lua", "lua/b_util.lua" })
    world.jump("lua/key_util.lua", "Other", "spec/key_util_spec.lua")
  end)

  it("leads to an implementation, a snapshot and the nearest build file", function()
    world.files({ "a/Till.java", ["b/TillImpl.java"] = "class TillImpl implements Till {}", "pom.xml", "b/BUILD.bazel" })
    world.jump("a/Till.java", "Other", "b/TillImpl.java")
    world.jump("b/TillImpl.java", "Other build", "b/BUILD.bazel")
    world.files("Card.test.tsx __snapshots__/Card.test.tsx.snap")
    world.jump("__snapshots__/Card.test.tsx.snap", "Other", "Card.test.tsx")
    world.jump("Card.test.tsx", "Other snapshot", "__snapshots__/Card.test.tsx.snap")
  end)

  it("reaches a context through its partner", function()
    world.files({ ["mix.exs"] = "{:phoenix}", "lib/w/live/a_live.ex", "lib/w/live/a_live.html.heex" })
    world.files("test/w/live/a_live_test.exs")
    world.jump("lib/w/live/a_live.html.heex", "Other test", "test/w/live/a_live_test.exs")
  end)

  it("offers the one file that imports a helper of tests", function()
    world.files({ "Cargo.toml", ["tests/kit/mod.rs"] = "pub fn test_all() {}", ["tests/a.rs"] = "mod kit;" })
    world.jump("tests/kit/mod.rs", "Other", "picker")
    world.holds(world.rows()[1], "tests/a.rs")
  end)

  it("is not paired with a document of its name among the tests", function()
    world.files("README.md spec/slow/README.md")
    world.jump("README.md", "Other", "README.md")
  end)
end)

describe("with no framework, a view", function()
  world.each(before_each, after_each)

  for view, case in pairs({
    ["templates/cart/show.html.twig"] = { "src/Cart.php", "$this->render('cart/show.html.twig');" },
    ["web/tmpl/cart.tmpl"] = { "serve.go", 't.ExecuteTemplate(w, "cart.tmpl", nil)' },
    ["resources/js/Pages/Cart/Show.vue"] = { "app/Cart.php", "Inertia::render('Cart/Show');" },
  }) do
    it(view .. " leads to the code that names it, and back", function()
      world.files({ view, [case[1]] = case[2] })
      world.jump(view, "Other", case[1])
      world.jump(case[1], "Other view", view)
    end)
  end
end)
