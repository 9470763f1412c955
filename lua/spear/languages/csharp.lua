local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____cases = require("spear.naming.cases")
local identifier = ____cases.identifier
local ____spans = require("spear.syntax.spans")
local CHARACTER = ____spans.CHARACTER
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____temp_1 = {source = "cs vb fs", header = "fsi"}
local ____temp_2 = {source = "xaml axaml razor cshtml"}
local ____temp_3 = {declaration = "^%s*namespace%s+([%w_.]+)", from = "folders", separator = ".", spell = identifier}
local ____array_0 = __TS__SparseArrayNew(unpack(SLASH_COMMENTS))
__TS__SparseArrayPush(
    ____array_0,
    CHARACTER,
    {opens = "\"\"\"", closes = "\"\"\""},
    {opens = "@%$?\"", closes = "\""},
    shortString("\"")
)
____exports.language = {
    title = "C#",
    files = ____temp_1,
    infixes = ____temp_2,
    marks = "{}Tests {}Test {}Specs",
    habits = "test/{}Tests tests/{}Tests",
    settings = "AssemblyInfo GlobalUsings",
    manifests = ".csproj .fsproj .vbproj",
    namespace = ____temp_3,
    code = {
        spans = {__TS__SparseArraySpread(____array_0)},
        types = "class interface struct enum record",
        signatures = true,
        subjects = {"<see cref=\"([%w_]+)", "%[%a*Subject%(typeof%(([%w_]+)", "TestOf%s*=?%s*%(?typeof%(([%w_]+)"},
        mocks = {"Mock<([%w_]+)", "Substitute%.For<([%w_]+)"}
    }
}
return ____exports
