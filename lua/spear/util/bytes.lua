--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
____exports.DOT = 46
____exports.SLASH = 47
local find = string.find
local byteAt = string.byte
function ____exports.byteClass(pattern)
    local bytes = {}
    for byte = 0, 255 do
        bytes[byte] = (string.match(
            string.char(byte),
            pattern
        )) ~= nil
    end
    return bytes
end
function ____exports.nextOf(text, from, wanted)
    for at = from, #text do
        if wanted[string.byte(text, at)] then
            return at
        end
    end
    return #text + 1
end
function ____exports.lastPosition(text, byte)
    for position = #text, 1, -1 do
        if string.byte(text, position) == byte then
            return position
        end
    end
    return 0
end
function ____exports.isDirectlyIn(folder, path)
    local isBelow = folder == "" or string.byte(path, #folder + 1) == ____exports.SLASH and string.sub(path, 1, #folder) == folder
    return isBelow and (find(path, "/", #folder + 2, true)) == nil
end
function ____exports.splitAt(mark, text)
    local parts = {}
    local from = 1
    local count = 0
    do
        while true do
            local ____end = find(text, mark, from, true)
            if ____end == nil then
                return parts, string.sub(text, from)
            end
            local ____count_0 = count
            count = ____count_0 + 1
            parts[____count_0 + 1] = string.sub(text, from, ____end - 1)
            from = ____end + 1
        end
    end
end
local BLANKS = ____exports.byteClass("[ \t]")
function ____exports.lineStarts(text)
    local starts = {}
    local indents = {}
    local count = 0
    local at = 1
    while at <= #text do
        local first = at
        while BLANKS[byteAt(text, first) or 0] do
            first = first + 1
        end
        count = count + 1
        starts[count] = at
        indents[count] = first - at
        at = ((find(text, "\n", first, true)) or #text + 1) + 1
    end
    starts[count + 1] = at
    return {count = count, starts = starts, indents = indents}
end
return ____exports
