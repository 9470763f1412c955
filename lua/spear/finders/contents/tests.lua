local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____lists = require("spear.base.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____distance = require("spear.inference.distance")
local distance = ____distance.distance
local byNearness = ____distance.byNearness
local ____keys = require("spear.inference.keys")
local keyOf = ____keys.keyOf
local ____relatives = require("spear.inference.relatives")
local namesakeOf = ____relatives.namesakeOf
local ____cases = require("spear.naming.cases")
local pascal = ____cases.pascal
local squash = ____cases.squash
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____texts = require("spear.project.texts")
local currentText = ____texts.currentText
local ____candidate = require("spear.ranking.candidate")
local bears = ____candidate.bears
local ____signs = require("spear.ranking.signs")
local MARGIN = ____signs.MARGIN
local ____imports = require("spear.reading.imports")
local modulePath = ____imports.modulePath
local refersTo = ____imports.refersTo
local ____requests = require("spear.reading.requests")
local isHandler = ____requests.isHandler
local makesRequests = ____requests.makesRequests
local ____roster = require("spear.reading.roster")
local isSubjectFor = ____roster.isSubjectFor
local rosterFor = ____roster.rosterFor
local ____traits = require("spear.reading.traits")
local definesName = ____traits.definesName
local nameOf = ____traits.nameOf
local ____finder = require("spear.finders.finder")
local isPlainNamesake = ____finder.isPlainNamesake
local ____roles = require("spear.finders.roles")
local subjectByRole = ____roles.subjectByRole
local ____agreement = require("spear.finders.contents.agreement")
local contradicts = ____agreement.contradicts
local ____subjects = require("spear.finders.contents.subjects")
local holdsTests = ____subjects.holdsTests
local subjectsOf = ____subjects.subjectsOf
local MOST = {named = 40, near = 100, holding = 100, words = 12}
local MOST_MISSES = {jump = 4, list = 8}
local SHORTEST_WORD = 4
local function tellingWords(____bindingPattern0)
    local reading
    local profile
    profile = ____bindingPattern0.profile
    reading = ____bindingPattern0.reading
    local name = basename(modulePath(profile.path))
    local all = __TS__ArrayFilter(
        reading:definitions(),
        function(____, ____bindingPattern0)
            local each
            each = ____bindingPattern0.name
            return #each >= SHORTEST_WORD
        end
    )
    local outer = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local owner
            local sort
            sort = ____bindingPattern0.sort
            owner = ____bindingPattern0.owner
            return sort == "type" or owner == nil and sort ~= "declaration"
        end
    )
    local defined = __TS__ArrayMap(
        sortedBy(
            outer,
            function(____bindingPattern0)
                local each
                local sort
                sort = ____bindingPattern0.sort
                each = ____bindingPattern0.name
                return (sort == "type" and -100 or 0) - #each
            end
        ),
        function(____, each) return each.name end
    )
    return __TS__ArrayFilter(
        unique({
            name,
            pascal(name),
            unpack(__TS__ArraySlice(defined, 0, MOST.words))
        }),
        function(____, word) return #word >= SHORTEST_WORD end
    )
