local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____index = require("spear.languages.index")
local fromAllLanguages = ____index.fromAllLanguages
local LANGUAGES = ____index.LANGUAGES
local AFFIXES_IN_TEST_FOLDERS = ____index.AFFIXES_IN_TEST_FOLDERS
local ____bytes = require("spear.util.bytes")
local byteClass = ____bytes.byteClass
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local WORD_BREAKS = ____cases.WORD_BREAKS
local foldCase = ____cases.foldCase
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
local wordList = ____text.wordList
____exports.TEST_TYPE_WORDS = wordList("integration functional acceptance internal unit e2e int golden smoke snapshot widget")
local FIRST_NON_ASCII_BYTE = 128
local LETTERS = {}
local ASCII_LETTERS = {}
local PUNCTUATION = byteClass(("[" .. WORD_BREAKS) .. "%z]")
for byte = 0, 255 do
    local letter = byte < FIRST_NON_ASCII_BYTE and string.byte(string.lower(string.char(byte))) or byte
    LETTERS[byte] = PUNCTUATION[byte] and 0 or letter
    ASCII_LETTERS[byte] = byte < FIRST_NON_ASCII_BYTE and LETTERS[byte] or math.huge
end
local BYTE_HASH_WEIGHTS = {}
local MAX_NAME_LENGTH = 256
BYTE_HASH_WEIGHTS[0] = 5381
for place = 1, MAX_NAME_LENGTH do
    BYTE_HASH_WEIGHTS[place] = BYTE_HASH_WEIGHTS[place - 1] * 48271 % 2147483647
end
local EMPTY_KEY = 2 ^ 32
local function trieOf(words)
    local root = {next = {}}
    for ____, word in ipairs(words) do
        local node = root
        for at = 1, #word - 1 do
            local child = node.next[string.byte(word, at)] or ({next = {}})
            node.next[string.byte(word, at)] = child
            node = child
        end
        node.next[string.byte(word, -1)] = true
    end
    return root
