-- `make bench`: spear beside its peers and beside the floors. doc/benchmarks.md has the method.
local HERE = vim.fs.dirname(vim.fs.abspath(arg[0]))
local trees = dofile(HERE .. "/trees.lua")

local OURS = { vim.fs.dirname(HERE) }

--- The checkouts of a peer and of what it needs; none without SPEAR_PEERS.
local function peer(...)
  return vim.env.SPEAR_PEERS
    and vim.tbl_map(function(name)
      return vim.fs.abspath(vim.env.SPEAR_PEERS) .. "/" .. name
    end, { ... })
end

local function measure(root, job)
  local command = { vim.v.progpath, "-n", "-u", "NONE", "-i", "NONE", "-l", HERE .. "/work.lua", vim.json.encode(job) }
  local result = vim.system(command, { cwd = root }):wait()
  assert(result.code == 0, result.stderr)
  return vim.json.decode(result.stdout)
end

--- Runs the sides in turn, round after round, and gives each one's median of every figure.
local function compare(root, rounds, shared, sides)
  local samples = vim.defaulttable()
  for _ = 1, rounds do
    for name, side in vim.spairs(sides) do
      for figure, value in pairs(side.plugins and measure(root, vim.tbl_extend("force", shared, side)) or {}) do
        table.insert(samples[name][figure], value)
      end
    end
  end
  return vim.tbl_map(function(figures)
    return vim.tbl_map(function(values)
      table.sort(values)
      return values[math.ceil(#values / 2)]
    end, figures)
  end, samples)
end

local function say(format, ...)
  io.stdout:write(format:format(...), "\n")
  io.stdout:flush()
end

--- One figure of ours beside another side's, if that side ran.
local function report(title, results, figure, side, goal)
  local ours, theirs = results.spear[figure], results[side] and results[side][figure]
  if not theirs then
    return say("%-32s %9.3f ms", title, ours)
  end
  local verdict = goal and ("goal %g: %s"):format(goal, ours / theirs <= goal and "met" or "MISSED") or ""
  say("%-32s %9.3f ms   %-12s %9.3f ms   ratio %.4f   %s", title, ours, side, theirs, ours / theirs, verdict)
end

local function against_other(root, rounds, work)
  return compare(root, rounds, { work = work }, {
    spear = { plugins = OURS },
    ["other.nvim"] = { plugins = peer("other.nvim") },
  })
end

local function jumps(layout, files, rounds, with_peer)
  return compare(trees.pairs(layout, files), rounds, { work = "jumps", layout = layout, files = files }, {
    spear = { plugins = OURS, jumps = 500 },
    git = { plugins = {}, work = "git" },
    ["other.nvim"] = { plugins = with_peer and peer("other.nvim"), preset = "python", jumps = 3 },
  })
end

local function report_scale(layout, files)
  local results = jumps(layout, files, 3)
  local ours = results.spear
  local format = "%-9s %9d files   first %7.1f ms (git %7.1f)   later %.3f ms   %6.1f MB"
  say(format, layout, files, ours.first, results.git.first, ours.later, ours.memory)
end

local PARTS = {}

function PARTS.startup()
  report("plugin/ and setup", against_other(trees.component(), 21, "startup"), "time", "other.nvim", 0.5)
end

function PARTS.spear()
  local results = compare(trees.component(), 7, { work = "spear" }, {
    spear = { plugins = OURS },
    ["spear.nvim"] = { plugins = peer("spear.nvim", "plenary.nvim") },
    [":edit"] = { plugins = {} },
  })
  report("spear between open files", results, "time", "spear.nvim", 0.8)
  report("spear between open files", results, "time", ":edit")
end

function PARTS.rails()
  report("findOther with rails", against_other(trees.rails(), 3, "rails"), "time", "other.nvim", 0.2)
end

function PARTS.infer()
  local results = jumps("distinct", 100000, 7, true)
  report(":Other, 100,000 files, first", results, "first", "git", 1.25)
  report(":Other, 100,000 files, later", results, "later", "other.nvim", 0.002)
end

function PARTS.scale()
  for _, files in ipairs({ 10000, 100000, 1000000 }) do
    report_scale("distinct", files)
  end
end

function PARTS.namesakes()
  report_scale("namesakes", 10000)
end

function PARTS.leak()
  local job = { work = "leak", layout = "distinct", files = 100000, plugins = OURS }
  local peaks = measure(trees.pairs(job.layout, job.files), job)
  say("most held during 10,000 jumps: %.1f MB; during 10,000 more: %.1f MB", unpack(peaks))
end

say("Neovim %s, %s, %d cores", vim.version(), vim.uv.cpu_info()[1].model, #vim.uv.cpu_info())
for _, name in ipairs(arg[1] and arg or { "startup", "spear", "rails", "infer", "scale", "namesakes", "leak" }) do
  assert(PARTS[name], "no part is called " .. name)()
end
