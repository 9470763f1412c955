local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local ____lists = require("spear.util.lists")
local groupedBy = ____lists.groupedBy
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____multi_2Dmap = require("spear.util.multi-map")
local MultiMap = ____multi_2Dmap.MultiMap
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local segments = ____paths.segments
local splitExtension = ____paths.splitExtension
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local find = ____text.find
local ____keys = require("spear.names.keys")
local KEPT_SUFFIXES = ____keys.KEPT_SUFFIXES
local keyOf = ____keys.keyOf
local keysOf = ____keys.keysOf
local isIndexKey = ____keys.isIndexKey
local ____test_2Daffixes = require("spear.names.test-affixes")
local splitByPatterns = ____test_2Daffixes.splitByPatterns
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
local keptSuffixesByLastByte = groupedBy(
    KEPT_SUFFIXES,
    function(suffix) return string.byte(suffix, -1) end
)
local function endWithoutSuffix(endings, path, ____end)
    local found
    for ____, ending in ipairs(endings) do
        if string.sub(path, ____end - #ending + 1, ____end) == ending then
            found = ____end - #ending
        end
    end
    return found
end
local function namesOf(paths, folders)
    local texts = {}
    local starts = {}
    local ends = {}
    local count = 0
    for index = 0, #paths - 1 do
        local path = paths[index + 1] or ""
        local folder = folders[index + 1] or ""
        local start = folder == "" and 1 or #folder + 2
        local firstDot = find(path, ".", start + 1, true)
        if firstDot == nil then
            firstDot = #path + 1
        end
        local lastDot = firstDot
        do
            local dot = find(path, ".", lastDot + 1, true)
            while dot ~= nil do
                lastDot = dot
                dot = find(path, ".", dot + 1, true)
            end
        end
        local endings = keptSuffixesByLastByte[string.byte(path, lastDot - 1)]
        local rootEnd = endings and endWithoutSuffix(endings, path, lastDot - 1) or firstDot - 1
        texts[count + 1] = path
        starts[count + 1] = start
        local ____count_0 = count
        count = ____count_0 + 1
        ends[____count_0 + 1] = lastDot - 1
        if rootEnd ~= lastDot - 1 then
            texts[count + 1] = path
            starts[count + 1] = start
            local ____count_1 = count
            count = ____count_1 + 1
            ends[____count_1 + 1] = rootEnd
        end
    end
    return {texts = texts, starts = starts, ends = ends}
end
____exports.KeyIndex = __TS__Class()
local KeyIndex = ____exports.KeyIndex
KeyIndex.name = "KeyIndex"
function KeyIndex.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.paths = __TS__New(MultiMap)
end
function KeyIndex.prototype.add(self, paths, folders)
    local names = namesOf(paths, folders)
    local texts = names.texts
    local keys = keysOf(names)
    local hasPatterns = #self.conventions.testPatterns > 0
    for index = 0, #keys - 1 do
        local path = texts[index + 1] or ""
        local key = keys[index + 1] or 0
        self.paths:add(key, path)
        local isLastName = texts[index + 1 + 1] ~= path
        if isLastName and (hasPatterns or isIndexKey(key)) then
            self:addOtherKeys(path, key)
        end
    end
end
function KeyIndex.prototype.addOtherKeys(self, path, root)
    local marked = splitByPatterns(
        stemOf(path),
        basename(path),
        self.conventions.testPatterns
    )
    local unmarked = marked == nil and root or keyOf(marked.base)
    self.paths:add(unmarked, path)
    if isIndexKey(unmarked) then
        self.paths:add(
            subjectKey(
                dirname(path),
                self.conventions
            ),
            path
        )
    end
end
function KeyIndex.prototype.get(self, key)
    return self.paths:get(key)
end
function ____exports.keyOfFile(name)
    local stem = splitExtension(name)
    return keyOf(stem)
end
local MAX_PATHS_PER_WORD = 12
____exports.SameNameIndex = __TS__Class()
local SameNameIndex = ____exports.SameNameIndex
SameNameIndex.name = "SameNameIndex"
function SameNameIndex.prototype.____constructor(self, paths, conventions)
    self.conventions = conventions
    self.byWord = {}
    self.latest = __TS__New(Cache, 8)
    self.sets = {}
    local described = __TS__ArrayMap(
        sorted(paths),
        function(____, path) return {
            path = path,
            words = self:wordsOf(dirname(path))
        } end
    )
    self.all = __TS__ArrayMap(
        sortedBy(
            described,
            function(file) return #file.words end
        ),
        function(____, ____bindingPattern0)
            local words
            local path
            path = ____bindingPattern0.path
            words = ____bindingPattern0.words
            for ____, word in ipairs(words) do
                local holders = self.byWord[word] or ({})
                holders[#holders + 1] = path
                self.byWord[word] = holders
            end
            return path
        end
    )
end
function SameNameIndex.prototype.wordsOf(self, folder)
    return unique(__TS__ArrayFlatMap(
        segments(folder),
        function(____, name) return self.conventions.folderName(name).words end
    ))
end
function SameNameIndex.prototype.setFor(self, word)
    local set = self.sets[word] or setOf(self.byWord[word] or ({}))
    self.sets[word] = set
    return set
end
function SameNameIndex.prototype.near(self, folder)
    return self.latest:get(folder) or self.latest:set(
        folder,
        self:search(folder)
    )
end
function SameNameIndex.prototype.search(self, folder)
    local found = {}
    local pool = self.all
    for ____, word in ipairs(sortedBy(
        self:wordsOf(folder),
        function(each) return #(self.byWord[each] or ({})) end
    )) do
        local holders = self.byWord[word] or ({})
        if #holders <= MAX_PATHS_PER_WORD then
            __TS__ArrayPushArray(found, holders)
        elseif pool == self.all then
            pool = holders
        elseif #pool > MAX_PATHS_PER_WORD then
            local set = self:setFor(word)
            local shared = __TS__ArrayFilter(
                pool,
                function(____, path) return set[path] ~= nil end
            )
            if #shared > 0 then
                pool = shared
            end
        end
    end
    return unique(__TS__ArrayConcat(
        found,
        __TS__ArraySlice(pool, 0, MAX_PATHS_PER_WORD)
    ))
end
return ____exports
