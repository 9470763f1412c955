--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local CHARACTER = ____spans.CHARACTER
local lineComment = ____spans.lineComment
local shortString = ____spans.shortString
____exports.language = {
    title = "Zig",
    files = {source = "zig"},
    affixes = "{}_test {}-test {}_spec test_{} {}Test {}Tests",
    bareTests = true,
    settings = "build",
    manifests = "build.zig",
    imports = {patterns = {"@import%(\"([^\"]+%.zig)\""}, line = "const {Name} = @import(\"{}\");", by = "file"},
    code = {
        spans = {
            lineComment("//"),
            {opens = "\\\\"},
            CHARACTER,
            shortString("\"")
        },
        modifiers = "pub export extern inline noinline const var",
        keywords = "if else for while switch return try catch defer errdefer orelse comptime void bool true false null",
        otherTypes = {"^([%w_]+) = %l* ?struct", "^([%w_]+) = %l* ?union", "^([%w_]+) = enum"},
        functions = "fn",
        tests = "test",
        inlineTests = "^test%s+\""
    }
}
return ____exports
