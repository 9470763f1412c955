if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____finder = require("spear.finders.finder")
local hasSameName = ____finder.hasSameName
local isSureFile = ____finder.isSureFile
local partnerKind = ____finder.partnerKind
local startsAtTest = ____finder.startsAtTest
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____layout = require("spear.languages.layout")
local isPartial = ____layout.isPartial
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local rootName = ____paths.rootName
local function viewNames()
    return require("spear.references.views")
end
local function namesake()
    return require("spear.finders.search.namesake")
end
local function isAnswerOfRule(file)
    return file.authority ~= "inferred" and (isSureFile(file) or hasSignal(file, "alternate"))
end
function ____exports.mayInfer(____bindingPattern0)
    local plan
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    plan = ____bindingPattern0.plan
    return project.config.infer and (not plan.isForManyFiles or project:profileOf(file).language ~= UNKNOWN_LANGUAGE)
end
function ____exports.needsInference(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local wantsEveryKind = query.context == nil and query.plan.wantsEveryKind
    for ____, file in ipairs(ranked) do
        if not wantsEveryKind and isAnswerOfRule(file) then
            return false
        end
    end
    return ____exports.mayInfer(query)
end
function ____exports.hasClearWinner(____bindingPattern0, ____bindingPattern1)
    local context
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    context = ____bindingPattern0.context
    local ranked
    ranked = ____bindingPattern1.ranked
    local kind = partnerKind(project:profileOf(file))
    local best, second = unpack(
        __TS__ArrayFilter(
            ranked,
            function(____, each) return isSureFile(each) and (context ~= nil or each.kind == kind) end
        ),
        1,
        2
    )
    return best ~= nil and (second == nil or second.lostAt ~= best.lostAt)
end
local function hasNoSureMatch(____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    return not __TS__ArraySome(
        ranked,
        function(____, each) return isSureFile(each) end
    )
end
function ____exports.hasNoExistingMatch(____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    return not __TS__ArraySome(
        ranked,
        function(____, ____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return exists
        end
    )
end
local function mayReadFor(kind, query, progress)
    local ____query_0 = query
    local project = ____query_0.project
    local context = ____query_0.context
    local isAsked = context == nil or kindOfContext(context) == kind
    return isAsked and project.config.conventions.contents ~= false and ____exports.needsInference(query, progress)
end
local function hasTextToSearchFor(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    return project:mayBeListed() and project:parse(file).text ~= "" and not project:parse(file):isBlank()
end
function ____exports.needsSourceSearch(query, progress)
    local ____query_1 = query
    local file = ____query_1.file
    local project = ____query_1.project
    local line = ____query_1.line
    if not mayReadFor("source", query, progress) or not startsAtTest(query) then
        return false
    end
    local best, second = unpack(progress.leaders, 1, 2)
    local isSure = line == nil and (best and best.isSure) == true and second == nil
    if isSure and (hasSignal(best, "leadRole") or not namesake().contradictsNamesake(query, best)) then
        return false
    end
    return hasTextToSearchFor(query) and not listHas(
        "helper data",
        project:categoryOf(file)
    )
end
function ____exports.needsTestSearch(query, progress)
    local ____query_4 = query
    local file = ____query_4.file
    local project = ____query_4.project
    local context = ____query_4.context
    local plan = ____query_4.plan
    local line = ____query_4.line
    local ____temp_5 = project:profileOf(file)
    local kind = ____temp_5.kind
    local language = ____temp_5.language
    if not mayReadFor("test", query, progress) or not listHas("source header", kind) or startsAtTest(query) then
        return false
    end
    local sure = __TS__ArrayFilter(
        progress.leaders,
        function(____, each) return isSureFile(each) end
    )
    local function isLoose(each)
        return each.kind == "test" and each.line == nil and not hasSameName(each) and not hasSignal(each, "role")
    end
    local isUndecided = plan.listsAll or line ~= nil or #sure == 0 or __TS__ArraySome(
        sure,
        function(____, each) return isLoose(each) end
    )
    if not isUndecided or language.isMarkup == true or not hasTextToSearchFor(query) then
        return false
    end
    local isUnasked = plan.stopsAtSure and context == nil and not __TS__ArraySome(
        progress.ranked,
        function(____, each) return each.kind == "test" end
    )
    return not listHas(
        isUnasked and "helper settings migration data" or "helper",
        project:categoryOf(file)
    )
end
function ____exports.needsTemplateTestSearch(query, progress)
    local ____query_6 = query
    local file = ____query_6.file
    local project = ____query_6.project
    local line = ____query_6.line
    local context = ____query_6.context
    local isAsked = line ~= nil and context ~= nil and project:profileOf(file).kind == "template"
    return isAsked and mayReadFor("test", query, progress) and hasTextToSearchFor(query)
end
function ____exports.needsDataUsers(query, progress)
    local ____query_7 = query
    local file = ____query_7.file
    local project = ____query_7.project
    local isHelper = project:profileOf(file).pathCategory == "helper" and project:mayBeListed()
    return isHelper and hasNoSureMatch(progress) and mayReadFor("test", query, progress) and project:categoryOf(file) == "helper"
end
function ____exports.needsStepDefinitions(query, progress)
    local isAsked = query.context == "steps" or mayReadFor("source", query, progress)
    return __TS__StringEndsWith(query.file, ".feature") and isAsked and query.project.config.conventions.contents ~= false and ____exports.mayInfer(query) and hasTextToSearchFor(query)
end
function ____exports.mayReadViewNames(query, progress)
    local ____query_project_config_conventions_8 = query.project.config.conventions
    local contents = ____query_project_config_conventions_8.contents
    local frameworks = ____query_project_config_conventions_8.frameworks
    return contents ~= false and frameworks ~= false and ____exports.needsInference(query, progress)
end
function ____exports.needsViews(query, progress)
    local ____query_9 = query
    local file = ____query_9.file
    local project = ____query_9.project
    local context = ____query_9.context
    local plan = ____query_9.plan
    if not ____exports.mayReadViewNames(query, progress) then
        return false
    end
    local ____temp_10 = project:profileOf(file)
    local kind = ____temp_10.kind
    local language = ____temp_10.language
    if kind ~= "source" or language.code == nil then
        return false
    end
    if context == nil then
        return not plan.stopsAtSure
    end
    local isSettledByName = language.importsMarkup == true and plan.stopsAtSure and not hasNoSureMatch(progress)
    return listHas(
        "template style",
        kindOfContext(context) or ""
    ) and not isSettledByName
end
function ____exports.needsFallback(query, progress)
    local ____query_11 = query
    local file = ____query_11.file
    local project = ____query_11.project
    local context = ____query_11.context
    local isPlain = context == nil and project:profileOf(file).kind == "source"
    return isPlain and ____exports.needsInference(query, progress) and hasNoSureMatch(progress)
end
function ____exports.needsRenderer(query, progress)
    local ____query_12 = query
    local file = ____query_12.file
    local project = ____query_12.project
    local context = ____query_12.context
    if not ____exports.mayReadViewNames(query, progress) or context ~= nil and kindOfContext(context) ~= "source" then
        return false
    end
    local profile = project:profileOf(file)
    local sure = __TS__ArrayFilter(
        progress.ranked,
        function(____, each) return isSureFile(each) end
    )
    local isCode = listHas("source header", profile.kind) and profile.language ~= UNKNOWN_LANGUAGE
    if profile.kind == "test" or isCode and (#sure > 0 or profile.language.importsMarkup ~= true) then
        return false
    end
    local function isBeside(____bindingPattern0)
        local filename
        local kind
        kind = ____bindingPattern0.kind
        filename = ____bindingPattern0.filename
        return kind == "source" and (profile.kind == "style" or dirname(filename) == dirname(file))
    end
    local function hasAction(each)
        return hasSignal(each, "leadRole") and not isPartial(file) and project:parse(each.filename):defined()[rootName(basename(file))] ~= nil
    end
    return not __TS__ArraySome(
        sure,
        function(____, each) return isBeside(each) or hasAction(each) end
    ) and viewNames().mayBeNamed(profile, project)
end
function ____exports.needsImportCheck(query, progress)
    local ____temp_15 = #progress.leaders > 1
    if not ____temp_15 then
        local ____opt_13 = progress.leaders[1]
        ____temp_15 = (____opt_13 and ____opt_13.isSure) == false
    end
    local isUndecided = ____temp_15
    return isUndecided and query.project.config.conventions.contents ~= false and ____exports.needsInference(query, progress)
end
function ____exports.needsKin(query, progress)
    local ____query_16 = query
    local project = ____query_16.project
    local context = ____query_16.context
    local plan = ____query_16.plan
    local line = ____query_16.line
    if not plan.searches and context == "test" or not ____exports.needsInference(query, progress) or not project:mayBeListed() then
        return false
    end
    local isListed = plan.listsAll and context == nil and line == nil
    local ____isListed_18 = isListed
    if not ____isListed_18 then
        local ____temp_17
        if context == nil then
            ____temp_17 = hasNoSureMatch(progress)
        else
            ____temp_17 = ____exports.hasNoExistingMatch(progress)
        end
        ____isListed_18 = ____temp_17
    end
    return ____isListed_18
end
function ____exports.needsImportNeighbours(query, progress)
    local ____query_19 = query
    local file = ____query_19.file
    local project = ____query_19.project
    local context = ____query_19.context
    local isPlain = context == nil and project:mayBeListed()
    local isEmpty = not __TS__ArraySome(
        progress.ranked,
        function(____, each) return each.exists or each.isSure end
    )
    return isPlain and isEmpty and mayReadFor("source", query, progress) and project:categoryOf(file) ~= "test"
end
function ____exports.mayHaveInlineTests(query, progress)
    local ____query_20 = query
    local file = ____query_20.file
    local project = ____query_20.project
    local cursor = ____query_20.cursor
    local context = ____query_20.context
    if cursor == nil then
        return false
    end
    local ____temp_21 = project:profileOf(file)
    local kind = ____temp_21.kind
    local language = ____temp_21.language
    local ____temp_24 = kind ~= "source"
    if not ____temp_24 then
        local ____opt_22 = language.code
        ____temp_24 = (____opt_22 and ____opt_22.inlineTests) == nil
    end
    if ____temp_24 then
        return false
    end
    local isAsked = mayReadFor("test", query, progress) or context ~= nil and mayReadFor("source", query, progress)
    return isAsked and hasNoSureMatch(progress)
end
return ____exports
