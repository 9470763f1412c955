if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local unique = ____lists.unique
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
    local rest = #text - #suffix
    return rest >= 0 and string.sub(text, rest + 1) == suffix and string.sub(text, 1, rest) or nil
end
function ____exports.withoutPrefix(text, prefix)
    return string.sub(text, 1, #prefix) == prefix and string.sub(text, #prefix + 1) or nil
end
function ____exports.wordList(text)
    return ____exports.captureAll(text, "[^ \t\r\n]+")
end
function ____exports.wordSet(text)
    return setOf(____exports.wordList(text))
end
function ____exports.lines(text)
    return __TS__StringSplit(
        ____exports.replace(text, "\r\n", "\n"),
        "\n"
    )
end
function ____exports.joinWithOr(items)
    local last = items[#items] or ""
    return #items > 1 and (table.concat(
        __TS__ArraySlice(items, 0, -1),
        ", "
    ) .. " or ") .. last or last
end
function ____exports.countOf(count, noun)
    return ((tostring(count) .. " ") .. noun) .. (count == 1 and "" or "s")
end
function ____exports.characters(text)
    return ____exports.captureAll(
        text,
        (((".[" .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
    )
end
____exports.NON_ASCII_BYTES = (string.char(128) .. "-") .. string.char(255)
____exports.WORD = "%w_" .. ____exports.NON_ASCII_BYTES
local WORD_BYTES = {}
for byte = 1, 255 do
    if ____exports.matches(
        string.char(byte),
        ("[" .. ____exports.WORD) .. "]"
    ) then
        WORD_BYTES[byte] = true
    end
end
function ____exports.containsWord(text, word)
    local start = ____exports.find(text, word, 1, true)
    while start ~= nil and word ~= "" do
        local ____end = start + #word - 1
        local isJoined = start > 1 and WORD_BYTES[string.byte(text, start - 1)] ~= nil or WORD_BYTES[string.byte(text, ____end + 1)] ~= nil
        if not isJoined then
            return true
        end
        start = ____exports.find(text, word, ____end + 1, true)
    end
    return false
end
____exports.requiredLiteral = memoize(
    300,
    function(pattern) return ____exports.capture(
        ____exports.replace(
            ____exports.replace(
                ____exports.replace(pattern, "%%.", " "),
                "%b[]",
                " "
            ),
            "%a[?*%-]",
            " "
        ),
        "%a%a%a+"
    ) or "" end
)
local WINDOW_BEFORE = 24
local WINDOW_AFTER = 200
function ____exports.captureShort(text, pattern)
    local plain = ____exports.requiredLiteral(pattern)
    local all = {}
    local at = ____exports.find(text, plain, 1, true)
    while at ~= nil and plain ~= "" do
        local from = math.max(at - WINDOW_BEFORE, 1)
        local around = string.sub(text, from, at + WINDOW_AFTER)
        for ____, captured in ipairs(____exports.captureAll(around, pattern)) do
            all[#all + 1] = captured
        end
        at = ____exports.find(text, plain, at + WINDOW_AFTER / 4, true)
    end
    return unique(all)
end
function ____exports.byteSet(marks)
    return setOf(__TS__ArrayMap(
        ____exports.characters(marks),
        function(____, mark) return string.byte(mark) end
    ))
end
return ____exports
