local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("spear.base.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.base.text")
local captureAll = ____text.captureAll
local matches = ____text.matches
local ____keys = require("spear.inference.keys")
local keyOf = ____keys.keyOf
local ____index = require("spear.languages.index")
local lists = ____index.lists
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____candidate = require("spear.ranking.candidate")
local total = ____candidate.total
local ____resolving = require("spear.reading.resolving")
local filesImported = ____resolving.filesImported
local filesNamedAfter = ____resolving.filesNamedAfter
local ____roster = require("spear.reading.roster")
local isSubjectFor = ____roster.isSubjectFor
local rosterFor = ____roster.rosterFor
local ____stems = require("spear.reading.stems")
local stemsOf = ____stems.stemsOf
local ____subject_2Dsigns = require("spear.reading.subject-signs")
local subjectSigns = ____subject_2Dsigns.subjectSigns
local MOST = {
    imported = 60,
    used = 40,
    named = 40,
    near = 90,
    neighbours = 8,
    sought = 8
}
function ____exports.importedBy(____bindingPattern0, project)
    local reading
    local profile
    profile = ____bindingPattern0.profile
    reading = ____bindingPattern0.reading
    local catalog = project:catalog()
    local found = unique(__TS__ArrayFlatMap(
        reading:imports(),
        function(____, each) return filesImported(each, profile.path, catalog) end
    ))
    local function isUsed(path)
        local ____opt_0 = project:reader():want(project:absolute(path))
        local theirs = ____opt_0 and ____opt_0:defined() or ({})
        return __TS__ArraySome(
            __TS__ObjectKeys(theirs),
            function(____, name) return reading:identifiers()[name] ~= nil end
        )
    end
    local passedOn = {}
    local pending = __TS__ArraySlice(found)
    for ____, path in ipairs(pending) do
        do
            local __continue6
            repeat
                local ____temp_2 = project.profiler:of(path)
                local base = ____temp_2.base
                local language = ____temp_2.language
                local folder = ____temp_2.folder
                local isBarrel = base == language.entryPoint or language.facades ~= nil and __TS__StringEndsWith(folder, language.facades)
                if not isBarrel or #pending > MOST.imported * 2 then
                    __continue6 = true
                    break
                end
                local ____opt_3 = project:reader():want(project:absolute(path))
                for ____, each in ipairs(____opt_3 and ____opt_3:imports() or ({})) do
                    for ____, inner in ipairs(filesImported(each, path, catalog)) do
                        do
                            local __continue9
                            repeat
                                if __TS__ArrayIncludes(pending, inner) or not __TS__StringStartsWith(inner, folder) then
                                    __continue9 = true
                                    break
                                end
                                pending[#pending + 1] = inner
                                if isUsed(inner) then
                                    passedOn[#passedOn + 1] = inner
                                end
                                __continue9 = true
                            until true
                            if not __continue9 then
                                break
                            end
                        end
                    end
                end
                __continue6 = true
            until true
            if not __continue6 then
                break
            end
        end
    end
    return __TS__ArraySlice(
        __TS__ArrayConcat(found, passedOn),
        0,
        MOST.imported
    )
end
local function namedInside(____bindingPattern0, project)
    local reading
    local profile
    profile = ____bindingPattern0.profile
    reading = ____bindingPattern0.reading
    local names = __TS__ArrayFilter(
        sorted(__TS__ObjectKeys(reading:identifiers())),
        function(____, name) return matches(name, "^%u") or #name > 7 end
    )
    return __TS__ArrayFlatMap(
        names,
        function(____, name) return filesNamedAfter(
            name,
            profile.folder,
            project:catalog()
        ) end
    )
end
local function readAll(paths, project)
    return filterMap(
        paths,
        function(path)
            local ____project_isOffered_result_5
            if project:isOffered(path) then
                ____project_isOffered_result_5 = project:reader():want(project:absolute(path))
            else
                ____project_isOffered_result_5 = nil
            end
            local reading = ____project_isOffered_result_5
            local ____temp_6
            if reading == nil or reading.size == 0 then
                ____temp_6 = nil
            else
                ____temp_6 = {
                    profile = project.profiler:of(path),
                    reading = reading
                }
            end
            return ____temp_6
        end
    )
end
local function unexplained(test, sources, neighbours)
    local called = unique(captureAll(test.masked.code, "([%a_][%w_]+)%("))
    local ____array_7 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        sources,
        function(____, ____bindingPattern0)
            local reading
            reading = ____bindingPattern0.reading
            return reading
        end
    )))
    __TS__SparseArrayPush(
        ____array_7,
        unpack(neighbours)
    )
    local others = {__TS__SparseArraySpread(____array_7)}
    local function isStrange(name)
        return #name > 5 and not matches(name, "^assert") and not (test:defined()[name] ~= nil) and not __TS__ArraySome(
            others,
            function(____, each) return each:identifiers()[name] ~= nil end
        )
    end
    return __TS__ArraySlice(
        sortedBy(
            __TS__ArrayFilter(
                called,
                function(____, name) return isStrange(name) end
            ),
            function(name) return -#name end
        ),
        0,
        MOST.sought
    )
