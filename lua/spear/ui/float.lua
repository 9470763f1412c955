if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__New = ____lualib.__TS__New
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local bufferOption = ____buffers.bufferOption
local closeFloat = ____buffers.closeFloat
local bufferLocalOption = ____buffers.bufferLocalOption
local scratchBuffer = ____buffers.scratchBuffer
local setBufferOption = ____buffers.setBufferOption
local setLines = ____buffers.setLines
local setWindowOptions = ____buffers.setWindowOptions
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local warnOnce = ____messages.warnOnce
local ____system = require("spear.host.system")
local tryCommand = ____system.tryCommand
local ____frames = require("spear.ui.frames")
local borderOptions = ____frames.borderOptions
local layoutFor = ____frames.layoutFor
local ____highlights = require("spear.ui.highlights")
local highlight = ____highlights.highlight
local ____opening = require("spear.ui.opening")
local IN_CURRENT_WINDOW = ____opening.IN_CURRENT_WINDOW
local ____picker_2Dkeys = require("spear.ui.picker-keys")
local hintsFor = ____picker_2Dkeys.hintsFor
local OPEN_COMMANDS = ____picker_2Dkeys.OPEN_COMMANDS
local shortcutsFor = ____picker_2Dkeys.shortcutsFor
local ____show = require("spear.ui.show")
local showBuffer = ____show.showBuffer
local api = vim.api
local function previews()
    return require("spear.ui.preview")
end
local LETTER_COLUMN = 2
local function withAutocommands(command)
    local problem = tryCommand(command)
    if problem ~= nil then
        warnOnce("an autocommand failed: " .. problem)
    end
end
local function enterWindow(window)
    withAutocommands(("call nvim_set_current_win(" .. tostring(window)) .. ")")
    if api.nvim_get_current_win() ~= window then
        tryCommand(("noautocmd call win_gotoid(" .. tostring(window)) .. ")")
    end
