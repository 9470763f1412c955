if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringSplit = ____lualib.__TS__StringSplit
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local words = ____cases.words
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local filterMap = ____lists.filterMap
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local wordList = ____text.wordList
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____stems = require("spear.code.stems")
local shareAmong = ____stems.shareAmong
local stemsOf = ____stems.stemsOf
local ____test_2Dcase = require("spear.code.test-case")
local typesOf = ____test_2Dcase.typesOf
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
    local theirs, ours = __TS__ArrayMap(
        title,
        function(____, word) return rootOfWord(word) end
    ), __TS__ArrayMap(
        name,
        function(____, word) return rootOfWord(word) end
    )
    local whole, key = (" " .. table.concat(theirs, " ")) .. " ", (" " .. table.concat(ours, " ")) .. " "
    if __TS__StringIncludes(whole, key) then
        return (__TS__StringStartsWith(whole, key) and 0.65 or 0.45) + 0.25 * #name / #title
    end
    local stems = stemsOf(table.concat(name, " "))
    return 0.45 * shareAmong(
        stems,
        stemsOf(table.concat(title, " "))
    ) ^ 2
end
local MAKING = wordList("constructor constructors construct ctor new init")
function ____exports.isConstructor(definition)
    return definition.sort == "type" or definition.name == definition.owner
end
function ____exports.functionSigns(given, definition, file)
    if file == nil then
        file = ""
    end
    local ____given_0 = given
    local titles = ____given_0.titles
    local used = ____given_0.used
    local checked = ____given_0.checked
    local reached = ____given_0.reached
    local name, makes = bareName(definition), ____exports.isConstructor(definition)
    local nameWords, ownerWords = words(name), words(definition.owner or "")
    local function lessOwner(title)
        return commonPrefixLength(title, ownerWords) == #ownerWords and __TS__ArraySlice(title, #ownerWords) or title
    end
    local function fit(title)
        if makes and __TS__ArraySome(
            title,
            function(____, word) return __TS__ArrayIncludes(MAKING, word) end
        ) then
            return 1
        end
        return math.max(
            likeness(title, nameWords),
            likeness(
                lessOwner(title),
                nameWords
            )
        ) * (makes and 0.5 or 1)
    end
    local ____titles_1 = titles
    local own = ____titles_1[1]
    if own == nil then
        own = {}
    end
    local outer = __TS__ArraySlice(____titles_1, 1)
    local ofGroups = makes and ({}) or __TS__ArrayMap(
        __TS__ArrayMap(
            outer,
            function(____, title) return fit(title) end
        ),
        function(____, amount) return amount == 1 and 0.8 or amount * 0.3 end
    )
    local homes = {
        squash(definition.owner or "-"),
        squash(basename(modulePath(file)))
    }
    local function isOwners(receiver)
        return __TS__ArraySome(
            typesOf(receiver, given),
            function(____, ____type) return __TS__ArrayIncludes(homes, ____type) end
        )
    end
    local amounts = {
        {
            "namedAfter",
            math.max(
                fit(own),
                unpack(ofGroups)
            )
        },
        {"usesIt", used[name] ~= nil and 1 or (reached[name] ~= nil and 0.5 or 0)},
        {
            "onOwner",
            __TS__ArraySome(
                used[name] or ({}),
                function(____, receiver) return isOwners(receiver) end
            ) and 1 or 0
        },
        {"checksIt", checked[name] ~= nil and 1 or 0},
        {"onlyMakes", makes and 1 or 0}
    }
    return filterMap(
        amounts,
        function(____bindingPattern0)
            local amount
            local sign
            sign = ____bindingPattern0[1]
            amount = ____bindingPattern0[2]
            local ____temp_2
            if amount == 0 then
                ____temp_2 = nil
            else
                ____temp_2 = {sign = sign, amount = amount}
            end
            return ____temp_2
        end
    )
end
function ____exports.argumentCount(code, name)
    local list = capture(
        code,
        ("%f[%w_]" .. escapePattern(name)) .. "%s*(%b())"
    )
    if list == nil then
        return nil
    end
    local flat = string.sub(list, 2, -2)
    for ____, brackets in ipairs({"%b()", "%b{}", "%b[]", "%b<>"}) do
        flat = replace(flat, brackets, "x")
    end
    return matches(flat, "%S") and #__TS__StringSplit(flat, ",") or 0
end
return ____exports
