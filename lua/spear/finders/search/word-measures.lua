if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____words = require("spear.code.words")
local bm25 = ____words.bm25
local holdersOf = ____words.holdersOf
local nameKey = ____words.nameKey
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
function ____exports.jointly(amountsOf)
    local known = oncePer(function(input)
        local amounts = setmetatable({}, {__mode = "k"})
        __TS__ArrayForEach(
            amountsOf(input),
            function(____, amount, index)
                amounts[input.rivals[index + 1]] = amount
                return nil
            end
        )
        return amounts
    end)
    return function(rival, input) return known(input)[rival] or 0 end
end
local bagsOf = oncePer(function(____bindingPattern0)
    local rivals
    rivals = ____bindingPattern0.rivals
    return __TS__ArrayMap(
        rivals,
        function(____, ____bindingPattern0)
            local bag
            bag = ____bindingPattern0.bag
            return bag
        end
    )
end)
local titlesOf = oncePer(function(____bindingPattern0)
    local rivals
    rivals = ____bindingPattern0.rivals
    return __TS__ArrayMap(
        rivals,
        function(____, ____bindingPattern0)
            local title
            title = ____bindingPattern0.title
            return title
        end
    )
end)
____exports.best = function(part, field, bagsIn)
    if bagsIn == nil then
        bagsIn = bagsOf
    end
    return ____exports.jointly(function(input)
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
local function share(part, field)
    return ____exports.jointly(function(input) return __TS__ArrayMap(
        bm25(
            input.question.wordsOf(part, field),
            bagsOf(input),
            field
        ),
        function(____, fit) return fit ^ 0.5 end
    ) end)
end
local function holding(which)
    return ____exports.jointly(function(input)
        local ____nameKey_2 = nameKey
        local ____opt_0 = input.question.subject
        local key = ____nameKey_2(____opt_0 and ____opt_0[which] or "")
        local holders = holdersOf(
            key,
            bagsOf(input),
            "names"
        )
        return __TS__ArrayMap(
            input.rivals,
            function(____, ____bindingPattern0)
                local bag
                bag = ____bindingPattern0.bag
                return bag.names[key] ~= nil and holders ^ (-0.5) or 0
            end
        )
    end)
end
local function sharedStrings(____bindingPattern0)
    local rivals
    local question
    question = ____bindingPattern0.question
    rivals = ____bindingPattern0.rivals
    local amounts = __TS__ArrayMap(
        rivals,
        function() return 0 end
    )
    for ____, wanted in ipairs(question.strings) do
        local holders = __TS__ArrayFilter(
            __TS__ArrayMap(
                rivals,
                function(____, _, index) return index end
            ),
            function(____, index)
                local ____opt_3 = rivals[index + 1]
                if ____opt_3 ~= nil then
                    local ____opt_4 = rivals[index + 1]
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
local HEADS = "it has words of the names around the cursor"
local BLOCK = "it has words of the code at the cursor"
local WHOLE = "the two files share words"
local LONG = {
    isAgainst = true,
    of = function(____bindingPattern0)
        local bag
        bag = ____bindingPattern0.bag
        return math.log(bag.size + 10) / 5
    end
}
____exports.WORD_MEASURES = {
    nearStems = {
        says = "it has words of the lines at the cursor",
        of = ____exports.best("near", "stems")
    },
    headStems = {
        says = HEADS,
        of = ____exports.best("heads", "stems")
    },
    headNames = {
        says = HEADS,
        of = ____exports.best("heads", "names")
    },
    headShare = {
        says = HEADS,
        of = share("heads", "stems")
    },
    blockStems = {
        says = BLOCK,
        of = ____exports.best("block", "stems")
    },
    blockNames = {
        says = BLOCK,
        of = ____exports.best("block", "names")
    },
    titleHeads = {
        says = "its name has words of the names around the cursor",
        of = ____exports.best("heads", "stems", titlesOf)
    },
    titleNear = {
        says = "its name has words of the lines at the cursor",
        of = ____exports.best("near", "stems", titlesOf)
    },
    strings = {
        says = "it has a string of the lines at the cursor",
        of = ____exports.jointly(sharedStrings)
    },
    namesFunction = {
        says = "it names this function",
        of = holding("name")
    },
    namesType = {
        says = "it names this function's type",
        of = holding("owner")
    },
    long = LONG
}
____exports.WHOLE_FILE_MEASURES = {
    wholeStems = {
        says = WHOLE,
        of = ____exports.best("whole", "stems")
    },
    wholeNames = {
        says = WHOLE,
        of = ____exports.best("whole", "names")
    },
    wholeShare = {
        says = WHOLE,
        of = share("whole", "names")
    },
    titleStems = {
        says = "it has words of the names and titles in this file",
        of = ____exports.best("titles", "stems")
    },
    long = LONG
}
return ____exports
