if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__Number = ____lualib.__TS__Number
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local enclosingFunction = ____definitions.enclosingFunction
local isTitled = ____definitions.isTitled
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____keywords = require("spear.code.keywords")
local isKeyword = ____keywords.isKeyword
local keywordsOf = ____keywords.keywordsOf
local ____test_2Dcase = require("spear.code.test-case")
local testAt = ____test_2Dcase.testAt
local testCaseOf = ____test_2Dcase.testCaseOf
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local documentFrequency = ____words.documentFrequency
local nameKey = ____words.nameKey
local weighQuery = ____words.weighQuery
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local containsWord = ____text.containsWord
local matches = ____text.matches
local WORD = ____text.WORD
local ____routes = require("spear.finders.search.routes")
local routerFor = ____routes.routerFor
local QUESTION_LIMITS = {neighbours = 6, callers = 12, strings = 6, textBytes = 20000}
local MAX_NAMES = {test = 6, source = 8}
local CONTEXT_LINES = 5
local MIN_LENGTHS = {name = 4, string = 6}
local MAX_NAME_LENGTH = 60
local function neighbourWords(____bindingPattern0, project)
    local extension
    local kind
    local folder
    local path
    path = ____bindingPattern0.path
    folder = ____bindingPattern0.folder
    kind = ____bindingPattern0.kind
    extension = ____bindingPattern0.extension
    local beside = project:catalog():filesIn(folder)
    local alike = __TS__ArrayFilter(
        beside,
        function(____, other) return __TS__StringEndsWith(other, "." .. extension) end
    )
    local position = __TS__ArrayIndexOf(alike, path)
    local near = __TS__ArraySlice(
        alike,
        math.max(position - 2 * QUESTION_LIMITS.neighbours, 0),
        position + 2 * QUESTION_LIMITS.neighbours
    )
    return __TS__ArrayMap(
        __TS__ArraySlice(
            __TS__ArrayFilter(
                sortedBy(
                    near,
                    function(other) return math.abs(__TS__ArrayIndexOf(near, other) - __TS__ArrayIndexOf(near, path)) end
                ),
                function(____, other) return other ~= path and project.profiler:identify(other).kind == kind end
            ),
            0,
            QUESTION_LIMITS.neighbours
        ),
        function(____, other) return project:read(other).parsed:opening():bag() end
    )
end
local function callersOf(subject, parsed)
    local outline = parsed:outline()
    local function calling(called)
        local calls = __TS__ArraySlice(
            outline:linesWith(nameWithoutSuffix(called)),
            0,
            QUESTION_LIMITS.callers * 4
        )
        local function isCall(line)
            return not parsed:isInInlineTest(line) and containsWord(
                outline:text(line),
                nameWithoutSuffix(called)
            )
        end
        local holders = filterMap(
            calls,
            function(line)
                local ____isCall_result_0
                if isCall(line) then
                    ____isCall_result_0 = enclosingFunction(outline:around(line))
                else
                    ____isCall_result_0 = nil
                end
                return ____isCall_result_0
            end
        )
        return __TS__ArrayFilter(
            holders,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name ~= subject.name
            end
        )
    end
    local direct = __TS__ArraySlice(
        unique(calling(subject)),
        0,
        QUESTION_LIMITS.callers
    )
    return __TS__ArraySlice(
        unique(__TS__ArrayConcat(
            direct,
            __TS__ArrayFlatMap(
                direct,
                function(____, each) return calling(each) end
            )
        )),
        0,
        QUESTION_LIMITS.callers
    )
end
function ____exports.importName(____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    return basename(modulePath(path))
end
function ____exports.nameOf(____bindingPattern0)
    local base
    local readings
    readings = ____bindingPattern0.readings
    base = ____bindingPattern0.base
    local ____opt_1 = readings[1]
    return table.concat(____opt_1 and ____opt_1.words or ({base}), " ")
end
local function textsAroundLine(line, block, parsed)
    local outline = parsed:outline()
    local first = block and block.line or line - CONTEXT_LINES
    local last = block == nil and line + CONTEXT_LINES or outline:lastLineOf(block)
    local nearFirst = math.max(line - CONTEXT_LINES, first, 1)
    local nearLast = math.min(nearFirst + 2 * CONTEXT_LINES, last, outline.count)
    local function textOf(from, to)
        return string.sub(
            parsed:textOfLines(from, to),
            1,
            QUESTION_LIMITS.textBytes
        )
    end
    local heads = ""
    do
        local at = line
        while at > 0 and #heads < QUESTION_LIMITS.textBytes do
            heads = heads .. textOf(at, at)
            at = outline:parentOf(at)
        end
    end
    local pieces = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            captureAll(
                outline:text(nearFirst, nearLast),
                "\"(%d+)\""
            ),
            function(____, number) return captureAll(
                parsed:masked().strings[__TS__Number(number)] or "",
                "[^{}%%$#\\%c]+"
            ) end
        ),
        function(____, text) return #text >= MIN_LENGTHS.string end
    )
    local strings = __TS__ArraySlice(
        unique(pieces),
        0,
        QUESTION_LIMITS.strings
    )
    return {
        block = textOf(first, last),
        near = textOf(nearFirst, nearLast),
        heads = heads,
        strings = strings
    }
