local Random = require("spec.support.random")

local PIECES = vim.list_extend(
  vim.split(
    [[" ' ` """ /* */ // # -- \ ( ) { } [ ] < > : ; = => @ %% def fn func function class it describe impl end
a Total test_a import from require use <<A A R"( @" "1" #[test] #[cfg(test)] mod]],
    "%s+"
  ),
  { " ", " ", "  ", "\t", "\n", "\n", "\n  ", "\r\n", "\0", "\255", "字", "[[", "]]" }
)

local function count_lines(text)
  return select(2, text:gsub("\n", "")) + 1
end

describe("on generated code,", function()
  for _, language in ipairs(require("spear.languages.index").LANGUAGES) do
    local function reading_of(text)
      return require("spear.lualib_bundle").__TS__New(require("spear.code.parsed-text").ParsedText, text, language)
    end

    if language.code then
      it("reading " .. language.title .. " keeps the lines, and nests what it finds", function()
        local random = Random.new(22)
        for _ = 1, 150 do
          local text = random:text(PIECES, 40)
          local reading = reading_of(text)
          local outline, lines = reading:outline(), count_lines(text)
          assert.same(lines, count_lines(reading:code()), vim.inspect(text))
          for line = 1, lines + 1 do
            local around = outline:aroundCursor(line)
            local test = require("spear.code.test-case").testAt(line, reading)
            assert(not test or require("spear.code.test-case").testCaseOf(test, reading).lines[1] == test.line, text)
            for depth, definition in ipairs(around) do
              local outer = around[depth + 1] or definition
              assert(
                outer.line <= definition.line and outline:lastLineOf(definition) <= outline:lastLineOf(outer),
                text
              )
            end
          end
          for _, part in ipairs({
            "imports",
            "subjects",
            "mocks",
            "bag",
            "tests",
            "inlineTests",
            "containsLogic",
            "members",
          }) do
            reading[part](reading)
          end
        end
      end)
    end

    if language.code then
      it("masking " .. language.title .. " gives back every string as it was written", function()
        local random = Random.new(24)
        for _ = 1, 100 do
          local text = random:text(PIECES, 60):gsub("\r\n", "\n")
          local masked = require("spear.parsers.spans").mask(text, language.code.spans)
          local from = 1
          for _, part in ipairs(masked.strings) do
            from = assert(text:find(part, from, true), vim.inspect(text)) + #part
          end
          for number = 1, #masked.strings do
            assert(masked.code:find('"' .. number .. '"', 1, true), vim.inspect(text))
          end
        end
      end)
    end

    local keyword = language.code and (language.code.types or language.code.functions or ""):match("%a+")
    if keyword then
      it("a comment in " .. language.title .. " defines nothing", function()
        local random, leader = Random.new(23), nil
        for _, each in ipairs({ "//", "#", "--" }) do
          leader = leader or reading_of(each .. " x"):code() == "" and each or nil
        end
        for _ = 1, 100 do
          local noise = random:text(PIECES, 10):gsub("[\r\n]", "")
          local text = ("%s %s Hidden {%s\n%s Shown {"):format(leader, keyword, noise, keyword)
          assert.same({ Shown = true }, reading_of(text):defined(), vim.inspect(text))
        end
      end)
    end
  end
end)

describe("on generated text,", function()
  local text = require("spear.util.text")

  it("a word is found exactly where a pattern with frontiers finds it", function()
    local random = Random.new(25)
    for _ = 1, 2000 do
      local given = random:text({ "ab", "a", "_", " ", "1", ".", "b" }, 12)
      assert.same(given:find("%f[%w_]ab%f[^%w_]") ~= nil, text.containsWord(given, "ab"), given)
    end
  end)

  it("each line's start and indent are where a pattern finds them", function()
    local random = Random.new(27)
    for _ = 1, 1000 do
      local given, expected = random:text({ "a", " ", "\t", "\n" }, 14), { count = 0, starts = {}, indents = {} }
      for start, blanks, after in given:gsub("([^\n])$", "%1\n"):gmatch("()([ \t]*)[^\n]*\n()") do
        local line = expected.count + 1
        expected.count, expected.indents[line] = line, #blanks
        expected.starts[line], expected.starts[line + 1] = start, after
      end
      assert.same(expected, require("spear.util.bytes").lineStarts(given), vim.inspect(given))
    end
  end)

  it("a search in short stretches finds what a search of the whole text finds", function()
    local random = Random.new(26)
    for _ = 1, 500 do
      local given = random:text({ "covers(A)", "covers(Bc)", "covers(", ("x"):rep(70), "\n", " " }, 30)
      local short, whole = text.captureShort(given, "covers%((%u%l?)%)"), {}
      for name in given:gmatch("covers%((%u%l?)%)") do
        whole[#whole + 1] = not vim.tbl_contains(whole, name) and name or nil
      end
      assert.same(whole, short, given)
    end
  end)
end)
