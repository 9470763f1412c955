if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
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
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local replace = ____text.replace
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
local function test(____bindingPattern0)
    local filesBeside
    local sourceText
    local path
    local variables
    variables = ____bindingPattern0.variables
    path = ____bindingPattern0.source
    sourceText = ____bindingPattern0.sourceText
    filesBeside = ____bindingPattern0.filesBeside
    local name = stemOf(path) == "main" and "Program" or typeName(variables.name)
    local others = table.concat(
        filesBeside(),
        "\n"
    )
    while __TS__StringIncludes(others, ("func Test" .. name) .. "(") do
        name = name .. "File"
    end
    local constraint = capture(sourceText, "//go:build [^\r\n]*")
    return __TS__ArrayConcat(
        constraint == nil and ({}) or ({constraint, ""}),
        {"package " .. variables.namespace},
        {""},
        {"import \"testing\""},
        {""},
        {("func Test" .. name) .. "(t *testing.T) {"},
        {"\t" .. CURSOR},
        {"}"}
    )
end
local function source(____bindingPattern0)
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
            local ____temp_0
            if inside == nil then
                ____temp_0 = nil
            else
                ____temp_0 = {
                    path = join(
                        dirname(path),
                        inside
                    ),
                    from = "root"
                }
            end
            return ____temp_0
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
    marks = "{}_test",
    habits = "{}_test",
    manifests = "go.mod",
    harnessFolders = "%ltest/",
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
        reservedTest = "TestMain",
        labels = true,
        types = "type",
        functions = "func",
        otherFunctions = {"^func%s*%([%w_]-[%s*]*([%w_]+)%f[)[][^)]*%)%s*([%w_]+)[%[(]"}
    },
    templates = {test = test, source = source}
}
return ____exports
