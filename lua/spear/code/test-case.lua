if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____general = require("spear.languages.general")
local CHECKS = ____general.CHECKS
local SELVES = ____general.SELVES
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local words = ____cases.words
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local firstResult = ____lists.firstResult
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local WORD = ____text.WORD
local wordList = ____text.wordList
local wordSet = ____text.wordSet
local ____requests = require("spear.code.requests")
local requestOn = ____requests.requestOn
local FILLERS = wordSet("test tests should it")
local CHECK_PATTERNS = wordList(CHECKS)
local MOST_HELPERS = 10
local titleWords = memoize(
    100,
    function(title) return __TS__ArrayFilter(
        words(string.sub(title, 1, 200)),
        function(____, word) return not (FILLERS[word] ~= nil) end
    ) end
)
function ____exports.functionNamedBy(____bindingPattern0)
    local sort
    local name
    name = ____bindingPattern0.name
    sort = ____bindingPattern0.sort
    local pattern = ((((("^[" .. WORD) .. ".:#]-%f[") .. WORD) .. "]([%l_][") .. WORD) .. "]*)[?!]?[/%d()]*$"
    local ____temp_0
    if sort == "group" then
        ____temp_0 = capture(
            string.sub(name, 1, 200),
            pattern
        )
    else
        ____temp_0 = nil
    end
    return ____temp_0
