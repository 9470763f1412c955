local world = require("spec.support.world")

local function project(projections)
  world.rules()
  world.write(".projections.json", vim.json.encode(projections))
end

describe(".projections.json", function()
  world.each(before_each, after_each)

  it("goes to the first alternate that exists, with types as contexts", function()
    world.files("lib/x/a.rb spec/x/a_spec.rb test/x/a_test.rb doc/x/a.md")
    project({
      ["lib/*.rb"] = { alternate = { "t/{}.rb", "spec/{}_spec.rb", "test/{}_test.rb" }, related = "doc/{}.md" },
      ["doc/*.md"] = { type = "doc" },
    })
    world.jump("lib/x/a.rb", "Other", "spec/x/a_spec.rb")
    world.jump("lib/x/a.rb", "Other doc", "doc/x/a.md")
  end)

  it("reads ** and * apart", function()
    project({ ["**/test_*.py"] = { alternate = "{}.py" } })
    world.finds("x/y/test_a.py", { "+x/y/a.py" })
    world.finds("test_a.py", { "+a.py" })
  end)

  it("transforms", function()
    -- stylua: ignore
    local expected = {
      dot = "my_dir.old-keyRings", underscore = "my_dir_old-keyRings", backslash = "my_dir\\old-keyRings",
      colons = "my_dir::old-keyRings", hyphenate = "my-dir/old-keyRings", blank = "my dir/old keyRings",
      uppercase = "MY_DIR/OLD-KEYRINGS", camelcase = "myDir/oldKeyRings", snakecase = "my_dir/old-key_rings",
      capitalize = "My_dir/Old-keyRings", dirname = "my_dir", basename = "old-keyRings",
      singular = "my_dir/old-keyRing", ["dirname|plural"] = "my_dirs", file = world.path("my_dir/old-keyRings.b"),
      project = world.root, open = "{", close = "}", nothing = "", vim = "my_dir/old-keyRings",
    }
    local names = vim.tbl_keys(expected)
    local template = vim.tbl_map(function(name)
      return ("<{%s}>"):format(name)
    end, names)
    project({ ["*.a"] = { alternate = "{}.b" }, ["*.b"] = { template = template } })
    world.jump("my_dir/old-keyRings.a", "Other", "my_dir/old-keyRings.b")
    for index, name in ipairs(names) do
      assert.same("<" .. expected[name] .. ">", world.lines()[index], name)
    end
  end)

  it("skips the keys that run commands", function()
    project({ ["*"] = { make = "touch ran", dispatch = "touch ran", start = "touch ran", alternate = "{}.b" } })
    world.jump("a", "Other", "a.b")
    world.said("a.b is new")
    assert.is_false(world.exists("ran"))
  end)

  it("names a bad entry, and keeps the others", function()
    project({ ["*.a"] = { alternate = { "{shout}.c", "../{}.c", "{}.b" } } })
    world.finds("x.a", { "+x.b" })
    world.said(".projections.json", '"shout" is not a transformation')
  end)

  it("goes to a missing alternate before what is related or inferred", function()
    world.files("a.go a_test.go a.md")
    world.write(".projections.json", '{ "*.go": { "alternate": "check/{}.sh", "related": "{}.md" } }')
    world.jump("a.go", "Other", "check/a.sh")
  end)

  it("climbs inside the project, and lands on a line", function()
    world.files({ ["x/.projections.json"] = '{ "*.a": { "alternate": "../y/{match}.b:2" } }', ["y/k.b"] = "1\n2" })
    world.jump_from_line("x/k.a:1", "Other", "y/k.b:2")
  end)

  it("takes the first of nested templates", function()
    project({ ["*.a"] = { alternate = "{}.b" }, ["*.b"] = { template = { { "one {}", "two" }, { "other" } } } })
    world.jump("k.a", "Other", "k.b")
    assert.same({ "one k", "two" }, world.lines())
  end)

  it("may come from g:projectionist_heuristics", function()
    local function leads_to(target)
      return { ["*.a"] = { alternate = target } }
    end
    world.files("lib/x.gemspec")
    world.set(
      vim.g,
      "projectionist_heuristics",
      { ["no|lib/*.gemspec&!doc/"] = leads_to("{}.b"), no = leads_to("{}.c") }
    )
    world.finds("k.a", { "+k.b" })
    world.files("doc/x")
    world.finds("k.a", {})
  end)
end)
