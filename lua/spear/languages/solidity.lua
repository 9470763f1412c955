--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local QUOTED = ____spans.QUOTED
____exports.language = {
    title = "Solidity",
    files = {source = "sol"},
    affixes = "{}.t",
    testLocations = "test/{}.t",
    folders = {source = "contracts"},
    manifests = "foundry.toml",
    imports = {patterns = {"^%s*import[^'\"]*" .. QUOTED}, line = "import \"{}\";", by = "route"}
}
return ____exports
