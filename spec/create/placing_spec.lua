local world = require("spec.support.world")

-- By context: the file, where its new partner goes, then the project's other files.
-- stylua: ignore
local PLACES = {
  test = {
    ["beside, as its neighbour's is"] = "x/b.ts x/b.spec.ts x/a.ts x/a.spec.ts",
    ["in a folder of tests in each folder"] = "src/y/b.ts src/y/__tests__/b.test.ts src/x/a.ts src/x/__tests__/a.test.ts",
    ["in a mirrored folder that is yet to be made"] = "lib/y/b.rb spec/y/b_spec.rb lib/a.rb spec/a_spec.rb",
    ["in the one folder of all tests"] = "pkg/y/b.py tests/test_b.py pkg/x/a.py tests/test_a.py",
    ["with folders folded in"] = "pkg/y/b.py tests/test_y_b.py pkg/x/a.py tests/test_x_a.py",
    ["in the project's case and extension"] = "src/MyB.vue test/my-b.spec.js src/MyA.vue test/my-a.spec.js",
    ["as most neighbours are marked"] = "d.js d.spec.js a.js a.test.js b.js b.spec.js c.js c.spec.js",
    ["as one near pair is, rather than two distant ones"] = "src/x/b.ts src/x/__tests__/b.test.ts src/x/a.ts src/x/__tests__/a.test.ts src/y/c.ts src/y/c.test.ts src/y/d.ts src/y/d.test.ts",
    ["as in another package"] = "p/y/src/b.ts p/y/spec/b.spec.ts p/x/src/a.ts p/x/spec/a.spec.ts",
    ["in the test project of its own project"] = "src/Y/B.cs test/Y.Tests/BTests.cs src/X/A.cs test/X.Tests/ATests.cs",
    ["under its folder's name"] = "pkg/y/__init__.py tests/test_y.py pkg/x/a.py tests/test_a.py",
    ["with the next number"] = "lua/b.lua spec/08-b_spec.lua lua/a.lua spec/07-a_spec.lua",
    ["beside a mere test of types"] = "b.ts b.test.ts b.test-d.ts a.ts a.test.ts",
    ["not as the examples do"] = "src/b.js src/b.test.js examples/a.js examples/spec/a-spec.js",
    ["under a name that no other test outside a package has"] = "pkg/y/util.py tests/y/test_y_util.py pkg/x/util.py tests/x/test_util.py",
    ["under the same name, inside packages"] = "pkg/y/util.py tests/y/test_util.py pkg/x/util.py tests/x/test_util.py tests/__init__.py",
    ["without doubling a folder"] = "y/src/main/java/B.java y/src/test/java/BTest.java x/src/main/kotlin/A.kt x/src/test/java/ATest.kt",
    ["with the compound ending of its own sort"] = "B.svelte B.svelte.test.ts A.svelte A.svelte.test.ts c.ts c.test.ts d.ts d.test.ts",
    ["by Go's habit"] = "x/a.go x/a_test.go",
    ["by Java's habit"] = "m/src/main/java/x/A.java m/src/test/java/x/ATest.java",
    ["by Python's habit"] = "src/x/a.py tests/x/test_a.py",
    ["by Elixir's habit"] = "lib/x/a.ex test/x/a_test.exs",
    ["by the habit whose folder exists"] = "lib/a.rb spec/a_spec.rb spec/spec_helper.rb",
  },
  header = {
    ["as its neighbour's is"] = "src/b.cc include/mine/b.hh src/a.cc include/mine/a.hh",
    ["by habit"] = "src/a.c src/a.h",
  },
  style = { ["as its neighbour's is"] = "B.tsx B.module.scss A.tsx A.module.scss" },
  source = {
    ["as its neighbour's is"] = "spec/x/b_spec.rb app/x/b.rb app/x/a.rb spec/x/a_spec.rb",
    ["by habit, without a number"] = "t/01-a.t lib/a.pm lib/README",
    ["by Java's habit"] = "src/test/java/x/ATest.java src/main/java/x/A.java src/main/java/B.java",
  },
}

describe(":Spear create", function()
  world.each(before_each, after_each)

  for context, cases in pairs(PLACES) do
    for name, files in pairs(cases) do
      it(("places a %s %s"):format(context, name), function()
        local from, expected, others = files:match("(%S+) (%S+)(.*)")
        world.files(from .. others)
        world.jump(from, "Spear create " .. context, expected)
      end)
    end
  end

  it("learns nothing for one unknown extension from another", function()
    world.files("a.zz a_test.zz README.md")
    world.jump("README.md", "Other", "README.md")
    world.said("no related file")
  end)

  it("learns nothing from a README among the tests", function()
    world.files("README.md tests/README.md CHANGELOG.md")
    world.jump("CHANGELOG.md", "Other", "CHANGELOG.md")
    world.said("no related file")
  end)

  it("offers no second test where a fitting one exists", function()
    world.files("b.ts b.test.ts a.ts a.spec.ts")
    world.jump("b.ts", "Spear create test", "b.ts")
    world.said('no "test" file to create for b.ts')
  end)
end)
