local Child = require("spec.support.child")
local world = require("spec.support.world")

local function report(child)
  child:cmd("edit a.go")
  child:cmd("checkhealth spear")
  return table.concat(child:lua("return vim.fn.getline(1, '$')"), "\n")
end

describe(":checkhealth spear", function()
  world.each(before_each, after_each)

  it("reports a sound installation", function()
    world.files("manage.py")
    local text = report(Child.start())
    for _, part in ipairs({
      "frameworks: Django",
      "find: admin, form",
      "the options are valid",
      "root: " .. world.root,
      "listed with git",
      "neither other.nvim nor spear.nvim is also installed",
    }) do
      world.holds(text, part)
    end
    assert.is_nil(text:find("ERROR") or text:find("WARNING"))
  end)

  it("reports bad options, a broken project file and a competitor", function()
    world.files({ [".spear.json"] = "{", "competitor/lua/other-nvim/init.lua" })
    local child = Child.start()
    child:lua('vim.opt.runtimepath:append(...); require("spear").setup({ pik = 1 })', world.path("competitor"))
    local text = report(child)
    for _, part in ipairs({ "pik: unknown option", ".spear.json: line 1", "other.nvim is also installed" }) do
      world.holds(text, part)
    end
  end)
end)
