if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__Class = ____lualib.__TS__Class
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local bufferOption = ____buffers.bufferOption
local closeFloat = ____buffers.closeFloat
local linesOf = ____buffers.linesOf
local loadedBuffer = ____buffers.loadedBuffer
local scratchBuffer = ____buffers.scratchBuffer
local setBufferOption = ____buffers.setBufferOption
local setLines = ____buffers.setLines
local setWindowOptions = ____buffers.setWindowOptions
local ____fs = require("spear.host.fs")
local readText = ____fs.readText
local ____system = require("spear.host.system")
local has = ____system.has
local ____failure = require("spear.util.failure")
local isFailure = ____failure.isFailure
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____text = require("spear.util.text")
local find = ____text.find
local lines = ____text.lines
local replace = ____text.replace
local api = vim.api
local LINES_BELOW = 200
local LINE_BYTES = 500
local LINES_ABOVE = 2
local function startOf(text, lineCount)
    local ____end = 0
    do
        local line = 0
        while line < lineCount and ____end < #text do
            local ____temp_0 = {find(text, "\n", ____end + 1, true)}
            local ____temp_0__1_1 = ____temp_0[1]
            if ____temp_0__1_1 == nil then
                ____end = #text
            else
                ____end = ____temp_0__1_1
            end
            line = line + 1
        end
    end
    return string.sub(text, 1, ____end)
end
local function firstLines(____bindingPattern0, most)
    local exists
    local filename
    filename = ____bindingPattern0.filename
    exists = ____bindingPattern0.exists
    local buffer = loadedBuffer(filename)
    if buffer ~= nil then
        return linesOf(buffer, most)
    end
    if not exists then
        return "This file does not exist yet."
    end
    local text = readText(filename, 1)
    if isFailure(text) then
        return ("No preview: " .. text.failure) .. "."
    end
    return __TS__StringIncludes(text, "\0") and "No preview: it is not text." or __TS__ArraySlice(
        lines(startOf(text, most)),
        0,
        most
    )
end
local function fillBuffer(buffer, match)
    local found = firstLines(match, (match.line or 1) + LINES_BELOW)
    local cut = __TS__ArrayMap(
        asList(found),
        function(____, line) return replace(
            string.sub(line, 1, LINE_BYTES),
            "\n",
            " "
        ) end
    )
    setLines(buffer, cut)
    return type(found) ~= "string"
end
local function setSyntax(buffer, filename)
    if not has("nvim-0.8") or not api.nvim_buf_is_valid(buffer) then
        return
    end
    local ok, filetype = pcall(function() return filename == nil and "" or vim.filetype.match({filename = filename, buf = buffer}) end)
    local syntax = ok and (filetype or "") or ""
    if bufferOption(buffer, "syntax") ~= syntax then
        pcall(function() return setBufferOption(buffer, "syntax", syntax) end)
    end
end
function ____exports.previewBuffer(match)
    local buffer = scratchBuffer()
    setSyntax(
        buffer,
        fillBuffer(buffer, match) and match.filename or nil
    )
    return buffer
end
____exports.Preview = __TS__Class()
local Preview = ____exports.Preview
Preview.name = "Preview"
function Preview.prototype.____constructor(self, edging)
    self.edging = edging
end
function Preview.prototype.place(self, frame)
    local window = self.window
    local isOpen = window ~= nil and api.nvim_win_is_valid(window)
    if frame == nil then
        if isOpen then
            closeFloat(window)
        end
        local ____temp_2 = {nil, nil}
        self.window = ____temp_2[1]
        self.shown = ____temp_2[2]
    elseif isOpen then
        api.nvim_win_set_config(window, frame)
    else
        local options = __TS__ObjectAssign({}, frame, self.edging, {style = "minimal", focusable = false, noautocmd = true})
        self.window = api.nvim_open_win(
            scratchBuffer(),
            false,
            options
        )
        setWindowOptions(self.window, {wrap = 0, foldenable = 0, scrolloff = 0})
    end
end
function Preview.prototype.show(self, match)
    local window = self.window
    if match == nil or match == self.shown or window == nil or not api.nvim_win_is_valid(window) then
        return
    end
    self.shown = match
    local buffer = api.nvim_win_get_buf(window)
    local isText = fillBuffer(buffer, match)
    local line = math.min(
        match.line or 1,
        api.nvim_buf_line_count(buffer)
    )
    setWindowOptions(window, {number = isText and 1 or 0, cursorline = match.line == nil and 0 or 1})
    api.nvim_win_call(
        window,
        function() return vim.fn.winrestview({
            lnum = line,
            topline = math.max(1, line - LINES_ABOVE)
        }) end
    )
    vim.schedule(function()
        if self.shown == match then
            setSyntax(buffer, isText and match.filename or nil)
        end
    end)
end
return ____exports
