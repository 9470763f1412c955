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
            require("spear.code.test-case").testCaseOf(around, reading)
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
            "vocabulary",
            "inlineTests",
            "holdsBehaviour",
            "members",
          }) do
            reading[part](reading)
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
