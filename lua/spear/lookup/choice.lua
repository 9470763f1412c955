local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("spear.base.lists")
local preferring = ____lists.preferring
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____contexts = require("spear.lookup.contexts")
local kindOf = ____contexts.kindOf
local function isNaturalPartner(candidate, origin)
    local ____temp_0 = origin.project:profileOf(origin.file)
    local kind = ____temp_0.kind
    local language = ____temp_0.language
    local from = kindOfContext(candidate.from) or kind
    if from == "test" or from == "header" then
        return kindOf(candidate, origin) == "source"
    end
    local mayHaveHeader = language.hasHeaders or candidate.context == "header"
    return from == "source" and mayHaveHeader and kindOf(candidate, origin) == "header"
end
local function ofBestTier(candidates)
    local best = __TS__ArrayReduce(
        candidates,
        function(____, least, ____bindingPattern0)
            local tier
            tier = ____bindingPattern0.tier
            if tier == nil then
                tier = 0
            end
            return math.min(least, tier)
        end,
        math.huge
    )
    return __TS__ArrayFilter(
        candidates,
        function(____, ____bindingPattern0)
            local tier
            tier = ____bindingPattern0.tier
            if tier == nil then
                tier = 0
            end
            return tier == best
        end
    )
end
function ____exports.contenders(candidates, origin)
    local existing = __TS__ArrayFilter(
        candidates,
        function(____, ____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return exists
        end
    )
    local sure = ofBestTier(__TS__ArrayFilter(
        existing,
        function(____, ____bindingPattern0)
            local doubt
            doubt = ____bindingPattern0.doubt
            return doubt == nil
        end
    ))
    return #sure < 2 and sure or preferring(
        sure,
        function(candidate) return isNaturalPartner(candidate, origin) end
    )
end
function ____exports.clearBest(matches, origin)
    if origin.project.config.pick == "multiple" and #matches > 1 then
        return nil
    end
    local best = __TS__ArraySome(
        matches,
        function(____, ____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return exists
        end
    ) and ____exports.contenders(matches, origin) or ofBestTier(matches)
    local ____temp_1
    if #best == 1 then
        ____temp_1 = best[1]
    else
        ____temp_1 = nil
    end
    return ____temp_1
end
return ____exports
