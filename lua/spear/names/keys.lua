local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____index = require("spear.languages.index")
local fromAllLanguages = ____index.fromAllLanguages
local LANGUAGES = ____index.LANGUAGES
local MARKS_IN_TEST_FOLDERS = ____index.MARKS_IN_TEST_FOLDERS
local ____cases = require("spear.util.cases")
local folded = ____cases.folded
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
local wordList = ____text.wordList
____exports.QUALIFIERS = wordList("integration functional acceptance internal unit e2e int golden smoke snapshot widget")
local BEYOND_ASCII = 128
local LETTERS = {}
for byte = 1, 255 do
    local letter = byte < BEYOND_ASCII and squash(string.char(byte)) or string.char(byte)
    if letter ~= "" then
        LETTERS[byte] = string.byte(letter)
    end
end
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
local SHORTEST_MARK = 3
local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
    LANGUAGES,
    function(____, ____bindingPattern0)
        local marks
        marks = ____bindingPattern0.marks
        return marks
    end
)))
__TS__SparseArrayPush(
    ____array_0,
    unpack(MARKS_IN_TEST_FOLDERS)
)
local ALL_MARKS = {__TS__SparseArraySpread(____array_0)}
local function withoutOverlaps(all)
    local kept = {}
    for ____, word in ipairs(sortedBy(
        unique(all),
        function(each) return #each end
    )) do
        local ____array_1 = __TS__SparseArrayNew(unpack(kept))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(kept)
        )
        for ____, other in ipairs({__TS__SparseArraySpread(____array_1)}) do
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
        ALL_MARKS,
        function(____, ____bindingPattern0)
            local after
            after = ____bindingPattern0.after
            return after
        end
    )),
    function(____, after) return after ~= "" end
)
local function isLong(suffix)
    return #squash(suffix) >= SHORTEST_MARK
end
local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
    __TS__ArrayFilter(
        SUFFIXES,
        function(____, each) return isLong(each) end
    ),
    function(____, each) return squash(each) end
)))
__TS__SparseArrayPush(
    ____array_2,
    unpack(____exports.QUALIFIERS)
)
local ENDINGS = {__TS__SparseArraySpread(____array_2)}
local STARTS = withoutOverlaps(__TS__ArrayMap(
    unique(__TS__ArrayMap(
        ALL_MARKS,
        function(____, ____bindingPattern0)
            local before
            before = ____bindingPattern0.before
            return before
        end
    )),
    function(____, before) return replace(
        squash(before),
        "s$",
        ""
    ) end
))
local ____array_5 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
    SUFFIXES,
    function(____, each) return not isLong(each) and not __TS__StringStartsWith(each, ".") end
)))
__TS__SparseArrayPush(
    ____array_5,
    unpack(fromAllLanguages(function(____bindingPattern0)
        local bodies
        bodies = ____bindingPattern0.bodies
        return bodies and bodies.endings
    end))
)
____exports.KEPT_ENDINGS = {__TS__SparseArraySpread(____array_5)}
local BACKWARD_ENDINGS = trieOf(withoutOverlaps(__TS__ArrayMap(
    ENDINGS,
    function(____, word) return string.reverse(word) end
)))
local MARKS = trieOf(STARTS)
local ____trieOf_7 = trieOf
local ____array_6 = __TS__SparseArrayNew(unpack(STARTS))
__TS__SparseArrayPush(
    ____array_6,
    unpack(captureAll("0123456789", "."))
)
local MARKS_AND_DIGITS = ____trieOf_7({__TS__SparseArraySpread(____array_6)})
local function skip(text, from, to, step, words)
    local node, first = words, to + step
    for at = from, to, step do
        local letter = LETTERS[string.byte(text, at)]
        if letter ~= nil then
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
function ____exports.keyBetween(text, from, to, isFolded)
    if isFolded == nil then
        isFolded = false
    end
    local ____end = skip(
        text,
        to,
        from,
        -1,
        BACKWARD_ENDINGS
    )
    local afterOrdinal = skip(
        text,
        from,
        ____end,
        1,
        MARKS_AND_DIGITS
    )
    local key = 5381
    for at = afterOrdinal <= ____end and afterOrdinal or skip(
        text,
        from,
        ____end,
        1,
        MARKS
    ), ____end do
        do
            local __continue32
            repeat
                local letter = LETTERS[string.byte(text, at)]
                if letter == nil then
                    __continue32 = true
                    break
                end
                if letter >= BEYOND_ASCII and not isFolded then
                    local name = folded(string.sub(text, from, to))
                    return ____exports.keyBetween(name, 1, #name, true)
                end
                key = (key * 131 + letter) % 2147483647
                __continue32 = true
            until true
            if not __continue32 then
                break
            end
        end
    end
    return key
end
function ____exports.keyOf(name)
    return ____exports.keyBetween(name, 1, #name)
end
local ENTRY_POINTS = {
    "",
    unpack(__TS__ArrayMap(
        fromAllLanguages(function(____bindingPattern0)
            local entryPoint
            entryPoint = ____bindingPattern0.entryPoint
            return entryPoint
        end),
        function(____, name) return squash(name) end
    ))
}
local KIND_NAMES = wordList("style styles story stories template")
local ENTRY_POINT_KEYS = setOf(__TS__ArrayMap(
    ENTRY_POINTS,
    function(____, name) return ____exports.keyOf(name) end
))
local ____setOf_9 = setOf
local ____array_8 = __TS__SparseArrayNew(unpack(ENTRY_POINTS))
__TS__SparseArrayPush(
    ____array_8,
    unpack(KIND_NAMES)
)
local FOLDER_KEYS = ____setOf_9(__TS__ArrayMap(
    {__TS__SparseArraySpread(____array_8)},
    function(____, name) return ____exports.keyOf(name) end
))
function ____exports.isEntryPoint(squashed)
    return __TS__ArrayIncludes(ENTRY_POINTS, squashed)
end
function ____exports.isKindName(squashed)
    return __TS__ArrayIncludes(KIND_NAMES, squashed)
end
function ____exports.isTelling(key)
    return not (ENTRY_POINT_KEYS[key] ~= nil)
end
function ____exports.standsForFolder(key)
    return FOLDER_KEYS[key] ~= nil
end
return ____exports