end
local MIN_AFFIX_LENGTH = 3
local ALL_AFFIXES = __TS__ArrayConcat(
    __TS__ArrayFlatMap(
        LANGUAGES,
        function(____, ____bindingPattern0)
            local marks
            marks = ____bindingPattern0.marks
            return marks
        end
    ),
    AFFIXES_IN_TEST_FOLDERS
)
local function withoutOverlaps(all)
    local kept = {}
    for ____, word in ipairs(sortedBy(
        unique(all),
        function(each) return #each end
    )) do
        for ____, other in ipairs(__TS__ArrayConcat(kept, kept)) do
            word = withoutPrefix(word, other) or word
        end
        if word ~= "" then
            kept[#kept + 1] = word
        end
    end
    return kept
end
local SUFFIXES = __TS__ArrayFilter(
    unique(__TS__ArrayMap(
        ALL_AFFIXES,
        function(____, ____bindingPattern0)
            local after
            after = ____bindingPattern0.after
            return after
        end
    )),
    function(____, after) return after ~= "" end
)
local function isLongSuffix(suffix)
    return #toKey(suffix) >= MIN_AFFIX_LENGTH
end
local STRIPPED_SUFFIXES = __TS__ArrayConcat(
    __TS__ArrayMap(
        __TS__ArrayFilter(
            SUFFIXES,
            function(____, each) return isLongSuffix(each) end
        ),
        function(____, each) return toKey(each) end
    ),
    ____exports.TEST_TYPE_WORDS
)
local STRIPPED_PREFIXES = withoutOverlaps(__TS__ArrayMap(
    unique(__TS__ArrayMap(
        ALL_AFFIXES,
        function(____, ____bindingPattern0)
            local before
            before = ____bindingPattern0.before
            return before
        end
    )),
    function(____, before) return replace(
        toKey(before),
        "s$",
        ""
    ) end
))
____exports.KEPT_SUFFIXES = __TS__ArrayConcat(
    __TS__ArrayFilter(
        SUFFIXES,
        function(____, each) return not isLongSuffix(each) and not __TS__StringStartsWith(each, ".") end
    ),
    fromAllLanguages(function(____bindingPattern0)
        local bodies
        bodies = ____bindingPattern0.bodies
        return bodies and bodies.endings
    end)
)
local REVERSED_SUFFIX_TRIE = trieOf(withoutOverlaps(__TS__ArrayMap(
    STRIPPED_SUFFIXES,
    function(____, word) return string.reverse(word) end
)))
local PUNCTUATION_BYTES = trieOf(STRIPPED_PREFIXES)
local PUNCTUATION_AND_DIGITS = trieOf(__TS__ArrayConcat(
    STRIPPED_PREFIXES,
    captureAll("0123456789", ".")
))
local function skipWords(text, from, to, step, words)
    local node = words
    local first = to + step
    for at = from, to, step do
        local letter = LETTERS[string.byte(text, at)]
        if letter ~= 0 then
            if node == words then
                first = at
            end
            local next = node.next[letter]
            if next == nil then
                return first
            end
            node = next == true and words or next
        end
    end
    return node == words and to + step or first
end
local function mayStartWord(byte, words)
    local letter = LETTERS[byte or 0]
    return letter == 0 or words.next[letter] ~= nil
end
local function endWithoutSuffixes(text, from, to)
    return mayStartWord(
        string.byte(text, to),
        REVERSED_SUFFIX_TRIE
    ) and skipWords(
        text,
        to,
        from,
        -1,
        REVERSED_SUFFIX_TRIE
    ) or to
end
local function startWithoutPrefixes(text, from, to)
    local start = mayStartWord(
        string.byte(text, from),
        PUNCTUATION_AND_DIGITS
    ) and skipWords(
        text,
        from,
        to,
        1,
        PUNCTUATION_AND_DIGITS
    ) or from
    return start <= to and start or skipWords(
        text,
        from,
        to,
        1,
        PUNCTUATION_BYTES
    )
end
local function hashRange(text, from, to, letters)
    local key = EMPTY_KEY
    local place = 0
    for at = from, math.min(to, from + MAX_NAME_LENGTH) do
        local letter = letters[string.byte(text, at)]
        key = key + letter * BYTE_HASH_WEIGHTS[place]
        place = place + math.min(letter, 1)
    end
    return key
end
____exports.keyOf = memoize(
    2000,
    function(name)
        local text = foldCase(name)
        local ____end = endWithoutSuffixes(text, 1, #text)
        return hashRange(
            text,
            startWithoutPrefixes(text, 1, ____end),
            ____end,
            LETTERS
        )
    end
)
function ____exports.keysOf(____bindingPattern0)
    local ends
    local starts
    local texts
    texts = ____bindingPattern0.texts
    starts = ____bindingPattern0.starts
    ends = ____bindingPattern0.ends
    local keys = {}
    for at = 0, #texts - 1 do
        keys[at + 1] = endWithoutSuffixes(texts[at + 1] or "", starts[at + 1] or 1, ends[at + 1] or 0)
    end
    local firsts = {}
    for at = 0, #texts - 1 do
        firsts[at + 1] = startWithoutPrefixes(texts[at + 1] or "", starts[at + 1] or 1, keys[at + 1] or 0)
    end
    for at = 0, #texts - 1 do
        local text = texts[at + 1] or ""
        local key = hashRange(text, firsts[at + 1] or 1, keys[at + 1] or 0, ASCII_LETTERS)
        keys[at + 1] = key < math.huge and key or ____exports.keyOf(string.sub(text, starts[at + 1] or 1, ends[at + 1]))
    end
    return keys
end
local ENTRY_POINTS = __TS__ArrayConcat(
    {""},
    __TS__ArrayMap(
        fromAllLanguages(function(____bindingPattern0)
            local entryPoint
            entryPoint = ____bindingPattern0.entryPoint
            return entryPoint
        end),
        function(____, name) return toKey(name) end
    )
)
local KIND_NAMES = wordList("style styles story stories template")
local ENTRY_POINT_KEYS = setOf(__TS__ArrayMap(
    ENTRY_POINTS,
    function(____, name) return ____exports.keyOf(name) end
))
local FOLDER_KEYS = setOf(__TS__ArrayMap(
    __TS__ArrayConcat(ENTRY_POINTS, KIND_NAMES),
    function(____, name) return ____exports.keyOf(name) end
))
function ____exports.isEntryPoint(squashed)
    return __TS__ArrayIncludes(ENTRY_POINTS, squashed)
end
function ____exports.isKindName(squashed)
    return __TS__ArrayIncludes(KIND_NAMES, squashed)
end
function ____exports.isDistinctiveKey(key)
    return not (ENTRY_POINT_KEYS[key] ~= nil)
end
function ____exports.isIndexKey(key)
    return FOLDER_KEYS[key] ~= nil
end
return ____exports
