if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSubstring = ____lualib.__TS__StringSubstring
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____failure = require("spear.util.failure")
local failure = ____failure.failure
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local isAbsolute = ____paths.isAbsolute
local segments = ____paths.segments
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local QUOTE = "\0"
local MAX_ALTERNATIVES = 256
local MAX_GLOB_LENGTH = 4096
____exports.ANY_FOLDERS = "**"
function ____exports.quote(text)
    return replace(
        text,
        "[*?{},\\]",
        function(character) return QUOTE .. character end
    )
end
local function unquote(text)
    return replace(text, "%z", "")
end
local function expandOneGroup(glob)
    local open = {}
    local at = 0
    while at < #glob do
        local first = __TS__StringCharAt(glob, at)
        local pair = __TS__StringSubstring(glob, at, at + 2)
        local token = (first == QUOTE or matches(pair, "^\\[(|)]")) and pair or first
        local next = at + #token
        local group = open[#open]
        if token == "{" or token == "\\(" then
            open[#open + 1] = {start = at, closer = token == "{" and "}" or "\\)", bounds = {}, from = next}
        elseif group ~= nil and (token == group.closer or token == (group.closer == "}" and "," or "\\|")) then
            local ____group_bounds_0 = group.bounds
            ____group_bounds_0[#____group_bounds_0 + 1] = {group.from, at}
            group.from = next
            if token == group.closer then
                if token ~= "}" or #group.bounds > 1 then
                    return __TS__ArrayMap(
                        group.bounds,
                        function(____, ____bindingPattern0)
                            local to
                            local from
                            from = ____bindingPattern0[1]
                            to = ____bindingPattern0[2]
                            return (__TS__StringSlice(glob, 0, group.start) .. __TS__StringSlice(glob, from, to)) .. __TS__StringSlice(glob, next)
                        end
                    )
                end
                table.remove(open)
            end
        end
        at = next
    end
    return nil
end
local function expandGroups(glob)
    if not matches(glob, "[{\\]") then
        return {glob}
    end
    local done = {}
    local pending = {glob}
    do
        local next = table.remove(pending)
        while next ~= nil do
            local expanded = expandOneGroup(next)
            if expanded == nil then
                done[#done + 1] = next
            else
                for ____, alternative in ipairs(__TS__ArrayReverse(expanded)) do
                    pending[#pending + 1] = alternative
                end
            end
            if #done + #pending > MAX_ALTERNATIVES then
                return failure(("more than " .. tostring(MAX_ALTERNATIVES)) .. " alternatives")
            end
            next = table.remove(pending)
        end
    end
    return done
end
local ANY_CHARACTER = ((((((("[^" .. string.char(128)) .. "-") .. string.char(191)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
local function parseName(text)
    if not matches(text, "[*?%z]") then
        return {
            pieces = {escapePattern(text)},
            literal = text
        }
    end
    local pieces = {}
    local piece = ""
    local isWild = false
    for ____, token in ipairs(captureAll(text, "%z?.")) do
        if not isWild then
            isWild = token == "*" or token == "?"
        end
        if token == "*" then
            pieces[#pieces + 1] = piece
        end
        piece = token == "*" and "" or piece .. (token == "?" and ANY_CHARACTER or escapePattern(unquote(token)))
    end
    local ____TS__ArrayConcat_result_2 = __TS__ArrayConcat(pieces, {piece})
    local ____isWild_1
    if isWild then
        ____isWild_1 = nil
    else
        ____isWild_1 = unquote(text)
    end
    return {pieces = ____TS__ArrayConcat_result_2, literal = ____isWild_1}
end
local function parseAlternative(text)
    local parsed = {}
    for ____, segment in ipairs(segments(text)) do
        if __TS__StringStartsWith(segment, ____exports.ANY_FOLDERS) and parsed[#parsed] ~= ____exports.ANY_FOLDERS then
            parsed[#parsed + 1] = ____exports.ANY_FOLDERS
        end
        if segment ~= ____exports.ANY_FOLDERS then
            parsed[#parsed + 1] = parseName(segment)
        end
    end
    if parsed[#parsed] == ____exports.ANY_FOLDERS then
        parsed[#parsed + 1] = parseName("*")
    end
    return {
        absolute = isAbsolute(text),
        segments = parsed
    }
end
____exports.parseGlob = memoize(
    200,
    function(text)
        local expanded = #text > MAX_GLOB_LENGTH and failure(("more than " .. tostring(MAX_GLOB_LENGTH)) .. " characters") or expandGroups(text)
        return isFailure(expanded) and expanded or __TS__ArrayMap(
            expanded,
            function(____, alternative) return parseAlternative(alternative) end
        )
    end
)
function ____exports.literalPath(text)
    if matches(
        replace(text, "%z.", ""),
        "[*?]"
    ) then
        return nil
    end
    local ____temp_3
    if matches(text, "[{\\]") and expandOneGroup(text) ~= nil then
        ____temp_3 = nil
    else
        ____temp_3 = unquote(text)
    end
    return ____temp_3
end
function ____exports.literalOf(segment)
    local ____temp_6
    if segment == ____exports.ANY_FOLDERS then
        ____temp_6 = nil
    else
        ____temp_6 = segment and segment.literal
    end
    return ____temp_6
end
function ____exports.matchesName(pattern, name)
    if pattern.literal ~= nil then
        return name == pattern.literal
    end
    local last = #pattern.pieces - 1
    local at = 1
    for index = 0, last do
        local piece = ((index == 0 and "^" or "") .. (pattern.pieces[index + 1] or "")) .. (index == last and "$" or "")
        local ____, ____end = find(name, piece, at)
        if ____end == nil then
            return false
        end
        at = ____end + 1
    end
    return true
end
function ____exports.matchesSegments(pattern, names)
    local at = 0
    local position = 0
    local retryAt = -1
    local retryPosition = 0
    do
        local name = names[position + 1]
        while name ~= nil do
            local segment = pattern[at + 1]
            if segment == ____exports.ANY_FOLDERS then
                at, retryAt, retryPosition = at + 1, at + 1, position
            elseif segment ~= nil and ____exports.matchesName(segment, name) then
                at, position = at + 1, position + 1
            elseif retryAt < 0 then
                return false
            else
                at, position, retryPosition = retryAt, retryPosition + 1, retryPosition + 1
            end
            name = names[position + 1]
        end
    end
    while pattern[at + 1] == ____exports.ANY_FOLDERS do
        at = at + 1
    end
    return at == #pattern
end
local parseFilter = memoize(
    200,
    function(text)
        local parsed = ____exports.parseGlob(replace(text, "^%./", "/"))
        local lead = matches(text, "/.") and ({}) or ({____exports.ANY_FOLDERS})
        return isFailure(parsed) and ({}) or __TS__ArrayMap(
            parsed,
            function(____, glob) return __TS__ObjectAssign(
                {},
                glob,
                {segments = __TS__ArrayConcat(lead, glob.segments, {____exports.ANY_FOLDERS})}
            ) end
        )
    end
)
function ____exports.covers(globs, relative, absolute)
    if absolute == nil then
        absolute = relative
    end
    if #globs == 0 or relative == "" then
        return false
    end
    local names = segments(relative)
    local function fits(glob)
        return ____exports.matchesSegments(glob.segments, names) or glob.absolute and ____exports.matchesSegments(
            glob.segments,
            segments(absolute)
        )
    end
    return __TS__ArraySome(
        globs,
        function(____, text) return __TS__ArraySome(
            parseFilter(text),
            function(____, glob) return fits(glob) end
        ) end
    )
end
return ____exports
