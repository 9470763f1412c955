local Child = require("spec.support.child")
local world = require("spec.support.world")

-- By language: a test that is named after a bug, its subject, and a source that it has nothing to do with.
-- stylua: ignore
local LANGUAGES = {
  JavaScript = { "test/bug-7.test.js", "const { settleUp } = require('../lib/ledger')\nit('x', () => settleUp())", "lib/ledger.js", "exports.settleUp = () => 1", "lib/till.js", "exports.ring = () => 1" },
  ["TypeScript, through a barrel"] = { "test/bug-7.test.ts", "import { settleUp } from '@/index'\nit('x', () => settleUp())", "src/ledger.ts", "export const settleUp = () => 1", "src/index.ts", "export * from './ledger'" },
  Python = { "tests/test_bug_7.py", "from shop import (\n  settle_up,\n)\ndef test_x():\n  settle_up()", "shop/ledger.py", "def settle_up():\n  pass", "shop/__init__.py", "from .ledger import settle_up" },
  Ruby = { "spec/bug_7_spec.rb", "RSpec.describe Shop::Book do\n  it { Till.new }\nend", "lib/ledger.rb", "class Book\nend", "lib/till.rb", "class Till\nend" },
  Go = { "bug7_test.go", "func TestX(t *testing.T) {\n\tSettleUp()\n}", "ledger.go", "func SettleUp() {}", "till.go", "// SettleUp() is elsewhere.\nfunc Ring() {}" },
  Rust = { "tests/bug7.rs", "use shop::settle_up;\n#[test]\nfn x() { settle_up(); }", "src/ledger.rs", "pub fn settle_up() {}", "src/till.rs", "pub fn ring() {}" },
  Java = { "src/test/java/Bug7Test.java", "/** Tests {@link Ledger}. */\nclass Bug7Test {\n  @Test void x() { new Till(); }\n}", "src/main/java/Ledger.java", "class Ledger {}", "src/main/java/Till.java", "class Till {}" },
  Kotlin = { "src/test/kotlin/Bug7Test.kt", "class Bug7Test {\n  @Test fun x() { settleUp() }\n}", "src/main/kotlin/Ledger.kt", "fun settleUp() {}", "src/main/kotlin/Till.kt", "fun ring() {}" },
  ["C#"] = { "test/Bug7Tests.cs", "class Bug7Tests {\n  [Fact] void X() { new Ledger(new Mock<Till>()).SettleUp(); }\n}", "src/Ledger.cs", "class Ledger {\n  void SettleUp() {}\n}", "src/Till.cs", "class Till {}" },
  PHP = { "tests/Bug7Test.php", "<?php\n#[CoversClass(Ledger::class)]\nclass Bug7Test {\n  function testX() { new Till(); }\n}", "src/Ledger.php", "<?php\nclass Ledger {}", "src/Till.php", "<?php\nclass Till {}" },
  Elixir = { "test/bug7_test.exs", 'alias Shop.Ledger\ntest "x" do\n  Ledger.settle_up()\nend', "lib/shop/ledger.ex", "defmodule Shop.Ledger do\n  def settle_up, do: 1\nend", "lib/shop/till.ex", "defmodule Shop.Till do\nend" },
  Swift = { "Tests/Bug7Tests.swift", "class Bug7Tests {\n  func testX() { Ledger().settleUp() }\n}", "Sources/Books.swift", "struct Ledger {\n  func settleUp() {}\n}", "Sources/Till.swift", "struct Till {}" },
  Dart = { "test/bug7_test.dart", "import 'package:shop/src/ledger.dart';\nvoid main() {\n  test('x', () { settleUp(); });\n}", "lib/src/ledger.dart", "void settleUp() {}", "lib/src/till.dart", "void ring() {}" },
  Lua = { "spec/bug7_spec.lua", 'local l = require("shop.ledger")\nit("x", function() l.settle_up() end)', "lua/shop/ledger.lua", "function M.settle_up() end", "lua/shop/till.lua", "function M.ring() end" },
  C = { "tests/test_bug7.c", '#include "ledger.h"\nvoid test_x(void) { settle_up(); }', "src/ledger.c", "int settle_up(void) {}", "src/ledger.h", "int settle_up(void);" },
  ["C++"] = { "bug7_test.cc", "TEST(Bug, X) {\n  Ledger().SettleUp();\n}", "ledger.cc", "void Ledger::SettleUp() {}", "till.cc", "void Till::Ring() {}" },
  ["Objective-C"] = { "AppTests/Bug7Tests.m", '#import "Ledger.h"\n- (void)testX { [ledger settleUp]; }', "App/Ledger.m", "@implementation Ledger\n- (void)settleUp {}\n@end", "App/Ledger.h", "- (void)settleUp;" },
}

local TEST, SOURCE = "tests/test_bug.py", "shop/ledger.py"
local DEFINES = "def settle_up():\n  pass\n"
local CALLS = "def test_x():\n  settle_up()\n"

