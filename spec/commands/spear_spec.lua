local world = require("spec.support.world")

local function spear(...)
  require("spear").spear(...)
end

describe("spear()", function()
  world.each(before_each, after_each)

  -- files, the file to start from, extensions, options, where it ends
  -- stylua: ignore
  for name, case in pairs({
    ["goes to the folder's file"] = { "nav/nav_helper.ts nav/nav.css", ".css", nil, "nav/nav.css" },
    ["takes any ending"] = { "nav/nav.ts nav/nav_helper.ts", "_helper.ts", nil, "nav/nav_helper.ts" },
    ["prefers the folder's name"] = { "a/a-x.ts a/a-x.css a/a.css", ".css", nil, "a/a.css" },
    ["uses the file's name in another folder"] = { "ui/a.ts ui/a.css ui/ui.css", ".css", nil, "ui/a.css" },
    ["drops dotted endings one by one"] = { "ui/a.b.spec.ts ui/a.b.css ui/a.css", ".css", nil, "ui/a.b.css" },
    ["drops the longest listed ending"] = { "ui/a_x.ts ui/a.ts", { ".ts", "_x.ts" }, { match_pref = "next" }, "ui/a.ts" },
    ["falls back on the folder's name"] = { "nav/index.ts nav/nav.css", ".css", nil, "nav/nav.css" },
    ["can be held to the folder's name"] = { "ui/a.ts ui/a.css ui/ui.css", ".css", { stem = "folder" }, "ui/ui.css" },
    ["can be held to the file's name"] = { "a/a-x.ts a/a-x.css a/a.css", ".css", { stem = "file" }, "a/a-x.css" },
    ["takes the first that exists"] = { "a.ts a.scss a.less", { ".css", ".less", ".scss" }, nil, "a.less" },
    ["stays in a listed file"] = { "a.scss a.css", { ".css", ".scss" }, nil, "a.scss" },
  }) do
    it(name, function()
      world.files(case[1])
      world.edit(case[1]:match("%S+"))
      spear(case[2], case[3])
      world.at(case[4])
    end)
  end

  it("reaches every file in turn with match_pref = next", function()
    world.files("a.x a.y a.z")
    world.setup({ match_pref = "next" })
    world.edit("a.x")
    for _, name in ipairs({ "a.y", "a.z", "a.x" }) do
      spear({ ".x", ".none", ".y", ".z" })
      world.at(name)
    end
  end)

  it("says where it went, or what it looked for", function()
    world.files("a.ts a.css")
    world.edit("a.ts")
    spear({ ".less", ".scss" })
    world.said("no file named a.less or a.scss")
    spear(".css")
    world.said("speared to a.css")
    spear(".css")
    world.said("already in a.css")
  end)

  it("keeps quiet when told to, unless overridden", function()
    world.files("a.ts a.css")
    world.setup({ print_err = false, print_info = false })
    world.edit("a.ts")
    spear(".less")
    spear(".css")
    world.said_nothing()
    spear(".ts", { print_info = true })
    world.said("speared to a.ts")
  end)

  it("skips excluded files", function()
    world.files("a.ts a.css a.scss")
    world.setup({ exclude = "*.css" })
    world.jump("a.ts", "Spear to .css .scss", "a.scss")
  end)

  it("saves only with save_on_spear", function()
    world.files("a.ts a.css")
    world.edit("a.ts")
    world.keys("inew<Esc>")
    spear(".css")
    assert.same("", world.read("a.ts"))
    world.edit("a.ts")
    spear(".css", { save_on_spear = true })
    assert.same("new\n", world.read("a.ts"))
  end)

  it("is also a command, and in spear.nvim's module", function()
    world.files("a.ts a.scss")
    world.jump("a.ts", "vertical Spear to .css .scss", "a.scss")
    assert.same(2, world.window_count())
    require("spear.spear").spear(".ts")
    world.at("a.ts")
  end)

  it("names a bad argument", function()
    spear(7)
    world.said("spear()", "expected a string or a list of strings, got 7")
    spear({})
    world.said("at least one extension")
  end)
end)
