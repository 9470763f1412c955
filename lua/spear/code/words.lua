--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____bytes = require("spear.util.bytes")
local byteClass = ____bytes.byteClass
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____string_0 = string
local byteAt = ____string_0.byte
local find = ____string_0.find
local OTHER = 0
local SMALL = 1
local CAPITAL = 2
local JOINT = 3
local SORTS = {}
local LETTERS = {}
local CAPITALS = byteClass("[A-Z]")
local SMALLS = byteClass("[a-z0-9]")
local JOINTS = byteClass("[_%-]")
for byte = 0, 255 do
    local sort = CAPITALS[byte] and CAPITAL or ((SMALLS[byte] or byte > 127) and SMALL or (JOINTS[byte] and JOINT or OTHER))
    SORTS[byte] = sort
    LETTERS[byte] = sort == CAPITAL and byte + 32 or (sort == SMALL and byte % 128 + math.floor(byte / 128) or 0)
end
local STEM_LENGTH = 6
local S = string.byte("s")
local OFFSET = 2 ^ 43
local NAME_RANGE = 2 ^ 40
local COMMENT_MARKS = byteClass("[#/*;%-]")
local BLANKS = byteClass("[ \t]")
local LINE_FEED = 10
local function opensComment(text, at)
    local next = byteAt(text, at + 1)
    if not BLANKS[next] and not COMMENT_MARKS[next] then
        return false
    end
    local before = at - 1
    while before > 0 and BLANKS[byteAt(text, before)] do
        before = before - 1
    end
    return before == 0 or byteAt(text, before) == LINE_FEED
end
local function startsWord(text, capitalAt)
    return SORTS[byteAt(text, capitalAt - 1)] == SMALL or SORTS[byteAt(text, capitalAt + 1)] == SMALL
end
function ____exports.bagOf(text)
    local bag = {stems = {}, names = {}, size = 0}
    local stems = bag.stems
    local names = bag.names
    local padded = text .. " \n"
    local name = 0
    local stem = 0
    local length = 0
    local commentEnd = 0
    for at = 1, #text + 1 do
        local byte = byteAt(padded, at)
        local sort = SORTS[byte]
        if sort ~= SMALL and length > 0 and (sort ~= CAPITAL or startsWord(padded, at)) then
            if length > 1 then
                if stem % 128 == S and length > 3 and length <= STEM_LENGTH then
                    stem = (stem - S) / 128
                end
                stems[stem + OFFSET] = (stems[stem + OFFSET] or 0) + 1
                bag.size = bag.size + 1
            end
            stem = 0
            length = 0
        end
        if sort == SMALL or sort == CAPITAL then
            local letter = LETTERS[byte]
            name = (name * 131 + letter) % NAME_RANGE
            length = length + 1
            if length <= STEM_LENGTH then
                stem = stem * 128 + letter
            end
        elseif name == 0 then
            if COMMENT_MARKS[byte] and at > commentEnd and opensComment(padded, at) then
                commentEnd = find(padded, "\n", at, true)
            end
        elseif sort == OTHER then
            if at > commentEnd then
                names[name + OFFSET] = (names[name + OFFSET] or 0) + 1
            end
            name = 0
        end
    end
    return bag
end
function ____exports.spelling(stem)
    local letters = ""
    do
        local rest = stem - OFFSET
        while rest > 0 do
            letters = string.char(rest % 128) .. letters
            rest = math.floor(rest / 128)
        end
    end
    return letters
end
____exports.stemsOf = memoize(
    2000,
    function(name) return ____exports.bagOf(name).stems end
)
function ____exports.shareOfStems(name, other)
    local others = ____exports.stemsOf(other)
    local all = 0
    local shared = 0
    for stem in pairs(____exports.stemsOf(name)) do
        all = all + 1
        if others[stem] ~= nil then
            shared = shared + 1
        end
    end
    return shared / math.max(all, 1)
end
function ____exports.nameKey(text)
    local name = 0
    for at = 1, #text do
        local letter = LETTERS[byteAt(text, at)]
        if letter > 0 then
            name = (name * 131 + letter) % NAME_RANGE
        end
    end
    return name + OFFSET
end
function ____exports.holdersOf(word, bags, field)
    local holders = 0
    for ____, bag in ipairs(bags) do
        if bag[field][word] ~= nil then
            holders = holders + 1
        end
    end
    return holders
end
function ____exports.queryFor(bag, field, usual, dull)
    local query = {}
    for word, count in pairs(bag[field]) do
        local peculiarity = 1 - ____exports.holdersOf(word, usual, field) / (#usual + 1)
        if not (dull[field][word] ~= nil) then
            query[word] = (1 + math.log(count)) * peculiarity
        end
    end
    return query
end
local FEWEST_TEXTS = 12
function ____exports.rarity(holders, texts)
    return math.log(1 + (math.max(texts, FEWEST_TEXTS) - holders + 0.5) / (holders + 0.5))
end
local K1 = 1.2
local B = 0.75
function ____exports.bm25(query, bags, field)
    local meanSize = 1
    for ____, bag in ipairs(bags) do
        meanSize = meanSize + bag.size / #bags
    end
    local weights = {}
    local most = 0
    for word, weight in pairs(query) do
        local holders = ____exports.holdersOf(word, bags, field)
        local full = weight * ____exports.rarity(
            math.max(holders, 1),
            #bags
        )
        if holders > 0 then
            weights[word] = full
        end
        most = most + full
    end
    local scores = {}
    for ____, bag in ipairs(bags) do
        local damping = K1 * (1 - B + B * bag.size / meanSize)
        local counts = bag[field]
        local score = 0
        for word, weight in pairs(weights) do
            local count = counts[word] or 0
            score = score + weight * count / (count + damping) / most
        end
        scores[#scores + 1] = score
    end
    return scores
end
return ____exports
