--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.language = {
    title = "Ada",
    files = {source = "adb", header = "ads"},
    newFiles = {header = "adb:ads", source = "ads:adb", test = "ads:adb"},
    affixes = "{}_test {}_tests {}-test {}-tests test_{}",
    testLocations = "test/{}_tests tests/{}_tests",
    manifests = "alire.toml",
    declaresOwnName = true
}
return ____exports
