if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local segments = ____paths.segments
local MISPLACED_WORD_COST = 0.15
local REPEATED_NAME_COST = 0.5
local function unsharedFolders(a, b)
    local onlyA = {}
    local onlyB = {}
    local unread = #b
    for index = #a - 1, 0, -1 do
        local folder = a[index + 1]
        local at = unread - 1
        while true do
            local ____temp_4 = at >= 0
            if ____temp_4 then
                local ____opt_0 = b[at + 1]
                ____temp_4 = (____opt_0 and ____opt_0.key) ~= (folder and folder.key)
            end
            if not ____temp_4 then
                break
            end
            at = at - 1
        end
        if at < 0 and folder ~= nil then
            onlyA[#onlyA + 1] = folder
        elseif at >= 0 then
            __TS__ArrayPushArray(
                onlyB,
                __TS__ArraySlice(b, at + 1, unread)
            )
            unread = at
        end
    end
    return onlyA, __TS__ArrayConcat(
        onlyB,
        __TS__ArraySlice(b, 0, unread)
    )
end
local function costOf(folders, others, folded, name)
    local cost = 0
    for ____, folder in ipairs(folders) do
        local weight = (folder.key == name and REPEATED_NAME_COST or 1) / #folder.words
        for ____, word in ipairs(folder.words) do
            if not __TS__ArrayIncludes(folded, word) then
                cost = cost + weight * (__TS__ArraySome(
                    others,
                    function(____, other) return __TS__ArrayIncludes(other.words, word) end
                ) and MISPLACED_WORD_COST or 1)
            end
        end
    end
    return cost
end
function ____exports.distance(a, b, name, folded, added)
    if name == nil then
        name = ""
    end
    if folded == nil then
        folded = {}
    end
    if added == nil then
        added = 1
    end
    local onlyA, onlyB = unsharedFolders(a, b)
    return costOf(onlyA, b, folded, name) + added * costOf(onlyB, a, folded, name)
end
function ____exports.stepsBetween(from, to)
    local a = segments(from)
    local b = segments(to)
    return #a + #b - 2 * commonPrefixLength(a, b)
end
function ____exports.sortByDistance(paths, folder)
    return sortedBy(
        paths,
        function(path) return ____exports.stepsBetween(
            folder,
            dirname(path)
        ) end
    )
end
function ____exports.nearestTo(folder, paths)
    local apart = __TS__ArrayMap(
        paths,
        function(____, path) return ____exports.stepsBetween(
            folder,
            dirname(path)
        ) end
    )
    local least = __TS__ArrayReduce(
        apart,
        function(____, a, b) return math.min(a, b) end,
        math.huge
    )
    return __TS__ArrayFilter(
        paths,
        function(____, _, index) return apart[index + 1] == least end
    )
end
return ____exports
