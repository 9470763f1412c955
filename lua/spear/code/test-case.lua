if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local pascal = ____cases.pascal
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
local OTHER_SCRIPTS = ____text.OTHER_SCRIPTS
local replace = ____text.replace
local WORD = ____text.WORD
local wordList = ____text.wordList
local wordSet = ____text.wordSet
local ____definitions = require("spear.code.definitions")
local isTitled = ____definitions.isTitled
local ____requests = require("spear.code.requests")
local requestOn = ____requests.requestOn
local FILLERS = wordSet("test tests should it")
local CHECKS = wordList("[aA]ssert [eE]xpect ASSERT EXPECT CHECK REQUIRE [sS]hould refute require%. verify")
local SELVES = wordSet("self this $this static")
local MOST_HELPERS = 10
local function titleWords(title)
    return __TS__ArrayFilter(
        words(title),
        function(____, word) return not (FILLERS[word] ~= nil) end
    )
end
local NAME = ((("[%a_" .. OTHER_SCRIPTS) .. "][") .. WORD) .. "]*"
local function spellings(definition)
    local name = string.sub(definition.name, 1, 200)
    if isTitled(definition) then
        local alone = matches(name, "%s") and ({}) or captureAll(name, NAME)
        return __TS__ArrayConcat(
            alone,
            captureAll(name, ("[#.:](" .. NAME) .. ")"),
            captureAll(name, ("(" .. NAME) .. ")[(/]")
        )
    end
    local all = titleWords(name)
    return __TS__ArrayFlatMap(
        {
            all,
            __TS__ArraySlice(all, 1)
        },
        function(____, each)
            local joined = table.concat(each, "_")
            return joined == "" and ({}) or ({
                joined,
                camel(joined),
                pascal(joined),
                ("__" .. joined) .. "__"
            })
        end
    )
end
local function functionNamedBy(____bindingPattern0)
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
local function readInto(test, ____bindingPattern0, parsed)
    local isChecked
    local definition
    definition = ____bindingPattern0.definition
    isChecked = ____bindingPattern0.isChecked
    local outline, isOwn, helpers = parsed:outline(), definition.line == test.lines[1], {}
    local function isHelper(____bindingPattern0)
        local line
        local sort
        sort = ____bindingPattern0.sort
        line = ____bindingPattern0.line
        return sort == "function" and (#parsed:inlineTests() == 0 or parsed:isInInlineTest(line))
    end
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
                    local __continue20
                    repeat
                        if index == 0 and name == definition.name then
                            __continue20 = true
                            break
                        end
                        if not (test.used[name] ~= nil) and not (test.reached[name] ~= nil) then
                            nameCount = nameCount + 1
                        end
                        local ofFile = __TS__ArrayFilter(
                            outline:named(name),
                            function(____, each) return isHelper(each) end
                        )
                        for ____, helper in ipairs(ofFile) do
                            local ____here_helpers_3 = here.helpers
                            ____here_helpers_3[#____here_helpers_3 + 1] = {definition = helper, isChecked = false}
                        end
                        if #ofFile > 0 and (receiver == nil or SELVES[receiver] ~= nil) then
                            __continue20 = true
                            break
                        end
                        local ____here_names_4 = here.names
                        ____here_names_4[#____here_names_4 + 1] = name
                        if isOwn then
                            test.used[name] = unique(__TS__ArrayConcat(
                                test.used[name] or ({}),
                                asList(receiver)
                            ))
                        else
                            test.reached[name] = true
                        end
                        __continue20 = true
                    until true
                    if not __continue20 then
                        break
                    end
                end
            end
            local request = requestOn(
                __TS__StringEndsWith(line, "(") and line .. (lines[index + 1 + 1] or "") or line,
                parsed
            )
            if request ~= nil then
                local ____test_requests_5 = test.requests
                ____test_requests_5[#____test_requests_5 + 1] = request
            end
            __TS__ArrayPushArray(
                here.names,
                asList(request and request.named)
            )
            local isCheck = __TS__ArraySome(
                CHECKS,
                function(____, pattern) return matches(line, pattern) end
            )
            for ____, each in ipairs(isCheck and ({here, latest}) or (isChecked and ({here}) or ({}))) do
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
function ____exports.testCaseOf(around, parsed)
    local own = __TS__ArrayFind(
        around,
        function(____, ____bindingPattern0)
            local sort
            local isTest
            isTest = ____bindingPattern0.isTest
            sort = ____bindingPattern0.sort
            return isTest == true or sort == "group"
        end
    ) or __TS__ArrayFind(
        around,
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end
    )
    if own == nil then
        return nil
    end
    local outline = parsed:outline()
    local function isFiles(each)
        return each.sort == "type" and each == around[#around] and not __TS__StringStartsWith(each.name, "Test")
    end
    local titled = __TS__ArrayFilter(
        __TS__ArraySlice(
            around,
            __TS__ArrayIndexOf(around, own)
        ),
        function(____, each) return each.sort ~= "value" and not isFiles(each) end
    )
    local test = {
        titles = __TS__ArrayMap(
            titled,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return titleWords(string.sub(name, 1, 200))
            end
        ),
        spelt = unique(__TS__ArrayFlatMap(
            titled,
            function(____, each) return spellings(each) end
        )),
        groupName = firstResult(titled, functionNamedBy),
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
            outline:lastLineOf(own)
        }
    }
    local pending = {{definition = own, isChecked = false}}
    for ____, each in ipairs(pending) do
        test.body = test.body .. outline:bodyOf(each.definition) .. "\n"
        for ____, helper in ipairs(readInto(test, each, parsed)) do
            local ____helper_definition_8 = helper.definition
            local line = ____helper_definition_8.line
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
return ____exports
