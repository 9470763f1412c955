if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____bytes = require("spear.util.bytes")
local byteClass = ____bytes.byteClass
local nextOf = ____bytes.nextOf
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local memoizeWeakly = ____cache.memoizeWeakly
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
function ____exports.lineComment(opens)
    return {opens = opens, isComment = true}
end
function ____exports.shortString(quote)
    return {opens = quote, closes = quote, escapes = true, isShort = true}
end
function ____exports.longString(quote)
    return {opens = quote, closes = quote, escapes = true}
end
____exports.SLASH_COMMENTS = {
    ____exports.lineComment("//"),
    {opens = "/%*", closes = "%*/", isComment = true}
}
____exports.CHARACTER = {opens = "'\\?.'", closes = ""}
____exports.QUOTES = {
    ____exports.shortString("\""),
    ____exports.shortString("'")
}
local DEEP_INDENT = string.rep(
    " ",
    math.floor(64)
)
local placeholderOf = memoize(
    4000,
    function(number) return ("\"" .. tostring(number)) .. "\"" end
)
local BACKSLASH = 92
local function compileSpan(span)
    local ____span_0 = span
    local opens = ____span_0.opens
    local closes = ____span_0.closes
    if closes == nil then
        closes = ""
    end
    local isPlain = not matches(
        replace(closes, "%%%p", ""),
        "[%^$()%%.[%]*+?{-]"
    )
    return __TS__ObjectAssign(
        {},
        span,
        {
            opens = "^" .. opens,
            plainCloser = isPlain and replace(closes, "%%(%p)", "%1") or nil
        }
    )
end
local spansByFirstByte = memoizeWeakly(function(spans)
    local byByte = {}
    local firsts = ""
    for ____, span in ipairs(spans) do
        local first = capture(span.opens, "^%%?(.)") or ""
        byByte[string.byte(first)] = __TS__ArrayConcat(
            byByte[string.byte(first)] or ({}),
            {compileSpan(span)}
        )
        firsts = firsts .. escapePattern(first)
    end
    return {
        byByte = byByte,
        openers = byteClass(("[" .. firsts) .. "]")
    }
end)
local function isEscaped(text, at)
    local before = at - 1
    while before > 0 and string.byte(text, before) == BACKSLASH do
        before = before - 1
    end
    return (at - before) % 2 == 0
end
function ____exports.mask(text, spans, visit)
    local strings = {}
    local pieces = {}
    if #spans == 0 then
        return {code = text, strings = strings}
    end
    local ____spansByFirstByte_result_1 = spansByFirstByte(spans)
    local byByte = ____spansByFirstByte_result_1.byByte
    local openers = ____spansByFirstByte_result_1.openers
    local closerStarts = {}
    local closerEnds = {}
    local copied = 1
    local lineEnd = 0
    local function endOfLineAt(at)
        return (find(text, "\n", at, true)) or #text + 1
    end
    local function closerOf(span, from, tag)
        if span.closes == nil then
            return lineEnd, lineEnd - 1
        end
        local known = closerStarts[span] or 0
        if known >= from and tag == nil then
            return known, closerEnds[span] or known
        end
        local closes = span.plainCloser or (tag == nil and span.closes or replace(span.closes, "{}", tag))
        local isPlain = span.plainCloser ~= nil
        local start, ____end = find(text, closes, from, isPlain)
        while start ~= nil and span.escapes and isEscaped(text, start) do
            start, ____end = find(text, closes, start + 1, isPlain)
        end
        start, ____end = start or #text + 1, ____end or #text
        closerStarts[span] = start
        closerEnds[span] = ____end
        return start, ____end
    end
    local function take(span, at)
        local ____, opened, tag = find(text, span.opens, at)
        if opened == nil then
            return false
        end
        if span.after ~= nil and not matches(
            string.sub(
                text,
                math.max(at - 2, 1),
                at - 1
            ),
            span.after
        ) then
            return false
        end
        if lineEnd < at then
            lineEnd = endOfLineAt(at)
        end
        local start, ____end = closerOf(span, opened + 1, tag)
        if span.isShort and start >= lineEnd then
            return false
        end
        if visit ~= nil then
            visit(opened + 1, start - 1, span.isComment == true)
        end
        local lineCount = 0
        do
            while lineEnd <= ____end do
                lineCount = lineCount + 1
                lineEnd = endOfLineAt(lineEnd + 1)
            end
        end
        local breaks = lineCount == 0 and "" or string.rep("\n", lineCount)
        pieces[#pieces + 1] = string.sub(text, copied, at - 1)
        copied = ____end + 1
        if not span.isComment then
            strings[#strings + 1] = string.sub(text, opened + 1, start - 1)
            pieces[#pieces + 1] = breaks == "" and placeholderOf(#strings) or (placeholderOf(#strings) .. breaks) .. DEEP_INDENT
            return true
        end
        if span.keeps ~= nil then
            pieces[#pieces + 1] = capture(
                string.sub(text, opened + 1, start - 1),
                span.keeps
            ) or ""
        end
        if breaks ~= "" then
            pieces[#pieces + 1] = breaks
        end
        return true
    end
    do
        local at = nextOf(text, 1, openers)
        while at <= #text do
            for ____, span in ipairs(byByte[string.byte(text, at)] or ({})) do
                if take(span, at) then
                    break
                end
            end
            at = nextOf(
                text,
                math.max(copied, at + 1),
                openers
            )
        end
    end
    pieces[#pieces + 1] = string.sub(text, copied)
    return {
        code = table.concat(pieces),
        strings = strings
    }
end
____exports.QUOTED = "['\"`]([^'\"`]+)['\"`]"
return ____exports
