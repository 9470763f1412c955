if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local ____exports = {}
function ____exports.asList(value)
    if value == nil then
        return {}
    end
    return __TS__ArrayIsArray(value) and value or ({value})
end
function ____exports.setOf(items)
    local set = {}
    for ____, item in ipairs(items) do
        set[item] = true
    end
    return set
end
function ____exports.unique(items)
    local seen = {}
    local kept = {}
    for ____, item in ipairs(items) do
        if not (seen[item] ~= nil) then
            kept[#kept + 1] = item
        end
        seen[item] = true
    end
    return kept
end
function ____exports.uniqueBy(items, keyOf)
    local seen = {}
    return __TS__ArrayFilter(
        items,
        function(____, item)
            local key = keyOf(item)
            local isNew = not (seen[key] ~= nil)
            seen[key] = true
            return isNew
        end
    )
end
function ____exports.groupedBy(items, keyOf)
    local groups = {}
    for ____, item in ipairs(items) do
        local group = groups[keyOf(item)]
        if group == nil then
            groups[keyOf(item)] = {item}
        else
            group[#group + 1] = item
        end
    end
    return groups
end
function ____exports.filterMap(items, convert)
    local kept = {}
    for ____, item in ipairs(items) do
        local converted = convert(item)
        if converted ~= nil then
            kept[#kept + 1] = converted
        end
    end
    return kept
end
function ____exports.firstResult(items, attempt)
    for ____, item in ipairs(items) do
        local result = attempt(item)
        if result ~= nil then
            return result
        end
    end
    return nil
end
function ____exports.sorted(items)
    local copy = __TS__ArrayMap(
        items,
        function(____, item) return item end
    )
    if #copy > 1 then
        table.sort(copy)
    end
    return copy
end
function ____exports.sortedBy(items, rank)
    if #items < 2 then
        return __TS__ArrayMap(
            items,
            function(____, item) return item end
        )
    end
    local entries = __TS__ArrayMap(
        items,
        function(____, item, position) return {
            item = item,
            position = position,
            rank = rank(item)
        } end
    )
    table.sort(
        entries,
        function(a, b)
            local ____temp_0
            if a.rank == b.rank then
                ____temp_0 = a.position < b.position
            else
                ____temp_0 = a.rank < b.rank
            end
            return ____temp_0
        end
    )
    return __TS__ArrayMap(
        entries,
        function(____, entry) return entry.item end
    )
end
function ____exports.sortedEntries(record)
    return __TS__ArrayMap(
        ____exports.sorted(__TS__ObjectKeys(record)),
        function(____, key) return {key, record[key]} end
    )
end
function ____exports.preferWhere(items, test)
    local preferred = __TS__ArrayFilter(
        items,
        function(____, item) return test(item) end
    )
    return #preferred > 0 and preferred or items
end
function ____exports.commonPrefixLength(a, b)
    local length = 0
    while length < #a and a[length + 1] == b[length + 1] do
        length = length + 1
    end
    return length
end
function ____exports.commonSuffixLength(a, b)
    local length = 0
    while length < #a and a[#a - 1 - length + 1] == b[#b - 1 - length + 1] do
        length = length + 1
    end
    return length
end
function ____exports.firstNonEmpty(ways)
    for ____, way in ipairs(ways) do
        local found = way()
        if #found > 0 then
            return found
        end
    end
    return {}
end
return ____exports
