if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local windowShowing, describeOpenError, isFileWindow, leaveFixedWindowCommand, api
local ____buffers = require("spear.host.buffers")
local bufferFor = ____buffers.bufferFor
local bufferOption = ____buffers.bufferOption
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
function windowShowing(buffer)
    local showing = __TS__ArrayFilter(
        api.nvim_list_wins(),
        function(____, window) return api.nvim_win_get_buf(window) == buffer end
    )
    return __TS__ArrayFind(
        showing,
        function(____, window) return api.nvim_win_get_tabpage(window) == api.nvim_get_current_tabpage() end
    ) or showing[1]
end
function describeOpenError(cause, left, path)
    local name = basename(api.nvim_buf_get_name(left))
    if __TS__StringStartsWith(cause, "E37:") then
        return name .. " has unsaved changes: write it, set 'hidden', or open a split"
    end
    return (("cannot open " .. basename(path)) .. ": ") .. cause
end
function isFileWindow(window)
    local isFixed = vim.fn.getwinvar(window, "&winfixbuf") == 1
    local isFloat = api.nvim_win_get_config(window).relative ~= ""
    return not isFixed and not isFloat and bufferOption(
        api.nvim_win_get_buf(window),
        "buftype"
    ) == ""
end
function leaveFixedWindowCommand()
    if vim.fn.getwinvar(0, "&winfixbuf") ~= 1 and vim.fn.getwinvar(0, "&buftype") ~= "quickfix" then
        return nil
    end
    local windows = __TS__ArrayConcat(
        {vim.fn.win_getid(vim.fn.winnr("#"))},
        api.nvim_tabpage_list_wins(0)
    )
    local other = __TS__ArrayFind(
        windows,
        function(____, window) return window ~= 0 and isFileWindow(window) end
    )
    return other == nil and "aboveleft split" or ("call win_gotoid(" .. tostring(other)) .. ")"
end
function ____exports.showBuffer(buffer, opening)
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
    local window = api.nvim_get_current_win()
    local windows = api.nvim_list_wins()
    local function path()
        return api.nvim_buf_get_name(buffer)
    end
    local ____splitCommand_result_2 = splitCommand(opening)
    if ____splitCommand_result_2 == nil then
        local ____temp_1
        if buffer == api.nvim_get_current_buf() then
            ____temp_1 = nil
        else
            ____temp_1 = leaveFixedWindowCommand()
        end
        ____splitCommand_result_2 = ____temp_1
    end
    local move = ____splitCommand_result_2
    local wasListed = vim.fn.buflisted(buffer) == 1
    if not wasListed then
        setBufferOption(buffer, "buflisted", 1)
    end
    local ____temp_3
    if move == nil then
        ____temp_3 = nil
    else
        ____temp_3 = tryCommand(move)
    end
    local moveProblem = ____temp_3
    local left = api.nvim_get_current_buf()
    local problem = moveProblem or tryCommand((opening.modifiers .. " buffer ") .. tostring(buffer))
    local cause = problem or "it was not opened"
    if api.nvim_get_current_buf() ~= left or left == buffer then
        if problem ~= nil and not __TS__StringStartsWith(cause, "E325:") then
            warn((("while opening " .. basename(path())) .. ": ") .. cause)
        end
        return api.nvim_get_current_buf()
    end
    pcall(function()
        if not __TS__ArrayIncludes(
            windows,
            api.nvim_get_current_win()
        ) then
            api.nvim_win_close(0, false)
        end
        api.nvim_set_current_win(window)
    end)
    if not wasListed and api.nvim_buf_is_valid(buffer) then
        setBufferOption(buffer, "buflisted", 0)
    end
    fail(describeOpenError(
        __TS__StringStartsWith(cause, "E325:") and "it has a swap file" or cause,
        left,
        path()
    ))
end
api = vim.api
function ____exports.refuseInCommandWindow()
    if vim.fn.getcmdwintype() ~= "" then
        fail("no file can be opened from the command-line window")
    end
end
function ____exports.show(path, opening)
    return ____exports.showBuffer(
        bufferFor(path),
        opening
    )
end
function ____exports.moveCursorTo(wanted, symbol, marksJump)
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
