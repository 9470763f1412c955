local world = require("spec.support.world")

-- By language: a source and a test, in each of which "@" marks the line that leads to the other's.
-- stylua: ignore
local LANGUAGES = {
  JavaScript = { "a.js", "function add() {}\n/*\nfunction total() {}\n*/\n@export const total = (a) => {\n  return a\n}", "a.test.js", "it('adds', () => add())\n@it('sums', () => {\n  expect(total(1))\n})" },
  TypeScript = { "a.ts", "class A {\n  add(): void {\n    x ?? new total(1)\n    {}\n  }\n@  async total<T>(a: T): Promise<T> {\n    return a\n  }\n}", "a.spec.ts", "describe('A', () => {\n  it('adds', () => a.add())\n@  it('total is right', async () => {\n    await a.total(1)\n  })\n})" },
  ["React, inside a call"] = { "a.tsx", "const Other = () => 1\n@export const Card = memo<P>((props) => {\n  return 1\n})", "a.test.tsx", "it('x', () => Other())\n@it('renders', () => {\n  render(<Card />)\n})" },
  ["Python, for a constructor"] = { "a.py", "class Cart:\n@  def __init__(self):\n    pass", "test_a.py", "\n@def test_init():\n  Cart()" },
  ["Python, for a special method"] = { "a.py", "class A:\n@  def __len__(self):\n    pass", "test_a.py", "\n@def test_len():\n  assert len(a)" },
  ["Ruby, for save and save!"] = { "lib/a.rb", "def save!\nend\n@def save\nend", "spec/a_spec.rb", "describe '#save!' do\nend\n@describe '#save' do\nend" },
  ["PHP, marked in a comment"] = { "src/A.php", "<?php\n@function total() {\n}", "tests/ATest.php", "class ATest {\n  /** @test */\n@  function it_sums() {\n    $this->assertTrue(total());\n  }\n}" },
  ["a request spec"] = { "app/as_controller.rb", "def show\nend\n@def index\nend", "spec/as_controller_spec.rb", "it 'x' do\n  get a_path(1)\nend\n@it 'y' do\n  get items_path\nend" },
  Python = { "a.py", 'class A:\n  """\n  def total(self):\n  """\n@  def total(self):\n    pass', "test_a.py", "class TestA:\n  def test_add(self):\n    pass\n@  def test_total(self):\n    A().total()" },
  Ruby = { "lib/a.rb", "class A\n  def add; end\n@  def empty?\n    true\n  end\nend", "spec/a_spec.rb", "describe A do\n@  describe '#empty?' do\n    it { expect(a).to be_empty }\n  end\nend" },
  Go = { "a.go", "func (b B) Total() {}\n@func (a *A) Total() int {\n\treturn 1\n}", "a_test.go", "func TestAdd(t *T) {}\n@func TestA_Total(t *T) {\n\tA{}.Total()\n}" },
  Rust = { "src/a.rs", "impl B {\n    fn total() {}\n}\nimpl<T> Sum for A<T> {\n@    pub fn total() {\n        1\n    }\n}", "tests/a.rs", "#[test]\n@fn sums() {\n    assert!(A::total());\n}" },
  Java = { "A.java", "class A {\n  int total() { return 0; }\n@  public int total(int a) {\n    return a;\n  }\n}", "ATest.java", "class ATest {\n  @Test\n@  void totalOfOne() {\n    a.total(1);\n  }\n}" },
  Kotlin = { "A.kt", "class A {\n  fun add() {}\n@  fun total(): Int {\n    return 1\n  }\n}", "ATest.kt", "class ATest {\n  @Test\n@  fun `sums up`() {\n    assertEquals(1, a.total())\n  }\n}" },
  ["C#"] = { "A.cs", "class A\n{\n  int Add() => 1;\n@  public int Total()\n  {\n    return 1;\n  }\n}", "ATests.cs", "class ATests\n{\n  [Fact]\n@  public void Total_IsOne()\n  {\n    a.Total();\n  }\n}" },
  PHP = { "src/A.php", "<?php\nclass A {\n@  public function total() {\n    return 1;\n  }\n}", "tests/ATest.php", "<?php\nclass ATest {\n@  public function testTotal() {\n    $a->total();\n  }\n}" },
  Elixir = { "lib/a.ex", "defmodule A do\n  def add, do: 1\n@  def total(a) do\n    a\n  end\nend", "test/a_test.exs", 'defmodule ATest do\n@  test "sums" do\n    assert A.total(1)\n  end\nend' },
  Lua = { "lua/a.lua", "local s = [[\nfunction M.total()\n]]\n@function M.total()\n  return 1\nend", "spec/a_spec.lua", 'it("adds", function() end)\n@it("sums", function()\n  assert(a.total())\nend)' },
  C = { "a.c", "static int add(void) {}\nint\n@total(int a)\n{\n  return a;\n}", "a_test.c", "void test_add(void) {}\n@void test_total(void)\n{\n  total(1);\n}" },
  ["C++"] = { "a.cc", "void A::Add() {}\n@int A::Total() const {\n  return 1;\n}", "a_test.cc", "TEST(A, Add) {}\n@TEST(A, Total) {\n  EXPECT_EQ(1, a.Total());\n}" },
}

