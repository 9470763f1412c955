local world = require("spec.support.world")

local function other()
  return require("other-nvim")
end

describe("other-nvim", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("a.go a_test.go b.go c.rb c_spec.rb")
  end)

  it("has other.nvim's defaults: no inference, no templates, and a list for several matches", function()
    other().setup({ mappings = { "golang" } })
    world.finds("c.rb", {})
    world.jump("b.go", "Other", "b_test.go")
    assert.same("", world.text())
    other().setup({ mappings = { "golang", { pattern = "(.*)%.go$", target = "%1.md" } } })
    world.jump("a.go", "Other", "picker")
    assert.same({ "test | a_test.go", " | a.md (* new *)" }, world.rows())
  end)

  for name, layout in pairs({ open = "leaf1", openSplit = "col1", openVSplit = "row1", openTabNew = "leaf2" }) do
    it("opens with " .. name, function()
      other().setup({ mappings = { "golang" } })
      world.edit("a.go")
      other()[name]("test")
      assert.same({ "a_test.go", layout }, { world.place(), vim.fn.winlayout()[1] .. vim.fn.tabpagenr() })
    end)
  end

  it("takes contexts of several words", function()
    other().setup({ mappings = { "golang", { pattern = "/a%.go$", target = "/c.rb", context = "my own" } } })
    world.jump("a.go", "Other my own", "c.rb")
    world.jump("a.go", "Other associated test file", "a_test.go")
  end)

  it("finds, sets and clears a partner", function()
    other().setup({ mappings = { "golang" } })
    assert.same(
      { { filename = world.path("a_test.go"), context = "test", exists = true } },
      other().findOther(world.path("a.go"))
    )
    world.edit("a.go")
    other().setOtherFileToBuffer(world.path("c.rb"), vim.fn.bufnr())
    world.jump("a.go", "Other", "c.rb")
    world.edit("a.go")
    other().clear()
    world.jump("a.go", "Other", "a_test.go")
  end)

  it("gives options that it also takes", function()
    other().setup({ style = { width = 0.5 } })
    local options = other().getOptions()
    assert.same({ 0.5, "|", "multiple" }, { options.style.width, options.style.seperator, options.pick })
    other().setup(options)
    world.said_nothing()
  end)

  for _, order in ipairs({ { "spear", "other-nvim" }, { "other-nvim", "spear" } }) do
    it("keeps both setups when " .. order[1] .. " comes first", function()
      local options = { spear = { infer = true }, ["other-nvim"] = { mappings = { "golang" }, match_pref = "next" } }
      for _, front in ipairs(order) do
        require(front).setup(options[front])
      end
      local now = other().getOptions()
      assert.same({ true, "next", "multiple", { "golang" } }, { now.infer, now.match_pref, now.pick, now.mappings })
    end)
  end

  it("replaces its own last setup", function()
    other().setup({ mappings = { "golang" } })
    other().setup({})
    world.finds("a.go", {})
  end)

  it("has its transformers as a module", function()
    local transformers = require("other-nvim.builtin.transformers")
    assert.same({ "my-card", "MyCard" }, { transformers.camelToKebap("myCard"), transformers.kebapToCamel("my-card") })
  end)

  it("keeps a capture whose transformer returns nil, and follows the globs of one that adds them", function()
    world.files("b/x.md c/x1.md")
    require("other-nvim").setup({
      mappings = {
        { pattern = "/a/(.*)%.txt", target = "/b/%1.m?", transformer = "none" },
        { pattern = "/a/(.*)%.txt", target = "/c/%1.md", transformer = "wild" },
      },
      transformers = {
        none = function() end,
        wild = function(name)
          return name .. "*"
        end,
      },
    })
    world.finds("a/x.txt", { "b/x.md", "c/x1.md" })
    world.said_nothing()
  end)

  it("keeps a preset's direct jump, and gives its further members on request", function()
    world.files("a.tsx a.test.tsx a.css a.stories.tsx")
    require("other-nvim").setup({ mappings = { "react" } })
    world.jump("a.tsx", "Other", "a.test.tsx")
    world.jump("a.tsx", "Other story", "a.stories.tsx")
  end)

  it("keeps the order of a preset's rows", function()
    world.files("a/a.component.ts a/a.component.html a/a.component.scss a/a.component.spec.ts")
    require("other-nvim").setup({ mappings = { "angular" } })
    world.jump("a/a.component.scss", "Other", "picker")
    assert.same(
      { "html | a/a.component.html", "component | a/a.component.ts", "test | a/a.component.spec.ts" },
      world.rows()
    )
  end)

  it("has other.nvim's two orders for rails", function()
    local model, test, factory = "app/models/a.rb", "spec/models/a_spec.rb", "spec/factories/as.rb"
    local controller = "app/controllers/as_controller.rb"
    world.files({
      model,
      test,
      factory,
      controller,
      "app/channels/a_channel.rb",
      "spec/controllers/as_controller_spec.rb",
    })
    local function contexts(from, shows_missing)
      require("other-nvim").setup({ mappings = { "rails" }, showMissingFiles = shows_missing })
      return table.concat(
        vim.tbl_map(function(match)
          return match.context
        end, require("other-nvim").findOther(world.path(from))),
        " "
      )
    end
    assert.same(
      { "factories channel test controller", "test controller channel factories" },
      { contexts(model, true), contexts(model, false) }
    )
    assert.same(
      { "factories model test channel", "test model channel factories" },
      { contexts(controller, true), contexts(controller, false) }
    )
  end)
end)
