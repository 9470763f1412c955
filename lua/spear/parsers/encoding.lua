if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____failure = require("spear.util.failure")
local failure = ____failure.failure
local ____text = require("spear.util.text")
local matches = ____text.matches
local withoutPrefix = ____text.withoutPrefix
____exports.UTF8_MARK = string.char(239, 187, 191)
local function encodeUtf8(code)
    if code < 128 then
        return string.char(code)
    end
    local length = code < 2048 and 2 or (code < 65536 and 3 or 4)
    local tail = ""
    local rest = code
    while #tail < length - 1 do
        tail, rest = string.char(128 + rest % 64) .. tail, math.floor(rest / 64)
    end
    return string.char(256 - 2 ^ (8 - length) + rest) .. tail
end
function ____exports.fromUnits(units)
    local characters = {}
    local high
    for ____, unit in ipairs(units) do
        local isLow = unit >= 56320 and unit < 57344
        local isHigh = unit >= 55296 and unit < 56320
        if isLow and high ~= nil then
            characters[#characters + 1] = encodeUtf8(65536 + (high - 55296) * 1024 + (unit - 56320))
        elseif not isHigh then
            characters[#characters + 1] = encodeUtf8(isLow and 65533 or unit)
        end
        high = isHigh and unit or nil
    end
    return table.concat(characters, "")
end
function ____exports.decodeText(bytes)
    local littleEndian = __TS__StringStartsWith(
        bytes,
        string.char(255, 254)
    ) or matches(bytes, "^[^%z]%z")
    local bigEndian = __TS__StringStartsWith(
        bytes,
        string.char(254, 255)
    ) or matches(bytes, "^%z[^%z]")
    local text = bytes
    if littleEndian or bigEndian then
        local units = {}
        for at = 1, #bytes - 1, 2 do
            local first = string.byte(bytes, at)
            local second = string.byte(bytes, at + 1)
            units[#units + 1] = littleEndian and second * 256 + first or first * 256 + second
        end
        text = ____exports.fromUnits(units)
    end
    if __TS__StringIncludes(text, "\0") then
        return failure("it is neither UTF-8 nor UTF-16 text")
    end
    return withoutPrefix(text, ____exports.UTF8_MARK) or text
end
function ____exports.isUtf8(text)
    local expected = 0
    for at = 1, #text do
        local byte = string.byte(text, at)
        local continues = byte >= 128 and byte < 192
        if continues ~= (expected > 0) or byte > 244 then
            return false
        end
        expected = continues and expected - 1 or (byte >= 240 and 3 or (byte >= 224 and 2 or (byte >= 192 and 1 or 0)))
    end
    return expected == 0
end
return ____exports
