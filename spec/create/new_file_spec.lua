local Child = require("spec.support.child")
local world = require("spec.support.world")

local FAMILY = { source = "src/{dir}/{name}.js", test = "test/{dir}/{name}.test.js" }
local SOURCE, TEST = "src/ui/date-picker.js", "test/ui/date-picker.test.js"

local function create(options)
  world.setup(vim.tbl_extend("keep", options, { mappings = { { family = FAMILY } } }))
  world.jump(SOURCE, "Other", TEST)
  return world.text()
end

local function from_template(template)
  return create({ templates = { ["*.test.js"] = template } })
end

describe("a new file", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files(SOURCE)
  end)

  it("reaches the disk, with its folders, only at :write", function()
    from_template("text")
    assert.is_false(world.exists("test"))
    vim.cmd("silent write")
    assert.same("text\n", world.read(TEST))
  end)

  it("has no JavaScript template in CoffeeScript", function()
    world.files("src/a.coffee src/b.coffee test/b.test.coffee")
    world.jump("src/a.coffee", "Other test", "test/a.test.coffee")
    assert.same("", world.text())
  end)

  it("gets no folders when its text is written elsewhere", function()
    from_template("text")
    vim.cmd("silent write copy.js")
    assert.is_false(world.exists("test"))
    assert.is_true(vim.b.spear_unwritten)
  end)

  it("can be written after a session is restored", function()
    from_template("text")
    vim.cmd("mksession! Session.vim")
    local child = Child.start()
    child:cmd("silent source Session.vim")
    child:cmd("silent write")
    assert.is_true(world.exists(TEST))
  end)

  it("is unmodified while it holds only its template, so :wall skips it", function()
    from_template("text")
    world.said("date-picker.test.js is new; :write saves it")
    vim.cmd("wall")
    assert.same({ false, false }, { vim.bo.modified, world.exists(TEST) })
  end)

  it("has its template's tabs as 'expandtab' says", function()
    world.on("BufNewFile", "*", function()
      vim.cmd("setlocal expandtab shiftwidth=3")
    end)
    assert.same("   x", from_template("\tx"))
  end)

  it("names a folder that cannot be made, once, and keeps the text", function()
    from_template("text")
    from_template("text")
    world.said("is new")
    world.write("test", "a file in the way")
    assert.is_false((pcall(vim.cmd, "silent write")))
    world.said("E739")
    assert.same("text", world.text())
  end)

  it("is filled once, and never over text", function()
    from_template("text")
    world.keys("Amine<Esc>")
    assert.same("textmine", from_template("other"))
  end)

  for variable, value in pairs({
    name = "date-picker",
    moduleName = "date-picker",
    filename = "date-picker.js",
    capitalizedName = "Date-picker",
    camelizedName = "datePicker",
    capitalizedCamelizedName = "DatePicker",
    path = "ui/date-picker.js",
    amdPath = "ui/date-picker",
    modulePath = "../../src/ui/date-picker",
    ["findPath('/test/support/dom')"] = "../support/dom",
    namespace = "ui",
    guard = "UI_DATE_PICKER_TEST_JS",
    unknown = "${unknown}",
  }) do
    it("fills in ${" .. variable .. "}", function()
      assert.same(value, from_template("${" .. variable .. "}"))
    end)
  end

  it("starts with the cursor at ${cursor}", function()
    assert.same("a\nb c", from_template({ "a", "b ${cursor}c" }))
    assert.same({ 2, 2 }, vim.api.nvim_win_get_cursor(0))
  end)

  it("takes a function of the variables", function()
    assert.same(
      "DATE-PICKER",
      from_template(function(variables)
        return { variables.name:upper() }
      end)
    )
  end)

  it("opens empty when its template throws", function()
    assert.same("", from_template(error))
    world.said("the template failed")
  end)

  it("asks among named templates", function()
    world.set(vim.ui, "select", function(names, _, choose)
      assert.same({ "e2e", "unit" }, names)
      choose(names[2], 2)
    end)
    assert.same("u", from_template({ unit = "u", e2e = "e" }))
  end)

  it("prefers the rule's template, then the longest glob", function()
    local templates = { ["*.js"] = "short", ["test/**/*.js"] = "long" }
    assert.same("rule", create({ mappings = { { family = FAMILY, template = "rule" } }, templates = templates }))
    vim.cmd("bwipeout!")
    assert.same("long", create({ templates = templates }))
  end)

  it("is empty with templates = false", function()
    assert.same("", create({ templates = false }))
  end)

  it("waits for a yes with confirm_create", function()
    local answers = { 2, 1 }
    world.set(vim.fn, "confirm", function(question)
      assert.same("Create " .. TEST .. "?", question)
      return table.remove(answers, 1)
    end)
    world.setup({ mappings = { { family = FAMILY } }, confirm_create = true })
    world.jump(SOURCE, "Other", SOURCE)
    world.jump(SOURCE, "Other", TEST)
  end)
end)
