--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local QUOTED = ____spans.QUOTED
local shortString = ____spans.shortString
____exports.language = {
    title = "Erlang",
    files = {source = "erl", header = "hrl"},
    affixes = "{}_tests {}_SUITE {}_test prop_{}",
    testLocations = "test/{}_tests",
    manifests = "rebar.config",
    declaresOwnName = true,
    imports = {patterns = {"^%-include[%a_]*%(" .. QUOTED}, line = "-include(\"{}\").", by = "file"},
    code = {
        spans = {
            lineComment("%%"),
            shortString("\"")
        },
        testName = "_test_?$",
        emptyBody = "ok."
    }
}
return ____exports
