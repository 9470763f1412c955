-- A fresh project folder, editor and plugin for each spec, and the means to act in them as a user does.
local assert = require("luassert")
local uv = vim.uv or vim.loop

local world = { uv = uv, repository = vim.env.SPEAR_REPOSITORY }
local undoings = {}
--- The deprecated functions that the plugin has called.
local deprecated = {}
--- The messages that told of an error in the plugin's own code.
local crashes = {}

--- A command turns whatever is thrown inside it into a message, so a crash would otherwise pass for "nothing found".
function world.note_crash(message)
  if message:find("^spear: failed: ") or message:find("spear/[%w_/%-]+%.lua:%d+:") then
    table.insert(crashes, message)
  end
end

--- The crashes since the last call. Any that a spec leaves behind fails it.
function world.take_crashes()
  local taken = crashes
  crashes = {}
  return taken
end

--- Runs when the spec ends.
function world.defer(undo)
  table.insert(undoings, 1, undo)
end

--- Sets a field, such as an option or an environment variable, until the spec ends.
function world.set(holder, key, value)
  local before = holder[key]
  world.defer(function()
    holder[key] = before
  end)
  holder[key] = value
end

function world.path(name)
  return world.root .. "/" .. name
end

function world.relative(path)
  return vim.startswith(path, world.root .. "/") and path:sub(#world.root + 2) or path
end

function world.write(name, text)
  vim.fn.mkdir(world.path(name):match("(.*)/"), "p")
  local file = assert(io.open(world.path(name), "wb"))
  file:write(text or "")
  file:close()
end

--- `nil` if there is no such file.
function world.read(name)
  local file = io.open(name:sub(1, 1) == "/" and name or world.path(name), "rb")
  local text = file and file:read("*a")
  return file and file:close() and text
end

function world.exists(name)
  return uv.fs_lstat(world.path(name)) ~= nil
end

function world.remove(name)
  assert.same(0, vim.fn.delete(world.path(name), "rf"))
end

--- Makes files: a list of names, texts by name, or a string of names with spaces between.
function world.files(files)
  for key, value in pairs(type(files) == "string" and vim.split(vim.trim(files), "%s+") or files) do
    world.write(type(key) == "string" and key or value, type(key) == "string" and value or "")
  end
end

--- A program's output. It must succeed.
function world.run(command)
  local output = vim.fn.system(command)
  assert(vim.v.shell_error == 0, table.concat(command, " ") .. ": " .. output)
  return output
end

function world.git(...)
  return world.run({ "git", "-c", "user.name=spec", "-c", "user.email=spec@example.invalid", ... })
end

function world.commit()
  world.git("add", "--all")
  world.git("commit", "--quiet", "--allow-empty", "--message=files")
end

--- Leaves only these on $PATH: installed programs by name, and shell scripts keyed by name.
function world.programs(programs)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder, "p")
  for key, value in pairs(programs) do
    if type(key) == "number" then
      assert(uv.fs_symlink(vim.fn.exepath(value), folder .. "/" .. value))
    else
      vim.fn.writefile({ "#!/bin/sh", "PATH=" .. vim.fn.shellescape(vim.env.PATH), value }, folder .. "/" .. key)
      vim.fn.setfperm(folder .. "/" .. key, "rwx------")
    end
  end
  world.set(vim.env, "PATH", folder)
end

--- Moves the plugin's clock forward.
function world.pass_seconds(seconds)
  local hrtime = uv.hrtime
  world.set(uv, "hrtime", function()
    return hrtime() + seconds * 1e9
  end)
end

function world.setup(options)
  require("spear").setup(options)
end

--- Only these rules, with no inference behind them.
function world.rules(...)
  world.setup({ infer = false, mappings = { ... } })
end

function world.edit(name)
  vim.cmd("silent buffer " .. vim.fn.bufadd(world.path(name)))
end

function world.keys(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, true, true), "mtx", false)
end

function world.lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, false)
end

function world.text()
  return table.concat(world.lines(), "\n")
end

--- What `:Spear explain` says in a file.
function world.explanation(from)
  world.edit(from)
  vim.cmd("Spear explain")
  local text = world.text()
  world.keys("q")
  return text
end

function world.window_count()
  return #vim.api.nvim_tabpage_list_wins(0)
