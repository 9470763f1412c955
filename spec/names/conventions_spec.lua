local world = require("spec.support.world")

-- By context: two files that lead to each other, then any others that lie in the project.
-- stylua: ignore
local PAIRS = {
  test = {
    ["JavaScript, beside"] = "src/a.js src/a.test.js",
    ["TypeScript, in __tests__"] = "src/a.tsx src/__tests__/a.spec.ts",
    ["Vue, in another case"] = "src/UserCard.vue tests/unit/user-card.spec.js",
    Svelte = "src/lib/A.svelte src/lib/A.test.ts",
    ["Angular, by role"] = "a/a.service.ts a/a.service.spec.ts a/a.component.ts a/a.component.spec.ts",
    ["Python, by prefix"] = "pkg/a.py tests/test_a.py",
    ["Python, by suffix"] = "pkg/a.py pkg/a_test.py",
    RSpec = "lib/x/a.rb spec/x/a_spec.rb",
    Minitest = "lib/x/a.rb test/test_a.rb",
    Go = "x/a.go x/a_test.go",
    Rust = "src/a.rs tests/a.rs",
    Java = "src/main/java/x/A.java src/test/java/x/ATest.java",
    ["Java, tested in Kotlin"] = "src/main/java/x/A.java src/test/kotlin/x/ATests.kt",
    ["Java, by IT"] = "src/main/java/x/Shop.java src/test/java/x/ShopIT.java",
    Scala = "src/main/scala/A.scala src/test/scala/ASuite.scala",
    C = "src/a.c tests/test_a.c",
    ["C++"] = "x/a.cc x/a_unittest.cc",
    ["a header with no source"] = "include/a.hpp test/a_test.cpp",
    ["Objective-C"] = "App/A.m AppTests/ATests.m",
    ["C#"] = "src/Shop/X/A.cs test/Shop.Tests/X/ATests.cs",
    PHP = "src/X/A.php tests/Unit/X/ATest.php",
    Elixir = "lib/x/a.ex test/x/a_test.exs",
    Erlang = "src/a.erl test/a_SUITE.erl",
    Clojure = "src/x/a.cljc test/x/a_test.clj",
    Haskell = "src/X/A.hs test/X/ASpec.hs",
    OCaml = "lib/a.ml test/test_a.ml",
    Swift = "Sources/Shop/A.swift Tests/ShopTests/ATests.swift",
    Dart = "lib/src/a.dart test/a_test.dart lib/a.dart",
    Lua = "lua/x/a.lua spec/a_spec.lua",
    Perl = "lib/X/Cart.pm t/01-cart.t",
    ["Emacs Lisp"] = "a.el test/a-tests.el",
    ["an unknown language"] = "src/a.zz test/a_test.zz",
    ["only the folder marks it"] = "lib/a.js tests/lib/a.js",
    ["index stands for its folder"] = "src/card/index.ts test/card.test.ts",
    ["__init__ stands for its folder"] = "pkg/cache/__init__.py tests/test_cache.py",
    ["folders folded into the name"] = "pkg/utils/url.py tests/test_utils_url.py pkg/url.py tests/test_url.py",
    ["singular and plural"] = "pkg/model.py tests/test_models.py",
    ["a word for the sort of test"] = "x/a.go x/a_internal_test.go",
    ["the most similar path"] = "lib/x/y/a.rb spec/x/y/a_spec.rb lib/x/a.rb spec/x/a_spec.rb spec/y/a_spec.rb",
    ["the nearest package"] = "p/x/lib/a.ex p/x/test/deep/a_test.exs p/x/mix.exs p/y/mix.exs p/y/test/a_test.exs",
    ["a source named like a test"] = "src/main/java/ApiSpec.java src/test/java/ApiSpecTest.java",
    ["not a namesake that has its own"] = "pkg/x/a.py tests/test_a.py pkg/y/a.py tests/test_y_a.py",
    ["not the index that passes it on"] = "src/card/card.ts test/card.test.ts src/card/index.ts",
    ["not a helper among the tests"] = "src/pkg/pipes.py tests/test_pipes.py tests/pipes.py",
    ["not a fixture"] = "lib/a.js test/a.js test/fixtures/a.js",
    ["not a dependency"] = "lib/a.rb spec/x/a_spec.rb vendor/spec/a_spec.rb",
    ["not a vendored source"] = "pkg/x/a.py tests/test_a.py pkg/_vendor/a.py",
    ["leading digits"] = "src/09-seed.ts src/09-seed.spec.ts src/seed.ts",
    ["a mark before two extensions"] = "app/js/cart.js.coffee spec/js/cart_spec.js.coffee",
    ["a source that ends in a mark"] = "app/models/blood_test.rb spec/models/blood_test_spec.rb",
    ["a suite of ciphers"] = "src/common/kotlin/CipherSuite.kt src/jvmTest/kotlin/CipherSuiteTest.kt",
    ["a golden test"] = "lib/badge.dart test/badge_golden_test.dart",
    ITCase = "src/main/java/Shop.java src/test/java/ShopITCase.java",
    IntTest = "src/main/java/Shop.java src/test/java/ShopIntTest.java",
    ["a folder repeated in the name"] = "pkg/python/install.py tests/python/test_python_install.py",
    ["not the end-to-end test"] = "src/timer.ts test/timer.spec.ts e2e/timer.spec.ts",
    ["not a test of types"] = "src/a.ts src/a.test.ts src/a.test-d.ts",
  },
  header = {
    beside = "x/a.cpp x/a.hpp y/a.hpp",
    ["in another tree"] = "src/x/a.c include/mine/x/a.h include/mine/a.h",
    OCaml = "a.ml a.mli",
    ["an OCaml lexer"] = "a.mll a.mli",
    ["among the tests"] = "tests/src/Rig.cpp tests/inc/Rig.h",
    ["named like a test"] = "src/test_util.cc src/test_util.h src/util.cc src/util.h",
    ["with no extension"] = "src/gfx/Mesh.cpp include/gfx/Mesh",
    ["a module's interface"] = "a.cpp a.cppm",
    ["of inline bodies"] = "Pool.inl Pool.hpp",
    ["of bodies in a header"] = "ring-inl.h ring.h",
    ["of a source rather than of bodies"] = "src/x/Pool.cpp include/x/Pool.hpp include/x/Pool.inl",
    ["named like bodies, with a source"] = "db_impl.cc db_impl.h db.h",

  },
  template = { Angular = "a.component.ts a.component.html", XAML = "A.xaml.cs A.xaml" },
  style = { ["a CSS module"] = "A.tsx A.module.scss", ["a folder's styles"] = "card/index.tsx card/styles.css" },
  story = { Storybook = "A.tsx A.stories.tsx" },
  types = { TypeScript = "a.js a.d.ts", Python = "a.py a.pyi", Ruby = "lib/a.rb sig/a.rbs" },
}

