local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____text = require("spear.base.text")
local captureAll = ____text.captureAll
local ____buffers = require("spear.host.buffers")
local onlyIn = ____buffers.onlyIn
local setBufferOption = ____buffers.setBufferOption
local ____messages = require("spear.host.messages")
local guarded = ____messages.guarded
local ____system = require("spear.host.system")
local has = ____system.has
local ____rows = require("spear.ui.rows")
local LETTER_COLUMN = ____rows.LETTER_COLUMN
local api = vim.api
local LETTERS = captureAll("adfhlerubxy", ".")
local COMMANDS = {["open_file()"] = "edit", ["open_file_sp()"] = "split", ["open_file_vs()"] = "vsplit", ["open_file_tabnew()"] = "tabnew"}
local BORDER_CELLS = 2
local function frame(rows, ____bindingPattern0)
    local style
    style = ____bindingPattern0.style
    local columns, lines = vim.o.columns - BORDER_CELLS, vim.o.lines - vim.o.cmdheight - BORDER_CELLS
    local function within(wanted, most)
        return math.max(
            1,
            math.min(
                math.floor(wanted),
                most
            )
        )
    end
    local width = within(style.width > 1 and style.width or vim.o.columns * style.width, columns)
    local height = within(
        math.max(rows, style.minHeight),
        lines
    )
    local row, col = math.max(
        0,
        math.floor((lines - height) / 2)
    ), math.max(
        0,
        math.floor((columns - width) / 2)
    )
    return {
        relative = "editor",
        width = width,
        height = height,
        row = row,
        col = col
    }
end
local function edging(____bindingPattern0)
    local style
    style = ____bindingPattern0.style
    local usual = vim.fn.exists("&winborder") == 1 and vim.o.winborder ~= "" and vim.o.winborder or nil
    local border = style.border or (usual == nil and "solid" or nil)
    return {
        border = border,
        title = has("nvim-0.9") and (border or usual) ~= "none" and " spear " or nil
    }
end
local function draw(buffer, rows, lettered)
    setBufferOption(buffer, "modifiable", 1)
    api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        rows
    )
    setBufferOption(buffer, "modifiable", 0)
    local namespace = api.nvim_create_namespace("spear")
    for line = 0, math.min(lettered, #rows) - 1 do
        api.nvim_buf_set_extmark(
            buffer,
            namespace,
            line,
            LETTER_COLUMN,
            {end_col = LETTER_COLUMN + 1, hl_group = "OtherSelector"}
        )
    end
end
function ____exports.openFloat(count, render, config, chosen)
    local letters = __TS__ArraySlice(
        __TS__ArrayFilter(
            LETTERS,
            function(____, letter)
                local ____config_keybindings_letter_0 = config.keybindings[letter]
                if ____config_keybindings_letter_0 == nil then
                    ____config_keybindings_letter_0 = false
                end
                return ____config_keybindings_letter_0 == false
            end
        ),
        0,
        count
    )
    local previous, buffer = api.nvim_get_current_win(), api.nvim_create_buf(false, true)
    setBufferOption(buffer, "bufhidden", "wipe")
    api.nvim_command("highlight default link OtherSelector Special | highlight default link OtherUnderlined Underlined")
    local shape = frame(count, config)
    draw(
        buffer,
        render(letters, shape.width),
        #letters
    )
    local window = api.nvim_open_win(
        buffer,
        true,
        __TS__ObjectAssign(
            {},
            shape,
            {style = "minimal"},
            edging(config)
        )
    )
    vim.fn.setwinvar(window, "&cursorline", 1)
    vim.fn.setwinvar(window, "&wrap", 0)
    vim.fn.setwinvar(window, "&winhighlight", "CursorLine:OtherUnderlined")
    api.nvim_win_set_cursor(window, {1, LETTER_COLUMN})
    local function close()
        if api.nvim_win_is_valid(window) then
            pcall(function() return api.nvim_win_close(window, true) end)
        end
    end
    local function bind(key, rowOf, command)
        local function callback()
            local index = rowOf()
            close()
            if api.nvim_win_is_valid(previous) then
                api.nvim_set_current_win(previous)
            end
            if index ~= nil then
                guarded(function() return chosen(index, command) end)
            end
        end
        api.nvim_buf_set_keymap(
            buffer,
            "n",
            key,
            "",
            {noremap = true, nowait = true, callback = callback}
        )
    end
    __TS__ArrayForEach(
        letters,
        function(____, letter, index)
            bind(
                letter,
                function() return index end
            )
            bind(
                string.upper(letter),
                function() return index end,
                "split"
            )
            bind(
                ("<C-" .. letter) .. ">",
                function() return index end,
                "vsplit"
            )
        end
    )
    for key, action in pairs(config.keybindings) do
        local function rowOf()
            local ____temp_1
            if action == "close_window()" then
                ____temp_1 = nil
            else
                ____temp_1 = api.nvim_win_get_cursor(window)[1] - 1
            end
            return ____temp_1
        end
        if action ~= false then
            bind(key, rowOf, COMMANDS[action])
        end
    end
    api.nvim_create_autocmd(
        "WinLeave",
        {
            pattern = onlyIn(buffer),
            once = true,
            callback = function()
                vim.schedule(close)
            end
        }
    )
    api.nvim_create_autocmd(
        "VimResized",
        {
            pattern = onlyIn(buffer),
            callback = function()
                local resized = frame(count, config)
                api.nvim_win_set_config(window, resized)
                draw(
                    buffer,
                    render(letters, resized.width),
                    #letters
                )
            end
        }
    )
    setBufferOption(buffer, "filetype", "spear")
end
return ____exports
