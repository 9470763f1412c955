local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.naming.paths")
local dirname = ____paths.dirname
local segments = ____paths.segments
local FEW = 12
____exports.Crowd = __TS__Class()
local Crowd = ____exports.Crowd
Crowd.name = "Crowd"
function Crowd.prototype.____constructor(self, paths, conventions)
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
function Crowd.prototype.wordsOf(self, folder)
    return unique(__TS__ArrayFlatMap(
        segments(folder),
        function(____, name) return self.conventions.folderName(name).words end
    ))
end
function Crowd.prototype.setFor(self, word)
    local set = self.sets[word] or setOf(self.byWord[word] or ({}))
    self.sets[word] = set
    return set
end
function Crowd.prototype.near(self, folder)
    return self.latest:get(folder) or self.latest:set(
        folder,
        self:search(folder)
    )
end
function Crowd.prototype.search(self, folder)
    local found = {}
    local pool = self.all
    for ____, word in ipairs(sortedBy(
        self:wordsOf(folder),
        function(each) return #(self.byWord[each] or ({})) end
    )) do
        local holders = self.byWord[word] or ({})
        if #holders <= FEW then
            __TS__ArrayPushArray(found, holders)
        elseif pool == self.all then
            pool = holders
        elseif #pool > FEW then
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
    local ____unique_1 = unique
    local ____array_0 = __TS__SparseArrayNew(unpack(found))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArraySlice(pool, 0, FEW))
    )
    return ____unique_1({__TS__SparseArraySpread(____array_0)})
end
return ____exports
