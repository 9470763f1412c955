if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local CHARACTER = ____spans.CHARACTER
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local typeName = ____cases.typeName
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local below = ____paths.below
local dirname = ____paths.dirname
local join = ____paths.join
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
local function constraintOf(sourceText)
    local constraint = capture("\n" .. sourceText, "\n(//go:build [^\r\n]*)")
    return constraint == nil and ({}) or ({constraint, ""})
end
local function isExported(name)
    return matches(name, "^%u")
end
local function adaptTest(lines, ____bindingPattern0)
    local variables
    local tested
    local sourceText
    sourceText = ____bindingPattern0.sourceText
    tested = ____bindingPattern0.tested
    variables = ____bindingPattern0.variables
    local ____temp_0
    if tested == nil then
        ____temp_0 = matches(sourceText, "\nfunc %b() %u") or matches(sourceText, "\nfunc %u")
    else
        ____temp_0 = isExported(tested)
    end
    local mayBeExternal = ____temp_0
    local function packageFor(line)
        return ("package " .. variables.namespace) .. (mayBeExternal and __TS__StringEndsWith(line, "_test") and variables.namespace ~= "main" and "_test" or "")
    end
    local text = replace(
        replace(
            table.concat(lines, "\n") .. "\n",
            "//go:build [^\n]*\n+",
            ""
        ),
        "// %+build [^\n]*\n+",
        ""
    )
    local kept = __TS__ArraySlice(
        __TS__StringSplit(text, "\n"),
        0,
        -1
    )
    return __TS__ArrayConcat(
        constraintOf(sourceText),
        __TS__ArrayMap(
            kept,
            function(____, line) return __TS__StringStartsWith(line, "package ") and packageFor(line) or line end
        )
    )
end
local function testTemplate(____bindingPattern0)
    local tested
    local filesBeside
    local sourceText
    local variables
    variables = ____bindingPattern0.variables
    sourceText = ____bindingPattern0.sourceText
    filesBeside = ____bindingPattern0.filesBeside
    tested = ____bindingPattern0.tested
    if tested == nil then
        tested = variables.name
    end
    local name = tested == "main" and "Program" or typeName(tested)
    local others = table.concat(
        filesBeside(),
        "\n"
    )
    while __TS__StringIncludes(others, ("func Test" .. name) .. "(") do
        name = name .. "File"
    end
    return __TS__ArrayConcat(
        constraintOf(sourceText),
        {"package " .. variables.namespace},
        {""},
        {"import \"testing\""},
        {""},
        {("func Test" .. name) .. "(t *testing.T) {"},
        {"\t" .. CURSOR},
        {"}"}
    )
end
local function sourceTemplate(____bindingPattern0)
    local filesBeside
    local variables
    variables = ____bindingPattern0.variables
    filesBeside = ____bindingPattern0.filesBeside
    local declared = firstResult(
        filesBeside(),
        function(text) return capture("\n" .. text, "\npackage%s+([%w_]+)") end
    )
    return {
        "package " .. (declared or replace(variables.namespace, "_test$", "")),
        "",
        CURSOR
    }
end
local function moduleAddress(goMod)
    return capture("\n" .. goMod, "\nmodule%s+(%S+)") or ""
end
local function locate(____bindingPattern0, ____bindingPattern1)
    local name
    name = ____bindingPattern0.name
    local textOf
    local named
    local above
    above = ____bindingPattern1.above
    named = ____bindingPattern1.named
    textOf = ____bindingPattern1.textOf
    local modules = #above("go.work") > 0 and named("go.mod") or above("go.mod")
    if #modules == 0 then
        return __TS__StringIncludes(name, "/") and ({{path = name, from = "namespace"}}) or ({})
    end
    return filterMap(
        modules,
        function(path)
            local inside = below(
                moduleAddress(textOf(path)),
                name
            )
            local ____temp_1
            if inside == nil then
                ____temp_1 = nil
            else
                ____temp_1 = {
                    path = join(
                        dirname(path),
                        inside
                    ),
                    from = "root"
                }
            end
            return ____temp_1
        end
    )
end
local function addressOf(____bindingPattern0)
    local manifests
    local above
    local file
    file = ____bindingPattern0.source
    above = ____bindingPattern0.above
    manifests = ____bindingPattern0.manifests
    local path = unpack(
        above("go.mod"),
        1,
        1
    )
    if path == nil then
        path = ""
    end
    local text = unpack(
        manifests("go.mod"),
        1,
        1
    )
    if text == nil then
        text = ""
    end
    return join(
        moduleAddress(text),
        below(
            dirname(path),
            dirname(file)
        ) or ""
    )
end
____exports.language = {
    title = "Go",
    files = {source = "go"},
    affixes = "{}_test",
    testLocations = "{}_test",
    manifests = "go.mod",
    harnessFolders = "%ltest/",
    adaptTest = adaptTest,
    suffixToReach = function(name, testText) return not isExported(name) and matches("\n" .. testText, "\npackage [%w_]+_test%s") and "_internal" or nil end,
    variants = "_aix _android _darwin _dragonfly _freebsd _illumos _ios _js _linux _netbsd _openbsd _plan9 _solaris _unix\n    _wasip1 _windows _386 _amd64 _arm _arm64 _ppc64 _ppc64le _riscv64 _s390x _wasm",
    imports = {
        patterns = {"^%s*import%s+[%w_.]*%s*\"([^\"]+)\""},
        opensList = "^import%s*%(",
        listsImports = true,
        mustBeUsed = true,
        locate = locate,
        line = "import \"{}\"",
        by = "folder",
        nameOf = addressOf
    },
    namespace = {declaration = "^package%s+([%w_]+)", from = "folder", separator = "", spell = identifier},
    code = {
        spans = __TS__ArrayConcat(
            SLASH_COMMENTS,
            {CHARACTER},
            {shortString("\"")},
            {{opens = "`", closes = "`"}}
        ),
        keywords = C_KEYWORDS .. " import package range defer go var const nil string struct interface",
        declarations = {"^package", "^import", "^type"},
        testName = "^Test[^%l]",
        reservedTest = "TestMain",
        labels = true,
        types = "type",
        functions = "func",
        otherFunctions = {"^func%s*%([%w_]-[%s*]*([%w_]+)%f[)[][^)]*%)%s*([%w_]+)[%[(]"}
    },
    templates = {test = testTemplate, source = sourceTemplate}
}
return ____exports
