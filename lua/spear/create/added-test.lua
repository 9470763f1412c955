if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local isTitled = ____definitions.isTitled
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local pascal = ____cases.pascal
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local preferWhere = ____lists.preferWhere
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local containsWord = ____text.containsWord
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local ____frames = require("spear.create.frames")
local blanksBefore = ____frames.blanksBefore
local blockEnd = ____frames.blockEnd
local firstLineOf = ____frames.firstLineOf
local wrapInFrame = ____frames.wrapInFrame
local blockFrameOf = ____frames.blockFrameOf
local indented = ____frames.indented
local indentOf = ____frames.indentOf
local lineOf = ____frames.lineOf
local renameFrame = ____frames.renameFrame
local ____position = require("spear.create.position")
local functionOf = ____position.functionOf
local outermostTests = ____position.outermostTests
local positionAmong = ____position.positionAmong
local ____test_2Dform = require("spear.create.test-form")
local emptyTest = ____test_2Dform.emptyTest
local isEmptyGroup = ____test_2Dform.isEmptyGroup
local modelTests = ____test_2Dform.modelTests
local nameWithReceiver = ____test_2Dform.nameWithReceiver
local simplestForm = ____test_2Dform.simplestForm
local function insertAfter(line, lines, parsed)
    local blanks = blanksBefore(
        firstLineOf(line, parsed),
        parsed
    )
    return {
        after = blockEnd(line, parsed),
        lines = __TS__ArrayConcat(
            #blanks == 0 and ({""}) or blanks,
            indented(
                lines,
                indentOf(lineOf(parsed, line))
            )
        )
    }
end
local function insertInside(line, lines, step, parsed)
    local frame = blockFrameOf(line, parsed)
    if frame == nil then
        return nil
    end
    local opened = line + #frame.opening - 1
    local after = parsed:outline():lastLineOf({line = line}) - #frame.closing
    while after > opened and trim(lineOf(parsed, after)) == "" do
        after = after - 1
    end
    return {
        after = after,
        lines = __TS__ArrayConcat(
            after == opened and ({}) or ({""}),
            indented(
                lines,
                indentOf(lineOf(parsed, line)) .. step
            )
        )
    }
end
local function isMethod(test)
    local ____temp_2 = not isTitled(test)
    if ____temp_2 then
        local ____opt_0 = test.groups[1]
        ____temp_2 = (____opt_0 and ____opt_0.sort) == "type"
    end
    return ____temp_2
end
local function neighbourForm(beside, last, ____bindingPattern0)
    local others
    local target
    target = ____bindingPattern0.target
    others = ____bindingPattern0.others
    local function formIn(parsed)
        return simplestForm(
            __TS__ArrayFilter(
                modelTests(parsed),
                function(____, test) return isMethod(test) == isMethod(last) end
            ),
            parsed
        )
    end
    return simplestForm(beside, target) or formIn(target) or firstResult(
        others(),
        formIn
    )
end
local function titleLike(group, ____bindingPattern0)
    local source
    local subject
    subject = ____bindingPattern0.subject
    source = ____bindingPattern0.source
    local theirs = functionOf(group, source)
    if group.sort ~= "group" then
        local topic = pascal(identifier(theirs == nil and (subject.owner or nameWithoutSuffix(subject)) or nameWithoutSuffix(subject)))
        local ____group_name_startsWith_result_3
        if __TS__StringStartsWith(group.name, "Test") then
            ____group_name_startsWith_result_3 = nil
        else
            ____group_name_startsWith_result_3 = capture(group.name, "Test%a*$")
        end
        local suffix = ____group_name_startsWith_result_3
        return suffix == nil and "Test" .. replace(topic, "_", "") or replace(topic, "_", "") .. suffix
    end
    local lead = theirs == nil and "" or (capture(
        group.name,
        "([%w_.:#]*)" .. escapePattern(nameWithoutSuffix(theirs))
    ) or "")
    return (lead .. subject.name) .. (theirs ~= nil and __TS__StringEndsWith(group.name, "()") and "()" or "")
