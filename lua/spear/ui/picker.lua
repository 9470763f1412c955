if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____finder = require("spear.finders.finder")
local toMatch = ____finder.toMatch
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local ____system = require("spear.host.system")
local isBuiltInFunction = ____system.isBuiltInFunction
local ____float = require("spear.ui.float")
local openFloat = ____float.openFloat
local ____picker_2Dkeys = require("spear.ui.picker-keys")
local fitsInWindow = ____picker_2Dkeys.fitsInWindow
local ____rows = require("spear.ui.rows")
local rowsOf = ____rows.rowsOf
local textsOf = ____rows.textsOf
local function previews()
    return require("spear.ui.preview")
end
local function lists()
    return require("spear.ui.lists")
end
function ____exports.selectOne(items, options, chosen)
    vim.ui.select(
        items,
        __TS__ObjectAssign({}, options, {kind = "spear"}),
        function(item, position)
            local index = position == nil and __TS__ArrayIndexOf(items, item) or position - 1
            if item ~= nil and index >= 0 then
                withErrorMessage(function() return chosen(index) end)
            end
        end
    )
end
local TITLE = "Related files"
local function selectMatch(____bindingPattern0, ____bindingPattern1)
    local chosen
    local render
    local matches
    matches = ____bindingPattern0.matches
    render = ____bindingPattern0.render
    chosen = ____bindingPattern0.chosen
    local style
    style = ____bindingPattern1.style
    local rows = render()
    local labels = {}
    local function keyOf(____bindingPattern0)
        local line
        local filename
        filename = ____bindingPattern0.filename
        line = ____bindingPattern0.line
        if line == nil then
            line = 0
        end
        return (filename .. ":") .. tostring(line)
    end
    __TS__ArrayForEach(
        matches,
        function(____, match, index)
            local ____keyOf_result_2 = keyOf(match)
            local ____opt_0 = rows[index + 1]
            labels[____keyOf_result_2] = ____opt_0 and ____opt_0.text
            return nil
        end
    )
    local function positionOf(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        if line == nil then
            line = 1
        end
        return {line, 0}
    end
    local items = __TS__ArrayMap(
        matches,
        function(____, match) return __TS__ObjectAssign(
            {},
            toMatch(match),
            {
                file = match.filename,
                pos = positionOf(match)
            }
        ) end
    )
    local previewing = {
        snacks = {layout = {preset = "vertical"}},
        preview_item = function(match) return {
            buf = previews().previewBuffer(match),
            pos = positionOf(match)
        } end
    }
    local function format_item(match)
        return labels[keyOf(match)] or match.filename
    end
    ____exports.selectOne(
        items,
        __TS__ObjectAssign({prompt = TITLE, format_item = format_item}, style.preview and previewing or ({})),
        chosen
    )
end
local function sendToQuickfix(matches)
    local items = __TS__ArrayMap(
        matches,
        function(____, ____bindingPattern0)
            local exists
            local context
            local symbol
            local line
            local filename
            filename = ____bindingPattern0.filename
            line = ____bindingPattern0.line
            if line == nil then
                line = 1
            end
            symbol = ____bindingPattern0.symbol
            context = ____bindingPattern0.context
            if context == nil then
                context = ""
            end
            exists = ____bindingPattern0.exists
            return {filename = filename, lnum = line, text = (symbol or context) .. (exists and "" or " (new)")}
        end
    )
    lists().showQuickfix(TITLE, items)
end
function ____exports.pick(matches, project, chosen, isSearched)
    if isSearched == nil then
        isSearched = false
    end
    local ____project_3 = project
    local config = ____project_3.config
    local texts = __TS__ArrayMap(
        matches,
        function(____, match) return textsOf(
            match,
            project:relative(match.filename),
            config.style
        ) end
    )
    local choice = {
        matches = matches,
        chosen = chosen,
        render = function(cells) return rowsOf(texts, config.style, cells) end,
        toQuickfix = function() return sendToQuickfix(matches) end
    }
    local wantsFinder = isSearched and not fitsInWindow(#matches, config) and not isBuiltInFunction(vim.ui.select)
    if config.picker == "select" or wantsFinder then
        selectMatch(choice, config)
    else
        openFloat(choice, config)
    end
end
return ____exports
