if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____bytes = require("spear.util.bytes")
local DOT = ____bytes.DOT
local lineStarts = ____bytes.lineStarts
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local ____text = require("spear.util.text")
local byteSet = ____text.byteSet
local matches = ____text.matches
local wordSet = ____text.wordSet
local LINE_FEED = 10
local SPACE = 32
local HASH = 35
local COLON = 58
local OPENING_BRACKET = 40
local BRACKETS = byteSet("{}()]>")
local CONTINUATION_WORDS = wordSet("end rescue ensure else catch after where")
local CLOSERS = wordSet("} }; end")
local CONTINUATION_STARTS = setOf(__TS__ArrayMap(
    __TS__ObjectKeys(CONTINUATION_WORDS),
    function(____, word) return string.byte(word) end
))
local function isDirective(text, indent)
    return not __TS__StringStartsWith(text, "#[") and not (indent > 0 and matches(text, "^#[%w_]+ ?[(<=]") and not __TS__StringStartsWith(text, "#if"))
end
local function continuesBlock(code, first, byte)
    if byte == OPENING_BRACKET and matches(
        string.sub(code, first + 1, first + 1),
        "%a"
    ) then
        return false
    end
    return BRACKETS[byte] ~= nil or CONTINUATION_STARTS[byte] ~= nil and CONTINUATION_WORDS[(string.match(code, "^[%w_]+", first)) or ""] ~= nil
end
local function endsInColon(code, ____end)
    local last = ____end - 1
    while string.byte(code, last) == SPACE do
        last = last - 1
    end
    return string.byte(code, last) == COLON
end
____exports.NO_PARENT = -1
function ____exports.indentTree(code, hasLabels)
    local ____lineStarts_result_0 = lineStarts(code)
    local count = ____lineStarts_result_0.count
    local starts = ____lineStarts_result_0.starts
    local indents = ____lineStarts_result_0.indents
    local parents = {}
    local lasts = {}
    local byteAt = string.byte
    local function isCloser(line)
        return CLOSERS[string.sub(code, starts[line] + indents[line], starts[line + 1] - 2)] ~= nil
    end
    local open = 0
    local written = 0
    indents[0] = -1
    for line = 1, count do
        local indent = indents[line]
        local first = starts[line] + indent
        local ____end = starts[line + 1] - 1
        lasts[line] = line
        local byte = first < ____end and byteAt(code, first) or LINE_FEED
        if byte == LINE_FEED or byte == HASH and isDirective(
            string.sub(code, first, first + 80),
            indent
        ) then
            parents[line] = ____exports.NO_PARENT
        else
            local continues = indent <= indents[open] and (hasLabels and endsInColon(code, ____end) or continuesBlock(code, first, byte))
            local isSlip = indent == indents[open] + 1 and open > 0 and parents[written] == open and byte ~= DOT and isCloser(written)
            local leastClosed = continues and indent + 1 or (isSlip and indent - 1 or indent)
            do
                while indents[open] >= leastClosed do
                    lasts[open] = written
                    open = parents[open]
                end
            end
            parents[line] = open
            if not continues then
                open = line
            end
            written = line
        end
    end
    do
        while open > 0 do
            lasts[open] = written
            open = parents[open]
        end
    end
    return {
        count = count,
        starts = starts,
        indents = indents,
        parents = parents,
        lasts = lasts
    }
end
return ____exports
