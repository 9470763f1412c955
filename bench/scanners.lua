-- Shows that reading is linear. Each awkward text is read at 100 KB and at just under 1 MB, which is the most that spear
-- reads, as every language. Linear work takes ten times as long for the larger text, and quadratic work a hundred.
local SIZES = { 100000, 1000000 }
local MOST_GROWTH, MOST_TRIES = 30, 3
--- Shorter times than this, in milliseconds, are mostly noise.
local NOISE = 3

--- Each is a start, and a piece that is repeated.
local TEXTS = {
  ["one word"] = { "", "a" },
  ["one line of words"] = { "", "total Cart " },
  ["one line of digits"] = { "x = ", "1" },
  ["one line of numbers"] = { "x = [", "1, " },
  ["one long string"] = { 'x = "', "a/b.c " },
  ["many strings"] = { "", 'render("a/b") ' },
  ["unclosed quotes"] = { "", "\"a\n'b\n" },
  ["escaped quotes"] = { '"', '\\"' },
  ["backslashes"] = { '"', "\\" },
  ["unclosed brackets"] = { "", "f(<[{" },
  ["unclosed brackets, a line each"] = { "", "void f(a\n" },
  ["unclosed comments"] = { "", "/* --[[ (* <<~AB " },
  ["spaces"] = { "def f", " " },
  ["blank lines"] = { "def f", "\n" },
  ["annotations"] = { "", "@Test\n" },
  ["imports"] = { "", "import use require from " },
}

--- Everything that a press may ask of a text, by the name that a report gives it.
local function scanners()
  local all = {}
  for part in
    ("isGenerated masked outline members identifiers bag tests imports subjects mocks inlineTests containsLogic"):gmatch(
      "%S+"
    )
  do
    table.insert(all, {
      part,
      function(parsed)
        parsed[part](parsed)
      end,
    })
  end
  table.insert(all, {
    "definitions",
    function(parsed)
      parsed:outline():all()
    end,
  })
  table.insert(all, { "helpersIn", require("spear.code.test-case").helpersIn })
  return all
end

local function milliseconds(action)
  local start = vim.uv.hrtime()
  action()
  return (vim.uv.hrtime() - start) / 1e6
end

--- The time of each scanner on a text, and of whole presses in a project whose test and source both end in it.
local function times_of(text, language, folder)
  local new, ParsedText = require("spear.lualib_bundle").__TS__New, require("spear.code.parsed-text").ParsedText
  local parsed, times = new(ParsedText, text, language), {}
  -- A garbage collection would be charged to whichever scanner it fell in. The presses below are timed with theirs.
  collectgarbage("stop")
  for _, scanner in ipairs(scanners()) do
    times[scanner[1]] = milliseconds(function()
      scanner[2](parsed)
    end)
  end
  collectgarbage("restart")
  local extension = language.files.source:match("%S+")
  local mark = language.marks[1] or { before = "", after = "_test" }
  local test, source =
    ("%s/tests/%sodd%s.%s"):format(folder, mark.before, mark.after, extension), folder .. "/src/cart." .. extension
  for _, file in ipairs({ test, source }) do
    vim.fn.writefile(vim.split("\n\n\n" .. text, "\n"), file)
  end
  times.presses = milliseconds(function()
    for _, file in ipairs({ test, source }) do
      require("spear").related({ file = file })
      require("spear").related({ file = file, line = 4 })
    end
  end)
  vim.tbl_map(os.remove, { test, source })
  return times
end

--- How many times longer each scanner takes on the larger text, and the longest that any takes. The machine can slow
--- any one timing, so a text that seems to grow too fast is read again, and its least growth counts.
local function growths_of(parts, language, folder)
  local growths, longest = {}, 0
  for _ = 1, MOST_TRIES do
    local small, large = unpack(vim.tbl_map(function(size)
      collectgarbage()
      return times_of(parts[1] .. parts[2]:rep(size / #parts[2]), language, folder)
    end, SIZES))
    local most = 0
    for scanner, time in pairs(large) do
      growths[scanner] = math.min(growths[scanner] or math.huge, time / math.max(small[scanner], NOISE))
      most, longest = math.max(most, growths[scanner]), math.max(longest, time)
    end
    if most <= MOST_GROWTH then
      break
    end
  end
  return growths, longest
end

return function(plugin, say)
  vim.opt.runtimepath:prepend(plugin)
  vim.notify = function() end
  local folder, problems = vim.fn.tempname(), {}
  for _, name in ipairs({ ".git", "src", "tests" }) do
    vim.fn.mkdir(folder .. "/" .. name, "p")
  end
  for title, parts in vim.spairs(TEXTS) do
    local worst = { growth = 0, time = 0 }
    for _, language in
      ipairs(vim.tbl_filter(function(each)
        return each.code ~= nil
      end, require("spear.languages.index").LANGUAGES))
    do
      local growths, time = growths_of(parts, language, folder)
      for scanner, growth in pairs(growths) do
        worst = { growth = math.max(worst.growth, growth), time = math.max(worst.time, time) }
        if growth > MOST_GROWTH then
          table.insert(problems, ("%s of %s as %s grows %.0f times"):format(scanner, title, language.title, growth))
        end
      end
    end
    say("%-36s at worst %5.0f ms for 1 MB, and %4.1f times the time for 100 KB", title, worst.time, worst.growth)
  end
  assert(#problems == 0, table.concat(problems, "\n"))
end
