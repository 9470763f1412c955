-- Tests that are written in a less usual way are found from their function, and lead back to it.
local world = require("spec.support.world")

local TYPESCRIPT = { "fee.ts", "export function levy() {\n}\nexport function waive() {\n}\n", 3 }
local JAVA = { "Fee.java", "class Fee {\n  void levy() {\n  }\n  void waive() {\n  }\n}\n", 4 }
local PYTHON = { "fee.py", "def levy():\n    pass\ndef waive():\n    pass\n", 3 }

-- The source and the line of `waive`; the test file and its text; the line of its test of `waive`, and one that belongs to it.
-- stylua: ignore
local STYLES = {
  ["Vitest's rows over several lines"] = { TYPESCRIPT, "fee.test.ts", "it('a', () => {\n  levy()\n})\nit.each([\n  [1, 2],\n])('b %i', (n) => {\n  waive(n)\n})\n", 4, 5 },
  ["a title on the line below the rows"] = { TYPESCRIPT, "fee.test.ts", "it('a', () => {\n  levy()\n})\ntest.each<[number]>(rows)(\n  'b %i',\n  (n) => {\n    waive(n)\n  },\n)\n", 4, 7 },
  ["Playwright's groups"] = { TYPESCRIPT, "fee.spec.ts", "test.describe('all', () => {\n  test('a', () => {\n    levy()\n  })\n  test('b', () => {\n    waive()\n  })\n})\n", 5, 6 },
  ["pytest's rows"] = { PYTHON, "test_fee.py", "def test_a():\n    levy()\n@pytest.mark.parametrize(\n    'n',\n    [\n        1,\n    ],\n)\ndef test_b(n):\n    waive(n)\n", 9, 6 },
  ["JUnit's rows"] = { JAVA, "FeeTest.java", 'class FeeTest {\n  @Test\n  void a() {\n    fee.levy();\n  }\n  @ParameterizedTest\n  @CsvSource({\n    "1",\n  })\n  void b(int n) {\n    fee.waive(n);\n  }\n}\n', 10, 8 },
  ["rstest's rows"] = { { "src/fee.rs", "pub fn levy() {\n}\npub fn waive() {\n}\n", 3 }, "tests/fee.rs", "#[test]\nfn a() {\n    levy();\n}\n#[rstest]\n#[case(\n    1,\n)]\nfn b(#[case] n: u8) {\n    waive(n);\n}\n", 9, 7 },
  ["Kotlin's classes with a title"] = { { "Fee.kt", JAVA[2]:gsub("void", "fun"), 4 }, "FeeTest.kt", "class FeeTest {\n  inner class `When due` {\n    @Test\n    fun `a`() {\n      fee.levy()\n    }\n    @Test\n    fun `b`() {\n      fee.waive()\n    }\n  }\n}\n", 8, 9 },
  ["EUnit's names"] = { { "src/fee.erl", "levy() ->\n    1.\nwaive() ->\n    0.\n", 3 }, "test/fee_tests.erl", "a_test() ->\n    1 = fee:levy().\nb_test() ->\n    0 = fee:waive().\n", 3, 4 },
}

describe("a test in the style of", function()
  world.each(before_each, after_each)

  for style, case in pairs(STYLES) do
    it(style .. " is reached from its function, and leads back to it", function()
      local source, test = case[1], case[2]
      world.files({ [source[1]] = source[2], [test] = case[3] })
      world.jump_from_line(source[1] .. ":" .. source[3], ".Other", test .. ":" .. case[4])
      vim.cmd("silent %bwipeout!")
      world.jump_from_line(test .. ":" .. case[5], ".Other", source[1] .. ":" .. source[3])
    end)
  end
end)
