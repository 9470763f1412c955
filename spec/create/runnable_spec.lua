local world = require("spec.support.world")

local function lines(...)
  return table.concat({ ... }, "\n") .. "\n"
end

--- Creates a test from "file" or "file:line", and returns the text of the buffer.
local function create(files, from, to)
  world.files(files)
  local name, line = from:match("^([^:]*):?(%d*)$")
  world.leads(name, line .. "Spear create test", to)
  return world.text()
end

local function lacks(text, part)
  assert.is_nil(text:find(part, 1, true), text)
end

local FEE_JAVA = lines("package shop;", "class Fee {", "  void waive() {", "  }", "}")

describe("a new test file", function()
  world.each(before_each, after_each)

  it("is not modelled on TestMain, and has its source's build constraint", function()
    local text = create({
      ["go.mod"] = "module shop\n",
      ["fee.go"] = lines("//go:build linux", "", "package shop", "", "func Waive() {", "}"),
      ["tax.go"] = "package shop\n",
      ["tax_test.go"] = lines("package shop", 'import "testing"', "func TestMain(m *testing.M) {", "\tm.Run()", "}"),
    }, "fee.go", "fee_test.go")
    world.holds(text, "//go:build linux\n")
    world.holds(text, "(t *testing.T) {")
  end)

  it("is not an abstract class", function()
    local function test(heading)
      return lines(
        "package shop;",
        "import org.junit.Test;",
        heading,
        "  @Test",
        "  void a() {",
        "    a();",
        "  }",
        "}"
      )
    end
    local text = create({
      "pom.xml",
      ["src/main/java/shop/Fee.java"] = FEE_JAVA,
      ["src/main/java/shop/Base.java"] = "package shop;\nabstract class Base {}\n",
      ["src/main/java/shop/Tax.java"] = "package shop;\nclass Tax {}\n",
      ["src/test/java/shop/BaseTest.java"] = test("abstract class BaseTest {"),
      ["src/test/java/shop/TaxTest.java"] = test("class TaxTest {"),
    }, "src/main/java/shop/Fee.java", "src/test/java/shop/FeeTest.java")
    world.holds(text, "\nclass FeeTest {")
  end)

  it("takes no parameters that a doc comment provides", function()
    local text = create({
      "composer.json",
      ["src/Fee.php"] = "<?php\nclass Fee {}\n",
      ["src/Tax.php"] = "<?php\nclass Tax {}\n",
      ["tests/TaxTest.php"] = lines("<?php", "class TaxTest extends TestCase {")
        .. lines("  /** @dataProvider rates */", "  function testA($r) {", "    a();", "  }")
        .. lines("  public function testRounds(): void {", "    a();", "  }", "}"),
    }, "src/Fee.php", "tests/FeeTest.php")
    world.holds(text, "public function testWorks(): void {")
  end)

  it("reaches the helper from its own folder, and spells its class as the source does", function()
    local text = create({
      "Gemfile",
      "test/helper.rb",
      ["lib/shop/tax.rb"] = lines("module Shop", "  class Tax", "  end", "end"),
      ["lib/shop/web/etag.rb"] = lines("module Shop", "  module Web", "    class ETag", "    end", "  end", "end"),
      ["test/tax_test.rb"] = lines(
        "require_relative 'helper'",
        "describe Shop::Tax do",
        "  it 'a' do",
        "    a",
        "  end",
        "end"
      ),
    }, "lib/shop/web/etag.rb", "test/web/etag_test.rb")
    world.holds(text, "require_relative '../helper'")
    world.holds(text, "describe Shop::Web::ETag do")
  end)

  it("uses no base class that exists only for the neighbour", function()
    local text = create({
      "Gemfile",
      ["lib/tax.rb"] = "class Tax\nend\n",
      ["lib/fee.rb"] = "class Fee\nend\n",
      ["test/tax_test.rb"] = lines("class TaxBase < Minitest::Test", "end", "class TaxTest < TaxBase")
        .. lines("  def test_a", "    a", "  end", "end"),
    }, "lib/fee.rb", "test/fee_test.rb")
    world.holds(text, "class FeeTest < Minitest::Test")
  end)

  it("imports what the source exports, with the neighbour's punctuation", function()
    local text = create({
      "package.json",
      ["src/tax.ts"] = "export function levy() {}\n",
      ["src/fee.ts"] = "export default function waive() {}\n",
      ["src/tax.test.ts"] = lines("import { levy } from './tax'", "it('a', () => {", "  levy()", "})"),
    }, "src/fee.ts", "src/fee.test.ts")
    world.holds(text, "import waive from './fee'\n")
    lacks(text, "levy")
  end)

  it("has a name that pytest's python_files matches", function()
    create({ ["pytest.ini"] = "[pytest]\npython_files = check_*.py\n", "fee.py" }, "fee.py", "tests/check_fee.py")
  end)

  it("lies where Vitest's include looks", function()
    create({
      ["package.json"] = '{ "devDependencies": { "vitest": "1" } }',
      ["vitest.config.ts"] = "export default { test: { include: ['checks/**/*.spec.ts'] } }\n",
      ["src/fee.ts"] = "export const fee = 1\n",
    }, "src/fee.ts", "checks/fee.spec.ts")
  end)

  it("says which build file must list it", function()
    create({
      ["tests/CMakeLists.txt"] = "add_executable(all\n  tax_test.cc\n  toll_test.cc)\n",
      ["tests/tax_test.cc"] = lines("TEST(Tax, A) {", "  a();", "}"),
      ["tests/toll_test.cc"] = lines("TEST(Toll, A) {", "  a();", "}"),
      "src/tax.cc",
      "src/toll.cc",
      "src/fee.cc",
    }, "src/fee.cc", "tests/fee_test.cc")
    world.said("tests/CMakeLists.txt:2 must list it")
  end)
end)

