local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
____exports.find = string.find
function ____exports.matches(text, pattern)
    local start = ____exports.find(text, pattern)
    return start ~= nil
end
function ____exports.capture(text, pattern)
    local captured = string.match(text, pattern)
    return captured
end
function ____exports.captureAll(text, pattern)
    local all = {}
    for captured in string.gmatch(text, pattern) do
        if captured ~= nil then
            all[#all + 1] = captured
        end
    end
    return all
end
function ____exports.replace(text, pattern, replacement)
    local replaced = string.gsub(text, pattern, replacement)
    return replaced
end
function ____exports.escapePattern(text)
    return ____exports.replace(text, "[%^%$%(%)%%%.%[%]%*%+%-%?]", "%%%0")
end
function ____exports.trim(text)
    local start = ____exports.find(text, "[^ \t\r\n]")
    return start == nil and "" or (____exports.capture(
        string.sub(text, start),
        "^.*[^ \t\r\n]"
    ) or "")
end
function ____exports.withoutSuffix(text, suffix)
    return __TS__StringEndsWith(text, suffix) and string.sub(text, 1, #text - #suffix) or nil
end
function ____exports.withoutPrefix(text, prefix)
    return __TS__StringStartsWith(text, prefix) and string.sub(text, #prefix + 1) or nil
end
function ____exports.wordList(text)
    return ____exports.captureAll(text, "[^ \t\r\n]+")
end
function ____exports.lines(text)
    return __TS__StringSplit(
        ____exports.replace(text, "\r\n", "\n"),
        "\n"
    )
end
function ____exports.alternatives(items)
    local last = items[#items] or ""
    return #items > 1 and (table.concat(
        __TS__ArraySlice(items, 0, -1),
        ", "
    ) .. " or ") .. last or last
end
function ____exports.counted(count, noun)
    return ((tostring(count) .. " ") .. noun) .. (count == 1 and "" or "s")
end
function ____exports.characters(text)
    return ____exports.captureAll(
        text,
        (((".[" .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
    )
end
return ____exports
