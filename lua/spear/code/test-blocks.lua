if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__Number = ____lualib.__TS__Number
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____general = require("spear.languages.general")
local BARE_TEST_WORDS = ____general.BARE_TEST_WORDS
local BODY_OPENERS = ____general.BODY_OPENERS
local TEST_WORDS = ____general.TEST_WORDS
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local matches = ____text.matches
local trim = ____text.trim
local ____code_2Dline = require("spear.code.code-line")
local MAX_LINE_BYTES = ____code_2Dline.MAX_LINE_BYTES
local ____definitions = require("spear.code.definitions")
local isTitled = ____definitions.isTitled
local ____keywords = require("spear.code.keywords")
local isKeyword = ____keywords.isKeyword
local keywordsOf = ____keywords.keywordsOf
local MAX_DEPTH = 12
local function titleOn(line, outline)
    local text = trim(string.sub(
        outline:text(line),
        1,
        MAX_LINE_BYTES
    ))
    local callee, rest = string.match(
        capture(text, "^%l* ?_ = (.*)") or text,
        "^[(@]?(%a[%w_.]*)(.*)"
    )
    if callee == nil or rest == nil or keywordsOf(outline.syntax).others[callee] ~= nil then
        return nil
    end
    if not matches(rest, "^[%s(%[]*\"") then
        local ____listHas_result_0
        if listHas(
            BARE_TEST_WORDS,
            string.lower(callee)
        ) then
            ____listHas_result_0 = capture(rest, "^[ :]+{?([%w][^{}=]*)[{}%s]*$")
        else
            ____listHas_result_0 = nil
        end
        return ____listHas_result_0
    end
    local isTestWord = listHas(
        TEST_WORDS,
        words(callee)[1] or ""
    )
    local hasBody = not isKeyword(callee, outline.syntax) and not __TS__StringIncludes(callee, ".") and __TS__ArraySome(
        BODY_OPENERS,
        function(____, each) return matches(rest, each) end
    )
    if not isTestWord and not hasBody then
        return nil
    end
    return table.concat(
        __TS__ArrayMap(
            captureAll(rest, "\"(%d+)\""),
            function(____, number) return outline.masked.strings[__TS__Number(number)] or "" end
        ),
        " "
    )
end
local function testsUnder(parent, groups, outline, depth)
    local found = {}
    local last = parent == 0 and outline.count or outline:lastLineOf({line = parent})
    local ____opt_1 = outline:innermostAt(parent)
    local holder = ____opt_1 and ____opt_1.sort
    local isInBody = parent > 0 and holder ~= "type" and holder ~= "group"
    local ____end = parent
    while ____end < last do
        do
            local __continue9
            repeat
                local line = ____end + 1
                ____end = outline:lastLineOf({line = line})
                if ____end == line and isInBody and not __TS__StringIncludes(
                    outline:text(line),
                    "\""
                ) then
                    __continue9 = true
                    break
                end
                local defined = outline:definitionOn(line)
                local isKnown = defined ~= nil and (defined.isTest == true or isTitled(defined))
                local mayHaveTitle = not isKnown and ____end > line and (defined and defined.sort) ~= "type" and (defined and defined.sort) ~= "function"
                local ____mayHaveTitle_7
                if mayHaveTitle then
                    ____mayHaveTitle_7 = titleOn(line, outline)
                else
                    ____mayHaveTitle_7 = nil
                end
                local title = ____mayHaveTitle_7
                local ____temp_8
                if title == nil then
                    ____temp_8 = defined
                else
                    ____temp_8 = {name = title, line = line, sort = "group"}
                end
                local heading = ____temp_8
                local isGroup = (heading and heading.sort) == "group" or (heading and heading.sort) == "type"
                local mayHoldTests = ____end > line and (defined and defined.isTest) ~= true and depth < MAX_DEPTH
                local inner = mayHoldTests and testsUnder(
                    line,
                    isGroup and __TS__ArrayConcat({heading}, groups) or groups,
                    outline,
                    depth + 1
                ) or ({})
                for ____, test in ipairs(inner) do
                    found[#found + 1] = test
                end
                if #inner == 0 and heading ~= nil and (isKnown or title ~= nil) then
                    found[#found + 1] = __TS__ObjectAssign({}, heading, {groups = groups})
                end
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
    return found
end
function ____exports.testBlocksIn(outline)
    return testsUnder(0, {}, outline, 0)
end
return ____exports
