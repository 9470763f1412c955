--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____text = require("spear.util.text")
local lines = ____text.lines
local replace = ____text.replace
____exports.CURSOR = "\0"
local function valueOf(expression, variables)
    if expression == "cursor" then
        return ____exports.CURSOR
    end
    local called, ____, argument = string.match(expression, "^(%w+)%((['\"])(.*)%2%)$")
    if argument == nil then
        argument = ""
    end
    local variable = variables[called or expression]
    if type(variable) == "function" then
        local ____temp_0
        if called == nil then
            ____temp_0 = nil
        else
            ____temp_0 = variable(argument)
        end
        return ____temp_0
    end
    local ____temp_1
    if called == nil then
        ____temp_1 = variable
    else
        ____temp_1 = nil
    end
    return ____temp_1
end
function ____exports.placeCursor(text)
    local filled = {lines = {}}
    for ____, line in ipairs(lines(replace(text, "\r?\n$", ""))) do
        local column = (string.find(line, ____exports.CURSOR, nil, true) or 0) - 1
        local ____filled_lines_2 = filled.lines
        ____filled_lines_2[#____filled_lines_2 + 1] = replace(line, "%z", "")
        if column >= 0 then
            if filled.cursor == nil then
                filled.cursor = {#filled.lines, column}
            end
        end
    end
    return filled
end
function ____exports.fillTemplate(template, variables)
    return ____exports.placeCursor(replace(
        replace(template, "%z", ""),
        "%${([^{}]*)}",
        function(expression) return valueOf(expression, variables) end
    ))
end
function ____exports.stringLiteral(text, escapesHash)
    if escapesHash == nil then
        escapesHash = false
    end
    local escaped = replace(
        replace(
            replace(text, "[\\\"]", "\\%0"),
            "\n",
            "\\n"
        ),
        "\r",
        "\\r"
    )
    return ("\"" .. (escapesHash and replace(escaped, "#", "\\#") or escaped)) .. "\""
end
return ____exports
