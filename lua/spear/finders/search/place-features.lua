if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____function_2Dties = require("spear.code.function-ties")
local entryPointOf = ____function_2Dties.entryPointOf
local isCalledOn = ____function_2Dties.isCalledOn
local isConstructor = ____function_2Dties.isConstructor
local titleMatchScore = ____function_2Dties.titleMatchScore
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local nameKey = ____words.nameKey
local stemOverlap = ____words.stemOverlap
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____evidence = require("spear.finders.search.evidence")
local withNames = ____evidence.withNames
local wordsIn = ____evidence.wordsIn
local ____question = require("spear.finders.search.question")
local importName = ____question.importName
local ____word_2Dfeatures = require("spear.finders.search.word-features")
local batchFeature = ____word_2Dfeatures.batchFeature
local WORD_FEATURES = ____word_2Dfeatures.WORD_FEATURES
local function pairFeature(measure)
    return function(place, places) return place.called ~= nil and measure(place, places) end
end
local function testUsesFunction(place)
    return place.test.used[nameWithoutSuffix(place.called)] ~= nil
end
local function isEntryPointOfFile(____bindingPattern0, ____bindingPattern1)
    local file
    local called
    local source
    source = ____bindingPattern0.source
    called = ____bindingPattern0.called
    file = ____bindingPattern0.file
    local candidates
    candidates = ____bindingPattern1.candidates
    local ____file_2 = file
    local ____opt_0 = candidates[1]
    local ____temp_5 = ____file_2 == (____opt_0 and ____opt_0.file)
    if ____temp_5 then
        local ____opt_3 = entryPointOf(source.parsed)
        ____temp_5 = (____opt_3 and ____opt_3.name) == called.name
    end
    return ____temp_5
end
local moduleOf = memoizeWeakly(function(____bindingPattern0)
    local profile
    profile = ____bindingPattern0.profile
    return toKey(importName(profile))
end)
local titleScore = memoizeWeakly(function(____bindingPattern0)
    local source
    local called
    local test
    test = ____bindingPattern0.test
    called = ____bindingPattern0.called
    source = ____bindingPattern0.source
    return titleMatchScore(
        test,
        called,
        {
            toKey(called.owner or "-"),
            moduleOf(source)
        }
    )
end)
local TITLE_PREFIX_SCORE = 0.6
____exports.PROOF_BY_CALL = 2
____exports.PROOF_BY_TITLE = 3
local function proofFeature(isTrue)
    return pairFeature(function(place, ____bindingPattern0)
        local question
        question = ____bindingPattern0.question
        return (question.wanted == "test" or not isConstructor(place.called)) and isTrue(place)
    end)
end
local function mentionScore(____bindingPattern0, ____bindingPattern1)
    local called
    called = ____bindingPattern0.called
    local origin
    local wordsOf
    local wanted
    wanted = ____bindingPattern1.question.wanted
    wordsOf = ____bindingPattern1.question.wordsOf
    origin = ____bindingPattern1.question.origin
    local key = nameKey(called.name)
    return wanted == "source" and wordsOf("block", "names")[key] ~= nil and (origin.parsed:bag().names[key] or 1) ^ (-0.5)
end
local function manyCandidatesPenalty(____bindingPattern0)
    local candidates
    candidates = ____bindingPattern0.candidates
    local counts = {}
    for ____, ____value in ipairs(candidates) do
        local file = ____value.file
        counts[file] = (counts[file] or 0) + 1
    end
    return __TS__ArrayMap(
        candidates,
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return math.log(counts[file] or 1) / 3
        end
    )
end
local function reasonByDirection(ofTest, ofFunction)
    return function(____bindingPattern0, ____bindingPattern1)
        local called
        called = ____bindingPattern0.called
        local question
        question = ____bindingPattern1.question
        local ____temp_8
        if question.wanted == "test" then
            ____temp_8 = withNames(
                ofTest,
                asList(called and called.name)
            )
        else
            ____temp_8 = ofFunction
        end
        return ____temp_8
    end
end
local callReason = reasonByDirection("calls", "this test calls it")
local function callersCalled(____bindingPattern0, ____bindingPattern1)
    local test
    test = ____bindingPattern0.test
    local question
    question = ____bindingPattern1.question
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            question.callers,
            function(____, one) return nameWithoutSuffix(one) end
        ),
        function(____, name) return test.used[name] ~= nil end
    )
