if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____text = require("spear.util.text")
local characters = ____text.characters
local function unitsOf(character, encoding)
    if encoding == "utf-8" then
        return #character
    end
    return #character == 4 and encoding ~= "utf-32" and 2 or 1
end
function ____exports.lengthIn(encoding, text)
    return __TS__ArrayReduce(
        characters(text),
        function(____, sum, character) return sum + unitsOf(character, encoding) end,
        0
    )
end
function ____exports.bytesBefore(units, line, encoding)
    local left = units
    local bytes = 0
    for ____, character in ipairs(characters(line)) do
        left = left - unitsOf(character, encoding)
        if left < 0 then
            break
        end
        bytes = bytes + #character
    end
    return bytes
end
return ____exports
