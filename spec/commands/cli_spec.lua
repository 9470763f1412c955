local world = require("spec.support.world")

local function spear(...)
  local output = vim.fn.system({ world.program, ... })
  return { vim.v.shell_error, (output:gsub(vim.pesc(world.root .. "/"), "")) }
end

describe("bin/spear", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("a.go a_test.go b.go")
    world.set(vim.env, "NVIM_BIN", vim.v.progpath)
    world.set(world, "program", world.repository .. "/bin/spear")
  end)

  it("prints related files, and exits 1 with none", function()
    assert.same({ 0, "a_test.go\n" }, spear("a.go"))
    assert.same({ 0, "a.go\n" }, spear("--context", "source", "a_test.go"))
    assert.same({ 1, "" }, spear("b.go"))
  end)

  it("prints JSON, with missing files", function()
    assert.same(
      { { filename = world.path("b_test.go"), context = "test", exists = false } },
      vim.json.decode(vim.fn.system({ world.program, "--json", "b.go" }))
    )
  end)

  it("takes any name as text", function()
    world.files({ "-c $(x) +'.go", "-c $(x) +'_test.go" })
    assert.same({ 0, "-c $(x) +'_test.go\n" }, spear("--", "-c $(x) +'.go"))
  end)

  it("exits 2 on misuse, and names it", function()
    assert.same({ 2, 'spear: unknown option --jsn; did you mean "--json"?\n' }, spear("--jsn", "a.go"))
    assert.same({ 2, "spear: --context needs a value\n" }, spear("--context=", "a.go"))
    assert.same({ 2, "spear: there is no file c.go\n" }, spear("c.go"))
    assert.same(2, spear()[1])
  end)

  it("scaffolds", function()
    assert.same({ 1, "b_test.go\n" }, spear("scaffold"))
    assert.same({ 0, "" }, spear("scaffold", "!b.go"))
    assert.same({ 0, "b_test.go\n" }, spear("scaffold", "--write"))
    world.holds(world.read("b_test.go"), "func TestB(")
    assert.same({ 0, "" }, spear("scaffold"))
  end)

  it("helps, also through a link", function()
    assert(world.uv.fs_symlink(world.program, world.path("link")))
    world.program = world.path("link")
    local result = spear("--help")
    assert.same(0, result[1])
    world.holds(result[2], "Usage: spear")
  end)

  it("answers for a line", function()
    world.files({ ["a.go"] = "func F() {}", ["a_test.go"] = "\nfunc TestF() { F() }" })
    assert.same({ 0, "a_test.go:2\na_test.go\n" }, spear("--line=1", "a.go"))
    assert.same({ 2, 'spear: --line needs the number of a line, not "x"\n' }, spear("--line", "x", "a.go"))
  end)

  it("finds by role and name", function()
    assert.same({ 0, "a_test.go\n" }, spear("find", "test"))
    assert.same({ 0, "b.go\n" }, spear("find", "source", "b"))
    assert.same({ 1, "" }, spear("find", "test", "b"))
  end)
end)
