local world = require("spec.support.world")

-- A source in each language. Its second line lies in `waive`, which has no test.
local SOURCES = {
  c = { "src/fee.c", "int waive(void) {\n  return 0;\n}\n" },
  clj = { "src/fee.clj", "(defn waive []\n  0)\n" },
  cs = { "Fee.cs", "class Fee {\n  void Waive() {\n  }\n}\n" },
  erl = { "src/fee.erl", "waive(Fee) ->\n    Fee.\n" },
  ex = { "lib/fee.ex", "defmodule Fee do\n  def waive do\n  end\nend\n" },
  go = { "fee.go", "package fee\nfunc Waive() {\n}\n" },
  java = { "Fee.java", "class Fee {\n  void waive() {\n  }\n}\n" },
  kt = { "Fee.kt", "class Fee {\n  fun waive() {\n  }\n}\n" },
  lua = { "lua/fee.lua", "local M = {}\nfunction M.waive()\nend\n" },
  php = { "src/Fee.php", "<?php\nfunction waive() {\n}\n" },
  py = { "fee.py", "def waive():\n    pass\n" },
  rb = { "lib/fee.rb", "class Fee\n  def waive\n  end\nend\n" },
  rs = { "src/fee.rs", "fn waive() {\n}\n" },
  ts = { "fee.ts", "export function waive() {\n}\n" },
}

--- The test file is written as it should end up, with a "+" before each line that is added. `others` are more files.
local function adds(language, test, expected, others)
  local source = SOURCES[language]
  local files = { [source[1]] = source[2], [test] = (("\n" .. expected):gsub("\n%+[^\n]*", ""):sub(2)) }
  world.files(vim.tbl_extend("force", files, others or {}))
  world.jump(source[1], "2Spear create test", test)
  world.said("added a test for")
  -- The import has specs of its own.
  local text = world.text():gsub("^from fee import [%w_]+\n\n", ""):gsub("^import { waive } from './fee';\n\n", "")
  assert.same(("\n" .. expected):gsub("\n%+", "\n"):sub(2), text:gsub("[ \t]+\n", "\n") .. "\n")
end

