local world = require("spec.support.world")

local function quickfix()
  return vim.tbl_map(function(item)
    return world.relative(vim.api.nvim_buf_get_name(item.bufnr)) .. ":" .. item.lnum
  end, vim.fn.getqflist())
end

describe(":Spear include", function()
  world.each(before_each, after_each)

  it("looks beside the file, then by compile_commands.json, 'path', the project and $CPATH", function()
    local places = { "app/x.h", "my sdk/x.h", "by/path/x.h", "far/a/way/x.h", "../cpath/x.h" }
    local entry = { directory = world.root, file = "app/main.c", command = 'cc -I"my sdk" -c app/main.c' }
    world.files(places)
    world.files({ ["app/main.c"] = '#include "x.h"', ["build/compile_commands.json"] = vim.json.encode({ entry }) })
    world.set(vim.o, "path", "by/path")
    world.set(vim.env, "CPATH", world.path("../cpath"))
    for _, place in ipairs(places) do
      world.jump("app/main.c", "Spear include", world.relative(vim.fn.simplify(world.path(place))))
      world.remove(place)
    end
    world.jump("app/main.c", "Spear include", "app/main.c")
    world.said("x.h is not in the project")
  end)

  -- The flags, the name, and the file that is meant of the same name in each folder. `cc -MM` must agree.
  for _, case in ipairs({
    { "-isystem s -I i -iquote q", '"x.h"', "q" },
    { "-isystem s -I i -iquote q", "<x.h>", "i" },
    { "-I s -I i -isystem s", '"x.h"', "i" },
    { "-idirafter q -isystem s", "<x.h>", "s" },
    { "--include-directory=i -Iq", "<x.h>", "i" },
    { "@flags.rsp -Iq", '"x.h"', "i" },
    { "-Ii", "<own.h>", "i" },
    { "-Ii", '"own.h"', "app" },
  }) do
    local flags, name, folder = unpack(case)
    it(("takes %s from %s with %s"):format(name, folder, flags), function()
      local entry = { directory = world.root, file = "app/main.c", command = "cc " .. flags }
      world.files("q/x.h i/x.h s/x.h app/own.h i/own.h")
      world.files({ ["app/main.c"] = "#include " .. name, ["flags.rsp"] = "-I\ni" })
      world.write("compile_commands.json", vim.json.encode({ entry }))
      world.jump("app/main.c", "Spear include", folder .. "/" .. name:sub(2, -2))
      if vim.fn.executable("cc") == 1 then
        world.holds(world.run(vim.split("cc -M app/main.c " .. flags, " ")), " " .. world.place())
      end
    end)
  end

  it("reads compile_flags.txt, and a database that was written through a link", function()
    world.files({ "a/x.h", "b/x.h", "main.c", ["compile_flags.txt"] = "-I\nb\n" })
    world.jump("main.c", "Spear include x.h", "b/x.h")
    local link = world.outside .. "/link"
    assert(world.uv.fs_symlink(world.root, link))
    world.write("compile_commands.json", vim.json.encode({ { directory = link, file = "main.c", command = "cc -Ia" } }))
    world.jump("main.c", "Spear include x.h", "a/x.h")
  end)

  it("takes the project's header before the system's, even from 'path'", function()
    world.files("main.c inc/stdio.h")
    world.set(vim.o, "path", ".,/usr/include")
    world.jump("main.c", "Spear include stdio.h", "inc/stdio.h")
  end)

  it("takes a name, and asks where several are as near", function()
    world.files("main.c a/net/tcp.h b/net/tcp.h old/udp.h")
    world.jump("main.c", "Spear include <udp.h>", "old/udp.h")
    world.jump("main.c", "Spear include net/tcp.h", "picker")
    assert.same({ "a/net/tcp.h", "b/net/tcp.h" }, world.rows())
  end)

  it("finds the system's headers", function()
    if vim.fn.filereadable("/usr/include/stdio.h") == 0 then
      return pending("no C library headers are installed")
    end
    world.files({ ["main.c"] = "#include <stdio.h>" })
    world.set(vim.o, "path", ".")
    world.jump("main.c", "Spear include", "/usr/include/stdio.h")
  end)

  it("says when the line has none", function()
    world.jump("main.c", "Spear include", "main.c")
    world.said("no #include on this line")
  end)

  it("names a broken compile_commands.json once, and goes on", function()
    world.files({ ["compile_commands.json"] = "[{", "main.c", "inc/x.h" })
    world.jump("main.c", "Spear include x.h", "inc/x.h")
    world.jump("main.c", "Spear include x.h", "inc/x.h")
    world.said("compile_commands.json")
  end)
end)

