if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local bufferOption = ____buffers.bufferOption
local fileOf = ____buffers.fileOf
local isModified = ____buffers.isModified
local linesOf = ____buffers.linesOf
local bufferLocalOption = ____buffers.bufferLocalOption
local setBufferOption = ____buffers.setBufferOption
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFolder = ____fs.isFolder
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local ____text = require("spear.util.text")
local replace = ____text.replace
local api = vim.api
local function newFolders()
    return require("spear.create.new-folders")
end
local group = api.nvim_create_augroup("spear_new_file", {clear = true})
function ____exports.prepareToWrite(buffer)
    vim.b[buffer].spear_unwritten = true
    api.nvim_clear_autocmds({
        group = group,
        pattern = bufferLocalOption(buffer)
    })
    api.nvim_create_autocmd(
        "BufWritePre",
        {
            group = group,
            pattern = bufferLocalOption(buffer),
            desc = "spear: make the new file's folders",
            callback = function(____bindingPattern0)
                local match
                match = ____bindingPattern0.match
                if absolute(match) ~= fileOf(buffer) then
                    return
                end
                local problem = newFolders().makeFoldersFor(
                    absolute(match),
                    table.concat(
                        linesOf(buffer),
                        "\n"
                    )
                )
                if problem == nil then
                    vim.b[buffer].spear_unwritten = nil
                else
                    warn(problem.failure)
                end
            end
        }
    )
end
function ____exports.fillIfEmpty(____bindingPattern0)
    local cursor
    local lines
    lines = ____bindingPattern0.lines
    cursor = ____bindingPattern0.cursor
    local buffer = api.nvim_get_current_buf()
    if isModified(buffer) or table.concat(
        linesOf(buffer),
        "\n"
    ) ~= "" or table.concat(lines, "\n") == "" then
        return
    end
    local tab = bufferOption(buffer, "expandtab") == 1 and string.rep(
        " ",
        math.floor(vim.fn.shiftwidth())
    ) or "\t"
    local function indented(text)
        return replace(text, "\t", tab)
    end
    local undoLevels = api.nvim_eval("&l:undolevels")
    setBufferOption(buffer, "undolevels", -1)
    api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        __TS__ArrayMap(
            lines,
            function(____, line) return indented(line) end
        )
    )
    setBufferOption(buffer, "undolevels", undoLevels)
    setBufferOption(buffer, "modified", 0)
    if cursor == nil then
        return
    end
    local line, column = unpack(cursor, 1, 2)
    api.nvim_win_set_cursor(
        0,
        {
            line,
            #indented(string.sub(lines[line] or "", 1, column))
        }
    )
end
function ____exports.prepareRestored()
    for ____, buffer in ipairs(api.nvim_list_bufs()) do
        local ____temp_0
        if vim.fn.buflisted(buffer) == 1 then
            ____temp_0 = fileOf(buffer)
        else
            ____temp_0 = nil
        end
        local file = ____temp_0
        if file ~= nil and not isFolder(dirname(file)) then
            ____exports.prepareToWrite(buffer)
        end
    end
end
return ____exports
