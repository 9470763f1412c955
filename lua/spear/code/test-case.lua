if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local ____exports = {}
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local pascal = ____cases.pascal
local squash = ____cases.squash
local words = ____cases.words
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local firstResult = ____lists.firstResult
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local wordList = ____text.wordList
local ____definitions = require("spear.code.definitions")
local isTitled = ____definitions.isTitled
local ____requests = require("spear.code.requests")
local actionsRequested = ____requests.actionsRequested
local FILLERS = setOf(wordList("test tests should it"))
local CHECKS = {
    "[aA]ssert",
    "[eE]xpect",
    "ASSERT",
    "EXPECT",
    "CHECK",
    "REQUIRE",
    "[sS]hould",
    "refute",
    "require%.",
    "verify"
}
local MOST_HELPERS = 6
local function titleWords(title)
    return __TS__ArrayFilter(
        words(title),
        function(____, word) return not (FILLERS[word] ~= nil) end
    )
end
local function spellings(definition)
    local ____definition_0 = definition
    local name = ____definition_0.name
    if isTitled(definition) then
        local alone = matches(name, "%s") and ({}) or captureAll(name, "[%a_][%w_]*")
        local ____array_1 = __TS__SparseArrayNew(unpack(alone))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(captureAll(name, "[#.:]([%a_][%w_]*)"))
        )
        __TS__SparseArrayPush(
            ____array_1,
            unpack(captureAll(name, "([%a_][%w_]*)[(/]"))
        )
        return {__TS__SparseArraySpread(____array_1)}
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
local function usesIn(code, ____bindingPattern0)
    local bareCalls
    bareCalls = ____bindingPattern0.bareCalls
    local found = {}
    local previous
    for before, name, after in string.gmatch(code, "([^%w_$]*)([%w_$]+)([(<!?{]?)") do
        local isMember = matches(before, "[.>:]$")
        if after ~= "" or matches(name, "^%u") or bareCalls == "all" or bareCalls == "methods" and isMember then
            local ____name_3 = name
            local ____temp_2
            if isMember and #before <= 2 then
                ____temp_2 = previous
            else
                ____temp_2 = nil
            end
            found[#found + 1] = {name = ____name_3, receiver = ____temp_2}
        end
        previous = (after == "" or matches(name, "^%u")) and name or nil
    end
    return found
end
local TYPE = "%f[%w_](%u[%w_]*)"
local TYPINGS = {"{}%s*:?=%s*&?[new ]*[%l.]*" .. TYPE, TYPE .. "%s+{}", TYPE .. "%b<>%s+{}", "{}%s*:%s*" .. TYPE}
function ____exports.typesOf(receiver, test)
    local function variable()
        return ("%f[%w_]" .. escapePattern(receiver)) .. "%f[^%w_]"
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
function ____exports.saysExactly(____bindingPattern0, ____bindingPattern1)
    local text
    text = ____bindingPattern0.text
    local name
    name = ____bindingPattern1.name
    return matches(
        text .. "\n",
        ("%f[%w_]" .. escapePattern(name)) .. "[^%w_?!]"
    )
end
function ____exports.testCaseOf(around, parsed)
    local test = __TS__ArrayFind(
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
    if test == nil then
        return nil
    end
    local outline = parsed:outline()
    local function isFiles(each)
        return each.sort == "type" and each == around[#around] and not __TS__StringStartsWith(each.name, "Test")
    end
    local titled = __TS__ArrayFilter(
        __TS__ArraySlice(
            around,
            __TS__ArrayIndexOf(around, test)
        ),
        function(____, each) return each.sort ~= "value" and not isFiles(each) end
    )
    local body = outline:bodyOf(test)
    local used, checked, reached = {}, {}, {}
    local lines = captureAll(body, "[^\n]+")
    local latest, lastRequested = {}, {}
    __TS__ArrayForEach(
        lines,
        function(____, line, index)
            local uses = __TS__ArrayFilter(
                usesIn(line, parsed.syntax),
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return index > 0 or name ~= test.name
                end
            )
            for ____, ____value in ipairs(uses) do
                local name = ____value.name
                local receiver = ____value.receiver
                used[name] = unique(__TS__ArrayConcat(
                    used[name] or ({}),
                    asList(receiver)
                ))
            end
            local named, usual = actionsRequested(line, parsed)
            for ____, name in ipairs(named) do
                used[name] = {}
            end
            for ____, name in ipairs(usual) do
                reached[name] = true
            end
            if #usual > 0 then
                lastRequested = usual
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
                named
            )
            local isCheck = __TS__ArraySome(
                CHECKS,
                function(____, pattern) return matches(line, pattern) end
            )
            for ____, name in ipairs(isCheck and __TS__ArrayConcat(names, latest) or ({})) do
                checked[name] = true
            end
            if isCheck or #names > 0 then
                latest = isCheck and ({}) or names
            end
        end
    )
    for ____, name in ipairs(lastRequested) do
        if not (used[name] ~= nil) then
            used[name] = {}
        end
    end
    local helpers = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            sorted(__TS__ObjectKeys(used)),
            function(____, name) return outline:named(name) end
        ),
        function(____, ____bindingPattern0)
            local isTest
            local sort
            sort = ____bindingPattern0.sort
            isTest = ____bindingPattern0.isTest
            return sort == "function" and isTest ~= true
        end
    )
    for ____, helper in ipairs(__TS__ArraySlice(helpers, 0, MOST_HELPERS)) do
        for ____, ____value in ipairs(usesIn(
            outline:bodyOf(helper),
            parsed.syntax
        )) do
            local name = ____value.name
            if not (used[name] ~= nil) then
                reached[name] = true
            end
        end
    end
    local titles = __TS__ArrayMap(
        titled,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return titleWords(name)
        end
    )
    local text = table.concat(
        __TS__ArrayMap(
            titled,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name .. "\n"
            end
        ),
        ""
    ) .. body
    return {
        text = text,
        titles = titles,
        spelt = unique(__TS__ArrayFlatMap(
            titled,
            function(____, each) return spellings(each) end
        )),
        used = used,
        checked = checked,
        reached = reached,
        body = body
    }
end
return ____exports
