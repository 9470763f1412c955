if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____function_2Dties = require("spear.code.function-ties")
local entryOf = ____function_2Dties.entryOf
local isCalledOn = ____function_2Dties.isCalledOn
local isConstructor = ____function_2Dties.isConstructor
local namingOf = ____function_2Dties.namingOf
local ____words = require("spear.code.words")
local nameKey = ____words.nameKey
local shareOfStems = ____words.shareOfStems
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____question = require("spear.finders.search.question")
local ownName = ____question.ownName
local ____word_2Dmeasures = require("spear.finders.search.word-measures")
local jointly = ____word_2Dmeasures.jointly
local WORD_MEASURES = ____word_2Dmeasures.WORD_MEASURES
local function tied(measure)
    return function(place, places) return place.called ~= nil and measure(place, places) end
end
local function uses(place)
    return place.test.used[bareName(place.called)] ~= nil
end
local function isEntry(____bindingPattern0, ____bindingPattern1)
    local file
    local called
    local source
    source = ____bindingPattern0.source
    called = ____bindingPattern0.called
    file = ____bindingPattern0.file
    local rivals
    rivals = ____bindingPattern1.rivals
    local ____file_2 = file
    local ____opt_0 = rivals[1]
    local ____temp_5 = ____file_2 == (____opt_0 and ____opt_0.file)
    if ____temp_5 then
        local ____opt_3 = entryOf(source.parsed)
        ____temp_5 = (____opt_3 and ____opt_3.name) == called.name
    end
    return ____temp_5
end
local moduleOf = oncePer(function(____bindingPattern0)
    local profile
    profile = ____bindingPattern0.profile
    return squash(ownName(profile))
end)
local naming = oncePer(function(____bindingPattern0)
    local source
    local called
    local test
    test = ____bindingPattern0.test
    called = ____bindingPattern0.called
    source = ____bindingPattern0.source
    return namingOf(
        test,
        called,
        {
            squash(called.owner or "-"),
            moduleOf(source)
        }
    )
end)
local NAMED_AT_START = 0.6
____exports.PROOF_BY_CALL = 2
____exports.PROOF_BY_TITLE = 3
local function proving(isTrue)
    return tied(function(place, ____bindingPattern0)
        local question
        question = ____bindingPattern0.question
        return (question.wanted == "test" or not isConstructor(place.called)) and isTrue(place)
    end)
end
local function mentioning(____bindingPattern0, ____bindingPattern1)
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
local function crowding(____bindingPattern0)
    local rivals
    rivals = ____bindingPattern0.rivals
    local counts = {}
    for ____, ____value in ipairs(rivals) do
        local file = ____value.file
        counts[file] = (counts[file] or 0) + 1
    end
    return __TS__ArrayMap(
        rivals,
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return math.log(counts[file] or 1) / 3
        end
    )
end
____exports.PLACE_MEASURES = __TS__ObjectAssign(
    {},
    WORD_MEASURES,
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
            of = jointly(crowding)
        },
        titleShare = {
            says = "the test's titles have words of the function's name",
            of = tied(function(____bindingPattern0)
                local test
                local called
                called = ____bindingPattern0.called
                test = ____bindingPattern0.test
                return shareOfStems(
                    called.name,
                    table.concat(test.titles, " ")
                )
            end)
        },
        mentioned = {
            says = "the test names it",
            of = tied(mentioning)
        },
        namedLike = {
            says = "the test is named like the function",
            of = tied(naming)
        },
        checked = {
            says = "the test checks it",
            of = tied(function(____bindingPattern0)
                local test
                local called
                called = ____bindingPattern0.called
                test = ____bindingPattern0.test
                return test.checked[bareName(called)] ~= nil
            end)
        },
        onOwner = {
            says = "the test calls it on its type",
            of = tied(function(____bindingPattern0)
                local called
                local test
                test = ____bindingPattern0.test
                called = ____bindingPattern0.called
                return isCalledOn(
                    test,
                    bareName(called),
                    {squash(called.owner or "-")}
                )
            end)
        },
        onModule = {
            says = "the test calls it through its file's name",
            of = tied(function(____bindingPattern0)
                local source
                local called
                local test
                test = ____bindingPattern0.test
                called = ____bindingPattern0.called
                source = ____bindingPattern0.source
                return isCalledOn(
                    test,
                    bareName(called),
                    {moduleOf(source)}
                )
            end)
        },
        inherited = {
            says = "the test's namesake inherits it",
            of = tied(function(place) return place.file.isInherited == true and uses(place) end)
        },
        onlyDeclared = {
            says = "it is only a declaration",
            isAgainst = true,
            of = function(____bindingPattern0)
                local called
                called = ____bindingPattern0.called
                return (called and called.sort) == "declaration"
            end
        },
        routed = {
            says = "the test's request is routed to it",
            proves = 4,
            of = function(____bindingPattern0)
                local isRouted
                isRouted = ____bindingPattern0.isRouted
                return isRouted
            end
        },
        namedAfter = {
            says = "the test is named after it",
            proves = ____exports.PROOF_BY_TITLE,
            of = proving(function(place) return naming(place) > NAMED_AT_START end)
        },
        called = {
            says = "the test calls it",
            proves = ____exports.PROOF_BY_CALL,
            of = proving(uses)
        },
        throughHelper = {
            says = "a helper of the test calls it",
            proves = ____exports.PROOF_BY_CALL,
            of = proving(function(place) return not uses(place) and place.test.reached[bareName(place.called)] ~= nil end)
        },
        callsCaller = {
            says = "the test calls a caller of it",
            proves = 1,
            of = function(____bindingPattern0, ____bindingPattern1)
                local test
                test = ____bindingPattern0.test
                local question
                question = ____bindingPattern1.question
                return __TS__ArraySome(
                    question.callers,
                    function(____, one) return test.used[bareName(one)] ~= nil end
                )
            end
        },
        soleEntry = {
            says = "the source is used through this one function",
            proves = 1,
            of = tied(isEntry)
        }
    }
)
return ____exports
