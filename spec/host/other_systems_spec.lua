-- What macOS and Windows do otherwise, played by the host layer. It is changed before any other module loads.
local world = require("spec.support.world")

local function on_disk(path)
  local spelt = ""
  for name in path:gmatch("[^/]+") do
    local alike = vim.tbl_filter(function(each)
      return each:lower() == name:lower()
    end, vim.fn.isdirectory(spelt .. "/") == 1 and vim.fn.readdir(spelt .. "/") or {})
    spelt = spelt .. "/" .. (alike[1] or name)
  end
  return spelt
end

describe("on a disk that ignores case", function()
  world.each(before_each, after_each)
  before_each(function()
    local fs = require("spear.host.fs")
    for _, name in ipairs({ "exists", "isFile", "isFolder", "stat" }) do
      local ask = fs[name]
      fs[name] = function(path)
        return ask(on_disk(path))
      end
    end
  end)

  it("a rule's file has the disk's spelling, and is not new", function()
    world.files("lib/Cart.rb Spec/cart.rb")
    world.rules({ pattern = "/lib/(.*)", target = "/spec/%1" })
    world.finds("lib/Cart.rb", { "Spec/cart.rb" })
  end)

  it("spearing opens the disk's spelling", function()
    world.files("Card.tsx card.css")
    world.jump("Card.tsx", "Spear to .css", "card.css")
  end)

  it("git's old spelling is no second file", function()
    world.files("src/cart.ts qa/tests/cart.test.ts")
    world.commit()
    assert(os.rename(world.path("qa/tests/cart.test.ts"), world.path("qa/tests/Cart.test.ts")))
    world.finds("src/cart.ts", { "qa/tests/Cart.test.ts" })
  end)
end)

describe("on Windows", function()
  world.each(before_each, after_each)

  it("a repository may be the root of a drive", function()
    require("spear.host.fs").exists = function(path)
      return path == "X:/.git"
    end
    local root = require("spear.project.root")
    assert.same({ "X:/src", "X:/" }, root.possibleRoots("X:/src"))
    assert.same({ "Y:/src" }, root.possibleRoots("Y:/src"))
    assert.same({ false, true }, { root.isHomeOrAbove("X:/"), root.isHomeOrAbove("Y:/") })
  end)

  it("paths complete where Neovim answers with backslashes", function()
    require("spear.host.system").IS_WINDOWS = true
    local complete = vim.fn.getcompletion
    world.set(vim.fn, "getcompletion", function()
      return { [[src\cart.ts]] }
    end)
    assert.same({ "src/cart.ts" }, complete("Spear pair src/c", "cmdline"))
  end)
end)

describe("beside other plugins", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("a.c a.h a_test.c")
    world.edit("a.c")
  end)

  it("a failing autocommand leaves a picker that can be closed", function()
    vim.cmd("autocmd FileType spear ++once throw 'no parser'")
    pcall(vim.cmd, "silent! Spear pick")
    world.at("picker")
    world.keys("q")
    assert.same({ "a.c", 1 }, { world.place(), world.window_count() })
  end)

  it("an internal error points to its trace in the health check", function()
    require("spear.lookup.index").lookUp = function()
      error("a slip")
    end
    vim.cmd("Other")
    world.said("a slip; :checkhealth spear has the trace")
    assert.same(1, #world.take_crashes())
    vim.cmd("silent checkhealth spear")
    world.holds(world.text(), "stack traceback")
  end)
end)
