if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__New = ____lualib.__TS__New
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local existingBuffer = ____buffers.existingBuffer
local isModified = ____buffers.isModified
local loadedBuffer = ____buffers.loadedBuffer
local textIn = ____buffers.textIn
local ____edits = require("spear.host.edits")
local changeText = ____edits.changeText
local prepareReload = ____edits.prepareReload
local ____fs = require("spear.host.fs")
local readFile = ____fs.readFile
local replaceFile = ____fs.replaceFile
local ____lsp_2Drenames = require("spear.host.lsp-renames")
local whileDetached = ____lsp_2Drenames.whileDetached
local ____moving = require("spear.host.moving")
local moveFile = ____moving.moveFile
local ____moving_2Dbuffers = require("spear.host.moving-buffers")
local reloadIfChanged = ____moving_2Dbuffers.reloadIfChanged
local renameBuffer = ____moving_2Dbuffers.renameBuffer
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____encoding = require("spear.parsers.encoding")
local encodeLike = ____encoding.encodeLike
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____journal = require("spear.util.journal")
local allOrNothing = ____journal.allOrNothing
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local countOf = ____text.countOf
local function checkUnchanged(____bindingPattern0, buffer)
    local before
    local file
    file = ____bindingPattern0.file
    before = ____bindingPattern0.before
    local isUnsaved = buffer ~= nil and isModified(buffer)
    local ____temp_0
    if before.bytes == nil then
        ____temp_0 = isUnsaved and textIn(buffer) == before.text
    else
        ____temp_0 = not isUnsaved and readFile(file, math.huge) == before.bytes
    end
    local isSame = ____temp_0
    if not isSame then
        fail(basename(file) .. " changed after the plan was made")
    end
end
local function write(file, bytes)
    local problem = replaceFile(file, bytes)
    if problem ~= nil then
        fail((("cannot write " .. basename(file)) .. ": ") .. problem.failure)
    end
end
local function moveWithBuffers(moves, journal)
    local open = filterMap(
        moves,
        function(move)
            local buffer = existingBuffer(move.from)
            local ____temp_1
            if buffer == nil then
                ____temp_1 = nil
            else
                ____temp_1 = __TS__ObjectAssign({}, move, {buffer = buffer})
            end
            return ____temp_1
        end
    )
    local renamed = {}
    journal(function()
        for ____, ____value in ipairs(renamed) do
            local buffer = ____value.buffer
            local from = ____value.from
            local to = ____value.to
            whileDetached(
                buffer,
                function() return renameBuffer(buffer, {from = to, to = from}) end
            )
        end
    end)
    for ____, move in ipairs(moves) do
        moveFile(move, journal)
    end
    for ____, move in ipairs(open) do
        renamed[#renamed + 1] = move
        whileDetached(
            move.buffer,
            function() return renameBuffer(move.buffer, move) end
        )
    end
end
function ____exports.applyRename(____bindingPattern0)
    local edits
    local moves
    moves = ____bindingPattern0.moves
    edits = ____bindingPattern0.edits
    local task = __TS__New(Task, "renaming")
    allOrNothing(
        "nothing renamed",
        function(journal)
            local buffers = __TS__ArrayMap(
                edits,
                function(____, ____bindingPattern0)
                    local file
                    file = ____bindingPattern0.file
                    return loadedBuffer(file) or false
                end
            )
            local touched = __TS__ArrayConcat(
                filterMap(
                    moves,
                    function(____bindingPattern0)
                        local from
                        from = ____bindingPattern0.from
                        return loadedBuffer(from)
                    end
                ),
                buffers
            )
            for ____, buffer in ipairs(unique(touched)) do
                if buffer ~= false then
                    reloadIfChanged(buffer)
                end
            end
            __TS__ArrayForEach(
                edits,
                function(____, edit, index)
                    task:checkpoint((tostring(index) .. " of ") .. countOf(#edits, "file"))
                    local ____edit_2 = edit
                    local file = ____edit_2.file
                    local bytes = ____edit_2.before.bytes
                    local text = ____edit_2.text
                    local ____temp_3
                    if buffers[index + 1] == false then
                        ____temp_3 = nil
                    else
                        ____temp_3 = buffers[index + 1]
                    end
                    local buffer = ____temp_3
                    checkUnchanged(edit, buffer)
                    if bytes == nil then
                        if buffer ~= nil then
                            changeText(buffer, text, journal)
                        end
                        return
                    end
                    local ____temp_4
                    if buffer == nil then
                        ____temp_4 = nil
                    else
                        ____temp_4 = prepareReload(buffer, journal)
                    end
                    local follow = ____temp_4
                    write(
                        file,
                        encodeLike(bytes, text)
                    )
                    journal(function() return write(file, bytes) end)
                    if follow ~= nil then
                        follow()
                    end
                end
            )
            moveWithBuffers(moves, journal)
        end
    )
end
return ____exports