describe("reading", function()
  world.each(before_each, after_each)

  for language, case in pairs(LANGUAGES) do
    it("leads from a test to its subject, and the subject to its test, in " .. language, function()
      world.files({ [case[1]] = case[2], [case[3]] = case[4], [case[5]] = case[6] })
      world.programs({})
      world.jump(case[1], "Other", case[3])
      world.leads(case[3], "OtherClear | Other test", case[1])
    end)
  end

  describe("in one project", function()
    before_each(function()
      world.files({ [TEST] = CALLS, [SOURCE] = DEFINES, ["shop/till.py"] = "def ring_up():\n  pass\n" })
    end)

    it("reads on past a very long line, and past a comment that mentions generated code", function()
      world.write(SOURCE, "# Ids are auto-generated.\nTABLE = [" .. ("1, "):rep(50000) .. "]\n" .. DEFINES)
      world.leads(TEST, "Other", SOURCE)
    end)

    it("takes a namesake that is too large to read as unknown, not as empty", function()
      world.write("tests/test_till.py", CALLS .. ("# padding\n"):rep(120000))
      world.jump("shop/till.py", "Other", "tests/test_till.py")
    end)

    it("lists the namesake first, then the other tests", function()
      world.files({ ["tests/test_ledger.py"] = CALLS, ["tests/test_other.py"] = "def test_x():\n  ring_up()" })
      world.jump(SOURCE, "Spear pick test", "picker")
      assert.same(
        { "test | tests/test_ledger.py  same name", "test | " .. TEST .. "     uses `settle_up`" },
        world.rows()
      )
    end)

    it("asks between subjects that fit alike, each with its reason", function()
      world.write(TEST, CALLS .. "  ring_up()\n")
      world.jump(TEST, "Other", "picker")
      assert.same({
        "source | shop/ledger.py    defines `settle_up`",
        "source | shop/till.py      defines `ring_up`",
      }, vim.list_slice(world.rows(), 1, 2))
    end)

    it("leads back, but never over a pin, and until :OtherClear", function()
      world.files({ ["tests/test_ledger.py"] = CALLS })
      world.jump(TEST, "Other", SOURCE)
      world.jump(SOURCE, "Other", TEST)
      world.jump(SOURCE, "OtherClear | Other", "tests/test_ledger.py")
      world.jump(SOURCE, "Spear pin shop/till.py", SOURCE)
      world.jump(TEST, "Other", SOURCE)
      world.jump(SOURCE, "Other", "shop/till.py")
    end)

    it("counts unsaved text", function()
      world.jump(TEST, "Other source", SOURCE)
      world.jump(TEST, "%s/settle_up/ring_up/ | Other source", "shop/till.py")
    end)

    it("sees a source change on the disk", function()
      world.jump(TEST, "Other source", SOURCE)
      vim.cmd("bwipeout")
      world.files({ [SOURCE] = "", ["shop/till.py"] = DEFINES })
      world.jump(TEST, "Other source", "shop/till.py")
    end)

    it("overturns a namesake that the test contradicts", function()
      world.files({ ["tests/test_till.py"] = "from shop.ledger import settle_up\n" .. CALLS })
      world.remove("shop/till.py")
      world.write("shop/x/y/till.py", "x = 1")
      world.jump("tests/test_till.py", "Other", SOURCE)
    end)

    it("takes a patched function for no subject", function()
      world.write(TEST, "@patch('shop.till.ring_up')\n" .. CALLS .. "  ring_up.assert_called()")
      world.jump(TEST, "Other", SOURCE)
    end)

    it("finds a source's test though its name fits another better", function()
      world.files({
        ["shop/x/till.py"] = DEFINES,
        ["tests/shop/test_till.py"] = "from shop.x.till import settle_up\n" .. CALLS,
      })
      world.files({ [TEST] = "", [SOURCE] = "" })
      world.jump("shop/x/till.py", "Other", "tests/shop/test_till.py")
    end)

    it("is not done where names settle it", function()
      world.files({ ["shop/test_ledger.py"] = CALLS })
      assert.is_nil(world.explanation("shop/test_ledger.py"):find("contents of sources"))
      world.holds(world.explanation(TEST), "contents of sources")
    end)

    it("can be turned off", function()
      world.setup({ infer = { contents = false } })
      world.finds(TEST, {})
    end)

    it("takes no migration for a subject", function()
      world.files({ [SOURCE] = "", ["db/20240101_settle_up.py"] = DEFINES })
      world.finds(TEST, {})
    end)

    for name, text in pairs({
      CRLF = DEFINES:gsub("\n", "\r\n"),
      ["a byte-order mark"] = "\239\187\191" .. DEFINES,
      ["UTF-16"] = "\255\254" .. DEFINES:gsub(".", "%0\0"),
      ["Latin-1"] = "# caf\233\n" .. DEFINES,
    }) do
      it("takes " .. name, function()
        world.write(SOURCE, text)
        world.finds(TEST, { SOURCE })
      end)
    end

    for name, text in pairs({
      huge = DEFINES .. ("x = 1\n"):rep(200000),
      binary = DEFINES .. ("\0\1"):rep(100),
      generated = "# Code generated by x. DO NOT EDIT.\n" .. DEFINES,
      minified = DEFINES .. ("x=1;"):rep(1000),
    }) do
      it("skips a file that is " .. name, function()
        world.write(SOURCE, text)
        world.finds(TEST, {})
      end)
    end

    it("skips a pipe and a broken link", function()
      world.files("shop/pipe.py")
      world.commit()
      world.remove("shop/pipe.py")
      world.run({ "mkfifo", "shop/pipe.py" })
      assert(world.uv.fs_symlink("nowhere", "shop/link.py"))
      world.jump(TEST, "Other", SOURCE)
      world.said_nothing()
    end)

    --- Has the clock gain some seconds when the source is opened.
    local function slow_to_read(seconds)
      local fs_open = world.uv.fs_open
      world.set(world.uv, "fs_open", function(path, ...)
        if vim.endswith(path, SOURCE) then
          world.pass_seconds(seconds)
        end
        return fs_open(path, ...)
      end)
    end

    it("gives the same answer on a slow disk, and shows that it is at work", function()
      world.write(TEST, "def test_x():\n  ring_up()")
      slow_to_read(2)
      world.jump(TEST, "Other", "shop/till.py")
      world.holds(world.progress[#world.progress], "reading files...")
    end)

    it("opens nothing after the last guard, and says that it stopped", function()
      slow_to_read(60)
      world.jump(TEST, "Other", TEST)
      world.said("stopped reading files after 5 s")
    end)

    it("ends at Ctrl-C, with no stack trace", function()
      for number = 1, 600 do
        world.write(("tests/test_%d.py"):format(number), "x")
      end
      world.programs({ git = 'case "$*" in *grep*) touch .git/started; exec sleep 60;; *) exec git "$@";; esac' })
      local child = Child.start()
      child:lua("local uv = vim.uv or vim.loop; local now = uv.hrtime(); uv.hrtime = function() return now end")
      child:type(":edit " .. SOURCE .. " | Other<CR>")
      assert(vim.wait(10000, function()
        return world.exists(".git/started")
      end))
      child:type("<C-c>")
      assert.same(SOURCE, child:place())
      assert.same("spear: interrupted, and stopped reading files", child:messages())
    end)
  end)
end)

describe("nothing is invented", function()
  world.each(before_each, after_each)

  it("for a test that has no subject", function()
    world.files({ ["e2e/login.spec.ts"] = "test('x', () => {})", "src/a.ts" })
    world.jump("e2e/login.spec.ts", "Other", "e2e/login.spec.ts")
    world.said("could not tell which source file login.spec.ts tests")
  end)

  for _, helper in ipairs({ "tests/conftest.py", "spec/support/a.rb", "test/test_helper.exs", "tests/data/a.json" }) do
    it("for " .. helper, function()
      world.files({ [helper] = "x", "conf.py", "lib/a.rb" })
      world.jump(helper, "Other", helper)
      world.said("looks like a test helper")
    end)
  end

  for _, name in ipairs({ "setup.py", "vite.config.ts", "db/migrate/1_a.rb", "a.css", "a.html" }) do
    it("for " .. name, function()
      world.files({ [name] = "x" })
      world.jump(name, "Other", name)
      world.said("no related file")
    end)
  end

  it("for a test that never speaks of its own name", function()
    world.files({ ["tests/test_smoke.py"] = "def test_x():\n  pass" })
    world.jump("tests/test_smoke.py", "Other", "tests/test_smoke.py")
    world.said("could not tell")
  end)

  it("for data, whatever a tsconfig.spec.json suggests", function()
    world.files({ "tsconfig.json", "tsconfig.spec.json", ["nx.json"] = "{}" })
    world.jump("nx.json", "Other", "nx.json")
  end)

  it("but a test that imports a missing module of its name leads there", function()
    world.files("shop/till.py tests/test_till.py")
    world.write("tests/test_ledger.py", "import shop.ledger\ndef test_x():\n  assert shop.ledger.total() == 0")
    world.jump("tests/test_ledger.py", "Other", "shop/ledger.py")
  end)

  it("but a test that was written first leads to its source", function()
    world.files({ "a_test.go", ["test/x.test.js"] = "import { x } from '../lib/x'" })
    world.jump("a_test.go", "Other", "a.go")
    world.jump("test/x.test.js", "Other", "lib/x.js")
  end)

  it("but :Spear create makes what it is asked for", function()
    world.files({ ["vite.config.ts"] = "x" })
    world.jump("vite.config.ts", "Spear create test", "vite.config.test.ts")
  end)
end)
