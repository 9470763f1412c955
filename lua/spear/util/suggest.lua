if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("spear.util.lists")
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local function editDistance(a, b)
    local previous = {}
    for column = 0, #b do
        previous[#previous + 1] = column
    end
    for row = 1, #a do
        local current = {row}
        for column = 1, #b do
            local change = (previous[column] or 0) + (string.byte(a, row) == string.byte(b, column) and 0 or 1)
            current[#current + 1] = math.min(change, (previous[column + 1] or 0) + 1, (current[column] or 0) + 1)
        end
        previous = current
    end
    return previous[#b + 1] or 0
end
local MAX_COMPARED_LENGTH = 40
function ____exports.differsByTypo(a, b)
    local shorter = math.min(#a, #b)
    local longer = math.max(#a, #b)
    local allowed = math.floor(longer / 3)
    if longer - shorter > allowed or longer > MAX_COMPARED_LENGTH then
        return false
    end
    local distance = editDistance(a, b)
    local function letters(text)
        return table.concat(
            sorted(__TS__StringSplit(text, "")),
            ""
        )
    end
    return distance <= allowed or distance == 2 and letters(a) == letters(b)
end
function ____exports.suggestion(given, valid)
    local wanted = string.lower(given)
    local function isNear(name)
        return ____exports.differsByTypo(wanted, name) or #wanted > 2 and (__TS__StringStartsWith(name, wanted) or #name > 2 and __TS__StringStartsWith(wanted, name))
    end
    local alike = #wanted > MAX_COMPARED_LENGTH and ({}) or __TS__ArrayFilter(
        valid,
        function(____, name) return isNear(string.lower(name)) end
    )
    local nearest = unpack(
        sortedBy(
            alike,
            function(name) return editDistance(
                wanted,
                string.lower(name)
            ) end
        ),
        1,
        1
    )
    return nearest == nil and "" or ("; did you mean \"" .. nearest) .. "\"?"
end
return ____exports
