-- Which file comes first from a line, where the origin's namesake and its code disagree.
local world = require("spec.support.world")

local function first_from(place, context)
  local name, line = place:match("(.*):(%d+)")
  local best = require("spear").related({ file = world.path(name), line = tonumber(line), context = context })[1]
  return world.relative(best.filename) .. ":" .. (best.line or 1)
end

-- Each has a template, and two tests of which the second checks the template's second line.
local TEMPLATES = {
  Django = {
    "templates/shop/summary.html:2",
    "shop/tests/test_checkout.py:3",
    {
      "manage.py",
      ["templates/shop/summary.html"] = "<h1>Summary</h1>\n<p>Your voucher has expired</p>\n",
      ["shop/tests/test_checkout.py"] = 'def test_pays():\n  pay()\ndef test_late():\n  assert "voucher has expired" in page()\n',
      ["shop/tests/test_login.py"] = "def test_enters():\n  assert enter()\n",
    },
  },
  Rails = {
    "app/views/shared/_banner.html.erb:2",
    "spec/features/checkout_spec.rb:4",
    {
      "config/routes.rb",
      ["app/views/shared/_banner.html.erb"] = "<h1>Shop</h1>\n<p>Your voucher has expired</p>\n",
      ["spec/features/checkout_spec.rb"] = 'it "pays" do\n  pay\nend\nit "is late" do\n  expect(page).to have_text "voucher has expired"\nend\n',
      ["spec/features/login_spec.rb"] = 'it "enters" do\n  enter\nend\n',
    },
  },
  Phoenix = {
    "lib/shop_web/templates/banner.html.heex:2",
    "test/checkout_test.exs:4",
    {
      "mix.exs",
      ["lib/shop_web/templates/banner.html.heex"] = "<h1>Shop</h1>\n<p>Your voucher has expired</p>\n",
      ["test/checkout_test.exs"] = 'test "pays" do\n  pay()\nend\ntest "is late" do\n  assert page() =~ "voucher has expired"\nend\n',
      ["test/login_test.exs"] = 'test "enters" do\n  enter()\nend\n',
    },
  },
}

-- Each has a test that is named after a function of its namesake, and calls another file's function of a like name.
local NAMED_TWICE = {
  Python = {
    "tests/test_infer.py:2",
    "infer.py:1",
    {
      ["infer.py"] = "def infer_to_text(value):\n  pass\ndef other():\n  pass\n",
      ["money.py"] = "def to_text(amount, currency):\n  return amount + currency\n",
      ["tests/test_infer.py"] = "import money\ndef test_infer_to_text():\n  assert money.to_text(amount, currency)\n",
    },
  },
  Lua = {
    "spec/infer_spec.lua:2",
    "lua/infer.lua:1",
    {
      ["lua/infer.lua"] = "function M.infer_to_text(value)\nend\nfunction M.other()\nend\n",
      ["lua/money.lua"] = "function M.to_text(amount, currency)\n  return amount .. currency\nend\n",
      ["spec/infer_spec.lua"] = 'local money = require("money")\nit("infer_to_text", function()\n  assert(money.to_text(amount, currency))\nend)\n',
    },
  },
  TypeScript = {
    "src/infer.test.ts:2",
    "src/infer.ts:1",
    {
      ["src/infer.ts"] = "export function inferToText(value) {\n}\nexport function other() {\n}\n",
      ["src/money.ts"] = "export function toText(amount, currency) {\n  return amount + currency\n}\n",
      ["src/infer.test.ts"] = "import * as money from './money'\nit('inferToText', () => {\n  expect(money.toText(amount, currency))\n})\n",
    },
  },
}

-- Each has a test that is named after a function that its namesake lacks, and that calls it.
local ELSEWHERE = {
  Lua = {
    "spec/util_spec.lua:2",
    "lua/core/paths.lua:2",
    {
      ["lua/util.lua"] = "function M.print_path(path)\n  print(path)\nend\n",
      ["lua/core/paths.lua"] = "local M = {}\nfunction M.cleanup_path(path)\nend\n",
      ["spec/util_spec.lua"] = 'local util = require("util")\nit("cleanup_path", function()\n  assert(util.cleanup_path(path))\nend)\n',
    },
  },
  Python = {
    "tests/test_util.py:2",
    "core/paths.py:2",
    {
      ["util.py"] = "def print_path(path):\n  print(path)\n",
      ["core/paths.py"] = "import os\ndef cleanup_path(path):\n  pass\n",
      ["tests/test_util.py"] = "import util\ndef test_cleanup_path():\n  assert util.cleanup_path(path)\n",
    },
  },
  Go = {
    "util_test.go:2",
    "paths.go:2",
    {
      ["util.go"] = "package u\nfunc PrintPath(path string) {}\nfunc Quiet() {}\n",
      ["paths.go"] = "package u\nfunc CleanupPath(path string) {}\n",
      ["util_test.go"] = "package u\nfunc TestCleanupPath(t *T) {\n\tassert(CleanupPath(path))\n}\n",
    },
  },
}

