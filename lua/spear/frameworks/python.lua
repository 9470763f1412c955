--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local implementation = "{dir}/{name}.py"
____exports.preset = {{family = {implementation = implementation, test = {"{dir}/test_{name}.py", "{dir}/{name}_test.py"}}, tuning = {anywhere = true, missing = "none"}}, {family = {implementation = implementation, types = "{dir}/{name}.pyi"}, tuning = {offers = {}}}}
____exports.classic = {rows = {implementation = "test", test = "implementation", ["*"] = ""}}
return ____exports