end
local function promiseOf(test, source, words)
    local ours, theirs = nameOf(source.profile), nameOf(test.profile)
    local declared = test.reading:subjects()
    local function uses(word)
        return test.reading:identifiers()[word] ~= nil or declared[squash(word)] ~= nil
    end
    local named = #__TS__ArrayFilter(
        ours.stems,
        function(____, stem) return __TS__StringIncludes(theirs.key, stem) end
    ) / math.max(#ours.stems, 1)
    local spoken = __TS__ArraySome(
        theirs.stems,
        function(____, stem) return source.reading:vocabulary()[stem] ~= nil end
    ) and 0.5 or 0
    local isUsed = __TS__ArraySome(
        words,
        function(____, word) return uses(word) end
    ) or isHandler(source.profile) and makesRequests(test)
    local name = basename(modulePath(source.profile.path))
    local function refers(each)
        return __TS__StringEndsWith(each, name) and refersTo(each, test.profile.path, source.profile.path) ~= nil
    end
    local imports = test.reading:imports()
    local imported = __TS__ArraySome(
        imports,
        function(____, each) return refers(each) end
    ) and 0.25 + 1 / math.sqrt(#imports) or 0
    local tie = named + definesName(source.reading, theirs.stems) + (isUsed and 0.5 or 0) + spoken + imported
    return tie / (1 + distance(source.profile.place, test.profile.place))
end
local function isOneSubject(a, b)
    return a.path == b.path or a.base == b.base and a.kind ~= b.kind
end
local function mirrorsAnother(test, source, ____bindingPattern0)
    local profiler
    local catalog
    catalog = ____bindingPattern0.catalog
    profiler = ____bindingPattern0.profiler
    if test.base == source.base then
        return false
    end
    return __TS__ArraySome(
        __TS__ArrayMap(
            catalog:keyedNear(
                keyOf(test.base),
                test.folder
            ),
            function(____, path) return profiler:of(path) end
        ),
        function(____, each) return each.base == test.base and isSubjectFor(each, test) and distance(each.place, test.place) == 0 end
    )
end
local USES = {
    "declared",
    "importsIt",
    "callsIt",
    "handler",
    "namesake"
}
local function verdictOn(test, source, query)
    local ____query_0 = query
    local project = ____query_0.project
    local byRole = subjectByRole(
        project:absolute(test.path),
        query
    )
    if byRole ~= nil then
        return byRole == query.file and ({sign = "testsIt"}) or nil
    end
    local namesake = namesakeOf(
        test,
        project:survey()
    )
    local isSettled = namesake ~= nil and not contradicts(
        {
            file = project:absolute(test.path),
            project = project
        },
        __TS__ObjectAssign(
            {},
            namesake,
            {filename = project:absolute(namesake.filename)}
        )
    )
    if isSettled then
        return isOneSubject(namesake.profile, source) and ({sign = "testsIt"}) or nil
    end
    local subjects = subjectsOf(test, project, false)
    local best, second = unpack(subjects, 1, 2)
    if best == nil or bears(best, "faint") then
        return nil
    end
    local ours = __TS__ArrayFind(
        subjects,
        function(____, ____bindingPattern0)
            local profile
            profile = ____bindingPattern0.profile
            return isOneSubject(profile, source)
        end
    )
    if ours == nil or ours.support <= best.support - MARGIN.support then
        return {
            sign = "testsOther",
            detail = basename(best.profile.path)
        }
    end
    local leads = ours == best and (second == nil or second.support <= best.support - MARGIN.support)
    local isUsed = __TS__ArraySome(
        USES,
        function(____, sign) return bears(best, sign) end
    ) and not bears(best, "onlyWords")
    return {sign = leads and isUsed and "testsIt" or "mayTestIt"}
end
____exports.findTests = function(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local ____query_1 = query
    local file = ____query_1.file
    local project = ____query_1.project
    local profile = project:profileOf(file)
    if not matches(
        currentText(file),
        "%S"
    ) or profile.inTestFolder or not project:mayBeListed() then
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
    if #byName == 0 and query.purpose == "jump" and query.context == nil and project:isUntested(file) then
        return {}
    end
    local survey = project:survey()
    local ____temp_2 = {
        rosterFor(profile, survey),
        project:reader()
    }
    local sources = ____temp_2[1].sources
    local tests = ____temp_2[1].tests
    local reader = ____temp_2[2]
    local source = {
        profile = profile,
        reading = reader:need(file)
    }
    local words = tellingWords(source)
    local function packageOf(path)
        return survey.catalog:packageOf(dirname(path))
    end
    local function isElsewhere(path)
        return not isInside(
            packageOf(path),
            profile.path
        ) and sources.packages[packageOf(path)] ~= nil
    end
    local known = __TS__ArrayMap(
        byName,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return project:relative(filename)
        end
    )
    local holding = filesHolding(words, tests.paths, project)
    local ____unique_4 = unique
    local ____array_3 = __TS__SparseArrayNew(unpack(known))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(tests:named(
            nameOf(profile).stems,
            MOST.named
        ))
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(#holding > MOST.holding and __TS__ArraySlice(
            byNearness(holding, profile.folder),
            0,
            MOST.holding
        ) or holding)
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(tests:near(profile, MOST.near, survey.catalog))
    )
    local paths = ____unique_4({__TS__SparseArraySpread(____array_3)})
    local promising = filterMap(
        paths,
        function(path)
            local isWorthReading = project:isOffered(path) and not isElsewhere(path) and reader:hasTime() and not mirrorsAnother(
                project.profiler:of(path),
                profile,
                survey
            )
            local ____isWorthReading_5
            if isWorthReading then
                ____isWorthReading_5 = reader:want(project:absolute(path))
            else
                ____isWorthReading_5 = nil
            end
            local reading = ____isWorthReading_5
            local test = reading and ({
                profile = project.profiler:of(path),
                reading = reading
            })
            if test == nil or not holdsTests(test) then
                return nil
            end
            local promise = __TS__ArrayIncludes(known, path) and math.huge or promiseOf(test, source, words)
            return promise > 0 and ({test = test.profile, promise = promise}) or nil
        end
    )
    local found = {}
    local misses = 0
    for ____, ____value in ipairs(sortedBy(
        promising,
        function(____bindingPattern0)
            local promise
            promise = ____bindingPattern0.promise
            return -promise
        end
    )) do
        local test = ____value.test
        local namesake = byName[__TS__ArrayIndexOf(known, test.path) + 1]
        if misses >= MOST_MISSES[query.purpose == "jump" and "jump" or "list"] or not reader:hasTime() then
            break
        end
        if query.line ~= nil and reader:isHalfSpent() then
            break
        end
        local verdict = verdictOn(test, profile, query)
        local isMoot = (verdict and verdict.sign) == "testsOther" and (namesake == nil or isPlainNamesake(namesake))
        if verdict == nil or isMoot or reader.isCutShort then
            misses = misses + (namesake == nil and 1 or 0)
        else
            found[#found + 1] = {
                filename = project:absolute(test.path),
                exists = true,
                context = "test",
                evidence = {verdict}
            }
            misses = 0
        end
    end
    return found
end
return ____exports
