if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local isTitled = ____definitions.isTitled
local ____test_2Dcase = require("spear.code.test-case")
local functionNamedBy = ____test_2Dcase.functionNamedBy
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local firstResult = ____lists.firstResult
local preferring = ____lists.preferring
local ____text = require("spear.util.text")
local escapePattern = ____text.escapePattern
local holdsWord = ____text.holdsWord
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local ____frames = require("spear.create.frames")
local blanksBefore = ____frames.blanksBefore
local firstLineOf = ____frames.firstLineOf
local framed = ____frames.framed
local frameOf = ____frames.frameOf
local indented = ____frames.indented
local indentOf = ____frames.indentOf
local lineOf = ____frames.lineOf
local renamed = ____frames.renamed
local ____test_2Dform = require("spear.create.test-form")
local emptyTest = ____test_2Dform.emptyTest
local isEmptyGroup = ____test_2Dform.isEmptyGroup
local modelTests = ____test_2Dform.modelTests
local plainestForm = ____test_2Dform.plainestForm
local function below(line, lines, parsed)
    local blanks = blanksBefore(
        firstLineOf(line, parsed),
        parsed
    )
    return {
        after = parsed:outline():lastLineOf({line = line}),
        lines = __TS__ArrayConcat(
            #blanks == 0 and ({""}) or blanks,
            indented(
                lines,
                indentOf(lineOf(parsed, line))
            )
        )
    }
end
local function inside(line, lines, step, parsed)
    local frame = frameOf(line, parsed)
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
local function outermost(tests, parsed)
    local function depthOf(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return #indentOf(lineOf(parsed, line))
    end
    local least = __TS__ArrayReduce(
        tests,
        function(____, depth, test) return math.min(
            depth,
            depthOf(test)
        ) end,
        math.huge
    )
    return __TS__ArrayFilter(
        tests,
        function(____, test) return depthOf(test) == least end
    )
end
local function functionOf(group, source)
    local name = functionNamedBy(group) or (group.sort == "group" and group.name or "")
    return __TS__ArraySome(
        source:outline().named(name),
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end
    ) and name or nil
end
local function isMethod(test)
    local ____temp_2 = not isTitled(test)
    if ____temp_2 then
        local ____opt_0 = test.groups[1]
        ____temp_2 = (____opt_0 and ____opt_0.sort) == "type"
    end
    return ____temp_2
end
local function formBeside(beside, last, ____bindingPattern0)
    local others
    local target
    target = ____bindingPattern0.target
    others = ____bindingPattern0.others
    local function formIn(parsed)
        return plainestForm(
            __TS__ArrayFilter(
                modelTests(parsed),
                function(____, test) return isMethod(test) == isMethod(last) end
            ),
            parsed
        )
    end
    return plainestForm(beside, target) or formIn(target) or firstResult(
        others(),
        formIn
    )
end
local function groupLike(group, form, ____bindingPattern0)
    local target
    local source
    local subject
    subject = ____bindingPattern0.subject
    source = ____bindingPattern0.source
    target = ____bindingPattern0.target
    local frame = frameOf(group.line, target)
    if frame == nil then
        return nil
    end
    local title = replace(
        group.name,
        escapePattern(functionOf(group, source) or "") .. "[?!]?/?%d*",
        function() return subject.name end
    )
    local test = emptyTest(
        form,
        "works",
        target,
        function() return false end
    )
    return below(
        group.line,
        framed(
            renamed(frame, group, title),
            test
        ),
        target
    )
end
local function besideTests(tests, wanted)
    local ____wanted_3 = wanted
    local subject = ____wanted_3.subject
    local source = ____wanted_3.source
    local target = ____wanted_3.target
    local isTakenElsewhere = ____wanted_3.isTakenElsewhere
    local name = bareName(subject)
    local function inGroup(isWanted)
        return __TS__ArrayFilter(
            tests,
            function(____, ____bindingPattern0)
                local groups
                groups = ____bindingPattern0.groups
                return __TS__ArraySome(
                    groups,
                    function(____, group) return isWanted(group) end
                )
            end
        )
    end
    local ofSubject = inGroup(function(group) return functionOf(group, source) == name end)
    local function ofOwner()
        return inGroup(function(group) return __TS__StringIncludes(
            squash(group.name),
            squash(subject.owner or "\0")
        ) end)
    end
    local beside = outermost(
        firstNonEmpty({
            function() return ofSubject end,
            ofOwner,
            function() return tests end
        }),
        target
    )
    local last = beside[#beside]
    local form = last and formBeside(beside, last, wanted)
    if last == nil or form == nil then
        return nil
    end
    local groups = filterMap(
        beside,
        function(test) return __TS__ArrayFind(
            test.groups,
            function(____, group) return functionOf(group, source) ~= nil end
        ) end
    )
    local ____temp_4
    if #ofSubject > 0 then
        ____temp_4 = nil
    else
        ____temp_4 = groups[#groups]
    end
    local group = ____temp_4
    local function parentOf(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return target:outline():parentOf(line)
    end
    local function isTaken(title)
        return __TS__ArraySome(
            target:tests(),
            function(____, test) return test.name == title and parentOf(test) == parentOf(last) end
        ) or not isTitled(form.test) and isTakenElsewhere(title)
    end
    return group and groupLike(group, form, wanted) or below(
        last.line,
        emptyTest(form, #ofSubject > 0 and "works" or name, target, isTaken),
        target
    )
end
local function holderFor(____bindingPattern0, ____bindingPattern1)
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
        preferring(
            empty,
            function(each) return functionOf(each, source) == bareName(subject) end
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
        preferring(
            classes,
            function(____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return matches(name, "[Tt]est")
            end
        )
    )
    local ____opt_7 = __TS__ArrayFind(
        holders,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return frameOf(line, target) ~= nil
        end
    )
    return ____opt_7 and ____opt_7.line
end
local function moduleLike(____bindingPattern0, lines, other)
    local test
    test = ____bindingPattern0.test
    local outline = other:outline()
    local holder = outline:parentOf(test.line)
    local ____temp_9
    if #other:inlineTests() > 0 then
        ____temp_9 = frameOf(holder, other)
    else
        ____temp_9 = nil
    end
    local frame = ____temp_9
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
    return framed(
        __TS__ObjectAssign({}, frame, {annotations = annotations}),
        __TS__ArrayConcat(opening, lines)
    )
end
local function asFirstTest(other, wanted)
    local ____wanted_10 = wanted
    local subject = ____wanted_10.subject
    local target = ____wanted_10.target
    local isTakenElsewhere = ____wanted_10.isTakenElsewhere
    local form = plainestForm(
        outermost(
            modelTests(other),
            other
        ),
        other
    )
    if form == nil then
        return nil
    end
    local function isTaken(title)
        return holdsWord(
            target:code(),
            title
        ) or not isTitled(form.test) and isTakenElsewhere(title)
    end
    local lines = emptyTest(
        form,
        bareName(subject),
        other,
        isTaken
    )
    local holder = holderFor(form, wanted)
    if holder ~= nil then
        return inside(holder, lines, form.frame.step, target)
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
    local ____temp_11
    if #tests > 0 then
        ____temp_11 = besideTests(tests, wanted)
    else
        ____temp_11 = firstResult(
            wanted.others(),
            function(other) return asFirstTest(other, wanted) end
        )
    end
    return ____temp_11
end
return ____exports
