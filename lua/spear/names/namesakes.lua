if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local join = ____paths.join
local rootName = ____paths.rootName
local ____plurals = require("spear.util.plurals")
local plural = ____plurals.plural
local singular = ____plurals.singular
local ____keys = require("spear.names.keys")
local isDistinctiveKey = ____keys.isDistinctiveKey
local keyOf = ____keys.keyOf
local MAX_FOLDERS_IN_NAME = 3
local MAX_SPLIT_TESTS = 40
____exports.sameNameKeys = memoizeWeakly(function(profile)
    local keys = unique(__TS__ArrayMap(
        __TS__ArrayConcat(
            __TS__ArrayMap(
                profile.readings,
                function(____, ____bindingPattern0)
                    local key
                    key = ____bindingPattern0.key
                    return key
                end
            ),
            {rootName(profile.base)}
        ),
        function(____, name) return keyOf(name) end
    ))
    local telling = __TS__ArrayFilter(
        keys,
        function(____, key) return isDistinctiveKey(key) end
    )
    return #telling > 0 and telling or keys
end)
local function nameVariants(____bindingPattern0)
    local topics
    local words
    local key
    key = ____bindingPattern0.key
    words = ____bindingPattern0.words
    topics = ____bindingPattern0.topics
    local names = {
        key,
        singular(key),
        plural(key)
    }
    local folded = {key}
    for ____, folder in ipairs(__TS__ArrayReverse(__TS__ArraySlice(topics, -MAX_FOLDERS_IN_NAME))) do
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
        local ____array_0 = __TS__SparseArrayNew(unpack(folded))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(__TS__ArrayFlatMap(
                spellings,
                function(____, spelling) return {spelling .. key, key .. spelling} end
            ))
        )
        __TS__ArrayPush(
            names,
            __TS__SparseArraySpread(____array_0)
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
local function filesWithKeys(keys, profile, catalog)
    return __TS__ArrayFlatMap(
        unique(keys),
        function(____, key) return catalog:keyedNear(key, profile.folder) end
    )
end
local function singularAndPluralKeys(name)
    return name == nil and ({}) or unique({
        keyOf(name),
        keyOf(plural(name))
    })
end
local function filesOfSmallFolder(folder, catalog)
    local files = catalog:filesIn(folder)
    return #files > MAX_SPLIT_TESTS and ({}) or files
end
local function subjectsOfFolder(test, catalog)
    local named = filesWithKeys(
        singularAndPluralKeys(test.testedFolder),
        test,
        catalog
    )
    return test.base == "" and __TS__ArrayConcat(
        filesOfSmallFolder(test.folder, catalog),
        named
    ) or named
end
local function testsInFolders(source, catalog)
    local ____singularAndPluralKeys_3 = singularAndPluralKeys
    local ____opt_1 = source.readings[1]
    local folders = __TS__ArrayFlatMap(
        ____singularAndPluralKeys_3(____opt_1 and ____opt_1.key),
        function(____, key) return catalog:foldersKeyed(key) end
    )
    local beside = __TS__ArrayMap(
        source.language.folderTests,
        function(____, stem) return join(source.folder, (stem .. ".") .. source.extension) end
    )
    return __TS__ArrayConcat(
        __TS__ArrayFlatMap(
            folders,
            function(____, folder) return filesOfSmallFolder(folder, catalog) end
        ),
        __TS__ArrayFilter(
            beside,
            function(____, path) return catalog:has(path) end
        )
    )
end
function ____exports.affixedKeys(name, learned)
    return __TS__ArrayMap(
        learned,
        function(____, ____bindingPattern0)
            local after
            local before
            before = ____bindingPattern0.before
            after = ____bindingPattern0.after
            return keyOf((before .. name) .. after)
        end
    )
end
____exports.SEARCH_ROUNDS = {
    {
        gather = function(profile, catalog, learned) return filesWithKeys(
            __TS__ArrayConcat(
                ____exports.sameNameKeys(profile),
                ____exports.affixedKeys(profile.base, learned)
            ),
            profile,
            catalog
        ) end,
        enough = 0.25
    },
    {
        gather = function(profile, catalog) return filesWithKeys(
            __TS__ArrayMap(
                __TS__ArrayConcat(
                    __TS__ArrayFlatMap(
                        profile.readings,
                        function(____, subject) return nameVariants(subject) end
                    ),
                    {basename(profile.folder) .. profile.base}
                ),
                function(____, name) return keyOf(name) end
            ),
            profile,
            catalog
        ) end,
        enough = 2
    },
    {
        gather = function(profile, catalog) return (profile.kind == "test" and subjectsOfFolder or testsInFolders)(profile, catalog) end,
        enough = 0
    }
}
return ____exports
