if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__Number = ____lualib.__TS__Number
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local functionIn = ____definitions.functionIn
local bareName = ____definitions.bareName
local isTitled = ____definitions.isTitled
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____keywords = require("spear.code.keywords")
local keywordsOf = ____keywords.keywordsOf
local ____test_2Dcase = require("spear.code.test-case")
local testAt = ____test_2Dcase.testAt
local testCaseOf = ____test_2Dcase.testCaseOf
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local holdersOf = ____words.holdersOf
local nameKey = ____words.nameKey
local queryFor = ____words.queryFor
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
local WORD = ____text.WORD
local MOST = {
    names = 8,
    neighbours = 6,
    neighbourBytes = 100000,
    callers = 12,
    strings = 6,
    textBytes = 20000
}
local NEAR_LINES = 5
local SHORTEST_NAME = 4
local SHORTEST_STRING = 6
local function neighboursOf(____bindingPattern0, project)
    local extension
    local kind
    local folder
    local path
    path = ____bindingPattern0.path
    folder = ____bindingPattern0.folder
    kind = ____bindingPattern0.kind
    extension = ____bindingPattern0.extension
    local alike = __TS__ArrayFilter(
        project:catalog():filesIn(folder),
        function(____, each) return __TS__StringEndsWith(each, "." .. extension) end
    )
    local position = __TS__ArrayIndexOf(alike, path)
    local bags = {}
    local bytes = 0
    for ____, each in ipairs(sortedBy(
        __TS__ArrayMap(
            alike,
            function(____, _, index) return index end
        ),
        function(index) return math.abs(index - position) end
    )) do
        do
            local __continue4
            repeat
                if #bags >= MOST.neighbours or bytes > MOST.neighbourBytes then
                    break
                end
                local other = alike[each + 1] or path
                if other == path or project.profiler:identify(other).kind ~= kind then
                    __continue4 = true
                    break
                end
                local ____temp_0 = project:read(other)
                local parsed = ____temp_0.parsed
                bags[#bags + 1] = parsed:bag()
                bytes = bytes + #parsed.text
                __continue4 = true
            until true
            if not __continue4 then
                break
            end
        end
    end
    return bags
end
local function callersOf(subject, parsed)
    local outline = parsed:outline()
    local function calling(called)
        local calls = __TS__ArraySlice(
            outline:linesWith(bareName(called)),
            0,
            MOST.callers * 4
        )
        local exact = __TS__ArrayFilter(
            calls,
            function(____, line) return not parsed:isInInlineTest(line) and bagOf(outline:text(line)).names[nameKey(called.name)] ~= nil end
        )
        return __TS__ArrayFilter(
            filterMap(
                exact,
                function(line) return functionIn(outline:around(line)) end
            ),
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
        MOST.callers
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
        MOST.callers
    )
end
local function headsOf(line, parsed)
    local heads = {}
    do
        local at = line
        while at > 0 do
            heads[#heads + 1] = parsed:textOfLines(at, at)
            at = parsed:outline():parentOf(at)
        end
    end
    return table.concat(heads, "")
end
function ____exports.ownName(____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    return basename(modulePath(path))
end
local function rarestNames(names, neighbours)
    local long = __TS__ArrayFilter(
        unique(names),
        function(____, name) return #name >= SHORTEST_NAME and #name < 60 end
    )
    return sortedBy(
        long,
        function(name) return -#name / (1 + holdersOf(
            nameKey(name),
            neighbours,
            "names"
        )) end
    )
end
local function namesToSeek(question, texts)
    local ____question_1 = question
    local origin = ____question_1.origin
    local wanted = ____question_1.wanted
    local hasLine = ____question_1.hasLine
    local subject = ____question_1.subject
    local callers = ____question_1.callers
    local neighbours = ____question_1.neighbours
    local ____origin_2 = origin
    local parsed = ____origin_2.parsed
    local profile = ____origin_2.profile
    local function inText(text)
        return rarestNames(
            captureAll(text, ("[%a_][" .. WORD) .. "]+"),
            neighbours
        )
    end
    if wanted == "source" then
        local used = inText(hasLine and texts.near or string.sub(
            parsed:code(),
            1,
            MOST.textBytes
        ))
        return __TS__ArrayFilter(
            used,
            function(____, name) return not (parsed:defined()[name] ~= nil) end
        )
    end
    local own = {
        ____exports.ownName(profile),
        pascal(____exports.ownName(profile))
    }
    if hasLine then
        local enclosing = __TS__ArrayMap(
            __TS__ArrayConcat(
                asList(subject),
                __TS__ArraySlice(callers, 0, 2)
            ),
            function(____, each) return bareName(each) end
        )
        return __TS__ArrayConcat(
            own,
            asList(subject and subject.owner),
            enclosing,
            inText(texts.near)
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
        rarestNames(
            __TS__ArrayMap(
                open,
                function(____, each) return bareName(each) end
            ),
            neighbours
        )
    )
end
function ____exports.questionOf(wanted, ____bindingPattern0, mayList)
    local line
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    line = ____bindingPattern0.line
    local wordsOf
    local origin = {
        profile = project:profileOf(file),
        parsed = project:parse(file)
    }
    local parsed = origin.parsed
    local texts = {
        whole = parsed.text,
        titles = "",
        block = "",
        near = "",
        heads = ""
    }
    local question = {
        origin = origin,
        wanted = wanted,
        hasLine = line ~= nil,
        callers = {},
        strings = {},
        names = {},
        neighbours = mayList and neighboursOf(origin.profile, project) or ({}),
        wordsOf = function(part, field) return wordsOf(part)[field] end
    }
    local ____keywordsOf_result_5 = keywordsOf(parsed.syntax)
    local defining = ____keywordsOf_result_5.defining
    local modifiers = ____keywordsOf_result_5.modifiers
    local others = ____keywordsOf_result_5.others
    local mocked = wanted == "source" and parsed:mocks() or ({})
    local dull = bagOf(table.concat(
        __TS__ArrayFlatMap(
            {defining, modifiers, others, mocked},
            function(____, each) return __TS__ObjectKeys(each) end
        ),
        " "
    ))
    wordsOf = memoize(
        5,
        function(part)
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
            local bag = part == "whole" and parsed:bag() or bagOf(part == "titles" and titles() or texts[part])
            local neighbours = question.neighbours
            return {
                stems = queryFor(bag, "stems", neighbours, dull),
                names = queryFor(bag, "names", neighbours, dull)
            }
        end
    )
    if line ~= nil then
        local outline = parsed:outline()
        local ____temp_6
        if wanted == "source" then
            ____temp_6 = testAt(line, parsed)
        else
            ____temp_6 = nil
        end
        local test = ____temp_6
        question.test = test and testCaseOf(test, parsed)
        local ____temp_7
        if wanted == "test" then
            ____temp_7 = functionIn(outline:aroundCursor(line))
        else
            ____temp_7 = nil
        end
        question.subject = ____temp_7
        question.callers = question.subject == nil and ({}) or callersOf(question.subject, parsed)
        local block = test or question.subject
        local first = block and block.line or line - NEAR_LINES
        local last = block == nil and line + NEAR_LINES or outline:lastLineOf(block)
        local nearFirst = math.max(line - NEAR_LINES, first, 1)
        local nearLast = math.min(nearFirst + 2 * NEAR_LINES, last, outline.count)
        texts.block = string.sub(
            parsed:textOfLines(first, last),
            1,
            MOST.textBytes
        )
        texts.near = string.sub(
            parsed:textOfLines(nearFirst, nearLast),
            1,
            MOST.textBytes
        )
        texts.heads = string.sub(
            headsOf(line, parsed),
            1,
            MOST.textBytes
        )
        local strings = __TS__ArrayMap(
            captureAll(
                outline:text(nearFirst, nearLast),
                "\"(%d+)\""
            ),
            function(____, number) return parsed:masked().strings[__TS__Number(number)] or "" end
        )
        question.strings = __TS__ArraySlice(
            __TS__ArrayFilter(
                unique(__TS__ArrayFlatMap(
                    strings,
                    function(____, text) return captureAll(text, "[^{}%%$#\\\n]+") end
                )),
                function(____, text) return #text >= SHORTEST_STRING end
            ),
            0,
            MOST.strings
        )
    end
    local sought = __TS__ArraySlice(
        __TS__ArrayFilter(
            unique(namesToSeek(question, texts)),
            function(____, name) return #name >= SHORTEST_NAME end
        ),
        0,
        MOST.names
    )
    question.names = __TS__ArrayFilter(
        sought,
        function(____, name) return not __TS__ArraySome(
            sought,
            function(____, other) return other ~= name and __TS__StringIncludes(name, other) end
        ) end
    )
    return question
end
return ____exports
