if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local foldCase = ____cases.foldCase
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local firstResult = ____lists.firstResult
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local wordSet = ____text.wordSet
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____words = require("spear.code.words")
local stemOverlap = ____words.stemOverlap
local MIN_ROOT_LENGTH = 3
local STOP_WORDS = wordSet("test tests should it")
local cachedLowerCase = memoize(100, foldCase)
local wordsOfName = memoize(100, words)
local wordsOfTitle = memoize(
    100,
    function(title) return __TS__ArrayFilter(
        words(title),
        function(____, word) return not (STOP_WORDS[word] ~= nil) end
    ) end
)
local withoutWordEndings = memoize(
    500,
    function(text) return replace(
        (" " .. text) .. " ",
        "%S+",
        function(word) return capture(word, "^(...-)ing$") or capture(word, "^(...-)e?[sd]?$") end
    ) end
)
local function titleSimilarity(title, name)
    if #name == 0 or #title == 0 then
        return 0
    end
    if table.concat(title, "") == table.concat(name, "") then
        return 1
    end
    local whole = withoutWordEndings(table.concat(title, " "))
    local key = withoutWordEndings(table.concat(name, " "))
    if __TS__StringIncludes(whole, key) then
        return (__TS__StringStartsWith(whole, key) and 0.65 or 0.45) + 0.25 * #name / #title
    end
    return 0.45 * stemOverlap(
        table.concat(name, " "),
        table.concat(title, " ")
    ) ^ 2
end
local CONSTRUCTOR_WORDS = wordSet("constructor constructors construct ctor")
local CONSTRUCTOR_TITLES = wordSet("new init")
function ____exports.isConstructor(definition)
    return definition.sort == "type" or definition.name == definition.owner
