std = "luajit"
globals = { "vim" }
max_line_length = false -- StyLua's job

files["spec"] = { std = "+busted" }

-- Compiled code is checked for invalid syntax and stray globals, not for style.
for _, folder in ipairs({ "lua", "plugin" }) do
  files[folder] = { std = "max", only = { "0", "1" } }
end
