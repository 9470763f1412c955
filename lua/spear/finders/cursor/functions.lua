local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____lists = require("spear.base.lists")
local preferring = ____lists.preferring
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.base.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local ____distance = require("spear.inference.distance")
local byNearness = ____distance.byNearness
local ____cases = require("spear.naming.cases")
local pascal = ____cases.pascal
local words = ____cases.words
local ____paths = require("spear.naming.paths")
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____candidate = require("spear.ranking.candidate")
local bears = ____candidate.bears
local evidenceOf = ____candidate.evidenceOf
local total = ____candidate.total
local ____definitions = require("spear.reading.definitions")
local bareName = ____definitions.bareName
local ____function_2Dsigns = require("spear.reading.function-signs")
local functionSigns = ____function_2Dsigns.functionSigns
local ____resolving = require("spear.reading.resolving")
local filesNamedAfter = ____resolving.filesNamedAfter
local ____roster = require("spear.reading.roster")
local isSubjectFor = ____roster.isSubjectFor
local rosterFor = ____roster.rosterFor
local ____weighing = require("spear.finders.contents.weighing")
local importedBy = ____weighing.importedBy
local ____place = require("spear.finders.cursor.place")
local filesFound = ____place.filesFound
local maySearch = ____place.maySearch
local placeAt = ____place.placeAt
local ____targets = require("spear.finders.cursor.targets")
local SECOND_BEST = ____targets.SECOND_BEST
local targetsIn = ____targets.targetsIn
local MOST = {files = 40, listed = 5, sought = 3, inherited = 5}
local WORTH_LISTING, WORTH_JUMPING = 1.5, 5
local INHERITED = 0.9
local function sourcesNamed(names, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local named = __TS__ArrayFlatMap(
        unique(names),
        function(____, name) return filesNamedAfter(
            name,
            profile.folder,
            project:catalog()
        ) end
    )
    return __TS__ArrayFilter(
        named,
        function(____, path) return isSubjectFor(
            project.profiler:of(path),
            profile
        ) end
    )
end
local function filesUsed(test, query)
    local ____query_0 = query
    local file = ____query_0.file
    local project = ____query_0.project
    local profile = project:profileOf(file)
    local ____array_1 = __TS__SparseArrayNew(unpack(captureAll(test.body, "%f[%w_]%u[%w_]+")))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(captureAll(test.body, "([%a_][%w_]+)%."))
    )
    local names = {__TS__SparseArraySpread(____array_1)}
    local imported = importedBy(
        {
            profile = profile,
            reading = project:reader():need(file)
        },
        project
    )
    return __TS__ArrayConcat(
        __TS__ArrayFilter(
            imported,
            function(____, path) return isSubjectFor(
                project.profiler:of(path),
                profile
            ) end
        ),
        sourcesNamed(names, query)
    )
