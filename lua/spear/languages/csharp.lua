if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local CHARACTER = ____spans.CHARACTER
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
____exports.language = {
    title = "C#",
    files = {source = "cs vb"},
    platform = "dotnet",
    infixes = {source = "xaml axaml razor cshtml"},
    affixes = "{}Tests {}Test {}Specs",
    testLocations = "test/{}Tests tests/{}Tests",
    settings = "AssemblyInfo GlobalUsings",
    manifests = ".csproj .vbproj",
    declaresOwnName = true,
    parts = {"^%.[Dd]esigner%.%a+$", "^%.g%.cs$", "^[%a.%-]*%.resx$", "^%.settings$"},
    namespace = {declaration = "^%s*namespace%s+([%w_.]+)", from = "folders", separator = ".", spell = identifier},
    code = {
        spans = __TS__ArrayConcat(
            SLASH_COMMENTS,
            {CHARACTER},
            {{opens = "\"\"\"", closes = "\"\"\""}},
            {{opens = "@%$?\"", closes = "\""}},
            {shortString("\"")}
        ),
        modifiers = "public private protected internal static abstract async override sealed unsafe extern virtual explicit\n      implicit partial readonly const",
        keywords = C_KEYWORDS .. " foreach using lock await yield typeof nameof sizeof var in is namespace string",
        privacy = "private",
        declarations = {
            "^using",
            "^global",
            "^namespace.*;",
            "^%[",
            "^%l+ interface",
            "^%l+ enum"
        },
        types = "class interface struct enum record",
        signatures = true,
        subjects = {"<see cref=\"([%w_]+)"},
        covers = {"%[%a*Subject%(typeof%(([%w_]+)", "TestOf%s*=?%s*%(?typeof%(([%w_]+)"},
        mocks = {"Mock<([%w_]+)", "Substitute%.For<([%w_]+)"}
    }
}
return ____exports
