if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local longString = ____spans.longString
local shortString = ____spans.shortString
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local ____cases = require("spear.util.cases")
local typeName = ____cases.typeName
local function testTemplate(____bindingPattern0)
    local tested
    local variables
    variables = ____bindingPattern0.variables
    tested = ____bindingPattern0.tested
    if tested == nil then
        tested = "works"
    end
    return {
        ("defmodule " .. variables.namespace) .. "Test do",
        "  use ExUnit.Case, async: true",
        "",
        ("  test \"" .. tested) .. "\" do",
        "    " .. CURSOR,
        "  end",
        "end"
    }
end
____exports.language = {
    title = "Elixir",
    files = {source = "ex exs"},
    newFiles = {test = "ex:exs", source = "exs:ex"},
    affixes = "{}_test",
    testLocations = "test/{}_test",
    helpers = "test_helper",
    settings = "seeds",
    manifests = "mix.exs",
    declaresOwnName = true,
    imports = {
        patterns = __TS__ArrayConcat(
            {"^%s*alias%s+([%w_.]+)%.{(.*)"},
            __TS__ArrayMap(
                {"alias", "import", "use", "require"},
                function(____, keyword) return ("^%s*" .. keyword) .. "%s+([%w_.]+)" end
            )
        ),
        opensList = "%.{[^}]*$",
        separator = ".",
        line = "alias {}",
        by = "namespace"
    },
    namespace = {declaration = "^%s*defmodule%s+([%w_.]+)", from = "module", separator = ".", spell = typeName},
    code = {
        spans = {
            lineComment("#"),
            longString("\"\"\""),
            shortString("\""),
            shortString("'")
        },
        keywords = "do end fn if else case with when in not and or true false nil alias import use require assert",
        privacy = "%f[%w]def%l*p%f[%W]",
        routeHelpers = "_path _url",
        types = "defmodule defprotocol",
        functions = "def defp defmacro defmacrop defdelegate defguard",
        tests = "test property",
        groups = "describe",
        covers = {"doctest%s+[%w_.]-(%u[%w_]*)[%s,]"}
    },
    templates = {test = testTemplate}
}
return ____exports