-- stylua: ignore
local CASES = {
  ["takes nothing for a test that is none"] = {
    ["a fixture"] = { "py", "test_fee.py", "def test_levy():\n    levy()\n+\n+def test_waive():\n+    pass\n\n@pytest.fixture\ndef rate():\n    return 1\n" },
    ["a provider of data"] = { "java", "FeeTest.java", "class FeeTest {\n  @Test\n  void testLevy() {\n    levy();\n  }\n+\n+  @Test\n+  void testWaive() {\n+\n+  }\n  int testRates() {\n    return 1;\n  }\n}\n" },
    ["a function that makes groups"] = { "ts", "fee.test.ts", "function testAll(f) {\n  f()\n}\ndescribe('Fee', () => {\n  it('levies', () => {\n    levy()\n  })\n+\n+  it('waive', () => {\n+\n+  })\n})\n" },
    ["a branch of a case"] = { "rb", "spec/fee_spec.rb", "case ENV['DB']\nwhen 'pg'\n  connect\nend\ndescribe Fee do\n  it 'levies' do\n    levy\n  end\n+\n+  it 'waive' do\n+\n+  end\nend\n" },
    ["a function's clause"] = { "erl", "test/fee_tests.erl", 'levy_test() ->\n    1 = fee:levy().\n+\n+waive_test() ->\n+    ok.\nerror("late" ++ _, _) ->\n    ok.\n' },
    ["a group that only borrows its tests"] = { "rb", "spec/fee_spec.rb", "describe Fee do\n  context 'when due' do\n    it 'levies' do\n      levy\n    end\n+\n+    it 'waive' do\n+\n+    end\n  end\n  context 'late' do\n    it_behaves_like 'due'\n  end\nend\n" },
    ["a schema that the tests use"] = { "ex", "test/fee_test.exs", 'defmodule FeeTest do\n  defmodule Post do\n    schema "posts" do\n      field :a\n    end\n  end\n  describe "Fee" do\n    test "levies" do\n      levy()\n    end\n+\n+    test "waive" do\n+\n+    end\n  end\n  defmodule Tag do\n    schema "tags" do\n      field :a\n    end\n  end\nend\n' },
    ["Playwright's group"] = { "ts", "fee.spec.ts", "test.describe('Fee', () => {\n  test('levies', () => {\n    levy()\n  })\n+\n+  test('waive', () => {\n+\n+  })\n})\n" },
    ["a class with a title"] = { "kt", "FeeTest.kt", "class FeeTest {\n  @Nested\n  inner class `When due` {\n    @Test\n    fun `levies it`() {\n      levy()\n    }\n+\n+    @Test\n+    fun `waive`() {\n+\n+    }\n  }\n}\n" },
  },
  ["copies no half of a heading or a body"] = {
    ["a map of Elixir's"] = { "ex", "test/fee_test.exs", 'defmodule FeeTest do\n  test "a", %{\n    b: b\n  } do\n    b\n  end\n  test "levies", %{conn: conn} do\n    levy()\n  end\n+\n+  test "waive", %{conn: conn} do\n+\n+  end\nend\n' },
    ["Java's exceptions"] = { "java", "FeeTest.java", "class FeeTest {\n  @Test\n  void testA()\n      throws Late {\n    a();\n  }\n  @Test\n  void testB() throws Late {\n    b();\n  }\n+\n+  @Test\n+  void testWaive() throws Late {\n+\n+  }\n}\n" },
    ["exceptions above a brace of its own"] = { "java", "FeeTest.java", "class FeeTest {\n  @Test\n  void testA()\n      throws Late\n  {\n    a();\n  }\n+\n+  @Test\n+  void testWaive()\n+      throws Late\n+  {\n+\n+  }\n}\n" },
    ["a block that starts a body"] = { "cs", "FeeTests.cs", "class FeeTests {\n  [Test]\n  void TestLevy() {\n    {\n      Levy();\n    }\n  }\n+\n+  [Test]\n+  void TestWaive() {\n+\n+  }\n}\n" },
    ["a test whose end is indented wrongly"] = { "rb", "spec/fee_spec.rb", "describe Fee do\n  it 'a' do\n    a\n    end\n  it 'b' do\n    b\n  end\n+\n+  it 'waive' do\n+\n+  end\nend\n" },
    ["a string that ends at the margin"] = { "clj", "test/fee_test.clj", '(deftest levy-test\n  (is (levy "\na")))\n+\n+(deftest waive-test\n+\n+)\n' },
  },
  ["leaves out what is the neighbour's own"] = {
    ["a panic"] = { "rs", "tests/fee.rs", "#[test]\n#[should_panic]\nfn test_levy() {\n    levy();\n}\n+\n+#[test]\n+fn test_waive() {\n+\n+}\n" },
    ["being switched off"] = { "java", "FeeTest.java", "class FeeTest {\n  @Test\n  @Disabled\n  void testLevy() {\n    levy();\n  }\n+\n+  @Test\n+  void testWaive() {\n+\n+  }\n}\n" },
    ["a failure that is expected"] = { "py", "test_fee.py", "@pytest.mark.xfail\ndef test_levy():\n    levy()\n+\n+def test_waive():\n+    pass\n" },
    ["a table of rows"] = { "ts", "fee.test.ts", "it.each(rows)('levies', (n) => {\n  levy(n)\n})\n+\n+it('waive', () => {\n+\n+})\n", { ["tax.test.ts"] = "it('adds', () => {\n  of()\n})\n" } },
    ["a time limit"] = { "ts", "fee.test.ts", "it('levies', () => {\n  levy()\n}, 9000);\n+\n+it('waive', () => {\n+\n+});\n" },
    ["a condition after its end"] = { "rb", "spec/fee_spec.rb", "describe Fee do\n  it 'levies' do\n    levy\n  end if late?(1)\n+\n+  it 'waive' do\n+\n+  end\nend\n" },
    ["a label after its end"] = { "go", "fee_test.go", 'package fee\nvar _ = Describe("Fee", func() {\n\tIt("levies", func() {\n\t\tLevy()\n\t}, Label("slow"))\n+\n+\tIt("Waive", func() {\n+\n+\t})\n})\n' },
    ["the keys of its group"] = { "lua", "tests/test_fee.lua", "T['levy()']['works'] = function()\n  levy()\nend\n+\n+T['waive'] = function()\n+\n+end\n" },
    ["parameters, in Rust"] = { "rs", "tests/fee.rs", "#[rstest]\nfn test_a(#[values(one())] a: u8) {\n    a();\n}\n+\n+#[test]\n+fn test_waive() {\n+\n+}\n", { ["tests/tax.rs"] = "#[test]\nfn test_of() {\n    of();\n}\n" } },
    ["parameters, in Python"] = { "py", "test_fee.py", "class TestFee:\n    @patch('a.b')\n    def test_levy(self, b):\n        levy()\n+\n+    def test_waive(self):\n+        pass\n" },
    ["parameters, in Java"] = { "java", "FeeTest.java", "class FeeTest {\n  @ParameterizedTest\n  @MethodSource\n  void testLevy(int sum) {\n    levy();\n  }\n+\n+  @Test\n+  void testWaive() {\n+\n+  }\n}\n", { ["TaxTest.java"] = "class TaxTest {\n  @Test\n  void testOf() {\n    of();\n  }\n}\n" } },
  },
  ["goes inside the class or group, with the form of another file, where"] = {
    ["a Java class inherits all its tests"] = { "java", "FeeTest.java", "class FeeTest extends Base {\n  Fee make() {\n    return null;\n  }\n+\n+  @Test\n+  void testWaive() {\n+\n+  }\n}\n", { ["TaxTest.java"] = "class TaxTest {\n  @Test\n  void testOf() {\n    of();\n  }\n}\n" } },
    ["a C# class is in a namespace"] = { "cs", "FeeTests.cs", "namespace Shop\n{\n  class FeeTests\n  {\n+    [Fact]\n+    void TestWaive()\n+    {\n+\n+    }\n  }\n}\n", { ["TaxTests.cs"] = "class TaxTests\n{\n  [Fact]\n  void TestOf()\n  {\n    Of();\n  }\n}\n" } },
    ["RSpec's group is empty"] = { "rb", "spec/fee_spec.rb", "RSpec.describe Fee do\n+  it 'waive' do\n+\n+  end\nend\n", { ["spec/tax_spec.rb"] = "RSpec.describe Tax do\n  it 'adds' do\n    of\n  end\nend\n" } },
    ["RSpec's tests have one line each"] = { "rb", "spec/fee_spec.rb", "RSpec.describe Fee do\n  it { should levy }\n+\n+  it 'waive' do\n+\n+  end\nend\n", { ["spec/tax_spec.rb"] = "RSpec.describe Tax do\n  it 'adds' do\n    of\n  end\nend\n" } },
    ["Ginkgo's tests are a table"] = { "go", "fee_test.go", 'package fee\nvar _ = Describe("Fee", func() {\n\tDescribeTable("levies",\n\t\tEntry("a", 1),\n\t)\n+\n+\tIt("Waive", func() {\n+\n+\t})\n})\n', { ["tax_test.go"] = 'package fee\nvar _ = Describe("Tax", func() {\n\tIt("adds", func() {\n\t\tOf()\n\t})\n})\n' } },
    ["Rust's module is empty"] = { "rs", "src/fee.rs", "fn waive() {\n}\n#[cfg(test)]\nmod tests {\n    use super::*;\n+\n+    #[test]\n+    fn test_waive() {\n+\n+    }\n}\n", { "Cargo.toml", ["src/tax.rs"] = "#[cfg(test)]\nmod tests {\n    #[test]\n    fn test_of() {\n        of();\n    }\n}\n" } },
  },
  ["stays out of"] = {
    ["a module behind a feature"] = { "rs", "tests/fee.rs", '#[test]\nfn test_levy() {\n    levy();\n}\n+\n+#[test]\n+fn test_waive() {\n+\n+}\n#[cfg(feature = "a")]\nmod a {\n    #[test]\n    fn test_a() {\n        a();\n    }\n}\n' },
    ["a Java test whose body has tabs"] = { "java", "FeeTest.java", "class FeeTest {\n    @Test\n    void testA() {\n        a();\n    }\n    @Test\n    void testB() {\n\t\tb();\n    }\n+\n+    @Test\n+    void testWaive() {\n+\n+    }\n}\n" },
    ["a Ruby test whose body has tabs"] = { "rb", "spec/fee_spec.rb", "describe Fee do\n  it 'a' do\n    a\n  end\n  it 'b' do\n\tb\n  end\n+\n+  it 'waive' do\n+\n+  end\nend\n" },
    ["a TypeScript test whose body has tabs"] = { "ts", "fee.test.ts", "describe('Fee', () => {\n  it('a', () => {\n    a()\n  })\n  it('b', () => {\n\t\tb()\n  })\n+\n+  it('waive', () => {\n+\n+  })\n})\n" },
    ["a loop"] = { "ts", "fee.test.ts", "it('levies', () => {\n  levy()\n})\n+\n+it('waive', () => {\n+\n+})\nfor (const a of b) {\n  it('adds', () => {\n    a()\n  })\n}\n" },
    ["a condition"] = { "lua", "spec/fee_spec.lua", 'it("levies", function()\n  levy()\nend)\n+\n+it("waive", function()\n+\n+end)\nif jit then\n  it("adds", function()\n    a()\n  end)\nend\n' },
  },
  ["is named"] = {
    ["in a macro's brackets"] = { "c", "test/test-fee.c", "TEST_IMPL(fee_levy) {\n  levy();\n}\n+\n+TEST_IMPL(waive_works) {\n+\n+}\n" },
    ["without a private name's underscores"] = { "py", "test_fee.py", "def test_levy():\n    levy()\n+\n+def test_eq():\n+    pass\n", { ["fee.py"] = "def __eq__(a):\n    pass\n" } },
    ["as the function is spelt, beside a name of one word"] = { "java", "FeeTest.java", "class FeeTest {\n  @Test\n  void levies() {\n    levy();\n  }\n+\n+  @Test\n+  void waiveAllWorks() {\n+\n+  }\n}\n", { ["Fee.java"] = "class Fee {\n  void _waiveAll() {\n  }\n}\n" } },
    ["apart from a title beside it"] = { "php", "tests/FeeTest.php", "<?php\nit('waive', function () {\n    waive();\n});\n+\n+it('waive 2', function () {\n+\n+});\n" },
    ["apart from the other tests of its Go package"] = { "go", "fee_test.go", "package fee\nfunc TestLevy(t *testing.T) {\n\tLevy()\n}\n+\n+func TestWaive2(t *testing.T) {\n+\n+}\n", { ["tax_test.go"] = "package fee\nfunc TestWaive(t *testing.T) {\n\tOf()\n}\n" } },
  },
}

