if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local existingBuffer = ____buffers.existingBuffer
local setBufferOption = ____buffers.setBufferOption
local setLines = ____buffers.setLines
local setWindowOptions = ____buffers.setWindowOptions
local ____messages = require("spear.host.messages")
local guarded = ____messages.guarded
local ____highlights = require("spear.ui.highlights")
local highlight = ____highlights.highlight
local api = vim.api
function ____exports.showQuickfix(title, items)
    vim.fn.setqflist({}, " ", {title = title, items = items})
    api.nvim_command("botright copen")
end
function ____exports.showReport(name, lines, modifiers)
    local previous = api.nvim_get_current_win()
    local earlier = existingBuffer(name)
    if earlier ~= nil then
        api.nvim_buf_delete(earlier, {force = true})
    end
    api.nvim_command(modifiers .. " new")
    local buffer = api.nvim_get_current_buf()
    local window = api.nvim_get_current_win()
    local options = {buftype = "nofile", bufhidden = "wipe", buflisted = 0, swapfile = 0}
    for option, value in pairs(options) do
        setBufferOption(buffer, option, value)
    end
    api.nvim_buf_set_name(buffer, name)
    local texts = __TS__ArrayMap(
        lines,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return vim.fn.strtrans(text)
        end
    )
    setLines(buffer, texts)
    setBufferOption(buffer, "modified", 0)
    setWindowOptions(window, {
        wrap = 1,
        linebreak = 1,
        breakindent = 1,
        number = 0,
        relativenumber = 0,
        spell = 0,
        list = 0
    })
    local highlights = __TS__ArrayFlatMap(
        lines,
        function(____, ____bindingPattern0, line)
            local colour
            colour = ____bindingPattern0.colour
            local part = vim.fn.strtrans(colour and colour[1] or "")
            local from = (string.find(texts[line + 1] or "", part, nil, true) or 0) - 1
            return (colour == nil or from < 0) and ({}) or ({{group = colour[2], line = line, from = from, to = from + #part}})
        end
    )
    highlight(buffer, highlights)
    local function close()
        api.nvim_buf_delete(buffer, {force = true})
        if api.nvim_win_is_valid(previous) then
            api.nvim_set_current_win(previous)
        end
    end
    local function openRow()
        local ____opt_2 = lines[vim.fn.line(".")]
        local open = ____opt_2 and ____opt_2.open
        if open == nil then
            return
        end
        close()
        guarded(open)
    end
    api.nvim_buf_set_keymap(
        buffer,
        "n",
        "q",
        "",
        {nowait = true, desc = "Close the report", callback = close}
    )
    api.nvim_buf_set_keymap(
        buffer,
        "n",
        "<CR>",
        "",
        {nowait = true, desc = "Open this row's file", callback = openRow}
    )
    setBufferOption(buffer, "filetype", "spear-explain")
end
return ____exports
