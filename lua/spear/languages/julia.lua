--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.language = {
    title = "Julia",
    files = {source = "jl"},
    affixes = "test_{} {}_test {}_tests",
    testLocations = "test/test_{}",
    bareTests = true,
    helpers = "runtests",
    manifests = "Project.toml"
}
return ____exports
