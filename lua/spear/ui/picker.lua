if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____finder = require("spear.finders.finder")
local toMatch = ____finder.toMatch
local ____messages = require("spear.host.messages")
local guarded = ____messages.guarded
local ____float = require("spear.ui.float")
local openFloat = ____float.openFloat
local ____rows = require("spear.ui.rows")
local rowsOf = ____rows.rowsOf
function ____exports.selectOne(items, prompt, labelOf, chosen)
    vim.ui.select(
        items,
        {prompt = prompt, kind = "spear", format_item = labelOf},
        function(item, position)
            local index = position == nil and __TS__ArrayIndexOf(items, item) or position - 1
            if item ~= nil and index >= 0 then
                guarded(function() return chosen(index) end)
            end
        end
    )
end
function ____exports.pick(matches, project, chosen)
    local ____project_0 = project
    local config = ____project_0.config
    local function render(letters, columns)
        return rowsOf(
            matches,
            function(path) return project:relative(path) end,
            config.style,
            letters,
            columns
        )
    end
    if config.picker == "float" then
        openFloat(#matches, render, config, chosen)
        return
    end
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
            local ____keyOf_result_3 = keyOf(match)
            local ____opt_1 = rows[index + 1]
            labels[____keyOf_result_3] = ____opt_1 and ____opt_1.text
            return nil
        end
    )
    local function labelOf(match)
        return labels[keyOf(match)] or match.filename
    end
    ____exports.selectOne(
        __TS__ArrayMap(
            matches,
            function(____, match) return toMatch(match) end
        ),
        "Related files",
        labelOf,
        chosen
    )
end
return ____exports
