if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____test_2Dcase = require("spear.code.test-case")
local functionNamedBy = ____test_2Dcase.functionNamedBy
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local firstResult = ____lists.firstResult
local ____text = require("spear.util.text")
local escapePattern = ____text.escapePattern
local holdsWord = ____text.holdsWord
local matches = ____text.matches
local replace = ____text.replace
local ____test_2Dform = require("spear.create.test-form")
local blanksBefore = ____test_2Dform.blanksBefore
local emptyTest = ____test_2Dform.emptyTest
local firstLineOf = ____test_2Dform.firstLineOf
local framed = ____test_2Dform.framed
local frameOf = ____test_2Dform.frameOf
local indented = ____test_2Dform.indented
local indentOf = ____test_2Dform.indentOf
local lineOf = ____test_2Dform.lineOf
local plainestForm = ____test_2Dform.plainestForm
local renamed = ____test_2Dform.renamed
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
local function ownTests(parsed)
    local isInline = #parsed:inlineTests() > 0
    return __TS__ArrayFilter(
        parsed:tests(),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return not isInline or parsed:isInInlineTest(line)
        end
    )
end
local function shallowest(tests)
    local least = __TS__ArrayReduce(
        tests,
        function(____, depth, ____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            return math.min(depth, #groups)
        end,
        math.huge
    )
    return __TS__ArrayFilter(
        tests,
        function(____, ____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            return #groups == least
        end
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
function ____exports.additionTo(____bindingPattern0)
    local target
    local source
    local subject
    subject = ____bindingPattern0.subject
    source = ____bindingPattern0.source
    target = ____bindingPattern0.target
    local name = bareName(subject)
    local tests = ownTests(target)
    local function inGroup(isWanted)
        return function() return __TS__ArrayFilter(
            tests,
            function(____, ____bindingPattern0)
                local groups
                groups = ____bindingPattern0.groups
                return __TS__ArraySome(
                    groups,
                    function(____, group) return isWanted(group) end
                )
            end
        ) end
    end
    local ofSubject = inGroup(function(group) return functionOf(group, source) == name end)()
    local beside = shallowest(firstNonEmpty({
        function() return ofSubject end,
        inGroup(function(group) return __TS__StringIncludes(
            squash(group.name),
            squash(subject.owner or "\0")
        ) end),
        function() return tests end
    }))
    local form = plainestForm(beside, target) or plainestForm(tests, target)
    local last = beside[#beside]
    if form == nil or last == nil then
        return nil
    end
    local groups = #ofSubject > 0 and ({}) or filterMap(
        beside,
        function(test) return __TS__ArrayFind(
            test.groups,
            function(____, group) return functionOf(group, source) ~= nil end
        ) end
    )
    local group = groups[#groups]
    local frame = group and frameOf(group.line, target)
    if group == nil or frame == nil then
        local function isTaken(title)
            return __TS__ArraySome(
                tests,
                function(____, test) return test.name == title end
            )
        end
        return below(
            last.line,
            emptyTest(form, #ofSubject > 0 and "works" or name, target, isTaken),
            target
        )
    end
    local title = replace(
        group.name,
        escapePattern(functionOf(group, source) or "") .. "[?!]?/?%d*",
        function() return subject.name end
    )
    return below(
        group.line,
        framed(
            renamed(frame, group, title),
            emptyTest(
                form,
                "works",
                target,
                function() return false end
            )
        ),
        target
    )
end
function ____exports.firstAdditionTo(____bindingPattern0, others)
    local target
    local subject
    subject = ____bindingPattern0.subject
    target = ____bindingPattern0.target
    return firstResult(
        others,
        function(other)
            local form = plainestForm(
                shallowest(ownTests(other)),
                other
            )
            if form == nil then
                return nil
            end
            local outline = other:outline()
            local lines = emptyTest(
                form,
                bareName(subject),
                other,
                function(title) return holdsWord(
                    target:code(),
                    title
                ) end
            )
            local holder = outline:parentOf(form.test.line)
            local ____temp_0
            if #other:inlineTests() > 0 then
                ____temp_0 = frameOf(holder, other)
            else
                ____temp_0 = nil
            end
            local frame = ____temp_0
            local after = target:outline().count
            if frame == nil then
                return {
                    after = after,
                    lines = __TS__ArrayConcat({""}, lines)
                }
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
            return {
                after = after,
                lines = __TS__ArrayConcat(
                    {""},
                    framed(
                        __TS__ObjectAssign({}, frame, {annotations = annotations}),
                        __TS__ArrayConcat(opening, lines)
                    )
                )
            }
        end
    )
end
return ____exports
