--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
____exports.preset = {{family = {implementation = "lib/{dir}/{name}.ex", test = "test/{dir}/{name}_test.exs"}, options = {}}}
return ____exports
