--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____foldings = require("spear.generated.foldings")
local FOLDINGS = ____foldings.FOLDINGS
local ____text = require("spear.util.text")
local characters = ____text.characters
local foldTable = {}
for text, fold in string.gmatch(FOLDINGS, "([^ =]+)=([^ ]+)") do
    foldTable[text] = fold
end
local FIRST_HANGUL_SYLLABLE = 44032
local FIRST_LEAD_JAMO = 4352
local FIRST_VOWEL_JAMO = 4449
local FINAL_JAMO_BASE = 4519
local LEAD_JAMO_COUNT = 19
local VOWEL_JAMO_COUNT = 21
local FINAL_JAMO_COUNT = 28
local function codeOf(character)
    local function byte(at)
        return string.byte(character, at) % 64
    end
    return #character == 3 and byte(1) % 16 * 4096 + byte(2) * 64 + byte(3) or 0
end
local function characterOf(code)
    return string.char(
        224 + math.floor(code / 4096),
        128 + math.floor(code / 64) % 64,
        128 + code % 64
    )
end
local function hangulOf(first, second)
    local function isAmong(code, start, count)
        return code >= start and code < start + count
    end
    if isAmong(first, FIRST_LEAD_JAMO, LEAD_JAMO_COUNT) and isAmong(second, FIRST_VOWEL_JAMO, VOWEL_JAMO_COUNT) then
        return characterOf(FIRST_HANGUL_SYLLABLE + ((first - FIRST_LEAD_JAMO) * VOWEL_JAMO_COUNT + second - FIRST_VOWEL_JAMO) * FINAL_JAMO_COUNT)
    end
    local isOpen = isAmong(first, FIRST_HANGUL_SYLLABLE, LEAD_JAMO_COUNT * VOWEL_JAMO_COUNT * FINAL_JAMO_COUNT) and (first - FIRST_HANGUL_SYLLABLE) % FINAL_JAMO_COUNT == 0
    return isOpen and isAmong(second, FINAL_JAMO_BASE + 1, FINAL_JAMO_COUNT - 1) and characterOf(first + second - FINAL_JAMO_BASE) or nil
end
function ____exports.foldOtherScripts(text)
    local result = {}
    for ____, character in ipairs(characters(text)) do
        local last = result[#result] or ""
        local composed = foldTable[last .. character] or hangulOf(
            codeOf(last),
            codeOf(character)
        )
        if composed ~= nil then
            table.remove(result)
        end
        result[#result + 1] = composed or foldTable[character] or character
    end
    return table.concat(result, "")
end
return ____exports
