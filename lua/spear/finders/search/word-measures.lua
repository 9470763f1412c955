if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____words = require("spear.code.words")
local bm25 = ____words.bm25
local holdersOf = ____words.holdersOf
local nameKey = ____words.nameKey
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
function ____exports.relative(amounts)
    local most = __TS__ArrayReduce(
        amounts,
        function(____, greatest, each) return math.max(greatest, each) end,
        1e-9
    )
    return __TS__ArrayMap(
        amounts,
        function(____, amount) return amount / most end
    )
end
local knownFits = oncePer(function() return {} end)
local function fits(input, part, field)
    local ____knownFits_result_0, ____temp_1 = knownFits(input), part .. field
    if ____knownFits_result_0[____temp_1] == nil then
        ____knownFits_result_0[____temp_1] = bm25(
            input.question.wordsOf(part, field),
            input.bags,
            field
        )
    end
    return knownFits(input)[part .. field]
end
local function best(part, field)
    return function(input) return ____exports.relative(fits(input, part, field)) end
end
local function share(part, field)
    return function(input) return __TS__ArrayMap(
        fits(input, part, field),
        function(____, each) return math.sqrt(each) end
    ) end
end
local function holding(name, ____bindingPattern0)
    local bags
    bags = ____bindingPattern0.bags
    local key = nameKey(name or "")
    local holders = holdersOf(key, bags, "names")
    return __TS__ArrayMap(
        bags,
        function(____, ____bindingPattern0)
            local names
            names = ____bindingPattern0.names
            return names[key] ~= nil and 1 / math.sqrt(holders) or 0
        end
    )
end
local function sharedStrings(____bindingPattern0)
    local texts
    local question
    question = ____bindingPattern0.question
    texts = ____bindingPattern0.texts
    local amounts = __TS__ArrayMap(
        texts,
        function() return 0 end
    )
    for ____, wanted in ipairs(question.strings) do
        local holders = __TS__ArrayFilter(
            __TS__ArrayMap(
                texts,
                function(____, _, index) return index end
            ),
            function(____, index)
                local ____opt_3 = texts[index + 1]
                return (____opt_3 and __TS__StringIncludes(texts[index + 1], wanted)) == true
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
local NEAR = "it has words of the lines at the cursor"
local HEADS = "it has words of the names around the cursor"
local BLOCK = "it has words of the code at the cursor"
local WHOLE = "the two files share words"
____exports.WORD_MEASURES = {
    nearStems = {
        says = NEAR,
        of = best("near", "stems")
    },
    nearNames = {
        says = NEAR,
        of = best("near", "names")
    },
    headStems = {
        says = HEADS,
        of = best("heads", "stems")
    },
    headNames = {
        says = HEADS,
        of = best("heads", "names")
    },
    headShare = {
        says = HEADS,
        of = share("heads", "stems")
    },
    blockStems = {
        says = BLOCK,
        of = best("block", "stems")
    },
    blockNames = {
        says = BLOCK,
        of = best("block", "names")
    },
    blockShare = {
        says = BLOCK,
        of = share("block", "names")
    },
    strings = {says = "it has a string of the lines at the cursor", of = sharedStrings},
    namesFunction = {
        says = "it names this function",
        of = function(input)
            local ____holding_7 = holding
            local ____opt_5 = input.question.subject
            return ____holding_7(____opt_5 and ____opt_5.name, input)
        end
    },
    namesType = {
        says = "it names this function's type",
        of = function(input)
            local ____holding_10 = holding
            local ____opt_8 = input.question.subject
            return ____holding_10(____opt_8 and ____opt_8.owner, input)
        end
    },
    long = {
        isAgainst = true,
        of = function(____bindingPattern0)
            local bags
            bags = ____bindingPattern0.bags
            return __TS__ArrayMap(
                bags,
                function(____, ____bindingPattern0)
                    local size
                    size = ____bindingPattern0.size
                    return math.log(size + 10) / 5
                end
            )
        end
    },
    large = {of = function(____bindingPattern0)
        local bags
        bags = ____bindingPattern0.bags
        return ____exports.relative(__TS__ArrayMap(
            bags,
            function(____, ____bindingPattern0)
                local size
                size = ____bindingPattern0.size
                return math.log(size + 10)
            end
        ))
    end}
}
____exports.WHOLE_FILE_MEASURES = {
    wholeStems = {
        says = WHOLE,
        of = best("whole", "stems")
    },
    wholeNames = {
        says = WHOLE,
        of = best("whole", "names")
    },
    titleStems = {
        says = "it has words of the names and titles in this file",
        of = best("titles", "stems")
    },
    wholeShare = {
        says = WHOLE,
        of = share("whole", "names")
    }
}
return ____exports
