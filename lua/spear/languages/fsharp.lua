if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local CHARACTER = ____spans.CHARACTER
local lineComment = ____spans.lineComment
local shortString = ____spans.shortString
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
____exports.language = {
    title = "F#",
    platform = "dotnet",
    files = {source = "fs fsx", header = "fsi"},
    affixes = "{}Tests {}Test {}Specs",
    testLocations = "test/{}Tests tests/{}Tests",
    settings = "AssemblyInfo",
    manifests = ".fsproj",
    imports = {
        patterns = {"^%s*open%s+([%w_.]+)"},
        standard = "System Microsoft",
        separator = ".",
        line = "open {}",
        by = "namespace"
    },
    namespace = {declaration = "^module%s+([%w_.]+)", from = "module", separator = ".", spell = identifier},
    code = {
        spans = {
            lineComment("//"),
            {opens = "%(%*%f[^*)]", closes = "%*%)", isComment = true},
            CHARACTER,
            {opens = "\"\"\"", closes = "\"\"\""},
            {opens = "``", closes = "``", isShort = true},
            shortString("\"")
        },
        modifiers = "static public private internal",
        keywords = "if then else elif match with for in do fun function open rec inline mutable true false not and",
        privacy = "private",
        types = "type module",
        otherFunctions = __TS__ArrayReverse(__TS__ArrayMap(
            {
                "let%s+",
                "let%s+rec%s+",
                "let%s+inline%s+",
                "let%s+private%s+",
                "member%s+[%w_]-%.?%f[%w]"
            },
            function(____, start) return ("^" .. start) .. "([%w_']+)%s*%f[%s(]%s*[%w_(][^=]*=" end
        )),
        titles = "let",
        tests = "testCase test",
        groups = "testList",
        bareCalls = "all"
    }
}
return ____exports
