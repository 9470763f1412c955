if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local lines = ____text.lines
local ____buffers = require("spear.host.buffers")
local bufferFor = ____buffers.bufferFor
local bufferOption = ____buffers.bufferOption
local existingBuffer = ____buffers.existingBuffer
local setBufferOption = ____buffers.setBufferOption
local ____moving_2Dbuffers = require("spear.host.moving-buffers")
local bringUpToDate = ____moving_2Dbuffers.bringUpToDate
local ____system = require("spear.host.system")
local tryCommand = ____system.tryCommand
local api = vim.api
function ____exports.bufferToEdit(file, journal)
    local isNew = existingBuffer(file) == nil
    local buffer = bufferFor(file)
    local wasListed = vim.fn.buflisted(buffer)
    journal(function()
        local ____isNew_0
        if isNew then
            ____isNew_0 = api.nvim_buf_delete(buffer, {force = true})
        else
            ____isNew_0 = setBufferOption(buffer, "buflisted", wasListed)
        end
        return ____isNew_0
    end)
    bringUpToDate(buffer)
    tryCommand(("silent call bufload(" .. tostring(buffer)) .. ")")
    if bufferOption(buffer, "modifiable") ~= 1 then
        fail(basename(file) .. " is not modifiable")
    end
    setBufferOption(buffer, "buflisted", 1)
    return buffer
end
local function isBefore(a, b)
    return a.line < b.line or a.line == b.line and a.column < b.column
end
local function touch(a, b)
    return not isBefore(a["end"], b.start) and not isBefore(b["end"], a.start)
end
function ____exports.withoutRepeats(offers)
    local kept = {}
    for ____, offer in ipairs(offers) do
        local earlier = kept
        kept = __TS__ArrayConcat(
            earlier,
            __TS__ArrayFilter(
                offer,
                function(____, edit) return not __TS__ArraySome(
                    earlier,
                    function(____, other) return touch(edit, other) end
                ) end
            )
        )
    end
    return kept
end
function ____exports.applyEdits(buffer, edits, journal)
    local function inBuffer(command)
        return api.nvim_buf_call(
            buffer,
            function() return api.nvim_command(command) end
        )
    end
    local function endChange()
        return inBuffer("let &l:undolevels = &l:undolevels")
    end
    local ordered = __TS__ArrayMap(
        edits,
        function(____, edit, index) return __TS__ObjectAssign({}, edit, {index = index}) end
    )
    table.sort(
        ordered,
        function(a, b) return isBefore(b.start, a.start) or not isBefore(a.start, b.start) and a.index > b.index end
    )
    endChange()
    local tick = vim.b[buffer].changedtick
    journal(function()
        if vim.b[buffer].changedtick ~= tick then
            inBuffer("silent undo")
        end
    end)
    for ____, ____value in ipairs(ordered) do
        local start = ____value.start
        local ____end = ____value["end"]
        local text = ____value.text
        api.nvim_buf_set_text(
            buffer,
            start.line,
            start.column,
            ____end.line,
            ____end.column,
            lines(text)
        )
    end
    endChange()
end
return ____exports
