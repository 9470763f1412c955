local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____multimap = require("spear.base.multimap")
local MultiMap = ____multimap.MultiMap
local ____text = require("spear.base.text")
local find = ____text.find
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local DOT = ____paths.DOT
local lastPosition = ____paths.lastPosition
local stemOf = ____paths.stemOf
local ____keys = require("spear.inference.keys")
local KEPT_ENDINGS = ____keys.KEPT_ENDINGS
local keyBetween = ____keys.keyBetween
local keyOf = ____keys.keyOf
local standsForFolder = ____keys.standsForFolder
local ____marks = require("spear.inference.marks")
local byPatterns = ____marks.byPatterns
local function subjectKey(folder, conventions)
    local subject = table.concat(
        conventions.folderName(basename(folder)).written,
        ""
    )
    return (subject ~= "" or dirname(folder) == folder) and keyOf(subject) or subjectKey(
        dirname(folder),
        conventions
    )
end
local NONE = {}
local keptByLastByte = {}
for ____, ending in ipairs(KEPT_ENDINGS) do
    local ____string_byte_result_1 = string.byte(ending, -1)
    local ____array_0 = __TS__SparseArrayNew(unpack(keptByLastByte[string.byte(ending, -1)] or ({})))
    __TS__SparseArrayPush(____array_0, ending)
    keptByLastByte[____string_byte_result_1] = {__TS__SparseArraySpread(____array_0)}
end
local function keysOfName(path, start)
    local firstDot = find(path, ".", start + 1, true)
    if firstDot == nil then
        firstDot = #path + 1
    end
    local secondDot = find(path, ".", firstDot + 1, true)
    local ____end = (secondDot == nil and firstDot or lastPosition(path, DOT)) - 1
    local rootEnd = firstDot - 1
    for ____, ending in ipairs(keptByLastByte[string.byte(path, ____end)] or NONE) do
        if string.sub(path, ____end - #ending + 1, ____end) == ending then
            rootEnd = ____end - #ending
        end
    end
    local whole = keyBetween(path, start, ____end)
    return whole, rootEnd == ____end and whole or keyBetween(path, start, rootEnd)
end
____exports.KeyIndex = __TS__Class()
local KeyIndex = ____exports.KeyIndex
KeyIndex.name = "KeyIndex"
function KeyIndex.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.paths = __TS__New(MultiMap)
end
function KeyIndex.prototype.add(self, path, folder)
    local whole, root = keysOfName(path, folder == "" and 1 or #folder + 2)
    self.paths:add(whole, path)
    if root ~= whole then
        self.paths:add(root, path)
    end
    local ____self_conventions_2 = self.conventions
    local testPatterns = ____self_conventions_2.testPatterns
    local ____temp_3
    if #testPatterns == 0 then
        ____temp_3 = nil
    else
        ____temp_3 = byPatterns(
            stemOf(path),
            basename(path),
            testPatterns
        )
    end
    local marked = ____temp_3
    local unmarked = marked == nil and root or keyOf(marked.base)
    if unmarked ~= root and unmarked ~= whole then
        self.paths:add(unmarked, path)
    end
    local subject = standsForFolder(unmarked) and subjectKey(folder, self.conventions) or root
    if subject ~= root and subject ~= whole then
        self.paths:add(subject, path)
    end
end
function KeyIndex.prototype.get(self, key)
    return self.paths:get(key)
end
function ____exports.keyOfFile(name)
    local whole = keysOfName(name, 1)
    return whole
end
return ____exports
