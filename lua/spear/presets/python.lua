--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local implementation = "{dir}/{name}.py"
____exports.preset = {{family = {implementation = implementation, test = {"{dir}/test_{name}.py", "{dir}/{name}_test.py"}}, options = {anywhere = true, missing = "none"}}, {family = {implementation = implementation, types = "{dir}/{name}.pyi"}, options = {offers = {}}}}
____exports.otherNvim = {rows = {implementation = "test", test = "implementation", ["*"] = ""}}
return ____exports
