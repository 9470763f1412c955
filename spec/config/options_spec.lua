local world = require("spec.support.world")

describe("setup", function()
  world.each(before_each, after_each)

  -- stylua: ignore
  for message, options in pairs({
    ['match_prefs: unknown option; did you mean "match_pref"?'] = { match_prefs = "next" },
    ['pick: expected "ambiguous" or "multiple", got "multi"'] = { pick = "multi" },
    ['style.width: expected a number above 0, got "wide"'] = { style = { width = "wide" } },
    ["hooks.onOpenFile: expected a function, got true"] = { hooks = { onOpenFile = true } },
    ['mappings[1]: expected the name of a preset, got "rail"; did you mean "rails"?'] = { mappings = { "rail" } },
    ['mappings[1].pattern: "(a" is not a Lua pattern'] = { mappings = { { pattern = "(a", target = "b" } } },
    ['mappings[1]: "target" is missing'] = { mappings = { { pattern = "a" } } },
    ["the target uses %2"] = { mappings = { { pattern = "(a)", target = "%2" } } },
    ["at least two members"] = { mappings = { { family = { a = "{name}.a" } } } },
    ['did you mean "kebab"?'] = { mappings = { { family = { a = "{n|kebob}.a", b = "{n}.b" } } } },
    ["more than 6 placeholders"] = { mappings = { { family = { a = "{a}{b}{c}{d}{e}{f}{g}", b = "{a}.b" } } } },
    ["more than 256 alternatives"] = { exclude = ("{a,b}"):rep(40) },
    ['infer.test_patterns[1]: "[" is not a Lua pattern'] = { infer = { test_patterns = { "[" } } },
    ["keybindings.x: expected one of the picker's actions"] = { keybindings = { x = "os.exit()" } },
    ['expected a table, got "golang"'] = "golang",
  }) do
    it("reports " .. message, function()
      world.setup(options)
      world.said(message)
    end)
  end

  it("reports all errors in one message, and keeps the rest", function()
    world.files("a.x a.y")
    world.setup({ lsp = 1, mappings = { "rail", nil, { family = { x = "{n}.x", y = "{n}.y" } } } })
    world.said("lsp:", "mappings[1]:")
    world.jump("a.x", "Other", "a.y")
  end)

  it("leaves the caller's table as it was", function()
    local options = { mappings = { "golang" }, style = { separator = ":" }, siblings = { search_paths = "x" } }
    local before = vim.deepcopy(options)
    world.setup(options)
    assert.same(before, options)
  end)
end)
