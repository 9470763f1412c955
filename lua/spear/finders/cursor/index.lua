if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____test_2Dcase = require("spear.code.test-case")
local testCaseOf = ____test_2Dcase.testCaseOf
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____actions = require("spear.finders.cursor.actions")
local findActions = ____actions.findActions
local findActionViews = ____actions.findActionViews
local ____declarations = require("spear.finders.cursor.declarations")
local findDeclarations = ____declarations.findDeclarations
local ____functions = require("spear.finders.cursor.functions")
local findFunctions = ____functions.findFunctions
local ____place = require("spear.finders.cursor.place")
local actionIn = ____place.actionIn
local functionIn = ____place.functionIn
local ____tests = require("spear.finders.cursor.tests")
local findFunctionTests = ____tests.findFunctionTests
____exports.findAtCursor = function(query, progress)
    local ____query_0 = query
    local file = ____query_0.file
    local project = ____query_0.project
    local line = ____query_0.line
    if line == nil then
        line = 1
    end
    local context = ____query_0.context
    local ____temp_1 = project:profileOf(file)
    local kind = ____temp_1.kind
    local language = ____temp_1.language
    if kind == "template" or language.code == nil then
        return findActions(query, progress)
    end
    local parsed = project:parse(file)
    local around = parsed:outline():aroundCursor(line)
    local asked = context == "view" and "template" or kindOfContext(context)
    local function wants(each)
        return context == nil or asked == each
    end
    if kind == "test" or parsed:isInInlineTest(line) and __TS__ArraySome(
        around,
        function(____, ____bindingPattern0)
            local isTest
            isTest = ____bindingPattern0.isTest
            return isTest == true
        end
    ) then
        local ____wants_result_2
        if wants("source") then
            ____wants_result_2 = testCaseOf(around, parsed)
        else
            ____wants_result_2 = nil
        end
        local test = ____wants_result_2
        return test == nil and ({}) or findFunctions(test, query, progress)
    end
    local ours, action = functionIn(around), actionIn(around)
    local views = action == nil and ({}) or findActionViews(action, query, progress)
    if ours == nil or asked == "template" then
        return views
    end
    local hasHeaders = language.bareHeaders == true and (wants("header") or wants("source"))
    local declarations = hasHeaders and findDeclarations(ours, query, progress) or ({})
    local isSettled = query.purpose == "jump" and #declarations > 0
    return __TS__ArrayConcat(
        declarations,
        wants("test") and not isSettled and findFunctionTests(ours, query, progress) or ({}),
        views
    )
end
return ____exports
