if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local isTitled = ____definitions.isTitled
local hasTestAnnotation = ____definitions.hasTestAnnotation
local ____function_2Dties = require("spear.code.function-ties")
local isConstructor = ____function_2Dties.isConstructor
local ____general = require("spear.languages.general")
local GROUP_WORDS = ____general.GROUP_WORDS
local SELF_KEYWORDS = ____general.SELF_KEYWORDS
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local identifier = ____cases.identifier
local pascal = ____cases.pascal
local snake = ____cases.snake
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local preferWhere = ____lists.preferWhere
local sortedBy = ____lists.sortedBy
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local ____frames = require("spear.create.frames")
local wrapInFrame = ____frames.wrapInFrame
local blockFrameOf = ____frames.blockFrameOf
local isSkippedOrFocused = ____frames.isSkippedOrFocused
local renameFrame = ____frames.renameFrame
local RARE_FORM_RATIO = 4
function ____exports.isEmptyGroup(____bindingPattern0, parsed)
    local line
    local isTest
    local sort
    sort = ____bindingPattern0.sort
    isTest = ____bindingPattern0.isTest
    line = ____bindingPattern0.line
    local callee = capture(
        parsed:outline():text(line),
        "([%w_]+)[ (]*\""
    ) or ""
    return sort == "group" and (isTest == false or listHas(
        GROUP_WORDS,
        words(callee)[1] or ""
    ))
