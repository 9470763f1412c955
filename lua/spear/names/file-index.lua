local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____index = require("spear.languages.index")
local isManifestName = ____index.isManifestName
local ____bytes = require("spear.util.bytes")
local isDirectlyIn = ____bytes.isDirectlyIn
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local ____multi_2Dmap = require("spear.util.multi-map")
local MultiMap = ____multi_2Dmap.MultiMap
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____same_2Dname_2Dindex = require("spear.names.same-name-index")
local KeyIndex = ____same_2Dname_2Dindex.KeyIndex
local keyOfFile = ____same_2Dname_2Dindex.keyOfFile
local SameNameIndex = ____same_2Dname_2Dindex.SameNameIndex
local MAX_COMPARED = 48
local MAX_FOLDERS_WALKED = 2000
____exports.FileIndex = __TS__Class()
local FileIndex = ____exports.FileIndex
FileIndex.name = "FileIndex"
function FileIndex.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.size = 0
    self.byFolder = {}
    self.unsorted = {}
    self.subfolders = __TS__New(MultiMap)
    self.foldersByKey = __TS__New(MultiMap)
    self.byKey = __TS__New(KeyIndex, conventions)
    self.byFolder[""] = {}
end
function FileIndex.prototype.add(self, paths)
    local folders = {}
    local folder = ""
    local files = self:enter("")
    local count = 0
    for ____, path in ipairs(paths) do
        if not isDirectlyIn(folder, path) then
            folder = dirname(path)
            files = self:enter(folder)
        end
        if path < (files[#files] or "") then
            self.unsorted[folder] = true
        end
        files[#files + 1] = path
        local ____count_0 = count
        count = ____count_0 + 1
        folders[____count_0 + 1] = folder
    end
    self.byKey:add(paths, folders)
    self.size = self.size + count
    if count > 0 then
        self.known = nil
    end
end
function FileIndex.prototype.derived(self)
    local ____self_1, ____known_2 = self, "known"
    if ____self_1[____known_2] == nil then
        ____self_1[____known_2] = {
            sameNames = {},
            counts = __TS__New(Cache, 100),
            packages = __TS__New(Cache, 400)
        }
    end
    return self.known
end
function FileIndex.prototype.enter(self, folder)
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
function FileIndex.prototype.has(self, path)
    local key = keyOfFile(basename(path))
    return __TS__ArrayIncludes(
        self:derived().sameNames[key] ~= nil and self:filesIn(dirname(path)) or self.byKey:get(key),
        path
    )
end
function FileIndex.prototype.hasFolder(self, folder)
    return self.byFolder[folder] ~= nil
end
function FileIndex.prototype.keyedNear(self, key, folder)
    local ____temp_4 = self:derived()
    local sameNames = ____temp_4.sameNames
    if not (sameNames[key] ~= nil) then
        local paths = self.byKey:get(key)
        if #paths <= MAX_COMPARED then
            return sorted(paths)
        end
        sameNames[key] = __TS__New(SameNameIndex, paths, self.conventions)
    end
    local ____opt_5 = sameNames[key]
    return ____opt_5 and ____opt_5:near(folder) or ({})
end
function FileIndex.prototype.named(self, name)
    return sorted(__TS__ArrayFilter(
        self.byKey:get(keyOfFile(name)),
        function(____, path) return basename(path) == name end
    ))
end
function FileIndex.prototype.foldersNamed(self, name)
    return sorted(__TS__ArrayFilter(
        self.foldersByKey:get(keyOf(name)),
        function(____, folder) return basename(folder) == name end
    ))
end
function FileIndex.prototype.foldersKeyed(self, key)
    local folders = self.foldersByKey:get(key)
    return #folders <= MAX_COMPARED and sorted(folders) or ({})
end
function FileIndex.prototype.filesIn(self, folder)
    local files = self.byFolder[folder] or ({})
    if self.unsorted[folder] ~= nil then
        table.sort(files)
        self.unsorted[folder] = nil
    end
    return files
end
function FileIndex.prototype.foldersIn(self, folder)
    return sorted(self.subfolders:get(folder))
end
function FileIndex.prototype.filesBelow(self, folder, into)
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
function FileIndex.prototype.countBelow(self, folder)
    local ____temp_7 = self:derived()
    local counts = ____temp_7.counts
    return counts:get(folder) or counts:set(
        folder,
        #self:filesBelow(folder)
    )
end
function FileIndex.prototype.packageOf(self, folder)
    local ____temp_8 = self:derived()
    local packages = ____temp_8.packages
    local function isPackage()
        return folder == "" or __TS__ArraySome(
            self:filesIn(folder),
            function(____, path) return isManifestName(basename(path)) end
        )
    end
    return packages:get(folder) or packages:set(
        folder,
        isPackage() and folder or self:packageOf(dirname(folder))
    )
end
function FileIndex.prototype.walkOutward(self, start, visit)
    local queue = {start}
    local seen = setOf(queue)
    for ____, folder in ipairs(queue) do
        if not visit(folder) then
            return
        end
        for ____, next in ipairs(__TS__ArrayConcat(
            {dirname(folder)},
            __TS__ArraySlice(
                self:foldersIn(folder),
                0,
                math.max(MAX_FOLDERS_WALKED - #queue, 0)
            )
        )) do
            if not (seen[next] ~= nil) then
                queue[#queue + 1] = next
            end
            seen[next] = true
        end
    end
end
return ____exports