end
____exports.PLACE_FEATURES = __TS__ObjectAssign(
    {},
    WORD_FEATURES,
    {
        inUnlikelyFile = {
            isAgainst = true,
            of = function(____bindingPattern0)
                local file
                file = ____bindingPattern0.file
                return -math.log(file.probability + 0.001) / 3
            end
        },
        inPartner = {of = function(____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return file.isPartner == true
        end},
        crowded = {
            isAgainst = true,
            of = batchFeature(manyCandidatesPenalty)
        },
        titleShare = {
            reason = function(____bindingPattern0, ____bindingPattern1)
                local test
                local called
                called = ____bindingPattern0.called
                test = ____bindingPattern0.test
                local question
                question = ____bindingPattern1.question
                return withNames(
                    question.wanted == "test" and "its name has" or "this test's name has",
                    wordsIn(
                        bagOf(table.concat(test.titles, " ")),
                        words(called and called.name or "")
                    )
                )
            end,
            of = pairFeature(function(____bindingPattern0)
                local test
                local called
                called = ____bindingPattern0.called
                test = ____bindingPattern0.test
                return stemOverlap(
                    called.name,
                    table.concat(test.titles, " ")
                )
            end)
        },
        mentioned = {
            reason = reasonByDirection("mentions", "this test mentions it"),
            of = pairFeature(mentionScore)
        },
        namedLike = {
            reason = reasonByDirection("named like", "this test has a similar name"),
            of = pairFeature(titleScore)
        },
        checked = {
            reason = reasonByDirection("asserts on", "this test asserts on it"),
            of = pairFeature(function(____bindingPattern0)
                local test
                local called
                called = ____bindingPattern0.called
                test = ____bindingPattern0.test
                return test.checked[nameWithoutSuffix(called)] ~= nil
            end)
        },
        onOwner = {
            reason = callReason,
            of = pairFeature(function(____bindingPattern0)
                local called
                local test
                test = ____bindingPattern0.test
                called = ____bindingPattern0.called
                return isCalledOn(
                    test,
                    nameWithoutSuffix(called),
                    {toKey(called.owner or "-")}
                )
            end)
        },
        onModule = {
            reason = callReason,
            of = pairFeature(function(____bindingPattern0)
                local source
                local called
                local test
                test = ____bindingPattern0.test
                called = ____bindingPattern0.called
                source = ____bindingPattern0.source
                return isCalledOn(
                    test,
                    nameWithoutSuffix(called),
                    {moduleOf(source)}
                )
            end)
        },
        inherited = {
            reason = function() return "the tested class inherits it" end,
            of = pairFeature(function(place) return place.file.isInherited == true and testUsesFunction(place) end)
        },
        onlyDeclared = {
            reason = function() return "only a declaration" end,
            isAgainst = true,
            of = function(____bindingPattern0)
                local called
                called = ____bindingPattern0.called
                return (called and called.sort) == "declaration"
            end
        },
        routed = {
            reason = reasonByDirection("requests the route of", "handles this test's request"),
            proves = 4,
            of = function(____bindingPattern0)
                local isRouted
                isRouted = ____bindingPattern0.isRouted
                return isRouted
            end
        },
        namedAfter = {
            reason = reasonByDirection("named after", "this test is named after it"),
            proves = ____exports.PROOF_BY_TITLE,
            of = proofFeature(function(place) return titleScore(place) > TITLE_PREFIX_SCORE end)
        },
        called = {
            reason = callReason,
            proves = ____exports.PROOF_BY_CALL,
            of = proofFeature(testUsesFunction)
        },
        throughHelper = {
            reason = reasonByDirection("its helper calls", "this test's helper calls it"),
            proves = ____exports.PROOF_BY_CALL,
            of = proofFeature(function(place) return not testUsesFunction(place) and place.test.reached[nameWithoutSuffix(place.called)] ~= nil end)
        },
        callsCaller = {
            reason = function(place, places) return withNames(
                "calls its caller",
                __TS__ArraySlice(
                    callersCalled(place, places),
                    0,
                    1
                )
            ) end,
            proves = 1,
            of = function(place, places) return #callersCalled(place, places) > 0 end
        },
        soleEntry = {
            reason = reasonByDirection("the file's only entry point is", "the file's only entry point"),
            proves = 1,
            of = pairFeature(isEntryPointOfFile)
        }
    }
)
return ____exports
