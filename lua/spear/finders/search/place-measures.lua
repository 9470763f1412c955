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
local bagOf = ____words.bagOf
local bm25 = ____words.bm25
local nameKey = ____words.nameKey
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____question = require("spear.finders.search.question")
local ownName = ____question.ownName
local ____word_2Dmeasures = require("spear.finders.search.word-measures")
local relative = ____word_2Dmeasures.relative
local WORD_MEASURES = ____word_2Dmeasures.WORD_MEASURES
local function each(measure)
    return function(places) return __TS__ArrayMap(
        places.rivals,
        function(____, place)
            local amount = place.called ~= nil and measure(place, places)
            return type(amount) == "number" and amount or (amount and 1 or 0)
        end
    ) end
end
local function homesOf(____bindingPattern0)
    local source
    local called
    called = ____bindingPattern0.called
    source = ____bindingPattern0.source
    return {
        squash(called.owner or "-"),
        squash(ownName(source.profile))
    }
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
    local entry = ____file_2 == (____opt_0 and ____opt_0.file) and entryOf(source.parsed)
    return entry ~= false and entry.name == called.name
end
local titlesIn = oncePer(function(____bindingPattern0)
    local question
    local rivals
    rivals = ____bindingPattern0.rivals
    question = ____bindingPattern0.question
    return __TS__ArrayMap(
        rivals,
        function(____, ____bindingPattern0)
            local test
            local target
            target = ____bindingPattern0.target
            test = ____bindingPattern0.test
            return bagOf(question.wanted == "test" and test.headings or target.name)
        end
    )
end)
local function titleFits(places, part)
    return relative(bm25(
        places.question.wordsOf(part, "stems"),
        titlesIn(places),
        "stems"
    ))
end
local naming = oncePer(function(place) return namingOf(
    place.test,
    place.called,
    homesOf(place)
) end)
local NAMED_AT_START = 0.6
____exports.PROOF_BY_TITLE = 3
local function mayProve(____bindingPattern0, ____bindingPattern1)
    local called
    called = ____bindingPattern0.called
    local question
    question = ____bindingPattern1.question
    return question.wanted == "test" or not isConstructor(called)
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
        inLikelyFile = {of = function(____bindingPattern0)
            local rivals
            rivals = ____bindingPattern0.rivals
            return __TS__ArrayMap(
                rivals,
                function(____, ____bindingPattern0)
                    local file
                    file = ____bindingPattern0.file
                    return file.probability
                end
            )
        end},
        inUnlikelyFile = {
            isAgainst = true,
            of = function(____bindingPattern0)
                local rivals
                rivals = ____bindingPattern0.rivals
                return __TS__ArrayMap(
                    rivals,
                    function(____, ____bindingPattern0)
                        local file
                        file = ____bindingPattern0.file
                        return -math.log(file.probability + 0.001) / 3
                    end
                )
            end
        },
        crowded = {isAgainst = true, of = crowding},
        titleHeads = {
            says = "its name has words of the names around the cursor",
            of = function(places) return titleFits(places, "heads") end
        },
        titleNear = {
            says = "its name has words of the lines at the cursor",
            of = function(places) return titleFits(places, "near") end
        },
        namedLike = {
            says = "the test is named like the function",
            of = each(naming)
        },
        mentioned = {
            says = "the test names it",
            of = each(function(____bindingPattern0, ____bindingPattern1)
                local called
                called = ____bindingPattern0.called
                local question
                question = ____bindingPattern1.question
                return question.wanted == "source" and question.wordsOf("block", "names")[nameKey(called.name)] ~= nil
            end)
        },
        checked = {
            says = "the test checks it",
            of = each(function(____bindingPattern0)
                local test
                local called
                called = ____bindingPattern0.called
                test = ____bindingPattern0.test
                return test.checked[bareName(called)] ~= nil
            end)
        },
        onOwner = {
            says = "the test calls it on its type",
            of = each(function(place) return isCalledOn(
                place.test,
                bareName(place.called),
                {squash(place.called.owner or "-")}
            ) end)
        },
        onModule = {
            says = "the test calls it through its file's name",
            of = each(function(place) return isCalledOn(
                place.test,
                bareName(place.called),
                {squash(ownName(place.source.profile))}
            ) end)
        },
        inherited = {
            says = "the test's namesake inherits it",
            of = each(function(place) return place.file.isInherited == true and uses(place) end)
        },
        onlyMakes = {
            says = "it is a constructor",
            isAgainst = true,
            of = each(function(____bindingPattern0)
                local called
                called = ____bindingPattern0.called
                return isConstructor(called)
            end)
        },
        onlyDeclared = {
            says = "it is only a declaration",
            isAgainst = true,
            of = each(function(____bindingPattern0)
                local called
                called = ____bindingPattern0.called
                return called.sort == "declaration"
            end)
        },
        routed = {
            says = "the test's request is routed to it",
            proves = 4,
            of = each(function(____bindingPattern0)
                local isRouted
                isRouted = ____bindingPattern0.isRouted
                return isRouted
            end)
        },
        namedAfter = {
            says = "the test is named after it",
            proves = ____exports.PROOF_BY_TITLE,
            of = each(function(place, places) return mayProve(place, places) and naming(place) > NAMED_AT_START end)
        },
        called = {
            says = "the test calls it",
            proves = 2,
            of = each(function(place, places) return mayProve(place, places) and uses(place) end)
        },
        throughHelper = {
            says = "a helper of the test calls it",
            proves = 2,
            of = each(function(place, places) return mayProve(place, places) and not uses(place) and place.test.reached[bareName(place.called)] ~= nil end)
        },
        callsCaller = {
            says = "the test calls a caller of it",
            proves = 1,
            of = each(function(____bindingPattern0, ____bindingPattern1)
                local test
                test = ____bindingPattern0.test
                local question
                question = ____bindingPattern1.question
                return __TS__ArraySome(
                    question.callers,
                    function(____, one) return test.used[bareName(one)] ~= nil end
                )
            end)
        },
        soleEntry = {
            says = "the source is used through this one function",
            proves = 1,
            of = each(isEntry)
        }
    }
)
return ____exports