end
function ____exports.modelTests(parsed)
    local outline = parsed:outline()
    local isInline = #parsed:inlineTests() > 0
    local all = __TS__ArrayFilter(
        __TS__ArrayFilter(
            parsed:tests(),
            function(____, test) return (not isInline or parsed:isInInlineTest(test.line)) and not ____exports.isEmptyGroup(test, parsed) end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name ~= parsed.syntax.reservedTest
        end
    )
    local function annotationsOf(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return outline:annotationsOf(line) .. (capture(
            outline:text(line),
            "^%s*[@[]%S*"
        ) or "")
    end
    local marked = __TS__ArrayFilter(
        all,
        function(____, test) return test.sort == "case" or hasTestAnnotation(annotationsOf(test)) end
    )
    local titled = __TS__ArrayFilter(
        all,
        function(____, test) return isTitled(test) end
    )
    return __TS__ArrayFind(
        {marked, titled},
        function(____, some) return #some * RARE_FORM_RATIO >= #all end
    ) or all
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
                function(____, name) return listHas(SELF_KEYWORDS, name) end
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
local function hasParameters(____bindingPattern0)
    local heading
    heading = ____bindingPattern0.opening[1]
    if heading == nil then
        heading = ""
    end
    return (capture(heading, "%b()") or "()") ~= "()"
end
local function needsDroppedParts(test, frame)
    local ____frame_0 = frame
    local annotations = ____frame_0.annotations
    local heading = ____frame_0.opening[1]
    if heading == nil then
        heading = ""
    end
    local isPartial = ____frame_0.isPartial
    if isTitled(test) then
        return matches(heading, "^[%w_.]+%b()%(") or isPartial and #annotations == 0
    end
    local isPlainlyMarked = __TS__ArraySome(
        annotations,
        function(____, text) return matches(text, "^%p+[Tt]est%p*$") end
    )
    local ____hasParameters_result_1
    if hasParameters(frame) then
        ____hasParameters_result_1 = isPartial or #annotations > 0
    else
        ____hasParameters_result_1 = isPartial and not isPlainlyMarked
    end
    return ____hasParameters_result_1
end
local function formOf(test, parsed)
    local ____temp_2
    if test.name == "" then
        ____temp_2 = nil
    else
        ____temp_2 = blockFrameOf(test.line, parsed)
    end
    local frame = ____temp_2
    if frame == nil then
        return nil
    end
    if parsed.syntax.takesFixtures then
        return {
            test = test,
            frame = withoutFixtures(frame)
        }
    end
    local opening = __TS__ArrayMap(
        frame.opening,
        function(____, text) return replace(text, "^([%w_]+%b[])%[.*%]( *=)", "%1%2") end
    )
    local isPartial = frame.isPartial or hasParameters(frame) and __TS__StringIncludes(
        parsed:textOfLines(test.line - 1, test.line - 1),
        "*/"
    )
    local ____needsDroppedParts_result_3
    if needsDroppedParts(
        test,
        __TS__ObjectAssign({}, frame, {isPartial = isPartial})
    ) then
        ____needsDroppedParts_result_3 = nil
    else
        ____needsDroppedParts_result_3 = {
            test = test,
            frame = __TS__ObjectAssign({}, frame, {opening = opening})
        }
    end
    return ____needsDroppedParts_result_3
end
function ____exports.simplestForm(tests, parsed)
    local counts = {}
    local all = preferWhere(
        filterMap(
            __TS__ArraySlice(tests, 0, 100),
            function(test) return formOf(test, parsed) end
        ),
        function(____bindingPattern0)
            local test
            test = ____bindingPattern0.test
            return not isSkippedOrFocused(test.line, parsed)
        end
    )
    local forms = __TS__ArrayMap(
        preferWhere(
            all,
            function(____bindingPattern0)
                local frame
                frame = ____bindingPattern0.frame
                return #frame.closing > 0
            end
        ),
        function(____, ____bindingPattern0)
            local frame
            local test
            test = ____bindingPattern0.test
            frame = ____bindingPattern0.frame
            local text = table.concat(
                wrapInFrame(
                    renameFrame(frame, test, "x"),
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
            return (counts[text] or 0) * RARE_FORM_RATIO >= most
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
local function hasProseTitle(____bindingPattern0)
    local frame
    local test
    test = ____bindingPattern0.test
    frame = ____bindingPattern0.frame
    return isTitled(test) and (matches(frame.opening[1] or "", "['\"`]") or __TS__StringIncludes(test.name, " "))
end
local function nameLike(____bindingPattern0, name)
    local model
    model = ____bindingPattern0.name
    local prefix = capture(model, "^[Tt]est_?") or ""
    local suffix = prefix == "" and (capture(model, "[_%-]test_?$") or "") or ""
    local rest = __TS__StringSlice(model, #prefix, #model - #suffix)
    local marked = prefix .. suffix == "" and name ~= "works" and name .. "_works" or name
    local plain = identifier(table.concat(
        captureAll(marked, "%w+"),
        "_"
    ))
    if matches(rest, "^%u") then
        return (prefix .. table.concat(
            __TS__ArrayMap(
                __TS__StringSplit(marked, "."),
                function(____, part) return pascal(table.concat(
                    captureAll(part, "%w+"),
                    "_"
                )) end
            ),
            "_"
        )) .. suffix
    end
    if __TS__StringIncludes(model, "-") then
        return (prefix .. replace(
            snake(plain),
            "_",
            "-"
        )) .. suffix
    end
    local isCamel = not __TS__StringIncludes(model, "_") and matches(rest .. name, "%l%u")
    return (prefix .. (isCamel and camel(plain) or snake(plain))) .. suffix
end
function ____exports.nameWithReceiver(subject, tests, source)
    local ____subject_4 = subject
    local owner = ____subject_4.owner
    local name = nameWithoutSuffix(subject)
    if owner == nil or isConstructor(subject) then
        return name
    end
    local methods = __TS__ArrayFilter(
        source:members(),
        function(____, each) return each.sort == "function" and each.owner ~= nil end
    )
    local joints = filterMap(
        __TS__ArrayFilter(
            tests,
            function(____, test) return not isTitled(test) end
        ),
        function(test)
            local title = toKey(replace(test.name, "^[Tt]est", ""))
            local method = __TS__ArrayFind(
                methods,
                function(____, each) return __TS__StringStartsWith(
                    title,
                    toKey((each.owner or "") .. each.name)
                ) end
            )
            if method ~= nil then
                local ____string_lower_result_7 = string.lower(test.name)
                local ____opt_5 = method.owner
                return __TS__StringIncludes(
                    ____string_lower_result_7,
                    (____opt_5 and string.lower(method.owner) or "") .. "_"
                ) and "." or " "
            end
            return __TS__ArraySome(
                methods,
                function(____, each) return __TS__StringStartsWith(
                    title,
                    toKey(each.name)
                ) end
            ) and "" or nil
        end
    )
    local withReceiver = __TS__ArrayFilter(
        joints,
        function(____, joint) return joint ~= "" end
    )
    return #withReceiver * 2 > #joints and (owner .. (withReceiver[1] or " ")) .. name or name
end
function ____exports.emptyTest(form, name, parsed, isTaken)
    local isProse = hasProseTitle(form)
    local function spelled(text)
        return isProse and text or nameLike(form.test, text)
    end
    local title = spelled(name)
    do
        local number = 2
        while isTaken(title) do
            title = spelled((name .. (isProse and " " or "")) .. tostring(number))
            number = number + 1
        end
    end
    return wrapInFrame(
        renameFrame(form.frame, form.test, title),
        {CURSOR .. (parsed.syntax.emptyBody or "")}
    )
end
return ____exports