end

function world.in_picker()
  return vim.api.nvim_win_get_config(0).relative ~= ""
end

--- The current file, or "picker".
function world.place()
  return world.in_picker() and "picker" or world.relative(vim.api.nvim_buf_get_name(0))
end

function world.at(name)
  assert.same(name, world.place(), table.concat(world.messages, "\n"))
end

function world.jump(from, command, to)
  world.edit(from)
  vim.cmd(command)
  world.at(to)
end

--- Like `jump`, but a list whose first row is the file will do.
function world.leads(from, command, to)
  world.edit(from)
  vim.cmd(command)
  if world.in_picker() then
    world.keys("<CR>")
  end
  world.at(to)
end

--- The matches of a file, in order, with "+" before a missing one.
function world.finds(from, expected, context)
  local names = vim.tbl_map(function(match)
    return (match.exists and "" or "+") .. world.relative(match.filename)
  end, require("spear").related({ file = world.path(from), context = context }))
  assert.same(expected, names, table.concat(world.messages, "\n"))
end

--- Types a command on a line, and expects the cursor at "file:line".
function world.jump_from_line(from, command, to)
  local name, line = from:match("(.*):(%d+)")
  world.edit(name)
  vim.fn.cursor(tonumber(line), 1)
  vim.cmd(command)
  assert.same(to, world.place() .. ":" .. vim.fn.line("."), table.concat(world.messages, "\n") .. world.text())
end

--- The picker's rows, less their keys and padding.
function world.rows()
  world.at("picker")
  return vim.tbl_map(function(row)
    return (row:gsub("^.-| ", ""):gsub(" +| ", " | "))
  end, world.lines())
end

function world.holds(text, part)
  assert(text:find(part, 1, true), ("expected %q in %q"):format(part, text))
end

--- Exactly one message has been given since the last call, and it holds each of these.
function world.said(...)
  assert.same(1, #world.messages, vim.inspect(world.messages))
  local message = table.remove(world.messages)
  assert.is_nil(message:find("traceback"))
  for _, part in ipairs({ ... }) do
    world.holds(message, part)
  end
end

function world.said_nothing()
  assert.same({}, world.messages)
end

local function unload()
  for name in pairs(package.loaded) do
    if name:match("^spear") or name == "other-nvim" then
      package.loaded[name] = nil
    end
  end
end

local function enter()
  -- The folders above a project, which many homes call `src` or `test`, must play no part.
  world.outside = vim.fn.resolve(vim.fn.tempname())
  world.root = world.outside .. "/test/src/project"
  vim.fn.mkdir(world.root, "p")
  vim.fn.chdir(world.root)
  world.set(vim.env, "GIT_CONFIG_GLOBAL", "/dev/null")
  world.git("init", "--quiet", "--template=")
  world.messages, world.progress = {}, {}
  world.set(vim, "notify", function(message)
    -- A slow machine may show a line of progress during any command.
    table.insert(message:find("(CTRL-C stops)", 1, true) and world.progress or world.messages, message)
    world.note_crash(message)
  end)
  world.set(vim, "deprecate", function(name)
    local caller = debug.getinfo(3, "S")
    if caller and caller.source:find("/lua/spear/", 1, true) then
      table.insert(deprecated, name)
    end
  end)
  vim.cmd("set noswapfile noshowmode report=9999 shortmess+=FW | runtime plugin/spear.lua")
  unload()
end

local function leave()
  for _, undo in ipairs(undoings) do
    undo()
  end
  undoings = {}
  vim.fn.chdir(world.repository)
  vim.cmd("silent! tabnew | silent! tabonly! | silent! %bwipeout!")
  vim.fn.delete(world.outside, "rf")
  assert.same({}, world.take_crashes())
  assert.is_nil(table.remove(deprecated))
end

--- To be called in a `describe`, with its own `before_each` and `after_each`.
function world.each(before_each, after_each)
  before_each(enter)
  after_each(leave)
end

--- Calls back on an event until the spec ends.
function world.on(event, pattern, callback)
  local id = vim.api.nvim_create_autocmd(event, {
    pattern = pattern,
    callback = function(arguments)
      callback(arguments)
    end,
  })
  world.defer(function()
    vim.api.nvim_del_autocmd(id)
  end)
end

return world
