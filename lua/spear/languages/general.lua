--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local QUOTES = ____spans.QUOTES
____exports.GENERAL_SYNTAX = {
    spans = QUOTES,
    modifiers = "pub export local public private static async",
    keywords = "if else for while return end",
    functions = "def fn fun func function proc sub",
    otherFunctions = {"^([%w_.]+)%s*<%-%s*function", "^%(def[nmu][%w%-]*%s+([%w_%-?!*<>]+)", "^(%l[%w_]*)%b()[^=]*%->"},
    bareCalls = "all"
}
____exports.GROUP_WORDS = "describe context feature given when"
____exports.TEST_WORDS = "test tests testing testset testcase subtest deftest unittest it specify scenario should fact\n  entry " .. ____exports.GROUP_WORDS
____exports.TEST_SPECIFIC_ANNOTATIONS = "ignore disabled skip explicit xfail panic override"
____exports.SKIP_AND_FOCUS_WORDS = "skip skipif skipped only todo fixme pending focus ignore disabled explicit xfail fails failing\n  parametrize xit xtest xdescribe xcontext xspecify fit fdescribe fcontext"
____exports.ASYNC_ANNOTATIONS = "asyncio anyio trio"
____exports.BARE_TEST_WORDS = "test testcase deftest unittest scenario"
____exports.BODY_OPENERS = {"%f[%w]func%a*%s*%b()%s*{?$", "[=%-]>%s*{?$", "%f[%w]do$", "%f[%w]in%s*{$"}
____exports.ASSERTION_PATTERNS = "[aA]ssert [eE]xpect ASSERT EXPECT CHECK REQUIRE [sS]hould refute require%. verify"
____exports.SELF_KEYWORDS = "self this $this static"
____exports.IMPORT_WORDS = "import from using use require require_relative include library open alias"
____exports.RUNNER_WORDS = "test spec unit"
____exports.MOCK_WORDS = "mock stub fake patch spy sinon nock"
return ____exports
