if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____system = require("spear.host.system")
local mayRunServers = ____system.mayRunServers
local ____conditions = require("spear.lookup.conditions")
local hasClearWinner = ____conditions.hasClearWinner
local hasNoExistingMatch = ____conditions.hasNoExistingMatch
local mayHaveInlineTests = ____conditions.mayHaveInlineTests
local mayInfer = ____conditions.mayInfer
local mayReadViewNames = ____conditions.mayReadViewNames
local needsDataUsers = ____conditions.needsDataUsers
local needsFallback = ____conditions.needsFallback
local needsImportCheck = ____conditions.needsImportCheck
local needsImportNeighbours = ____conditions.needsImportNeighbours
local needsInference = ____conditions.needsInference
local needsKin = ____conditions.needsKin
local needsRenderer = ____conditions.needsRenderer
local needsSourceSearch = ____conditions.needsSourceSearch
local needsStepDefinitions = ____conditions.needsStepDefinitions
local needsTemplateTestSearch = ____conditions.needsTemplateTestSearch
local needsTestSearch = ____conditions.needsTestSearch
local needsViews = ____conditions.needsViews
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
local function dataUsers()
    return require("spear.finders.data-users")
end
local function stepDefinitions()
    return require("spear.finders.step-definitions")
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
function ____exports.loadSearch(line)
    search()
    if line ~= nil then
        cursor()
    end
end
local function searchFor(wanted)
    return function() return function(query, progress) return search().searchFiles(wanted, query, progress) end end
end
local function hasFramework(____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    return #project:frameworks() > 0
end
____exports.STAGES = {
    remembered = {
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
    },
    rules = {
        when = function(____bindingPattern0)
            local project
            project = ____bindingPattern0.project
            return #project.config.mappings + #project.files > 0
        end,
        finder = function() return rules().findByRules end
    },
    names = {
        label = "file names",
        when = needsInference,
        finder = function() return names().findByNames end
    },
    roles = {
        label = "framework roles",
        when = function(query, progress) return needsInference(query, progress) and hasFramework(query) end,
        finder = function() return roles().findByRoles end
    },
    views = {
        label = "views named here",
        when = needsViews,
        finder = function() return views().findViews end
    },
    renderers = {
        label = "code that renders this file",
        when = needsRenderer,
        finder = function() return views().findRenderers end
    },
    extension = {
        when = function(query, progress) return query.context ~= nil and mayInfer(query) and hasNoExistingMatch(progress) end,
        finder = function() return names().findByEnding end
    },
    importCheck = {
        when = needsImportCheck,
        finder = function() return names().findByImports end
    },
    inlineTests = {
        label = "inline tests",
        when = mayHaveInlineTests,
        finder = function() return inline().findInlineTests end
    },
    stepDefinitions = {
        label = "step definitions",
        when = needsStepDefinitions,
        finder = function() return stepDefinitions().findStepDefinitions end
    },
    sourceSearch = {
        label = "contents of sources",
        when = needsSourceSearch,
        finder = searchFor("source")
    },
    testSearch = {
        label = "contents of tests",
        when = needsTestSearch,
        finder = searchFor("test")
    },
    fallbackViews = {
        label = "views named here",
        when = function(query, progress) return needsFallback(query, progress) and mayReadViewNames(query, progress) end,
        finder = function() return views().findViews end
    },
    fallbackRoles = {
        label = "other framework roles",
        when = function(query, progress) return needsFallback(query, progress) and hasFramework(query) end,
        finder = function() return roles().findOtherRoles end
    },
    buildFile = {
        when = function(query, ____bindingPattern0)
            local ranked
            ranked = ____bindingPattern0.ranked
            return query.context == "build" and mayInfer(query) and #ranked == 0
        end,
        finder = function() return names().findBuildFile end
    },
    kin = {
        label = "similar names",
        when = needsKin,
        finder = function() return kin().findKin end
    },
    dataUsers = {
        label = "tests that use this file",
        when = needsDataUsers,
        finder = function() return dataUsers().findDataUsers end
    },
    templateTestSearch = {
        label = "contents of tests",
        when = needsTemplateTestSearch,
        finder = searchFor("test")
    },
    servers = {
        when = function(query, progress) return query.project.config.lsp and mayRunServers() and not hasClearWinner(query, progress) end,
        finder = function() return servers().findByServers end
    },
    cursor = {
        label = "the cursor's line",
        when = function(____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line ~= nil
        end,
        finder = function() return cursor().findAtCursor end
    },
    newFiles = {
        when = function(query) return mayInfer(query) and (query.hidesMissing ~= true or query.plan.wantsNewFile) end,
        finder = function() return newFiles().findNewFiles end
    },
    importNeighbours = {
        label = "imports",
        when = needsImportNeighbours,
        finder = function() return imports().findImportNeighbours end
    }
}
local NAME_STAGES = {
    "rules",
    "names",
    "roles",
    "views",
    "renderers",
    "extension",
    "importCheck"
}
local CONTENT_STAGES = {"inlineTests", "stepDefinitions", "sourceSearch", "testSearch"}
local INDIRECT_STAGES = {"dataUsers", "throughPartner", "templateTestSearch"}
local FINAL_STAGES = {"servers", "cursor", "newFiles"}
____exports.STAGES_FOR = {
    jump = __TS__ArrayConcat(
        NAME_STAGES,
        CONTENT_STAGES,
        {"fallbackViews"},
        {"fallbackRoles"},
        {"buildFile"},
        {"kin"},
        INDIRECT_STAGES,
        FINAL_STAGES,
        {"importNeighbours"}
    ),
    list = __TS__ArrayConcat(
        NAME_STAGES,
        CONTENT_STAGES,
        {"buildFile"},
        {"kin"},
        INDIRECT_STAGES,
        FINAL_STAGES
    ),
    names = __TS__ArrayConcat(NAME_STAGES, {"buildFile"}, {"kin"}, FINAL_STAGES),
    create = __TS__ArrayConcat(NAME_STAGES, {"buildFile"}, {"servers"}, {"newFiles"}),
    scaffold = {
        "rules",
        "names",
        "roles",
        "extension",
        "importCheck",
        "buildFile",
        "newFiles"
    }
}
return ____exports
