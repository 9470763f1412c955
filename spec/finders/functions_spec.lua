-- Which function a test is for, where more than its name has to be read.
local start_server = require("spec.support.server")
local world = require("spec.support.world")

--- Writes the files. In two of them "@" marks a line, and this gives those places: the test's, then the function's.
local function marked(files)
  local places = {}
  for name, text in pairs(files) do
    local before, after = ("\n" .. text):match("(.*\n)@(.*)")
    world.write(name, before and before:sub(2) .. after or text)
    if before then
      places[(name:find("[Tt]est") or name:find("spec")) and 1 or 2] = name .. ":" .. select(2, before:gsub("\n", ""))
    end
  end
  return places[1], places[2]
end

local function places_from(place)
  local name, line = place:match("(.*):(%d+)")
  return vim.tbl_map(function(match)
    return world.relative(match.filename) .. ":" .. (match.line or 1)
  end, require("spear").related({ file = world.path(name), line = tonumber(line) }))
end

-- stylua: ignore
local PAIRS = {
  ["new in a title is no constructor"] = { ["src/coin.rs"] = "impl Coin {\n@    pub fn new_gold() {}\n    pub fn weight() {}\n}", ["tests/coin.rs"] = "#[test]\n@fn test_new_heavy() {\n    Coin::new_gold();\n}" },
  ["a group outweighs a word of the title"] = { ["lib/jar.ex"] = "defmodule Jar do\n  def fill(a), do: a\n@  def level(a), do: 1\nend", ["test/jar_test.exs"] = 'describe "level/1" do\n@  test "fill twice" do\n    assert Jar.level(Jar.fill(1))\n  end\nend', back = "test/jar_test.exs:1" },
  ["a type is matched as a whole word"] = { ["a.go"] = "func (b Bus) Seats() {}\n@func (b BusStop) Seats() {}", ["a_test.go"] = "@func TestSeats(t *T) {\n\ts := BusStop{}\n\ts.Seats()\n}" },
  ["a title tells save! from save"] = { ["lib/a.rb"] = "def save\nend\n@def save!\nend", ["spec/a_spec.rb"] = 'describe "#save!" do\n@  it "x" do\n    expect(b).to save(1)\n    a.save!\n  end\nend', back = "spec/a_spec.rb:1" },
  ["a helper hides the source's function of its name"] = { ["a.py"] = "def trim(x):\n  pass\n@def split(x):\n  pass", ["test_a.py"] = "@def test_x():\n  assert trim(1)\ndef trim(x):\n  return a.split(x)" },
  ["helpers are followed through each other"] = { ["a.py"] = "def add(x):\n  pass\n@def parse(x):\n  pass", ["test_a.py"] = "def inner(x):\n  assert parse(x)\ndef outer(x):\n  inner(x)\n@def test_x():\n  outer(1)" },
  ["an object that is called runs __invoke"] = { ["src/A.php"] = "class A {\n  public function name() {}\n@  public function __invoke() {}\n}", ["tests/ATest.php"] = "class ATest {\n@  function testIt() {\n    $a(1);\n  }\n}" },
  ["a class is tested through its one overriding function"] = { ["A.kt"] = "class A : B() {\n  fun name() {}\n@  override fun visit() {}\n}", ["ATest.kt"] = "class ATest {\n  @Test\n@  fun quiet() {\n    lint(a)\n  }\n}" },
  ["what follows Ruby's private is no entry"] = { ["lib/a.rb"] = "class A\n@  def perform\n  end\n  private\n  def log\n  end\nend", ["spec/a_spec.rb"] = '@it "x" do\n  A.perform_now\nend' },
  ["a Lua module exports under another name"] = { ["lua/a.lua"] = "function M.add() end\n@local function peek() end\nM._look = peek", ["spec/a_spec.lua"] = '@it("x", function()\n  assert(a._look())\nend)' },
  ["a request follows its route"] = { ["mix.exs"] = "", ["lib/router.ex"] = 'get "/jars/:id", JarController, :show\npost "/jars/:id/lid", JarController, :seal', ["lib/jar_controller.ex"] = "defmodule JarController do\n  def create(c), do: c\n@  def seal(c), do: c\nend", ["test/jar_controller_test.exs"] = '@test "x" do\n  post(\n    conn, "/api/jars/#{id}/lid")\nend' },
  ["a body comes before its declaration"] = { ["a.h"] = "class Store {\n  virtual int Fetch() = 0;\n};", ["a.cc"] = "int Other() {}\n@int Impl::Fetch() {\n}", ["a_test.cc"] = "@TEST(A, Fetch) {\n  Store* store;\n  store->Fetch();\n}" },
  ["names are in any script"] = { ["a.py"] = "def größe(x):\n  pass\n@def übersicht(x):\n  pass", ["test_a.py"] = "@def test_übersicht():\n  größe(übersicht(1))" },
}