end
local function namesToSearchFor(question, ____bindingPattern0, neighbours)
    local near
    near = ____bindingPattern0.near
    local ____question_5 = question
    local origin = ____question_5.origin
    local wanted = ____question_5.wanted
    local subject = ____question_5.subject
    local callers = ____question_5.callers
    local strings = ____question_5.strings
    local ____origin_6 = origin
    local parsed = ____origin_6.parsed
    local profile = ____origin_6.profile
    local function rarest(names)
        return sortedBy(
            unique(names),
            function(name) return -#name / (1 + documentFrequency(
                nameKey(name),
                neighbours,
                "names"
            )) end
        )
    end
    local function namesIn(text)
        return rarest(__TS__ArrayFilter(
            captureAll(text, ("[%a_][" .. WORD) .. "]+"),
            function(____, name) return not isKeyword(name, parsed.syntax) end
        ))
    end
    local phrase = __TS__ArraySlice(
        __TS__ArrayFilter(
            strings,
            function(____, text) return matches(text, "%w %w") end
        ),
        0,
        1
    )
    if wanted == "source" then
        local used = namesIn(near or string.sub(
            parsed:code(),
            1,
            QUESTION_LIMITS.textBytes
        ))
        return __TS__ArrayConcat(
            phrase,
            __TS__ArrayFilter(
                used,
                function(____, name) return not (parsed:defined()[name] ~= nil) end
            )
        )
    end
    local own = {
        ____exports.importName(profile),
        pascal(____exports.importName(profile))
    }
    if near ~= nil then
        local enclosing = __TS__ArrayMap(
            __TS__ArrayConcat(
                asList(subject),
                __TS__ArraySlice(callers, 0, 1)
            ),
            function(____, each) return nameWithoutSuffix(each) end
        )
        return __TS__ArrayConcat(
            own,
            asList(subject and subject.owner),
            enclosing,
            phrase,
            namesIn(near)
        )
    end
    local open = __TS__ArrayFilter(
        parsed:members(),
        function(____, each) return not isTitled(each) and not parsed:isPrivate(each) end
    )
    local types = __TS__ArraySlice(
        __TS__ArrayFilter(
            open,
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "type"
            end
        ),
        0,
        2
    )
    return __TS__ArrayConcat(
        own,
        __TS__ArrayMap(
            types,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        rarest(__TS__ArrayMap(
            open,
            function(____, each) return nameWithoutSuffix(each) end
        ))
    )
end
function ____exports.questionOf(wanted, ____bindingPattern0, mayList)
    local line
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    line = ____bindingPattern0.line
    local origin = {
        profile = project:profileOf(file),
        parsed = project:parse(file)
    }
    local parsed = origin.parsed
    local ____temp_9
    if line ~= nil and wanted == "source" then
        ____temp_9 = testAt(line, parsed)
    else
        ____temp_9 = nil
    end
    local block = ____temp_9
    local ____temp_10
    if line ~= nil and wanted == "test" then
        ____temp_10 = enclosingFunction(parsed:outline():aroundCursor(line))
    else
        ____temp_10 = nil
    end
    local subject = ____temp_10
    local texts = line == nil and ({strings = {}}) or textsAroundLine(line, block or subject, parsed)
    texts.name = ____exports.nameOf(origin.profile)
    local neighbours = mayList and neighbourWords(origin.profile, project) or ({})
    local ____keywordsOf_result_11 = keywordsOf(parsed.syntax)
    local defining = ____keywordsOf_result_11.defining
    local modifiers = ____keywordsOf_result_11.modifiers
    local others = ____keywordsOf_result_11.others
    local keywords = __TS__ArrayFlatMap(
        {defining, modifiers, others},
        function(____, each) return __TS__ObjectKeys(each) end
    )
    local dull = bagOf(table.concat(
        __TS__ArrayConcat(
            keywords,
            wanted == "source" and parsed:mocks() or ({})
        ),
        " "
    ))
    local function titles()
        return table.concat(
            __TS__ArrayMap(
                wanted == "source" and parsed:tests() or parsed:members(),
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name
                end
            ),
            " "
        )
    end
    local function textOf(part)
        return part == "whole" and string.sub(
            parsed:code(),
            1,
            QUESTION_LIMITS.textBytes
        ) or (part == "titles" and titles() or (texts[part] or ""))
    end
    local function bagFor(part)
        return part == "whole" and parsed:bag() or bagOf(textOf(part))
    end
    local function queries(field)
        return memoize(
            10,
            function(part) return weighQuery(
                bagFor(part),
                field,
                neighbours,
                dull
            ) end
        )
    end
    local words = {
        stems = queries("stems"),
        names = queries("names")
    }
    local question = {
        origin = origin,
        wanted = wanted,
        hasLine = line ~= nil,
        subject = subject,
        callers = subject == nil and ({}) or callersOf(subject, parsed),
        test = block and testCaseOf(block, parsed),
        strings = texts.strings,
        textOf = textOf,
        wordsOf = function(part, field) return words[field](part) end,
        route = routerFor({file = file, project = project})
    }
    local function isTelling(name)
        return #name >= MIN_LENGTHS.name and #name < MAX_NAME_LENGTH
    end
    local names = __TS__ArrayFilter(
        unique(namesToSearchFor(question, texts, neighbours)),
        function(____, name) return isTelling(name) end
    )
    return __TS__ObjectAssign(
        {},
        question,
        {names = __TS__ArraySlice(names, 0, MAX_NAMES[wanted])}
    )
end
return ____exports
