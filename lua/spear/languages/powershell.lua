--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.language = {
    title = "PowerShell",
    files = {source = "ps1 psm1"},
    newFiles = {test = "psm1:ps1"},
    affixes = "{}.Tests",
    testLocations = "Tests/{}.Tests tests/{}.Tests {}.Tests"
}
return ____exports
