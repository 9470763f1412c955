local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local ____text = require("spear.base.text")
local captureAll = ____text.captureAll
local wordList = ____text.wordList
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
____exports.QUALIFIERS = wordList("integration functional acceptance internal unit e2e")
local LETTERS = {}
for byte = 1, 255 do
    local letter = squash(string.char(byte))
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
local ____array_0 = __TS__SparseArrayNew(unpack(wordList("testcase tests test specs spec suite facts should cest")))
__TS__SparseArrayPush(
    ____array_0,
    unpack(____exports.QUALIFIERS)
)
local ENDINGS = {__TS__SparseArraySpread(____array_0)}
local STARTS = wordList("test prop tst")
local BACKWARD_ENDINGS = trieOf(__TS__ArrayMap(
    ENDINGS,
    function(____, word) return string.reverse(word) end
))
local MARKS = trieOf(STARTS)
local ____trieOf_2 = trieOf
local ____array_1 = __TS__SparseArrayNew(unpack(STARTS))
__TS__SparseArrayPush(
    ____array_1,
    unpack(captureAll("0123456789", "."))
)
local MARKS_AND_DIGITS = ____trieOf_2({__TS__SparseArraySpread(____array_1)})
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
function ____exports.keyBetween(text, from, to)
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
        local letter = LETTERS[string.byte(text, at)]
        if letter ~= nil then
            key = (key * 131 + letter) % 2147483647
        end
    end
    return key
end
function ____exports.keyOf(name)
    return ____exports.keyBetween(name, 1, #name)
end
local ENTRY_POINTS = {"", "index", "init", "mod"}
local KIND_NAMES = wordList("style styles story stories template")
local ENTRY_POINT_KEYS = setOf(__TS__ArrayMap(
    ENTRY_POINTS,
    function(____, name) return ____exports.keyOf(name) end
))
local ____setOf_4 = setOf
local ____array_3 = __TS__SparseArrayNew(unpack(ENTRY_POINTS))
__TS__SparseArrayPush(
    ____array_3,
    unpack(KIND_NAMES)
)
local FOLDER_KEYS = ____setOf_4(__TS__ArrayMap(
    {__TS__SparseArraySpread(____array_3)},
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
