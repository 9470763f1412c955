--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local shortString = ____spans.shortString
local ____cases = require("spear.util.cases")
local typeName = ____cases.typeName
____exports.language = {
    title = "Haskell",
    files = {source = "hs lhs"},
    affixes = "{}Spec {}Test {}Tests",
    testLocations = "tests/{}Spec test/{}Spec",
    bareTests = true,
    settings = "Setup",
    manifests = "package.yaml .cabal",
    declaresOwnName = true,
    imports = {patterns = {"^import%s+qualified%s+([%w_.]+)", "^import%s+([%w_.]+)"}, separator = ".", line = "import {}"},
    namespace = {declaration = "^module%s+([%w_.]+)", from = "module", separator = ".", spell = typeName},
    code = {spans = {
        lineComment("%-%-"),
        shortString("\"")
    }}
}
return ____exports
