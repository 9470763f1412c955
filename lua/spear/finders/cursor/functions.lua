if jit then jit.off(true, true) end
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
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____function_2Dsigns = require("spear.code.function-signs")
local functionSigns = ____function_2Dsigns.functionSigns
local ____category = require("spear.names.category")
local mayBeTestedBy = ____category.mayBeTestedBy
local ____distance = require("spear.names.distance")
local byNearness = ____distance.byNearness
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____source_2Dtest_2Dindex = require("spear.project.source-test-index")
local codeAround = ____source_2Dtest_2Dindex.codeAround
local filesNamedAfter = ____source_2Dtest_2Dindex.filesNamedAfter
local ____candidate = require("spear.ranking.candidate")
local evidenceOf = ____candidate.evidenceOf
local hasSign = ____candidate.hasSign
local total = ____candidate.total
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local words = ____cases.words
local ____lists = require("spear.util.lists")
local preferring = ____lists.preferring
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local ____links = require("spear.finders.contents.links")
local importedBy = ____links.importedBy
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
        function(____, path) return mayBeTestedBy(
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
            parsed = project:parse(file)
        },
        project
    )
    return __TS__ArrayConcat(
        __TS__ArrayFilter(
            imported,
            function(____, path) return mayBeTestedBy(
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
        local ____temp_2
        if #found > MOST.inherited then
            ____temp_2 = nil
        else
            ____temp_2 = query.project:parse(query.project:absolute(path)):outline()
        end
        local outline = ____temp_2
        local ____opt_3 = outline
        local ____type = ____opt_3 and __TS__ArrayFind(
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
        __TS__ArrayFilter(
            codeAround(
                profile,
                project:catalog()
            ).paths,
            function(____, path) return not project.profiler:mayBeTest(path) end
        ),
        project
    )
    return byNearness(
        __TS__ArrayFilter(
            holding,
            function(____, path) return mayBeTestedBy(
                project.profiler:of(path),
                profile
            ) end
        ),
        profile.folder
    )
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
    if hasSign(target, "inSubject") or hasSign(target, "onOwner") or hasSign(target, "onlyMakes") or #words(name) > 1 then
        return true
    end
    local firstUse = capture(
        project:parse(file):code(),
        ("%f[%w_]" .. escapePattern(name)) .. "%f[^%w_](.?.?)"
    )
    local isImported = matches(firstUse or "", "^ ?[,}\n]")
    local ____opt_9 = test.used[name]
    return (____opt_9 and ____opt_9[1]) == nil and (isImported or dirname(target.filename) == dirname(file))
end
function ____exports.findFunctions(test, query, progress)
    local ____query_11 = query
    local file = ____query_11.file
    local project = ____query_11.project
    local seen = {}
    local targets = {}
    local function look(filename, standing, parsed)
        local ____seen_has_result_12
        if seen[filename] ~= nil then
            ____seen_has_result_12 = nil
        else
            ____seen_has_result_12 = parsed or project:parse(filename)
        end
        local read = ____seen_has_result_12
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
            project:parse(file)
        )
    end
    local subjects = filesFound(progress, "source", "header")
    local main, rival = unpack(subjects, 1, 2)
    local isSure = (main and main.isSure) == true and (rival == nil or rival.lostAt ~= main.lostAt)
    if main ~= nil then
        look(
            main.filename,
            isSure and 1 or SECOND_BEST,
            project:parse(main.filename)
        )
    end
    for ____, ____value in ipairs(subjects) do
        local filename = ____value.filename
        look(filename, SECOND_BEST)
    end
    local function isNamed()
        local ____opt_15 = evidenceOf(targets[1] or ({evidence = {}}), "namedAfter")
        return (____opt_15 and ____opt_15.amount or 0) > 0.6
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
    local isExample = isSure and best ~= nil and not hasSign(best, "inSubject") and not isNamed()
    local isFaint = isExample or (best and best.support or 0) < WORTH_JUMPING
    return __TS__ArrayMap(
        __TS__ArraySlice(listed, 0, MOST.listed),
        function(____, ____bindingPattern0)
            local evidence
            local definition
            local filename
            filename = ____bindingPattern0.filename
            definition = ____bindingPattern0.definition
            evidence = ____bindingPattern0.evidence
            local ____placeAt_23 = placeAt
            local ____filename_21 = filename
            local ____definition_22 = definition
            local ____isFaint_20
            if isFaint then
                local ____array_19 = __TS__SparseArrayNew(unpack(evidence))
                __TS__SparseArrayPush(____array_19, {sign = "faint"})
                ____isFaint_20 = {__TS__SparseArraySpread(____array_19)}
            else
                ____isFaint_20 = evidence
            end
            return ____placeAt_23(____filename_21, ____definition_22, "source", ____isFaint_20)
        end
    )
end
return ____exports