-- Each has a test with no namesake, whose words are those of one file, and that prepares its data with another's function.
local PREPARED = {
  Python = {
    "tests/test_late.py:3",
    "shop/vouchers.py",
    {
      ["shop/vouchers.py"] = 'EXPIRED_VOUCHER = "the voucher has expired"\ndef _check(basket):\n  pass\n',
      ["shop/ledger.py"] = "def open_ledger():\n  pass\ndef close():\n  pass\n",
      ["tests/test_late.py"] = 'def test_expired_voucher():\n  open_ledger()\n  assert EXPIRED_VOUCHER == "the voucher has expired"\n',
    },
  },
  Go = {
    "late_test.go:4",
    "vouchers.go",
    {
      ["vouchers.go"] = 'package u\nvar ExpiredVoucher = "the voucher has expired"\nfunc check() {}\n',
      ["ledger.go"] = "package u\nfunc OpenLedger() {}\nfunc Close() {}\n",
      ["late_test.go"] = 'package u\nfunc TestExpiredVoucher(t *T) {\n\tOpenLedger()\n\tassert(ExpiredVoucher == "the voucher has expired")\n}\n',
    },
  },
  Ruby = {
    "spec/late_spec.rb:3",
    "lib/vouchers.rb",
    {
      ["lib/vouchers.rb"] = 'EXPIRED_VOUCHER = "the voucher has expired"\ndef check\nend\n',
      ["lib/ledger.rb"] = "def open_ledger\nend\ndef close\nend\n",
      ["spec/late_spec.rb"] = 'it "has an expired voucher" do\n  open_ledger()\n  expect(EXPIRED_VOUCHER).to eq "the voucher has expired"\nend\n',
    },
  },
}

-- Each has a test of words that two files share, and neither of those is its namesake.
local IN_DOUBT = {
  Python = { "tests/test_bug.py", "def test_x():\n  quorum, ballot\n", "pkg/%s.py", "def run():\n  quorum, ballot\n" },
  PHP = {
    "tests/BugTest.php",
    "class BugTest {\n  function testX() { $quorum + $ballot; }\n}\n",
    "src/%s.php",
    "class A {\n  public function run() { $quorum + $ballot; }\n}\n",
  },
  JavaScript = {
    "test/bug.test.js",
    "it('x', () => {\n  quorum + ballot\n})\n",
    "src/%s.js",
    "export function run() {\n  quorum + ballot\n}\n",
  },
}

describe("from a line", function()
  world.each(before_each, after_each)

  for framework, case in pairs(TEMPLATES) do
    it("of a template in " .. framework .. ", the test that has its words comes first", function()
      world.files(case[3])
      assert.same(case[2], first_from(case[1], "test"))
    end)
  end

  it("of a template, its own words outweigh what the tests share with the code that renders it", function()
    local test = "from shop.views import %s\ndef test_x():\n  assert %s\n"
    world.files({
      "manage.py",
      ["templates/shop/summary.html"] = "<h1>Summary</h1>\n<p>Your voucher has expired</p>\n",
      ["shop/views.py"] = 'def summary():\n  return render("shop/summary.html")\ndef refund():\n  pass\n',
      ["shop/tests/test_a.py"] = test:format("summary, refund", "summary() and refund()"),
      ["shop/tests/test_b.py"] = test:format("summary, refund", '"voucher has expired" in page()'),
    })
    local files = vim.tbl_filter(function(match)
      return match.line == nil
    end, require("spear").related({ file = world.path("templates/shop/summary.html"), line = 2, context = "test" }))
    assert.same("shop/tests/test_b.py", world.relative(files[1].filename))
  end)

  for language, case in pairs(ELSEWHERE) do
    it("in " .. language .. ", the function that a test is named after comes before its namesake's others", function()
      world.files(case[3])
      assert.same(case[2], first_from(case[1]))
    end)
  end

  for language, case in pairs(NAMED_TWICE) do
    it("in " .. language .. ", a title does not lead away from a namesake that has a function of that title", function()
      world.files(case[3])
      assert.same(case[2], first_from(case[1]))
    end)
  end

  for language, case in pairs(PREPARED) do
    it("in " .. language .. ", a function that only prepares a test does not come before a likelier file", function()
      world.files(case[3])
      assert.same(case[2], first_from(case[1]):match("[^:]*"))
    end)
  end

  for language, case in pairs(IN_DOUBT) do
    it("in " .. language .. ", the only function of a doubtful file is not jumped to", function()
      world.write(case[1], case[2])
      for _, name in ipairs({ "amber", "birch", "cedar", "delta" }) do
        world.write(case[3]:format(name), case[4])
      end
      world.jump_from_line(case[1] .. ":2", ".Other", "picker:1")
    end)
  end

  it("of a test that makes requests, the model of its name does not come before the controller", function()
    world.files({
      ["app/Models/Parcel.php"] = "class Parcel {\n  function weight() {}\n  function label() {}\n}\n",
      ["app/Http/ParcelController.php"] = "class ParcelController {\n  function index() {}\n  function destroy() { refund(); }\n}\n",
      ["tests/Feature/ParcelTest.php"] = "class ParcelTest {\n  function testDestroy() {\n    $this->delete('api/parcels/1')->assertRefund();\n  }\n}\n",
    })
    assert.same("app/Http/ParcelController.php:3", first_from("tests/Feature/ParcelTest.php:3"))
  end)
end)
