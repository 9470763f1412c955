local Random = require("spec.support.random")
local world = require("spec.support.world")

local WORDS = vim.split("amber birch cedar delta ember fjord grove heath", " ")

--- Writes modules that import each other, each with a test, and gives their names.
local function lay_out(random)
  local names = vim.list_slice(random:shuffled(WORDS), 1, 5)
  for _, name in ipairs(names) do
    local ending = random:one_of({ "\n", "\r\n" })
    local imports = ""
    for _ = 1, 3 do
      local form = random:one_of({ 'import "./%s"', "const é = require('./%s.js')", 'export * from "../src/%s"' })
      imports = imports .. form:format(random:one_of(names)) .. ending
    end
    world.write("src/" .. name .. ".js", imports)
    local python = random:one_of({ "import %s", "from . import %s as x, %s", "from .%s import %s  # caf\233" })
    world.write("py/" .. name .. ".py", random:one_of({ "", "\239\187\191" }) .. python:gsub("%%s", names[1]) .. ending)
    world.write("test/" .. name .. ".test.js", ('import "../src/%s"%s'):format(name, ending))
  end
  return names
end

local function disk()
  local texts = {}
  for name in world.git("ls-files", "--others"):gmatch("[^\n]+") do
    texts[name] = world.read(name)
  end
  return texts
end

local function buffers()
  local states = {}
  for _, buffer in ipairs(vim.fn.getbufinfo({ bufloaded = 1 })) do
    local lines = vim.api.nvim_buf_get_lines(buffer.bufnr, 0, -1, false)
    states[buffer.name] = { buffer.changed, buffer.listed, vim.fn.getbufvar(buffer.bufnr, "&readonly"), lines }
  end
  return states
end

describe("in a generated project,", function()
  world.each(before_each, after_each)

  for seed = 51, 54 do
    it("a rename and its reverse leave every byte as it was, with the seed " .. seed, function()
      local random = Random.new(seed)
      local name = lay_out(random)[1]
      local before = disk()
      world.jump("src/" .. name .. ".js", "Spear! rename willow", "src/willow.js")
      assert.is_nil(vim.inspect(disk()):find("/" .. name .. "[^.]"))
      vim.cmd("Spear! rename " .. name)
      world.jump("py/" .. name .. ".py", "Spear! rename willow", "py/willow.py")
      assert.is_not.same(before, disk())
      vim.cmd("Spear! rename " .. name)
      assert.same(before, disk())
    end)

    it("an error or CTRL-C at any step changes nothing, with the seed " .. seed, function()
      local random = Random.new(seed)
      local names = lay_out(random)
      world.files({ ["src/open.js"] = 'import "./' .. names[1] .. '"\n// the end\n' })
      world.files({ ["src/closed.js"] = 'import "./' .. names[1] .. '"\r\n' })
      world.set(vim.o, "hidden", true)
      world.edit("src/open.js")
      world.edit("test/" .. names[1] .. ".test.js")
      world.keys("o// unsaved<Esc>")
      world.edit("src/" .. names[1] .. ".js")
      local before = { disk(), buffers() }

      local steps_left
      -- `failure` acts as the real function does when it fails, or when CTRL-C stops it.
      local function may_fail(holder, key, failure, applies)
        local real = holder[key]
        world.set(holder, key, function(...)
          if not applies or applies(...) then
            steps_left = steps_left - 1
            if steps_left == 0 then
              return failure(...)
            end
          end
          return real(...)
        end)
      end
      local function throw()
        error("Keyboard interrupt", 0)
      end
      may_fail(vim.api, "nvim_buf_set_lines", throw)
      may_fail(vim.fn, "undofile", throw)
      may_fail(world.uv, "fs_write", function()
        return nil, "ENOSPC: no space left on device"
      end, function(_, text)
        return text ~= ""
      end)
      may_fail(world.uv, "fs_rename", function()
        return nil, "EIO: i/o error"
      end)
      may_fail(vim.api, "nvim_command", function()
        vim.cmd("silent 2,$delete _ | setlocal nomodified readonly")
        throw()
      end, function(command)
        return command:find("edit!$") and vim.fn.line("$") > 1
      end)
      for step = 1, 100 do
        steps_left = step
        vim.cmd("Spear! rename willow")
        if steps_left > 0 then
          assert.is_true(step > 10)
          break
        end
        world.said("nothing renamed")
        assert.same(before, { disk(), buffers() })
      end
      world.at("src/willow.js")
    end)
  end
end)
