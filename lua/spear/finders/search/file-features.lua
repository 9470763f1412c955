if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local isTitled = ____definitions.isTitled
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____function_2Dties = require("spear.code.function-ties")
local isCalledOnUnknownType = ____function_2Dties.isCalledOnUnknownType
local titleMatchScore = ____function_2Dties.titleMatchScore
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local makesRequests = ____requests.makesRequests
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local documentFrequency = ____words.documentFrequency
local nameKey = ____words.nameKey
local stemOverlap = ____words.stemOverlap
local stemsOf = ____words.stemsOf
local ____distance = require("spear.names.distance")
local distance = ____distance.distance
local ____folders = require("spear.names.folders")
local usualRoleOf = ____folders.usualRoleOf
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local join = ____paths.join
local ____evidence = require("spear.finders.search.evidence")
local withNames = ____evidence.withNames
local wordsIn = ____evidence.wordsIn
local ____namesake = require("spear.finders.search.namesake")
local otherNamesakes = ____namesake.otherNamesakes
local ____question = require("spear.finders.search.question")
local importName = ____question.importName
local nameOf = ____question.nameOf
local ____word_2Dfeatures = require("spear.finders.search.word-features")
local batchFeature = ____word_2Dfeatures.batchFeature
local relativeBm25 = ____word_2Dfeatures.relativeBm25
local WHOLE_FILE_FEATURES = ____word_2Dfeatures.WHOLE_FILE_FEATURES
local WORD_FEATURES = ____word_2Dfeatures.WORD_FEATURES
local function resolvers()
    return require("spear.project.resolver")
end
local definedIn = memoizeWeakly(function(parsed)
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
local function isDeclaredSubject(____bindingPattern0)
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
        return sort == "type" and names[toKey(name)] ~= nil
    end
    return #__TS__ObjectKeys(names) > 0 and (names[toKey(nameOf(profile))] ~= nil or __TS__ArraySome(
        parsed:members(),
        function(____, one) return isNamedType(one) end
    ))
end
local function importWeight(____bindingPattern0, ____bindingPattern1)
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
    if question.hasLine or not (test.parsed:bag().names[nameKey(importName(source.profile))] ~= nil) then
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
local function fractionUsed(____bindingPattern0, ____bindingPattern1)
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
local HEAVY_USE_FRACTION = 0.4
local function usesHeavily(candidate, files)
    return fractionUsed(candidate, files) >= HEAVY_USE_FRACTION and candidate.source.parsed:containsLogic() ~= false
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
            local share = stemOverlap(wanted, name)
            return share == 0 and most or math.max(
                most,
                share * stemOverlap(name, wanted)
            )
        end,
        0
    )
end
local function bestFunctionScore(____bindingPattern0, ____bindingPattern1)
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
            function(____, one) return one.sort == "function" and test.used[nameWithoutSuffix(one)] ~= nil end
        ),
        function(____, one) return isTied or not isCalledOnUnknownType(test, one, source.profile.base) end
    )
    return __TS__ArrayReduce(
        called,
        function(____, most, one) return math.max(
            most,
            titleMatchScore(test, one, {})
        ) end,
        0
    )
end
local function nameFrequency(named, ____bindingPattern0)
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
    local home = project:catalog():packageOf(test.profile.folder)
    local ____project_profiler_conventions_folderName_result_1 = project.profiler.conventions.folderName(basename(home))
    local role = ____project_profiler_conventions_folderName_result_1.role
    local key = ____project_profiler_conventions_folderName_result_1.key
    return home ~= project:catalog():packageOf(source.profile.folder) and (role ~= "test" or key ~= "")
end
local function isNamedAfterFolder(____bindingPattern0)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local name = toKey(test.profile.base)
    return name ~= toKey(source.profile.base) and name == toKey(basename(source.profile.folder))
end
local function namesakesOf(candidate, ____bindingPattern0)
    local project
    local question
    question = ____bindingPattern0.question
    project = ____bindingPattern0.project
    local isOfPackage = question.wanted == "test" and isNamedAfterFolder(candidate)
    return isOfPackage and ({}) or otherNamesakes(candidate.profile, question.origin.profile, project)
end
local function callersMentioned(____bindingPattern0, ____bindingPattern1)
    local bag
    bag = ____bindingPattern0.bag
    local question
    question = ____bindingPattern1.question
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            question.callers,
            function(____, each) return nameWithoutSuffix(each) end
        ),
        function(____, name) return bag.names[nameKey(name)] ~= nil end
    )
