-- The projects that the benchmark runs in. They are kept between runs, since the largest takes a minute to make.
local trees = {}

local HOME = (vim.env.TMPDIR or "/tmp") .. "/spear-bench"
local SYLLABLES = vim.split("ac or in vo car pri sto re sear mai que tok au ro im pla tea no tag jo", " ")
local WORDS = {}
for _, first in ipairs(SYLLABLES) do
  for _, second in ipairs(SYLLABLES) do
    table.insert(WORDS, first .. second .. "n")
  end
end

--- A name of at least `length` words that no other number has.
local function name_of(number, length)
  local words = {}
  repeat
    table.insert(words, WORDS[number % #WORDS + 1])
    number = math.floor(number / #WORDS)
  until number == 0 and #words >= length
  return table.concat(words, "_")
end

local function build(name, fill)
  local root = HOME .. "/" .. name
  if vim.uv.fs_stat(root .. "/.git/index") then
    return root
  end
  io.stderr:write("building " .. root .. "\n")
  local folders = {}
  fill(function(path, text)
    local folder = vim.fs.dirname(root .. "/" .. path)
    folders[folder] = folders[folder] or vim.fn.mkdir(folder, "p")
    local file = assert(io.open(root .. "/" .. path, "w"))
    file:write(text or "")
    file:close()
  end)
  for _, command in ipairs({ { "git", "init", "--quiet" }, { "git", "add", "--all" } }) do
    assert(vim.system(command, { cwd = root }):wait().code == 0)
  end
  return root
end

--- Each way to name the source and the test of a number. No test's folders mirror its source's.
trees.layouts = {
  distinct = function(number)
    local name, folder = name_of(number, 3), math.floor(number / 25)
    return ("src/%s/%s/%s.py"):format("pkg" .. folder % 20, "part" .. folder, name),
      ("tests/group%d/test_%s.py"):format(math.floor(number / 50), name)
  end,
  namesakes = function(number)
    local name = "app" .. name_of(number, 2):gsub("_", "")
    return ("apps/%s/models.py"):format(name), ("tests/group%d/%s/test_models.py"):format(number % 50, name)
  end,
}

function trees.pairs(layout, files)
  return build(layout .. files, function(add)
    for number = 1, files / 2 do
      local source, test = trees.layouts[layout](number)
      add(source)
      add(test)
    end
  end)
end

--- Python that defines so many functions or, given the line that imports them, tests them. Each takes five lines.
local function module_of(number, functions, import)
  local lines = { import or "import os" }
  for index = 1, functions do
    local name = name_of(number * functions + index, 3) .. "_" .. WORDS[index % #WORDS + 1]
    local called = (import == "import pkg" and "pkg." or "") .. name
    local body = import and "def test_%s():\n    value = make(1, 2)\n    assert %s(value) == 3\n\n"
      or "def %s(value):\n    total = sum(value)\n    return total + len('%s')\n\n"
    table.insert(lines, body:format(name, called))
  end
  return table.concat(lines, "\n") .. "\n"
end

--- No test shares its source's name.
function trees.layouts.features(number)
  local source = trees.layouts.distinct(number)
  return source, ("tests/group%d/test_issue%d.py"):format(math.floor(number / 50), number)
end

--- The same, but a test imports only the package, so nothing but its calls shows which file it is for.
trees.layouts.packaged = trees.layouts.features

--- The same as `pairs`, with so many functions in each file.
function trees.with_contents(layout, files, functions)
  return build(("%s%dx%d"):format(layout, files, functions), function(add)
    for number = 1, files / 2 do
      local source, test = trees.layouts[layout](number)
      add(source, module_of(number, functions))
      local import = ("from %s import *"):format(source:sub(5, -4):gsub("/", "."))
      add(test, module_of(number, functions, layout == "packaged" and "import pkg" or import))
    end
  end)
end

function trees.component()
  return build("component", function(add)
    add("nav/nav.ts")
    add("nav/nav.css")
  end)
end

--- 1,800 files, unless SPEAR_RAILS_APP names a real checkout.
function trees.rails()
  return vim.env.SPEAR_RAILS_APP
    or build("rails", function(add)
      for number = 1, 180 do
        for path in
          ([[app/models/@.rb app/controllers/@s_controller.rb app/helpers/@s_helper.rb app/views/@s/index.html.erb
            app/views/@s/show.html.erb app/views/@s/_form.html.erb spec/models/@_spec.rb spec/factories/@s.rb
            spec/controllers/@s_controller_spec.rb db/migrate/1_create_@s.rb]]):gmatch("%S+")
        do
          add((path:gsub("@", name_of(number, 1))))
        end
      end
    end)
end

--- A module with that many importers. With `on_one_line`, they are instead statements on the only line of one file.
function trees.importers(count, on_one_line)
  return build(("importers-%d%s"):format(count, on_one_line and "-line" or ""), function(write)
    write("src/cart.js", "export const total = 1;\n")
    local statements = {}
    for number = 1, count do
      statements[number] = ('import { total as total%d } from "./cart";'):format(number)
      if not on_one_line then
        write(("src/%s.js"):format(name_of(number, 2)), statements[number] .. ("\nrun(total);"):rep(100))
      end
    end
    write("src/main.js", table.concat(statements, " ", 1, on_one_line and count or 1))
  end)
end

return trees
