--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____cases = require("spear.util.cases")
local foldCase = ____cases.foldCase
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____buffers = require("spear.host.buffers")
local isModified = ____buffers.isModified
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local createFile = ____fs.createFile
local entryAt = ____fs.entryAt
local failureOf = ____fs.failureOf
local isFile = ____fs.isFile
local ____system = require("spear.host.system")
local uv = ____system.uv
local function isSameEntry(____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ours = entryAt(from)
    local theirs = entryAt(to)
    return ours ~= nil and ours.ino == (theirs and theirs.ino) and ours.dev == theirs.dev and foldCase(from) == foldCase(to)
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
local function moveOnDisk(move)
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
        fail(basename(to) .. " exists already")
    end
    if isFailure(claim) then
        fail((claim.failure .. " for ") .. basename(to))
    end
    local isMoved, ____error = uv.fs_rename(from, to)
    if isMoved == true then
        return
    end
    if needsClaim then
        uv.fs_unlink(to)
    end
    fail((failureOf(____error).failure .. " for ") .. basename(from))
end
function ____exports.moveFile(move, journal)
    local ____move_4 = move
    local from = ____move_4.from
    local to = ____move_4.to
    local obstacle = ____exports.obstacleTo(move)
    if obstacle ~= nil then
        fail(obstacle)
    end
    if entryAt(from) == nil and loadedBuffer(from) ~= nil then
        return
    end
    local oldHistory = vim.fn.undofile(from)
    moveOnDisk(move)
    journal(function() return moveOnDisk({from = to, to = from}) end)
    local newHistory = vim.fn.undofile(to)
    if not isFile(oldHistory) or newHistory == oldHistory then
        return
    end
    local isMoved, ____error = uv.fs_rename(oldHistory, newHistory)
    if isMoved ~= true then
        fail((failureOf(____error).failure .. " for the undo file of ") .. basename(from))
    end
    journal(function() return uv.fs_rename(newHistory, oldHistory) end)
end
return ____exports
