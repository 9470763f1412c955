if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____stems = require("spear.code.stems")
local stemsOfName = ____stems.stemsOfName
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____distance = require("spear.names.distance")
local distance = ____distance.distance
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local folded = ____cases.folded
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local find = ____text.find
local MOST_FILES = 40000
local MOST_HOLDERS = 300
____exports.SourceTestIndex = __TS__Class()
local SourceTestIndex = ____exports.SourceTestIndex
SourceTestIndex.name = "SourceTestIndex"
function SourceTestIndex.prototype.____constructor(self)
    self.paths = {}
    self.folders = {}
    self.nearest = __TS__New(Cache, 20)
end
function SourceTestIndex.prototype.add(self, folder, paths)
    local ____self_folders_0 = self.folders
    ____self_folders_0[#____self_folders_0 + 1] = {folder = folder, paths = paths}
    for ____, path in ipairs(paths) do
        local ____self_paths_1 = self.paths
        ____self_paths_1[#____self_paths_1 + 1] = path
    end
end
function SourceTestIndex.prototype.tests(self, ____bindingPattern0)
    local profiler
    profiler = ____bindingPattern0.profiler
    local ____self_2, ____testPaths_3 = self, "testPaths"
    if ____self_2[____testPaths_3] == nil then
        ____self_2[____testPaths_3] = __TS__ArrayFilter(
            self.paths,
            function(____, path) return profiler:mayBeTest(path) and profiler:identify(path).category == "test" end
        )
    end
    return self.testPaths
end
function SourceTestIndex.prototype.holding(self, text)
    if self.names == nil then
        self.names = __TS__ArrayFlatMap(
            self.folders,
            function(____, ____bindingPattern0)
                local paths
                local folder
                folder = ____bindingPattern0.folder
                paths = ____bindingPattern0.paths
                local start = #folder - #basename(folder) + 1
                return __TS__ArrayMap(
                    paths,
                    function(____, path) return "/" .. folded(string.sub(path, start)) end
                )
            end
        )
    end
    local names, found = self.names, {}
    for index = 0, #names - 1 do
        local at = find(names[index + 1] or "", text, 1, true)
        if at ~= nil then
            found[#found + 1] = self.paths[index + 1] or ""
        end
    end
    return found
end
function SourceTestIndex.prototype.startingWith(self, text)
    return unique(__TS__ArrayConcat(
        self:holding("/" .. text),
        self:holding("/i" .. text)
    ))
end
function SourceTestIndex.prototype.endingIn(self, word)
    return self:holding(word .. ".")
end
function SourceTestIndex.prototype.named(self, stems, most, isWanted)
    local points = {}
    for ____, stem in ipairs(stems) do
        do
            local __continue16
            repeat
                local holders = self:holding(stem)
                if #holders > MOST_HOLDERS then
                    __continue16 = true
                    break
                end
                local starting = __TS__ArrayFilter(
                    holders,
                    function(____, path) return (__TS__ArrayIncludes(
                        stemsOfName(stemOf(path)),
                        stem
                    ) or __TS__ArrayIncludes(
                        stemsOfName(basename(dirname(path))),
                        stem
                    )) and isWanted(path) end
                )
                for ____, path in ipairs(starting) do
                    points[path] = (points[path] or 0) + 1 / math.log(1 + #starting)
                end
                __continue16 = true
            until true
            if not __continue16 then
                break
            end
        end
    end
    return __TS__ArraySlice(
        sortedBy(
            sorted(__TS__ObjectKeys(points)),
            function(path) return -(points[path] or 0) end
        ),
        0,
        most
    )
end
function SourceTestIndex.prototype.near(self, ____bindingPattern0, most, isWanted, ____bindingPattern1)
    local topics
    local folder
    folder = ____bindingPattern0.folder
    topics = ____bindingPattern0.topics
    local profiler
    local catalog
    catalog = ____bindingPattern1.catalog
    profiler = ____bindingPattern1.profiler
    local home = catalog:packageOf(folder)
    local function apart(each)
        return distance(
            profiler.paths.surroundings(each.folder).topics,
            topics
        ) + (catalog:packageOf(each.folder) == home and 0 or 1)
    end
    local found = {}
    for ____, ____value in ipairs(self.nearest:get(folder) or self.nearest:set(
        folder,
        sortedBy(self.folders, apart)
    )) do
        local paths = ____value.paths
        for ____, path in ipairs(paths) do
            if #found < most and isWanted(path) then
                found[#found + 1] = path
            end
        end
        if #found >= most then
            break
        end
    end
    return found
end
local function scopeOf(folder, catalog)
    if catalog.size <= MOST_FILES then
        return ""
    end
    return (folder == "" or catalog:countBelow(dirname(folder)) > MOST_FILES) and folder or scopeOf(
        dirname(folder),
        catalog
    )
end
local function arrange(scope, platform, dependency, catalog)
    local arranged = __TS__New(____exports.SourceTestIndex)
    local visit
    visit = function(folder)
        local paths = __TS__ArrayFilter(
            catalog:filesIn(folder),
            function(____, path) return languageOf(path).platform == platform end
        )
        if #paths > 0 and dependencyOf(folder) == dependency then
            arranged:add(folder, paths)
        end
        for ____, each in ipairs(catalog:foldersIn(folder)) do
            visit(each)
        end
    end
    if catalog.size <= MOST_FILES or catalog:countBelow(scope) <= MOST_FILES then
        visit(scope)
    end
    return arranged
end
local indexes = oncePer(function() return __TS__New(Cache, 2) end)
function ____exports.codeAround(____bindingPattern0, catalog)
    local language
    local folder
    folder = ____bindingPattern0.folder
    language = ____bindingPattern0.language
    local scope, dependency, known = scopeOf(folder, catalog), dependencyOf(folder), indexes(catalog:derived())
    local key = table.concat({language.platform, dependency or "", scope}, "\0")
    return known:get(key) or known:set(
        key,
        arrange(scope, language.platform, dependency, catalog)
    )
end
function ____exports.filesNamedAfter(name, near, catalog)
    return __TS__ArrayFilter(
        catalog:keyedNear(
            keyOf(name),
            near
        ),
        function(____, path) return squash(stemOf(path)) == squash(name) end
    )
end
return ____exports
