--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.language = {
    title = "R",
    files = {source = "R r"},
    affixes = "test-{} test_{}",
    testLocations = "tests/testthat/test-{}",
    folders = {source = "R", sorting = "testthat"},
    helpers = "testthat helper setup",
    alsoTests = "c",
    manifests = "DESCRIPTION"
}
return ____exports
