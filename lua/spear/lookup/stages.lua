if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____finder = require("spear.finders.finder")
local isPlainNamesake = ____finder.isPlainNamesake
local isSureFile = ____finder.isSureFile
local partnerKind = ____finder.partnerKind
local startsAtTest = ____finder.startsAtTest
local ____system = require("spear.host.system")
local mayRunServers = ____system.mayRunServers
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____layout = require("spear.languages.layout")
local isPartial = ____layout.isPartial
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local rootName = ____paths.rootName
local function remembered()
    return require("spear.finders.remembered")
end
local function rules()
    return require("spear.finders.rules.index")
end
local function names()
    return require("spear.finders.names")
end
local function roles()
    return require("spear.finders.roles")
end
local function views()
    return require("spear.finders.views")
end
local function viewNames()
    return require("spear.references.views")
end
local function namesake()
    return require("spear.finders.search.namesake")
end
local function search()
    return require("spear.finders.search.files")
end
local function cursor()
    return require("spear.finders.cursor.index")
end
local function inline()
    return require("spear.finders.inline-tests")
end
local function kin()
    return require("spear.finders.kin")
end
local function imports()
    return require("spear.finders.imports")
end
local function servers()
    return require("spear.finders.servers")
end
local function newFiles()
    return require("spear.finders.new-files")
end
function ____exports.loadSearch(____bindingPattern0)
    local line
    line = ____bindingPattern0.line
    search()
    if line ~= nil then
        cursor()
    end
end
local function answersByRule(file)
    return file.authority ~= "inferred" and (isSureFile(file) or hasSign(file, "alternate"))
end
local function mayInfer(____bindingPattern0)
    local plan
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    plan = ____bindingPattern0.plan
    return project.config.infer and (not plan.isForManyFiles or project:profileOf(file).language ~= UNKNOWN_LANGUAGE)
