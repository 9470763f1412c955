if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local isTitled = ____definitions.isTitled
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____measures = require("spear.code.measures")
local definesName = ____measures.definesName
local nameOf = ____measures.nameOf
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local makesRequests = ____requests.makesRequests
local ____idle = require("spear.host.idle")
local loadWhenIdle = ____idle.loadWhenIdle
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____category = require("spear.names.category")
local mayBeTestedBy = ____category.mayBeTestedBy
local ____distance = require("spear.names.distance")
local byNearness = ____distance.byNearness
local distance = ____distance.distance
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____relatives = require("spear.names.relatives")
local namesakeOf = ____relatives.namesakeOf
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____source_2Dtest_2Dindex = require("spear.project.source-test-index")
local codeAround = ____source_2Dtest_2Dindex.codeAround
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____links = require("spear.ranking.links")
local seenFromSource = ____links.seenFromSource
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local ____text = require("spear.util.text")
local holdsWord = ____text.holdsWord
local ____finder = require("spear.finders.finder")
local isPlainNamesake = ____finder.isPlainNamesake
local function roles()
    return require("spear.finders.roles")
end
local function weighing()
    return require("spear.finders.contents.links")
end
local function subjects()
    return require("spear.finders.contents.subjects")
end
loadWhenIdle(subjects)
local MOST = {jump = {words = 12, glanced = 40, weighed = 2}, list = {words = 40, glanced = 200, weighed = 60}}
local SHORTEST_WORD = 4
local function ownNames(____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    local name = basename(modulePath(path))
    return unique({
        name,
        pascal(name)
    })
end
local function tellingWords(____bindingPattern0, most)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local open = __TS__ArrayFilter(
        parsed:outline():all(true),
        function(____, each) return #each.name >= SHORTEST_WORD and not isTitled(each) and not parsed:isPrivate(each) end
    )
    local hasOwnType = __TS__ArraySome(
        open,
        function(____, ____bindingPattern0)
            local name
            local sort
            sort = ____bindingPattern0.sort
            name = ____bindingPattern0.name
            return sort == "type" and squash(name) == nameOf(profile).key
        end
    )
    local outer = __TS__ArrayFilter(
        open,
        function(____, ____bindingPattern0)
            local line
            local owner
            local sort
            sort = ____bindingPattern0.sort
            owner = ____bindingPattern0.owner
            line = ____bindingPattern0.line
            return (sort == "type" or owner == nil or not hasOwnType) and sort ~= "declaration" and not parsed:isInInlineTest(line)
        end
    )
    local function rank(____bindingPattern0)
        local owner
        local name
        local sort
        sort = ____bindingPattern0.sort
        name = ____bindingPattern0.name
        owner = ____bindingPattern0.owner
        return (sort == "type" and -200 or (sort == "function" and owner == nil and -100 or 0)) - #name
    end
    local defined = unique(__TS__ArrayMap(
        sortedBy(outer, rank),
        function(____, each) return bareName(each) end
    ))
    return __TS__ArrayFilter(
        unique(__TS__ArrayConcat(
            ownNames(profile),
            __TS__ArraySlice(defined, 0, most)
        )),
        function(____, word) return #word >= SHORTEST_WORD end
    )
end
local function promiseOf(test, source, words)
    local ours, theirs = nameOf(source.profile), nameOf(test.profile)
    local held = #__TS__ArrayFilter(
        words,
        function(____, word) return holdsWord(test.parsed.text, word) end
    )
    local named = #__TS__ArrayFilter(
        ours.stems,
        function(____, stem) return __TS__StringIncludes(theirs.key, stem) end
    ) / math.max(#ours.stems, 1)
    local requests = isHandler(source.profile) and makesRequests(test) and 0.5 or 0
    local use = held > 0 and 0.5 + math.log(held) / 2 or 0
    local tie = named * (held > 0 and 1 or 0.5) + definesName(source.parsed, theirs.stems) + use + requests
    return tie / (1 + distance(source.profile.topics, test.profile.topics) / 2)
end
local function isOneSubject(a, b)
    return a.path == b.path or a.base == b.base and a.kind ~= b.kind
end
local function mirroredBy(test, source, ____bindingPattern0)
    local profiler
    local catalog
    catalog = ____bindingPattern0.catalog
    profiler = ____bindingPattern0.profiler
    local namesakes = test.base == source.base and ({}) or catalog:keyedNear(
        keyOf(test.base),
        test.folder
    )
    return __TS__ArrayFind(
        __TS__ArrayMap(
            namesakes,
            function(____, path) return profiler:of(path) end
        ),
        function(____, each) return each.base == test.base and mayBeTestedBy(each, test) and distance(each.topics, test.topics) == 0 end
    )
end
local function settledSubjectOf(test, query)
    local ____query_0 = query
    local project = ____query_0.project
    local file = project:absolute(test.path)
    local ____temp_1
    if #project:frameworks() > 0 then
        ____temp_1 = roles().subjectByRole(file, query)
    else
        ____temp_1 = nil
    end
    local byRole = ____temp_1
    if byRole ~= nil then
        return project:profileOf(byRole)
    end
    local namesake = namesakeOf(
        test,
        project:index()
    )
    local isSettled = namesake ~= nil and not subjects().contradicts(
        {file = file, project = project},
        __TS__ObjectAssign(
            {},
            namesake,
            {filename = project:absolute(namesake.filename)}
        )
    )
    return isSettled and namesake.profile or nil
end
local function weighedVerdict(test, source, reach, project)
    local links = weighing().linksOf(test, project, reach, source.path)
    local ours = __TS__ArrayFind(
        links,
        function(____, ____bindingPattern0)
            local profile
            profile = ____bindingPattern0.profile
            return isOneSubject(profile, source)
        end
    )
    local sign = seenFromSource(links, ours)
    local mayChange = reach == "likeliest" and sign == "testsIt" and ours ~= nil and not hasSign(ours, "declared")
    local ____mayChange_5
    if mayChange then
        ____mayChange_5 = weighedVerdict(test, source, "likely", project)
    else
        local ____sign_4 = sign
        local ____opt_2 = links[1]
        ____mayChange_5 = {sign = ____sign_4, other = ____opt_2 and ____opt_2.profile}
    end
    return ____mayChange_5
end
local function testsInReach(source, index)
    local code = codeAround(source, index.catalog)
    local function packageOf(path)
        return index.catalog:packageOf(dirname(path))
    end
    local isElsewhere = memoize(
        100,
        function(home) return not isInside(home, source.path) and __TS__ArraySome(
            code.paths,
            function(____, path) return __TS__StringStartsWith(path, home) and packageOf(path) == home and mayBeTestedBy(
                index.profiler:identify(path),
                source
            ) end
        ) end
    )
    return __TS__ArrayFilter(
        code:tests(index),
        function(____, path) return not isElsewhere(packageOf(path)) end
    )
end
local function visitPossibleTests(source, words, most, project, visit)
    local index = project:index()
    local code, tests = codeAround(source, index.catalog), testsInReach(source, index)
    local isTest = setOf(tests)
    local holding = filesHolding(
        words,
        tests,
        project,
        function() return visit(code:named(
            nameOf(source).stems,
            most / 2,
            function(path) return isTest[path] ~= nil end
        )) end
    )
    visit(byNearness(holding, source.folder))
    if isHandler(source) then
        visit(code:near(
            source,
            most / 2,
            function(path) return isTest[path] ~= nil end,
            index
        ))
    end
end
local function covers(test, source)
    return __TS__ArrayIncludes(
        test:covered(),
        nameOf(source).key
    )
end
local function glanceAtTests(source, known, ____bindingPattern0)
    local purpose
    local project
    project = ____bindingPattern0.project
    purpose = ____bindingPattern0.purpose
    local ____temp_6 = {purpose == "jump", source}
    local isJump = ____temp_6[1]
    local profile = ____temp_6[2].profile
    local most = MOST[isJump and "jump" or "list"]
    local words = tellingWords(source, most.words)
    local paths, seen, verdicts = {}, {}, {}
    local open = {}
    local function glanceAt(path)
        if seen[path] ~= nil or #open >= most.glanced then
            return
        end
        seen[path] = true
        paths[#paths + 1] = path
        local test = project.profiler:of(path)
        local ____isJump_7
        if isJump then
            ____isJump_7 = mirroredBy(
                test,
                profile,
                project:index()
            )
        else
            ____isJump_7 = nil
        end
        local mirrored = ____isJump_7
        local ____temp_10 = mirrored ~= nil
        if ____temp_10 then
            local ____opt_8 = test.language.code
            ____temp_10 = (____opt_8 and ____opt_8.covers) == nil
        end
        if ____temp_10 then
            verdicts[path] = {sign = "testsOther", other = mirrored}
            return
        end
        local ____temp_11 = project:read(path)
        local parsed = ____temp_11.parsed
        if not parsed.isKnown then
            verdicts[path] = {sign = "tooLarge"}
        elseif mirrored ~= nil then
            verdicts[path] = covers(parsed, profile) and ({sign = "coversIt"}) or ({sign = "testsOther", other = mirrored})
        elseif not parsed:isBlank() then
            local promise = __TS__ArrayIncludes(known, path) and math.huge or promiseOf({profile = test, parsed = parsed}, source, words)
            if promise > 0 then
                open[#open + 1] = {test = {profile = test, parsed = parsed}, promise = promise}
            end
        end
    end
    for ____, path in ipairs(known) do
        glanceAt(path)
    end
    visitPossibleTests(
        profile,
        words,
        most.glanced,
        project,
        function(found)
            for ____, path in ipairs(found) do
                if project:isOffered(path) then
                    glanceAt(path)
                end
            end
        end
    )
    return {
        paths = paths,
        verdicts = verdicts,
        undecided = __TS__ArrayMap(
            sortedBy(
                open,
                function(____bindingPattern0)
                    local promise
                    promise = ____bindingPattern0.promise
                    return -promise
                end
            ),
            function(____, ____bindingPattern0)
                local test
                test = ____bindingPattern0.test
                return test
            end
        )
    }
end
____exports.findTests = function(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local ____query_12 = query
    local file = ____query_12.file
    local project = ____query_12.project
    local source = {
        profile = project:profileOf(file),
        parsed = project:parse(file)
    }
    local profile = source.profile
    if source.parsed:isBlank() or profile.category == "helper" or not project:mayBeListed() then
        return {}
    end
    local byName = __TS__ArrayFilter(
        ranked,
        function(____, ____bindingPattern0)
            local exists
            local kind
            kind = ____bindingPattern0.kind
            exists = ____bindingPattern0.exists
            return kind == "test" and exists
        end
    )
    local isJump = query.purpose == "jump"
    local isChore = listHas(
        "settings migration data",
        project:categoryOf(file)
    )
    if #byName == 0 and isJump and query.context == nil and isChore then
        return {}
    end
    local known = __TS__ArrayMap(
        byName,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return project:relative(filename)
        end
    )
    local ____glanceAtTests_result_13 = glanceAtTests(source, known, query)
    local paths = ____glanceAtTests_result_13.paths
    local verdicts = ____glanceAtTests_result_13.verdicts
    local undecided = ____glanceAtTests_result_13.undecided
    local weighed = 0
    for ____, test in ipairs(undecided) do
        do
            local __continue56
            repeat
                local ____test_profile_14 = test.profile
                local path = ____test_profile_14.path
                if weighed >= MOST[isJump and "jump" or "list"].weighed then
                    break
                end
                if project:categoryOf(project:absolute(path)) ~= "test" then
                    __continue56 = true
                    break
                end
                local settled = settledSubjectOf(test.profile, query)
                if settled == nil then
                    weighed = weighed + 1
                end
                local verdict = settled == nil and weighedVerdict(test, profile, isJump and "likeliest" or "near", project) or ({
                    sign = isOneSubject(settled, profile) and "testsIt" or "testsOther",
                    other = settled
                })
                if verdict.sign == "testsOther" and covers(test.parsed, profile) then
                    verdict = {sign = "coversIt"}
                end
                verdicts[path] = verdict
                __continue56 = true
            until true
            if not __continue56 then
                break
            end
        end
    end
    local judged = filterMap(
        unique(__TS__ArrayConcat(
            __TS__ArrayMap(
                undecided,
                function(____, test) return test.profile.path end
            ),
            paths
        )),
        function(path)
            local verdict = verdicts[path]
            return verdict and __TS__ObjectAssign({path = path}, verdict)
        end
    )
    return __TS__ArrayMap(
        sortedBy(
            judged,
            function(____bindingPattern0)
                local sign
                sign = ____bindingPattern0.sign
                return sign == "alsoUsesIt" and 1 or 0
            end
        ),
        function(____, ____bindingPattern0)
            local other
            local sign
            local path
            path = ____bindingPattern0.path
            sign = ____bindingPattern0.sign
            other = ____bindingPattern0.other
            local namesake = byName[__TS__ArrayIndexOf(known, path) + 1]
            local isDropped = sign == "testsOther" and (namesake == nil or isPlainNamesake(namesake))
            local evidence = {{
                sign = isDropped and "anothersTest" or sign,
                detail = other and basename(other.path)
            }}
            return {
                filename = project:absolute(path),
                exists = true,
                context = "test",
                evidence = evidence
            }
        end
    )
end
return ____exports
