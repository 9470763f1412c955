local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____cases = require("spear.naming.cases")
local identifier = ____cases.identifier
local typeName = ____cases.typeName
local ____paths = require("spear.naming.paths")
local stemOf = ____paths.stemOf
local ____spans = require("spear.syntax.spans")
local CHARACTER = ____spans.CHARACTER
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____template = require("spear.syntax.template")
local CURSOR = ____template.CURSOR
local ____text = require("spear.base.text")
local capture = ____text.capture
local function test(____bindingPattern0)
    local testsBeside
    local sourceText
    local source
    local variables
    variables = ____bindingPattern0.variables
    source = ____bindingPattern0.source
    sourceText = ____bindingPattern0.sourceText
    testsBeside = ____bindingPattern0.testsBeside
    local name = stemOf(source) == "main" and "Program" or typeName(variables.name)
    local others = table.concat(
        testsBeside(),
        "\n"
    )
    while __TS__StringIncludes(others, ("func Test" .. name) .. "(") do
        name = name .. "File"
    end
    local constraint = capture(sourceText, "//go:build [^\r\n]*")
    local ____array_0 = __TS__SparseArrayNew(unpack(constraint == nil and ({}) or ({constraint, ""})))
    __TS__SparseArrayPush(
        ____array_0,
        "package " .. variables.namespace,
        "",
        "import \"testing\"",
        "",
        ("func Test" .. name) .. "(t *testing.T) {",
        "\t" .. CURSOR,
        "}"
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local ____temp_2 = {source = "go"}
local ____temp_3 = {patterns = {"^%s*import%s+[%w_.]*%s*\"([^\"]+)\"", "^%s+[%w_.]*%s*\"([^\"]+)\"%s*$"}, line = "import \"{}\"", by = "folder", address = "\nmodule%s+(%S+)"}
local ____temp_4 = {declaration = "^package%s+([%w_]+)", from = "folder", separator = "", spell = identifier}
local ____array_1 = __TS__SparseArrayNew(unpack(SLASH_COMMENTS))
__TS__SparseArrayPush(
    ____array_1,
    CHARACTER,
    shortString("\""),
    {opens = "`", closes = "`"}
)
____exports.language = {
    title = "Go",
    files = ____temp_2,
    marks = "{}_test",
    habits = "{}_test",
    manifests = "go.mod",
    imports = ____temp_3,
    namespace = ____temp_4,
    code = {
        spans = {__TS__SparseArraySpread(____array_1)},
        types = "type",
        functions = "func",
        otherFunctions = {"^func%s*%([%w_]-[%s*]*([%w_]+)%f[)[][^)]*%)%s*([%w_]+)[%[(]"}
    },
    templates = {test = test}
}
return ____exports
