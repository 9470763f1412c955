if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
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
local hasSign = ____candidate.hasSign
local total = ____candidate.total
local ____functions = require("spear.ranking.functions")
local isNamedByTest = ____functions.isNamedByTest
local judgeFunctions = ____functions.judgeFunctions
local LEAST_FOR_FUNCTION = ____functions.LEAST_FOR_FUNCTION
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local words = ____cases.words
local ____lists = require("spear.util.lists")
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
local ____definition = require("spear.finders.cursor.definition")
local definitionByServer = ____definition.definitionByServer
local ____place = require("spear.finders.cursor.place")
local filesFound = ____place.filesFound
local maySearch = ____place.maySearch
local placeAt = ____place.placeAt
local ____routes = require("spear.finders.cursor.routes")
local handlersRouted = ____routes.handlersRouted
local ____targets = require("spear.finders.cursor.targets")
local SECOND_BEST = ____targets.SECOND_BEST
local targetsIn = ____targets.targetsIn
local MOST = {files = 40, sought = 3, inherited = 5}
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
    local names = __TS__ArrayConcat(
        captureAll(test.body, "%f[%w_]%u[%w_]+"),
        captureAll(test.body, "([%a_][%w_]+)%.")
    )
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
        local ____temp_1
        if #found > MOST.inherited then
            ____temp_1 = nil
        else
            ____temp_1 = query.project:parse(query.project:absolute(path)):outline()
        end
        local outline = ____temp_1
        local ____opt_2 = outline
        local ____type = ____opt_2 and __TS__ArrayFind(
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
            return support >= LEAST_FOR_FUNCTION.toJump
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
local function isTied(target, test, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local name = bareName(target.definition)
    local isPlaced = __TS__ArraySome(
        {"inSubject", "onOwner", "onlyMakes", "routed"},
        function(____, sign) return hasSign(target, sign) end
    )
    if isPlaced or #words(name) > 1 then
        return true
    end
    local firstUse = capture(
        project:parse(file):code(),
        ("%f[%w_]" .. escapePattern(name)) .. "%f[^%w_](.?.?)"
    )
    local isImported = matches(firstUse or "", "^ ?[,}\n]")
    local ____opt_8 = test.used[name]
    return (____opt_8 and ____opt_8[1] or "") == "" and (isImported or dirname(target.filename) == dirname(file))
end
local function settledByServer(targets, test, query)
    local best = unpack(targets, 1, 1)
    if best == nil then
        return targets
    end
    local others = __TS__ArrayFilter(
        targets,
        function(____, ____bindingPattern0)
            local definition
            definition = ____bindingPattern0.definition
            return definition.name ~= best.definition.name
        end
    )
    local hasTwins = best.hasTwin or #others < #targets - 1
    local ____hasTwins_10
    if hasTwins then
        ____hasTwins_10 = definitionByServer(
            bareName(best.definition),
            test,
            query
        )
    else
        ____hasTwins_10 = nil
    end
    local answer = ____hasTwins_10
    if answer == nil then
        return targets
    end
    local filename = answer.filename
    local definition = answer.definition
    local server = answer.server
    return __TS__ArrayConcat(
        {__TS__ObjectAssign(
            {},
            best,
            {
                filename = filename,
                definition = definition,
                evidence = __TS__ArrayConcat(best.evidence, {{sign = "server", detail = server}})
            }
        )},
        others
    )
end
function ____exports.findFunctions(test, query, progress)
    local hasBody
    local ____query_11 = query
    local file = ____query_11.file
    local project = ____query_11.project
    local seen = {}
    local targets = {}
    local function look(filename, confidence)
        local found = seen[filename] ~= nil and ({}) or targetsIn(filename, test, confidence, query)
        seen[filename] = true
        targets = sortedBy(
            __TS__ArrayConcat(
                targets,
                __TS__ArrayFilter(
                    found,
                    function(____, each) return isTied(each, test, query) end
                )
            ),
            function(each) return -each.support end
        )
    end
    local function isFound()
        return targets[1] ~= nil and isNamedByTest(targets[1]) and hasBody(targets[1])
    end
    hasBody = function(____bindingPattern0)
        local name
        name = ____bindingPattern0.definition.name
        return __TS__ArraySome(
            targets,
            function(____, ____bindingPattern0)
                local definition
                definition = ____bindingPattern0.definition
                return definition.name == name and definition.sort ~= "declaration"
            end
        )
    end
    if project:profileOf(file).kind ~= "test" then
        look(file, 1)
    end
    local subjects = filesFound(progress, "source", "header")
    local main, rival = unpack(subjects, 1, 2)
    local isSure = (main and main.isSure) == true and (rival == nil or rival.lostAt ~= main.lostAt)
    for ____, each in ipairs(subjects) do
        look(each.filename, isSure and each == main and 1 or SECOND_BEST)
    end
    for ____, path in ipairs(handlersRouted(test, query)) do
        look(
            project:absolute(path),
            0
        )
    end
    local inherited = isSure and maySearch(query) and not isFound() and filesInherited(main.filename, query) or ({})
    __TS__ArrayForEach(
        inherited,
        function(____, path, index) return look(
            project:absolute(path),
            INHERITED ^ (index + 1)
        ) end
    )
    for ____, more in ipairs(maySearch(query) and ({filesUsed, filesSought}) or ({})) do
        local paths = isFound() and ({}) or __TS__ArraySlice(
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
    local weighed = __TS__ArrayMap(
        settledByServer(targets, test, query),
        function(____, each) return __TS__ObjectAssign({}, each, {name = each.definition.name, isDeclaration = each.definition.sort == "declaration"}) end
    )
    return __TS__ArrayMap(
        judgeFunctions(weighed, isSure),
        function(____, ____bindingPattern0)
            local evidence
            local definition
            local filename
            filename = ____bindingPattern0.filename
            definition = ____bindingPattern0.definition
            evidence = ____bindingPattern0.evidence
            return placeAt(filename, definition, "source", evidence)
        end
    )
end
return ____exports
