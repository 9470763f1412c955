-- `make bench`: spear beside its peers and beside the floors. doc/benchmarks.md has the method.
local HERE = vim.fs.dirname(vim.fs.abspath(arg[0]))
local trees = dofile(HERE .. "/trees.lua")

local OURS = { vim.fs.dirname(HERE) }

--- A peer may write to Neovim's data folder, so each run gets one of its own.
local DATA = vim.fn.tempname()
vim.fn.mkdir(DATA .. "/nvim", "p")

--- The checkouts of a peer and of what it needs; none without SPEAR_PEERS.
local function peer(...)
  return vim.env.SPEAR_PEERS
    and vim.tbl_map(function(name)
      return vim.fs.abspath(vim.env.SPEAR_PEERS) .. "/" .. name
    end, { ... })
end

local function measure(root, job)
  local command = { vim.v.progpath, "-n", "-u", "NONE", "-i", "NONE", "-l", HERE .. "/work.lua", vim.json.encode(job) }
  local result = vim.system(command, { cwd = root, env = { XDG_DATA_HOME = DATA } }):wait()
  assert(result.code == 0, result.stderr)
  return vim.json.decode(result.stdout)
end

local function median(values)
  local ordered = vim.list_slice(values)
  table.sort(ordered)
  return ordered[math.ceil(#ordered / 2)]
end

--- Runs the sides in turn, round after round. For each side and figure, it gives the value in every round.
local function compare(root, rounds, shared, sides)
  local samples = {}
  for _ = 1, rounds do
    for name, side in vim.spairs(sides) do
      for figure, value in pairs(side.plugins and measure(root, vim.tbl_extend("force", shared, side)) or {}) do
        samples[name] = samples[name] or vim.defaulttable()
        table.insert(samples[name][figure], value)
      end
    end
  end
  return samples
end

local function say(format, ...)
  io.stdout:write(format:format(...), "\n")
  io.stdout:flush()
end

--- One figure of ours beside another side's, if that side ran. A machine's speed drifts, so the ratio is taken within
--- each round.
local function report(title, results, figure, side)
  local ours, theirs = results.spear[figure], results[side] and results[side][figure]
  if not theirs then
    return say("%-36s %9.3f ms", title, median(ours))
  end
  local ratios = {}
  for round, value in ipairs(ours) do
    ratios[round] = value / theirs[round]
  end
  say("%-36s %9.3f ms   %-12s %9.3f ms   ratio %.4f", title, median(ours), side, median(theirs), median(ratios))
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
  say(format, layout, files, median(ours.first), median(results.git.first), median(ours.later), median(ours.memory))
end

local PARTS = {}

local function in_real_checkouts(script, ...)
  if (vim.env.CLONES or "") == "" then
    return say("real checkouts are skipped: CLONES names no folder")
  end
  local result = vim.system({ "node", HERE .. "/" .. script, vim.env.CLONES, ... }):wait()
  say("%s", vim.trim(result.stdout))
  assert(result.code == 0, result.stderr)
end

function PARTS.checkouts()
  in_real_checkouts("real-presses.mjs", "presses")
end

function PARTS.lines()
  in_real_checkouts("real-presses.mjs", "commits")
end

function PARTS.changed()
  in_real_checkouts("changed.mjs")
end

function PARTS.scanners()
  dofile(HERE .. "/scanners.lua")(OURS[1], say)
end

function PARTS.startup()
  report("plugin/ and setup", against_other(trees.component(), 21, "startup"), "time", "other.nvim")
end

function PARTS.spear()
  local results = compare(trees.component(), 21, { work = "spear" }, {
    spear = { plugins = OURS },
    ["spear.nvim"] = { plugins = peer("spear.nvim", "plenary.nvim") },
    [":edit"] = { plugins = {} },
  })
  report("spear between open files", results, "time", "spear.nvim")
  report("spear between open files", results, "time", ":edit")
end

function PARTS.rails()
  report("findOther with rails", against_other(trees.rails(), 11, "rails"), "time", "other.nvim")
end

function PARTS.infer()
  report(":Other, 100,000 files, first", jumps("distinct", 100000, 21), "first", "git")
  report(":Other, 100,000 files, later", jumps("distinct", 100000, 3, true), "later", "other.nvim")
end

function PARTS.contents()
  local shared = { work = "jumps", files = 20000, jumps = 20 }
  for title, job in
    vim.spairs({
      ["source to test"] = { layout = "features" },
      ["test to source"] = { layout = "features", from_test = true },
      ["source to test, `import pkg`"] = { layout = "packaged" },
      ["test to source, `import pkg`"] = { layout = "packaged", from_test = true },
    })
  do
    local results = compare(trees.with_contents(job.layout, 20000, 10), 3, shared, {
      spear = vim.tbl_extend("error", job, { plugins = OURS }),
      ["git grep"] = { plugins = {}, work = "git", command = { "git", "grep", "-lw", "os" } },
    })
    report(title .. ", first", results, "first", "git grep")
    report(title .. ", later", results, "later", "git grep")
  end
end

function PARTS.cursor()
  local shared = { work = "jumps", layout = "distinct", files = 100, jumps = 40 }
  local results = compare(trees.with_contents("distinct", 100, 1000), 3, shared, {
    spear = { plugins = OURS, line = 2503 },
    [":Other"] = { plugins = OURS },
  })
  report(":.Other, 5,000 lines each", results, "later", ":Other")
end

function PARTS.find()
  local results = compare(trees.pairs("distinct", 100000), 5, { layout = "distinct" }, {
    spear = { plugins = OURS, work = "completion" },
    git = { plugins = {}, work = "git" },
  })
  report("completing find, first", results, "first", "git")
  report("completing find, later", results, "later", "git")
end

function PARTS.rename()
  for _, size in ipairs({ { 300 }, { 3000 }, { 20000, "on one line" } }) do
    local ours = compare(trees.importers(unpack(size)), 5, { work = "rename" }, { spear = { plugins = OURS } }).spear
    local format = "rename, %5d imports %-12s %7.0f ms   peak memory of Neovim %.0f MB"
    say(format, size[1], size[2] or "", median(ours.time), median(ours.memory))
  end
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
  local function report_peaks(title, root, job)
    local peaks = measure(root, vim.tbl_extend("force", job, { work = "leak", plugins = OURS }))
    say("%s: most held during %d jumps %.1f MB, during as many more %.1f MB", title, job.jumps, unpack(peaks))
  end
  report_peaks("by name", trees.pairs("distinct", 100000), { layout = "distinct", files = 100000, jumps = 10000 })
  -- Each of these jumps reads many files, so fewer of them fill the caches.
  local job = { layout = "features", files = 20000, jumps = 1000, from_test = true }
  report_peaks("by contents", trees.with_contents("features", 20000, 10), job)
end

say("Neovim %s, %s, %d cores", vim.version(), vim.uv.cpu_info()[1].model, #vim.uv.cpu_info())
local ALL =
  "checkouts lines changed startup spear rails infer contents cursor find rename scale namesakes scanners leak"
for _, name in ipairs(arg[1] and arg or vim.split(ALL, " ")) do
  assert(PARTS[name], "no part is called " .. name)()
end
