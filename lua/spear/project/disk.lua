if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local isFileType = ____fs.isFileType
local realPath = ____fs.realPath
local scanFolder = ____fs.scanFolder
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local StampCache = ____stamp_2Dcache.StampCache
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local join = ____paths.join
local segments = ____paths.segments
____exports.Folder = __TS__Class()
local Folder = ____exports.Folder
Folder.name = "Folder"
function Folder.prototype.____constructor(self, path, isSmall)
    self.path = path
    self.isSmall = isSmall
    self.known = {}
end
function Folder.prototype.has(self, name)
    local read = self.isSmall and self:contents() or self.read
    if (read and read.isReadable) == true then
        return read.types[name] ~= nil
    end
    local ____self_known_name_2 = self.known[name]
    if ____self_known_name_2 == nil then
        ____self_known_name_2 = exists(join(self.path, name))
    end
    local found = ____self_known_name_2
    self.known[name] = found
    return found
end
function Folder.prototype.isKnownToLack(self, name)
    local read = self.isSmall and self:contents() or self.read
    return (read and read.isReadable) == true and not (read.types[name] ~= nil) and name ~= "." and name ~= ".."
end
function Folder.prototype.identityOf(self, name)
    if self.real == nil then
        self.real = realPath(self.path)
    end
    local ____opt_5 = self.read
    return (____opt_5 and ____opt_5.types[name]) == "file" and join(self.real, name) or realPath(join(self.path, name))
end
function Folder.prototype.contents(self)
    if self.read ~= nil then
        return self.read
    end
    local read = {files = {}, folders = {}, types = {}, isReadable = false}
    read.isReadable = scanFolder(
        self.path,
        function(name, ____type)
            local ____temp_7 = isFileType(____type) and read.files or read.folders
            ____temp_7[#____temp_7 + 1] = name
            read.types[name] = ____type
        end
    )
    table.sort(read.files)
    table.sort(read.folders)
    self.read = read
    return read
end
local SMALL_FOLDER_BYTES = 4096
local folders = __TS__New(
    StampCache,
    400,
    function(path, ____bindingPattern0)
        local size
        local ____type
        ____type = ____bindingPattern0.type
        size = ____bindingPattern0.size
        return ____type == "directory" and __TS__New(____exports.Folder, path, size <= SMALL_FOLDER_BYTES)
    end
)
____exports.Disk = __TS__Class()
local Disk = ____exports.Disk
Disk.name = "Disk"
function Disk.prototype.____constructor(self)
    self.seen = {}
    self.caseless = {}
end
function Disk.prototype.isKnownAbsent(self, path)
    local parent = dirname(path)
    local above = self.seen[parent]
    if above == nil then
        return parent ~= path and self:isKnownAbsent(parent)
    end
    return above == false or above:isKnownToLack(basename(path))
end
function Disk.prototype.folder(self, path)
    local folder = self.seen[path]
    if folder == nil then
        local ____temp_9 = not self:isKnownAbsent(path)
        if ____temp_9 then
            local ____temp_8 = folders:get(path)
            if ____temp_8 == nil then
                ____temp_8 = false
            end
            ____temp_9 = ____temp_8
        end
        folder = ____temp_9
        self.seen[path] = folder
    end
    local ____temp_10
    if folder == false then
        ____temp_10 = nil
    else
        ____temp_10 = folder
    end
    return ____temp_10
end
function Disk.prototype.has(self, folder, name)
    local seen = self.seen[folder]
    local ____temp_11
    if seen == nil then
        ____temp_11 = exists(join(folder, name))
    else
        ____temp_11 = seen ~= false and seen:has(name)
    end
    return ____temp_11
end
function Disk.prototype.files(self, path)
    local ____opt_12 = self:folder(path)
    return ____opt_12 and ____opt_12:contents().files or ({})
end
function Disk.prototype.folders(self, path)
    local ____opt_14 = self:folder(path)
    return ____opt_14 and ____opt_14:contents().folders or ({})
end
function Disk.prototype.visibleFiles(self, path)
    return filterMap(
        self:files(path),
        function(name)
            local ____name_startsWith_result_16
            if __TS__StringStartsWith(name, ".") then
                ____name_startsWith_result_16 = nil
            else
                ____name_startsWith_result_16 = join(path, name)
            end
            return ____name_startsWith_result_16
        end
    )
end
function Disk.prototype.ignoresCase(self, path)
    local name = __TS__ArrayFind(
        __TS__ArrayConcat(
            self:files(path),
            self:folders(path)
        ),
        function(____, each) return each ~= string.upper(each) end
    )
    local ____opt_17 = name
    local capitals = ____opt_17 and string.upper(name)
    local ____temp_21 = capitals ~= nil
    if ____temp_21 then
        local ____opt_19 = self:folder(path)
        ____temp_21 = (____opt_19 and ____opt_19:contents().types[capitals] ~= nil) == false
    end
    return ____temp_21 and exists(join(path, capitals))
end
function Disk.prototype.spelled(self, path, root)
    local rest = below(root, path)
    local ____self_caseless_root_22 = self.caseless[root]
    if ____self_caseless_root_22 == nil then
        ____self_caseless_root_22 = self:ignoresCase(root)
    end
    local isCaseless = ____self_caseless_root_22
    self.caseless[root] = isCaseless
    if rest == nil or not isCaseless then
        return path
    end
    return __TS__ArrayReduce(
        segments(rest),
        function(____, folder, name)
            local names = __TS__ArrayConcat(
                self:files(folder),
                self:folders(folder)
            )
            local alike = __TS__ArrayIncludes(names, name) and name or __TS__ArrayFind(
                names,
                function(____, each) return string.lower(each) == string.lower(name) end
            )
            return join(folder, alike or name)
        end,
        root
    )
end
function Disk.prototype.isFile(self, path)
    local ____isFileType_25 = isFileType
    local ____opt_23 = self:folder(dirname(path))
    return ____isFileType_25(____opt_23 and ____opt_23:contents().types[basename(path)])
end
return ____exports
