local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("spear.base.lists")
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____distance = require("spear.inference.distance")
local distance = ____distance.distance
local ____relatives = require("spear.inference.relatives")
local relatives = ____relatives.relatives
local ____paths = require("spear.naming.paths")
local below = ____paths.below
local isInside = ____paths.isInside
local join = ____paths.join
local ____candidate = require("spear.ranking.candidate")
local evidenceOf = ____candidate.evidenceOf
local inWords = ____candidate.inWords
local ____signs = require("spear.ranking.signs")
local MARGIN = ____signs.MARGIN
local ____member = require("spear.syntax.member")
local FOLDERS = ____member.FOLDERS
local ____spelling = require("spear.finders.family.spelling")
local isWholeFolder = ____spelling.isWholeFolder
local spelt = ____spelling.spelt
function ____exports.inAnyFolder(spelling, values, folder, project)
    local top = join(folder, spelling.home)
    local inside = below(project.root, top)
    if inside == nil or project.disk:folder(top) == nil then
        return {}
    end
    local isListing = isWholeFolder(spelling, values)
    local start = __TS__ArrayFindIndex(
        spelling.parts,
        function(____, part) return type(part) ~= "string" and part.name == FOLDERS end
    ) + 1
    return __TS__ArrayFlatMap(
        spelt(
            __TS__ArraySlice(spelling.parts, start, isListing and -1 or nil),
            values
        ),
        function(____, text)
            local name = isListing and string.sub(text, 1, -2) or text
            local listed = isListing and project:catalog():foldersNamed(name) or project:catalog():named(name)
            local paths = {join(top, name)}
            for ____, path in ipairs(sorted(listed)) do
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
local function owners(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local byTest = {}
    for ____, test in ipairs(relatives(
        project:profileOf(file),
        "test",
        project:survey()
    )) do
        byTest[project:absolute(test.filename)] = evidenceOf(test, "owned")
    end
    return byTest
end
function ____exports.nearestFirst(own, all, origin, areTests)
    local ____origin_0 = origin
    local project = ____origin_0.project
    local paths = unique(__TS__ArrayConcat(own, all))
    if #paths == #own then
        return __TS__ArrayMap(
            own,
            function(____, filename) return {filename = filename} end
        )
    end
    local ____temp_1 = project:profileOf(origin.file)
    local place = ____temp_1.place
    local ownerOf = areTests and owners(origin) or nil
    local measured = __TS__ArrayMap(
        paths,
        function(____, filename) return {
            filename = filename,
            apart = __TS__ArrayIncludes(own, filename) and -1 or distance(
                place,
                project:profileOf(filename).place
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
            local ____temp_4
            if apart < 0 then
                ____temp_4 = nil
            else
                ____temp_4 = ownerOf and ownerOf[filename]
            end
            local owner = ____temp_4
            if owner ~= nil then
                return {
                    filename = filename,
                    doubt = inWords(owner)
                }
            end
            local ____filename_9 = filename
            local ____temp_8
            local ____apart_7 = apart
            local ____opt_5 = ordered[1]
            if ____apart_7 < (____opt_5 and ____opt_5.apart or 0) + MARGIN.cost then
                ____temp_8 = nil
            else
                ____temp_8 = "another is nearer"
            end
            return {filename = ____filename_9, doubt = ____temp_8}
        end
    )
end
return ____exports
