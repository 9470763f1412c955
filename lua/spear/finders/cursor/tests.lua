if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____function_2Dsigns = require("spear.code.function-signs")
local entryOf = ____function_2Dsigns.entryOf
local isConstructor = ____function_2Dsigns.isConstructor
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local ____test_2Dcase = require("spear.code.test-case")
local saysExactly = ____test_2Dcase.saysExactly
local testCaseOf = ____test_2Dcase.testCaseOf
local ____distance = require("spear.names.distance")
local byNearness = ____distance.byNearness
local ____relatives = require("spear.names.relatives")
local namesakeOf = ____relatives.namesakeOf
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____source_2Dtest_2Dindex = require("spear.project.source-test-index")
local codeAround = ____source_2Dtest_2Dindex.codeAround
local ____candidate = require("spear.ranking.candidate")
local total = ____candidate.total
local ____decide = require("spear.ranking.decide")
local weigh = ____decide.weigh
local ____functions = require("spear.ranking.functions")
local judgeTest = ____functions.judgeTest
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local snake = ____cases.snake
local squash = ____cases.squash
local words = ____cases.words
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local find = ____text.find
local wordList = ____text.wordList
local ____place = require("spear.finders.cursor.place")
local filesFound = ____place.filesFound
local maySearch = ____place.maySearch
local placeAt = ____place.placeAt
local ____targets = require("spear.finders.cursor.targets")
local SECOND_BEST = ____targets.SECOND_BEST
local targetsIn = ____targets.targetsIn
local MOST = {files = 150, listed = 300}
local DEEPEST_HELPER = 3
local function linesSpeakingOf(name, parsed)
    local outline = parsed:outline()
    local lowered = string.lower(parsed:code())
    local lines = __TS__ArrayFlatMap(
        unique({
            string.lower(name),
            squash(name),
            snake(name)
        }),
        function(____, each) return outline:linesWith(each, lowered) end
    )
    local from = 1
    __TS__ArrayForEach(
        parsed:masked().strings,
        function(____, text, index)
            local at = find(
                __TS__StringIncludes(text, name) and parsed:code() or "",
                ("\"" .. tostring(index + 1)) .. "\"",
                from,
                true
            )
            if at == nil then
                return
            end
            lines[#lines + 1] = outline:lineAt(at)
            from = at
        end
    )
    return lines
end
local function withCallersOfHelpers(lines, outline, depth)
    if depth == nil then
        depth = DEEPEST_HELPER
    end
    local function helperAt(line)
        local ____opt_0 = __TS__ArrayFind(
            outline:around(line),
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "function"
            end
        )
        return ____opt_0 and ____opt_0.name
    end
    local helpers = depth == 0 and ({}) or unique(filterMap(
        __TS__ArraySlice(lines, 0, MOST.listed),
        helperAt
    ))
    local callers = __TS__ArrayFlatMap(
        helpers,
        function(____, name) return __TS__ArrayFilter(
            outline:linesWith(name),
            function(____, line) return helperAt(line) ~= name end
        ) end
    )
    return #callers == 0 and lines or __TS__ArrayConcat(
        lines,
        withCallersOfHelpers(
            unique(callers),
            outline,
            depth - 1
        )
    )
end
local function testsIn(filename, confidence, subject, query)
    local ____query_2 = query
    local file = ____query_2.file
    local project = ____query_2.project
    local parsed, source, name = project:parse(filename), project:parse(file), bareName(subject)
    local outline, entry, seen = parsed:outline(), entryOf(source), {}
    local twins = __TS__ArrayFilter(
        source:outline():named(name),
        function(____, each) return each.name ~= subject.name end
    )
    local aliases = filterMap(
        source:outline():linesWith(name),
        function(line)
            local each = source:outline():definitionOn(line)
            return (each and each.aliasOf) == name and each.name or nil
        end
    )
    local function isNamedGroup(____bindingPattern0)
        local title
        local sort
        sort = ____bindingPattern0.sort
        title = ____bindingPattern0.name
        return sort == "group" and __TS__ArrayIncludes(
            captureAll(title, "[%w_]+"),
            name
        ) and #wordList(title) == 1 and not isConstructor(subject)
    end
    local mayBeUnnamed = confidence > 0 and (isHandler(project:profileOf(file)) or entry ~= false and entry.name == subject.name)
    local lines = mayBeUnnamed and __TS__ArrayMap(
        parsed:definitions(),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line
        end
    ) or withCallersOfHelpers(
        __TS__ArrayFlatMap(
            __TS__ArrayConcat({name}, aliases),
            function(____, each) return linesSpeakingOf(each, parsed) end
        ),
        outline
    )
    local weighed = 0
    return filterMap(
        sortedBy(
            unique(lines),
            function(line) return line end
        ),
        function(line)
            local around = outline:around(line)
            local test = table.remove(__TS__ArrayFilter(
                around,
                function(____, each) return isNamedGroup(each) end
            )) or __TS__ArrayFind(
                around,
                function(____, ____bindingPattern0)
                    local isTest
                    isTest = ____bindingPattern0.isTest
                    return isTest == true
                end
            )
            local ____temp_5 = test == nil or seen[test] ~= nil
            if not ____temp_5 then
                weighed = weighed + 1
                ____temp_5 = weighed > MOST.listed
            end
            if ____temp_5 then
                return nil
            end
            seen[test] = true
            project:reader().task:breathe()
            local given = testCaseOf(
                __TS__ArraySlice(
                    around,
                    __TS__ArrayIndexOf(around, test)
                ),
                parsed
            )
            if given == nil then
                return nil
            end
            local function says(each)
                return saysExactly((given.headings .. "\n") .. given.body, each)
            end
            if __TS__ArraySome(
                twins,
                function(____, each) return says(each) end
            ) and not says(subject) then
                return nil
            end
            local targets = sortedBy(
                targetsIn(file, given, confidence, query),
                function(____bindingPattern0)
                    local support
                    support = ____bindingPattern0.support
                    return -support
                end
            )
            local function isOurs(____bindingPattern0)
                local definition
                definition = ____bindingPattern0.definition
                return bareName(definition) == name or isConstructor(subject) and definition.owner == name and definition.name == source.syntax.constructorName
            end
            local ____TS__ArrayFind_result_7 = __TS__ArrayFind(
                targets,
                function(____, each) return isOurs(each) end
            )
            local ____temp_6
            if test.sort == "group" then
                ____temp_6 = nil
            else
                ____temp_6 = targets[1]
            end
            local ours, best = ____TS__ArrayFind_result_7, ____temp_6
            local verdict = ours and judgeTest(ours, best and ({name = best.definition.name, support = best.support}), confidence > 0)
            return ours and verdict and placeAt(
                filename,
                test,
                "test",
                __TS__ArrayConcat(ours.evidence, verdict)
            )
        end
    )
