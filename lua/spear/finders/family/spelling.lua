local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("spear.base.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.base.text")
local replace = ____text.replace
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local join = ____paths.join
local segments = ____paths.segments
local ____globbing = require("spear.project.globbing")
local expandGlob = ____globbing.expandGlob
local ____glob = require("spear.syntax.glob")
local quote = ____glob.quote
local ____member = require("spear.syntax.member")
local FOLDERS = ____member.FOLDERS
local isRespelt = ____member.isRespelt
local spell = ____member.spell
local function isFree(part, values)
    return type(part) == "table" and values[part.name] == nil
end
function ____exports.spelt(parts, values, asGlobs)
    if asGlobs == nil then
        asGlobs = false
    end
    local paths = {""}
    for ____, part in ipairs(parts) do
        local ____temp_0
        if type(part) == "string" then
            ____temp_0 = nil
        else
            ____temp_0 = values[part.name]
        end
        local value = ____temp_0
        local isFolders = type(part) ~= "string" and part.name == FOLDERS
        local texts = type(part) == "string" and ({part}) or (value == nil and ({}) or spell(value, part))
        if asGlobs then
            texts = #texts == 0 and ({isFolders and "**" or "*"}) or __TS__ArrayMap(
                texts,
                function(____, text) return quote(text) end
            )
        end
        local longer = {}
        for ____, path in ipairs(paths) do
            for ____, text in ipairs(texts) do
                longer[#longer + 1] = isFolders and text ~= "" and (path .. text) .. "/" or path .. text
            end
        end
        paths = longer
    end
    return paths
end
function ____exports.isWholeFolder(____bindingPattern0, values)
    local parts
    parts = ____bindingPattern0.parts
    local before = parts[#parts - 2 + 1]
    return isFree(parts[#parts], values) and type(before) == "string" and __TS__StringEndsWith(before, "/")
end
function ____exports.pathToMake(spelling, values, folder)
    local path = ____exports.spelt(spelling.parts, values)[1]
    local ____temp_1
    if path == nil then
        ____temp_1 = nil
    else
        ____temp_1 = join(folder, path)
    end
    return ____temp_1
end
local function respelt(folder, path, disk)
    local function alike(names, wanted)
        local function loose(name)
            return replace(
                name,
                "[^.]+",
                function(part) return squash(part) end
            )
        end
        local key = loose(wanted)
        return __TS__ArrayIncludes(names, wanted) and wanted or __TS__ArrayFind(
            names,
            function(____, name) return loose(name) == key end
        )
    end
    local reached = folder
    for ____, name in ipairs(segments(dirname(path))) do
        reached = join(
            reached,
            alike(
                disk:folders(reached),
                name
            ) or name
        )
    end
    local name = alike(
        disk:files(reached),
        basename(path)
    )
    local ____temp_2
    if name == nil then
        ____temp_2 = nil
    else
        ____temp_2 = join(reached, name)
    end
    return ____temp_2
end
function ____exports.existingPaths(spelling, values, folder, project)
    local ____project_3 = project
    local disk = ____project_3.disk
    if disk:folder(join(folder, spelling.home)) == nil then
        return {}
    end
    local isListing = ____exports.isWholeFolder(spelling, values)
    local paths = ____exports.spelt(
        isListing and __TS__ArraySlice(spelling.parts, 0, -1) or spelling.parts,
        values
    )
    if #paths == 0 then
        return __TS__ArrayFlatMap(
            ____exports.spelt(spelling.parts, values, true),
            function(____, glob) return expandGlob(
                join(
                    quote(folder),
                    glob
                ),
                project
            ) end
        )
    end
    if isListing then
        return __TS__ArrayFlatMap(
            paths,
            function(____, path) return disk:visibleFiles(join(
                folder,
                string.sub(path, 1, -2)
            )) end
        )
    end
    local found = __TS__ArrayFilter(
        __TS__ArrayMap(
            paths,
            function(____, path) return join(folder, path) end
        ),
        function(____, path) return disk:isFile(path) end
    )
    if #found > 0 or not isRespelt(values) then
        return found
    end
    local loose = firstResult(
        paths,
        function(path) return respelt(folder, path, disk) end
    )
    return loose == nil and ({}) or ({loose})
end
function ____exports.hasTopFolder(path, folder, disk)
    local top = segments(dirname(below(folder, path) or ""))[1] or ""
    return disk:folder(join(folder, top)) ~= nil
end
return ____exports
