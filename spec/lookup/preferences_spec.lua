-- Choices between two plausible answers, each seen as a user sees it.
local world = require("spec.support.world")

describe("a lookup", function()
  world.each(before_each, after_each)

  it("that crashes is noticed by the specs", function()
    world.files({ ["a.go"] = "package a", "b_test.go" })
    world.set(vim.api, "nvim_buf_get_offset", function()
      error("broken")
    end)
    world.jump("a.go", "Other", "a.go")
    assert.same(1, #world.take_crashes())
  end)

  it("does not let a distant namesake overturn the source that the test uses", function()
    world.files({
      ["tests/test_ledger.py"] = "from shop.books import settle_up\ndef test_x():\n  settle_up()",
      ["shop/books.py"] = "def settle_up():\n  pass",
      ["tools/old/export/csv/ledger.py"] = "def write():\n  pass",
    })
    world.leads("tests/test_ledger.py", "Other", "shop/books.py")
  end)

  it("asks where a test's name points to one source, and more of its text to another", function()
    world.files({
      ["tests/functional/manage/test_projects.py"] = "def test_x():\n  archive_all()\n  rename_one()\n  delete_one()",
      ["pkg/admin/views/projects.py"] = "def archive_all():\n  pass",
      ["pkg/manage/views.py"] = "def rename_one():\n  pass\ndef delete_one():\n  pass",
    })
    world.jump("tests/functional/manage/test_projects.py", "Other", "picker")
    world.holds(world.text(), "pkg/manage/views.py")
    world.holds(world.text(), "pkg/admin/views/projects.py")
  end)

  it("reads no mark in a name that is all capitals", function()
    world.files("JIT.java J.java JITTest.java")
    world.jump("JIT.java", "Other", "JITTest.java")
  end)

  it("takes a model whose name ends like a test's for a source", function()
    world.files("app/models/blood_test.rb app/models/user.rb spec/models/user_spec.rb")
    world.jump("app/models/blood_test.rb", "Other test", "spec/models/blood_test_spec.rb")
  end)

  it("places a new test as the nearest pair is placed, though more pairs lie farther off", function()
    world.files([[x/y/new.ts x/y/a.ts x/y/a.spec.ts p/q/b.ts p/q/b.test.ts p/q/c.ts p/q/c.test.ts p/q/d.ts
      p/q/d.test.ts]])
    world.jump("x/y/new.ts", "Other test", "x/y/new.spec.ts")
  end)

  it("finds a function that is defined far from its test, among many sources", function()
    for number = 1, 320 do
      world.write(("pkg/near%d.py"):format(number), "x = 1")
    end
    world.files({
      ["pkg/far/away/books.py"] = "def settle_accounts():\n  pass",
      ["pkg/test_bug.py"] = "import pkg\ndef test_x():\n  pkg.settle_accounts()",
    })
    world.jump("pkg/test_bug.py", "Other", "pkg/far/away/books.py")
  end)

  it("counts less what all the tests beside this one use too", function()
    local files = { ["aa.go"] = "func Boot() {}", ["zz.go"] = "func Gather() {}" }
    for number = 1, 6 do
      files[("other%d_test.go"):format(number)] = "func TestY() { Boot() }"
    end
    files["bug_test.go"] = "func TestX() {\n  Boot()\n  Gather()\n}"
    world.files(files)
    world.jump("bug_test.go", "Other", "zz.go")
  end)

  it("searches unsaved text, though a program searches the files on the disk", function()
    for number = 1, 520 do
      world.write(("tests/test_other%d.py"):format(number), "def test_x():\n  pass")
    end
    world.files({ ["shop/books.py"] = "def settle_up():\n  pass", ["tests/z/test_bug.py"] = "def test_x():\n  pass" })
    world.set(vim.o, "hidden", true)
    world.edit("tests/z/test_bug.py")
    vim.fn.setline(2, "  settle_up()")
    world.jump("shop/books.py", "Other", "tests/z/test_bug.py")
  end)

  it("goes from a view to the handler that renders it, before other code that does", function()
    local renders = "def show():\n  return render('shop/a.html')"
    world.files({ "manage.py", "shop/templates/shop/a.html", ["shop/views.py"] = renders, ["shop/export.py"] = renders })
    world.jump("shop/templates/shop/a.html", "Other", "shop/views.py")
  end)

  it("that cannot open its file leaves the list of buffers as it was", function()
    world.files("a.go a_test.go")
    world.set(vim.o, "hidden", false)
    world.edit("a.go")
    vim.fn.setline(1, "unsaved")
    vim.cmd("Other")
    world.said("unsaved changes")
    assert.same(0, vim.fn.buflisted(world.path("a_test.go")))
  end)
end)

describe("the cursor's line", function()
  world.each(before_each, after_each)

  it("does not lead to a common name in a file that the test has no tie to", function()
    world.files({
      ["shop/cart.py"] = "class Cart:\n  pass",
      ["shop/web/cache.py"] = "class Cache:\n  def get(self):\n    pass",
      ["tests/test_cart.py"] = "from shop.cart import Cart\ndef test_get():\n  assert answer.get()",
    })
    world.leads("tests/test_cart.py", "3Other", "shop/cart.py")
  end)

  it("leads to a method that the subject inherits", function()
    world.files({
      ["Cart.java"] = "class Cart extends Bag {\n}",
      ["Bag.java"] = "class Bag {\n  int size() {\n    return 0;\n  }\n}",
      ["CartTest.java"] = "class CartTest {\n  @Test\n  void isEmpty() {\n    assertEquals(0, made.size());\n  }\n}",
    })
    world.jump_from_line("CartTest.java:4", ".Other", "Bag.java:2")
  end)

  it("lists no test of another file's function of the same name", function()
    world.files({
      ["cart.py"] = "def grand_total_due():\n  pass",
      ["till.py"] = "def grand_total_due():\n  pass",
      ["test_till.py"] = "def test_grand_total_due():\n  grand_total_due()",
    })
    for _, match in ipairs(require("spear").related({ file = "cart.py", line = 1 })) do
      assert.is_nil(match.line, match.filename)
    end
  end)

  it("seeks no declaration of a static C function in other headers", function()
    world.files({ ["a.c"] = "static int helper(void) {\n  return 1;\n}", "a.h", ["b.h"] = "\nint helper(void);" })
    world.jump_from_line("a.c:2", ".Other", "a.h:1")
  end)
end)
