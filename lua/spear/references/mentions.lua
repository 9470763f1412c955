if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local mask = ____spans.mask
local ____bytes = require("spear.util.bytes")
local byteClass = ____bytes.byteClass
local lineStarts = ____bytes.lineStarts
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local find = ____text.find
local replace = ____text.replace
local trim = ____text.trim
local WORD = ____text.WORD
local CONTEXT_BYTES = 200
local NAME_BYTES = byteClass(("[" .. WORD) .. "%-]")
local WORD_BYTES = byteClass(("[" .. WORD) .. "]")
local PATH_BYTES = byteClass(("[" .. WORD) .. "%-./\\:@~#$%[%]+]")
local function pathAtEndOf(text)
    local start = #text
    while start > 0 and PATH_BYTES[string.byte(text, start)] do
        start = start - 1
    end
    return string.sub(text, start + 1)
end
local function layoutUpTo(position, ____bindingPattern0)
    local language
    local text
    text = ____bindingPattern0.text
    language = ____bindingPattern0.language
    local start = string.sub(text, 1, (find(text, "\n", position, true)))
    local spans = {}
    local ____mask_3 = mask
    local ____opt_0 = language.code
    ____mask_3(
        start,
        ____opt_0 and ____opt_0.spans or ({}),
        function(first, last, isComment)
            local ____temp_2 = #spans + 1
            spans[____temp_2] = {first = first, last = last, isComment = isComment}
            return ____temp_2
        end
    )
    return {
        starts = lineStarts(start).starts,
        spans = spans
    }
end
local function occurrences(text, word, spellings, joining)
    local found = {}
    local longestFirst = sortedBy(
        unique(spellings),
        function(each) return -#each end
    )
    local function joins(at)
        return at >= 1 and at <= #text and joining[string.byte(text, at)]
    end
    do
        local at = find(text, word, 1, true)
        while at ~= nil do
            local occurrence = {start = at, name = word, isPartOfWord = true}
            for ____, name in ipairs(longestFirst) do
                do
                    local __continue11
                    repeat
                        local start = at - ((string.find(name, word, nil, true) or 0) - 1)
                        local ____end = start + #name
                        if string.sub(text, start, ____end - 1) ~= name or joins(start - 1) or joins(____end) then
                            __continue11 = true
                            break
                        end
                        occurrence = {start = start, name = name, isPartOfWord = false}
                        break
                    until true
                    if not __continue11 then
                        break
                    end
                end
            end
            found[#found + 1] = occurrence
            at = find(text, word, at + #word, true)
        end
    end
    return found
end
local function toMentions(found, parsed)
    if #found == 0 then
        return {}
    end
    local ____parsed_4 = parsed
    local text = ____parsed_4.text
    local language = ____parsed_4.language
    local ____layoutUpTo_7 = layoutUpTo
    local ____opt_5 = found[#found]
    local ____layoutUpTo_7_result_8 = ____layoutUpTo_7(____opt_5 and ____opt_5.start or 1, parsed)
    local starts = ____layoutUpTo_7_result_8.starts
    local spans = ____layoutUpTo_7_result_8.spans
    local line = 1
    local spanIndex = 0
    return __TS__ArrayMap(
        found,
        function(____, ____bindingPattern0)
            local isPartOfWord
            local name
            local start
            start = ____bindingPattern0.start
            name = ____bindingPattern0.name
            isPartOfWord = ____bindingPattern0.isPartOfWord
            while starts[line + 1] <= start do
                line = line + 1
            end
            while true do
                local ____opt_9 = spans[spanIndex + 1]
                if not ((____opt_9 and ____opt_9.last or math.huge) < start) then
                    break
                end
                spanIndex = spanIndex + 1
            end
            local ____end = start + #name
            local before = string.sub(
                text,
                math.max(starts[line], start - CONTEXT_BYTES),
                start - 1
            )
            local after = string.sub(
                text,
                ____end,
                math.min(starts[line + 1] - 2, ____end + CONTEXT_BYTES)
            )
            local mention = {
                line = line,
                column = start - starts[line],
                name = name,
                isPartOfWord = isPartOfWord,
                before = before,
                after = after,
                qualifier = pathAtEndOf(before),
                region = language.code == nil and "text" or "code"
            }
            local span = spans[spanIndex + 1]
            if span == nil or span.first > start then
                return mention
            end
            mention.region = span.isComment and "comment" or "string"
            if not span.isComment and start - span.first < CONTEXT_BYTES then
                mention.stringStart = string.sub(text, span.first, start - 1)
                mention.callee = string.sub(
                    text,
                    math.max(span.first - 80, 1),
                    span.first - 2
                )
            end
            return mention
        end
    )
end
function ____exports.mentionsOfFile(____bindingPattern0, parsed)
    local spellings
    local stem
    stem = ____bindingPattern0.stem
    spellings = ____bindingPattern0.spellings
    return stem == "" and ({}) or toMentions(
        occurrences(parsed.text, stem, spellings, NAME_BYTES),
        parsed
    )
end
function ____exports.mentionsOfType(name, parsed)
    local whole = __TS__ArrayFilter(
        occurrences(parsed.text, name, {name}, WORD_BYTES),
        function(____, each) return not each.isPartOfWord end
    )
    return toMentions(whole, parsed)
end
function ____exports.referenceAt(mention, verdict, target, ____bindingPattern0)
    local profile
    profile = ____bindingPattern0.profile
    if verdict == nil or verdict == "elsewhere" then
        return nil
    end
    local reference = __TS__ObjectAssign(
        {},
        mention,
        {alternatives = {}},
        verdict,
        {file = profile.path, target = target.path}
    )
    return reference
end
function ____exports.lineOf(____bindingPattern0)
    local after
    local name
    local before
    before = ____bindingPattern0.before
    name = ____bindingPattern0.name
    after = ____bindingPattern0.after
    return replace(
        trim((before .. name) .. after),
        "%z",
        ""
    )
end
return ____exports
