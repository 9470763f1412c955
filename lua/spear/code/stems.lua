if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local folded = ____cases.folded
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local ____text = require("spear.util.text")
local matches = ____text.matches
local OTHER_SCRIPTS = ____text.OTHER_SCRIPTS
local replace = ____text.replace
local wordList = ____text.wordList
local STEM_LENGTH = 5
local S = string.byte("s")
local LETTERS = ((("[%l" .. OTHER_SCRIPTS) .. "][%l%d") .. OTHER_SCRIPTS) .. "]*"
local EMPTY = setOf(wordList("test spec shoul the a an is it of to when with and that does not be are for in"))
local PIECE = ("%u*[%l%d" .. OTHER_SCRIPTS) .. "]*"
local stemsOfPiece = memoize(
    10000,
    function(piece)
        local stems = {}
        local parted = matches(piece, "^%u%u") and replace(piece, "(%u)(%u%l)", "%1 %2") or piece
        for word in string.gmatch(
            folded(parted),
            LETTERS
        ) do
            local isPlural = #word > 3 and string.byte(word, -1) == S and string.byte(word, -2) ~= S
            local stem = string.sub(
                word,
                1,
                math.min(isPlural and #word - 1 or #word, STEM_LENGTH)
            )
            if not (EMPTY[stem] ~= nil) then
                stems[#stems + 1] = stem
            end
        end
        return stems
    end
)
function ____exports.stemsOf(text)
    local stems = {}
    for piece in string.gmatch(text, PIECE) do
        if piece ~= "" then
            for ____, stem in ipairs(stemsOfPiece(piece)) do
                stems[#stems + 1] = stem
            end
        end
    end
    return stems
end
____exports.stemsOfName = memoize(20000, ____exports.stemsOf)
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
