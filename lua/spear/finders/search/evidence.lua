if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local documentFrequency = ____words.documentFrequency
local inverseDocumentFrequency = ____words.inverseDocumentFrequency
local nameKey = ____words.nameKey
local stemsOf = ____words.stemsOf
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local characters = ____text.characters
local WORD = ____text.WORD
local MAX_NAMES_SHOWN = 2
local MAX_NAME_LENGTH = 40
local DISTINCTIVE_LENGTH = 14
local MIN_WORD_LENGTH = {names = 3, stems = 4}
function ____exports.withNames(verb, names)
    local shown = __TS__ArraySlice(
        unique(__TS__ArrayFilter(
            names,
            function(____, name) return name ~= "" end
        )),
        0,
        MAX_NAMES_SHOWN
    )
    local quoted = __TS__ArrayMap(
        shown,
        function(____, name) return ("`" .. (#name > MAX_NAME_LENGTH and table.concat(
            __TS__ArraySlice(
                characters(name),
                0,
                MAX_NAME_LENGTH
            ),
            ""
        ) or name)) .. "`" end
    )
    local ____temp_0
    if #quoted == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = (verb .. " ") .. table.concat(quoted, ", ")
    end
    return ____temp_0
end
function ____exports.wordsIn(bag, candidates)
    return __TS__ArrayFilter(
        candidates,
        function(____, word) return __TS__ArraySome(
            __TS__ObjectKeys(stemsOf(word)),
            function(____, stem) return bag.stems[stem] ~= nil end
        ) end
    )
end
local rankedWordsCache = memoizeWeakly(function() return {} end)
local function rankedWords(part, field, input)
    local known = rankedWordsCache(input)[part .. field]
    if known ~= nil then
        return known
    end
    local ____input_1 = input
    local question = ____input_1.question
    local candidates = ____input_1.candidates
    local bags = __TS__ArrayMap(
        candidates,
        function(____, ____bindingPattern0)
            local bag
            bag = ____bindingPattern0.bag
            return bag
        end
    )
    local names = unique(captureAll(
        question.textOf(part),
        ((("%f[" .. WORD) .. "]%a[") .. WORD) .. "]+"
    ))
    local all = field == "names" and names or unique(words(table.concat(names, " ")))
    local weighed = filterMap(
        all,
        function(word)
            local key = field == "names" and nameKey(word) or (__TS__ObjectKeys(bagOf(word).stems)[1] or 0)
            local ____temp_2
            if #word < MIN_WORD_LENGTH[field] then
                ____temp_2 = nil
            else
                ____temp_2 = question.wordsOf(part, field)[key]
            end
            local weight = ____temp_2
            local ____temp_3
            if weight == nil then
                ____temp_3 = nil
            else
                ____temp_3 = {
                    word = word,
                    key = key,
                    weight = weight * inverseDocumentFrequency(
                        documentFrequency(key, bags, field),
                        #bags
                    )
                }
            end
            return ____temp_3
        end
    )
    local ranked = sortedBy(
        weighed,
        function(____bindingPattern0)
            local weight
            local word
            word = ____bindingPattern0.word
            weight = ____bindingPattern0.weight
            return -weight * math.min(#word, DISTINCTIVE_LENGTH)
        end
    )
    rankedWordsCache(input)[part .. field] = ranked
    return ranked
end
function ____exports.sharedWords(part, ____bindingPattern0, input)
    local text
    local bag
    bag = ____bindingPattern0.bag
    text = ____bindingPattern0.text
    local found = {}
    local fields = {"names", "stems"}
    for ____, field in ipairs(fields) do
        if #found >= MAX_NAMES_SHOWN then
            break
        end
        for ____, ____value in ipairs(rankedWords(part, field, input)) do
            local word = ____value.word
            local key = ____value.key
            local function isNew()
                return not __TS__ArraySome(
                    found,
                    function(____, each) return __TS__StringIncludes(
                        string.lower(each),
                        string.lower(word)
                    ) end
                )
            end
            if #found < MAX_NAMES_SHOWN and bag[field][key] ~= nil and __TS__StringIncludes(text, word) and isNew() then
                found[#found + 1] = word
            end
        end
    end
    return found
end
return ____exports