--- Writes a file less its mark, and gives the marked place.
local function marked(name, text)
  local before, after = ("\n" .. text):match("(.*\n)@(.*)")
  world.write(name, before:sub(2) .. after)
  return name .. ":" .. select(2, before:gsub("\n", ""))
end

local function line_below(place)
  return (place:gsub("%d+$", function(line)
    return line + 1
  end))
end

local CART = "def total():\n  pass\n\ndef refund():\n  pass\n\nRATE = 1\n"
local TESTS = "def test_sums():\n  assert total()\n\ndef test_total():\n  assert total()\n"

describe(":.Other", function()
  world.each(before_each, after_each)

  for language, case in pairs(LANGUAGES) do
    it("goes between a function and its test in " .. language, function()
      local source, test = marked(case[1], case[2]), marked(case[3], case[4])
      world.jump_from_line(line_below(test), ".Other", source)
      world.jump_from_line(line_below(source), ".Other test", test)
    end)
  end

  describe("in one project", function()
    before_each(function()
      world.files({ ["cart.py"] = CART, ["test_cart.py"] = TESTS })
    end)

    it("lands on the name, and CTRL-O returns", function()
      world.jump_from_line("test_cart.py:5", ".Other", "cart.py:1")
      assert.same("total", vim.fn.expand("<cword>"))
      world.keys("<C-o>")
      assert.same({ "test_cart.py", 5 }, { world.place(), vim.fn.line(".") })
    end)

    it("lists a function's tests, the one named after it first", function()
      world.jump_from_line("cart.py:2", ".Spear pick test", "picker:1")
      assert.same({
        "test | test_cart.py:4  test_total  named after `total`",
        "test | test_cart.py:1  test_sums   calls `total`",
        "test | test_cart.py                same name",
      }, world.rows())
    end)

    it("finds the function in whichever file", function()
      world.files({ ["x/till.py"] = "\ndef ring_up():\n  pass", ["test_cart.py"] = "def test_ring_up():\n  ring_up()" })
      world.jump_from_line("test_cart.py:2", ".Other", "x/till.py:2")
    end)

    it("goes to the file from an untested function, and from outside any", function()
      world.jump_from_line("cart.py:5", ".Other", "test_cart.py:1")
      world.said("no test found for refund; :.Spear create test adds one")
      world.jump_from_line("cart.py:7", ".Other", "test_cart.py:1")
      world.said_nothing()
    end)

    it("jumps under other.nvim's defaults too", function()
      require("other-nvim").setup({ mappings = { "python" } })
      world.jump_from_line("cart.py:1", ".Other", "test_cart.py:4")
    end)

    it("reads half-typed text", function()
      world.edit("test_cart.py")
      vim.fn.append("$", { "def test_refund(", "  x = refund('" })
      world.jump_from_line("test_cart.py:7", ".Other", "cart.py:4")
    end)

    it("leaves each file its own place without a range", function()
      world.jump_from_line("cart.py:4", "Other", "test_cart.py:1")
      world.jump_from_line("test_cart.py:2", "Other", "cart.py:4")
    end)

    it("has a map, a Lua form and a place in explain", function()
      world.jump_from_line("cart.py:1", [[exe "normal \<Plug>(spear-here)"]], "test_cart.py:4")
      world.jump_from_line("cart.py:4", "lua require('spear').open({ line = 1 })", "test_cart.py:4")
      assert.same(
        { filename = world.path("cart.py"), context = "source", exists = true, line = 1, symbol = "total" },
        require("spear").related({ line = 2 })[1]
      )
      vim.cmd("2Spear explain")
      assert.same(":2Other goes to cart.py:1", world.lines()[1])
    end)
  end)

  it("goes between a declaration and its definition, by its parameters", function()
    local header = marked("a.h", "class A {\n  int f();\n@  int f(int x, char y);\n};")
    local source = marked("a.cc", "int A::f() {}\n@int A::f(int x, char y) {\n  return f();\n}")
    world.jump_from_line(header, ".Other", source)
    world.jump_from_line(line_below(source), ".Other", header)
  end)

  it("tells overloads apart where the declaration gives its parameters other names", function()
    local header = marked("a.h", "int f(int n, int m);\n@int f(int n);")
    local source = marked("a.cc", "@int f(int count) {\n}\nint f(int x, int y) {}")
    world.jump_from_line(source, ".Other", header)
  end)

  it("goes between an operator's declaration and its definition", function()
    local header = marked("a.h", "struct A {\n  A& operator=(A a);\n@  bool operator==(A a) const;\n};")
    local source = marked("a.cc", "A& A::operator=(A a) {}\n@bool A::operator==(A a) const {\n}")
    world.jump_from_line(header, ".Other", source)
    world.jump_from_line(source, ".Other", header)
  end)

  it("goes between an action and its view", function()
    world.files("config/routes.rb app/views/as/edit.html.erb app/views/as/show.html.erb")
    local action = marked("app/controllers/as_controller.rb", "class A\n  def edit\n  end\n@  def show\n  end\nend")
    world.jump_from_line(action, ".Other view", "app/views/as/show.html.erb:1")
    world.jump_from_line("app/views/as/show.html.erb:1", ".Other", action)
  end)

  it("follows an action's constant to its template", function()
    local folder = "src/main/resources/templates/"
    world.files({ ["pom.xml"] = "spring", folder .. "a/form.html", folder .. "a/list.html" })
    local action = marked(
      "A.java",
      'class A {\n  String FORM = "a/form";\n  String l() { return "a/list"; }\n@  String f() { return FORM; }\n}'
    )
    world.jump_from_line(action, ".Other template", folder .. "a/form.html:1")
  end)

  it("reaches Rust's tests in the same file", function()
    world.write(
      "src/a.rs",
      "fn f() {}\nfn total() {}\n#[cfg(test)]\nmod tests {\n  #[test]\n  fn sums() {\n    assert!(total());\n  }\n}"
    )
    world.jump_from_line("src/a.rs:2", "Other", "src/a.rs:4")
    world.jump_from_line("src/a.rs:4", "Other", "src/a.rs:2")
    world.jump_from_line("src/a.rs:2", ".Other", "src/a.rs:6")
    world.jump_from_line("src/a.rs:7", ".Other", "src/a.rs:2")
  end)

  it("goes to the file in a language whose code it does not read", function()
    world.files({ ["a.zig"] = "\nfn f() {}", "a_test.zig" })
    world.jump_from_line("a.zig:2", ".Other", "a_test.zig:1")
  end)
end)
