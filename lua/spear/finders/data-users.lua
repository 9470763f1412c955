if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____distance = require("spear.names.distance")
local stepsBetween = ____distance.stepsBetween
local ____index = require("spear.references.index")
local referencesAmong = ____index.referencesAmong
local ____target = require("spear.references.target")
local targetAt = ____target.targetAt
local ____test_2Ddata = require("spear.references.test-data")
local allTests = ____test_2Ddata.allTests
local declaresRole = ____test_2Ddata.declaresRole
local isTestData = ____test_2Ddata.isTestData
local helperDefinitions = ____test_2Ddata.helperDefinitions
local ROLE_TEXTS = ____test_2Ddata.ROLE_TEXTS
local testsOfData = ____test_2Ddata.testsOfData
local testsUsing = ____test_2Ddata.testsUsing
local ____lists = require("spear.util.lists")
local firstNonEmpty = ____lists.firstNonEmpty
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local uniqueBy = ____lists.uniqueBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local containsWord = ____text.containsWord
local MAX_LISTED = 40
local function providedNames(____bindingPattern0, line)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local isNamedByPath = __TS__StringIncludes(
        string.lower(profile.path),
        ROLE_TEXTS.factory
    )
    local function hasRole(each)
        return declaresRole(each, "fixture", parsed) or declaresRole(each, "factory", parsed) or isNamedByPath and parsed:outline():parentOf(each.line) == 0
    end
    local all = profile.language.code == nil and ({}) or __TS__ArrayFilter(
        helperDefinitions(parsed),
        function(____, each) return hasRole(each) end
    )
    local atLine = __TS__ArraySlice(
        __TS__ArrayFilter(
            all,
            function(____, each) return line ~= nil and each.line <= line and line <= each.lastLine end
        ),
        -1
    )
    return unique(__TS__ArrayMap(
        #atLine > 0 and atLine or all,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    ))
end
____exports.findDataUsers = function(____bindingPattern0)
    local line
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    line = ____bindingPattern0.line
    local origin = project:read(project:relative(file))
    local ____origin_profile_0 = origin.profile
    local path = ____origin_profile_0.path
    local folder = ____origin_profile_0.folder
    local language = ____origin_profile_0.language
    local names = providedNames(origin, line)
    if #names == 0 and not isTestData(origin.profile) then
        return {}
    end
    local tests = allTests(project)
    local isLoadedByRunner = listHas(
        language.helpers,
        stemOf(path)
    )
    local function canUse(test)
        return languageOf(test).platform == language.platform and (not isLoadedByRunner or isInside(folder, test))
    end
    local function byName()
        return testsUsing(
            names,
            __TS__ArrayFilter(
                tests,
                function(____, test) return canUse(test) end
            ),
            project
        )
    end
    local function byPath()
        return __TS__ArrayMap(
            referencesAmong(
                tests,
                targetAt(path, project),
                project,
                MAX_LISTED
            ),
            function(____, each) return {path = each.file, line = each.line} end
        )
    end
    local uses = firstNonEmpty(#names > 0 and ({byName}) or ({
        byPath,
        function() return testsOfData(path, tests, project) end
    }))
    local nearest = sortedBy(
        uniqueBy(
            uses,
            function(each) return each.path end
        ),
        function(each) return stepsBetween(
            folder,
            dirname(each.path)
        ) end
    )
    return __TS__ArrayMap(
        __TS__ArraySlice(nearest, 0, MAX_LISTED),
        function(____, use)
            local function describe()
                local text = project:read(use.path).parsed:textOfLines(use.line, use.line)
                return ("`" .. (__TS__ArrayFind(
                    names,
                    function(____, name) return containsWord(text, name) end
                ) or basename(path))) .. "`"
            end
            return {
                filename = project:absolute(use.path),
                exists = true,
                line = use.line,
                context = "test",
                evidence = {{signal = "usesData", describe = describe}}
            }
        end
    )
end
return ____exports
