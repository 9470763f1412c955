local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local ____failure = require("spear.base.failure")
local isFailure = ____failure.isFailure
local ____checks = require("spear.config.checks")
local summary = ____checks.summary
local ____fs = require("spear.host.fs")
local isSettled = ____fs.isSettled
local readFile = ____fs.readFile
local realPath = ____fs.realPath
local stampOf = ____fs.stampOf
local stat = ____fs.stat
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local ____paths = require("spear.naming.paths")
local ancestors = ____paths.ancestors
local below = ____paths.below
local isInside = ____paths.isInside
local join = ____paths.join
local segments = ____paths.segments
local NAMES = {".spear.json", ".projections.json"}
local known = __TS__New(Cache, 50)
local function load(folder, name)
    local path = join(folder, name)
    local found, earlier = stat(path), known:get(path)
    if found == nil then
        return nil
    end
    if (earlier and earlier.stamp) == stampOf(found) then
        return earlier.file
    end
    local reader = require("spear.config.project-file")
    local bytes = readFile(path, reader.MOST_MEBIBYTES)
    local content = isFailure(bytes) and bytes.failure or bytes
    local file = (earlier and earlier.content) == content and earlier.file or nil
    if file == nil then
        local problems = isFailure(bytes) and ({bytes.failure}) or ({})
        local settings = isFailure(bytes) and reader.noSettings() or reader.parseProjectFile(name, bytes, problems)
        if #problems > 0 then
            warn(summary(path, problems))
        end
        file = __TS__ObjectAssign({}, settings, {path = path, folder = folder, problems = problems})
    end
    return known:set(
        path,
        {
            file = file,
            content = content,
            stamp = isSettled(found) and stampOf(found) or nil
        }
    ).file
end
function ____exports.projectFilesAbove(start, disk)
    local files = {}
    for ____, folder in ipairs(ancestors(start)) do
        for ____, name in ipairs(NAMES) do
            local ____temp_6
            local ____opt_4 = disk:folder(folder)
            if (____opt_4 and ____opt_4:has(name)) == true then
                ____temp_6 = load(folder, name)
            else
                ____temp_6 = nil
            end
            local file = ____temp_6
            if file ~= nil then
                files[#files + 1] = file
            end
        end
    end
    return files
end
function ____exports.mayLeadTo(____bindingPattern0, path, root)
    local projections
    local folder
    folder = ____bindingPattern0.folder
    projections = ____bindingPattern0.projections
    local inside = below(
        realPath(#projections > 0 and isInside(root, folder) and root or folder),
        realPath(path)
    )
    return inside ~= nil and not __TS__ArrayIncludes(
        segments(string.lower(inside)),
        ".git"
    )
end
return ____exports
