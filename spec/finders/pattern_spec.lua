local world = require("spec.support.world")

describe("a pattern", function()
  world.each(before_each, after_each)

  -- files (the first is the origin), pattern, target, matches
  -- stylua: ignore
  for name, case in pairs({
    ["keeps the rest of the path"] = { "p/lib/a.c p/inc/a.h", "/lib/(.*)%.c$", "/inc/%1.h", { "p/inc/a.h" } },
    ["offers a missing file inside the project"] = { "src/a.c", "/src/(.*)%.c$", "/inc/%1.h", { "+inc/a.h" } },
    ["prefers the place whose file exists"] = { "src/x/src/a.c src/x/inc/a.h", "/src/(.*)%.c$", "/inc/%1.h", { "src/x/inc/a.h" } },
    ["reads % before punctuation as that character"] = { "a.c", "(.*)%.c$", "%1%-x%.h", { "+a-x.h" } },
    ["takes a relative result from the root"] = { "x/a.c", ".*/(.*)%.c$", "doc/%1.md", { "+doc/a.md" } },
    ["lists a folder"] = { "a.c v/1.x v/2.x v/deep/3.x", "/a%.c$", "/v/", { "v/1.x", "v/2.x" } },
    ["expands * and braces to existing files"] = { "a.c a1.h a2.i a3.j", "(.*)%.c$", "%1*.{h,i,k}", { "a1.h", "a2.i" } },
    ["expands Vim's alternatives"] = { "a.c a.i", "(.*)%.c$", "%1.\\(h\\|i\\)", { "a.i" } },
    ["expands **"] = { "a.c t/a.h t/x/y/a.h u/a.h", "/a%.c$", "/t/**/a.h", { "t/a.h", "t/x/y/a.h" } },
    ["takes a capture as text"] = { "*{a,b}.c a.h b.h", "(.*)%.c$", "%1.h", { "+*{a,b}.h" } },
    ["takes several targets"] = { "a.c a.i", "(.*)%.c$", { "%1.h", { target = "%1.i" } }, { "a.i", "+a.h" } },
  }) do
    it(name, function()
      world.files(case[1])
      world.rules({ pattern = case[2], target = case[3] })
      world.finds(case[1]:match("%S+"), case[4])
    end)
  end

  it("falls back on the working directory", function()
    world.files("a.c sub/doc/a.md")
    vim.fn.chdir(world.path("sub"))
    world.rules({ pattern = ".*/(.*)%.c$", target = "doc/%1.md" })
    world.finds("a.c", { "sub/doc/a.md" })
  end)

  it("may be a function, with a transformer of the user's", function()
    local function captures(path)
      return path:match("%.c$") and { path:match("(%w+)%.c$") }
    end
    world.setup({
      infer = false,
      mappings = { { pattern = captures, target = "/inc/%1.h", transformer = "loud" } },
      transformers = { loud = string.upper },
    })
    world.finds("a.c", { "+inc/A.h" })
    world.finds("a.d", {})
  end)

  it("lets a target override the context and the transformer", function()
    local targets = { "/%1.x", { target = "/%1.y", context = "own", transformer = "singularize" } }
    world.rules({ pattern = "/(%w+)%.c$", target = targets, context = "rule", transformer = "camelToKebap" })
    world.finds("MyKeys.c", { "+my-keys.x" }, "rule")
    world.finds("MyKeys.c", { "+MyKey.y" }, "own")
  end)

  -- stylua: ignore
  for transformer, cases in pairs({
    camelToKebap = { ["MyThing/HTMLPage"] = "my-thing/html-page" },
    camelToKebab = { aB = "a-b" },
    kebapToCamel = { ["my-thing/html-page"] = "MyThing/HtmlPage" },
    kebabToCamel = { ["a-b"] = "AB" },
    pluralize = { key = "keys", address = "addresses", category = "categories", status = "statuses", person = "people" },
    singularize = { keys = "key", addresses = "address", categories = "category", statuses = "status", people = "person" },
  }) do
    it("transforms by " .. transformer, function()
      world.rules({ pattern = "/from/(.*)$", target = "/to/%1", transformer = transformer })
      for given, expected in pairs(cases) do
        world.finds("from/" .. given, { "+to/" .. expected })
      end
    end)
  end

  it("spoils only itself when its transformer is unknown or throws", function()
    world.files("a.go a_test.go")
    for transformer, message in pairs({ plural = 'did you mean "pluralize"?', bad = "boom" }) do
      world.setup({
        mappings = { { pattern = "(.*)%.go$", target = "%1.md", transformer = transformer }, "golang" },
        transformers = {
          bad = function()
            error("boom")
          end,
        },
      })
      world.jump("a.go", "Other", "a_test.go")
      world.said("mappings[1]", message)
    end
  end)
end)
