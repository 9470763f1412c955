if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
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
local ____category = require("spear.names.category")
local mayBeTestedBy = ____category.mayBeTestedBy
local ____distance = require("spear.names.distance")
local byNearness = ____distance.byNearness
local distance = ____distance.distance
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____source_2Dtest_2Dindex = require("spear.project.source-test-index")
local codeAround = ____source_2Dtest_2Dindex.codeAround
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local ____text = require("spear.util.text")
local holdsWord = ____text.holdsWord
local MOST = {jump = {words = 12, glanced = 40}, list = {words = 40, glanced = 200}}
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
function ____exports.covers(test, source)
    return __TS__ArrayIncludes(
        test:covered(),
        nameOf(source).key
    )
end
function ____exports.glanceAtTests(source, known, ____bindingPattern0)
    local purpose
    local project
    project = ____bindingPattern0.project
    purpose = ____bindingPattern0.purpose
    local ____temp_0 = {purpose == "jump", source}
    local isJump = ____temp_0[1]
    local profile = ____temp_0[2].profile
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
        local ____isJump_1
        if isJump then
            ____isJump_1 = mirroredBy(
                test,
                profile,
                project:index()
            )
        else
            ____isJump_1 = nil
        end
        local mirrored = ____isJump_1
        local ____temp_4 = mirrored ~= nil
        if ____temp_4 then
            local ____opt_2 = test.language.code
            ____temp_4 = (____opt_2 and ____opt_2.covers) == nil
        end
        if ____temp_4 then
            verdicts[path] = {sign = "testsOther", other = mirrored}
            return
        end
        local ____temp_5 = project:read(path)
        local parsed = ____temp_5.parsed
        if not parsed.isKnown then
            verdicts[path] = {sign = "tooLarge"}
        elseif mirrored ~= nil and ____exports.covers(parsed, profile) then
            verdicts[path] = {sign = "coversIt"}
        elseif mirrored ~= nil then
            verdicts[path] = {sign = "testsOther", other = mirrored}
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
return ____exports
