if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local enclosingFunction = ____definitions.enclosingFunction
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____searching = require("spear.project.searching")
local maySearch = ____searching.maySearch
local ____finder = require("spear.finders.finder")
local startsAtTest = ____finder.startsAtTest
local ____places = require("spear.finders.search.places")
local searchPlaces = ____places.searchPlaces
local ____place = require("spear.finders.cursor.place")
local actionIn = ____place.actionIn
local filesFound = ____place.filesFound
local function views()
    return require("spear.finders.cursor.actions")
end
local function data()
    return require("spear.finders.cursor.data")
end
local function renderedViews()
    return require("spear.finders.cursor.rendered-views")
end
local function headers()
    return require("spear.finders.cursor.declarations")
end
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
    local asked = context == "view" and "template" or kindOfContext(context)
    local function wants(each)
        return context == nil or asked == each
    end
    if not project:parse(file).isKnown then
        return {}
    end
    if context == "fixture" or context == "factory" then
        return maySearch(query) and data().findDataAtLine(context, query) or ({})
    end
    local rendered = asked == "template" and maySearch(query) and renderedViews().findViewsAtLine(query) or ({})
    if #rendered > 0 then
        return rendered
    end
    if startsAtTest(query) then
        return wants("source") and searchPlaces("source", query, progress) or ({})
    end
    if kind == "template" and progress.search ~= nil then
        return searchPlaces("test", query, progress)
    end
    local actions = (kind == "template" or language.code == nil) and views().findActions(query, progress) or ({})
    if language.isMarkup == true or kind == "template" or #actions > 0 then
        return actions
    end
    local around = project:parse(file):outline():aroundCursor(line)
    local ours = enclosingFunction(around)
    local action = actionIn(around)
    local mayHaveView = asked == "template" or #filesFound(progress, "template") > 0
    local ofAction = action ~= nil and mayHaveView and views().findActionViews(action, query, progress) or ({})
    if asked == "template" then
        return ofAction
    end
    local hasHeaders = language.bareHeaders == true and (wants("header") or wants("source"))
    local declarations = hasHeaders and ours ~= nil and headers().findDeclarations(ours, query, progress) or ({})
    local isSettled = query.plan.stopsAtSure and #declarations > 0
    return __TS__ArrayConcat(
        declarations,
        wants("test") and not isSettled and searchPlaces("test", query, progress) or ({}),
        ofAction
    )
end
return ____exports
