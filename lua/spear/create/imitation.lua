if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__New = ____lualib.__TS__New
local __TS__ArrayReduceRight = ____lualib.__TS__ArrayReduceRight
local ____exports = {}
local isImported
local ____keywords = require("spear.code.keywords")
local isKeyword = ____keywords.isKeyword
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local toKey = ____cases.toKey
local typeName = ____cases.typeName
local words = ____cases.words
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local containsWord = ____text.containsWord
local lines = ____text.lines
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local ____examples = require("spear.create.examples")
local partnersOf = ____examples.partnersOf
local ____frames = require("spear.create.frames")
local blanksBefore = ____frames.blanksBefore
local firstLineOf = ____frames.firstLineOf
local wrapInFrame = ____frames.wrapInFrame
local blockFrameOf = ____frames.blockFrameOf
local indentOf = ____frames.indentOf
local lineOf = ____frames.lineOf
local renameFrame = ____frames.renameFrame
local ____imitated_2Dhead = require("spear.create.imitated-head")
local haveSameExportStyle = ____imitated_2Dhead.haveSameExportStyle
local imitatedComment = ____imitated_2Dhead.imitatedComment
local imitatedImport = ____imitated_2Dhead.imitatedImport
local imitatedNamespace = ____imitated_2Dhead.imitatedNamespace
local isDirective = ____imitated_2Dhead.isDirective
local isImport = ____imitated_2Dhead.isImport
local ____name_2Danalogy = require("spear.create.name-analogy")
local usualName = ____name_2Danalogy.usualName
local ____name_2Dswaps = require("spear.create.name-swaps")
local mainDefinition = ____name_2Dswaps.mainDefinition
local mainName = ____name_2Dswaps.mainName
local applySwaps = ____name_2Dswaps.applySwaps
local swapsOfNames = ____name_2Dswaps.swapsOfNames
local swapsOfSources = ____name_2Dswaps.swapsOfSources
local ____neighbours = require("spear.create.neighbours")
local baseFiles = ____neighbours.baseFiles
local isTestNameTaken = ____neighbours.isTestNameTaken
local testsNear = ____neighbours.testsNear
local ____test_2Dform = require("spear.create.test-form")
local emptyTest = ____test_2Dform.emptyTest
local modelTests = ____test_2Dform.modelTests
local nameWithReceiver = ____test_2Dform.nameWithReceiver
local simplestForm = ____test_2Dform.simplestForm
function isImported(name, ____bindingPattern0)
    local parsed
    parsed = ____bindingPattern0.parsed
    return __TS__ArraySome(
        parsed:imports(),
        function(____, ____bindingPattern0)
            local statement
            statement = ____bindingPattern0.statement
            return containsWord(statement, name)
        end
    )
end
local function namespaceDeclaredOn(text, ____bindingPattern0)
    local made
    made = ____bindingPattern0.made
    local ____capture_3 = capture
    local ____text_2 = text
    local ____opt_0 = made.language.namespace
    return ____capture_3(____text_2, ____opt_0 and ____opt_0.declaration or "^$.")
end
local function defaultTitle(group, ____bindingPattern0)
    local source
    local made
    made = ____bindingPattern0.made
    source = ____bindingPattern0.source
    local name = usualName(source.profile, false)
    if group.sort == "group" then
        return matches(group.name, "^%u[%w:]*$") and (mainName(source) or pascal(name)) or name
    end
    if matches(
        stemOf(made.path),
        "^%u"
    ) then
        return stemOf(made.path)
    end
    local ____group_name_startsWith_result_4
    if __TS__StringStartsWith(group.name, "Test") then
        ____group_name_startsWith_result_4 = nil
    else
        ____group_name_startsWith_result_4 = capture(group.name, "Test%a*$")
    end
    local suffix = ____group_name_startsWith_result_4
    return suffix == nil and "Test" .. typeName(name) or typeName(name) .. suffix
end
local function rootClass(group, parsed, seen)
    if seen == nil then
        seen = {group}
    end
    local bases = __TS__ArrayFlatMap(
        captureAll(
            parsed:outline():text(group.line),
            "[%w_]+"
        ),
        function(____, name) return parsed:outline().named(name) end
    )
    local base = __TS__ArrayFind(
        bases,
        function(____, each) return each.sort == "type" and not __TS__ArrayIncludes(seen, each) end
    )
    return (base == nil or group.sort ~= "type") and group or rootClass(
        base,
        parsed,
        __TS__ArrayConcat(seen, {base})
    )
