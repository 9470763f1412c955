if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____general = require("spear.languages.general")
local ASSERTION_PATTERNS = ____general.ASSERTION_PATTERNS
local SELF_KEYWORDS = ____general.SELF_KEYWORDS
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local firstResult = ____lists.firstResult
local groupedBy = ____lists.groupedBy
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local WORD = ____text.WORD
local wordList = ____text.wordList
local ____requests = require("spear.code.requests")
local requestOn = ____requests.requestOn
local CHECK_PATTERNS = wordList(ASSERTION_PATTERNS)
local MAX_HELPERS = 10
local MAX_TITLE_LENGTH = 200
local FUNCTION_TITLE = ((((("^[" .. WORD) .. ".:#]-%f[") .. WORD) .. "]([%l_][") .. WORD) .. "]*)[?!]?[/%d()]*$"
____exports.functionNamedBy = memoizeWeakly(function(____bindingPattern0)
    local sort
    local name
    name = ____bindingPattern0.name
    sort = ____bindingPattern0.sort
    local ____temp_0
    if sort == "group" then
        ____temp_0 = capture(
            string.sub(name, 1, MAX_TITLE_LENGTH),
            FUNCTION_TITLE
        )
    else
        ____temp_0 = nil
    end
    return ____temp_0
end)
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
function ____exports.containsExactName(text, ____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    return matches(
        text .. "\n",
        ("%f[%w_]" .. escapePattern(name)) .. "[^%w_?!]"
    )
end
local MAX_NAMES = 200
____exports.helpersIn = memoizeWeakly(function(parsed)
    local outline = parsed:outline()
    local helpers = {}
    local testLines = setOf(__TS__ArrayMap(
        parsed:tests(),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line
        end
    ))
    local aroundTests = {}
    for line in pairs(testLines) do
        do
            local at = line
            while at > 0 do
                aroundTests[at] = true
                at = outline:parentOf(at)
            end
        end
    end
    do
        local line = 1
        while line <= outline.count do
            local defined = outline:definitionOn(line)
            if (defined and defined.sort) == "function" then
                helpers[#helpers + 1] = defined
            end
            local isHelper = (defined and defined.sort) == "function" and not (aroundTests[line] ~= nil)
            if isHelper or testLines[line] ~= nil then
                line = outline:lastLineOf({line = line})
            end
            line = line + 1
        end
    end
    local serving = __TS__ArrayFilter(
        helpers,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return #parsed:inlineTests() == 0 or parsed:isInInlineTest(line)
        end
    )
    return groupedBy(
        serving,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end)
local function collectCalls(test, definition, parsed, targetNames)
    local isOwn = definition.line == test.lines[1]
    local isAllChecked = not isOwn and test.checked[definition.name] ~= nil
    local helpers = {}
    local body = parsed:outline():bodyOf(definition)
    local lines = captureAll(body, "[^\n]+")
    test.body = test.body .. body .. "\n"
    local latest = {}
    local nameCount = 0
    __TS__ArrayForEach(
        lines,
        function(____, line, index)
            local ____temp_9 = nameCount > MAX_NAMES
            if not ____temp_9 then
                local ____opt_7 = targetNames
                ____temp_9 = (____opt_7 and __TS__ArraySome(
                    targetNames,
                    function(____, name) return __TS__StringIncludes(line, name) end
                )) == false
            end
            if ____temp_9 then
                return
            end
            local uses = __TS__ArrayFilter(
                usesIn(line, parsed.syntax),
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return index > 0 or name ~= definition.name
                end
            )
            for ____, ____value in ipairs(uses) do
                local name = ____value.name
                local receiver = ____value.receiver
                do
                    local __continue24
                    repeat
                        if not (test.used[name] ~= nil) and not (test.reached[name] ~= nil) then
                            nameCount = nameCount + 1
                        end
                        local ofFile = ____exports.helpersIn(parsed)[name] or ({})
                        __TS__ArrayPushArray(
                            helpers,
                            __TS__ArraySlice(ofFile, 0, MAX_HELPERS)
                        )
                        if #ofFile > 0 and (receiver == nil or listHas(SELF_KEYWORDS, receiver)) then
                            __continue24 = true
                            break
                        end
                        if isOwn then
                            test.used[name] = unique(__TS__ArrayConcat(
                                test.used[name] or ({}),
                                asList(receiver)
                            ))
                        else
                            test.reached[name] = true
                        end
                        __continue24 = true
                    until true
                    if not __continue24 then
                        break
                    end
                end
            end
            local request = requestOn(
                __TS__StringEndsWith(line, "(") and line .. (lines[index + 1 + 1] or "") or line,
                parsed
            )
            if request ~= nil then
                local ____test_requests_10 = test.requests
                ____test_requests_10[#____test_requests_10 + 1] = request
            end
            local names = __TS__ArrayConcat(
                __TS__ArrayMap(
                    uses,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name
                    end
                ),
                asList(request and request.named)
            )
            local isCheck = __TS__ArraySome(
                CHECK_PATTERNS,
                function(____, pattern) return matches(line, pattern) end
            )
            if isCheck or isAllChecked then
                for ____, name in ipairs(__TS__ArrayConcat(names, latest)) do
                    test.checked[name] = true
                end
            end
            if isCheck or #names > 0 then
                latest = isCheck and ({}) or names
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
                return string.sub(name, 1, MAX_TITLE_LENGTH)
            end
        ),
        groupName = firstResult(titled, ____exports.functionNamedBy),
        used = {},
        checked = {},
        reached = {},
        requests = {},
        body = "",
        lines = {
            own.line,
            parsed:outline():lastLineOf(own)
        }
    }
end
function ____exports.testCaseOf(own, parsed, targetNames)
    local test = ____exports.titlesOf(own, parsed)
    local pending = {own}
    for ____, each in ipairs(pending) do
        for ____, helper in ipairs(collectCalls(test, each, parsed, targetNames)) do
            local isNew = not __TS__ArrayIncludes(pending, helper) and (helper.line < test.lines[1] or helper.line > test.lines[2])
            if isNew and #pending <= MAX_HELPERS then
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
