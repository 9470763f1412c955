local world = require("spec.support.world")

-- The source, whose last function has no test; the test file; and the lines that are added.
-- stylua: ignore
local CASES = {
  pytest = { "fee.py", "def levy():\n    pass\ndef waive():\n    pass", "test_fee.py", "def test_levy():\n    assert levy()\n", "def test_waive():\n    pass" },
  Vitest = { "fee.ts", "export function levy() {\n}\nexport function waive() {\n}", "fee.test.ts", "describe('fee', () => {\n  it('levies', () => {\n    expect(levy())\n  })\n})\n", "  it('waive', () => {\n" },
  Go = { "fee.go", "func Levy() {\n}\nfunc Waive() {\n}", "fee_test.go", "package fee\n\nfunc TestLevy(t *testing.T) {\n\tLevy()\n}\n", "func TestWaive(t *testing.T) {\n" },
  JUnit = { "Fee.java", "class Fee {\n  void levy() {\n  }\n  void waive() {\n  } }", "FeeTest.java", "class FeeTest {\n  @Test\n  void testLevy() {\n    fee.levy();\n  }\n}\n", "  @Test\n  void testWaive() {\n" },
  ["JUnit, where every test has a title"] = { "Fee.java", "class Fee {\n  void levy() {\n  }\n  void waive() {\n  } }", "FeeTest.java", 'class FeeTest {\n  @Test\n  @DisplayName(\n    "a"\n  )\n  void testLevy() {\n    fee.levy();\n  }\n}\n', "  @Test\n  void testWaive() {\n" },
  ["NUnit, where every test has a category"] = { "Fee.cs", "class Fee {\n  void Levy() {\n  }\n  void Waive() {\n  } }", "FeeTests.cs", 'class FeeTests {\n  [Test]\n  [Category("a")]\n  void TestLevy() {\n    fee.Levy();\n  }\n}\n', "  [Test]\n  void TestWaive() {\n" },
  ["cargo, where every test has a condition"] = { "src/fee.rs", "fn levy() {\n}\nfn waive() {\n}", "tests/fee.rs", "#[test]\n#[cfg_attr(\n    miri,\n    ignore\n)]\nfn test_levy() {\n    levy();\n}\n", "#[test]\nfn test_waive() {\n" },
}

describe(":.Spear create test", function()
  world.each(before_each, after_each)

  for runner, case in pairs(CASES) do
    it("adds a test in the form of its neighbours, as one unsaved change, for " .. runner, function()
      world.files({ [case[1]] = case[2], [case[3]] = case[4] })
      world.jump(case[1], "$-1Spear create test", case[3])
      world.said("added a test for")
      world.holds(world.text(), case[5])
      assert.same(1, select(2, world.text():lower():gsub("import[^\n]*", ""):gsub("waive", "")))
      assert.same(case[4], world.read(case[3]))
      vim.cmd("silent undo")
      assert.same(case[4], world.text() .. "\n")
    end)
  end

  it("adds it inside a source that keeps its tests there", function()
    local text =
      "fn levy() {}\nfn waive() {}\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn test_levy() {\n        levy();\n    }\n}\n"
    world.files({ "Cargo.toml", ["src/fee.rs"] = text })
    world.jump("src/fee.rs", "2Spear create test", "src/fee.rs")
    world.holds(world.text(), "    }\n\n    #[test]\n    fn test_waive() {\n")
    assert.same("}", world.lines()[#world.lines()])
  end)

  it("leaves a buffer that is not modifiable as it is", function()
    local case = CASES.pytest
    world.files({ [case[1]] = case[2], [case[3]] = case[4] })
    world.edit(case[3])
    vim.cmd("setlocal nomodifiable bufhidden=hide")
    world.jump(case[1], "3Spear create test", case[3])
    world.said("test_fee.py is not modifiable")
  end)
end)
