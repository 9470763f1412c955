if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local setBufferOption = ____buffers.setBufferOption
local api = vim.api
function ____exports.showQuickfix(title, items)
    vim.fn.setqflist({}, " ", {title = title, items = items})
    api.nvim_command("botright copen")
end
function ____exports.showReport(lines, modifiers)
    api.nvim_command(modifiers .. " new")
    local buffer = api.nvim_get_current_buf()
    api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        __TS__ArrayMap(
            lines,
            function(____, line) return vim.fn.strtrans(line) end
        )
    )
    local options = {
        buftype = "nofile",
        bufhidden = "wipe",
        buflisted = 0,
        swapfile = 0,
        modified = 0,
        modifiable = 0
    }
    for name, value in pairs(options) do
        setBufferOption(buffer, name, value)
    end
    setBufferOption(buffer, "filetype", "spear-explain")
    api.nvim_buf_set_keymap(
        buffer,
        "n",
        "q",
        "<Cmd>close<CR>",
        {noremap = true, nowait = true}
    )
end
return ____exports
