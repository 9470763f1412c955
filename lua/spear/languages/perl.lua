if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local QUOTES = ____spans.QUOTES
local ____cases = require("spear.util.cases")
local typeName = ____cases.typeName
____exports.language = {
    title = "Perl",
    files = {source = "pm pl", test = "t"},
    newFiles = {test = "pm:t pl:t", source = "t:pm"},
    testLocations = "t/{}",
    bareTests = true,
    manifests = "Makefile.PL dist.ini cpanfile",
    declaresOwnName = true,
    imports = {patterns = {"^%s*use%s+([%w_:]+)", "^%s*require%s+([%w_:]+)"}, separator = "::", line = "use {};"},
    namespace = {declaration = "^package%s+([%w_:]+)", from = "module", separator = "::", spell = typeName},
    code = {spans = __TS__ArrayConcat(
        {lineComment("#")},
        QUOTES
    )}
}
return ____exports
