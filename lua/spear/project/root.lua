if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local homeFolder = ____fs.homeFolder
local workingDirectory = ____fs.workingDirectory
local ____index = require("spear.languages.index")
local isManifestName = ____index.isManifestName
local ____layout = require("spear.languages.layout")
local INSTALLED_FOLDERS = ____layout.INSTALLED_FOLDERS
local REPOSITORY_MARKERS = ____layout.REPOSITORY_MARKERS
local ROOT_MARKERS = ____layout.ROOT_MARKERS
local ____folders = require("spear.names.folders")
local usualRoleOf = ____folders.usualRoleOf
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local function isDriveOfRepository(folder)
    return folder ~= "/" and __TS__ArraySome(
        REPOSITORY_MARKERS,
        function(____, name) return exists(join(folder, name)) end
    )
end
function ____exports.isHomeOrAbove(folder)
    return dirname(folder) == folder and not isDriveOfRepository(folder) or isInside(
        folder,
        homeFolder() or ""
    )
end
function ____exports.possibleRoots(folder)
    local all = ancestors(folder)
    local home = homeFolder() or ""
    if not isDriveOfRepository(all[#all] or "/") then
        table.remove(all)
    end
    while #all > 0 and isInside(all[#all] or "", home) do
        table.remove(all)
    end
    return all
end
local function containsAny(folder, names)
    return folder ~= nil and __TS__ArraySome(
        names,
        function(____, name) return folder:has(name) end
    )
end
function ____exports.isRepository(folder, disk)
    return containsAny(
        disk:folder(folder),
        REPOSITORY_MARKERS
    )
end
____exports.manifestOf = memoizeWeakly(function(folder) return __TS__ArrayFind(
    folder:contents().files,
    function(____, name) return isManifestName(name) end
) or "" end)
function ____exports.isPackage(path, disk)
    local folder = disk:folder(path)
    return folder ~= nil and ____exports.manifestOf(folder) ~= ""
end
local function isInstalledPackage(folder)
    local holder = __TS__StringStartsWith(
        basename(dirname(folder)),
        "@"
    ) and dirname(dirname(folder)) or dirname(folder)
    return __TS__ArrayIncludes(
        INSTALLED_FOLDERS,
        basename(holder)
    )
end
local function hasRole(folder)
    return (usualRoleOf(toKey(basename(folder))) or "sorting") ~= "sorting"
end
local function isTestModule(folder, disk)
    if usualRoleOf(toKey(basename(folder))) ~= "test" then
        return false
    end
    return __TS__ArraySome(
        ____exports.possibleRoots(dirname(folder)),
        function(____, each) return containsAny(
            disk:folder(each),
            {".gitmodules"}
        ) end
    )
end
function ____exports.findRoot(folder, disk)
    local roots = ____exports.possibleRoots(folder)
    local sure = __TS__ArrayFind(
        roots,
        function(____, each) return ____exports.isRepository(each, disk) and not isTestModule(each, disk) or isInstalledPackage(each) end
    )
    if sure ~= nil then
        return sure
    end
    local marked = __TS__ArrayFilter(
        roots,
        function(____, each) return containsAny(
            disk:folder(each),
            ROOT_MARKERS
        ) or ____exports.isPackage(each, disk) end
    )
    local guess = marked[#marked] or __TS__ArrayFind(
        roots,
        function(____, each) return each == workingDirectory() and not hasRole(each) end
    )
    if guess ~= nil then
        return guess
    end
    local sorting = __TS__ArrayFind(
        roots,
        function(____, each) return hasRole(each) and not ____exports.isHomeOrAbove(dirname(each)) end
    )
    return sorting == nil and folder or dirname(sorting)
end
return ____exports