end
function ____exports.weighSubjects(profile, project, mayBeFar)
    local test = {
        profile = profile,
        reading = project:reader():need(project:absolute(profile.path))
    }
    local survey, imported = project:survey(), ____exports.importedBy(test, project)
    local roster = rosterFor(profile, survey)
    local function isSource(path)
        return isSubjectFor(
            project.profiler:of(path),
            profile
        )
    end
    local stems = stemsOf(profile.base)
    local ____array_8 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        imported,
        function(____, path) return isSource(path) end
    )))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(__TS__ArrayFilter(
            survey.catalog:keyedNear(
                keyOf(profile.base),
                profile.folder
            ),
            function(____, path) return isSource(path) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_8,
        unpack(__TS__ArraySlice(
            unique(__TS__ArrayFilter(
                namedInside(test, project),
                function(____, path) return isSource(path) end
            )),
            0,
            MOST.used
        ))
    )
    __TS__SparseArrayPush(
        ____array_8,
        unpack(roster.sources:named(stems, MOST.named))
    )
    __TS__SparseArrayPush(
        ____array_8,
        unpack(roster.sources:near(profile, MOST.near, survey.catalog))
    )
    local likely = {__TS__SparseArraySpread(____array_8)}
    local function withSources(paths)
        return __TS__ArrayFlatMap(
            paths,
            function(____, path)
                local ____temp_9 = project.profiler:of(path)
                local kind = ____temp_9.kind
                local base = ____temp_9.base
                local folder = ____temp_9.folder
                return kind == "header" and ({
                    path,
                    unpack(__TS__ArrayFilter(
                        filesNamedAfter(base, folder, survey.catalog),
                        function(____, each) return isSource(each) end
                    ))
                }) or ({path})
            end
        )
    end
    local paths = unique(withSources(likely))
    local beside = __TS__ArrayFilter(
        roster.tests:near(profile, MOST.neighbours + 1, survey.catalog),
        function(____, path) return path ~= profile.path end
    )
    local sources = readAll(paths, project)
    local neighbours = __TS__ArrayMap(
        readAll(beside, project),
        function(____, ____bindingPattern0)
            local reading
            reading = ____bindingPattern0.reading
            return reading
        end
    )
    if mayBeFar then
        local read = setOf(paths)
        local rest = __TS__ArrayFilter(
            roster.sources.paths,
            function(____, path) return not (read[path] ~= nil) end
        )
        local holding = __TS__ArraySlice(
            filesHolding(
                unexplained(test.reading, sources, neighbours),
                rest,
                project
            ),
            0,
            MOST.used
        )
        sources = __TS__ArrayConcat(
            sources,
            readAll(
                __TS__ArrayFilter(
                    unique(withSources(holding)),
                    function(____, path) return not (read[path] ~= nil) end
                ),
                project
            )
        )
    end
    local function sourceOf(header)
        return __TS__ArrayFind(
            sources,
            function(____, each) return each.profile.kind == "source" and each.profile.base == header.base end
        )
    end
    local spokenFor = __TS__ArrayMap(
        imported,
        function(____, path)
            local each = project.profiler:of(path)
            local ____temp_12
            if each.kind == "header" then
                local ____opt_10 = sourceOf(each)
                ____temp_12 = ____opt_10 and ____opt_10.profile.path or path
            else
                ____temp_12 = path
            end
            return ____temp_12
        end
    )
    local function onlyPassesOn(____bindingPattern0)
        local reading
        local language
        local base
        base = ____bindingPattern0.profile.base
        language = ____bindingPattern0.profile.language
        reading = ____bindingPattern0.reading
        return (base == language.entryPoint or lists(language.barrels, base)) and #reading:definitions() == 0
    end
    sources = __TS__ArrayFilter(
        sources,
        function(____, each)
            local ____temp_13
            if each.profile.kind == "source" then
                ____temp_13 = not onlyPassesOn(each)
            else
                ____temp_13 = sourceOf(each.profile) == nil
            end
            return ____temp_13
        end
    )
    local signs = subjectSigns({
        test = test,
        sources = sources,
        imported = setOf(spokenFor),
        neighbours = neighbours,
        catalog = survey.catalog
    })
    local subjects = __TS__ArrayMap(
        sources,
        function(____, source, index)
            local evidence = signs[index + 1] or ({})
            return {
                profile = source.profile,
                evidence = evidence,
                support = total(evidence, "support") or 0
            }
        end
    )
    return sortedBy(
        subjects,
        function(____bindingPattern0)
            local support
            support = ____bindingPattern0.support
            return -support
        end
    )
end
return ____exports
