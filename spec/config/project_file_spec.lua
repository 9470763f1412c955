local world = require("spec.support.world")

local CLEAN = '{\n"mappings": [{ "family": { "page": "é/{name}.md", "data": "d/{name}.yml" } }]\n}\n'

local function utf16(text, is_little)
  return (text:gsub("é", "\233"):gsub(".", function(byte)
    return is_little and byte .. "\0" or "\0" .. byte
  end))
end

describe(".spear.json", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("é/a.md d/a.yml a.go a_test.go")
  end)

  for name, text in pairs({
    ["a clean file"] = CLEAN,
    ["a byte-order mark"] = "\239\187\191" .. CLEAN,
    ["UTF-16LE"] = "\255\254" .. utf16(CLEAN, true),
    ["UTF-16BE with no mark"] = utf16(CLEAN, false),
    CRLF = CLEAN:gsub("\n", "\r\n"),
    comments = "// ours\n/* and\n more */" .. CLEAN,
    ["trailing commas"] = CLEAN:gsub(" }", ", }"):gsub("]", ",],"),
    escapes = CLEAN:gsub("é", "\\u00e9"),
    ["a schema and a version"] = CLEAN:gsub("{", '{ "$schema": "x", "version": 1,', 1),
  }) do
    it("reads " .. name, function()
      world.write(".spear.json", text)
      world.jump("é/a.md", "Other data", "d/a.yml")
      world.said_nothing()
    end)
  end

  it("reads an empty file as no rules", function()
    world.write(".spear.json", "")
    world.jump("a.go", "Other", "a_test.go")
    world.said_nothing()
  end)

  for message, text in pairs({
    ["line 2, column 14: expected a value"] = '{\n "mappings": oops }',
    ["expected a closing quote"] = '{ "mappings: [] }\n',
    ["expected an object, got a list"] = "[1]",
    ['mapings: unknown option; did you mean "mappings"?'] = '{ "mapings": [] }',
    ["cannot contain a Lua pattern"] = '{ "mappings": [{ "pattern": "a", "target": "b" }] }',
    ["points outside"] = '{ "mappings": [{ "add_suffix": ".x", "add_directory": "../x" }] }',
    ["needs a newer spear"] = '{ "version": 2 }',
    ["larger than 1 MiB"] = "{}" .. (" "):rep(2 ^ 20),
    ["more than 2000 rules"] = '{ "mappings": [' .. ('"c",'):rep(2001) .. "] }",
    ["nested more than 64 deep"] = ("["):rep(100000),
  }) do
    it("says once, and goes on: " .. message, function()
      world.write(".spear.json", text)
      world.jump("a.go", "Other | Other", "a.go")
      world.jump("a.go", "Other", "a_test.go")
      world.said("spear: .spear.json:", message)
    end)
  end

  it("comes before the user's rules, and is reread when it changes", function()
    world.files("é/a.txt")
    world.rules({ family = { page = "{name}.md", text = "{name}.txt" } })
    world.write(".spear.json", CLEAN)
    world.jump("é/a.md", "Other", "d/a.yml")
    world.write(".spear.json", "{}")
    world.jump("é/a.md", "Other", "é/a.txt")
  end)

  it("is found above the file, and holds presets, templates, exclusions and siblings", function()
    world.files("sub/b.go sub/c.go sub/c_test.go sub/inc/b.h")
    world.rules()
    world.write(
      "sub/.spear.json",
      [[{ "mappings": ["golang"], "templates": { "*_test.go": ["// ${name}"] }, "exclude": "c_test.go",
          "siblings": { "search_paths": "inc" } }]]
    )
    world.finds("a.go", {})
    world.finds("sub/c.go", {})
    world.jump("sub/b.go", "Spear next", "sub/inc/b.h")
    world.jump("sub/b.go", "Other", "sub/b_test.go")
    assert.same("// b", world.text())
  end)

  it("is found in a folder that may be entered but not read", function()
    world.files({
      "sub/x/a.p",
      "sub/x/a.q",
      ["sub/.spear.json"] = '{ "mappings": [{ "add_suffix": ".q", "remove_suffix": ".p" }] }',
    })
    vim.fn.setfperm(world.path("sub"), "--x------")
    world.defer(function()
      vim.fn.setfperm(world.path("sub"), "rwx------")
    end)
    world.finds("sub/x/a.p", { "sub/x/a.q" })
  end)

  it("cannot lead out through a link, or into .git", function()
    world.files("../secret/a.yml x.md")
    assert(world.uv.fs_symlink(world.path("../secret"), world.path("out")))
    world.write(".spear.json", '{ "mappings": [{ "family": { "page": "é/{name}.md", "data": "out/{name}.yml" } }] }')
    world.finds("é/a.md", {})
    world.said(".spear.json", "outside")
    world.write(".spear.json", '{ "mappings": [{ "family": { "page": "x.md", "hook": ".git/hooks/pre-commit" } }] }')
    world.finds("x.md", {})
    world.said(".spear.json", ".git")
  end)
end)
