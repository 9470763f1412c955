if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____moving = require("spear.host.moving")
local obstacleTo = ____moving.obstacleTo
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____reader = require("spear.project.reader")
local Reader = ____reader.Reader
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local matches = ____text.matches
local ____files = require("spear.lookup.rename.files")
local familyOf = ____files.familyOf
local ____names = require("spear.lookup.rename.names")
local newNames = ____names.newNames
local ____references = require("spear.lookup.rename.references")
local findReferences = ____references.findReferences
local function obstacleAmong(moves, project)
    return firstResult(
        moves,
        function(move)
            local name = basename(move.to)
            if __TS__ArraySome(
                moves,
                function(____, ____bindingPattern0)
                    local to
                    local from
                    from = ____bindingPattern0.from
                    to = ____bindingPattern0.to
                    return to == move.to and from ~= move.from
                end
            ) then
                return "two files would be called " .. name
            end
            local hidden = __TS__ArrayFind(
                {move.from, move.to},
                function(____, path) return project:isOutsideCheckout(path) end
            )
            local ____temp_0
            if hidden == nil then
                ____temp_0 = obstacleTo(move)
            else
                ____temp_0 = basename(hidden) .. " is outside the sparse checkout"
            end
            return ____temp_0
        end
    )
end
local function stayingNamesakes(moves, name, project)
    local function isNamedSo(path)
        return squash(rootName(basename(path))) == squash(name)
    end
    local files = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            moves,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return project.disk:visibleFiles(dirname(from))
            end
        ),
        function(____, file) return isNamedSo(file) and not __TS__ArraySome(
            moves,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from == file
            end
        ) end
    )
    local folders = __TS__ArrayFilter(
        project:catalog():foldersKeyed(keyOf(name)),
        function(____, folder) return isNamedSo(folder) end
    )
    return unique(__TS__ArrayConcat(
        __TS__ArrayMap(
            folders,
            function(____, folder) return folder .. "/" end
        ),
        __TS__ArrayMap(
            files,
            function(____, file) return project:relative(file) end
        )
    ))
end
function ____exports.planRename(origin, typed)
    if matches(typed, "[/\\%c]") or matches(typed, "^%.*$") then
        fail(("rename needs a name with no folder, not \"" .. typed) .. "\"")
    end
    local ____origin_1 = origin
    local file = ____origin_1.file
    local project = ____origin_1.project
    project:freshCatalog()
    local ____newNames_result_2 = newNames(
        familyOf(origin),
        typed,
        origin
    )
    local moves = ____newNames_result_2.moves
    local oldName = ____newNames_result_2.oldName
    if #moves == 0 then
        fail(basename(file) .. " has that name already")
    end
    local obstacle = obstacleAmong(moves, project)
    if obstacle ~= nil then
        fail("nothing renamed: " .. obstacle)
    end
    local task = __TS__New(
        Task,
        "looking for what names " .. basename(file)
    )
    project.reading = __TS__New(Reader, task)
    return {
        moves = moves,
        references = findReferences(moves, project, task),
        staying = stayingNamesakes(moves, oldName, project)
    }
end
return ____exports
