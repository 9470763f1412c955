if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local QUOTED = ____spans.QUOTED
local QUOTES = ____spans.QUOTES
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
local CLASS = "[%w_\\]-(%u[%w_]*)%f[^%w_\\]"
____exports.language = {
    title = "PHP",
    files = {source = "php", test = "phpt"},
    infixes = {template = "blade"},
    marks = "{}Test {}Cest",
    habits = "test/{}Test tests/{}Test",
    helpers = "TestCase Pest bootstrap",
    manifests = "composer.json",
    imports = {patterns = {"^%s*use%s+([%w_\\]+)", "%f[%w]require[%a_]*.-" .. QUOTED, "%f[%w]include[%a_]*.-" .. QUOTED}, separator = "\\", line = "use {};", by = "class"},
    namespace = {declaration = "%f[%w]namespace%s+([%w_\\]+)%s*[;{]", from = "folders", separator = "\\", spell = identifier},
    code = {
        spans = __TS__ArrayConcat(
            {{opens = "/%*%*%s", closes = "%*/", isComment = true, keeps = "@test%f[%A]"}},
            SLASH_COMMENTS,
            {lineComment("#[^[\n]")},
            {{opens = "<<<['\"]?([%w_]+)['\"]?", closes = "\n[ \t]*{}%f[%W]"}},
            QUOTES
        ),
        modifiers = "public private protected static final abstract readonly",
        keywords = C_KEYWORDS .. " foreach as use namespace self string",
        privacy = "private",
        types = "class interface trait enum",
        functions = "function",
        invokers = "__invoke",
        constructorName = "__construct",
        tests = "it test",
        groups = "describe",
        covers = {"@covers%a*%s+" .. CLASS, "[cC]overs%a*%(%s*" .. CLASS},
        mocks = {"[mM]ock%a*%(%s*" .. CLASS, "createStub%(%s*" .. CLASS}
    }
}
return ____exports
