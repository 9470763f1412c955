local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____cache = require("spear.base.cache")
local oncePer = ____cache.oncePer
local ____lists = require("spear.base.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
local ____paths = require("spear.naming.paths")
local segments = ____paths.segments
local ____requests = require("spear.reading.requests")
local requestedStems = ____requests.requestedStems
local ____stems = require("spear.reading.stems")
local shareAmong = ____stems.shareAmong
local stemsOf = ____stems.stemsOf
____exports.nameOf = oncePer(function(____bindingPattern0)
    local base
    local subjects
    subjects = ____bindingPattern0.subjects
    base = ____bindingPattern0.base
    local ____opt_0 = subjects[1]
    local written = table.concat(____opt_0 and ____opt_0.words or ({base}), " ")
    return {
        key = squash(written),
        stems = unique(stemsOf(written))
    }
end)
____exports.folderKeys = oncePer(function(____bindingPattern0)
    local place
    place = ____bindingPattern0.place
    return setOf(__TS__ArrayMap(
        place,
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0.key
            return key
        end
    ))
end)
____exports.definedStems = oncePer(function(reading)
    local byStem = {}
    for name in pairs(reading:defined()) do
        local stems = stemsOf(name)
        for ____, stem in ipairs(stems) do
            local holders = byStem[stem] or ({})
            holders[#holders + 1] = stems
            byStem[stem] = holders
        end
    end
    return byStem
end)
____exports.routeStems = oncePer(function(reading)
    local ____setOf_3 = setOf
    local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ObjectKeys(____exports.definedStems(reading))))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(requestedStems(reading))
    )
    return ____setOf_3({__TS__SparseArraySpread(____array_2)})
end)
____exports.typeKeys = oncePer(function(reading) return filterMap(
    reading:definitions(),
    function(____bindingPattern0)
        local sort
        local name
        name = ____bindingPattern0.name
        sort = ____bindingPattern0.sort
        return sort == "type" and squash(name) or nil
    end
) end)
____exports.isHarness = oncePer(function(____bindingPattern0)
    local folder
    local base
    base = ____bindingPattern0.base
    folder = ____bindingPattern0.folder
    local names = string.lower((((" " .. base) .. " ") .. table.concat(
        segments(folder),
        " "
    )) .. " ")
    return __TS__ArraySome(
        {" test", "[^a]test ", " mock", " fake"},
        function(____, pattern) return matches(names, pattern) end
    )
end)
function ____exports.definesName(reading, name)
    local best = 0
    for ____, stem in ipairs(name) do
        for ____, stems in ipairs(____exports.definedStems(reading)[stem] or ({})) do
            best = math.max(
                best,
                shareAmong(stems, name) * shareAmong(name, stems)
            )
        end
    end
    return best
end
return ____exports
