local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local ____multimap = require("spear.base.multimap")
local MultiMap = ____multimap.MultiMap
local ____index = require("spear.languages.index")
local marksPackage = ____index.marksPackage
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isDirectlyIn = ____paths.isDirectlyIn
local ____crowd = require("spear.inference.crowd")
local Crowd = ____crowd.Crowd
local ____key_2Dindex = require("spear.inference.key-index")
local KeyIndex = ____key_2Dindex.KeyIndex
local keyOfFile = ____key_2Dindex.keyOfFile
local ____keys = require("spear.inference.keys")
local keyOf = ____keys.keyOf
local CROWDED = 48
____exports.Catalog = __TS__Class()
local Catalog = ____exports.Catalog
Catalog.name = "Catalog"
function Catalog.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.size = 0
    self.byFolder = {}
    self.subfolders = __TS__New(MultiMap)
    self.foldersByKey = __TS__New(MultiMap)
    self.latest = {folder = "", files = {}}
    self.byKey = __TS__New(KeyIndex, conventions)
    self.byFolder[""] = self.latest.files
end
function Catalog.prototype.add(self, path)
    if not isDirectlyIn(self.latest.folder, path) then
        local folder = dirname(path)
        self.latest = {
            folder = folder,
            files = self:enter(folder)
        }
    end
    self.size = self.size + 1
    self.derived = nil
    local ____self_latest_files_0 = self.latest.files
    ____self_latest_files_0[#____self_latest_files_0 + 1] = path
    self.byKey:add(path, self.latest.folder)
end
function Catalog.prototype.known(self)
    local ____self_1, ____derived_2 = self, "derived"
    if ____self_1[____derived_2] == nil then
        ____self_1[____derived_2] = {
            crowds = {},
            counts = __TS__New(Cache, 100),
            packages = __TS__New(Cache, 400)
        }
    end
    return self.derived
end
function Catalog.prototype.enter(self, folder)
    local files = self.byFolder[folder]
    if files == nil then
        files = {}
        self.byFolder[folder] = files
        self:enter(dirname(folder))
        self.subfolders:add(
            dirname(folder),
            folder
        )
        self.foldersByKey:add(
            keyOf(basename(folder)),
            folder
        )
    end
    return files
end
function Catalog.prototype.has(self, path)
    local key = keyOfFile(basename(path))
    return __TS__ArrayIncludes(
        self:known().crowds[key] ~= nil and self:filesIn(dirname(path)) or self.byKey:get(key),
        path
    )
end
function Catalog.prototype.hasFolder(self, folder)
    return self.byFolder[folder] ~= nil
end
function Catalog.prototype.keyedNear(self, key, folder)
    local ____temp_4 = self:known()
    local crowds = ____temp_4.crowds
    local crowd = crowds[key]
    if crowd == nil then
        local paths = self.byKey:get(key)
        if #paths <= CROWDED then
            return paths
        end
        crowd = __TS__New(Crowd, paths, self.conventions)
        crowds[key] = crowd
    end
    return crowd:near(folder)
end
function Catalog.prototype.named(self, name)
    return __TS__ArrayFilter(
        self.byKey:get(keyOfFile(name)),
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
    return self.byFolder[folder] or ({})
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
    local ____temp_5 = self:known()
    local counts = ____temp_5.counts
    return counts:get(folder) or counts:set(
        folder,
        #self:filesBelow(folder)
    )
end
function Catalog.prototype.packageOf(self, folder)
    local ____temp_6 = self:known()
    local packages = ____temp_6.packages
    local function isPackage()
        return folder == "" or __TS__ArraySome(
            self:filesIn(folder),
            function(____, path) return marksPackage(basename(path)) end
        )
    end
    return packages:get(folder) or packages:set(
        folder,
        isPackage() and folder or self:packageOf(dirname(folder))
    )
end
return ____exports