describe(":Spear includers and :Spear yank", function()
  world.each(before_each, after_each)

  -- the file, its importer, the line, and a line that names a namesake
  -- stylua: ignore
  for _, case in ipairs({
    { "include/net/tcp.h", "src/a.c", '#include "net/tcp.h"', '#include "old/tcp.h"' },
    { "src/ui/date-picker.ts", "src/a.ts", 'import datePicker from "./ui/date-picker";', 'import x from "./date-picker";' },
    { "src/shop/cart.py", "src/a.py", "import shop.cart", "import other.cart" },
    { "lib/shop/cart.rb", "a.rb", 'require "shop/cart"', 'require "other/cart"' },
    { "lua/shop/cart.lua", "a.lua", 'local cart = require("shop.cart")', '-- require("shop.cart")' },
    { "src/main/java/com/x/Cart.java", "src/main/java/A.java", "import com.x.Cart;", "import com.y.Cart;" },
  }) do
    it("agree on " .. case[3], function()
      world.files({ case[1], [case[2]] = case[4] .. "\n" .. case[3] })
      world.edit(case[2])
      world.jump(case[1], "Spear yank", case[1])
      assert.same(case[3] .. "\n", vim.fn.getreg('"'))
      vim.cmd("Spear includers")
      assert.same({ case[2] .. ":2" }, quickfix())
    end)
  end

  -- the file, its importer, the line, and the files that tell what the line means
  -- stylua: ignore
  for what, case in pairs({
    ["a workspace package's exports"] = { "libs/kit/src/btn.ts", "web/a.ts", 'import "@x/ui/button"', { ["libs/kit/package.json"] = '{ "name": "@x/ui", "exports": { "./button": "./src/btn.ts" } }' } },
    ["a package's own imports"] = { "src/inner/db.js", "src/a.js", 'import "#db"', { ["package.json"] = '{ "imports": { "#db": "./src/inner/db.js" } }' } },
    ["an inherited baseUrl"] = { "code/util/x.ts", "web/a.ts", 'import "util/x"', { ["base.json"] = '{ "compilerOptions": { "baseUrl": "code" } }', ["web/tsconfig.json"] = '{ "extends": "../base.json" }' } },
    ["go.work"] = { "b/tax/tax.go", "a/a.go", 'import "x.test/other/tax"', { ["go.work"] = "use ./b", ["a/go.mod"] = "module x.test/a", ["b/go.mod"] = "module x.test/other" } },
    ["a crate's name"] = { "b/src/tax.rs", "a/src/lib.rs", "use shop_core::{tax::Rate};", { ["b/Cargo.toml"] = '[package]\nname = "shop-core"' } },
    ["PSR-4"] = { "code/Tax.php", "a.php", "use Acme\\Shop\\Tax;", { ["composer.json"] = '{ "autoload": { "psr-4": { "Acme\\\\Shop\\\\": "code/" } } }' } },
  }) do
    it("follow " .. what, function()
      world.files(vim.tbl_extend("error", { case[1], [case[2]] = case[3] }, case[4]))
      world.edit(case[1])
      vim.cmd("Spear includers")
      assert.same({ case[2] .. ":1" }, quickfix())
    end)
  end

  it("survive a byte-order mark and a NUL", function()
    world.files({ ["b.c"] = '\239\187\191#include "a.h"', ["c.c"] = '//\0\n#include "a.h"', "a.h" })
    world.edit("a.h")
    vim.cmd("Spear includers")
    assert.same({ "b.c:1", "c.c:2" }, quickfix())
  end)

  it("read unsaved text, and say when nothing imports the file", function()
    world.files("a.h b.c")
    world.jump("a.h", "Spear includers", "a.h")
    world.said("nothing includes or imports a.h")
    world.edit("b.c")
    world.keys('i#include "a.h"<Esc>')
    world.edit("a.h")
    vim.cmd("Spear includers")
    assert.same({ "b.c:1" }, quickfix())
  end)
end)
