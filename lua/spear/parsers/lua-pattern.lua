if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSubstring = ____lualib.__TS__StringSubstring
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__Number = ____lualib.__TS__Number
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____failure = require("spear.util.failure")
local failure = ____failure.failure
local ____text = require("spear.util.text")
local matches = ____text.matches
local MAX_CAPTURES = 32
local function endOfSet(pattern, start)
    local at = __TS__StringCharAt(pattern, start + 1) == "^" and start + 2 or start + 1
    repeat
        do
            at = at + (__TS__StringCharAt(pattern, at) == "%" and 2 or 1)
        end
    until not (at < #pattern and __TS__StringCharAt(pattern, at) ~= "]")
    return at < #pattern and at + 1 or nil
end
local function endOfItem(pattern, at)
    local head = __TS__StringSubstring(pattern, at, at + 2)
    if head == "%f" then
        local ____temp_0
        if __TS__StringCharAt(pattern, at + 2) == "[" then
            ____temp_0 = endOfSet(pattern, at + 2)
        else
            ____temp_0 = nil
        end
        return ____temp_0
    end
    if __TS__StringStartsWith(head, "[") then
        return endOfSet(pattern, at)
    end
    local ____end = at + (head == "%b" and 4 or (__TS__StringStartsWith(head, "%") and 2 or 1))
    return ____end <= #pattern and ____end or nil
end
function ____exports.checkPattern(pattern)
    local open = {}
    local captures = 0
    local at = 0
    while at < #pattern do
        local head = __TS__StringSubstring(pattern, at, at + 2)
        if __TS__StringStartsWith(head, "(") then
            captures = captures + 1
            open[#open + 1] = captures
        end
        if __TS__StringStartsWith(head, ")") and table.remove(open) == nil then
            return failure("\")\" closes nothing")
        end
        local referred = matches(head, "^%%%d") and __TS__Number(string.sub(head, 2, 2)) or nil
        if referred ~= nil and (referred < 1 or referred > captures or __TS__ArrayIncludes(open, referred)) then
            return failure(("\"" .. head) .. "\" names no capture")
        end
        local ____end = endOfItem(pattern, at)
        if ____end == nil then
            return failure(("\"" .. __TS__StringSlice(pattern, at)) .. "\" is unfinished")
        end
        at = ____end
    end
    if #open > 0 then
        return failure("\"(\" is never closed")
    end
    return captures > MAX_CAPTURES and failure(("it has more than " .. tostring(MAX_CAPTURES)) .. " captures") or captures
end
return ____exports
