if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local isTitled = ____definitions.isTitled
local ____function_2Dties = require("spear.code.function-ties")
local isCalledOnStranger = ____function_2Dties.isCalledOnStranger
local namingOf = ____function_2Dties.namingOf
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local makesRequests = ____requests.makesRequests
local ____words = require("spear.code.words")
local nameKey = ____words.nameKey
local shareOfStems = ____words.shareOfStems
local stemsOf = ____words.stemsOf
local ____distance = require("spear.names.distance")
local distance = ____distance.distance
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____namesake = require("spear.finders.search.namesake")
local otherNamesakes = ____namesake.otherNamesakes
local ____question = require("spear.finders.search.question")
local nameOf = ____question.nameOf
local ownName = ____question.ownName
local ____word_2Dmeasures = require("spear.finders.search.word-measures")
local best = ____word_2Dmeasures.best
local WHOLE_FILE_MEASURES = ____word_2Dmeasures.WHOLE_FILE_MEASURES
local WORD_MEASURES = ____word_2Dmeasures.WORD_MEASURES
local function resolvers()
    return require("spear.project.resolver")
end
local definedIn = oncePer(function(parsed)
    local own = __TS__ArrayFilter(
        parsed:members(),
        function(____, one) return not isTitled(one) and one.isTest ~= true end
    )
    return unique(__TS__ArrayMap(
        own,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return nameKey(name)
        end
    ))
end)
local function isDeclared(____bindingPattern0)
    local test
    local parsed
    local profile
    profile = ____bindingPattern0.source.profile
    parsed = ____bindingPattern0.source.parsed
    test = ____bindingPattern0.test
    local names = test.parsed:subjects()
    local function isNamedType(____bindingPattern0)
        local sort
        local name
        name = ____bindingPattern0.name
        sort = ____bindingPattern0.sort
        return sort == "type" and names[squash(name)] ~= nil
    end
    return #__TS__ObjectKeys(names) > 0 and (names[squash(nameOf(profile))] ~= nil or __TS__ArraySome(
        parsed:members(),
        function(____, one) return isNamedType(one) end
    ))
end
local function imports(____bindingPattern0, ____bindingPattern1)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local project
    local imported
    local question
    question = ____bindingPattern1.question
    imported = ____bindingPattern1.imported
    project = ____bindingPattern1.project
    local ____source_profile_0 = source.profile
    local path = ____source_profile_0.path
    if question.wanted == "source" then
        return __TS__ArrayIncludes(imported, path) and 1 / #imported or 0
    end
    if question.hasLine or not (test.parsed:bag().names[nameKey(ownName(source.profile))] ~= nil) then
        return 0
    end
    local parsed = test.parsed:opening()
    local own = resolvers().importsOfFile(
        path,
        test.profile.path,
        parsed:imports(),
        project:resolver()
    )
    return #own / math.max(
        #parsed:imports(),
        1
    )