end
function ____exports.titleMatchScore(____bindingPattern0, definition, homes)
    local used
    local groupName
    local titles
    titles = ____bindingPattern0.titles
    groupName = ____bindingPattern0.groupName
    used = ____bindingPattern0.used
    local name = nameWithoutSuffix(definition)
    local makes = ____exports.isConstructor(definition)
    if name == groupName and not makes then
        return 1
    end
    local nameWords = wordsOfName(name)
    local starts = __TS__ArrayMap(
        nameWords,
        function(____, word) return string.sub(word, 1, MIN_ROOT_LENGTH) end
    )
    local function mayName(title)
        return makes or __TS__ArraySome(
            starts,
            function(____, start) return __TS__StringIncludes(
                cachedLowerCase(title),
                start
            ) end
        )
    end
    if not __TS__ArraySome(
        titles,
        function(____, title) return mayName(title) end
    ) then
        return 0
    end
    local ownerWords = wordsOfName(definition.owner or "")
    local function lessOwner(title)
        return commonPrefixLength(title, ownerWords) == #ownerWords and __TS__ArraySlice(title, #ownerWords) or title
    end
    local shortName = __TS__ArrayFilter(
        nameWords,
        function(____, word) return not __TS__ArrayIncludes(homes, word) end
    )
    local function fit(written)
        if not mayName(written) then
            return 0
        end
        local title = wordsOfTitle(written)
        if makes and (__TS__ArraySome(
            title,
            function(____, word) return CONSTRUCTOR_WORDS[word] ~= nil end
        ) or CONSTRUCTOR_TITLES[table.concat(
            lessOwner(title),
            ","
        )] ~= nil) then
            return 1
        end
        local whole = math.max(
            titleSimilarity(title, nameWords),
            titleSimilarity(
                lessOwner(title),
                nameWords
            )
        )
        local best = #shortName < #nameWords and math.max(
            whole,
            0.8 * titleSimilarity(title, shortName)
        ) or whole
        return makes and best / 2 or best
    end
    local ____titles_0 = titles
    local own = ____titles_0[1]
    if own == nil then
        own = ""
    end
    local outer = __TS__ArraySlice(____titles_0, 1)
    local groups = __TS__ArrayFilter(
        outer,
        function(____, title) return not makes and mayName(title) and table.concat(
            wordsOfTitle(title),
            ","
        ) ~= table.concat(ownerWords, ",") end
    )
    local ofGroups = __TS__ArrayMap(
        __TS__ArrayMap(
            groups,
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
local TYPE_NAME_PATTERN = "%f[%w_](%u[%w_]*)"
local DECLARATION_PATTERNS = {"{}%s*:?=%s*&?[new ]*[%l.]*" .. TYPE_NAME_PATTERN, TYPE_NAME_PATTERN .. "%s+{}", TYPE_NAME_PATTERN .. "%b<>%s+{}", "{}%s*:%s*" .. TYPE_NAME_PATTERN}
local DECLARATION_WINDOW = 80
local function declaredType(variable, code)
    local whole = ("%f[%w_$]" .. escapePattern(variable)) .. "%f[^%w_]"
    local at = find(code, whole)
    if at == nil then
        at = 1
    end
    local around = string.sub(
        code,
        math.max(at - DECLARATION_WINDOW, 1),
        at + DECLARATION_WINDOW
    )
    local patterns = __TS__ArrayMap(
        DECLARATION_PATTERNS,
        function(____, typing) return replace(
            typing,
            "{}",
            function() return whole end
        ) end
    )
    return firstResult(
        patterns,
        function(pattern) return capture(around, pattern) end
    )
end
function ____exports.isCalledOn(____bindingPattern0, name, types)
    local body
    local used
    used = ____bindingPattern0.used
    body = ____bindingPattern0.body
    local function isOfType(receiver)
        return __TS__ArrayIncludes(
            types,
            toKey(receiver)
        ) or __TS__ArrayIncludes(
            types,
            toKey(declaredType(receiver, body) or receiver)
        )
    end
    return __TS__ArraySome(
        used[name] or ({}),
        function(____, receiver) return receiver ~= "" and isOfType(receiver) end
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
____exports.entryPointOf = memoizeWeakly(function(parsed)
    local ____parsed_syntax_2 = parsed.syntax
    local invokers = ____parsed_syntax_2.invokers
    local constructorName = ____parsed_syntax_2.constructorName
    local functions = __TS__ArrayFilter(
        __TS__ArrayFilter(
            parsed:members(),
            function(____, each) return each.sort == "function" and not ____exports.isConstructor(each) and each.name ~= constructorName end
        ),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return not parsed:isInInlineTest(line)
        end
    )
    local open = __TS__ArrayFilter(
        functions,
        function(____, each) return not __TS__StringStartsWith(each.name, "_") and not parsed:isPrivate(each) end
    )
    local function overrides(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return matches(
            parsed:outline():text(
                math.max(line - 1, 1),
                line
            ),
            "%f[%w][oO]verride%f[%W]"
        )
    end
    local function sole(all)
        local ____all_every_result_6
        if __TS__ArrayEvery(
            all,
            function(____, ____bindingPattern0)
                local owner
                local name
                name = ____bindingPattern0.name
                owner = ____bindingPattern0.owner
                local ____name_5 = name
                local ____opt_3 = all[1]
                return ____name_5 == (____opt_3 and ____opt_3.name) and owner == all[1].owner
            end
        ) then
            ____all_every_result_6 = all[1]
        else
            ____all_every_result_6 = nil
        end
        return ____all_every_result_6
    end
    local invoking = __TS__ArrayFilter(
        functions,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return listHas(invokers, name)
        end
    )
    return sole(invoking) or sole(open) or sole(__TS__ArrayFilter(
        open,
        function(____, each) return overrides(each) end
    ))
end)
function ____exports.isUnambiguousCall(test, called, fileName)
    local name = nameWithoutSuffix(called)
    return #words(name) > 1 or ____exports.isCalledOn(
        test,
        name,
        {
            toKey(called.owner or "-"),
            toKey(fileName)
        }
    )
end
function ____exports.isCalledOnUnknownType(test, called, fileName)
    return #(test.used[nameWithoutSuffix(called)] or ({})) > 0 and not ____exports.isUnambiguousCall(test, called, fileName)
end
return ____exports
