if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local existingBuffer = ____buffers.existingBuffer
local ____lsp_2Drenames = require("spear.host.lsp-renames")
local editsBefore = ____lsp_2Drenames.editsBefore
local finishRenaming = ____lsp_2Drenames.finishRenaming
local whileDetached = ____lsp_2Drenames.whileDetached
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local warn = ____messages.warn
local ____moving = require("spear.host.moving")
local moveFiles = ____moving.moveFiles
local obstacleTo = ____moving.obstacleTo
local renameBuffer = ____moving.renameBuffer
local ____index = require("spear.lookup.index")
local originOf = ____index.originOf
local ____rename_2Dplan = require("spear.lookup.rename-plan")
local planRename = ____rename_2Dplan.planRename
local ____listing = require("spear.project.listing")
local noteWritten = ____listing.noteWritten
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local counted = ____text.counted
local function isConfirmed(moves, project)
    local plan = __TS__ArrayMap(
        moves,
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return vim.fn.strtrans((("  " .. project:relative(from)) .. " -> ") .. basename(to))
        end
    )
    return vim.fn.confirm(
        table.concat(
            __TS__ArrayConcat(
                {("Rename " .. counted(#moves, "file")) .. "?"},
                plan
            ),
            "\n"
        ),
        "&Yes\n&No",
        1
    ) == 1
end
function ____exports.rename(name, isForced)
    local origin = originOf(currentFile())
    local moves = planRename(origin, name)
    if #moves == 0 then
        fail(basename(origin.file) .. " has that name already")
    end
    local clash = __TS__ArrayFind(
        moves,
        function(____, move) return __TS__ArraySome(
            moves,
            function(____, ____bindingPattern0)
                local to
                local from
                from = ____bindingPattern0.from
                to = ____bindingPattern0.to
                return to == move.to and from ~= move.from
            end
        ) end
    )
    local ____temp_0
    if clash == nil then
        ____temp_0 = firstResult(moves, obstacleTo)
    else
        ____temp_0 = "two files would be called " .. basename(clash.to)
    end
    local obstacle = ____temp_0
    if obstacle ~= nil then
        fail("nothing renamed: " .. obstacle)
    end
    if not isForced and not isConfirmed(moves, origin.project) then
        return
    end
    local edits = editsBefore(moves)
    local buffers = __TS__ArrayMap(
        moves,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return existingBuffer(from) or false
        end
    )
    moveFiles(moves)
    __TS__ArrayForEach(
        moves,
        function(____, move, index)
            local ____buffers_index_1 = buffers[index + 1]
            if ____buffers_index_1 == nil then
                ____buffers_index_1 = false
            end
            local buffer = ____buffers_index_1
            if buffer ~= false then
                whileDetached(
                    buffer,
                    function() return renameBuffer(buffer, move) end
                )
            end
            noteWritten(move.to)
        end
    )
    local function unsaved()
        return #vim.fn.getbufinfo({bufmodified = 1})
    end
    local before, renamed = unsaved(), "renamed " .. counted(#moves, "file")
    local problem = finishRenaming(edits, moves)
    if problem ~= nil then
        warn((renamed .. ", but ") .. problem)
    else
        inform(unsaved() > before and renamed .. "; :wall saves the mended imports" or renamed)
    end
end
return ____exports