end
local function shareUsed(____bindingPattern0, ____bindingPattern1)
    local bag
    local source
    source = ____bindingPattern0.source
    bag = ____bindingPattern0.bag
    local question
    question = ____bindingPattern1.question
    local used = question.wanted == "source" and question.wordsOf("whole", "names") or bag.names
    local defined = definedIn(source.parsed)
    return #__TS__ArrayFilter(
        defined,
        function(____, key) return used[key] ~= nil end
    ) / (#defined + 1)
end
local MUCH_USED = 0.4
local function usesMuch(rival, files)
    return shareUsed(rival, files) >= MUCH_USED and rival.source.parsed:holdsBehaviour() ~= false
end
local function definesName(____bindingPattern0)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local wanted = nameOf(test.profile)
    return __TS__ArrayReduce(
        source.parsed:members(),
        function(____, most, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            local share = shareOfStems(wanted, name)
            return share == 0 and most or math.max(
                most,
                share * shareOfStems(name, wanted)
            )
        end,
        0
    )
end
local function definesTested(____bindingPattern0, ____bindingPattern1)
    local found
    local source
    source = ____bindingPattern0.source
    found = ____bindingPattern0.found
    local imported
    local test
    test = ____bindingPattern1.question.test
    imported = ____bindingPattern1.imported
    if test == nil then
        return 0
    end
    local isTied = found ~= nil or __TS__ArrayIncludes(imported, source.profile.path)
    local called = __TS__ArrayFilter(
        __TS__ArrayFilter(
            source.parsed:members(),
            function(____, one) return one.sort == "function" and test.used[bareName(one)] ~= nil end
        ),
        function(____, one) return isTied or not isCalledOnStranger(test, one, source.profile.base) end
    )
    return __TS__ArrayReduce(
        called,
        function(____, most, one) return math.max(
            most,
            namingOf(test, one, {})
        ) end,
        0
    )
end
local function speaksOf(named, ____bindingPattern0)
    local parsed
    parsed = ____bindingPattern0.parsed
    local counts = __TS__ArrayMap(
        __TS__ObjectKeys(stemsOf(nameOf(named.profile))),
        function(____, stem) return parsed:bag().stems[stem] or 0 end
    )
    return __TS__ArrayReduce(
        counts,
        function(____, sum, count) return sum + math.min(
            math.log(1 + count) / 3,
            1
        ) / #counts end,
        0
    )
end
local function isInOtherPackage(____bindingPattern0, ____bindingPattern1)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local project
    project = ____bindingPattern1.project
    return project:catalog():packageOf(source.profile.folder) ~= project:catalog():packageOf(test.profile.folder)
end
local TIES = {
    likePath = {
        says = "their paths share words",
        of = function(____bindingPattern0)
            local likePath
            likePath = ____bindingPattern0.likePath
            return likePath
        end
    },
    found = {of = function(____bindingPattern0)
        local found
        found = ____bindingPattern0.found
        return found ~= nil
    end},
    role = {of = function(____bindingPattern0)
        local found
        found = ____bindingPattern0.found
        return (found and found.isSure) == true and hasSign(found, "role")
    end},
    nearPlace = {of = function(____bindingPattern0)
        local test
        local source
        source = ____bindingPattern0.source
        test = ____bindingPattern0.test
        return 1 / (1 + distance(source.profile.topics, test.profile.topics))
    end},
    otherPackage = {says = "the packages differ", isAgainst = true, of = isInOtherPackage},
    otherNamesake = {
        says = "it has a namesake of its own",
        isAgainst = true,
        of = function(____bindingPattern0, ____bindingPattern1)
            local profile
            profile = ____bindingPattern0.profile
            local project
            local question
            question = ____bindingPattern1.question
            project = ____bindingPattern1.project
            return #otherNamesakes(profile, question.origin.profile, project) > 0
        end
    },
    harness = {
        says = "the source is not part of the product",
        isAgainst = true,
        of = function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.profile.pathCategory ~= "product"
        end
    },
    speaksOfOrigin = {
        says = "it has words of this file's name",
        of = best("name", "stems")
    },
    sourceSpeaks = {
        says = "the source has words of the test's name",
        of = function(____bindingPattern0)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return speaksOf(test, source)
        end
    },
    testSpeaks = {
        says = "the test has words of the source's name",
        of = function(____bindingPattern0)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return speaksOf(source, test)
        end
    },
    definesName = {says = "the source defines what the test is named after", of = definesName},
    clues = {
        says = "rare names or imports tie the two",
        of = function(____bindingPattern0)
            local clues
            clues = ____bindingPattern0.clues
            return math.log(1 + clues)
        end
    },
    declared = {says = "the test declares it", proves = 2, of = isDeclared},
    usesMuch = {says = "the test uses much of the source", proves = 1, of = usesMuch},
    usesSome = {says = "the test uses what the source defines", of = shareUsed},
    imported = {says = "the test imports it", of = imports},
    definesTested = {says = "it defines what this test calls", of = definesTested},
    onlyDeclares = {
        says = "the source only declares things",
        isAgainst = true,
        of = function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.parsed:holdsBehaviour() == false
        end
    },
    handler = {
        says = "the source answers requests",
        of = function(____bindingPattern0)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return isHandler(source.profile) and makesRequests(test)
        end
    }
}
____exports.FILE_MEASURES = {
    line = __TS__ObjectAssign({}, WORD_MEASURES, TIES),
    whole = __TS__ObjectAssign({}, WHOLE_FILE_MEASURES, TIES)
}
return ____exports
