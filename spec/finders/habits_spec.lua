-- Projects whose habits are in no table, and lines whose tests no name gives away.
local world = require("spec.support.world")

describe("a project's own habit", function()
  world.each(before_each, after_each)

  it("of marking a test is learnt from its pairs", function()
    for _, name in ipairs({ "Cart", "Till", "Ledger", "Voucher", "Refund", "Basket" }) do
      world.write(("Shop/%s.cs"):format(name), ("class %s {\n  void Run() {}\n}"):format(name))
      world.write(
        ("Shop.Test/%sProof.cs"):format(name),
        ("class %sProof {\n  [Test]\n  void runs() {}\n}"):format(name)
      )
    end
    world.jump("Shop/Till.cs", "Other", "Shop.Test/TillProof.cs")
    world.jump("Shop.Test/CartProof.cs", "Other", "Shop/Cart.cs")
  end)

  it("of testing in another language counts", function()
    world.files({
      ["src/quota.c"] = 'void quotaCommand(void) {\n  reply("quota exceeded for tenant");\n}',
      ["src/lease.c"] = "void leaseCommand(void) {}",
      ["tests/unit/quota.tcl"] = 'test {quota is kept} {\n  assert_error "quota exceeded for tenant" {r quota}\n}',
      ["tests/unit/lease.tcl"] = "test {a lease ends} {\n  r lease\n}",
    })
    world.leads("src/quota.c", "Other test", "tests/unit/quota.tcl")
    world.leads("tests/unit/lease.tcl", "Other", "src/lease.c")
  end)

  it("of keeping tests inside the source counts", function()
    world.files({
      "build.zig",
      ["src/ring.zig"] = 'pub fn push() void {}\n\npub fn drain() void {}\n\ntest "push" {\n    push();\n}\n\ntest "empties" {\n    drain();\n}\n',
    })
    world.jump_from_line("src/ring.zig:3", ".Other", "src/ring.zig:9")
    world.jump_from_line("src/ring.zig:6", ".Other", "src/ring.zig:1")
  end)
end)

describe("a line", function()
  world.each(before_each, after_each)

  it("in a private helper leads to the test of its caller", function()
    world.files({
      ["fee.py"] = "def _rounded(x):\n    return x\n\ndef levy(x):\n    return _rounded(x)\n\ndef waive(x):\n    pass\n",
      ["test_fee.py"] = "def test_waive():\n    assert waive(1)\n\ndef test_levy():\n    assert levy(1)\n",
    })
    world.jump_from_line("fee.py:2", ".Other", "test_fee.py:4")
  end)

  it("leads to a test that any runner's function opens", function()
    world.files({
      ["R/fee.R"] = "waive <- function(x) {\n  x\n}\nlevy <- function(x) {\n  x\n}\n",
      ["tests/testthat/test-fee.R"] = 'test_that("none", {\n  expect_equal(waive(1), 0)\n})\ntest_that("some", {\n  expect_equal(levy(1), 1)\n})\n',
    })
    world.jump_from_line("R/fee.R:5", ".Other", "tests/testthat/test-fee.R:4")
  end)
end)
