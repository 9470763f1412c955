if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local expandParts, unchanged
local ____distance = require("spear.names.distance")
local distance = ____distance.distance
local ____relatives = require("spear.names.relatives")
local relatives = ____relatives.relatives
local ____glob = require("spear.parsers.glob")
local quote = ____glob.quote
local ____member = require("spear.parsers.member")
local DIR_PLACEHOLDER = ____member.DIR_PLACEHOLDER
local mayHaveLostCase = ____member.mayHaveLostCase
local writeValue = ____member.writeValue
local ____globbing = require("spear.project.globbing")
local expandGlob = ____globbing.expandGlob
local ____candidate = require("spear.ranking.candidate")
local evidenceOf = ____candidate.evidenceOf
local evidenceText = ____candidate.evidenceText
local ____signals = require("spear.ranking.signals")
local COST_MARGIN = ____signals.COST_MARGIN
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local isInside = ____paths.isInside
local join = ____paths.join
local segments = ____paths.segments
local ____text = require("spear.util.text")
local capture = ____text.capture
local replace = ____text.replace
function expandParts(start, parts, first, values, asGlobs, paths)
    local written = asGlobs and quote or unchanged
    local path = start
    for index = first, #parts - 1 do
        local part = parts[index + 1] or ""
        local ____temp_0
        if type(part) == "string" then
            ____temp_0 = nil
        else
            ____temp_0 = values[part.name]
        end
        local value = ____temp_0
        if type(part) == "string" then
            path = path .. written(part)
        elseif value ~= nil then
            local likelier, other = writeValue(value, part)
            local closer = part.name == DIR_PLACEHOLDER and likelier ~= "" and "/" or ""
            if other ~= nil then
                expandParts(
                    (path .. written(likelier)) .. closer,
                    parts,
                    index + 1,
                    values,
                    asGlobs,
                    paths
                )
            end
            path = path .. written(other or likelier) .. closer
        elseif asGlobs then
            path = path .. (part.name == DIR_PLACEHOLDER and "**/" or "*")
        else
            return paths
        end
    end
    paths[#paths + 1] = path
    return paths
end
unchanged = function(text) return text end
local function isUnboundPlaceholder(part, values)
    return type(part) == "table" and values[part.name] == nil
end
local function pathsOfSpelling(parts, values, asGlobs)
    if asGlobs == nil then
        asGlobs = false
    end
    return expandParts(
        "",
        parts,
        0,
        values,
        asGlobs,
        {}
    )
end
local function isWholeFolder(____bindingPattern0, values)
    local parts
    parts = ____bindingPattern0.parts
    local before = parts[#parts - 2 + 1]
    return isUnboundPlaceholder(parts[#parts], values) and type(before) == "string" and __TS__StringEndsWith(before, "/")
end
function ____exports.pathOfNewFile(spelling, values, folder)
    local path = pathsOfSpelling(spelling.parts, values)[1]
    local ____temp_1
    if path == nil then
        ____temp_1 = nil
    else
        ____temp_1 = join(folder, path)
    end
    return ____temp_1
end
local function findInAnyCase(folder, path, disk)
    local function alike(names, wanted)
        local function loose(name)
            return replace(
                name,
                "[^.]+",
                function(part) return toKey(part) end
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
    local isListing = isWholeFolder(spelling, values)
    local paths = pathsOfSpelling(
        isListing and __TS__ArraySlice(spelling.parts, 0, -1) or spelling.parts,
        values
    )
    if #paths == 0 then
        return __TS__ArrayFlatMap(
            pathsOfSpelling(spelling.parts, values, true),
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
    local found = {}
    for ____, path in ipairs(paths) do
        local file = join(folder, path)
        if disk:isFile(file) then
            found[#found + 1] = file
        end
    end
    if #found > 0 or not mayHaveLostCase(values) then
        return found
    end
    local loose = firstResult(
        paths,
        function(path) return findInAnyCase(folder, path, disk) end
    )
    return loose == nil and ({}) or ({loose})
end
function ____exports.hasTopFolder(path, folder, disk)
    local top = capture(
        below(folder, path) or "",
        "^/*([^/]+)/"
    ) or ""
    return disk:folder(join(folder, top)) ~= nil
end
function ____exports.inAnyFolder(spelling, values, folder, project)
    local top = join(folder, spelling.home)
    local inside = below(project.root, top)
    if inside == nil then
        return {}
    end
    local isListing = isWholeFolder(spelling, values)
    local start = __TS__ArrayFindIndex(
        spelling.parts,
        function(____, part) return type(part) ~= "string" and part.name == DIR_PLACEHOLDER end
    ) + 1
    return __TS__ArrayFlatMap(
        pathsOfSpelling(
            __TS__ArraySlice(spelling.parts, start, isListing and -1 or nil),
            values
        ),
        function(____, text)
            local name = isListing and string.sub(text, 1, -2) or text
            local listed = isListing and project:catalog():foldersNamed(name) or project:catalog():named(name)
            local paths = {join(top, name)}
            for ____, path in ipairs(listed) do
                if isInside(inside, path) then
                    paths[#paths + 1] = project:absolute(path)
                end
            end
            return isListing and __TS__ArrayFlatMap(
                paths,
                function(____, path) return project.disk:visibleFiles(path) end
            ) or __TS__ArrayFilter(
                paths,
                function(____, path) return project.disk:isFile(path) end
            )
        end
    )
end
local function otherOwnerReasons(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local byTest = {}
    for ____, test in ipairs(relatives(
        project:profileOf(file),
        "test",
        project:index()
    )) do
        byTest[project:absolute(test.filename)] = evidenceOf(test, "owned")
    end
    return byTest
end
function ____exports.nearestFirst(own, all, origin, areTests)
    local ____origin_4 = origin
    local project = ____origin_4.project
    local paths = unique(__TS__ArrayConcat(own, all))
    if #paths == #own then
        return __TS__ArrayMap(
            own,
            function(____, filename) return {filename = filename} end
        )
    end
    local ____temp_5 = project:profileOf(origin.file)
    local topics = ____temp_5.topics
    local ownerOf = areTests and otherOwnerReasons(origin) or nil
    local measured = __TS__ArrayMap(
        paths,
        function(____, filename) return {
            filename = filename,
            apart = __TS__ArrayIncludes(own, filename) and -1 or distance(
                topics,
                project:profileOf(filename).topics
            )
        } end
    )
    local ordered = sortedBy(
        measured,
        function(____bindingPattern0)
            local apart
            apart = ____bindingPattern0.apart
            return apart
        end
    )
    return __TS__ArrayMap(
        ordered,
        function(____, ____bindingPattern0)
            local apart
            local filename
            filename = ____bindingPattern0.filename
            apart = ____bindingPattern0.apart
            local ____temp_8
            if apart < 0 then
                ____temp_8 = nil
            else
                ____temp_8 = ownerOf and ownerOf[filename]
            end
            local owner = ____temp_8
            if owner ~= nil then
                return {
                    filename = filename,
                    doubt = evidenceText(owner)
                }
            end
            local ____filename_13 = filename
            local ____temp_12
            local ____apart_11 = apart
            local ____opt_9 = ordered[1]
            if ____apart_11 < (____opt_9 and ____opt_9.apart or 0) + COST_MARGIN then
                ____temp_12 = nil
            else
                ____temp_12 = "another file is nearer"
            end
            return {filename = ____filename_13, doubt = ____temp_12}
        end
    )
end
local function hasMatchingName(names, ____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    if #names == 0 then
        return false
    end
    local start, ____end = string.match(
        basename(text),
        "^([^{]*).-([^}]*)$"
    )
    if start == nil then
        start = ""
    end
    if ____end == nil then
        ____end = ""
    end
    return __TS__ArraySome(
        names,
        function(____, name) return __TS__StringStartsWith(name, start) and __TS__StringEndsWith(name, ____end) end
    )
end
function ____exports.bestProposal(proposals, origin, disk)
    return sortedBy(
        proposals,
        function(____bindingPattern0)
            local spelling
            local path
            path = ____bindingPattern0.path
            spelling = ____bindingPattern0.spelling
            local toMake = __TS__ArrayFindIndex(
                ancestors(dirname(path)),
                function(____, folder) return disk:folder(folder) ~= nil end
            )
            local hasCompany = hasMatchingName(
                disk:files(dirname(path)),
                spelling
            )
            return toMake * 4 + (hasCompany and 0 or 2) + (extensionOf(path) == extensionOf(origin) and 0 or 1)
        end
    )[1]
end
return ____exports