end
local mentionsCaller = batchFeature(function(____bindingPattern0)
    local candidates
    local question
    question = ____bindingPattern0.question
    candidates = ____bindingPattern0.candidates
    local bags = __TS__ArrayMap(
        candidates,
        function(____, ____bindingPattern0)
            local bag
            bag = ____bindingPattern0.bag
            return bag
        end
    )
    local keys = __TS__ArrayMap(
        question.callers,
        function(____, each) return nameKey(nameWithoutSuffix(each)) end
    )
    local worths = __TS__ArrayMap(
        keys,
        function(____, key) return math.max(
            documentFrequency(key, bags, "names"),
            1
        ) ^ (-0.5) end
    )
    return __TS__ArrayMap(
        bags,
        function(____, ____bindingPattern0)
            local names
            names = ____bindingPattern0.names
            return __TS__ArrayReduce(
                keys,
                function(____, most, key, at) return names[key] ~= nil and math.max(most, worths[at + 1] or 0) or most end,
                0
            )
        end
    )
end)
local function sharesPathWords(____bindingPattern0, ____bindingPattern1)
    local profile
    profile = ____bindingPattern0.profile
    local candidates
    local origin
    origin = ____bindingPattern1.question.origin
    candidates = ____bindingPattern1.candidates
    local function isEverywhere(word)
        return #__TS__ArrayFilter(
            candidates,
            function(____, each) return __TS__StringIncludes(
                string.lower(each.profile.path),
                word
            ) end
        ) > math.max(#candidates * 0.75, 3)
    end
    local ours = __TS__ArrayReverse(words(join(origin.profile.folder, origin.profile.base)))
    local shared = wordsIn(
        bagOf(join(profile.folder, profile.base)),
        ours
    )
    return withNames(
        "its path has",
        __TS__ArrayFilter(
            shared,
            function(____, word) return #word > 2 and usualRoleOf(word) == nil and not isEverywhere(word) end
        )
    )
end
local function mentionsName(named, speaker, ____bindingPattern0)
    local question
    question = ____bindingPattern0.question
    local verb = speaker == question.origin and "this file mentions" or "mentions"
    return withNames(
        verb,
        wordsIn(
            speaker.parsed:bag(),
            __TS__StringSplit(
                nameOf(named.profile),
                " "
            )
        )
    )
end
local function usesDefinitions(____bindingPattern0, ____bindingPattern1)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local question
    question = ____bindingPattern1.question
    local used = __TS__ArrayFilter(
        source.parsed:members(),
        function(____, one) return not isTitled(one) and test.parsed:bag().names[nameKey(one.name)] ~= nil end
    )
    local names = __TS__ArrayMap(
        sortedBy(
            used,
            function(____bindingPattern0)
                local sort
                local name
                name = ____bindingPattern0.name
                sort = ____bindingPattern0.sort
                return (sort == "type" and -100 or 0) - #name
            end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    return withNames(question.wanted == "test" and "uses" or "defines", names)
end
local function definesTestName(____bindingPattern0, ____bindingPattern1)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local question
    question = ____bindingPattern1.question
    local wanted = nameOf(test.profile)
    local function fit(____bindingPattern0)
        local name
        name = ____bindingPattern0.name
        return stemOverlap(wanted, name) * stemOverlap(name, wanted)
    end
    local names = __TS__ArrayMap(
        sortedBy(
            source.parsed:members(),
            function(each) return -fit(each) end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    return withNames(
        question.wanted == "test" and "named like" or "defines",
        __TS__ArraySlice(names, 0, 1)
    )
end
local function calledFunctionsReason(____bindingPattern0, ____bindingPattern1)
    local source
    source = ____bindingPattern0.source
    local test
    test = ____bindingPattern1.question.test
    if test == nil then
        return nil
    end
    local called = __TS__ArrayFilter(
        source.parsed:members(),
        function(____, one) return one.sort == "function" and test.used[nameWithoutSuffix(one)] ~= nil end
    )
    return withNames(
        "defines",
        __TS__ArrayMap(
            sortedBy(
                called,
                function(one) return -titleMatchScore(test, one, {}) end
            ),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
    )
end
local function reasonByDirection(ofTest, ofSource)
    if ofSource == nil then
        ofSource = ofTest
    end
    return function(_, ____bindingPattern0)
        local question
        question = ____bindingPattern0.question
        return question.wanted == "test" and ofTest or ofSource
    end
end
local PAIR_FEATURES = {
    pathSimilarity = {
        reason = sharesPathWords,
        of = function(____bindingPattern0)
            local pathSimilarity
            pathSimilarity = ____bindingPattern0.pathSimilarity
            return pathSimilarity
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
        return (found and found.isSure) == true and hasSignal(found, "role")
    end},
    folderProximity = {of = function(____bindingPattern0)
        local test
        local source
        source = ____bindingPattern0.source
        test = ____bindingPattern0.test
        return 1 / (1 + distance(source.profile.topics, test.profile.topics))
    end},
    testsPackage = {
        reason = function(____bindingPattern0, ____bindingPattern1)
            local source
            source = ____bindingPattern0.source
            local question
            question = ____bindingPattern1.question
            return withNames(
                question.wanted == "test" and "named after the folder" or "in the folder",
                {basename(source.profile.folder)}
            )
        end,
        of = function(candidate, files) return isNamedAfterFolder(candidate) and fractionUsed(candidate, files) > 0 end
    },
    otherPackage = {
        reason = reasonByDirection("in another package"),
        isAgainst = true,
        of = isInOtherPackage
    },
    otherNamesake = {
        reason = function(candidate, files) return "its name matches " .. (namesakesOf(candidate, files)[1] or "") end,
        isAgainst = true,
        of = function(candidate, files) return #namesakesOf(candidate, files) > 0 end
    },
    inline = {
        isAgainst = true,
        of = function(____bindingPattern0, ____bindingPattern1)
            local profile
            profile = ____bindingPattern0.profile
            local question
            question = ____bindingPattern1.question
            return profile.path == question.origin.profile.path
        end
    },
    harness = {
        reason = reasonByDirection("this file is not product code", "not product code"),
        isAgainst = true,
        of = function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.profile.pathCategory ~= "product"
        end
    },
    mentionsOrigin = {
        reason = function(candidate, files) return mentionsName(files.question.origin, candidate, files) end,
        of = relativeBm25("name", "stems")
    },
    sourceMentionsTest = {
        reason = function(____bindingPattern0, files)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return mentionsName(test, source, files)
        end,
        of = function(____bindingPattern0)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return nameFrequency(test, source)
        end
    },
    testMentionsSource = {
        reason = function(____bindingPattern0, files)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return mentionsName(source, test, files)
        end,
        of = function(____bindingPattern0)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return nameFrequency(source, test)
        end
    },
    definesName = {reason = definesTestName, of = definesName},
    clues = {
        reason = function(____bindingPattern0)
            local namesFound
            namesFound = ____bindingPattern0.namesFound
            return withNames("mentions", namesFound)
        end,
        of = function(____bindingPattern0)
            local clues
            clues = ____bindingPattern0.clues
            return math.log(1 + clues)
        end
    },
    mentionsCaller = {
        reason = function(candidate, files) return withNames(
            "mentions its caller",
            __TS__ArraySlice(
                callersMentioned(candidate, files),
                0,
                1
            )
        ) end,
        of = mentionsCaller
    },
    declared = {
        reason = reasonByDirection("names this file as its subject", "this test names it as its subject"),
        proves = 2,
        of = isDeclaredSubject
    },
    usesMuch = {reason = usesDefinitions, proves = 1, of = usesHeavily},
    usesSome = {reason = usesDefinitions, of = fractionUsed},
    imported = {
        reason = reasonByDirection("imports this file", "this test imports it"),
        of = importWeight
    },
    definesTested = {reason = calledFunctionsReason, of = bestFunctionScore},
    onlyDeclares = {
        reason = reasonByDirection("this file has only declarations", "has only declarations"),
        isAgainst = true,
        of = function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.parsed:containsLogic() == false
        end
    },
    handler = {
        reason = reasonByDirection("makes HTTP requests", "handles HTTP requests"),
        of = function(____bindingPattern0)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return isHandler(source.profile) and makesRequests(test)
        end
    }
}
____exports.FILE_FEATURES = {
    line = __TS__ObjectAssign({}, WORD_FEATURES, PAIR_FEATURES),
    whole = __TS__ObjectAssign({}, WHOLE_FILE_FEATURES, PAIR_FEATURES)
}
return ____exports
