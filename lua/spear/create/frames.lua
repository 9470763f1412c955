if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local lineWithoutIndent
local ____definitions = require("spear.code.definitions")
local isTitled = ____definitions.isTitled
local hasTestAnnotation = ____definitions.hasTestAnnotation
local ____general = require("spear.languages.general")
local TEST_SPECIFIC_ANNOTATIONS = ____general.TEST_SPECIFIC_ANNOTATIONS
local ASYNC_ANNOTATIONS = ____general.ASYNC_ANNOTATIONS
local SKIP_AND_FOCUS_WORDS = ____general.SKIP_AND_FOCUS_WORDS
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local lines = ____text.lines
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local withoutPrefix = ____text.withoutPrefix
function ____exports.lineOf(parsed, line)
    return replace(
        parsed:textOfLines(line, line),
        "\n$",
        ""
    )
end
function lineWithoutIndent(indent, line, parsed)
    return withoutPrefix(
        ____exports.lineOf(parsed, line),
        indent
    ) or trim(____exports.lineOf(parsed, line))
end
function ____exports.indentOf(text)
    return capture(text, "^[ \t]*") or ""
end
function ____exports.indented(texts, indent)
    return __TS__ArrayMap(
        texts,
        function(____, text) return text == "" and "" or indent .. text end
    )
end
function ____exports.firstLineOf(line, parsed)
    local annotations = parsed:outline():annotationsOf(line)
    return annotations == "" and line or line - #lines(annotations)
