-- Selects the tests of the uncommitted changes, and writes each file with its chance to the JSON file that it is given.
vim.opt.runtimepath:prepend(vim.env.SPEAR_PLUGIN or vim.fs.dirname(vim.fs.dirname(vim.fs.abspath(arg[0]))))
vim.notify = function() end
local job = vim.json.decode(vim.fn.readfile(arg[1])[1])

local started = vim.uv.hrtime()
local project = require("spear.lookup.index").currentOrigin().project
local selection = require("spear.changes.index").findChangedTests(project, nil, job.cutoff >= 0 and job.cutoff or nil)
local milliseconds = (vim.uv.hrtime() - started) / 1e6

local chances, tests = {}, {}
for _, test in ipairs(selection.tests) do
  chances[test.filename] = math.max(chances[test.filename] or 0, test.chance)
end
for filename, chance in vim.spairs(chances) do
  table.insert(tests, { file = vim.fs.relpath(project.root, filename), chance = chance })
end
vim.fn.writefile({ vim.json.encode({ tests = tests, milliseconds = milliseconds }) }, arg[1])
