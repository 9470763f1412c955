--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local isModified = ____buffers.isModified
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
function ____exports.setReturnLine(buffer, line)
    vim.b[buffer].spear_line_left = line
end
function ____exports.existsOrIsUnsaved(file)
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
    if ____exports.existsOrIsUnsaved(absolute(given)) then
        return absolute(given)
    end
    ____exports.setPartner(buffer, nil)
    return nil
end
function ____exports.setReturnFile(buffer, file)
    vim.b[buffer].spear_way_back = file
end
function ____exports.forget(buffer)
    ____exports.setPartner(buffer, nil)
    ____exports.setReturnFile(buffer, nil)
    ____exports.setReturnLine(buffer, nil)
end
vim.api.nvim_create_autocmd(
    "BufFilePre",
    {
        group = vim.api.nvim_create_augroup("spear_remembered", {clear = true}),
        desc = "spear: forget the partner of a buffer that is renamed",
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            ____exports.forget(buf)
        end
    }
)
function ____exports.returnLineOf(buffer)
    return tonumber(vim.b[buffer].spear_line_left)
end
____exports.findRemembered = function(____bindingPattern0)
    local buffer
    buffer = ____bindingPattern0.buffer
    if buffer == nil then
        buffer = 0
    end
    local partner = ____exports.partnerOf(buffer)
    local wayBack = vim.b[buffer].spear_way_back
    local filename = partner or (type(wayBack) == "string" and ____exports.existsOrIsUnsaved(wayBack) and wayBack or nil)
    if filename == nil then
        return {}
    end
    local signal = partner == nil and "wayBack" or "remembered"
    return {{
        filename = filename,
        exists = isFile(filename),
        authority = "pin",
        evidence = {{signal = signal}}
    }}
end
return ____exports
