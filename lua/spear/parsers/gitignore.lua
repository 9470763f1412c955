if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local ____paths = require("spear.util.paths")
local segments = ____paths.segments
local ____text = require("spear.util.text")
local escapePattern = ____text.escapePattern
local lines = ____text.lines
local matches = ____text.matches
local replace = ____text.replace
local ____glob = require("spear.parsers.glob")
local ANY_FOLDERS = ____glob.ANY_FOLDERS
local matchesSegments = ____glob.matchesSegments
local function parseSegment(text)
    if text == ANY_FOLDERS then
        return ANY_FOLDERS
    end
    if not matches(text, "[*?[\\]") then
        return {pieces = {}, literal = text}
    end
    local pieces = {}
    local piece = ""
    local at = 1
    while at <= #text do
        local set = string.match(text, "^%[[!^]?[^%]!^][^%]]*%]", at)
        local single = string.match(text, "^\\?.", at)
        if single == nil then
            single = ""
        end
        local token = set or single
        at = at + #token
        if set ~= nil then
            piece = piece .. replace(
                replace(set, "%%", "%%%%"),
                "^%[!",
                "[^"
            )
        elseif token == "?" then
            piece = piece .. "."
        elseif token ~= "*" then
            piece = piece .. escapePattern(string.sub(token, -1))
        else
            pieces[#pieces + 1] = piece
            piece = ""
        end
    end
    return {pieces = __TS__ArrayConcat(pieces, {piece})}
end
local function parseLine(line)
    local trimmed = __TS__StringEndsWith(line, " ") and replace(line, "([^\\ ]) +$", "%1") or line
    local text = replace(trimmed, "^!", "")
    if not matches(text, "[^/ ]") or __TS__StringIncludes(line, "\0") or __TS__StringStartsWith(line, "#") then
        return nil
    end
    local parsed = __TS__ArrayMap(
        segments(text),
        function(____, segment) return parseSegment(segment) end
    )
    if parsed[#parsed] == ANY_FOLDERS then
        parsed[#parsed + 1] = parseSegment("*")
    end
    return {
        segments = matches(text, "/.") and parsed or __TS__ArrayConcat({ANY_FOLDERS}, parsed),
        negated = text ~= trimmed,
        foldersOnly = __TS__StringEndsWith(text, "/")
    }
end
function ____exports.parseIgnoreFile(text)
    return filterMap(
        lines(text),
        parseLine
    )
end
function ____exports.ignoreVerdict(rules, names, isFolder)
    for index = #rules - 1, 0, -1 do
        local rule = rules[index + 1]
        if rule ~= nil and (isFolder or not rule.foldersOnly) and matchesSegments(rule.segments, names) then
            return not rule.negated
        end
    end
    return nil
end
return ____exports
