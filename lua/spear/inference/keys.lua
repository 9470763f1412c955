local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local ____text = require("spear.base.text")
local wordList = ____text.wordList
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
____exports.QUALIFIERS = wordList("integration functional acceptance internal unit e2e")
local MARK_ENDINGS = wordList("testcase tests test specs spec suite facts should cest")
local ENDINGS = {}
local ____array_2 = __TS__SparseArrayNew(unpack(MARK_ENDINGS))
__TS__SparseArrayPush(
    ____array_2,
    unpack(____exports.QUALIFIERS)
)
for ____, ending in ipairs({__TS__SparseArraySpread(____array_2)}) do
    local ____string_sub_result_1 = string.sub(ending, -2)
    local ____array_0 = __TS__SparseArrayNew(unpack(ENDINGS[string.sub(ending, -2)] or ({})))
    __TS__SparseArrayPush(____array_0, ending)
    ENDINGS[____string_sub_result_1] = {__TS__SparseArraySpread(____array_0)}
end
local function cutEnding(key)
    local endings = ENDINGS[string.sub(key, -2)]
    if endings == nil then
        return key
    end
    for ____, ending in ipairs(endings) do
        if __TS__StringEndsWith(key, ending) then
            return cutEnding(string.sub(key, 1, -#ending - 1))
        end
    end
    return key
end
local function cutStart(key)
    local first = string.byte(key, 1)
    if first ~= nil and first >= 48 and first <= 57 and #key > 1 then
        return cutStart(string.sub(key, 2))
    end
    local start = string.sub(key, 1, 4)
    if start == "test" or start == "prop" then
        return cutStart(string.sub(key, 5))
    end
    return string.sub(key, 1, 3) == "tst" and cutStart(string.sub(key, 4)) or key
end
function ____exports.keyOf(name)
    return cutStart(cutEnding(squash(name)))
end
local ENTRY_POINTS = setOf({"", "index", "init", "mod"})
local KIND_NAMES = setOf({
    "style",
    "styles",
    "story",
    "stories",
    "template"
})
function ____exports.isEntryPoint(key)
    return ENTRY_POINTS[key] ~= nil
end
function ____exports.standsForFolder(key)
    return ENTRY_POINTS[key] ~= nil or KIND_NAMES[key] ~= nil
end
return ____exports
