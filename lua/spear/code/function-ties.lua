if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local words = ____cases.words
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local wordList = ____text.wordList
local wordSet = ____text.wordSet
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____stems = require("spear.code.stems")
local shareAmong = ____stems.shareAmong
local stemsOfName = ____stems.stemsOfName
local ____test_2Dcase = require("spear.code.test-case")
local typesOf = ____test_2Dcase.typesOf
local SHORTEST_ROOT = 3
local rootOfWord = memoize(
    500,
    function(word) return capture(word, "^(...-)ing$") or capture(word, "^(...-)e?[sd]?$") or word end
)
local function likeness(title, name)
    if #name == 0 or #title == 0 then
        return 0
    end
    if table.concat(title, "") == table.concat(name, "") then
        return 1
    end
    local theirs = __TS__ArrayMap(
        title,
        function(____, word) return rootOfWord(word) end
    )
    local ours = __TS__ArrayMap(
        name,
        function(____, word) return rootOfWord(word) end
    )
    local whole = (" " .. table.concat(theirs, " ")) .. " "
    local key = (" " .. table.concat(ours, " ")) .. " "
    if __TS__StringIncludes(whole, key) then
        return (__TS__StringStartsWith(whole, key) and 0.65 or 0.45) + 0.25 * #name / #title
    end
    return 0.45 * shareAmong(
        stemsOfName(table.concat(name, " ")),
        stemsOfName(table.concat(title, " "))
    ) ^ 2
end
local CONSTRUCTING = wordSet("constructor constructors construct ctor")
local MAKING = wordSet("new init")
function ____exports.isConstructor(definition)
    return definition.sort == "type" or definition.name == definition.owner
end
function ____exports.namingOf(____bindingPattern0, definition, homes)
    local used
    local groupName
    local titles
    titles = ____bindingPattern0.titles
    groupName = ____bindingPattern0.groupName
    used = ____bindingPattern0.used
    local name = bareName(definition)
    local makes = ____exports.isConstructor(definition)
    if name == groupName and not makes then
        return 1
    end
    local nameWords = words(name)
    local allTitles = table.concat(
        __TS__ArrayMap(
            titles,
            function(____, title) return table.concat(title, "") end
        ),
        " "
    )
    if not makes and not __TS__ArraySome(
        nameWords,
        function(____, word) return __TS__StringIncludes(
            allTitles,
            __TS__StringSlice(word, 0, SHORTEST_ROOT)
        ) end
    ) then
        return 0
    end
    local ownerWords = words(definition.owner or "")
    local function lessOwner(title)
        return commonPrefixLength(title, ownerWords) == #ownerWords and __TS__ArraySlice(title, #ownerWords) or title
    end
    local shortName = __TS__ArrayFilter(
        nameWords,
        function(____, word) return not __TS__ArrayIncludes(homes, word) end
    )
    local function fit(title)
        if makes and (__TS__ArraySome(
            title,
            function(____, word) return CONSTRUCTING[word] ~= nil end
        ) or MAKING[table.concat(
            lessOwner(title),
            ","
        )] ~= nil) then
            return 1
        end
        local best = math.max(
            likeness(title, nameWords),
            likeness(
                lessOwner(title),
                nameWords
            ),
            0.8 * likeness(title, shortName)
        )
        return makes and best / 2 or best
    end
    local ____titles_0 = titles
    local own = ____titles_0[1]
    if own == nil then
        own = {}
    end
    local outer = __TS__ArraySlice(____titles_0, 1)
    local ofGroups = makes and ({}) or __TS__ArrayMap(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                outer,
                function(____, title) return table.concat(title, ",") ~= table.concat(ownerWords, ",") end
            ),
            function(____, title) return fit(title) end
        ),
        function(____, amount) return amount == 1 and 0.8 or amount * 0.3 end
    )
    local isOutweighed = groupName ~= nil and used[groupName] ~= nil
    return math.max(
        fit(own),
        unpack(ofGroups)
    ) * (isOutweighed and 0.5 or 1)
end
function ____exports.isCalledOn(test, name, types)
    local receivers = __TS__ArrayFilter(
        test.used[name] or ({}),
        function(____, receiver) return receiver ~= "" end
    )
    return __TS__ArraySome(
        receivers,
        function(____, receiver) return __TS__ArraySome(
            typesOf(receiver, test),
            function(____, ____type) return __TS__ArrayIncludes(types, ____type) end
        ) end
    )
end
function ____exports.argumentCount(code, name)
    local at = find(
        code,
        ("%f[%w_]" .. escapePattern(name)) .. "%s*%("
    )
    local ____temp_1
    if at == nil then
        ____temp_1 = nil
    else
        ____temp_1 = capture(
            string.sub(code, at, at + 1000),
            "^[^(]*(%b())"
        )
    end
    local list = ____temp_1
    if list == nil then
        return nil
    end
    local flat = string.sub(list, 2, -2)
    for ____, brackets in ipairs({"%b()", "%b{}", "%b[]", "%b<>"}) do
        flat = replace(flat, brackets, "x")
    end
    return matches(flat, "%S") and #__TS__StringSplit(flat, ",") or 0
end
____exports.entryOf = oncePer(function(parsed)
    local outline = parsed:outline()
    local ____parsed_syntax_2 = parsed.syntax
    local invokers = ____parsed_syntax_2.invokers
    local constructorName = ____parsed_syntax_2.constructorName
    local function isCandidate(each)
        return each.sort == "function" and not ____exports.isConstructor(each) and each.name ~= constructorName and not parsed:isInInlineTest(each.line) and outline:isMember(each)
    end
    local function isOpen(each)
        return isCandidate(each) and not __TS__StringStartsWith(each.name, "_") and not parsed:isPrivate(each)
    end
    local function overrides(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return matches(
            outline:text(
                math.max(line - 1, 1),
                line
            ),
            "%f[%w][oO]verride%f[%W]"
        )
    end
    local function sole(test)
        local first = outline:firstMember(test)
        local rival = first and outline:firstMember(function(each) return (each.name ~= first.name or each.owner ~= first.owner) and test(each) end)
        local ____temp_3
        if rival == nil then
            ____temp_3 = first
        else
            ____temp_3 = nil
        end
        return ____temp_3
    end
    local mayOverride = __TS__StringIncludes(
        parsed:code(),
        "verride"
    )
    local invoking = __TS__ArrayFlatMap(
        wordList(invokers or ""),
        function(____, name) return __TS__ArrayFilter(
            outline:named(name),
            function(____, each) return isCandidate(each) end
        ) end
    )
    local ____temp_4
    if #invoking == 1 then
        ____temp_4 = invoking[1]
    else
        ____temp_4 = nil
    end
    local ____temp_6 = ____temp_4 or sole(isOpen)
    if ____temp_6 == nil then
        local ____mayOverride_5
        if mayOverride then
            ____mayOverride_5 = sole(function(each) return overrides(each) and isOpen(each) end)
        else
            ____mayOverride_5 = nil
        end
        ____temp_6 = ____mayOverride_5
    end
    return ____temp_6 or false
end)
function ____exports.isPlainlyMeant(test, called, fileName)
    local name = bareName(called)
    return #words(name) > 1 or ____exports.isCalledOn(
        test,
        name,
        {
            squash(called.owner or "-"),
            squash(fileName)
        }
    )
end
function ____exports.isCalledOnStranger(test, called, fileName)
    return #(test.used[bareName(called)] or ({})) > 0 and not ____exports.isPlainlyMeant(test, called, fileName)
end
return ____exports
