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
  for _, buffer in ipairs(vim.fn.getbufinfo({ buflisted = 1 })) do
    states[buffer.name] = { buffer.changed, vim.api.nvim_buf_get_lines(buffer.bufnr, 0, -1, false) }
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
      vim.cmd("silent wall")
      assert.is_nil(vim.inspect(disk()):find(name))
      vim.cmd("Spear! rename " .. name)
      vim.cmd("silent wall")
      assert.same(before, disk())
    end)

    it("a fault at any step leaves the disk and the buffers unchanged, with the seed " .. seed, function()
      local random = Random.new(seed)
      local names = lay_out(random)
      world.set(vim.o, "hidden", true)
      world.edit("test/" .. names[1] .. ".test.js")
      world.keys("o// unsaved<Esc>")
      world.edit("src/" .. names[1] .. ".js")
      local before = { disk(), buffers() }

      local steps_left
      local function may_fail(holder, key)
        local real = holder[key]
        world.set(holder, key, function(...)
          steps_left = steps_left - 1
          assert(steps_left ~= 0, "a planted fault")
          return real(...)
        end)
      end
      may_fail(vim.api, "nvim_buf_set_text")
      may_fail(vim.fn, "undofile")
      for step = 1, 100 do
        steps_left = step
        vim.cmd("Spear! rename willow")
        if steps_left > 0 then
          assert.is_true(step > 5)
          break
        end
        world.said("nothing renamed", "a planted fault")
        assert.same(before, { disk(), buffers() })
      end
      world.at("src/willow.js")
    end)
  end
end)
