--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.preset = {{family = {implementation = "lib/{dir}/{name}.ex", test = "test/{dir}/{name}_test.exs"}, options = {}}}
return ____exports
