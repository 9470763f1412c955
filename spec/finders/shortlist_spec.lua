-- Which files a search reads, in projects that have too many to read them all.
local world = require("spec.support.world")

-- By language: the source, the name of a test, and the text of a test that makes one call.
local LANGUAGES = {
  Python = {
    source = "shop/cart.py",
    text = 'def cart_rebate(total):\n  raise Refused("no rebate on gifts")\n',
    test = "tests/test_%s.py",
    calling = "def test_it():\n  assert %s\n",
  },
  Go = {
    source = "shop/cart.go",
    text = 'func cartRebate(total int) {\n\tpanic("no rebate on gifts")\n}\n',
    test = "e2e/%s_test.go",
    calling = "func TestIt(t *testing.T) {\n\tcheck(%s)\n}\n",
  },
  Ruby = {
    source = "lib/cart.rb",
    text = 'def cart_rebate(total)\n  raise "no rebate on gifts"\nend\n',
    test = "spec/%s_spec.rb",
    calling = 'it "works" do\n  expect(%s)\nend\n',
  },
}

local function first_from_line(path, line)
  local best = require("spear").related({ file = world.path(path), line = line, context = "test" })[1]
  return best and world.relative(best.filename)
end

for name, language in pairs(LANGUAGES) do
  describe("among many tests in " .. name .. " that all name the source,", function()
    world.each(before_each, after_each)

    local wanted = language.test:format("zebra")

    before_each(function()
      world.write(language.source, language.text)
      for number = 1, 90 do
        world.write(language.test:format("case" .. number), language.calling:format("cart.size()"))
      end
    end)

    it("a function's name is searched for though it starts with the file's", function()
      world.write(wanted, language.calling:format(language.text:match("cart[%w_]+") .. "(1)"))
      world.commit()
      assert.same(wanted, first_from_line(language.source, 1))
    end)

    it("a phrase at the cursor is searched for", function()
      world.write(wanted, language.calling:format('says("no rebate on gifts")'))
      world.commit()
      assert.same(wanted, first_from_line(language.source, 2))
    end)
  end)
end

describe("a search", function()
  world.each(before_each, after_each)

  it("reads the tests in a language that it does not know, and not the data among them", function()
    local files = { ["src/quota.c"] = 'void quotaCommand(void) {\n  reply("quota exceeded for tenant");\n}' }
    for number = 1, 50 do
      files[("tests/unit/case%d.tcl"):format(number)] = "test {a lease ends} {\n  r lease\n}"
      files[("tests/screens/quota%d.shot"):format(number)] = "quota exceeded for tenant"
      files[("tests/screens/quota%d"):format(number)] = "quota exceeded for tenant"
    end
    files["tests/unit/deep/zebra.tcl"] = 'test {it is kept} {\n  assert_error "quota exceeded for tenant" {r quota}\n}'
    world.files(files)
    world.commit()
    assert.same("tests/unit/deep/zebra.tcl", first_from_line("src/quota.c", 2))
    local origin = require("spear.lookup.index").originOf(world.path("src/quota.c"))
    local pool = require("spear.project.pools").poolFor(origin.project:profileOf(origin.file), "test", origin.project)
    assert.same(51, #pool.paths)
  end)

  it("from a line lists a new test file only if it is sure of no test", function()
    world.files({
      ["shop/cart.py"] = 'def _rebate(gift):\n  raise Refused("no rebate on a gift")\n',
      ["shop/till.py"] = "def till_float():\n  pass\n",
      ["tests/test_sale.py"] = 'def test_gift_rebate():\n  assert refused(cart) == "no rebate on a gift"\n',
    })
    local function offers_new(path)
      local matches = require("spear").related({ file = world.path(path), line = 1, context = "test" })
      return #vim.tbl_filter(function(match)
        return not match.exists
      end, matches) > 0
    end
    assert.is_false(offers_new("shop/cart.py"))
    assert.is_true(offers_new("shop/till.py"))
  end)

  it("skips a test that is too long for what is left of its budget, and reads a short one after it", function()
    world.write("shop/cart.py", "def rebate():\n  pass\n")
    local padding = ("x = 1\n"):rep(15000)
    for number = 1, 5 do
      world.write(("tests/shop/test_a%d.py"):format(number), "def test_it():\n  assert cart.rebate\n" .. padding)
    end
    world.write("tests/test_zebra.py", "def test_it():\n  assert rebate()\n")
    world.edit("shop/cart.py")
    vim.cmd("1Spear explain test")
    world.holds(world.text(), "test_a5.py (test)\n    against: mentions this file, but was not read")
    world.holds(world.text(), "tests/test_zebra.py:1")
  end)
end)
