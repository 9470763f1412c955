--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.C_KEYWORDS = "if else for while do switch case default break continue return new delete throw try catch\n  this super true false null void int bool"
return ____exports
