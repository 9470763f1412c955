if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____test_2Dcase = require("spear.code.test-case")
local testAt = ____test_2Dcase.testAt
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____index = require("spear.references.index")
local referencesAmong = ____index.referencesAmong
local ____target = require("spear.references.target")
local targetAt = ____target.targetAt
local ____test_2Ddata = require("spear.references.test-data")
local allTests = ____test_2Ddata.allTests
local helperDefinitions = ____test_2Ddata.helperDefinitions
local testsOfData = ____test_2Ddata.testsOfData
local testsUsing = ____test_2Ddata.testsUsing
local ____lists = require("spear.util.lists")
local firstNonEmpty = ____lists.firstNonEmpty
local setOf = ____lists.setOf
local unique = ____lists.unique
local uniqueBy = ____lists.uniqueBy
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local containsWord = ____text.containsWord
local ____source_2Dtests = require("spear.changes.source-tests")
local ownTests = ____source_2Dtests.ownTests
local SEARCH_LIMITS = {full = {steps = 3, files = 40}, quick = {steps = 1, files = 10}}
local MAX_IMPORTERS = 8
function ____exports.referrersIn(project)
    local function mayRefer(path)
        return languageOf(path) ~= UNKNOWN_LANGUAGE and dependencyOf(dirname(path)) == nil
    end
    return {
        tests = allTests(project),
        all = __TS__ArrayFilter(
            project:catalog():filesBelow(""),
            function(____, path) return mayRefer(path) end
        )
    }
end
local function selectTestAt(____bindingPattern0, project)
    local line
    local path
    path = ____bindingPattern0.path
    line = ____bindingPattern0.line
    local filename = project:absolute(path)
    local test = testAt(
        line,
        project:parse(filename)
    )
    return {filename = filename, line = test and test.line, symbol = test and test.name, chance = 1}
end
function ____exports.testsByReference(path, ____bindingPattern0, project, effort)
    if effort == nil then
        effort = "full"
    end
    local all
    all = ____bindingPattern0.all
    local ____SEARCH_LIMITS_effort_4 = SEARCH_LIMITS[effort]
    local steps = ____SEARCH_LIMITS_effort_4.steps
    local files = ____SEARCH_LIMITS_effort_4.files
    local seen = setOf({path})
    local step = {path}
    for depth = 1, steps do
        local most = depth == 1 and effort == "full" and math.huge or files
        local references = __TS__ArrayFlatMap(
            step,
            function(____, each) return referencesAmong(
                all,
                targetAt(each, project),
                project,
                most
            ) end
        )
        local uses = uniqueBy(
            __TS__ArrayFilter(
                references,
                function(____, ____bindingPattern0)
                    local region
                    local file
                    file = ____bindingPattern0.file
                    region = ____bindingPattern0.region
                    return not (seen[file] ~= nil) and region ~= "comment"
                end
            ),
            function(____bindingPattern0)
                local file
                file = ____bindingPattern0.file
                return file
            end
        )
        local function isTest(____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return project:categoryOf(project:absolute(file)) == "test"
        end
        local direct = __TS__ArrayMap(
            __TS__ArrayFilter(
                uses,
                function(____, each) return isTest(each) end
            ),
            function(____, ____bindingPattern0)
                local line
                local file
                file = ____bindingPattern0.file
                line = ____bindingPattern0.line
                return selectTestAt({path = file, line = line}, project)
            end
        )
        if #direct > 0 then
            return direct
        end
        for ____, ____value in ipairs(uses) do
            local file = ____value.file
            seen[file] = true
        end
        step = __TS__ArrayMap(
            __TS__ArraySlice(uses, 0, MAX_IMPORTERS),
            function(____, ____bindingPattern0)
                local file
                file = ____bindingPattern0.file
                return file
            end
        )
        local function testsBy(purpose)
            return function() return __TS__ArrayFlatMap(
                step,
                function(____, each)
                    local file = project:absolute(each)
                    return ownTests(
                        {
                            file = file,
                            project = project:around(file)
                        },
                        purpose
                    )
                end
            ) end
        end
        local found = firstNonEmpty(effort == "full" and ({
            testsBy("names"),
            testsBy("jump")
        }) or ({testsBy("names")}))
        if #found > 0 then
            return __TS__ArrayMap(
                found,
                function(____, ____bindingPattern0)
                    local filename
                    filename = ____bindingPattern0.filename
                    return {filename = filename, chance = 1}
                end
            )
        end
    end
    return {}
end
function ____exports.testsOfHelper(____bindingPattern0, referrers, project)
    local ranges
    local path
    path = ____bindingPattern0.path
    ranges = ____bindingPattern0.ranges
    local ____temp_5 = project:read(path)
    local parsed = ____temp_5.parsed
    local profile = ____temp_5.profile
    local provided = helperDefinitions(parsed)
    local changed = __TS__ArrayFlatMap(
        ranges or ({{1, math.huge}}),
        function(____, ____bindingPattern0)
            local last
            local first
            first = ____bindingPattern0[1]
            last = ____bindingPattern0[2]
            return __TS__ArrayFilter(
                provided,
                function(____, ____bindingPattern0)
                    local lastLine
                    local line
                    line = ____bindingPattern0.line
                    lastLine = ____bindingPattern0.lastLine
                    return line <= last and first <= lastLine
                end
            )
        end
    )
    local dependents = __TS__ArrayFilter(
        provided,
        function(____, each) return __TS__ArraySome(
            changed,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return containsWord(
                    parsed:textOfLines(each.line, each.lastLine),
                    name
                )
            end
        ) end
    )
    local names = unique(__TS__ArrayMap(
        __TS__ArrayConcat(changed, dependents),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    ))
    local isLoadedByRunner = listHas(
        profile.language.helpers,
        stemOf(path)
    )
    local tests = __TS__ArrayFilter(
        referrers.tests,
        function(____, test) return languageOf(test).platform == profile.language.platform and (not isLoadedByRunner or isInside(profile.folder, test)) end
    )
    local imported = isLoadedByRunner and ({}) or ____exports.testsByReference(path, referrers, project)
    local candidates = #imported > 0 and __TS__ArrayMap(
        imported,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return project:relative(filename)
        end
    ) or tests
    return firstNonEmpty({
        function() return __TS__ArrayMap(
            testsUsing(names, candidates, project),
            function(____, each) return selectTestAt(each, project) end
        ) end,
        function() return isLoadedByRunner and __TS__ArrayMap(
            tests,
            function(____, test) return {
                filename = project:absolute(test),
                chance = 1
            } end
        ) or imported end
    })
end
function ____exports.testsOfDataFile(path, referrers, project)
    return __TS__ArrayMap(
        testsOfData(path, referrers.tests, project),
        function(____, each) return selectTestAt(each, project) end
    )
end
return ____exports
