--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local fileOf = ____buffers.fileOf
local isModified = ____buffers.isModified
local linesOf = ____buffers.linesOf
local onlyIn = ____buffers.onlyIn
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local makeFolder = ____fs.makeFolder
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local ____paths = require("spear.naming.paths")
local dirname = ____paths.dirname
local api = vim.api
local group = api.nvim_create_augroup("spear_new_file", {clear = true})
function ____exports.prepareToWrite(buffer)
    vim.b[buffer].spear_unwritten = true
    api.nvim_clear_autocmds({
        group = group,
        pattern = onlyIn(buffer)
    })
    api.nvim_create_autocmd(
        "BufWritePre",
        {
            group = group,
            pattern = onlyIn(buffer),
            desc = "spear: make the new file's folders",
            callback = function(____bindingPattern0)
                local match
                match = ____bindingPattern0.match
                if absolute(match) ~= fileOf(buffer) then
                    return
                end
                local problem = makeFolder(dirname(absolute(match)))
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
    api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        lines
    )
    if cursor ~= nil then
        api.nvim_win_set_cursor(0, cursor)
    end
end
return ____exports
