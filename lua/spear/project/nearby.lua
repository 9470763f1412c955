if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____namesakes = require("spear.names.namesakes")
local sameNameKeys = ____namesakes.sameNameKeys
local ____same_2Dname_2Dindex = require("spear.names.same-name-index")
local KeyIndex = ____same_2Dname_2Dindex.KeyIndex
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____multi_2Dmap = require("spear.util.multi-map")
local MultiMap = ____multi_2Dmap.MultiMap
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local isInside = ____paths.isInside
local join = ____paths.join
local ____root = require("spear.project.root")
local manifestOf = ____root.manifestOf
local MAX_FOLDERS = 100
local indexesFor = memoizeWeakly(function() return setmetatable({}, {__mode = "k"}) end)
local function indexOf(folder, conventions)
    local indexes = indexesFor(conventions)
    local index = indexes[folder]
    if index == nil then
        index = {
            files = __TS__New(KeyIndex, conventions),
            folders = __TS__New(MultiMap)
        }
        local ____temp_0 = folder:contents()
        local files = ____temp_0.files
        local folders = ____temp_0.folders
        index.files:add(
            __TS__ArrayMap(
                files,
                function(____, name) return (folder.path .. "/") .. name end
            ),
            __TS__ArrayMap(
                files,
                function() return folder.path end
            )
        )
        for ____, name in ipairs(folders) do
            index.folders:add(
                conventions.folderName(name).key,
                name
            )
        end
        indexes[folder] = index
    end
    return index
end
function ____exports.nearbyFiles(origin, project)
    local ____project_profiler_1 = project.profiler
    local conventions = ____project_profiler_1.conventions
    local subjects = __TS__ArrayConcat(
        __TS__ArrayMap(
            origin.topics,
            function(____, folder) return folder.key end
        ),
        {conventions.folderName(origin.base).key}
    )
    local keys = sameNameKeys(origin)
    local function mayPass(path, isFolder)
        return not project.ignores:skips(path, isFolder) or project.ignores:covers(origin.path, false)
    end
    local found = {origin.path}
    local steps = {{folder = "", passed = 0}}
    local seen = {}
    for ____, ____value in ipairs(steps) do
        local folder = ____value.folder
        local passed = ____value.passed
        do
            local __continue12
            repeat
                local onDisk = project.disk:folder(project:absolute(folder))
                if onDisk == nil then
                    __continue12 = true
                    break
                end
                local index = indexOf(onDisk, conventions)
                if manifestOf(onDisk) ~= "" then
                    found[#found + 1] = join(
                        folder,
                        manifestOf(onDisk)
                    )
                end
                for ____, file in ipairs(__TS__ArrayFlatMap(
                    keys,
                    function(____, key) return index.files:get(key) end
                )) do
                    local path = join(
                        folder,
                        basename(file)
                    )
                    if path ~= origin.path and mayPass(path, false) then
                        found[#found + 1] = path
                    end
                end
                local function enter(key, reached)
                    for ____, name in ipairs(index.folders:get(key)) do
                        local path = join(folder, name)
                        local isOwn = isInside(path, origin.folder)
                        if not (seen[path] ~= nil) and (isOwn or #steps < MAX_FOLDERS and mayPass(path, true)) then
                            steps[#steps + 1] = {folder = path, passed = reached}
                        end
                        seen[path] = true
                    end
                end
                enter("", passed)
                for next = passed, #subjects - 1 do
                    enter(subjects[next + 1] or "", next + 1)
                end
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return unique(found)
end
function ____exports.fullIndex(nearby, project)
    project:addToListing(nearby)
    return project:index()
end
return ____exports
