if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local isTitled = ____definitions.isTitled
local ____general = require("spear.languages.general")
local SELVES = ____general.SELVES
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local identifier = ____cases.identifier
local pascal = ____cases.pascal
local snake = ____cases.snake
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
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
function ____exports.frameOf(line, parsed)
    local outline = parsed:outline()
    local last = outline:lastLineOf({line = line})
    if last == line or matches(
        outline:text(line),
        "[(,]%s*$"
    ) or matches(
        outline:text(line),
        "=>%s*$"
    ) then
        return nil
    end
    local indent = ____exports.indentOf(____exports.lineOf(parsed, line))
    local function own(at)
        return withoutPrefix(
            ____exports.lineOf(parsed, at),
            indent
        ) or trim(____exports.lineOf(parsed, at))
    end
    local opening = trim(outline:text(line + 1)) == "{" and ({
        own(line),
        own(line + 1)
    }) or ({own(line)})
    local isClosedBelow = ____exports.indentOf(own(last)) == ""
    local unclosed = table.concat(
        __TS__ArrayMap(
            captureAll(
                replace(
                    outline:text(line),
                    "%b()",
                    ""
                ),
                "%("
            ),
            function() return ")" end
        ),
        ""
    )
    local step = __TS__StringSlice(
        ____exports.indentOf(capture(
            parsed:textOfLines(line + #opening, last),
            "[ \t]+%S"
        ) or ""),
        #indent
    )
    local above = __TS__ArrayMap(
        lines(outline:annotationsOf(line)),
        function(____, code, index) return {
            code = trim(code),
            text = own(____exports.firstLineOf(line, parsed) + index)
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
    local bare = __TS__ArrayFilter(
        starting,
        function(____, ____bindingPattern0)
            local text
            local code
            code = ____bindingPattern0.code
            text = ____bindingPattern0.text
            return not __TS__StringIncludes(code, "(") and __TS__StringIncludes(text, code)
        end
    )
    local plain = __TS__ArrayFilter(
        bare,
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0.code
            return not matches(code, "%s[%w:=]")
        end
    )
    return {
        annotations = __TS__ArrayMap(
            plain,
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0.text
                return text
            end
        ),
        opening = opening,
        closing = isClosedBelow and ({own(last)}) or (unclosed == "" and ({}) or ({unclosed})),
        step = step == "" and "  " or step,
        isPartial = #bare < #written
    }
end
function ____exports.framed(____bindingPattern0, inside)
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
function ____exports.renamed(frame, ____bindingPattern0, title)
    local name
    name = ____bindingPattern0.name
    local ____frame_opening_0 = frame.opening
    local heading = ____frame_opening_0[1]
    if heading == nil then
        heading = ""
    end
    local rest = __TS__ArraySlice(____frame_opening_0, 1)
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
local function withoutFixtures(frame)
    local function ownObject(list)
        return ("(" .. table.concat(
            __TS__ArrayFilter(
                __TS__ArraySlice(
                    captureAll(list, "[%w_]+"),
                    0,
                    1
                ),
                function(____, name) return listHas(SELVES, name) end
            ),
            ""
        )) .. ")"
    end
    return __TS__ObjectAssign(
        {},
        frame,
        {opening = __TS__ArrayMap(
            frame.opening,
            function(____, text) return replace(text, "%b()", ownObject) end
        )}
    )
end
local function standsAlone(____bindingPattern0)
    local heading
    local annotations
    annotations = ____bindingPattern0.annotations
    heading = ____bindingPattern0.opening[1]
    if heading == nil then
        heading = ""
    end
    return __TS__StringIncludes(heading, "()") and __TS__ArraySome(
        annotations,
        function(____, text) return matches(text, "^%p+[Tt]est%p*$") end
    )
end
local RAREST_FORM = 4
function ____exports.plainestForm(tests, parsed)
    local counts = {}
    local forms = filterMap(
        __TS__ArraySlice(tests, 0, 100),
        function(test)
            local whole = ____exports.frameOf(test.line, parsed)
            if whole == nil or whole.isPartial and not standsAlone(whole) or test.name == "" then
                return nil
            end
            local frame = parsed.syntax.takesFixtures and withoutFixtures(whole) or whole
            local text = table.concat(
                ____exports.framed(
                    ____exports.renamed(frame, test, "x"),
                    {}
                ),
                "\n"
            )
            counts[text] = (counts[text] or 0) + 1
            return {test = test, frame = frame, text = text}
        end
    )
    local most = __TS__ArrayReduce(
        forms,
        function(____, greatest, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return math.max(greatest, counts[text] or 0)
        end,
        0
    )
    local common = __TS__ArrayFilter(
        forms,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return (counts[text] or 0) * RAREST_FORM >= most
        end
    )
    return sortedBy(
        common,
        function(____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return #text - (counts[text] or 0) / 1000
        end
    )[1]
end
local function titleLike(____bindingPattern0, name)
    local frame
    local test
    test = ____bindingPattern0.test
    frame = ____bindingPattern0.frame
    local isProse = isTitled(test) and (matches(frame.opening[1] or "", "['\"`]") or __TS__StringIncludes(test.name, " "))
    if isProse then
        return name
    end
    local prefix, rest = string.match(test.name, "^([Tt]est_?)(.*)")
    if prefix == nil then
        prefix = ""
    end
    if rest == nil then
        rest = test.name
    end
    local words = identifier(prefix == "" and name ~= "works" and name .. "_works" or name)
    if matches(rest, "^%u") then
        return prefix .. pascal(replace(words, "^_+", ""))
    end
    if __TS__StringIncludes(rest, "-") then
        return prefix .. replace(
            snake(words),
            "_",
            "-"
        )
    end
    return prefix .. (matches(rest, "%u") and not __TS__StringIncludes(rest, "_") and camel(words) or snake(replace(words, "^_+", "")))
end
function ____exports.emptyTest(form, name, parsed, isTaken)
    local wanted = titleLike(form, name)
    local title = wanted
    do
        local number = 2
        while isTaken(title) do
            title = wanted .. tostring(number)
            number = number + 1
        end
    end
    return ____exports.framed(
        ____exports.renamed(form.frame, form.test, title),
        {CURSOR .. (parsed.syntax.emptyBody or "")}
    )
end
return ____exports
