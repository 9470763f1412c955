if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____requests = require("spear.code.requests")
local requestedStems = ____requests.requestedStems
local ____stems = require("spear.code.stems")
local shareAmong = ____stems.shareAmong
local stemsOf = ____stems.stemsOf
local stemsOfName = ____stems.stemsOfName
function ____exports.relative(sources, measure, full)
    if full == nil then
        full = 0
    end
    local amounts = {}
    local most = full
    for ____, source in ipairs(sources) do
        amounts[source] = measure(source)
        most = math.max(most, amounts[source] or 0)
    end
    return function(source) return most == 0 and 0 or (amounts[source] or 0) / most end
end
local FEWEST_SOURCES = 12
function ____exports.rarity(sources, holders)
    return math.log((math.max(#sources, FEWEST_SOURCES) + 1) / holders)
end
function ____exports.holdersOf(word, sets)
    local holders = 0
    for ____, set in ipairs(sets) do
        if set[word] ~= nil then
            holders = holders + 1
        end
    end
    return holders
end
function ____exports.sharing(words, sources, held, weight)
    local sets, sums = __TS__ArrayMap(
        sources,
        function(____, source) return held(source) end
    ), {}
    for ____, word in ipairs(words) do
        do
            local __continue13
            repeat
                local holders = ____exports.holdersOf(word, sets)
                if holders == 0 then
                    __continue13 = true
                    break
                end
                local each = weight(word, holders)
                for ____, set in ipairs(sets) do
                    if set[word] ~= nil then
                        sums[set] = (sums[set] or 0) + each
                    end
                end
                __continue13 = true
            until true
            if not __continue13 then
                break
            end
        end
    end
    return function(source) return sums[held(source)] or 0 end
end
____exports.nameOf = oncePer(function(____bindingPattern0)
    local base
    local readings
    readings = ____bindingPattern0.readings
    base = ____bindingPattern0.base
    local ____opt_0 = readings[1]
    local written = table.concat(____opt_0 and ____opt_0.words or ({base}), " ")
    return {
        key = squash(written),
        stems = unique(stemsOf(written))
    }
end)
____exports.folderKeys = oncePer(function(____bindingPattern0)
    local topics
    topics = ____bindingPattern0.topics
    return setOf(__TS__ArrayMap(
        topics,
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0.key
            return key
        end
    ))
end)
____exports.definedStems = oncePer(function(parsed)
    local byStem = {}
    for name in pairs(parsed:defined()) do
        local stems = stemsOfName(name)
        for ____, stem in ipairs(stems) do
            local holders = byStem[stem] or ({})
            holders[#holders + 1] = stems
            byStem[stem] = holders
        end
    end
    return byStem
end)
____exports.routeStems = oncePer(function(parsed) return setOf(__TS__ArrayConcat(
    __TS__ObjectKeys(____exports.definedStems(parsed)),
    requestedStems(parsed)
)) end)
____exports.typeKeys = oncePer(function(parsed) return filterMap(
    parsed:members(),
    function(____bindingPattern0)
        local sort
        local name
        name = ____bindingPattern0.name
        sort = ____bindingPattern0.sort
        return sort == "type" and squash(name) or nil
    end
) end)
function ____exports.definesName(parsed, name)
    local best = 0
    for ____, stem in ipairs(name) do
        for ____, stems in ipairs(____exports.definedStems(parsed)[stem] or ({})) do
            local share = shareAmong(stems, name)
            if share > best then
                best = math.max(
                    best,
                    share * shareAmong(name, stems)
                )
            end
        end
    end
    return best
end
return ____exports
