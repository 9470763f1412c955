if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____failure = require("spear.util.failure")
local failure = ____failure.failure
local ____text = require("spear.util.text")
local characters = ____text.characters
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
function ____exports.decodeUtf16Units(units)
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
____exports.LITTLE_ENDIAN_MARK = string.char(255, 254)
____exports.BIG_ENDIAN_MARK = string.char(254, 255)
function ____exports.isUtf16(bytes)
    return __TS__StringStartsWith(bytes, ____exports.LITTLE_ENDIAN_MARK) or __TS__StringStartsWith(bytes, ____exports.BIG_ENDIAN_MARK)
end
function ____exports.toUtf8(bytes)
    if not ____exports.isUtf16(bytes) then
        return withoutPrefix(bytes, ____exports.UTF8_MARK) or bytes
    end
    local isLittleEndian = __TS__StringStartsWith(bytes, ____exports.LITTLE_ENDIAN_MARK)
    local units = {}
    for at = 3, #bytes - 1, 2 do
        local first = string.byte(bytes, at)
        local second = string.byte(bytes, at + 1)
        units[#units + 1] = isLittleEndian and second * 256 + first or first * 256 + second
    end
    return ____exports.decodeUtf16Units(units)
end
function ____exports.encodeLike(original, text)
    if not ____exports.isUtf16(original) then
        return __TS__StringStartsWith(original, ____exports.UTF8_MARK) and ____exports.UTF8_MARK .. text or text
    end
    local isLittleEndian = __TS__StringStartsWith(original, ____exports.LITTLE_ENDIAN_MARK)
    local function unit(code)
        local bytes = string.char(
            math.floor(code / 256),
            code % 256
        )
        return isLittleEndian and string.reverse(bytes) or bytes
    end
    local encoded = __TS__ArrayMap(
        characters(text),
        function(____, character)
            local code = string.byte(character) % 2 ^ (#character == 1 and 7 or 7 - #character)
            for at = 2, #character do
                code = code * 64 + string.byte(character, at) % 64
            end
            return code < 65536 and unit(code) or unit(55232 + math.floor(code / 1024)) .. unit(56320 + code % 1024)
        end
    )
    return unit(65279) .. table.concat(encoded, "")
end
function ____exports.decodeText(bytes)
    local text = ____exports.toUtf8(bytes)
    return __TS__StringIncludes(text, "\0") and failure("it is neither UTF-8 nor UTF-16 text") or text
end
local MAX_NULS = 8
function ____exports.isBinary(bytes)
    if ____exports.isUtf16(bytes) or not __TS__StringIncludes(bytes, "\0") then
        return false
    end
    local ____, count = string.gsub(
        string.sub(
            bytes,
            (string.find(bytes, "\0", nil, true) or 0) - 1 + 1
        ),
        "%z",
        "",
        MAX_NULS + 1
    )
    return count > MAX_NULS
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
