rockspec_format = "3.0"
package = "spear"
version = "scm-1"

source = { url = "git+https://example.com/OWNER/spear" }

description = {
  summary = "One key takes you to the file that belongs with this one",
  detailed = "A Neovim plugin that finds a file's test, header, template or style, with no configuration.",
  labels = { "neovim" },
  license = "MIT",
}

dependencies = { "lua >= 5.1" }

-- LuaRocks finds the modules in lua/ and the program in bin/ by itself.
build = { type = "builtin", copy_directories = { "doc", "plugin" } }
