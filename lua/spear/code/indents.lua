local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local ____text = require("spear.util.text")
local byteSet = ____text.byteSet
local find = ____text.find
local matches = ____text.matches
local wordSet = ____text.wordSet
local TAB, LINE_FEED, SPACE, HASH, COLON = 9, 10, 32, 35, 58
local BRACKETS = byteSet("{}()]>")
local GOING_ON = wordSet("end rescue ensure else catch after where")
local GOING_ON_STARTS = setOf(__TS__ArrayMap(
    __TS__ObjectKeys(GOING_ON),
    function(____, word) return string.byte(word) end
))
local function isDirective(text, indent)
    return not __TS__StringStartsWith(text, "#[") and not (indent > 0 and matches(text, "^#[%w_]+ ?[(<=]") and not __TS__StringStartsWith(text, "#if"))
end
local function goesOn(code, first, ____end, hasLabels)
    local byte = string.byte(code, first)
    if BRACKETS[byte] ~= nil or hasLabels and string.byte(code, ____end - 1) == COLON then
        return true
    end
    if not (GOING_ON_STARTS[byte] ~= nil) then
        return false
    end
    local word = string.match(code, "^[%w_]+", first)
    if word == nil then
        word = ""
    end
    return GOING_ON[word] ~= nil
end
function ____exports.indentTree(code, hasLabels)
    local starts = {}
    local parents, lasts, indents = {}, {}, {}
    local line, at, open, written = 0, 1, 0, 0
    local function closeBlocksFrom(indent)
        do
            while (indents[open] or -1) >= indent do
                lasts[open] = written
                open = parents[open] or 0
            end
        end
    end
    while at <= #code do
        do
            local __continue11
            repeat
                line = line + 1
                starts[line] = at
                local first = at
                while string.byte(code, first) == SPACE or string.byte(code, first) == TAB do
                    first = first + 1
                end
                local indent = first - at
                local ____end = find(code, "\n", first, true)
                if ____end == nil then
                    ____end = #code + 1
                end
                at = ____end + 1
                local byte = first < ____end and string.byte(code, first) or LINE_FEED
                if byte == LINE_FEED or byte == HASH and isDirective(
                    string.sub(code, first, first + 80),
                    indent
                ) then
                    __continue11 = true
                    break
                end
                local continues = indent <= (indents[open] or -1) and goesOn(code, first, ____end, hasLabels)
                closeBlocksFrom(continues and indent + 1 or indent)
                parents[line] = open
                indents[line] = indent
                if not continues then
                    open = line
                end
                written = line
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
    closeBlocksFrom(0)
    starts[line + 1] = at
    return {count = line, starts = starts, parents = parents, lasts = lasts}
end
return ____exports
