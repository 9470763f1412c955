local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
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
return ____exports
