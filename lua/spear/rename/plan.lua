if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____lsp_2Drenames = require("spear.host.lsp-renames")
local requestRenameEdits = ____lsp_2Drenames.requestRenameEdits
local ____moving = require("spear.host.moving")
local obstacleTo = ____moving.obstacleTo
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local rootName = ____paths.rootName
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local matches = ____text.matches
local ____file_2Dedits = require("spear.rename.file-edits")
local planEdits = ____file_2Dedits.planEdits
local ____files = require("spear.rename.files")
local familyOf = ____files.familyOf
local ____leftovers = require("spear.rename.leftovers")
local withSubstitution = ____leftovers.withSubstitution
local ____names = require("spear.rename.names")
local newNames = ____names.newNames
local function conflictingModule(____bindingPattern0, moves, project)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ____temp_0 = project:profileOf(to)
    local language = ____temp_0.language
    local kind = ____temp_0.kind
    if language.imports == nil or listHas("file folder", language.imports.by or "") or kind == "template" then
        return nil
    end
    local name = modulePath(to)
    local others = __TS__ArrayConcat(
        project.disk:visibleFiles(dirname(to)),
        project.disk:visibleFiles(name)
    )
    local function competes(other)
        return modulePath(other) == name and project:profileOf(other).kind == kind and languageOf(other).platform == language.platform
    end
    local ____temp_1
    if name == modulePath(from) then
        ____temp_1 = nil
    else
        ____temp_1 = __TS__ArrayFind(
            others,
            function(____, other) return competes(other) and not __TS__ArraySome(
                moves,
                function(____, move) return move.from == other end
            ) end
        )
    end
    return ____temp_1
end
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
            if hidden ~= nil then
                return basename(hidden) .. " is outside the sparse checkout"
            end
            local candidate = conflictingModule(move, moves, project)
            if candidate == nil then
                return obstacleTo(move)
            end
            return obstacleTo(move) or (("an import of " .. stemOf(name)) .. " already means ") .. project:relative(candidate)
        end
    )
end
local function namesakesNotRenamed(moves, name, project)
    local function isNamedSo(path)
        return toKey(rootName(basename(path))) == toKey(name)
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
function ____exports.planRename(origin, typed, patience)
    if matches(typed, "[/\\%c]") or matches(typed, "^%.*$") then
        fail(("rename needs a name with no folder, not \"" .. typed) .. "\"")
    end
    local ____origin_2 = origin
    local file = ____origin_2.file
    local project = ____origin_2.project
    project:startTask("searching for references to " .. basename(file))
    project:freshCatalog()
    if project:isListingUnfinished() then
        fail("nothing renamed: the project's files could not all be listed")
    end
    local ____newNames_result_3 = newNames(
        familyOf(origin),
        typed,
        origin
    )
    local moves = ____newNames_result_3.moves
    local oldName = ____newNames_result_3.oldName
    if #moves == 0 then
        fail(basename(file) .. " has that name already")
    end
    local obstacle = obstacleAmong(moves, project)
    if obstacle ~= nil then
        fail("nothing renamed: " .. obstacle)
    end
    local ____planEdits_result_4 = planEdits(
        moves,
        requestRenameEdits(moves, patience),
        project
    )
    local edits = ____planEdits_result_4.edits
    local leftovers = ____planEdits_result_4.leftovers
    local ____withSubstitution_result_5 = withSubstitution(leftovers)
    local rows = ____withSubstitution_result_5.rows
    local command = ____withSubstitution_result_5.command
    return {
        moves = moves,
        edits = edits,
        leftovers = rows,
        command = command,
        staying = namesakesNotRenamed(moves, oldName, project)
    }
end
return ____exports