-- By extension, lines of code and the functions that they define.
-- stylua: ignore
local OUTLINES = {
  { "ts", "class A {\n  get2<T = { a: 1 }>(a: T) {\n  }\n  #hide(a) {\n  }\n  import(a) {\n  }\n}", "get2 hide import" },
  { "ts", "const a =\n  () => 1\nconst b = (): { x: 1; y: 2 } => {\n}\nconst c = list.find((x) => x)", "a b" },
  { "ts", "function a(\n  done: () => void,\n) {\n  if (x) {\n  } else if (y) {\n  }\n  try {\n  } catch (e) {\n  }\n}", "a" },
  { "cs", "class A {\n  public A(int a)\n    : base(a)\n  {\n  }\n  void ISink.Emit()\n  {\n  }\n  public int Late\n    (int a)\n  {\n  }\n}", "A Emit Late" },
  { "cs", "class A {\n  (int, int) Pair() {\n  }\n  int Pick(int n) => n switch {\n  };\n}", "Pair Pick" },
  { "cc", "A::A(int a)\n    : b_(a),\n      c_(a) {\n  each(x) {\n  }\n}\nA::~A() = default;", "A ~A" },
  { "rb", "class A\n  def ==(b)\n  end\n  def self.[](c)\n  end\nend", "== []" },
}

describe("a test and its function:", function()
  world.each(before_each, after_each)

  for title, given in pairs(PAIRS) do
    it(title, function()
      local files = vim.deepcopy(given)
      files.back = nil
      local test, source = marked(files)
      assert.same(source, places_from(test)[1])
      assert.truthy(vim.tbl_contains(places_from(source), given.back or test), vim.inspect(places_from(source)))
    end)
  end

  for index, case in ipairs(OUTLINES) do
    it("the outline finds " .. case[3] .. " in text " .. index, function()
      local language = require("spear.languages.index").languageOf("a." .. case[1])
      local parsed =
        require("spear.lualib_bundle").__TS__New(require("spear.code.parsed-text").ParsedText, case[2], language)
      local names = {}
      for _, each in ipairs(parsed:outline():all()) do
        names[#names + 1] = each.sort == "function" and each.name or nil
      end
      assert.same(case[3], table.concat(names, " "))
    end)
  end

  it("a test of no one function goes to the file", function()
    world.files({
      ["a.py"] = "\ndef add(x):\n  pass\ndef parse(x):\n  pass",
      ["test_a.py"] = "def test_all():\n  run()",
    })
    world.jump_from_line("test_a.py:2", ".Other", "a.py:1")
  end)

  describe("where two types have a function of one name,", function()
    local function with_server(reply)
      world.files({
        ["a.go"] = "func (b Bus) Seats() {}\nfunc (c Car) Seats() {}",
        ["a_test.go"] = 'func TestSeats(t *T) {\n\tmake("😀").Seats()\n}',
      })
      world.edit("a_test.go")
      start_server(
        "gopls",
        { capabilities = { definitionProvider = true }, replies = { ["textDocument/definition"] = reply } }
      )
    end

    it("a server settles it", function()
      local place = { line = 1, character = 13 }
      with_server({
        result = { { uri = vim.uri_from_fname(world.path("a.go")), range = { start = place, ["end"] = place } } },
      })
      world.jump_from_line("a_test.go:1", ".Other", "a.go:2")
      assert.same({ line = 1, character = 12 }, vim.json.decode(world.read(".git/requests")).position)
    end)

    it("a silent server changes nothing", function()
      with_server({ silent = true })
      world.jump_from_line("a_test.go:1", ".Other", "a.go:1")
    end)
  end)
end)
