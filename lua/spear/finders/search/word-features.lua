if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____words = require("spear.code.words")
local bm25 = ____words.bm25
local documentFrequency = ____words.documentFrequency
local nameKey = ____words.nameKey
local ____general = require("spear.languages.general")
local TEST_WORDS = ____general.TEST_WORDS
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____evidence = require("spear.finders.search.evidence")
local sharedWords = ____evidence.sharedWords
local withNames = ____evidence.withNames
local wordsIn = ____evidence.wordsIn
function ____exports.batchFeature(amountsOf)
    local known = memoizeWeakly(function(input)
        local amounts = setmetatable({}, {__mode = "k"})
        __TS__ArrayForEach(
            amountsOf(input),
            function(____, amount, index)
                amounts[input.candidates[index + 1]] = amount
                return nil
            end
        )
        return amounts
    end)
    return function(candidate, input) return known(input)[candidate] or 0 end
end
local bagsOf = memoizeWeakly(function(____bindingPattern0)
    local candidates
    candidates = ____bindingPattern0.candidates
    return __TS__ArrayMap(
        candidates,
        function(____, ____bindingPattern0)
            local bag
            bag = ____bindingPattern0.bag
            return bag
        end
    )
end)
local titlesOf = memoizeWeakly(function(____bindingPattern0)
    local candidates
    candidates = ____bindingPattern0.candidates
    return __TS__ArrayMap(
        candidates,
        function(____, ____bindingPattern0)
            local title
            title = ____bindingPattern0.title
            return title
        end
    )
end)
____exports.relativeBm25 = function(part, field, bagsIn)
    if bagsIn == nil then
        bagsIn = bagsOf
    end
    return ____exports.batchFeature(function(input)
        local fits = bm25(
            input.question.wordsOf(part, field),
            bagsIn(input),
            field
        )
        local most = __TS__ArrayReduce(
            fits,
            function(____, greatest, each) return math.max(greatest, each) end,
            1e-9
        )
        return __TS__ArrayMap(
            fits,
            function(____, fit) return fit / most end
        )
    end)
end
local function absoluteBm25(part, field)
    return ____exports.batchFeature(function(input) return __TS__ArrayMap(
        bm25(
            input.question.wordsOf(part, field),
            bagsOf(input),
            field
        ),
        function(____, fit) return fit ^ 0.5 end
    ) end)
end
local function containsSubjectName(which)
    return ____exports.batchFeature(function(input)
        local ____nameKey_2 = nameKey
        local ____opt_0 = input.question.subject
        local key = ____nameKey_2(____opt_0 and ____opt_0[which] or "")
        local holders = documentFrequency(
            key,
            bagsOf(input),
            "names"
        )
        return __TS__ArrayMap(
            input.candidates,
            function(____, ____bindingPattern0)
                local bag
                bag = ____bindingPattern0.bag
                return bag.names[key] ~= nil and holders ^ (-0.5) or 0
            end
        )
    end)
end
local function sharedStrings(____bindingPattern0)
    local candidates
    local question
    question = ____bindingPattern0.question
    candidates = ____bindingPattern0.candidates
    local amounts = __TS__ArrayMap(
        candidates,
        function() return 0 end
    )
    for ____, wanted in ipairs(question.strings) do
        local holders = __TS__ArrayFilter(
            __TS__ArrayMap(
                candidates,
                function(____, _, index) return index end
            ),
            function(____, index)
                local ____opt_3 = candidates[index + 1]
                if ____opt_3 ~= nil then
                    local ____opt_4 = candidates[index + 1]
                    ____opt_3 = __TS__StringIncludes(____opt_4 and ____opt_4.text, wanted)
                end
                return ____opt_3 == true
            end
        )
        for ____, index in ipairs(holders) do
            amounts[index + 1] = math.max(
                amounts[index + 1] or 0,
                (__TS__StringIncludes(wanted, " ") and 1 or 0.5) / #holders
            )
        end
    end
    return amounts
end
local function sharedWordsReason(part)
    return function(candidate, input) return withNames(
        "shares",
        sharedWords(part, candidate, input)
    ) end
end
local function titleWordsReason(part)
    return function(____bindingPattern0, ____bindingPattern1)
        local title
        title = ____bindingPattern0.title
        local question
        question = ____bindingPattern1.question
        return withNames(
            "its name has",
            __TS__ArrayFilter(
                wordsIn(
                    title,
                    words(question.textOf(part))
                ),
                function(____, word) return not listHas(TEST_WORDS, word) end
            )
        )
    end
end
local function mentionReason(which)
    return function(_, ____bindingPattern0)
        local question
        question = ____bindingPattern0.question
        local ____withNames_10 = withNames
        local ____asList_9 = asList
        local ____opt_7 = question.subject
        return ____withNames_10(
            "mentions",
            ____asList_9(____opt_7 and ____opt_7[which])
        )
    end
end
local function stringReason(____bindingPattern0, ____bindingPattern1)
    local text
    text = ____bindingPattern0.text
    local question
    question = ____bindingPattern1.question
    return withNames(
        "has the string",
        __TS__ArraySlice(
            __TS__ArrayFilter(
                question.strings,
                function(____, each) return __TS__StringIncludes(text, each) end
            ),
            0,
            1
        )
    )
end
local LENGTH_PENALTY = {
    isAgainst = true,
    of = function(____bindingPattern0)
        local bag
        bag = ____bindingPattern0.bag
        return math.log(bag.size + 10) / 5
    end
}
____exports.WORD_FEATURES = {
    nearStems = {
        reason = sharedWordsReason("near"),
        of = ____exports.relativeBm25("near", "stems")
    },
    headStems = {
        reason = sharedWordsReason("heads"),
        of = ____exports.relativeBm25("heads", "stems")
    },
    headNames = {
        reason = sharedWordsReason("heads"),
        of = ____exports.relativeBm25("heads", "names")
    },
    headShare = {
        reason = sharedWordsReason("heads"),
        of = absoluteBm25("heads", "stems")
    },
    blockStems = {
        reason = sharedWordsReason("block"),
        of = ____exports.relativeBm25("block", "stems")
    },
    blockNames = {
        reason = sharedWordsReason("block"),
        of = ____exports.relativeBm25("block", "names")
    },
    titleHeads = {
        reason = titleWordsReason("heads"),
        of = ____exports.relativeBm25("heads", "stems", titlesOf)
    },
    titleNear = {
        reason = titleWordsReason("near"),
        of = ____exports.relativeBm25("near", "stems", titlesOf)
    },
    strings = {
        reason = stringReason,
        of = ____exports.batchFeature(sharedStrings)
    },
    namesFunction = {
        reason = mentionReason("name"),
        of = containsSubjectName("name")
    },
    namesType = {
        reason = mentionReason("owner"),
        of = containsSubjectName("owner")
    },
    long = LENGTH_PENALTY
}
____exports.WHOLE_FILE_FEATURES = {
    wholeStems = {
        reason = sharedWordsReason("whole"),
        of = ____exports.relativeBm25("whole", "stems")
    },
    wholeNames = {
        reason = sharedWordsReason("whole"),
        of = ____exports.relativeBm25("whole", "names")
    },
    wholeShare = {
        reason = sharedWordsReason("whole"),
        of = absoluteBm25("whole", "names")
    },
    titleStems = {
        reason = sharedWordsReason("titles"),
        of = ____exports.relativeBm25("titles", "stems")
    },
    long = LENGTH_PENALTY
}
return ____exports