end
local function filesInherited(filename, query)
    local found = {query.project:relative(filename)}
    for ____, path in ipairs(found) do
        local ____temp_4
        if #found > MOST.inherited then
            ____temp_4 = nil
        else
            local ____opt_2 = query.project:reader():want(query.project:absolute(path))
            ____temp_4 = ____opt_2 and ____opt_2:outline()
        end
        local outline = ____temp_4
        local ____opt_5 = outline
        local ____type = ____opt_5 and __TS__ArrayFind(
            outline and outline:named(pascal(stemOf(path))),
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "type"
            end
        )
        local heading = ____type and (outline and outline:text(
            ____type.line,
            math.min(
                ____type.line + 1,
                outline:lastLineOf(____type)
            )
        ))
        local first = unpack(
            __TS__ArrayFilter(
                sourcesNamed(
                    captureAll(
                        replace(heading or "", "{.*", ""),
                        "%f[%w_]%u[%w_]+"
                    ),
                    query
                ),
                function(____, each) return not __TS__ArrayIncludes(found, each) end
            ),
            1,
            1
        )
        if first ~= nil then
            found[#found + 1] = first
        end
    end
    return __TS__ArraySlice(found, 1)
end
local function filesSought(test, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local function supportOf(name)
        return total(
            functionSigns(test, {name = name, line = 0, sort = "function"}),
            "support"
        ) or 0
    end
    local supported = __TS__ArrayFilter(
        __TS__ArrayMap(
            sorted(__TS__ObjectKeys(test.used)),
            function(____, name) return {
                name = name,
                support = supportOf(name)
            } end
        ),
        function(____, ____bindingPattern0)
            local support
            support = ____bindingPattern0.support
            return support >= WORTH_JUMPING
        end
    )
    local names = __TS__ArrayMap(
        sortedBy(
            supported,
            function(____bindingPattern0)
                local support
                support = ____bindingPattern0.support
                return -support
            end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    if #names == 0 then
        return {}
    end
    local profile = project:profileOf(file)
    local holding = filesHolding(
        __TS__ArraySlice(names, 0, MOST.sought),
        rosterFor(
            profile,
            project:survey()
        ).sources.paths,
        project
    )
    return byNearness(holding, profile.folder)
end
local function bestOfEachName(targets)
    return __TS__ArrayFilter(
        targets,
        function(____, target)
            local namesakes = __TS__ArrayFilter(
                targets,
                function(____, ____bindingPattern0)
                    local definition
                    definition = ____bindingPattern0.definition
                    return definition.name == target.definition.name
                end
            )
            return target == preferring(
                namesakes,
                function(____bindingPattern0)
                    local definition
                    definition = ____bindingPattern0.definition
                    return definition.sort ~= "declaration"
                end
            )[1]
        end
    )
end
local function isTied(target, test, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local name = bareName(target.definition)
    if bears(target, "inSubject") or bears(target, "onOwner") or bears(target, "onlyMakes") or #words(name) > 1 then
        return true
    end
    local firstUse = capture(
        project:reader():need(file).masked.code,
        ("%f[%w_]" .. escapePattern(name)) .. "%f[^%w_](.?.?)"
    )
    local isImported = matches(firstUse or "", "^ ?[,}\n]")
    local ____opt_11 = test.used[name]
    return (____opt_11 and ____opt_11[1]) == nil and (isImported or dirname(target.filename) == dirname(file))
end
function ____exports.findFunctions(test, query, progress)
    local ____query_13 = query
    local file = ____query_13.file
    local project = ____query_13.project
    local reader, seen = project:reader(), {}
    local targets = {}
    local function look(filename, standing, reading)
        local ____seen_has_result_14
        if seen[filename] ~= nil then
            ____seen_has_result_14 = nil
        else
            ____seen_has_result_14 = reading or reader:want(filename)
        end
        local read = ____seen_has_result_14
        seen[filename] = true
        if read ~= nil then
            targets = sortedBy(
                __TS__ArrayConcat(
                    targets,
                    __TS__ArrayFilter(
                        targetsIn(filename, read, test, standing),
                        function(____, each) return isTied(each, test, query) end
                    )
                ),
                function(each) return -each.support end
            )
        end
    end
    if project:profileOf(file).kind ~= "test" then
        look(
            file,
            1,
            reader:need(file)
        )
    end
    local subjects = filesFound(progress, "source", "header")
    local main, rival = unpack(subjects, 1, 2)
    local isSure = (main and main.isSure) == true and (rival == nil or rival.lostAt ~= main.lostAt)
    if main ~= nil then
        look(
            main.filename,
            isSure and 1 or SECOND_BEST,
            reader:need(main.filename)
        )
    end
    for ____, ____value in ipairs(subjects) do
        local filename = ____value.filename
        look(filename, SECOND_BEST)
    end
    local function isNamed()
        local ____opt_17 = evidenceOf(targets[1] or ({evidence = {}}), "namedAfter")
        return (____opt_17 and ____opt_17.amount or 0) > 0.6
    end
    local inherited = isSure and maySearch(query) and not isNamed() and filesInherited(main.filename, query) or ({})
    __TS__ArrayForEach(
        inherited,
        function(____, path, index) return look(
            project:absolute(path),
            INHERITED ^ (index + 1)
        ) end
    )
    for ____, more in ipairs(maySearch(query) and ({filesUsed, filesSought}) or ({})) do
        local paths = isNamed() and ({}) or __TS__ArraySlice(
            unique(more(test, query)),
            0,
            MOST.files
        )
        for ____, path in ipairs(paths) do
            if project:isOffered(path) then
                look(
                    project:absolute(path),
                    0
                )
            end
        end
    end
    local listed = __TS__ArrayFilter(
        bestOfEachName(targets),
        function(____, ____bindingPattern0)
            local support
            support = ____bindingPattern0.support
            return support >= WORTH_LISTING
        end
    )
    local best = unpack(listed, 1, 1)
    local isAside = isSure and best ~= nil and not bears(best, "inSubject") and not isNamed()
    local isFaint = isAside or (best and best.support or 0) < WORTH_JUMPING
    return __TS__ArrayMap(
        __TS__ArraySlice(listed, 0, MOST.listed),
        function(____, ____bindingPattern0)
            local evidence
            local definition
            local filename
            filename = ____bindingPattern0.filename
            definition = ____bindingPattern0.definition
            evidence = ____bindingPattern0.evidence
            local ____placeAt_25 = placeAt
            local ____filename_23 = filename
            local ____definition_24 = definition
            local ____isFaint_22
            if isFaint then
                local ____array_21 = __TS__SparseArrayNew(unpack(evidence))
                __TS__SparseArrayPush(____array_21, {sign = "faint"})
                ____isFaint_22 = {__TS__SparseArraySpread(____array_21)}
            else
                ____isFaint_22 = evidence
            end
            return ____placeAt_25(____filename_23, ____definition_24, "source", ____isFaint_22)
        end
    )
end
return ____exports
