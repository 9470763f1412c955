local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("spear.base.lists")
local unique = ____lists.unique
local ____paths = require("spear.naming.paths")
local rootName = ____paths.rootName
local ____plurals = require("spear.naming.plurals")
local plural = ____plurals.plural
local singular = ____plurals.singular
local ____keys = require("spear.inference.keys")
local isEntryPoint = ____keys.isEntryPoint
local keyOf = ____keys.keyOf
local MOST_FOLDED = 3
local MOST_SPLIT = 40
function ____exports.plainKeys(profile)
    local ____unique_1 = unique
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        profile.subjects,
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0.key
            return key
        end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        rootName(profile.base)
    )
    local keys = ____unique_1(__TS__ArrayMap(
        {__TS__SparseArraySpread(____array_0)},
        function(____, name) return keyOf(name) end
    ))
    local telling = __TS__ArrayFilter(
        keys,
        function(____, key) return not isEntryPoint(key) end
    )
    return #telling > 0 and telling or keys
end
local function variants(____bindingPattern0)
    local place
    local words
    local key
    key = ____bindingPattern0.key
    words = ____bindingPattern0.words
    place = ____bindingPattern0.place
    local names = {
        key,
        singular(key),
        plural(key)
    }
    local folded = {key}
    for ____, folder in ipairs(__TS__ArrayReverse(__TS__ArraySlice(place, -MOST_FOLDED))) do
        local spellings = {
            folder.key,
            plural(folder.key)
        }
        folded = __TS__ArrayFlatMap(
            folded,
            function(____, rest) return __TS__ArrayMap(
                spellings,
                function(____, spelling) return spelling .. rest end
            ) end
        )
        local ____array_2 = __TS__SparseArrayNew(unpack(folded))
        __TS__SparseArrayPush(
            ____array_2,
            unpack(__TS__ArrayFlatMap(
                spellings,
                function(____, spelling) return {spelling .. key, key .. spelling} end
            ))
        )
        __TS__ArrayPush(
            names,
            __TS__SparseArraySpread(____array_2)
        )
    end
    for cut = 1, #words - 1 do
        __TS__ArrayPush(
            names,
            table.concat(
                __TS__ArraySlice(words, cut),
                ""
            ),
            table.concat(
                __TS__ArraySlice(words, 0, cut),
                ""
            )
        )
    end
    return names
end
local function keyed(keys, profile, catalog)
    return __TS__ArrayFlatMap(
        unique(keys),
        function(____, key) return catalog:keyedNear(key, profile.folder) end
    )
end
local function splitOverFolders(profile, catalog)
    local ____temp_5
    if profile.kind == "test" then
        ____temp_5 = profile.testedFolder
    else
        local ____opt_3 = profile.subjects[1]
        ____temp_5 = ____opt_3 and ____opt_3.key
    end
    local name = ____temp_5
    local keys = name == nil and ({}) or unique({
        keyOf(name),
        keyOf(plural(name))
    })
    local folders = profile.kind == "test" and ({}) or __TS__ArrayFlatMap(
        keys,
        function(____, key) return catalog:foldersKeyed(key) end
    )
    local ____temp_6
    if profile.kind == "test" then
        ____temp_6 = profile.base == ""
    else
        ____temp_6 = #profile.language.folderTests > 0
    end
    if ____temp_6 then
        folders[#folders + 1] = profile.folder
    end
    local contents = __TS__ArrayFlatMap(
        __TS__ArrayMap(
            folders,
            function(____, folder) return catalog:filesIn(folder) end
        ),
        function(____, files) return #files > MOST_SPLIT and ({}) or files end
    )
    return profile.kind == "test" and __TS__ArrayConcat(
        contents,
        keyed(keys, profile, catalog)
    ) or contents
end
____exports.ROUNDS = {
    {
        gather = function(profile, catalog) return keyed(
            ____exports.plainKeys(profile),
            profile,
            catalog
        ) end,
        enough = 0.25
    },
    {
        gather = function(profile, catalog) return keyed(
            __TS__ArrayMap(
                __TS__ArrayFlatMap(
                    profile.subjects,
                    function(____, subject) return variants(subject) end
                ),
                function(____, name) return keyOf(name) end
            ),
            profile,
            catalog
        ) end,
        enough = 2
    },
    {gather = splitOverFolders, enough = 0}
}
return ____exports
