if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local onlyIn = ____buffers.onlyIn
local setBufferOption = ____buffers.setBufferOption
local ____messages = require("spear.host.messages")
local guarded = ____messages.guarded
local ____system = require("spear.host.system")
local has = ____system.has
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local ____text = require("spear.util.text")
local characters = ____text.characters
local matches = ____text.matches
local ____rows = require("spear.ui.rows")
local LETTER_COLUMN = ____rows.LETTER_COLUMN
local api = vim.api
local FIRST_LETTERS = "adfhlerubxy"
local LETTERS = characters(FIRST_LETTERS .. "cwzpimn1234567890")
local COMMANDS = {["open_file()"] = "edit", ["open_file_sp()"] = "split", ["open_file_vs()"] = "vsplit", ["open_file_tabnew()"] = "tabnew"}
local HINTS = {
    {"open_file_by_command()", "open"},
    {"open_file_sp()", "split"},
    {"open_file_vs()", "vsplit"},
    {"open_file_tabnew()", "tab"},
    {"close_window()", "close"}
}
local BORDER_CELLS = 2
local function frame(rows, needed, ____bindingPattern0)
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
    local width = within(
        style.width > 1 and style.width or math.max(vim.o.columns * style.width, needed),
        columns
    )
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
local function hintsOf(____bindingPattern0)
    local keybindings
    keybindings = ____bindingPattern0.keybindings
    local keys = sortedBy(
        sortedEntries(keybindings),
        function(____bindingPattern0)
            local key
            key = ____bindingPattern0[1]
            return #key
        end
    )
    local hints = filterMap(
        HINTS,
        function(____bindingPattern0)
            local word
            local action
            action = ____bindingPattern0[1]
            word = ____bindingPattern0[2]
            local ____opt_0 = __TS__ArrayFind(
                keys,
                function(____, ____bindingPattern0)
                    local each
                    each = ____bindingPattern0[2]
                    return each == action
                end
            )
            local key = ____opt_0 and ____opt_0[1]
            local ____temp_2
            if key == nil then
                ____temp_2 = nil
            else
                ____temp_2 = ((key == "<cr>" and "Enter" or key) .. " ") .. word
            end
            return ____temp_2
        end
    )
    return (" " .. table.concat(hints, "  ")) .. " "
end
local function edging(config)
    local usual = vim.fn.exists("&winborder") == 1 and vim.o.winborder ~= "" and vim.o.winborder or nil
    local border = config.style.border or (usual == nil and "solid" or nil)
    if not has("nvim-0.9") or (border or usual) == "none" then
        return {border = border}
    end
    return has("nvim-0.10") and ({
        border = border,
        title = " spear ",
        footer = hintsOf(config)
    }) or ({
        border = border,
        title = hintsOf(config)
    })
end
local function draw(buffer, rows)
    local namespace = api.nvim_create_namespace("spear")
    api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    setBufferOption(buffer, "modifiable", 1)
    api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        __TS__ArrayMap(
            rows,
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0.text
                return text
            end
        )
    )
    setBufferOption(buffer, "modifiable", 0)
    __TS__ArrayForEach(
        rows,
        function(____, ____bindingPattern0, line)
            local reasonAt
            local text
            text = ____bindingPattern0.text
            reasonAt = ____bindingPattern0.reasonAt
            local function colour(from, to, hl_group)
                return api.nvim_buf_set_extmark(
                    buffer,
                    namespace,
                    line,
                    from,
                    {end_col = to, hl_group = hl_group}
                )
            end
            if __TS__StringCharAt(text, LETTER_COLUMN) ~= " " then
                colour(LETTER_COLUMN, LETTER_COLUMN + 1, "OtherSelector")
            end
            if reasonAt < #text then
                colour(reasonAt, #text, "SpearReason")
            end
        end
    )
end
function ____exports.openFloat(count, render, config, chosen)
    local letters = __TS__ArraySlice(
        __TS__ArrayFilter(
            LETTERS,
            function(____, letter)
                local ____config_keybindings_letter_3 = config.keybindings[letter]
                if ____config_keybindings_letter_3 == nil then
                    ____config_keybindings_letter_3 = false
                end
                return ____config_keybindings_letter_3 == false
            end
        ),
        0,
        count
    )
    local previous, buffer = api.nvim_get_current_win(), api.nvim_create_buf(false, true)
    setBufferOption(buffer, "bufhidden", "wipe")
    for ____, link in ipairs({"OtherSelector Special", "OtherUnderlined Underlined", "SpearReason Comment"}) do
        api.nvim_command("highlight default link " .. link)
    end
    local needed = __TS__ArrayReduce(
        render({}),
        function(____, most, ____bindingPattern0)
            local reasonAt
            local text
            text = ____bindingPattern0.text
            reasonAt = ____bindingPattern0.reasonAt
            return reasonAt < #text and math.max(
                most,
                api.nvim_strwidth(text) + 1
            ) or most
        end,
        0
    )
    local shape = frame(#letters, needed, config)
    local top = 0
    local function redraw()
        return draw(
            buffer,
            render(
                __TS__ArrayConcat(
                    characters(string.rep(
                        " ",
                        math.floor(top)
                    )),
                    letters
                ),
                shape.width
            )
        )
    end
    redraw()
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
                function() return top + index end
            )
            if matches(letter, "%l") then
                bind(
                    string.upper(letter),
                    function() return top + index end,
                    "split"
                )
            end
            if __TS__StringIncludes(FIRST_LETTERS, letter) then
                bind(
                    ("<C-" .. letter) .. ">",
                    function() return top + index end,
                    "vsplit"
                )
            end
        end
    )
    for key, action in pairs(config.keybindings) do
        local function rowOf()
            local ____temp_4
            if action == "close_window()" then
                ____temp_4 = nil
            else
                ____temp_4 = api.nvim_win_get_cursor(window)[1] - 1
            end
            return ____temp_4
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
                shape = frame(#letters, needed, config)
                api.nvim_win_set_config(window, shape)
                redraw()
            end
        }
    )
    local function follow()
        local first = math.min(
            vim.fn.line("w0") - 1,
            count - #letters
        )
        if api.nvim_get_current_win() ~= window or first == top then
            return
        end
        top = first
        redraw()
    end
    api.nvim_create_autocmd(
        {"CursorMoved", "WinScrolled"},
        {
            pattern = onlyIn(buffer),
            callback = follow
        }
    )
    setBufferOption(buffer, "filetype", "spear")
end
return ____exports
