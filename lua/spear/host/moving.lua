if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____cases = require("spear.util.cases")
local folded = ____cases.folded
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____buffers = require("spear.host.buffers")
local bufferName = ____buffers.bufferName
local bufferOption = ____buffers.bufferOption
local existingBuffer = ____buffers.existingBuffer
local isModified = ____buffers.isModified
local loadedBuffer = ____buffers.loadedBuffer
local onlyIn = ____buffers.onlyIn
local setBufferOption = ____buffers.setBufferOption
local ____fs = require("spear.host.fs")
local createFile = ____fs.createFile
local entryAt = ____fs.entryAt
local failureOf = ____fs.failureOf
local isFile = ____fs.isFile
local ____system = require("spear.host.system")
local tryCommand = ____system.tryCommand
local uv = ____system.uv
local api = vim.api
local function isSameEntry(____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ours, theirs = entryAt(from), entryAt(to)
    return ours ~= nil and ours.ino == (theirs and theirs.ino) and ours.dev == theirs.dev and folded(from) == folded(to)
end
function ____exports.obstacleTo(move)
    if isSameEntry(move) then
        return nil
    end
    if entryAt(move.to) ~= nil then
        return basename(move.to) .. " exists already"
    end
    local buffer = loadedBuffer(move.to)
    local isUnsaved = buffer ~= nil and buffer ~= loadedBuffer(move.from) and isModified(buffer)
    return isUnsaved and basename(move.to) .. " is open with unsaved text" or nil
end
local function moveFile(move)
    local ____move_2 = move
    local from = ____move_2.from
    local to = ____move_2.to
    local needsClaim = not isSameEntry(move)
    local ____needsClaim_3
    if needsClaim then
        ____needsClaim_3 = createFile(to, "")
    else
        ____needsClaim_3 = true
    end
    local claim = ____needsClaim_3
    if claim == false then
        return basename(to) .. " exists already"
    end
    if isFailure(claim) then
        return (claim.failure .. " for ") .. basename(to)
    end
    local isMoved, ____error = uv.fs_rename(from, to)
    if isMoved == true then
        return nil
    end
    if needsClaim then
        uv.fs_unlink(to)
    end
    return (failureOf(____error).failure .. " for ") .. basename(from)
end
function ____exports.moveFiles(moves)
    local done = {}
    for ____, move in ipairs(moves) do
        local isUnwritten = entryAt(move.from) == nil and loadedBuffer(move.from) ~= nil
        local ____exports_obstacleTo_result_5 = ____exports.obstacleTo(move)
        if ____exports_obstacleTo_result_5 == nil then
            local ____isUnwritten_4
            if isUnwritten then
                ____isUnwritten_4 = nil
            else
                ____isUnwritten_4 = moveFile(move)
            end
            ____exports_obstacleTo_result_5 = ____isUnwritten_4
        end
        local problem = ____exports_obstacleTo_result_5
        if problem ~= nil then
            local stuck = __TS__ArrayFilter(
                __TS__ArrayReverse(done),
                function(____, ____bindingPattern0)
                    local to
                    local from
                    from = ____bindingPattern0.from
                    to = ____bindingPattern0.to
                    return moveFile({from = to, to = from}) ~= nil
                end
            )
            local names = table.concat(
                __TS__ArrayMap(
                    stuck,
                    function(____, ____bindingPattern0)
                        local to
                        to = ____bindingPattern0.to
                        return basename(to)
                    end
                ),
                ", "
            )
            fail(#stuck == 0 and "nothing renamed: " .. problem or (names .. " could not be moved back after: ") .. problem)
        end
        if not isUnwritten then
            done[#done + 1] = move
        end
    end
end
local function allowWriting(buffer)
    local handler = api.nvim_create_autocmd(
        "BufWriteCmd",
        {
            pattern = onlyIn(buffer),
            callback = function() return nil end
        }
    )
    local wasReadOnly = bufferOption(buffer, "readonly")
    tryCommand("silent! write!")
    setBufferOption(buffer, "readonly", wasReadOnly)
    api.nvim_del_autocmd(handler)
end
function ____exports.renameBuffer(buffer, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local function wipe(path)
        local other = existingBuffer(path)
        if other == nil or other == buffer then
            return
        end
        for ____, window in ipairs(vim.fn.win_findbuf(other)) do
            pcall(function() return api.nvim_win_set_buf(window, buffer) end)
        end
        api.nvim_buf_delete(other, {force = true})
    end
    wipe(to)
    if not api.nvim_buf_is_loaded(buffer) then
        api.nvim_buf_set_name(buffer, to)
    else
        api.nvim_buf_call(
            buffer,
            function()
                tryCommand("silent keepalt file " .. vim.fn.fnameescape(bufferName(to)))
                if isFile(to) then
                    allowWriting(buffer)
                end
            end
        )
    end
    wipe(from)
end
return ____exports
