local Random = require("spec.support.random")
local world = require("spec.support.world")

local ODD = vim.split([[a|B|7| |%|#|$|'|"|`|[|]|(|)|{|}|,|+|-|*|?|\|~|^|!|&|;|<|é|字|🙂|%1|${name}]], "|")
table.insert(ODD, "|")

describe("for generated names,", function()
  world.each(before_each, after_each)

  for name, rule in pairs({
    inference = false,
    ["a family"] = { family = { source = "src/{dir}/{name}.js", test = "test/{dir}/{name}.test.js" } },
    ["a pattern"] = {
      { pattern = "/src/(.*)%.js$", target = "/test/%1.test.js" },
      { pattern = "/test/(.*)%.test%.js$", target = "/src/%1.js" },
    },
    ["a projection"] = '{ "src/*.js": { "alternate": "test/{}.test.js" }, "test/*.test.js": { "alternate": "src/{}.js" } }',
  }) do
    it(name .. " jumps there and back", function()
      if type(rule) == "string" then
        world.write(".projections.json", rule)
        world.rules()
      elseif rule then
        world.rules(rule[1] or rule, rule[2])
      end
      local random = Random.new(11)
      for number = 1, 60 do
        local stem = ("%s%d/%s"):format(random:text(ODD, 4), number, random:text(ODD, 6))
        local source, test = "src/" .. stem .. ".js", "test/" .. stem .. ".test.js"
        world.files({ source, test })
        world.jump(source, "Other", test)
        world.jump(test, "Other", source)
      end
    end)
  end

  local function assert_inverts(source)
    local there = require("spear").related({ file = world.path(source) })[1]
    assert(there, "nothing for " .. source)
    world.files({ source })
    world.finds(world.relative(there.filename), { source })
    world.remove(source)
  end

  it("families invert", function()
    local random = Random.new(12)
    for _ = 1, 60 do
      local transform = random:one_of({ "", "|kebab", "|snake", "|camel", "|lower", "|plural", "|plural|kebab" })
      local prefix, suffix = random:one_of({ "", "t_" }), random:one_of({ ".b", "-x.b" })
      world.rules({
        family = { a = "a/{dir}/{name|pascal}.a", b = "b/{dir}/" .. prefix .. "{name" .. transform .. "}" .. suffix },
      })
      local words = { "Book", "HTML", "Key", "Status", "Category", "Person", "V2" }
      assert_inverts("a/" .. random:one_of({ "", "x/", "x/y/" }) .. random:text(words, 2) .. "Page.a")
    end
  end)

  it("recipes invert", function()
    local random = Random.new(13)
    world.files("t/x/keep x/keep")
    for _ = 1, 60 do
      world.rules({
        remove_suffix = ".a",
        add_suffix = random:one_of({ ".b", "-tests.a", ".spec.a" }),
        add_directory = random:one_of({ "t", false }) or nil,
        case_transformer = random:one_of({ "capitalize", "uncapitalize", false }) or nil,
      })
      assert_inverts("x/" .. random:text(ODD, 5) .. ".a")
    end
  end)

  it("ranking does not depend on the order of listing", function()
    local random, files = Random.new(14), {}
    for _ = 1, 150 do
      local stem = random:text({ "x", "y", "z", "core", "unit" }, 3, "/") .. "/" .. random:one_of({ "a", "a", "index" })
      files[random:one_of({ "src/%s.js", "test/%s.test.js" }):format(stem)] = true
    end
    files = vim.tbl_keys(files)
    table.sort(files)
    world.files(files)
    world.programs({ git = 'case "$*" in *--cached*) tr "\\n" "\\0" <.git/order;; esac' })

    local function all_matches()
      world.write(".git/order", table.concat(random:shuffled(files), "\n") .. "\n")
      world.setup({})
      return vim.tbl_map(function(file)
        return require("spear").related({ file = file })
      end, { unpack(files, 1, 25) })
    end
    local first = all_matches()
    assert.is_true(#first[1] > 0)
    assert.same(first, all_matches())
  end)
end)
