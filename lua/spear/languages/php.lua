if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local QUOTED = ____spans.QUOTED
local QUOTES = ____spans.QUOTES
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
local function locate(____bindingPattern0, ____bindingPattern1)
    local statement
    local name
    name = ____bindingPattern0.name
    statement = ____bindingPattern0.statement
    local textOf
    local named
    named = ____bindingPattern1.named
    textOf = ____bindingPattern1.textOf
    if not matches(statement, "^%s*use%s") then
        return nil
    end
    local locations = {}
    local isMapped = false
    for ____, manifest in ipairs(named("composer.json")) do
        local tables = table.concat(
            captureAll(
                textOf(manifest),
                "\"psr%-4\"%s*:%s*(%b{})"
            ),
            ","
        )
        for prefix, folders in string.gmatch(
            replace(tables, "(:%s*)(\"[^\"]*\")", "%1[%2]"),
            "\"([^\"]*)\"%s*:%s*(%b[])"
        ) do
            do
                local __continue5
                repeat
                    isMapped = true
                    local rest = withoutPrefix(
                        replace(name, "^\\", "") .. "\\",
                        replace(prefix, "\\\\", "\\")
                    )
                    if rest == nil then
                        __continue5 = true
                        break
                    end
                    for ____, folder in ipairs(captureAll(folders, "\"([^\"]*)\"")) do
                        locations[#locations + 1] = {
                            path = resolve(
                                resolve(
                                    dirname(manifest),
                                    folder
                                ),
                                replace(rest, "\\", "/")
                            ),
                            from = "root"
                        }
                    end
                    __continue5 = true
                until true
                if not __continue5 then
                    break
                end
            end
        end
    end
    return isMapped and locations or nil
end
local CLASS = "[%w_\\]-(%u[%w_]*)%f[^%w_\\]"
____exports.language = {
    title = "PHP",
    files = {source = "php", test = "phpt"},
    infixes = {template = "blade"},
    affixes = "{}Test {}Cest",
    testLocations = "test/{}Test tests/{}Test",
    runnerLocations = __TS__ArrayFlatMap(
        {"phpunit.xml", "phpunit.xml.dist", "phpunit.dist.xml"},
        function(____, file) return {{file = file, contains = "<directory[^>]*>[./]*([%w/]*Unit)/?<", habit = "%1/{}Test"}, {file = file, contains = "<testsuite.-<directory[^>]*>[./]*([%w/]*%w)/?<", habit = "%1/{}Test"}} end
    ),
    helpers = "TestCase Pest bootstrap",
    manifests = "composer.json",
    declaresOwnName = true,
    imports = {
        patterns = {"^%s*use%s+([%w_\\]+)\\{(.*)", "^%s*use%s+([%w_\\]*[%w_])%f[^%w_\\]", "%f[%w]require[%a_]*.-" .. QUOTED, "%f[%w]include[%a_]*.-" .. QUOTED},
        opensList = "^%s*use%s.*\\{[^}]*$",
        locate = locate,
        separator = "\\",
        statementFor = function(____bindingPattern0)
            local testText
            local module
            local name
            name = ____bindingPattern0.name
            module = ____bindingPattern0.module
            testText = ____bindingPattern0.testText
            local isVisible = not __TS__StringEndsWith(module, "\\" .. name) or __TS__StringIncludes(
                testText,
                ("namespace " .. __TS__StringSlice(module, 0, -#name - 1)) .. ";"
            )
            local ____isVisible_0
            if isVisible then
                ____isVisible_0 = nil
            else
                ____isVisible_0 = ("use " .. module) .. ";"
            end
            return ____isVisible_0
        end,
        line = "use {};",
        by = "class"
    },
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
