local Random = require("spec.support.random")

describe("on generated names,", function()
  local keys, paths = require("spear.names.keys"), require("spear.util.paths")
  local PIECES = { "test", "Test", "_spec", "01", "-", "_", ".", "cart", "Till", "é", "É", "e\204\129", "unit", "IT" }

  it("a name has the same key in a listing as on its own", function()
    local random, names, expected = Random.new(31), { texts = {}, starts = {}, ends = {} }, {}
    for index = 1, 3000 do
      local name = random:text(PIECES, index % 100 == 0 and 120 or 5)
      names.texts[index], names.starts[index], names.ends[index] = "src/" .. name .. ".rb", 5, 4 + #name
      expected[index] = keys.keyOf(name)
    end
    for index, key in ipairs(keys.keysOf(names)) do
      assert.same(expected[index], key, names.texts[index])
    end
  end)

  it("an extension is what follows the last dot of the name, unless that dot leads it", function()
    local random = Random.new(32)
    for _ = 1, 2000 do
      local path = random:text({ "a", "b", ".", "/" }, 8)
      assert.same(path:match("[^/]%.([^/.]*)$") or "", paths.extensionOf(path), path)
    end
  end)

  it("every way of joining words gives the same stems", function()
    local random, stems_of = Random.new(33), require("spear.code.words").stemsOf
    local STEMS = { Carts = "cart", Evaluator = "evalua", HTMLPage = "html page", Utf8 = "utf8" }
    local WORDS = vim.tbl_keys(STEMS)
    table.sort(WORDS)
    for _ = 1, 500 do
      local text = random:text(WORDS, 5, " ")
      local expected = stems_of((text:gsub("%S+", STEMS)))
      for _, joined in ipairs({ text, (text:gsub(" ", "")), (text:gsub("HTML", "html "):lower():gsub(" ", "_")) }) do
        assert.same(expected, stems_of(joined), joined)
      end
    end
  end)
end)
