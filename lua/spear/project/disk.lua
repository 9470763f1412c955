local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local ____fs = require("spear.host.fs")
local isSettled = ____fs.isSettled
local scan = ____fs.scan
local stampOf = ____fs.stampOf
local stat = ____fs.stat
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
____exports.Folder = __TS__Class()
local Folder = ____exports.Folder
Folder.name = "Folder"
function Folder.prototype.____constructor(self, path, stamp)
    self.path = path
    self.stamp = stamp
    self.known = {}
end
function Folder.prototype.has(self, name)
    local ____self_known_name_0 = self.known[name]
    if ____self_known_name_0 == nil then
        ____self_known_name_0 = stat(join(self.path, name)) ~= nil
    end
    local found = ____self_known_name_0
    self.known[name] = found
    return found
end
function Folder.prototype.contents(self)
    if self.read ~= nil then
        return self.read
    end
    local read = {files = {}, folders = {}, isFile = {}}
    scan(
        self.path,
        function(name, ____type)
            local ____temp_1 = ____type == "file" and read.files or read.folders
            ____temp_1[#____temp_1 + 1] = name
            if ____type == "file" then
                read.isFile[name] = true
            end
        end
    )
    table.sort(read.files)
    table.sort(read.folders)
    self.read = read
    return read
end
local remembered = __TS__New(Cache, 400)
local function folderNow(path)
    local found = stat(path)
    if (found and found.type) ~= "directory" then
        return false
    end
    local stamp, earlier = stampOf(found), remembered:get(path)
    return (earlier and earlier.stamp) == stamp and earlier or remembered:set(
        path,
        __TS__New(
            ____exports.Folder,
            path,
            isSettled(found) and stamp or nil
        )
    )
end
____exports.Disk = __TS__Class()
local Disk = ____exports.Disk
Disk.name = "Disk"
function Disk.prototype.____constructor(self)
    self.seen = {}
end
function Disk.prototype.folder(self, path)
    local ____self_seen_path_6 = self.seen[path]
    if ____self_seen_path_6 == nil then
        ____self_seen_path_6 = folderNow(path)
    end
    local folder = ____self_seen_path_6
    self.seen[path] = folder
    local ____temp_7
    if folder == false then
        ____temp_7 = nil
    else
        ____temp_7 = folder
    end
    return ____temp_7
end
function Disk.prototype.files(self, path)
    local ____opt_8 = self:folder(path)
    return ____opt_8 and ____opt_8:contents().files or ({})
end
function Disk.prototype.folders(self, path)
    local ____opt_10 = self:folder(path)
    return ____opt_10 and ____opt_10:contents().folders or ({})
end
function Disk.prototype.isFile(self, path)
    local ____opt_12 = self:folder(dirname(path))
    local ____temp_14 = ____opt_12 and ____opt_12:contents().isFile[basename(path)] ~= nil
    if ____temp_14 == nil then
        ____temp_14 = false
    end
    return ____temp_14
end
return ____exports
