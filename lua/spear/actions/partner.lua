--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____failure = require("spear.base.failure")
local fail = ____failure.fail
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local isModified = ____buffers.isModified
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local function isAlive(file)
    if isFile(file) then
        return true
    end
    local buffer = loadedBuffer(file)
    return buffer ~= nil and (isModified(buffer) or vim.b[buffer].spear_unwritten == true)
end
function ____exports.setPartner(buffer, file)
    if buffer == 0 or vim.api.nvim_buf_is_valid(buffer) then
        vim.b[buffer].onv_otherFile = file
    end
end
function ____exports.partnerOf(buffer)
    local given = vim.b[buffer].onv_otherFile
    if type(given) ~= "string" then
        return nil
    end
    if isAlive(absolute(given)) then
        return absolute(given)
    end
    ____exports.setPartner(buffer, nil)
    return nil
end
function ____exports.leadBack(buffer, file)
    if ____exports.partnerOf(buffer) == nil then
        ____exports.setPartner(buffer, file)
    end
end
function ____exports.pin(given)
    local file, partner = currentFile(), absolute(given)
    if not isAlive(partner) then
        fail("there is no file " .. given)
    end
    if partner == file then
        fail("a file cannot be its own partner")
    end
    ____exports.setPartner(0, partner)
    inform(((":Other now goes from " .. basename(file)) .. " to ") .. basename(partner))
end
return ____exports
