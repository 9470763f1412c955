--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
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
local LONGEST_COMPARED = 40
function ____exports.suggestion(given, valid)
    local wanted = string.lower(string.sub(given, 1, LONGEST_COMPARED))
    local nearest
    local least = math.huge
    for ____, name in ipairs(valid) do
        local distance = editDistance(
            wanted,
            string.lower(name)
        )
        if distance < least then
            nearest, least = name, distance
        end
    end
    return nearest == nil and "" or ("; did you mean \"" .. nearest) .. "\"?"
end
return ____exports
