if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local ____paths = require("spear.util.paths")
local below = ____paths.below
local normalize = ____paths.normalize
local ____text = require("spear.util.text")
local matches = ____text.matches
local replace = ____text.replace
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local exists = ____fs.exists
local isFolder = ____fs.isFolder
local fromNativePath = ____fs.fromNativePath
local workingDirectory = ____fs.workingDirectory
local ____system = require("spear.host.system")
local tryCommand = ____system.tryCommand
function ____exports.bufferOption(buffer, name)
    return vim.fn.getbufvar(buffer, "&" .. name)
end
function ____exports.setBufferOption(buffer, name, value)
    vim.fn.setbufvar(buffer, "&" .. name, value)
end
function ____exports.bufferLocalOption(buffer)
    return ("<buffer=" .. tostring(buffer)) .. ">"
end
function ____exports.isModified(buffer)
    return ____exports.bufferOption(buffer, "modified") == 1
end
function ____exports.linesOf(buffer, most)
    if most == nil then
        most = -1
    end
    return vim.api.nvim_buf_get_lines(buffer, 0, most, false)
end
function ____exports.textIn(buffer)
    local text = table.concat(
        ____exports.linesOf(buffer),
        "\n"
    )
    return text == "" and "" or text .. "\n"
end
function ____exports.setLines(buffer, lines)
    ____exports.setBufferOption(buffer, "modifiable", 1)
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        lines
    )
    ____exports.setBufferOption(buffer, "modifiable", 0)
end
function ____exports.scratchBuffer()
    local buffer = vim.api.nvim_create_buf(false, true)
    ____exports.setBufferOption(buffer, "bufhidden", "wipe")
    return buffer
end
function ____exports.closeFloat(window)
    for ____, modifier in ipairs({"", "noautocmd"}) do
        if vim.api.nvim_win_is_valid(window) then
            tryCommand(((modifier .. " call nvim_win_close(") .. tostring(window)) .. ", v:true)")
        end
    end
end
function ____exports.setWindowOptions(window, options)
    for name, value in pairs(options) do
        vim.fn.setwinvar(window, "&" .. name, value)
    end
end
function ____exports.fileOf(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    local ____type = ____exports.bufferOption(buffer, "buftype")
    local isFileType = ____type == "" or ____type == "help" or ____type == "nowrite"
    local ____temp_0
    if name == "" or not isFileType or matches(name, "^%a[%w+.%-]+:[/\\][/\\]") then
        ____temp_0 = nil
    else
        ____temp_0 = absolute(name)
    end
    return ____temp_0
end
local function fileOfRevision(name)
    if not __TS__StringStartsWith(name, "fugitive:") then
        return nil
    end
    local file = vim.fn.exists("*FugitiveReal") == 1 and vim.fn.FugitiveReal(name) or replace(name, "^fugitive://(.-)/%.git//%x+/", "%1/")
    local ____temp_1
    if file == "" or file == name then
        ____temp_1 = nil
    else
        ____temp_1 = absolute(file)
    end
    return ____temp_1
end
function ____exports.fileShownIn(buffer)
    return ____exports.fileOf(buffer) or fileOfRevision(vim.api.nvim_buf_get_name(buffer))
end
function ____exports.currentFile()
    local file = ____exports.fileShownIn(vim.api.nvim_get_current_buf())
    local ____temp_2
    if file == nil or isFolder(file) then
        ____temp_2 = fail("this buffer is not a file")
    else
        ____temp_2 = file
    end
    return ____temp_2
end
function ____exports.bufferName(path)
    local relative = below(
        workingDirectory() or path,
        normalize(fromNativePath(path))
    )
    return relative ~= nil and matches(relative, "^[^~:][^:]*$") and relative or path
end
function ____exports.bufferFor(path)
    local alternate = vim.fn.bufnr("#")
    local isAlternate = alternate > 0 and vim.api.nvim_buf_get_name(alternate) == path
    return isAlternate and alternate or vim.fn.bufadd(____exports.bufferName(path))
end
function ____exports.existingBuffer(path)
    return vim.fn.bufexists(path) == 1 and vim.fn.bufadd(path) or nil
end
function ____exports.loadedBuffer(path)
    local buffer = ____exports.existingBuffer(path)
    return buffer ~= nil and vim.api.nvim_buf_is_loaded(buffer) and buffer or nil
end
function ____exports.buffersInUse()
    local byFile = {}
    local edited = __TS__ArrayMap(
        vim.fn.getbufinfo({bufmodified = 1}),
        function(____, ____bindingPattern0)
            local bufnr
            bufnr = ____bindingPattern0.bufnr
            return bufnr
        end
    )
    for ____, buffer in ipairs(__TS__ArrayConcat(
        edited,
        __TS__ArrayMap(
            vim.api.nvim_list_wins(),
            function(____, window) return vim.api.nvim_win_get_buf(window) end
        )
    )) do
        local file = ____exports.fileOf(buffer)
        if file ~= nil then
            byFile[file] = buffer
        end
    end
    return byFile
end
function ____exports.unsavedFiles()
    return filterMap(
        vim.fn.getbufinfo({bufmodified = 1}),
        function(____bindingPattern0)
            local bufnr
            bufnr = ____bindingPattern0.bufnr
            return ____exports.fileOf(bufnr)
        end
    )
end
function ____exports.unwrittenFiles()
    local loaded = __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer) return vim.api.nvim_buf_is_loaded(buffer) end
    )
    return __TS__ArrayFilter(
        filterMap(loaded, ____exports.fileOf),
        function(____, file) return not exists(file) end
    )
end
return ____exports