describe("an added test", function()
  world.each(before_each, after_each)
  local FEE_TS = lines("export function waive() {", "}", "export function levy() {", "}")

  it("is not skipped like its neighbour, and its name joins the import", function()
    local text = create({
      ["fee.ts"] = FEE_TS,
      ["fee.test.ts"] = lines("import { levy } from './fee'", "it.skip('a', () => {", "  levy()", "})"),
    }, "fee.ts:1", "fee.test.ts")
    world.holds(text, "import { waive, levy } from './fee'")
    world.holds(text, "\nit('waive', () => {")
  end)

  it("keeps the mark that runs an asynchronous test", function()
    local text = create({
      ["fee.py"] = lines("async def waive():", "    pass"),
      ["test_fee.py"] = lines("import fee", "@pytest.mark.asyncio", "async def test_levy():", "    pass"),
    }, "fee.py:1", "test_fee.py")
    world.holds(text, "@pytest.mark.asyncio\nasync def test_waive():")
  end)

  it("gets a group of its own where each function has one", function()
    local text = create({
      ["fee.ts"] = FEE_TS,
      ["fee.test.ts"] = lines("describe('levy', () => {", "  it('a', () => {", "    levy()", "  })", "})"),
    }, "fee.ts:1", "fee.test.ts")
    world.holds(text, "})\n\ndescribe('waive', () => {\n  it('works', () => {")
  end)

  it("goes into the class that tests its function", function()
    local text = create({
      ["fee.py"] = lines("class Fee:", "    def waive(self):", "        pass"),
      ["test_fee.py"] = lines("class TestBilling:", "    def test_a(self):", "        Fee().waive()")
        .. lines("class TestOther:", "    def test_b(self):", "        pass"),
    }, "fee.py:2", "test_fee.py")
    world.holds(text, "def test_waive(self):\n        pass\nclass TestOther:")
  end)
end)
