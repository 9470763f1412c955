local Random = require("spec.support.random")

local function pieces(text)
  return vim.list_extend(vim.split(text, " "), { " ", "\n", "\0", "\255", "字" })
end

--- A parser gives a result or a failure. Both must occur, or the input tells nothing.
local function assert_total(alphabet, parse)
  local random, seen = Random.new(21), {}
  for _ = 1, 3000 do
    local text = random:text(alphabet, 12)
    local ok, result = pcall(parse, text)
    assert(ok, vim.inspect(text) .. ": " .. vim.inspect(result))
    seen[result and "yes" or "no"] = true
  end
  assert.same({ yes = true, no = true }, seen)
end

describe("on generated input, nothing is thrown by", function()
  for _, name in ipairs({ ".spear.json", ".projections.json" }) do
    it("the reader of " .. name, function()
      local alphabet = pieces([[{ } [ ] : , " \ \u \ud800 // /* */ null 1e9 true "*" "mappings": "alternate": "c" {}]])
      local frames = { "%s", '{"mappings":[%s]}', '{"mappings":[{"family":%s}]}', '{"*":{"alternate":%s}}' }
      assert_total(alphabet, function(text)
        local problems = {}
        local framed = table.concat(vim.split(frames[#text % #frames + 1], "%s", { plain = true }), text)
        require("spear.config.project-file").parseProjectFile(name, framed, problems)
        return #problems == 0
      end)
    end)
  end

  it("globs", function()
    assert_total(pieces([[* ** / { } , \( \| \) \ a . % [ ]]), function(text)
      return require("spear.parsers.glob").covers({ text }, "a/aa/a.a")
    end)
  end)

  it("family members", function()
    local member = require("spear.parsers.member")
    assert_total(pieces("{ } {dir}/ {name} {x|kebab} | / a . % -"), function(text)
      local parsed = member.parseMember(text)
      return not parsed.failure and #member.matchesOfMember(parsed, "a/aa/" .. ("a"):rep(60) .. ".a") > 0
    end)
  end)

  it("templates", function()
    assert_total(pieces([[${ } $ name cursor ${cursor} findPath( ' " ) % %1]]), function(text)
      return require("spear.parsers.template").fillTemplate(text, { name = "%1${name}", findPath = string.upper }).cursor
    end)
  end)

  it(".gitignore", function()
    local gitignore = require("spear.parsers.gitignore")
    assert_total(pieces([[* ** / ! [ ] ^ - \ ? a % #]]), function(text)
      return gitignore.ignoreVerdict(gitignore.parseIgnoreFile(text), { "a", "aa" }, true)
    end)
  end)

  it("a Lua pattern that passed its check", function()
    assert_total(vim.split("( ) [ ] % %b %f %1 ^ $ * - a .", " "), function(text)
      local is_sound = type(require("spear.parsers.lua-pattern").checkPattern(text)) == "number"
      return is_sound and ("a.(a)[a]"):find(text)
    end)
  end)
end)
