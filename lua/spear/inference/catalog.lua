local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local ____multimap = require("spear.base.multimap")
local MultiMap = ____multimap.MultiMap
local ____text = require("spear.base.text")
local withoutSuffix = ____text.withoutSuffix
local ____layout = require("spear.naming.layout")
local marksPackage = ____layout.marksPackage
local ____paths = require("spear.naming.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local rootName = ____paths.rootName
local splitExtension = ____paths.splitExtension
local ____crowd = require("spear.inference.crowd")
local Crowd = ____crowd.Crowd
local ____keys = require("spear.inference.keys")
local keyOf = ____keys.keyOf
local standsForFolder = ____keys.standsForFolder
local ____marks = require("spear.inference.marks")
local byPatterns = ____marks.byPatterns
local CROWDED = 48
local function keysOfName(name, conventions)
    local stem = splitExtension(name)
    local ____temp_2
    if #conventions.testPatterns == 0 then
        ____temp_2 = stem
    else
        local ____opt_0 = byPatterns(stem, name, conventions.testPatterns)
        ____temp_2 = ____opt_0 and ____opt_0.base or stem
    end
    local base = ____temp_2
    local whole, root = keyOf(base), withoutSuffix(base, "IT") or rootName(base)
    return whole, root == base and whole or keyOf(root)
end
local function subjectKey(folder, conventions)
    local key = table.concat(
        conventions.folderName(basename(folder)).written,
        ""
    )
    return (key ~= "" or dirname(folder) == folder) and keyOf(key) or subjectKey(
        dirname(folder),
        conventions
    )
end
function ____exports.keysOfFile(folder, name, conventions)
    local whole, root = keysOfName(name, conventions)
    local keys = root == whole and ({whole}) or ({whole, root})
    local subject = standsForFolder(root) and subjectKey(folder, conventions) or root
    if subject ~= root and subject ~= whole then
        keys[#keys + 1] = subject
    end
    return keys
end
____exports.Catalog = __TS__Class()
local Catalog = ____exports.Catalog
Catalog.name = "Catalog"
function Catalog.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.size = 0
    self.byKey = __TS__New(MultiMap)
    self.byFolder = __TS__New(MultiMap)
    self.subfolders = __TS__New(MultiMap)
    self.foldersByKey = __TS__New(MultiMap)
    self.folders = {}
    self.packages = {}
    self.crowds = {}
    self.counts = __TS__New(Cache, 100)
    self.contents = __TS__New(Cache, 16)
    self.folders[""] = true
end
function Catalog.prototype.add(self, path)
    local folder, name = dirname(path), basename(path)
    self.size = self.size + 1
    self:addFolder(folder)
    self.byFolder:add(folder, path)
    local ____opt_3 = self.contents:get(folder)
    if ____opt_3 ~= nil then
        ____opt_3[path] = true
    end
    if marksPackage(name) then
        self.packages[folder] = true
    end
    for ____, key in ipairs(____exports.keysOfFile(folder, name, self.conventions)) do
        self.byKey:add(key, path)
        if self.crowds[key] ~= nil then
            self.crowds[key] = nil
        end
    end
end
function Catalog.prototype.addFolder(self, folder)
    if self.folders[folder] ~= nil then
        return
    end
    self.folders[folder] = true
    self:addFolder(dirname(folder))
    self.subfolders:add(
        dirname(folder),
        folder
    )
    self.foldersByKey:add(
        keyOf(basename(folder)),
        folder
    )
end
function Catalog.prototype.has(self, path)
    local folder = dirname(path)
    local files = self.contents:get(folder)
    if files == nil then
        files = self.contents:set(folder, {})
        for ____, file in ipairs(self:filesIn(folder)) do
            files[file] = true
        end
    end
    return files[path] ~= nil
end
function Catalog.prototype.hasFolder(self, folder)
    return self.folders[folder] ~= nil
end
function Catalog.prototype.keyedNear(self, key, folder)
    local crowd = self.crowds[key]
    if crowd == nil then
        local paths = self.byKey:get(key)
        if #paths <= CROWDED then
            return paths
        end
        crowd = __TS__New(Crowd, paths, self.conventions)
        self.crowds[key] = crowd
    end
    return crowd:near(folder)
end
function Catalog.prototype.named(self, name, near)
    local key = keysOfName(name, self.conventions)
    return __TS__ArrayFilter(
        near == nil and self.byKey:get(key) or self:keyedNear(key, near),
        function(____, path) return basename(path) == name end
    )
end
function Catalog.prototype.foldersNamed(self, name)
    return __TS__ArrayFilter(
        self.foldersByKey:get(keyOf(name)),
        function(____, folder) return basename(folder) == name end
    )
end
function Catalog.prototype.foldersKeyed(self, key)
    local folders = self.foldersByKey:get(key)
    return #folders <= CROWDED and folders or ({})
end
function Catalog.prototype.filesIn(self, folder)
    return self.byFolder:get(folder)
end
function Catalog.prototype.foldersIn(self, folder)
    return self.subfolders:get(folder)
end
function Catalog.prototype.filesBelow(self, folder, into)
    if into == nil then
        into = {}
    end
    for ____, file in ipairs(self:filesIn(folder)) do
        into[#into + 1] = file
    end
    for ____, subfolder in ipairs(self:foldersIn(folder)) do
        self:filesBelow(subfolder, into)
    end
    return into
end
function Catalog.prototype.countBelow(self, folder)
    return self.counts:get(folder) or self.counts:set(
        folder,
        #self:filesBelow(folder)
    )
end
function Catalog.prototype.packageOf(self, folder)
    return __TS__ArrayFind(
        ancestors(folder),
        function(____, each) return self.packages[each] ~= nil end
    ) or ""
end
return ____exports