end
function ____exports.blanksBefore(line, parsed)
    local blanks = {}
    while line - #blanks > 1 and trim(____exports.lineOf(parsed, line - #blanks - 1)) == "" do
        blanks[#blanks + 1] = ""
    end
    return blanks
end
local function annotationsAbove(line, parsed)
    local indent = ____exports.indentOf(____exports.lineOf(parsed, line))
    local first = ____exports.firstLineOf(line, parsed)
    local above = __TS__ArrayMap(
        lines(parsed:outline():annotationsOf(line)),
        function(____, code, index) return {
            code = trim(code),
            text = lineWithoutIndent(indent, first + index, parsed)
        } end
    )
    local written = __TS__ArrayFilter(
        above,
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0.code
            return code ~= ""
        end
    )
    local starting = __TS__ArrayFilter(
        written,
        function(____, ____bindingPattern0)
            local text
            local code
            code = ____bindingPattern0.code
            text = ____bindingPattern0.text
            return matches(code, "^[@#%[]") and ____exports.indentOf(text) == ""
        end
    )
    local function makesItRun(code)
        return matches(code, "%b()%]?$") and (hasTestAnnotation(code) or __TS__ArraySome(
            words(replace(code, "%b()", "")),
            function(____, word) return listHas(ASYNC_ANNOTATIONS, word) end
        ))
    end
    local bare = __TS__ArrayFilter(
        __TS__ArrayMap(
            starting,
            function(____, ____bindingPattern0)
                local text
                local code
                code = ____bindingPattern0.code
                text = ____bindingPattern0.text
                return makesItRun(code) and ({
                    code = replace(code, "%b()", ""),
                    text = replace(code, "%b()", "")
                }) or ({code = code, text = text})
            end
        ),
        function(____, ____bindingPattern0)
            local text
            local code
            code = ____bindingPattern0.code
            text = ____bindingPattern0.text
            return not __TS__StringIncludes(code, "(") and __TS__StringIncludes(text, code)
        end
    )
    local function isOwn(code)
        return matches(code, "%s[%w:=]") or __TS__ArraySome(
            words(code),
            function(____, word) return listHas(TEST_SPECIFIC_ANNOTATIONS, word) end
        )
    end
    local annotations = unique(__TS__ArrayMap(
        __TS__ArrayFilter(
            bare,
            function(____, ____bindingPattern0)
                local code
                code = ____bindingPattern0.code
                return not isOwn(code)
            end
        ),
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text
        end
    ))
    return {annotations = annotations, isPartial = #bare < #written}
end
local function unmatchedBrackets(code)
    return replace(
        replace(
            replace(
                replace(code, "%b()", ""),
                "%b{}",
                ""
            ),
            "%b[]",
            ""
        ),
        "[^(){}%[%]]",
        ""
    )
end
function ____exports.blockEnd(line, parsed)
    local outline = parsed:outline()
    local depth = #____exports.indentOf(outline:text(line))
    local last = outline:lastLineOf({line = line})
    local open = unmatchedBrackets(outline:text(line, last))
    for next = last + 1, outline.count do
        do
            local __continue24
            repeat
                local text = outline:text(next)
                if trim(text) == "" then
                    __continue24 = true
                    break
                end
                if not matches(open, "[({[]") and #____exports.indentOf(text) <= depth then
                    return last
                end
                open = unmatchedBrackets(open .. text)
                last = next
                __continue24 = true
            until true
            if not __continue24 then
                break
            end
        end
    end
    return matches(open, "[({[]") and outline:lastLineOf({line = line}) or last
end
function ____exports.isSkippedOrFocused(line, parsed)
    local outline = parsed:outline()
    local defined = outline:definitionOn(line)
    local isNamed = defined ~= nil and not isTitled(defined)
    local heading = isNamed and (capture(
        outline:text(line),
        "^%s*[@[]%S*"
    ) or "") or outline:text(line)
    local code = outline:annotationsOf(line) .. replace(heading, "[ (]%u[%w:]*", "")
    return __TS__ArraySome(
        words(code),
        function(____, word) return listHas(SKIP_AND_FOCUS_WORDS, word) end
    )
end
local function plainHeading(text)
    local withoutCalls = replace(
        replace(text, "^([%w_.]+)%.%l+If%b()", "%1"),
        "^([@[][%w_.]+)%b()",
        "%1"
    )
    local withoutSwitch = replace(
        withoutCalls,
        "^[%w_.]+",
        function(callee)
            local ____TS__StringSplit_result_0 = __TS__StringSplit(callee, ".")
            local first = ____TS__StringSplit_result_0[1]
            if first == nil then
                first = ""
            end
            local rest = __TS__ArraySlice(____TS__StringSplit_result_0, 1)
            return table.concat(
                __TS__ArrayConcat(
                    {listHas(SKIP_AND_FOCUS_WORDS, first) and matches(first, "^[xf]") and string.sub(first, 2) or first},
                    __TS__ArrayFilter(
                        rest,
                        function(____, each) return not listHas(SKIP_AND_FOCUS_WORDS, each) end
                    )
                ),
                "."
            )
        end
    )
    local function tag(name)
        return listHas(SKIP_AND_FOCUS_WORDS, name) and "" or nil
    end
    if not __TS__StringEndsWith(withoutSwitch, " do") then
        return withoutSwitch
    end
    return replace(
        replace(
            string.sub(withoutSwitch, 1, -4),
            ", :(%l+)%f[^%w_]",
            tag
        ),
        ", (%l+): [^,]*$",
        tag
    ) .. " do"
end
local function closingLine(line, parsed)
    local code = trim(parsed:outline():text(line))
    local plain = ((capture(code, "^%a+") or "") .. unmatchedBrackets(code)) .. (capture(code, "[;,.]$") or "")
    return plain == code and trim(____exports.lineOf(parsed, line)) or plain
end
function ____exports.blockFrameOf(line, parsed)
    local outline = parsed:outline()
    local last = outline:lastLineOf({line = line})
    local heading = outline:text(line)
    if last == line or matches(heading, "[(,]%s*$") or matches(heading, "=>%s*$") then
        return nil
    end
    local indent = ____exports.indentOf(____exports.lineOf(parsed, line))
    local function isLevel(at)
        return ____exports.indentOf(outline:text(at)) == ____exports.indentOf(heading)
    end
    local start = __TS__ArrayFilter(
        {line, line + 1, line + 2},
        function(____, at) return at <= last end
    )
    local brace = __TS__ArrayFindIndex(
        start,
        function(____, at) return trim(outline:text(at)) == "{" and isLevel(at) end
    )
    local opening = __TS__ArraySlice(
        start,
        0,
        math.max(brace, 0) + 1
    )
    local closing = isLevel(last) and ({last}) or ({})
    local left = unmatchedBrackets(table.concat(
        __TS__ArrayMap(
            __TS__ArrayConcat(opening, closing),
            function(____, at) return outline:text(at) end
        ),
        ""
    ))
    local isLisp = #closing == 0 and matches(left, "^%(+$")
    if left ~= "" and not isLisp then
        return nil
    end
    local step = __TS__StringSlice(
        ____exports.indentOf(capture(
            parsed:textOfLines(line + #opening, last),
            "[ \t]+%S"
        ) or ""),
        #indent
    )
    return __TS__ObjectAssign(
        {},
        annotationsAbove(line, parsed),
        {
            opening = __TS__ArrayMap(
                opening,
                function(____, at) return plainHeading(lineWithoutIndent(indent, at, parsed)) end
            ),
            closing = isLisp and ({string.rep(")", #left)}) or __TS__ArrayMap(
                closing,
                function(____, at) return closingLine(at, parsed) end
            ),
            step = step == "" and "  " or step
        }
    )
end
function ____exports.wrapInFrame(____bindingPattern0, inside)
    local step
    local closing
    local opening
    local annotations
    annotations = ____bindingPattern0.annotations
    opening = ____bindingPattern0.opening
    closing = ____bindingPattern0.closing
    step = ____bindingPattern0.step
    return __TS__ArrayConcat(
        annotations,
        opening,
        ____exports.indented(inside, step),
        closing
    )
end
function ____exports.renameFrame(frame, ____bindingPattern0, title)
    local name
    name = ____bindingPattern0.name
    local ____frame_opening_1 = frame.opening
    local heading = ____frame_opening_1[1]
    if heading == nil then
        heading = ""
    end
    local rest = __TS__ArraySlice(____frame_opening_1, 1)
    local quoted = ("(['\"`])" .. escapePattern(name)) .. "%1"
    local bare = ("%f[%w_]" .. escapePattern(name)) .. "%f[^%w_]"
    local function first(pattern, text)
        return (string.gsub(heading, pattern, text, 1))
    end
    local literal = replace(title, "%%", "%%%%")
    local isBare = not matches(heading, quoted) and name ~= "" and matches(heading, bare)
    local changed = isBare and first(bare, literal) or first(
        matches(heading, quoted) and quoted or "(['\"]).-%1",
        ("%1" .. literal) .. "%1"
    )
    return __TS__ObjectAssign(
        {},
        frame,
        {opening = __TS__ArrayConcat({changed}, rest)}
    )
end
return ____exports
