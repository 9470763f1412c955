std = "luajit"
globals = { "vim" }
max_line_length = 120

files["spec"] = { std = "+busted" }

-- Compiled code is checked for invalid syntax and stray globals, not for style.
for _, folder in ipairs({ "lua", "plugin" }) do
  files[folder] = { only = { "0", "1" }, max_line_length = false }
end