end
local TOKEN = ((("([^" .. WORD) .. "$]*)([") .. WORD) .. "$]+)([(<!?{]?)"
local function usesIn(line, ____bindingPattern0)
    local bareCalls
    bareCalls = ____bindingPattern0.bareCalls
    local found = {}
    local previous = ""
    for before, name, after in string.gmatch(line, TOKEN) do
        local isMember = matches(before, "%.$") or __TS__StringEndsWith(before, "->") or __TS__StringEndsWith(before, "::") or before == ":"
        if after ~= "" or matches(name, "^%u") or bareCalls == "all" or bareCalls == "methods" and isMember then
            local ____name_2 = name
            local ____temp_1
            if not isMember then
                ____temp_1 = nil
            else
                ____temp_1 = #before <= 2 and previous or ""
            end
            found[#found + 1] = {name = ____name_2, receiver = ____temp_1}
        end
        previous = (after == "" or matches(name, "^%u")) and name or ""
    end
    return found
end
local TYPE = "%f[%w_](%u[%w_]*)"
local TYPINGS = {"{}%s*:?=%s*&?[new ]*[%l.]*" .. TYPE, TYPE .. "%s+{}", TYPE .. "%b<>%s+{}", "{}%s*:%s*" .. TYPE}
function ____exports.typesOf(receiver, test)
    local function variable()
        return ("%f[%w_$]" .. escapePattern(receiver)) .. "%f[^%w_]"
    end
    local declared = firstResult(
        TYPINGS,
        function(typing) return capture(
            test.body,
            replace(typing, "{}", variable)
        ) end
    )
    return __TS__ArrayMap(
        {receiver, declared or receiver},
        function(____, name) return squash(name) end
    )
end
function ____exports.saysExactly(text, ____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    return matches(
        text .. "\n",
        ("%f[%w_]" .. escapePattern(name)) .. "[^%w_?!]"
    )
end
local MOST_NAMES = 200
____exports.helpersIn = oncePer(function(parsed)
    local outline = parsed:outline()
    local helpers = {}
    local testsByLine = {}
    for ____, test in ipairs(parsed:tests()) do
        testsByLine[test.line] = test
    end
    do
        local line = 1
        while line <= outline.count do
            local defined = testsByLine[line] or outline:definitionOn(line)
            if (defined and defined.sort) == "function" and (#parsed:inlineTests() == 0 or parsed:isInInlineTest(line)) then
                helpers[defined.name] = __TS__ArrayConcat(helpers[defined.name] or ({}), {defined})
            end
            if testsByLine[line] ~= nil then
                line = outline:lastLineOf({line = line})
            end
            line = line + 1
        end
    end
    return helpers
end)
local function readInto(test, ____bindingPattern0, parsed)
    local isChecked
    local definition
    definition = ____bindingPattern0.definition
    isChecked = ____bindingPattern0.isChecked
    local outline = parsed:outline()
    local isOwn = definition.line == test.lines[1]
    local helpers = {}
    local lines = captureAll(
        outline:bodyOf(definition),
        "[^\n]+"
    )
    local latest = {names = {}, helpers = {}}
    local nameCount = 0
    __TS__ArrayForEach(
        lines,
        function(____, line, index)
            if nameCount > MOST_NAMES then
                return
            end
            local here = {names = {}, helpers = {}}
            for ____, ____value in ipairs(usesIn(line, parsed.syntax)) do
                local name = ____value.name
                local receiver = ____value.receiver
                do
                    local __continue23
                    repeat
                        if index == 0 and name == definition.name then
                            __continue23 = true
                            break
                        end
                        if not (test.used[name] ~= nil) and not (test.reached[name] ~= nil) then
                            nameCount = nameCount + 1
                        end
                        local ofFile = ____exports.helpersIn(parsed)[name] or ({})
                        for ____, helper in ipairs(ofFile) do
                            local ____here_helpers_5 = here.helpers
                            ____here_helpers_5[#____here_helpers_5 + 1] = {definition = helper, isChecked = false}
                        end
                        if #ofFile > 0 and (receiver == nil or listHas(SELVES, receiver)) then
                            __continue23 = true
                            break
                        end
                        local ____here_names_6 = here.names
                        ____here_names_6[#____here_names_6 + 1] = name
                        if isOwn then
                            test.used[name] = unique(__TS__ArrayConcat(
                                test.used[name] or ({}),
                                asList(receiver)
                            ))
                        else
                            test.reached[name] = true
                        end
                        __continue23 = true
                    until true
                    if not __continue23 then
                        break
                    end
                end
            end
            local request = requestOn(
                __TS__StringEndsWith(line, "(") and line .. (lines[index + 1 + 1] or "") or line,
                parsed
            )
            if request ~= nil then
                local ____test_requests_7 = test.requests
                ____test_requests_7[#____test_requests_7 + 1] = request
            end
            __TS__ArrayPushArray(
                here.names,
                asList(request and request.named)
            )
            local isCheck = __TS__ArraySome(
                CHECK_PATTERNS,
                function(____, pattern) return matches(line, pattern) end
            )
            local underCheck = __TS__ArrayConcat((isCheck or isChecked) and ({here}) or ({}), isCheck and ({latest}) or ({}))
            for ____, each in ipairs(underCheck) do
                for ____, name in ipairs(each.names) do
                    test.checked[name] = true
                end
                for ____, helper in ipairs(each.helpers) do
                    helper.isChecked = true
                end
            end
            __TS__ArrayPushArray(helpers, here.helpers)
            if isCheck then
                latest = {names = {}, helpers = {}}
            elseif #here.names + #here.helpers > 0 then
                latest = here
            end
        end
    )
    return helpers
end
function ____exports.titlesOf(own, parsed)
    local function isFiles(each)
        return each.sort == "type" and each == own.groups[#own.groups] and not __TS__StringStartsWith(each.name, "Test")
    end
    local titled = __TS__ArrayConcat(
        {own},
        __TS__ArrayFilter(
            own.groups,
            function(____, each) return not isFiles(each) end
        )
    )
    return {
        titles = __TS__ArrayMap(
            titled,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return titleWords(name)
            end
        ),
        groupName = firstResult(titled, ____exports.functionNamedBy),
        used = {},
        checked = {},
        reached = {},
        requests = {},
        body = "",
        headings = table.concat(
            __TS__ArrayMap(
                titled,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name
                end
            ),
            "\n"
        ),
        lines = {
            own.line,
            parsed:outline():lastLineOf(own)
        }
    }
end
function ____exports.testCaseOf(own, parsed)
    local outline = parsed:outline()
    local test = ____exports.titlesOf(own, parsed)
    local pending = {{definition = own, isChecked = false}}
    for ____, each in ipairs(pending) do
        test.body = test.body .. outline:bodyOf(each.definition) .. "\n"
        for ____, helper in ipairs(readInto(test, each, parsed)) do
            local ____helper_definition_10 = helper.definition
            local line = ____helper_definition_10.line
            local earlier = __TS__ArrayFind(
                pending,
                function(____, ____bindingPattern0)
                    local definition
                    definition = ____bindingPattern0.definition
                    return definition.line == line
                end
            )
            local isInside = line >= test.lines[1] and line <= test.lines[2]
            if earlier ~= nil then
                if not earlier.isChecked then
                    earlier.isChecked = helper.isChecked
                end
            elseif not isInside and #pending <= MOST_HELPERS then
                pending[#pending + 1] = helper
            end
        end
    end
    for ____, request in ipairs(test.requests) do
        local isLast = request == test.requests[#test.requests]
        for ____, name in ipairs(request.usual) do
            test.reached[name] = true
        end
        for ____, name in ipairs(__TS__ArrayConcat(
            asList(request.named),
            isLast and request.usual or ({})
        )) do
            if not (test.used[name] ~= nil) then
                test.used[name] = {}
            end
        end
    end
    return test
end
function ____exports.testAt(line, parsed)
    local outline = parsed:outline()
    local at = outline:lineAnnotatedBy(line)
    local test = __TS__ArrayFind(
        parsed:tests(),
        function(____, each) return each.line <= at and at <= outline:lastLineOf(each) end
    )
    if test ~= nil then
        return test
    end
    local around = outline:aroundCursor(line)
    local own = __TS__ArrayFind(
        around,
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "group" or sort == "function"
        end
    )
    return own and __TS__ObjectAssign(
        {},
        own,
        {groups = __TS__ArrayFilter(
            __TS__ArraySlice(
                around,
                __TS__ArrayIndexOf(around, own) + 1
            ),
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort ~= "value"
            end
        )}
    )
end
return ____exports
