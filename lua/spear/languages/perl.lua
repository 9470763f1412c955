--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____cases = require("spear.naming.cases")
local typeName = ____cases.typeName
local ____spans = require("spear.syntax.spans")
local lineComment = ____spans.lineComment
local QUOTES = ____spans.QUOTES
____exports.language = {
    title = "Perl",
    files = {source = "pm pl", test = "t"},
    newFiles = {test = "pm:t pl:t", source = "t:pm"},
    habits = "t/{}",
    bareTests = true,
    manifests = "Makefile.PL dist.ini cpanfile",
    imports = {patterns = {"^%s*use%s+([%w_:]+)", "^%s*require%s+([%w_:]+)"}, separator = "::", line = "use {};"},
    namespace = {declaration = "^package%s+([%w_:]+)", from = "module", separator = "::", spell = typeName},
    code = {spans = {
        lineComment("#"),
        unpack(QUOTES)
    }}
}
return ____exports
