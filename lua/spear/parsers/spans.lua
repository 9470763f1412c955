local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____text = require("spear.util.text")
local capture = ____text.capture
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
function ____exports.lineComment(opens)
    return {opens = opens, closes = "%f[\n%z]", isComment = true}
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
local DEEP = string.rep(
    " ",
    math.floor(64)
)
local BACKSLASH = 92
local tableOf = oncePer(function(spans)
    local byByte = {}
    for ____, span in ipairs(spans) do
        local first = capture(span.opens, "^%%?(.)") or ""
        byByte[string.byte(first)] = __TS__ArrayConcat(
            byByte[string.byte(first)] or ({}),
            {__TS__ObjectAssign({}, span, {opens = "^" .. span.opens})}
        )
    end
    return byByte
end)
local function nextOpener(text, from, byByte)
    for at = from, #text do
        if byByte[string.byte(text, at)] ~= nil then
            return at
        end
    end
    return #text + 1
end
local function isEscaped(text, at)
    local before = at - 1
    while before > 0 and string.byte(text, before) == BACKSLASH do
        before = before - 1
    end
    return (at - before) % 2 == 0
end
function ____exports.mask(text, spans)
    local masked = {code = text, strings = {}, comments = {}}
    if #spans == 0 then
        return masked
    end
    local byByte = tableOf(spans)
    local closers = {}
    local pieces = {}
    local copied, lineEnd = 1, 0
    local function closerOf(span, from, tag)
        local known = closers[span]
        if known ~= nil and known.start >= from and tag == nil then
            return known
        end
        local closes = tag == nil and span.closes or replace(span.closes, "{}", tag)
        local start, ____end = find(text, closes, from)
        while start ~= nil and span.escapes and isEscaped(text, start) do
            start, ____end = find(text, closes, start + 1)
        end
        local found = {start = start or #text + 1, ["end"] = ____end or #text}
        closers[span] = found
        return found
    end
    local function take(span, at)
        local ____, opened, tag = find(text, span.opens, at)
        if opened == nil then
            return nil
        end
        if span.after ~= nil and not matches(
            string.sub(
                text,
                math.max(at - 2, 1),
                at - 1
            ),
            span.after
        ) then
            return nil
        end
        local ____closerOf_result_0 = closerOf(span, opened + 1, tag)
        local start = ____closerOf_result_0.start
        local ____end = ____closerOf_result_0["end"]
        if lineEnd < at then
            lineEnd = (find(text, "\n", at, true)) or #text + 1
        end
        if span.isShort and start >= lineEnd then
            return nil
        end
        local inside = string.sub(text, opened + 1, start - 1)
        local breaks = ____end >= lineEnd and replace(
            string.sub(text, at, ____end),
            "[^\n]+",
            ""
        ) or ""
        local kept = span.keeps == nil and "" or (capture(inside, span.keeps) or "")
        local ____temp_1 = span.isComment and masked.comments or masked.strings
        local ____temp_2 = #____temp_1 + 1
        ____temp_1[____temp_2] = inside
        local count = ____temp_2
        pieces[#pieces + 1] = string.sub(text, copied, at - 1)
        pieces[#pieces + 1] = span.isComment and kept .. breaks or ((("\"" .. tostring(count)) .. "\"") .. breaks) .. (breaks == "" and "" or DEEP)
        copied = ____end + 1
        return copied
    end
    do
        local at = nextOpener(text, 1, byByte)
        while at <= #text do
            local next
            for ____, span in ipairs(byByte[string.byte(text, at)] or ({})) do
                if next == nil then
                    next = take(span, at)
                end
            end
            at = nextOpener(text, next or at + 1, byByte)
        end
    end
    masked.code = table.concat(pieces, "") .. string.sub(text, copied)
    return masked
end
____exports.QUOTED = "['\"`]([^'\"`]+)['\"`]"
return ____exports
