if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____failure = require("spear.util.failure")
local failure = ____failure.failure
local isFailure = ____failure.isFailure
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local ____json = require("spear.parsers.json")
local parseJson = ____json.parseJson
function ____exports.jsonString(text)
    return ("\"" .. replace(
        replace(text, "[\\\"]", "\\%0"),
        "%c",
        function(control) return string.format(
            "\\u%04x",
            string.byte(control)
        ) end
    )) .. "\""
end
local function appendItem(text, ____bindingPattern0, item, lineBreak)
    local afterLast
    local lastItem
    local opener
    opener = ____bindingPattern0.opener
    lastItem = ____bindingPattern0.lastItem
    afterLast = ____bindingPattern0.afterLast
    local function upTo(position)
        return string.sub(text, 1, position - 1)
    end
    local function from(position)
        return string.sub(text, position)
    end
    if lastItem == nil or afterLast == nil then
        local isOpen = matches(
            from(opener + 1),
            "^[ \t]*[\r\n]"
        )
        local indent = capture(
            upTo(opener),
            "[\r\n]([ \t]*)[^\r\n]*$"
        ) or ""
        return ((upTo(opener + 1) .. (isOpen and (lineBreak .. indent) .. "  " or "")) .. item) .. from(opener + 1)
    end
    local indent = capture(
        string.sub(
            text,
            math.max(lastItem - 200, 1),
            lastItem - 1
        ),
        "[\r\n]([ \t]*)$"
    )
    local comma, remark = string.match(
        from(afterLast),
        "^([ \t]*,?)([^\r\n]*)"
    )
    local endsLine = indent ~= nil and (matches(remark or "", "^%s*$") or matches(remark or "", "^%s*//"))
    if not endsLine then
        return (((upTo(afterLast) .. ",") .. (indent == nil and " " or lineBreak .. indent)) .. item) .. from(afterLast)
    end
    local ____end = afterLast + #(comma or "") + #(remark or "")
    local hasComma = __TS__StringEndsWith(comma or "", ",")
    return ((((((upTo(afterLast) .. (hasComma and "" or ",")) .. string.sub(text, afterLast, ____end - 1)) .. lineBreak) .. indent) .. item) .. (hasComma and "," or "")) .. from(____end)
end
function ____exports.withListItem(text, key, item)
    local json = parseJson(text)
    if isFailure(json) then
        return json
    end
    local lineBreak = capture(text, "\r?\n") or capture(text, "\r") or "\n"
    if json.value == nil then
        local start = (text == "" or matches(text, "[\r\n]$")) and text or text .. lineBreak
        return start .. table.concat(
            {
                "{",
                ("  " .. ____exports.jsonString(key)) .. ": [",
                "    " .. item,
                "  ]",
                "}",
                ""
            },
            lineBreak or ","
        )
    end
    local function extentOf(value, opener)
        local ____temp_0
        if type(value) == "table" then
            ____temp_0 = json.extents[value]
        else
            ____temp_0 = nil
        end
        local extent = ____temp_0
        return extent ~= nil and string.sub(text, extent.opener, extent.opener) == opener and extent or nil
    end
    local object = extentOf(json.value, "{")
    if object == nil then
        return failure("it is not an object")
    end
    local list = json.value[key]
    if list == nil then
        return appendItem(
            text,
            object,
            ((____exports.jsonString(key) .. ": [") .. item) .. "]",
            lineBreak
        )
    end
    local extent = extentOf(list, "[")
    return extent == nil and failure(key .. " is not a list") or appendItem(text, extent, item, lineBreak)
end
return ____exports
