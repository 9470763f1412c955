--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____foldings = require("spear.generated.foldings")
local FOLDINGS = ____foldings.FOLDINGS
local ____text = require("spear.util.text")
local characters = ____text.characters
local folds = {}
for text, fold in string.gmatch(FOLDINGS, "([^ =]+)=([^ ]+)") do
    folds[text] = fold
end
local SYLLABLE = 44032
local LEAD = 4352
local VOWEL = 4449
local FINAL = 4519
local LEADS = 19
local VOWELS = 21
local FINALS = 28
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
    if isAmong(first, LEAD, LEADS) and isAmong(second, VOWEL, VOWELS) then
        return characterOf(SYLLABLE + ((first - LEAD) * VOWELS + second - VOWEL) * FINALS)
    end
    local isOpen = isAmong(first, SYLLABLE, LEADS * VOWELS * FINALS) and (first - SYLLABLE) % FINALS == 0
    return isOpen and isAmong(second, FINAL + 1, FINALS - 1) and characterOf(first + second - FINAL) or nil
end
function ____exports.foldOtherScripts(text)
    local result = {}
    for ____, character in ipairs(characters(text)) do
        local last = result[#result] or ""
        local composed = folds[last .. character] or hangulOf(
            codeOf(last),
            codeOf(character)
        )
        if composed ~= nil then
            table.remove(result)
        end
        result[#result + 1] = composed or folds[character] or character
    end
    return table.concat(result, "")
end
return ____exports