describe("with no configuration, :Other", function()
  world.each(before_each, after_each)

  for context, cases in pairs(PAIRS) do
    for name, files in pairs(cases) do
      it(("%s, and back: %s"):format(context, name), function()
        local source, companion = files:match("(%S+) (%S+)")
        world.files(files)
        world.jump(source, "Other " .. context, companion)
        world.jump(companion, "Other", source)
      end)
    end
  end

  it("starts a source beside its header, with the extension that the project uses", function()
    world.files("src/pool.h src/main.cpp")
    world.jump("src/pool.h", "Other source", "src/pool.cpp")
  end)

  it("copies a compound ending", function()
    world.files("src/A.svelte src/A.svelte.test.ts src/C.svelte")
    world.jump("src/C.svelte", "Other", "src/C.svelte.test.ts")
  end)

  it("lists tests that are split over a folder", function()
    world.files("app/user.rb test/user/create_test.rb test/user/update_test.rb")
    world.finds("app/user.rb", { "test/user/create_test.rb", "test/user/update_test.rb" }, "test")
    world.jump("test/user/update_test.rb", "Other", "app/user.rb")
  end)

  it("never takes a namesake's test", function()
    world.files("lib/x/a.rb lib/y/a.rb spec/x/a_spec.rb")
    world.jump("lib/y/a.rb", "Other", "spec/y/a_spec.rb")
  end)

  it("only lists a namesake's test that stands where its own would go", function()
    world.files("pkg/a.py pkg/x/a.py pkg/x/b.py tests/test_a.py tests/test_b.py")
    world.jump("pkg/x/a.py", "Other", "picker")
    world.holds(world.text(), "tests/test_a.py")
  end)

  it("only lists a test among the examples", function()
    world.files("src/a.js examples/x/a.test.js")
    world.jump("src/a.js", "Other", "picker")
    assert.same({
      "test | examples/x/a.test.js     same name",
      "test | src/a.test.js (* new *)  the usual place in this language",
    }, world.rows())
  end)

  it("shares a header among sources, unless one lies beside it", function()
    world.files("util/a.cc bindings/jni/a.cc include/mine/a.h util/b.cc util/b.h bindings/jni/b.cc")
    world.jump("bindings/jni/a.cc", "Other header", "include/mine/a.h")
    world.finds("bindings/jni/b.cc", { "+include/mine/b.h" }, "header")
  end)

  it("takes each source of a folder to its tests.py, unless it has a test of its own", function()
    world.files("shop/__init__.py shop/models.py shop/views.py shop/tests.py tests/test_views.py")
    world.jump("shop/models.py", "Other", "shop/tests.py")
    world.jump("shop/views.py", "Other", "tests/test_views.py")
  end)

  it("takes a public header to the source that also has a private one", function()
    world.files("include/mine/a.h src/a.c src/a.h")
    world.jump("include/mine/a.h", "Other", "src/a.c")
    world.jump("src/a.c", "Other", "src/a.h")
  end)

  it("asks at a tie, unless an import settles it", function()
    world.files("pkg/x/a.py pkg/y/a.py tests/test_a.py")
    world.jump("tests/test_a.py", "Other", "picker")
    world.keys("qifrom pkg.y import a<Esc>")
    world.jump("tests/test_a.py", "Other", "pkg/y/a.py")
  end)

  it("prefers the far larger of two trees of tests", function()
    world.files("pkg/a.py tests/functional/test_a.py tests/unit/test_a.py")
    world.jump("pkg/a.py", "Other", "picker")
    world.keys("q")
    world.files("tests/unit/1.py tests/unit/2.py tests/unit/3.py tests/unit/4.py")
    world.setup({})
    world.jump("pkg/a.py", "Other", "tests/unit/test_a.py")
  end)

  it("finds its way among very many namesakes", function()
    for number = 1, 80 do
      world.files(("apps/n%d/models.py qa/tests/n%d/test_models.py"):format(number, number))
    end
    world.jump("apps/n57/models.py", "Other", "qa/tests/n57/test_models.py")
    world.jump("qa/tests/n8/test_models.py", "Other", "apps/n8/models.py")
  end)

  it("takes a context that is an extension", function()
    world.files("a.ts a.graphql")
    world.jump("a.ts", "Other graphql", "a.graphql")
  end)

  it("learns a project's own marks, folders and extensions", function()
    world.files("code/a.js qa/a.check.js code/b.js qa/b.js c.proto c.go")
    world.setup({
      infer = {
        test_patterns = { "%.check$" },
        source_dirs = { "code" },
        test_dirs = { "qa" },
        extensions = { { "proto", "go" } },
      },
    })
    world.jump("code/a.js", "Other", "qa/a.check.js")
    world.jump("code/b.js", "Other", "qa/b.js")
    world.jump("c.proto", "Other", "c.go")
  end)

  it("hides excluded files", function()
    world.files("lib/a.rb old/spec/a_spec.rb")
    world.setup({ exclude = "old/**" })
    world.finds("lib/a.rb", { "+test/a_test.rb" })
  end)

  it("gives way to a rule that finds a file, but not to one that only names one", function()
    world.files("a.rb a.md a_spec.rb b.rb b_spec.rb")
    world.setup({ mappings = { { family = { source = "{name}.rb", doc = "{name}.md" } } } })
    world.jump("a.rb", "Other", "a.md")
    world.jump("b.rb", "Other", "b_spec.rb")
  end)
end)
