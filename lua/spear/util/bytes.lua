--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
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
function ____exports.wordsIn(text, first, rest)
    local found, byte, length = {}, string.byte, #text
    do
        local at = 1
        while at <= length do
            while at <= length and not first[byte(text, at)] do
                at = at + 1
            end
            local start = at
            while at <= length and rest[byte(text, at)] do
                at = at + 1
            end
            if at > start + 1 then
                found[string.sub(text, start, at - 1)] = true
            end
            at = at + 1
        end
    end
    return found
end
return ____exports