end
local function infers(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local wantsEveryKind = query.context == nil and query.plan.wantsEveryKind
    for ____, file in ipairs(ranked) do
        if not wantsEveryKind and answersByRule(file) then
            return false
        end
    end
    return mayInfer(query)
end
local function isSettled(____bindingPattern0, ____bindingPattern1)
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
local function readsFor(kind, query, progress)
    local ____query_0 = query
    local project = ____query_0.project
    local context = ____query_0.context
    local plan = ____query_0.plan
    local isAsked = context == nil or kindOfContext(context) == kind
    return isAsked and plan.searches and project.config.conventions.contents ~= false and infers(query, progress)
end
local function maySearchFrom(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    return project:mayBeListed() and project:parse(file).text ~= "" and not project:parse(file):isBlank()
end
local function needsSubject(query, progress)
    local ____query_1 = query
    local file = ____query_1.file
    local project = ____query_1.project
    local line = ____query_1.line
    if not readsFor("source", query, progress) or not startsAtTest(query) then
        return false
    end
    local best, second = unpack(progress.leaders, 1, 2)
    local isSure = line == nil and (best and best.isSure) == true and second == nil
    if isSure and (hasSign(best, "leadRole") or not namesake().contradicts(query, best)) then
        return false
    end
    return maySearchFrom(query) and not listHas(
        "helper data",
        project:categoryOf(file)
    )
end
local function needsTests(query, progress)
    local ____query_4 = query
    local file = ____query_4.file
    local project = ____query_4.project
    local context = ____query_4.context
    local plan = ____query_4.plan
    local line = ____query_4.line
    local ____temp_5 = project:profileOf(file)
    local kind = ____temp_5.kind
    local language = ____temp_5.language
    if not readsFor("test", query, progress) or not listHas("source header", kind) or startsAtTest(query) then
        return false
    end
    local sure = __TS__ArrayFilter(
        progress.leaders,
        function(____, each) return isSureFile(each) end
    )
    local function isLoose(each)
        return each.kind == "test" and each.line == nil and not isPlainNamesake(each) and not hasSign(each, "role")
    end
    local isOpen = plan.listsAll or line ~= nil or #sure == 0 or __TS__ArraySome(
        sure,
        function(____, each) return isLoose(each) end
    )
    if not isOpen or language.isMarkup == true or not maySearchFrom(query) then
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
local function readsViews(query, progress)
    local ____query_project_config_conventions_6 = query.project.config.conventions
    local contents = ____query_project_config_conventions_6.contents
    local frameworks = ____query_project_config_conventions_6.frameworks
    return contents ~= false and frameworks ~= false and not query.plan.isForManyFiles and infers(query, progress)
end
local function isOpen(____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    return not __TS__ArraySome(
        ranked,
        function(____, each) return isSureFile(each) end
    )
end
local function needsViews(query, progress)
    local ____query_7 = query
    local file = ____query_7.file
    local project = ____query_7.project
    local context = ____query_7.context
    local plan = ____query_7.plan
    if not readsViews(query, progress) then
        return false
    end
    local ____temp_8 = project:profileOf(file)
    local kind = ____temp_8.kind
    local language = ____temp_8.language
    if kind ~= "source" or language.code == nil then
        return false
    end
    if context == nil then
        return not plan.stopsAtSure
    end
    local isSettledByName = language.importsMarkup == true and plan.stopsAtSure and not isOpen(progress)
    return listHas(
        "template style",
        kindOfContext(context) or ""
    ) and not isSettledByName
end
local function needsFallback(query, progress)
    local ____query_9 = query
    local file = ____query_9.file
    local project = ____query_9.project
    local context = ____query_9.context
    local plan = ____query_9.plan
    local isPlain = plan.stopsAtSure and context == nil and project:profileOf(file).kind == "source"
    return isPlain and infers(query, progress) and isOpen(progress)
end
local function needsRenderer(query, progress)
    local ____query_10 = query
    local file = ____query_10.file
    local project = ____query_10.project
    local context = ____query_10.context
    if not readsViews(query, progress) or context ~= nil and kindOfContext(context) ~= "source" then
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
        return hasSign(each, "leadRole") and not isPartial(file) and project:parse(each.filename):defined()[rootName(basename(file))] ~= nil
    end
    return not __TS__ArraySome(
        sure,
        function(____, each) return isBeside(each) or hasAction(each) end
    ) and viewNames().mayBeNamed(profile, project)
end
local function needsKin(query, progress)
    local ____query_11 = query
    local project = ____query_11.project
    local context = ____query_11.context
    local plan = ____query_11.plan
    local line = ____query_11.line
    local isWanted = plan.searches or plan.listsAll and context ~= "test"
    if not isWanted or not infers(query, progress) or not project:mayBeListed() then
        return false
    end
    local isListed = plan.listsAll and context == nil and line == nil
    local ____isListed_13 = isListed
    if not ____isListed_13 then
        local ____temp_12
        if context == nil then
            ____temp_12 = isOpen(progress)
        else
            ____temp_12 = not __TS__ArraySome(
                progress.ranked,
                function(____, ____bindingPattern0)
                    local exists
                    exists = ____bindingPattern0.exists
                    return exists
                end
            )
        end
        ____isListed_13 = ____temp_12
    end
    return ____isListed_13
end
local function needsLastResort(query, progress)
    local ____query_14 = query
    local file = ____query_14.file
    local project = ____query_14.project
    local context = ____query_14.context
    local plan = ____query_14.plan
    local isPlain = plan.stopsAtSure and context == nil and project:mayBeListed()
    local isEmpty = not __TS__ArraySome(
        progress.ranked,
        function(____, each) return each.exists or each.isSure end
    )
    return isPlain and isEmpty and readsFor("source", query, progress) and project:categoryOf(file) ~= "test"
end
local function mayHaveInlineTests(query, progress)
    local ____query_15 = query
    local file = ____query_15.file
    local project = ____query_15.project
    local cursor = ____query_15.cursor
    local context = ____query_15.context
    if cursor == nil then
        return false
    end
    local ____temp_16 = project:profileOf(file)
    local kind = ____temp_16.kind
    local language = ____temp_16.language
    local ____temp_19 = kind ~= "source"
    if not ____temp_19 then
        local ____opt_17 = language.code
        ____temp_19 = (____opt_17 and ____opt_17.inlineTests) == nil
    end
    if ____temp_19 then
        return false
    end
    local isAsked = readsFor("test", query, progress) or context ~= nil and readsFor("source", query, progress)
    return isAsked and isOpen(progress)
end
____exports.REMEMBERED = {
    when = function(____bindingPattern0)
        local line
        local plan
        local context
        local buffer
        buffer = ____bindingPattern0.buffer
        context = ____bindingPattern0.context
        plan = ____bindingPattern0.plan
        line = ____bindingPattern0.line
        return buffer ~= nil and plan.stopsAtSure and context == nil and line == nil
    end,
    finder = function() return remembered().findRemembered end
}
____exports.SEARCHING = {
    {
        when = function(____bindingPattern0)
            local project
            project = ____bindingPattern0.project
            return #project.config.mappings + #project.files > 0
        end,
        finder = function() return rules().findByRules end
    },
    {
        name = "file names",
        when = infers,
        finder = function() return names().findByNames end
    },
    {
        name = "the framework's roles",
        when = function(query, progress) return infers(query, progress) and #query.project:frameworks() > 0 end,
        finder = function() return roles().findByRoles end
    },
    {
        name = "the views that this file names",
        when = needsViews,
        finder = function() return views().findViews end
    },
    {
        name = "the code that names this file",
        when = needsRenderer,
        finder = function() return views().findRenderers end
    },
    {
        when = function(query, ____bindingPattern0)
            local ranked
            ranked = ____bindingPattern0.ranked
            return query.context ~= nil and mayInfer(query) and not __TS__ArraySome(
                ranked,
                function(____, ____bindingPattern0)
                    local exists
                    exists = ____bindingPattern0.exists
                    return exists
                end
            )
        end,
        finder = function() return names().findByEnding end
    },
    {
        when = function(query, progress)
            local ____temp_23 = query.project.config.conventions.contents ~= false and infers(query, progress)
            if ____temp_23 then
                local ____temp_22 = #progress.leaders > 1
                if not ____temp_22 then
                    local ____opt_20 = progress.leaders[1]
                    ____temp_22 = (____opt_20 and ____opt_20.isSure) == false
                end
                ____temp_23 = ____temp_22
            end
            return ____temp_23
        end,
        finder = function() return names().findByImports end
    },
    {
        name = "tests in the same file",
        when = mayHaveInlineTests,
        finder = function() return inline().findInlineTests end
    },
    {
        name = "what this test says",
        when = needsSubject,
        finder = function() return function(query, progress) return search().searchFiles("source", query, progress) end end
    },
    {
        name = "what the project's tests say",
        when = needsTests,
        finder = function() return function(query, progress) return search().searchFiles("test", query, progress) end end
    },
    {
        name = "the views that this file names",
        when = function(query, progress) return needsFallback(query, progress) and readsViews(query, progress) end,
        finder = function() return views().findViews end
    },
    {
        name = "the framework's other roles",
        when = function(query, progress) return needsFallback(query, progress) and #query.project:frameworks() > 0 end,
        finder = function() return roles().findOtherRoles end
    },
    {
        when = function(query, ____bindingPattern0)
            local ranked
            ranked = ____bindingPattern0.ranked
            return query.context == "build" and mayInfer(query) and #ranked == 0
        end,
        finder = function() return names().findBuildFile end
    },
    {
        name = "files with a similar name",
        when = needsKin,
        finder = function() return kin().findKin end
    }
}
____exports.TESTS_OF_TEMPLATE = {
    name = "what the project's tests say",
    when = function(query, progress) return query.line ~= nil and query.context ~= nil and query.project:profileOf(query.file).kind == "template" and readsFor("test", query, progress) and maySearchFrom(query) end,
    finder = function() return function(query, progress) return search().searchFiles("test", query, progress) end end
}
____exports.CLOSING = {
    {
        when = function(query, progress) return query.project.config.lsp and mayRunServers() and not query.plan.isForManyFiles and not isSettled(query, progress) end,
        finder = function() return servers().findByServers end
    },
    {
        name = "the cursor's line",
        when = function(____bindingPattern0)
            local plan
            local line
            line = ____bindingPattern0.line
            plan = ____bindingPattern0.plan
            return line ~= nil and not plan.wantsNewFile
        end,
        finder = function() return cursor().findAtCursor end
    },
    {
        when = function(query) return mayInfer(query) and (query.hidesMissing ~= true or query.plan.wantsNewFile) end,
        finder = function() return newFiles().findNewFiles end
    },
    {
        name = "the imports nearby",
        when = needsLastResort,
        finder = function() return imports().findImportNeighbours end
    }
}
return ____exports
