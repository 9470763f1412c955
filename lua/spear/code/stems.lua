if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local PIECE, stemsOfPiece
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local folded = ____cases.folded
local ____text = require("spear.util.text")
local matches = ____text.matches
local OTHER_SCRIPTS = ____text.OTHER_SCRIPTS
local replace = ____text.replace
local wordSet = ____text.wordSet
function ____exports.stemsOf(text)
    local stems = {}
    local count = 0
    for piece in string.gmatch(text, PIECE) do
        for ____, stem in ipairs(stemsOfPiece(piece)) do
            local ____count_0 = count
            count = ____count_0 + 1
            stems[____count_0 + 1] = stem
        end
    end
    return stems
end
local STEM_LENGTH = 5
local S = string.byte("s")
local EMPTY = wordSet("test spec shoul the a an is it of to when with and that does not be are for in")
PIECE = ((("[A-Za-z" .. OTHER_SCRIPTS) .. "][A-Z]*[a-z0-9") .. OTHER_SCRIPTS) .. "]*"
local function stemOfWord(word)
    local isPlural = #word > 3 and string.byte(word, -1) == S and string.byte(word, -2) ~= S
    return string.sub(
        word,
        1,
        math.min(isPlural and #word - 1 or #word, STEM_LENGTH)
    )
end
stemsOfPiece = memoize(
    10000,
    function(piece)
        if matches(piece, "^.[A-Z]") then
            local parted = replace(
                replace(piece, "^([^A-Z])", "%1 "),
                "([A-Z])([A-Z][a-z])",
                "%1 %2"
            )
            if parted ~= piece then
                return ____exports.stemsOf(parted)
            end
        end
        local stem = stemOfWord(folded(piece))
        return EMPTY[stem] ~= nil and ({}) or ({stem})
    end
)
____exports.stemsOfName = memoize(2000, ____exports.stemsOf)
function ____exports.shareAmong(stems, others)
    local shared = 0
    for ____, stem in ipairs(stems) do
        if __TS__ArrayIncludes(others, stem) then
            shared = shared + 1
        end
    end
    return shared / math.max(#stems, 1)
end
return ____exports
