-- One measurement, in a Neovim of its own: nvim -l work.lua JSON. Prints its figures as JSON.
local job = vim.json.decode(arg[1])
local trees = dofile(vim.fs.dirname(arg[0]) .. "/trees.lua")

local function milliseconds(action)
  local start = vim.uv.hrtime()
  action()
  return (vim.uv.hrtime() - start) / 1e6
end

local function megabytes()
  collectgarbage()
  collectgarbage()
  return collectgarbage("count") / 1024
end

local function median(values)
  table.sort(values)
  return values[math.ceil(#values / 2)]
end

local function assert_at(path)
  local here = vim.fn.expand("%:.")
  assert(here == path, ("expected to land in %s, but this is %s"):format(path, here))
end

local function load_plugin()
  for _, file in ipairs(vim.fn.glob(job.plugins[1] .. "/plugin/*", false, true)) do
    vim.cmd.source(file)
  end
end

--- Times :Other from the source of a number, or from its test.
local function jump(number)
  local source, test = trees.layouts[job.layout](number)
  if job.from_test then
    source, test = test, source
  end
  vim.cmd(("silent %%bwipeout | silent edit +%d %s"):format(job.line or 1, source))
  local taken = milliseconds(function()
    vim.cmd(job.line and "silent .Other" or "silent Other")
  end)
  assert_at(test)
  assert(not job.line or math.abs(vim.fn.line(".") - job.line) < 5, "the cursor missed its line")
  return taken
end

local function spread(index)
  return index * 7919 % (job.files / 2) + 1
end

local WORK = {}

function WORK.startup()
  local presets = { "angular", "golang", "laravel", "livewire", "python", "rails", "react", "rust" }
  local taken = milliseconds(function()
    load_plugin()
    require("other-nvim").setup({ mappings = presets })
  end)
  assert(vim.fn.exists(":Other") == 2)
  return { time = taken }
end

function WORK.spear()
  local function go(extension)
    vim.cmd("edit nav/nav" .. extension)
  end
  if job.plugins[1] then
    require("spear").setup({})
    go = require("spear.spear").spear
  end
  vim.cmd("silent edit nav/nav.css | silent edit nav/nav.ts")
  local times = {}
  for index = 1, 4000 do
    local extension = index % 2 == 1 and ".css" or ".ts"
    times[index] = milliseconds(function()
      go(extension)
    end)
    assert_at("nav/nav" .. extension)
  end
  return { time = median(times) }
end

function WORK.rails()
  local other = require("other-nvim")
  other.setup({ mappings = { "rails" } })
  local files, root, with_partner = vim.fn.systemlist("git ls-files"), vim.uv.cwd(), 0
  local taken = milliseconds(function()
    for _, file in ipairs(files) do
      with_partner = with_partner + math.min(#other.findOther(root .. "/" .. file), 1)
    end
  end)
  assert(with_partner > #files / 10, "too few files were related")
  return { time = taken / #files }
end

function WORK.git()
  local taken = milliseconds(function()
    assert(vim.system(job.command or { "git", "ls-files", "-co", "--exclude-standard" }):wait().code == 0)
  end)
  return { first = taken, later = taken }
end

function WORK.completion()
  load_plugin()
  vim.cmd("silent edit " .. trees.layouts[job.layout](1))
  local function complete()
    assert(#vim.fn.getcompletion("Spear find test group7", "cmdline") > 0)
  end
  local first = milliseconds(complete)
  return { first = first, later = median({ milliseconds(complete), milliseconds(complete), milliseconds(complete) }) }
end

function WORK.jumps()
  load_plugin()
  if job.preset then
    require("other-nvim").setup({ mappings = { job.preset }, showMissingFiles = false })
  end
  local before = megabytes()
  local first = jump(spread(0))
  local held = megabytes() - before
  local times = {}
  for index = 1, job.jumps do
    times[index] = jump(spread(index))
  end
  return { first = first, later = median(times), memory = held }
end

--- The most held during each of two runs of jumps. The caches fill and empty in turn, so one look would mislead.
function WORK.leak()
  load_plugin()
  local peaks = { 0, 0 }
  for round = 1, 2 do
    for index = 1, job.jumps do
      jump(spread(index + round * job.jumps))
      peaks[round] = index % 70 == 0 and math.max(peaks[round], megabytes()) or peaks[round]
    end
  end
  return peaks
end

function WORK.rename()
  load_plugin()
  vim.cmd("silent edit src/cart.js")
  local taken = milliseconds(function()
    vim.cmd("Spear! rename basket")
  end)
  local peak = vim.uv.getrusage().maxrss / 1024
  assert_at("src/basket.js")
  assert(not vim.fn.readfile("src/main.js")[1]:find("cart"), "an import was not edited")
  vim.cmd("Spear! rename cart")
  return { time = taken, memory = peak }
end

-- The messages of `spear` are part of what is measured.
if job.work ~= "spear" then
  vim.notify = function() end
end
vim.opt.runtimepath:prepend(job.plugins)
vim.cmd("set noswapfile shortmess+=F")
io.stdout:write(vim.json.encode(WORK[job.work]()))