end
local function groupLike(group, form, wanted)
    local ____wanted_4 = wanted
    local subject = ____wanted_4.subject
    local target = ____wanted_4.target
    local frame = blockFrameOf(group.line, target)
    local title = titleLike(group, wanted)
    local isTaken = group.sort == "type" and #target:outline().named(title) > 0
    local inherits = group.sort == "type" and __TS__ArraySome(
        captureAll(
            target:outline():text(group.line),
            "[%w_]+"
        ),
        function(____, name) return name ~= group.name and __TS__ArraySome(
            target:tests(),
            function(____, ____bindingPattern0)
                local groups
                groups = ____bindingPattern0.groups
                local ____opt_5 = groups[1]
                return (____opt_5 and ____opt_5.name) == name
            end
        ) end
    )
    if frame == nil or isTaken or inherits then
        return nil
    end
    local test = emptyTest(
        form,
        group.sort == "group" and "works" or nameWithoutSuffix(subject),
        target,
        function() return false end
    )
    return insertAfter(
        group.line,
        wrapInFrame(
            renameFrame(frame, group, title),
            test
        ),
        target
    )
end
local function addAmongTests(all, wanted)
    local ____wanted_7 = wanted
    local subject = ____wanted_7.subject
    local source = ____wanted_7.source
    local target = ____wanted_7.target
    local chances = ____wanted_7.chances
    local isTakenElsewhere = ____wanted_7.isTakenElsewhere
    local ____positionAmong_result_8 = positionAmong(
        all,
        subject,
        source,
        target,
        chances
    )
    local tests = ____positionAmong_result_8.tests
    local group = ____positionAmong_result_8.group
    local isNamedByGroup = ____positionAmong_result_8.isNamedByGroup
    local last = tests[#tests]
    local function parentOf(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return target:outline():parentOf(line)
    end
    local siblings = last == nil and ({}) or __TS__ArrayFilter(
        all,
        function(____, test) return parentOf(test) == parentOf(last) end
    )
    local form = last and neighbourForm(siblings, last, wanted)
    if last == nil or form == nil then
        return nil
    end
    local bases = isMethod(last) and target:outline():text(parentOf(last)) or ""
    local function competes(test)
        local ____temp_12 = parentOf(test) == parentOf(last)
        if not ____temp_12 then
            local ____containsWord_11 = containsWord
            local ____opt_9 = test.groups[1]
            ____temp_12 = ____containsWord_11(bases, ____opt_9 and ____opt_9.name or "")
        end
        return ____temp_12
    end
    local function isTaken(title)
        return __TS__ArraySome(
            target:tests(),
            function(____, test) return test.name == title and competes(test) end
        ) or not isTitled(form.test) and isTakenElsewhere(title)
    end
    local name = isNamedByGroup and group == nil and isTitled(last) and "works" or nameWithReceiver(subject, all, source)
    return group and groupLike(group, form, wanted) or __TS__ObjectAssign(
        {},
        insertAfter(
            last.line,
            emptyTest(form, name, target, isTaken),
            target
        ),
        {beside = siblings}
    )
end
local function containerFor(____bindingPattern0, ____bindingPattern1)
    local test
    test = ____bindingPattern0.test
    local target
    local source
    local subject
    subject = ____bindingPattern1.subject
    source = ____bindingPattern1.source
    target = ____bindingPattern1.target
    local inline = unpack(
        __TS__ArrayFilter(
            target:inlineTests(),
            function(____, ____bindingPattern0)
                local line
                line = ____bindingPattern0[1]
                return target:outline():definitionOn(line) == nil
            end
        ),
        1,
        1
    )
    if inline ~= nil or #test.groups == 0 then
        return inline and inline[1]
    end
    local empty = __TS__ArrayFilter(
        target:tests(),
        function(____, each) return isEmptyGroup(each, target) end
    )
    local group = unpack(
        preferWhere(
            empty,
            function(each)
                local ____opt_15 = functionOf(each, source)
                return (____opt_15 and ____opt_15.name) == subject.name
            end
        ),
        1,
        1
    )
    local around = group == nil and ({}) or __TS__ArrayConcat({group}, group.groups)
    local types = __TS__ArrayFilter(
        target:members(),
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "type"
        end
    )
    local classes = __TS__ArraySome(
        test.groups,
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "type"
        end
    ) and types or ({})
    local holders = __TS__ArrayConcat(
        around,
        preferWhere(
            classes,
            function(____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return matches(name, "[Tt]est")
            end
        )
    )
    local ____opt_17 = __TS__ArrayFind(
        holders,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return blockFrameOf(line, target) ~= nil
        end
    )
    return ____opt_17 and ____opt_17.line
end
local function moduleLike(____bindingPattern0, lines, other)
    local test
    test = ____bindingPattern0.test
    local outline = other:outline()
    local holder = outline:parentOf(test.line)
    local ____temp_19
    if #other:inlineTests() > 0 then
        ____temp_19 = blockFrameOf(holder, other)
    else
        ____temp_19 = nil
    end
    local frame = ____temp_19
    if frame == nil then
        return nil
    end
    local imports = __TS__ArrayFilter(
        other:imports(),
        function(____, ____bindingPattern0)
            local statement
            local line
            line = ____bindingPattern0.line
            statement = ____bindingPattern0.statement
            return outline:parentOf(line) == holder and matches(statement, other.syntax.importsOwnFile or "^$")
        end
    )
    local opening = __TS__ArrayFlatMap(
        imports,
        function(____, ____bindingPattern0)
            local statement
            statement = ____bindingPattern0.statement
            return {
                __TS__StringSlice(
                    statement,
                    #indentOf(statement)
                ),
                ""
            }
        end
    )
    local annotations = outline:annotationsOf(holder) == "" and ({}) or ({lineOf(other, holder - 1)})
    return wrapInFrame(
        __TS__ObjectAssign({}, frame, {annotations = annotations}),
        __TS__ArrayConcat(opening, lines)
    )
end
local function addFirstTest(other, wanted)
    local ____wanted_20 = wanted
    local subject = ____wanted_20.subject
    local target = ____wanted_20.target
    local isTakenElsewhere = ____wanted_20.isTakenElsewhere
    local form = simplestForm(
        outermostTests(
            modelTests(other),
            other
        ),
        other
    )
    if form == nil then
        return nil
    end
    local function isTaken(title)
        return containsWord(
            target:code(),
            title
        ) or not isTitled(form.test) and isTakenElsewhere(title)
    end
    local lines = emptyTest(
        form,
        nameWithoutSuffix(subject),
        other,
        isTaken
    )
    local holder = containerFor(form, wanted)
    if holder ~= nil then
        return insertInside(holder, lines, form.frame.step, target)
    end
    if isMethod(form.test) then
        return nil
    end
    return {
        after = target:outline().count,
        lines = __TS__ArrayConcat(
            {""},
            moduleLike(form, lines, other) or lines
        )
    }
end
function ____exports.additionTo(wanted)
    local tests = modelTests(wanted.target)
    local ____wanted_21 = wanted
    local subject = ____wanted_21.subject
    local source = ____wanted_21.source
    local target = ____wanted_21.target
    local function isOwn(group)
        local ____opt_22 = functionOf(group, source)
        return (____opt_22 and ____opt_22.name) == subject.name
    end
    local ____tests_some_result_24
    if __TS__ArraySome(
        tests,
        function(____, ____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            return __TS__ArraySome(
                groups,
                function(____, each) return isOwn(each) end
            )
        end
    ) then
        ____tests_some_result_24 = nil
    else
        ____tests_some_result_24 = __TS__ArrayFind(
            target:tests(),
            function(____, each) return isEmptyGroup(each, target) and isOwn(each) end
        )
    end
    local waiting = ____tests_some_result_24
    local form = waiting and simplestForm(tests, target)
    local first = waiting and form and insertInside(
        waiting.line,
        emptyTest(
            form,
            "works",
            target,
            function() return false end
        ),
        form.frame.step,
        target
    )
    if first ~= nil then
        return first
    end
    local ____temp_25
    if #tests > 0 then
        ____temp_25 = addAmongTests(tests, wanted)
    else
        ____temp_25 = firstResult(
            wanted.others(),
            function(other) return addFirstTest(other, wanted) end
        )
    end
    return ____temp_25
end
return ____exports