end
local function filesCalling(subject, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local holding = filesHolding(
        {bareName(subject)},
        codeAround(
            profile,
            project:catalog()
        ):tests(project:index()),
        project
    )
    local home = subject.owner or basename(modulePath(file))
    local isRare = #words(subject.name) > 2
    local meaning = isRare and holding or filesHolding(
        unique({
            home,
            pascal(home),
            snake(home)
        }),
        holding,
        project
    )
    local beside = __TS__ArrayFilter(
        holding,
        function(____, path) return dirname(path) == profile.folder end
    )
    return __TS__ArraySlice(
        byNearness(
            unique(__TS__ArrayConcat(meaning, beside)),
            profile.folder
        ),
        0,
        MOST.files
    )
end
local function testsNamesake(path, ____bindingPattern0, ____bindingPattern1)
    local name
    name = ____bindingPattern0.name
    local project
    local file
    file = ____bindingPattern1.file
    project = ____bindingPattern1.project
    local ____opt_8 = namesakeOf(
        project.profiler:of(path),
        project:index()
    )
    local source = ____opt_8 and ____opt_8.filename
    if source == nil or project:absolute(source) == file then
        return false
    end
    local theirs = project:parse(project:absolute(source)):outline():named(name)
    return __TS__ArraySome(
        theirs,
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end
    )
end
function ____exports.findFunctionTests(definition, query, progress)
    local ____query_10 = query
    local file = ____query_10.file
    local project = ____query_10.project
    local purpose = ____query_10.purpose
    local parsed = project:parse(file)
    local isMaker = definition.name == parsed.syntax.constructorName
    local subject = isMaker and __TS__ObjectAssign({}, definition, {name = definition.owner or definition.name}) or definition
    local tests = filesFound(progress, "test")
    local found = __TS__ArrayFlatMap(
        tests,
        function(____, each)
            local ____testsIn_15 = testsIn
            local ____each_filename_14 = each.filename
            local ____each_lostAt_13 = each.lostAt
            local ____opt_11 = tests[1]
            return ____testsIn_15(____each_filename_14, ____each_lostAt_13 == (____opt_11 and ____opt_11.lostAt) and 1 or SECOND_BEST, subject, query)
        end
    )
    if #parsed:inlineTests() > 0 then
        found = __TS__ArrayConcat(
            found,
            testsIn(file, 1, subject, query)
        )
    end
    local isAnswered = purpose == "jump" and __TS__ArraySome(
        found,
        function(____, each) return weigh(each).isSure end
    )
    for ____, path in ipairs((isAnswered or not maySearch(query)) and ({}) or filesCalling(subject, query)) do
        local filename = project:absolute(path)
        local isNew = project:isOffered(path) and not __TS__ArraySome(
            tests,
            function(____, each) return each.filename == filename end
        )
        if isNew and not testsNamesake(path, subject, query) then
            found = __TS__ArrayConcat(
                found,
                testsIn(filename, 0, subject, query)
            )
        end
    end
    return __TS__ArraySlice(
        sortedBy(
            found,
            function(____bindingPattern0)
                local evidence
                evidence = ____bindingPattern0.evidence
                return -(total(evidence, "support") or 0)
            end
        ),
        0,
        MOST.listed
    )
end
return ____exports