end
local function enclosingBlocks(____bindingPattern0, imitation)
    local test
    test = ____bindingPattern0.test
    local ____imitation_neighbour_5 = imitation.neighbour
    local parsed = ____imitation_neighbour_5.parsed
    local around = {}
    do
        local at = parsed:outline():parentOf(test.line)
        while at > 0 do
            __TS__ArrayUnshift(around, at)
            at = parsed:outline():parentOf(at)
        end
    end
    local holders = {}
    for ____, line in ipairs(around) do
        local whole = blockFrameOf(line, parsed)
        if whole == nil then
            return nil
        end
        local declared = namespaceDeclaredOn(
            lineOf(parsed, line),
            imitation
        )
        local function rewrite(text)
            return declared == nil and applySwaps(text, imitation.swaps) or imitatedNamespace(text, declared, imitation)
        end
        local frame = __TS__ObjectAssign(
            {},
            whole,
            {opening = __TS__ArrayMap(
                whole.opening,
                function(____, text) return rewrite(text) end
            )}
        )
        local group = __TS__ArrayFind(
            test.groups,
            function(____, each) return each.line == line and (each.sort == "group" or matches(each.name, "[Tt]est") or each == test.groups[1]) end
        )
        if group == nil or declared ~= nil then
            holders[#holders + 1] = {line = line, frame = frame}
        else
            local title = applySwaps(group.name, imitation.swaps)
            local function isInName(word)
                return __TS__StringIncludes(
                    toKey(imitation.made.path .. imitation.source.profile.path),
                    word
                ) or listHas("test tests case spec", word)
            end
            local isOwnTitle = title == group.name or __TS__StringIncludes(title, " ") or group.sort == "type" and not __TS__ArrayEvery(
                words(title),
                function(____, word) return isInName(word) end
            )
            local model = rootClass(group, parsed)
            local modelFrame = blockFrameOf(model.line, parsed)
            if modelFrame == nil or containsWord(
                parsed:outline():text(model.line),
                "abstract"
            ) then
                return nil
            end
            local isPlain = not isOwnTitle and model == group
            holders[#holders + 1] = {
                line = line,
                frame = isPlain and frame or renameFrame(
                    modelFrame,
                    model,
                    defaultTitle(group, imitation)
                )
            }
        end
        if group ~= nil then
            break
        end
    end
    return holders
end
local function imitatedStatement(line, isBeforeImports, imitation)
    local ____imitation_neighbour_6 = imitation.neighbour
    local parsed = ____imitation_neighbour_6.parsed
    local last = parsed:outline():lastLineOf({line = line})
    local text = replace(
        parsed:textOfLines(line, last),
        "\n$",
        ""
    )
    local declared = namespaceDeclaredOn(
        lineOf(parsed, line),
        imitation
    )
    local ____opt_7 = parsed:outline():definitionOn(line)
    if (____opt_7 and ____opt_7.sort) == "type" then
        return {}
    end
    if declared ~= nil then
        return lines(imitatedNamespace(text, declared, imitation))
    end
    if not isImport(text, imitation.made) then
        return isBeforeImports and isDirective(text, imitation) and ({text}) or ({})
    end
    local ____temp_11 = last == line
    if not ____temp_11 then
        local ____opt_9 = parsed.language.imports
        ____temp_11 = (____opt_9 and ____opt_9.listsImports) ~= true
    end
    if ____temp_11 then
        return imitatedImport(text, imitation)
    end
    local listed = __TS__ArrayFilter(
        __TS__ArraySlice(
            lines(text),
            1,
            -1
        ),
        function(____, each) return #(imitatedImport(
            "import " .. trim(each),
            imitation
        ) or ({})) > 0 end
    )
    return #listed == 0 and ({}) or __TS__ArrayConcat(
        {lineOf(parsed, line)},
        listed,
        {lineOf(parsed, last)}
    )
end
local function repeatsImport(____bindingPattern0, kept, ____bindingPattern1)
    local more
    local text
    text = ____bindingPattern0[1]
    if text == nil then
        text = ""
    end
    more = ____bindingPattern0[2]
    local made
    made = ____bindingPattern1.made
    local function plain(line)
        return replace(line, " type ", " ")
    end
    return more == nil and isImport(text, made) and __TS__ArraySome(
        kept,
        function(____, line) return plain(line) == plain(text) end
    )
