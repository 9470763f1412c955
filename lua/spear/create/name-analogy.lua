if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____index = require("spear.languages.index")
local newExtension = ____index.newExtension
local ____folders = require("spear.names.folders")
local withoutOrdinal = ____folders.withoutOrdinal
local ____keys = require("spear.names.keys")
local isEntryPoint = ____keys.isEntryPoint
local keyOf = ____keys.keyOf
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local kebab = ____cases.kebab
local pascal = ____cases.pascal
local snake = ____cases.snake
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____plurals = require("spear.util.plurals")
local singular = ____plurals.singular
local ____text = require("spear.util.text")
local replace = ____text.replace
local CASES = {
    function(text) return text end,
    kebab,
    snake,
    pascal,
    camel,
    function(text) return string.lower(text) end
}
local function trimmed(name)
    return replace(name, "^[_%-]+([^_%-].-)_*$", "%1")
end
local function folderNames(____bindingPattern0)
    local topics
    topics = ____bindingPattern0.topics
    return __TS__ArrayMap(
        topics,
        function(____, ____bindingPattern0)
            local written
            written = ____bindingPattern0.written
            return table.concat(written, "_")
        end
    )
end
function ____exports.usualName(file, sharesFolderName)
    local base = file.kind == "test" and withoutOrdinal(file.base) or file.base
    local keepsName = not isEntryPoint(toKey(base)) or sharesFolderName and base ~= "" and not file.language.needsEntryPoint
    return keepsName and base or (table.remove(folderNames(file)) or base)
end
local nameDerivations = memoizeWeakly(function(file)
    local own = ____exports.usualName(file, false)
    local folders = __TS__ArraySlice(
        folderNames(file),
        0,
        own == file.base and #file.topics or -1
    )
    local foldings = {
        __TS__ArraySlice(folders, 1),
        __TS__ArraySlice(folders, -1),
        __TS__ArraySlice(folders, -2),
        __TS__ArraySlice(folders, 1, 2),
        folders
    }
    local function folded(names)
        return table.concat(
            __TS__ArrayConcat(
                __TS__ArrayFilter(
                    names,
                    function(____, name) return not __TS__StringStartsWith(
                        toKey(own),
                        toKey(name)
                    ) end
                ),
                {trimmed(own)}
            ),
            "_"
        )
    end
    return __TS__ArrayConcat(
        {own},
        {file.base},
        {trimmed(file.base)},
        {(file.base .. ".") .. file.extension},
        {replace(file.base, "[_%-.]%a+$", "")},
        __TS__ArrayFlatMap(
            foldings,
            function(____, names) return {
                folded(names),
                folded(__TS__ArrayMap(
                    names,
                    function(____, name) return singular(name) end
                ))
            } end
        )
    )
end)
local function possibleNames(file, target)
    local ____opt_0 = target[#target]
    local ____temp_4 = ____opt_0 and ____opt_0.key
    local ____opt_2 = file.topics[#file.topics]
    local sharesFolderName = ____temp_4 == (____opt_2 and ____opt_2.key)
    return __TS__ArrayConcat(
        {____exports.usualName(file, sharesFolderName)},
        nameDerivations(file)
    )
end
local caseVariants = memoize(
    500,
    function(name) return __TS__ArrayMap(
        CASES,
        function(____, change) return change(name) end
    ) end
)
function ____exports.namesByAnalogy(____bindingPattern0, origin, target)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    if to.base == "" then
        return {""}
    end
    local ours = possibleNames(origin, target)
    local wanted = withoutOrdinal(to.base)
    local key = keyOf(wanted)
    local names = __TS__ArrayFlatMap(
        possibleNames(from, to.topics),
        function(____, theirs, index) return keyOf(theirs) == key and __TS__ArrayFilter(
            caseVariants(ours[index + 1] or ""),
            function(____, _, way) return caseVariants(theirs)[way + 1] == wanted end
        ) or ({}) end
    )
    return unique(#names == 0 and __TS__ArraySlice(ours, 0, 1) or names)
end
function ____exports.endingByAnalogy(____bindingPattern0, origin)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local keepsExtension = to.kind ~= "test" or newExtension("test", origin.extension) == nil
    if from.extension ~= to.extension or not keepsExtension then
        return to.ending
    end
    return __TS__StringSlice(to.ending, 0, #to.ending - #to.extension) .. origin.extension
end
return ____exports
