if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local bufferFor = ____buffers.bufferFor
local setBufferOption = ____buffers.setBufferOption
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local ____system = require("spear.host.system")
local tryCommand = ____system.tryCommand
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local escapePattern = ____text.escapePattern
local find = ____text.find
local ____opening = require("spear.ui.opening")
local splitCommand = ____opening.splitCommand
local api = vim.api
local function windowShowing(buffer)
    local showing = __TS__ArrayFilter(
        api.nvim_list_wins(),
        function(____, window) return api.nvim_win_get_buf(window) == buffer end
    )
    return __TS__ArrayFind(
        showing,
        function(____, window) return api.nvim_win_get_tabpage(window) == api.nvim_get_current_tabpage() end
    ) or showing[1]
end
local function explain(cause, left, path)
    local name = basename(api.nvim_buf_get_name(left))
    if __TS__StringStartsWith(cause, "E37:") then
        return name .. " has unsaved changes: write it, set 'hidden', or open a split"
    end
    if __TS__StringStartsWith(cause, "E1513:") then
        return ("this window is fixed to " .. name) .. " by 'winfixbuf'"
    end
    return (("cannot open " .. basename(path)) .. ": ") .. cause
end
function ____exports.refuseInCommandWindow()
    if vim.fn.getcmdwintype() ~= "" then
        fail("no file can be opened from the command-line window")
    end
end
function ____exports.show(path, opening)
    local buffer = bufferFor(path)
    local ____opening_reuse_0
    if opening.reuse then
        ____opening_reuse_0 = windowShowing(buffer)
    else
        ____opening_reuse_0 = nil
    end
    local reused = ____opening_reuse_0
    if reused ~= nil then
        api.nvim_set_current_win(reused)
        return buffer
    end
    local left, window = api.nvim_get_current_buf(), api.nvim_get_current_win()
    local split, wasListed = splitCommand(opening), vim.fn.buflisted(buffer) == 1
    if not wasListed then
        setBufferOption(buffer, "buflisted", 1)
    end
    local ____temp_1
    if split == nil then
        ____temp_1 = nil
    else
        ____temp_1 = tryCommand(split)
    end
    local problem = ____temp_1 or tryCommand((opening.modifiers .. " buffer ") .. tostring(buffer))
    local cause = problem or "it was not opened"
    if api.nvim_get_current_buf() ~= left or left == buffer then
        if problem ~= nil and not __TS__StringStartsWith(cause, "E325:") then
            warn((("while opening " .. basename(path)) .. ": ") .. cause)
        end
        return api.nvim_get_current_buf()
    end
    if api.nvim_get_current_win() ~= window then
        pcall(function()
            api.nvim_win_close(0, false)
            api.nvim_set_current_win(window)
        end)
    end
    if not wasListed and api.nvim_buf_is_valid(buffer) then
        setBufferOption(buffer, "buflisted", 0)
    end
    fail(explain(
        __TS__StringStartsWith(cause, "E325:") and "it has a swap file" or cause,
        left,
        path
    ))
end
function ____exports.landOn(wanted, symbol, marksJump)
    local line = math.max(
        math.min(
            wanted,
            api.nvim_buf_line_count(0)
        ),
        1
    )
    local text = unpack(
        api.nvim_buf_get_lines(0, line - 1, line, false),
        1,
        1
    )
    if text == nil then
        text = ""
    end
    local named = find(
        text,
        "%f[%w_]" .. escapePattern(symbol or "\n")
    )
    local indented = find(text, "%S")
    if indented == nil then
        indented = 1
    end
    if marksJump then
        api.nvim_command("normal! m'")
    end
    api.nvim_win_set_cursor(0, {line, (named or indented) - 1})
    api.nvim_command("normal! zv")
end
return ____exports