end
local function imitatedLines(first, ____end, imitation)
    local ____imitation_neighbour_12 = imitation.neighbour
    local parsed = ____imitation_neighbour_12.parsed
    local outline = parsed:outline()
    local function isComment(line)
        return line < ____end and trim(lineOf(parsed, line)) ~= "" and trim(outline:text(line)) == ""
    end
    local kept = {}
    local isBeforeImports = first == 1
    local isApart = false
    do
        local line = first
        while line < ____end do
            do
                local __continue36
                repeat
                    local start = line
                    local taken = {}
                    if isComment(line) then
                        while isComment(line + 1) do
                            line = line + 1
                        end
                        if isBeforeImports then
                            taken = imitatedComment(
                                lines(replace(
                                    parsed:textOfLines(start, line),
                                    "\n$",
                                    ""
                                )),
                                imitation
                            )
                        end
                    elseif trim(lineOf(parsed, line)) == "" then
                        isApart = true
                    else
                        if isBeforeImports then
                            isBeforeImports = not isImport(
                                lineOf(parsed, line),
                                imitation.made
                            )
                        end
                        taken = imitatedStatement(line, isBeforeImports, imitation)
                        line = outline:lastLineOf({line = line})
                    end
                    if taken == nil then
                        return nil
                    end
                    if #taken == 0 or repeatsImport(taken, kept, imitation) then
                        __continue36 = true
                        break
                    end
                    if isApart and #kept > 0 then
                        kept[#kept + 1] = ""
                    end
                    __TS__ArrayPushArray(kept, taken)
                    isApart = false
                    __continue36 = true
                until true
                if not __continue36 then
                    break
                end
            end
            line = line + 1
        end
    end
    return kept
end
local function withPreambles(holders, form, inside, imitation)
    local ____imitation_neighbour_13 = imitation.neighbour
    local parsed = ____imitation_neighbour_13.parsed
    local text = inside
    local ____opt_14 = __TS__ArrayFind(
        parsed:tests(),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            local ____line_18 = line
            local ____opt_16 = holders[#holders]
            return ____line_18 > (____opt_16 and ____opt_16.line or 0)
        end
    )
    local innerLine = ____opt_14 and ____opt_14.line or form.test.line
    for depth = #holders - 1, -1, -1 do
        local holder = holders[depth + 1]
        while parsed:outline():parentOf(innerLine) > (holder and holder.line or 0) do
            innerLine = parsed:outline():parentOf(innerLine)
        end
        local ____end = firstLineOf(innerLine, parsed)
        local head = imitatedLines(holder == nil and 1 or holder.line + #holder.frame.opening, ____end, imitation)
        if head == nil then
            return nil
        end
        local indent = indentOf(lineOf(parsed, innerLine))
        local blanks = blanksBefore(____end, parsed)
        local gap = #head == 0 and ({}) or (#blanks == 0 and ({""}) or blanks)
        text = __TS__ArrayConcat(
            __TS__ArrayMap(
                head,
                function(____, each) return replace(each, "^" .. indent, "") end
            ),
            gap,
            text
        )
        if holder == nil then
            return text
        end
        text = wrapInFrame(holder.frame, text)
        innerLine = holder.line
    end
    return text
end
local function namesUsedBy(texts, ____bindingPattern0)
    local made
    made = ____bindingPattern0.made
    local parsed = __TS__New(
        ParsedText,
        replace(
            table.concat(texts, "\n"),
            "%z",
            ""
        ),
        made.language
    )
    return __TS__ArrayFilter(
        parsed:identifiers(),
        function(____, name) return not isKeyword(name, parsed.syntax) and not (parsed:defined()[name] ~= nil) end
    )
end
local function withoutUnmarkedAsync(form, ____bindingPattern0)
    local syntax
    syntax = ____bindingPattern0.syntax
    local ____form_frame_21 = form.frame
    local annotations = ____form_frame_21.annotations
    local opening = ____form_frame_21.opening
    if syntax.takesFixtures ~= true or #annotations > 0 then
        return form
    end
    return __TS__ObjectAssign(
        {},
        form,
        {frame = __TS__ObjectAssign(
            {},
            form.frame,
            {opening = __TS__ArrayMap(
                opening,
                function(____, text) return replace(text, "^async ", "") end
            )}
        )}
    )
end
local function hasSpecialBase(skeleton, ____bindingPattern0)
    local project
    local neighbour
    neighbour = ____bindingPattern0.neighbour
    project = ____bindingPattern0.project
    local text = table.concat(skeleton, "\n")
    return __TS__ArraySome(
        baseFiles(neighbour, project),
        function(____, ____bindingPattern0)
            local parsed
            local profile
            profile = ____bindingPattern0.profile
            parsed = ____bindingPattern0.parsed
            return __TS__ArraySome(
                parsed:members(),
                function(____, ____bindingPattern0)
                    local line
                    local name
                    local sort
                    sort = ____bindingPattern0.sort
                    name = ____bindingPattern0.name
                    line = ____bindingPattern0.line
                    if sort ~= "type" or not containsWord(text, name) or profile.pathCategory == "product" then
                        return false
                    end
                    local body = parsed:outline():text(
                        line + 1,
                        parsed:outline():lastLineOf({line = line})
                    )
                    return matches(body, "%f[%w]abstract [^\n{]*%(") or __TS__ArraySome(
                        parsed:tests(),
                        function(____, ____bindingPattern0)
                            local groups
                            groups = ____bindingPattern0.groups
                            local ____opt_22 = groups[1]
                            return (____opt_22 and ____opt_22.line) == line
                        end
                    )
                end
            )
        end
    )
end
local function imitateNeighbour(imitation, subjectOfTest)
    local ____imitation_24 = imitation
    local made = ____imitation_24.made
    local source = ____imitation_24.source
    local neighbour = ____imitation_24.neighbour
    local subject = ____imitation_24.subject
    local others = ____imitation_24.others
    local project = ____imitation_24.project
    local models = modelTests(neighbour.parsed)
    local plainest = simplestForm(models, neighbour.parsed)
    local form = plainest and withoutUnmarkedAsync(plainest, neighbour.parsed)
    local holders = form and enclosingBlocks(form, imitation)
    if form == nil or holders == nil then
        return nil
    end
    local tested = subjectOfTest and nameWithReceiver(subjectOfTest, models, subject and subject.parsed or source.parsed)
    local test = emptyTest(
        form,
        tested or (#form.test.groups > 0 and "works" or usualName(source.profile, false)),
        neighbour.parsed,
        function(title) return isTestNameTaken(made, title, project) end
    )
    local skeleton = __TS__ArrayReduceRight(
        holders,
        function(____, inside, ____bindingPattern0)
            local frame
            frame = ____bindingPattern0.frame
            return wrapInFrame(frame, inside)
        end,
        test
    )
    local used = namesUsedBy(skeleton, imitation)
    local text = withPreambles(
        holders,
        form,
        test,
        __TS__ObjectAssign(
            {},
            imitation,
            {needed = setOf(used)}
        )
    )
    local function isNeighbours(name)
        return neighbour.parsed:defined()[name] ~= nil and not isImported(name, neighbour)
    end
    local function isSubjects(name)
        local ____temp_31 = #name > 3
        if ____temp_31 then
            local ____opt_27 = subject
            ____temp_31 = (____opt_27 and __TS__ArraySome(
                subject and subject.parsed:members(),
                function(____, each) return each.name == name and each.owner == nil end
            )) == true
        end
        return ____temp_31 and not containsWord(source.parsed.text, name) and not __TS__ArraySome(
            others,
            function(____, ____bindingPattern0)
                local parsed
                parsed = ____bindingPattern0.parsed
                return containsWord(parsed.text, name)
            end
        )
    end
    local function isMadeUp(name)
        return matches(name, "^%u") and not containsWord(neighbour.parsed.text, name) and not containsWord(source.parsed.text, name) and not __TS__StringIncludes(
            toKey(made.path),
            toKey(name)
        )
    end
    local isUsable = not __TS__ArraySome(
        used,
        function(____, name) return isNeighbours(name) or isSubjects(name) or isMadeUp(name) end
    ) and not hasSpecialBase(skeleton, imitation)
    local ____isUsable_32
    if isUsable then
        ____isUsable_32 = text
    else
        ____isUsable_32 = nil
    end
    return ____isUsable_32
end
function ____exports.imitatedTest(newFile, ____bindingPattern0, tested)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local made = project:profileOf(newFile)
    local source = {
        profile = project:profileOf(file),
        parsed = project:parse(file)
    }
    local neighbours = testsNear(made, project)
    local wanted = tested or mainDefinition(source)
    local imported = wanted and (table.remove(source.parsed:outline():around(wanted.line)) or wanted).name
    local imitations = __TS__ArrayMap(
        neighbours,
        function(____, neighbour)
            local subject = unpack(
                filterMap(
                    partnersOf(
                        neighbour.profile,
                        "source",
                        project:index()
                    ),
                    function(____bindingPattern0)
                        local path
                        path = ____bindingPattern0.path
                        return project:read(path)
                    end
                ),
                1,
                1
            )
            local swaps = __TS__ArrayConcat(
                subject == nil and ({}) or swapsOfSources(subject, source, project),
                swapsOfNames(neighbour.profile, made)
            )
            local others = __TS__ArrayFilter(
                neighbours,
                function(____, each) return each ~= neighbour end
            )
            return {
                made = made,
                source = source,
                neighbour = neighbour,
                subject = subject,
                imported = imported,
                others = others,
                swaps = swaps,
                needed = {},
                project = project
            }
        end
    )
    local function unlikeness(imitation)
        return (imitation.neighbour.profile.folder == made.folder and 0 or 2) + (imitation.subject == nil and 3 or 0) + (haveSameExportStyle(imitation) and 0 or 2)
    end
    return firstResult(
        sortedBy(imitations, unlikeness),
        function(each) return imitateNeighbour(each, tested) end
    )
end
return ____exports
