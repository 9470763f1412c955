--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____bytes = require("spear.util.bytes")
local byteClass = ____bytes.byteClass
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____string_0 = string
local byteAt = ____string_0.byte
local find = ____string_0.find
local OTHER_BYTE_CLASS = 0
local LOWER_CASE = 1
local UPPER_CASE = 2
local SEPARATOR = 3
local BYTE_CLASSES = {}
local LETTERS = {}
local UPPER_CASE_BYTES = byteClass("[A-Z]")
local LOWER_CASE_BYTES = byteClass("[a-z0-9]")
local SEPARATOR_BYTES = byteClass("[_%-]")
for byte = 0, 255 do
    local sort = UPPER_CASE_BYTES[byte] and UPPER_CASE or ((LOWER_CASE_BYTES[byte] or byte > 127) and LOWER_CASE or (SEPARATOR_BYTES[byte] and SEPARATOR or OTHER_BYTE_CLASS))
    BYTE_CLASSES[byte] = sort
    LETTERS[byte] = sort == UPPER_CASE and byte + 32 or (sort == LOWER_CASE and byte % 128 + math.floor(byte / 128) or 0)
end
local STEM_LENGTH = 6
local LETTER_S = string.byte("s")
local KEY_OFFSET = 2 ^ 43
local NAME_KEY_RANGE = 2 ^ 40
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
    return BYTE_CLASSES[byteAt(text, capitalAt - 1)] == LOWER_CASE or BYTE_CLASSES[byteAt(text, capitalAt + 1)] == LOWER_CASE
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
        local sort = BYTE_CLASSES[byte]
        if sort ~= LOWER_CASE and length > 0 and (sort ~= UPPER_CASE or startsWord(padded, at)) then
            if length > 1 then
                if stem % 128 == LETTER_S and length > 3 and length <= STEM_LENGTH then
                    stem = (stem - LETTER_S) / 128
                end
                stems[stem + KEY_OFFSET] = (stems[stem + KEY_OFFSET] or 0) + 1
                bag.size = bag.size + 1
            end
            stem = 0
            length = 0
        end
        if sort == LOWER_CASE or sort == UPPER_CASE then
            local letter = LETTERS[byte]
            name = (name * 131 + letter) % NAME_KEY_RANGE
            length = length + 1
            if length <= STEM_LENGTH then
                stem = stem * 128 + letter
            end
        elseif name == 0 then
            if COMMENT_MARKS[byte] and at > commentEnd and opensComment(padded, at) then
                commentEnd = find(padded, "\n", at, true)
            end
        elseif sort == OTHER_BYTE_CLASS then
            if at > commentEnd then
                names[name + KEY_OFFSET] = (names[name + KEY_OFFSET] or 0) + 1
            end
            name = 0
        end
    end
    return bag
end
function ____exports.decodeStem(stem)
    local letters = ""
    do
        local rest = stem - KEY_OFFSET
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
function ____exports.stemOverlap(name, other)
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
            name = (name * 131 + letter) % NAME_KEY_RANGE
        end
    end
    return name + KEY_OFFSET
end
function ____exports.documentFrequency(word, bags, field)
    local holders = 0
    for ____, bag in ipairs(bags) do
        if bag[field][word] ~= nil then
            holders = holders + 1
        end
    end
    return holders
end
local MIN_FILES_FOR_BOILERPLATE = 4
function ____exports.weighQuery(bag, field, neighbours, ignored)
    local query = {}
    for word, count in pairs(bag[field]) do
        do
            local __continue33
            repeat
                local holders = ____exports.documentFrequency(word, neighbours, field)
                local isBoilerplate = field == "stems" and holders == #neighbours and holders >= MIN_FILES_FOR_BOILERPLATE
                if isBoilerplate or ignored[field][word] ~= nil then
                    __continue33 = true
                    break
                end
                query[word] = (1 + math.log(count)) * (1 - holders / (#neighbours + 1))
                __continue33 = true
            until true
            if not __continue33 then
                break
            end
        end
    end
    return query
end
local MIN_CORPUS_SIZE = 12
function ____exports.inverseDocumentFrequency(holders, texts)
    return math.log(1 + (math.max(texts, MIN_CORPUS_SIZE) - holders + 0.5) / (holders + 0.5))
end
local BM25_K1 = 1.2
local BM25_B = 0.75
function ____exports.bm25(query, bags, field)
    local meanSize = 1
    for ____, bag in ipairs(bags) do
        meanSize = meanSize + bag.size / #bags
    end
    local weights = {}
    local most = 0
    for word, weight in pairs(query) do
        local holders = ____exports.documentFrequency(word, bags, field)
        local full = weight * ____exports.inverseDocumentFrequency(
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
        local damping = BM25_K1 * (1 - BM25_B + BM25_B * bag.size / meanSize)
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
