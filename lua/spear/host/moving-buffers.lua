--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local extensionOf = ____paths.extensionOf
local ____text = require("spear.util.text")
local replace = ____text.replace
local ____allow_2Dwriting = require("spear.host.allow-writing")
local allowWriting = ____allow_2Dwriting.allowWriting
local ____buffers = require("spear.host.buffers")
local bufferName = ____buffers.bufferName
local existingBuffer = ____buffers.existingBuffer
local fileOf = ____buffers.fileOf
local isModified = ____buffers.isModified
local linesOf = ____buffers.linesOf
local bufferLocalOption = ____buffers.bufferLocalOption
local ____edits = require("spear.host.edits")
local reload = ____edits.reload
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local readText = ____fs.readText
local ____system = require("spear.host.system")
local tryCommand = ____system.tryCommand
local api = vim.api
local outdatedBuffers = {}
local function hasChangedOnDisk(buffer)
    local pattern = bufferLocalOption(buffer)
    local group = api.nvim_create_augroup("spear.checktime", {clear = true})
    api.nvim_create_autocmd(
        "FileChangedShell",
        {
            group = group,
            pattern = pattern,
            callback = function()
                if vim.v.fcs_reason ~= "conflict" then
                    return
                end
                outdatedBuffers[buffer] = true
                local function callback()
                    outdatedBuffers[buffer] = nil
                    return true
                end
                api.nvim_create_autocmd({"BufReadPost", "BufWritePost"}, {pattern = pattern, once = true, callback = callback})
            end
        }
    )
    tryCommand("checktime " .. tostring(buffer))
    api.nvim_command("autocmd! spear.checktime")
    return outdatedBuffers[buffer] ~= nil
end
function ____exports.reloadIfChanged(buffer)
    local file = fileOf(buffer)
    if file == nil or not isFile(file) or not api.nvim_buf_is_loaded(buffer) then
        return
    end
    if isModified(buffer) then
        if hasChangedOnDisk(buffer) then
            fail(basename(file) .. " has unsaved text and changed on disk; :write or :edit! it")
        end
        return
    end
    local text = readText(file, math.huge)
    if not isFailure(text) and replace(
        replace(text, "\r\n", "\n"),
        "\n$",
        ""
    ) ~= table.concat(
        linesOf(buffer),
        "\n"
    ) then
        reload(buffer)
    end
end
local function setName(buffer, path)
    local isNamed = pcall(function() return api.nvim_buf_set_name(
        buffer,
        bufferName(path)
    ) end)
    if isNamed then
        return
    end
    local ____vim_o_0 = vim.o
    local eventignore = ____vim_o_0.eventignore
    vim.o.eventignore = "all"
    do
        local ____try, ____error = pcall(function()
            api.nvim_buf_set_name(
                buffer,
                bufferName(path)
            )
        end)
        do
            vim.o.eventignore = eventignore
        end
        if not ____try then
            error(____error, 0)
        end
    end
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
        pcall(function() return api.nvim_buf_delete(other, {force = true}) end)
    end
    local alternate = vim.fn.bufnr("#")
    wipe(to)
    setName(buffer, to)
    wipe(from)
    if alternate > 0 and api.nvim_buf_is_valid(alternate) then
        tryCommand("let @# = " .. tostring(alternate))
    end
    if isFile(to) then
        allowWriting(buffer, to)
    end
    if extensionOf(from) ~= extensionOf(to) and api.nvim_buf_is_loaded(buffer) then
        api.nvim_buf_call(
            buffer,
            function() return tryCommand("silent! filetype detect") end
        )
    end
end
return ____exports
