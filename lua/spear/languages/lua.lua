if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local QUOTED = ____spans.QUOTED
local QUOTES = ____spans.QUOTES
____exports.language = {
    title = "Lua",
    files = {source = "lua luau fnl moon tl"},
    affixes = "{}_spec {}_test test_{}",
    testLocations = "tests/{}_spec test/{}_spec spec/{}_spec",
    folders = {source = "lua"},
    bareTests = true,
    helpers = "minimal_init",
    entryPoint = "init",
    imports = {patterns = {"%f[%w]require[%s(,]*" .. QUOTED}, separator = ".", builtIn = "bit coroutine debug ffi io jit math os package string table utf8 vim", line = "local {Name} = require(\"{}\")"},
    namespace = {from = "module", separator = "."},
    code = {
        spans = __TS__ArrayConcat(
            {{opens = "%-%-%[(=*)%[", closes = "%]{}%]", isComment = true}},
            {lineComment("%-%-")},
            {{opens = "%[(=*)%[", closes = "%]{}%]"}},
            QUOTES
        ),
        modifiers = "local",
        keywords = "if then else elseif for while do end return in not and or true false nil self require assert",
        privacy = "local%s+function[^\n]*$",
        types = "record",
        functions = "function",
        functionValues = {"^function%f[%W]"},
        bareCalls = "methods",
        tests = "it test",
        groups = "describe context"
    }
}
return ____exports
