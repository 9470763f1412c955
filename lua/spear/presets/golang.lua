--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.preset = {{family = {implementation = "{name}.go", test = "{name}_test.go"}, options = {}}}
return ____exports