end
local openPicker
local Float = __TS__Class()
Float.name = "Float"
function Float.prototype.____constructor(self, choice, config)
    self.choice = choice
    self.config = config
    self.previous = api.nvim_get_current_win()
    self.buffer = scratchBuffer()
    self.group = api.nvim_create_augroup(
        "spear_picker_" .. tostring(self.buffer),
        {clear = true}
    )
    self.rows = {}
    self.top = 0
    self.shortcuts = shortcutsFor(#choice.matches, config)
    local ____temp_0 = self:layOut()
    local list = ____temp_0.list
    local preview = ____temp_0.preview
    local options = __TS__ObjectAssign(
        {},
        list,
        borderOptions(
            config,
            hintsFor(config, list.width)
        ),
        {style = "minimal", noautocmd = true}
    )
    self.window = api.nvim_open_win(self.buffer, false, options)
    enterWindow(self.window)
    setWindowOptions(self.window, {cursorline = 1, wrap = 0, winhighlight = "CursorLine:OtherUnderlined"})
    api.nvim_win_set_cursor(self.window, {1, LETTER_COLUMN})
    api.nvim_command("clearjumps")
    if config.style.preview then
        self.preview = __TS__New(
            previews().Preview,
            borderOptions(config)
        )
    end
    self:placePreview(preview)
    self:bindKeys()
    self:watch()
    withAutocommands(("call setbufvar(" .. tostring(self.buffer)) .. ", \"&filetype\", \"spear\")")
end
function Float.prototype.margin(self, letter)
    if letter == nil then
        letter = " "
    end
    return (((string.rep(
        " ",
        math.floor(LETTER_COLUMN)
    ) .. letter) .. "  ") .. vim.fn.strtrans(self.config.style.seperator)) .. " "
end
function Float.prototype.layOut(self)
    local whole = self.choice.render()
    local margin = api.nvim_strwidth(self:margin())
    local needed = __TS__ArrayReduce(
        whole,
        function(____, most, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return math.max(
                most,
                margin + api.nvim_strwidth(text)
            )
        end,
        0
    )
    local frames = layoutFor(#self.shortcuts.letters, needed + 1, self.config)
    self.rows = needed <= frames.list.width and whole or self.choice.render(frames.list.width - margin)
    self:draw()
    return frames
end
function Float.prototype.draw(self)
    local highlights = {}
    local texts = __TS__ArrayMap(
        self.rows,
        function(____, ____bindingPattern0, line)
            local reasonAt
            local text
            text = ____bindingPattern0.text
            reasonAt = ____bindingPattern0.reasonAt
            local letter = self.shortcuts.letters[line - self.top + 1]
            local margin = self:margin(letter)
            if letter ~= nil then
                highlights[#highlights + 1] = {group = "OtherSelector", line = line, from = LETTER_COLUMN, to = LETTER_COLUMN + 1}
            end
            highlights[#highlights + 1] = {group = "SpearReason", line = line, from = #margin + reasonAt, to = #margin + #text}
            return margin .. text
        end
    )
    setLines(self.buffer, texts)
    highlight(self.buffer, highlights)
end
function Float.prototype.currentRow(self)
    return api.nvim_win_get_cursor(self.window)[1] - 1
end
function Float.prototype.close(self)
    if openPicker ~= self then
        return
    end
    openPicker = nil
    api.nvim_del_augroup_by_id(self.group)
    local wasCurrent = api.nvim_get_current_win() == self.window
    local ____opt_1 = self.preview
    if ____opt_1 ~= nil then
        ____opt_1:place(nil)
    end
    if wasCurrent and api.nvim_win_is_valid(self.previous) then
        enterWindow(self.previous)
    end
    closeFloat(self.window)
end
function Float.prototype.bindKeys(self)
    local function bind(key, act)
        local function callback()
            local row = self:currentRow()
            self:close()
            withErrorMessage(function() return act(row) end)
        end
        api.nvim_buf_set_keymap(
            self.buffer,
            "n",
            key,
            "",
            {noremap = true, nowait = true, callback = callback}
        )
    end
    local function perform(action, row)
        if action == "send_to_quickfix()" then
            self.choice.toQuickfix()
        elseif action ~= "close_window()" then
            self.choice.chosen(row, OPEN_COMMANDS[action])
        end
    end
    for ____, ____value in ipairs(self.shortcuts.keys) do
        local key = ____value[1]
        local row = ____value[2]
        local command = ____value[3]
        bind(
            key,
            function() return self.choice.chosen(self.top + row, command) end
        )
    end
    for key, action in pairs(self.config.keybindings) do
        if action ~= false then
            bind(
                key,
                function(row) return perform(action, row) end
            )
        end
    end
end
function Float.prototype.followCursor(self)
    local ____opt_3 = self.preview
    if ____opt_3 ~= nil then
        ____opt_3:show(self.choice.matches[self:currentRow() + 1])
    end
    local top = math.min(
        vim.fn.line("w0") - 1,
        #self.rows - #self.shortcuts.letters
    )
    if top == self.top then
        return
    end
    self.top = top
    self:draw()
end
function Float.prototype.resize(self)
    local ____temp_5 = self:layOut()
    local list = ____temp_5.list
    local preview = ____temp_5.preview
    api.nvim_win_set_config(self.window, list)
    self:placePreview(preview)
end
function Float.prototype.placePreview(self, frame)
    local ____opt_6 = self.preview
    if ____opt_6 ~= nil then
        ____opt_6:place(frame)
    end
    local ____opt_8 = self.preview
    if ____opt_8 ~= nil then
        ____opt_8:show(self.choice.matches[self:currentRow() + 1])
    end
end
function Float.prototype.redirectBuffer(self)
    if openPicker ~= self or not api.nvim_win_is_valid(self.window) then
        return
    end
    local buffer = api.nvim_win_get_buf(self.window)
    local cursor = api.nvim_win_get_cursor(self.window)
    if buffer == self.buffer then
        return
    end
    local whenHidden = bufferOption(buffer, "bufhidden")
    setBufferOption(buffer, "bufhidden", "hide")
    self:close()
    withErrorMessage(function()
        showBuffer(buffer, IN_CURRENT_WINDOW)
        api.nvim_win_set_cursor(0, cursor)
    end)
    setBufferOption(buffer, "bufhidden", whenHidden)
end
function Float.prototype.watch(self)
    local function on(events, act, pattern)
        local function callback()
            if pattern ~= nil or api.nvim_get_current_win() == self.window then
                act()
            end
        end
        api.nvim_create_autocmd(events, {group = self.group, pattern = pattern, callback = callback})
    end
    local function closeSoon()
        return vim.schedule(function() return self:close() end)
    end
    on({"WinLeave"}, closeSoon)
    on(
        {"WinClosed"},
        closeSoon,
        tostring(self.window)
    )
    on(
        {"BufWipeout"},
        function() return vim.schedule(function() return self:redirectBuffer() end) end,
        bufferLocalOption(self.buffer)
    )
    on(
        {"VimResized"},
        function() return self:resize() end,
        bufferLocalOption(self.buffer)
    )
    on(
        {"CursorMoved", "WinScrolled"},
        function() return api.nvim_get_current_buf() == self.buffer and self:followCursor() end
    )
end
function ____exports.openFloat(choice, config)
    if openPicker ~= nil then
        openPicker:close()
    end
    openPicker = __TS__New(Float, choice, config)
end
return ____exports