describe("a test that :.Spear create test adds", function()
  world.each(before_each, after_each)

  for behaviour, cases in pairs(CASES) do
    for name, case in pairs(cases) do
      it(behaviour .. ": " .. name, function()
        adds(unpack(case))
      end)
    end
  end

  it("starts an empty file as its neighbour starts", function()
    local neighbour = 'package fee\n\nimport "testing"\n\nfunc TestOf(t *testing.T) {\n\tOf()\n}\n'
    world.files({ [SOURCES.go[1]] = SOURCES.go[2], "fee_test.go", ["tax_test.go"] = neighbour })
    world.jump("fee.go", "2Spear create test", "fee_test.go")
    world.said("added a test for Waive")
    assert.same("package fee", world.lines()[1])
    world.holds(world.text(), "func TestWaive(t *testing.T) {")
    assert.same("}", world.lines()[#world.lines()])
  end)

  it("is refused where it could only go outside a class", function()
    local files = { ["FeeTest.java"] = "class FeeTest {}\n", [SOURCES.java[1]] = SOURCES.java[2] }
    files["TaxTest.java"] = "class TaxTest {\n  @Test\n  void testOf() {\n    of();\n  }\n}\n"
    world.files(files)
    world.jump("Fee.java", "2Spear create test", "FeeTest.java")
    world.said("FeeTest.java has no test")
    assert.is_false(vim.bo.modified)
  end)

  it("says so where the line is in no function and the test file exists", function()
    world.files({ ["fee.py"] = "RATE = 1\n", ["test_fee.py"] = "def test_levy():\n    levy()\n" })
    world.jump("fee.py", "1Spear create test", "fee.py")
    world.said("line 1 of fee.py is not inside a function")
  end)

  for language, text in pairs({
    go = "package fee\nfunc Waive() {\nwalk: // again\n\tfor {\n\t}\n}\n",
    c = "int waive(void) {\n  a();\nfail: /* again */\n  return 0;\n}\n",
  }) do
    it("is for the function around a label, in ." .. language, function()
      local test = language == "go" and "fee_test.go" or "test/fee_test.c"
      local tests = language == "go" and "func TestLevy(t *testing.T) {\n\ta()\n}\n"
        or "void test_a(void) {\n  a();\n}\n"
      world.files({ [SOURCES[language][1]] = text, [test] = tests })
      world.jump(SOURCES[language][1], "4Spear create test", test)
      world.said("added a test for")
    end)
  end
end)
