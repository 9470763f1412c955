--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local BACK_TO_SOURCE = {"implementation"}
____exports.preset = {{family = {implementation = "src/{dir}/{name}.rs", test = {"tests/{dir}/test_{name}.rs", "tests/{dir}/{name}.rs"}, bench = "benches/{dir}/bench_{name}.rs", example = "examples/{dir}/ex_{name}.rs"}, options = {offers = {implementation = {"test", "bench", "example"}, test = BACK_TO_SOURCE, bench = BACK_TO_SOURCE, example = BACK_TO_SOURCE}}}}
____exports.otherNvim = {rows = {implementation = "test bench example", ["*"] = "implementation"}}
return ____exports
