if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local computeTraits
local ____index = require("spear.languages.index")
local fromAllLanguages = ____index.fromAllLanguages
local ____layout = require("spear.languages.layout")
local END_TO_END_FOLDERS = ____layout.END_TO_END_FOLDERS
local EXAMPLE_FOLDERS = ____layout.EXAMPLE_FOLDERS
local HEADER_FOLDERS = ____layout.HEADER_FOLDERS
local MAVEN_LAYOUT = ____layout.MAVEN_LAYOUT
local GROUPING_FOLDERS = ____layout.GROUPING_FOLDERS
local SOURCE_FOLDERS = ____layout.SOURCE_FOLDERS
local SUPPORT_FOLDERS = ____layout.SUPPORT_FOLDERS
local TEST_FOLDERS = ____layout.TEST_FOLDERS
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local ____paths = require("spear.util.paths")
local segments = ____paths.segments
local ____plurals = require("spear.util.plurals")
local singularWord = ____plurals.singularWord
local ____text = require("spear.util.text")
local capture = ____text.capture
function computeTraits(folder, folderName)
    local found = {
        topics = {},
        module = "",
        innermost = "",
        isBelowRole = false,
        inTestFolder = false,
        isEndToEnd = false,
        isPublic = false,
        isSupport = false,
        isExample = false,
        isProduct = false
    }
    local previous = ""
    local isTestPackage = false
    for ____, segment in ipairs(segments(folder)) do
        local name = folderName(segment)
        if name.role ~= nil and not found.isBelowRole then
            found.module = table.concat(
                __TS__ArrayMap(
                    found.topics,
                    function(____, ____bindingPattern0)
                        local key
                        key = ____bindingPattern0.key
                        return key
                    end
                ),
                "/"
            )
        end
        if not found.isBelowRole then
            found.isBelowRole = name.role ~= nil
        end
        if not found.isPublic then
            found.isPublic = name.role == "header"
        end
        if name.key ~= "" then
            local ____found_topics_4 = found.topics
            ____found_topics_4[#____found_topics_4 + 1] = name
        end
        if name.key ~= "" then
            found.innermost = name.key
        elseif name.role ~= "test" and segment ~= "src" then
            found.innermost = segment
        end
        if segment == "src" and isTestPackage then
            found.inTestFolder = false
        end
        isTestPackage = name.role == "test" and name.key ~= "" and not found.inTestFolder
        found.testedFolder = found.inTestFolder and name.key ~= "" and name.key or nil
        if not found.isProduct then
            found.isProduct = previous == MAVEN_LAYOUT.outer and segment == MAVEN_LAYOUT.inner
        end
        found.inTestFolder = not found.isProduct and (found.inTestFolder or name.role == "test")
        if not found.isEndToEnd then
            found.isEndToEnd = found.inTestFolder and END_TO_END_FOLDERS[string.lower(segment)] ~= nil
        end
        if not found.isSupport then
            found.isSupport = name.isSupport and found.inTestFolder or segment == "testdata" or segment == "__mocks__"
        end
        if not found.isExample then
            found.isExample = not found.isBelowRole and EXAMPLE_FOLDERS[name.key] ~= nil
        end
        previous = segment
    end
    return found
end
local TEST_WORDS = setOf({"test", "tests", "specs"})
function ____exports.withoutOrdinal(name)
    return capture(name, "^%d+[_.%-]+(%a.*)") or name
end
local function folderKeys(folders)
    return setOf(__TS__ArrayMap(
        __TS__ArrayFlatMap(
            folders,
            function(____, folder) return segments(folder) end
        ),
        function(____, name) return toKey(name) end
    ))
end
local LANGUAGE_FOLDERS = {
    source = folderKeys(fromAllLanguages(function(____bindingPattern0)
        local folders
        folders = ____bindingPattern0.folders
        return folders and folders.source
    end)),
    sorting = folderKeys(fromAllLanguages(function(____bindingPattern0)
        local folders
        folders = ____bindingPattern0.folders
        return folders and folders.sorting
    end))
}
function ____exports.usualRoleOf(key)
    if TEST_FOLDERS[key] ~= nil then
        return "test"
    end
    if SOURCE_FOLDERS[key] ~= nil or LANGUAGE_FOLDERS.source[key] ~= nil then
        return "source"
    end
    if HEADER_FOLDERS[key] ~= nil then
        return "header"
    end
    return (GROUPING_FOLDERS[key] ~= nil or LANGUAGE_FOLDERS.sorting[key] ~= nil) and "sorting" or nil
end
function ____exports.conventionsWith(additions)
    local testFolders = folderKeys(additions.test_dirs)
    local sourceFolders = folderKeys(additions.source_dirs)
    local ____pairs = setOf(__TS__ArrayFlatMap(
        additions.extensions,
        function(____, ____bindingPattern0)
            local b
            local a
            a = ____bindingPattern0[1]
            b = ____bindingPattern0[2]
            return {(a .. "/") .. b, (b .. "/") .. a}
        end
    ))
    local function roleOf(key)
        if sourceFolders[key] ~= nil then
            return "source"
        end
        return testFolders[key] ~= nil and "test" or ____exports.usualRoleOf(key)
    end
    local folderName = memoize(
        500,
        function(name)
            local all = words(____exports.withoutOrdinal(name))
            local role = roleOf(table.concat(all, ""))
            if role ~= nil then
                return {
                    role = role,
                    words = {},
                    key = "",
                    written = {},
                    sorts = table.concat(all, ""),
                    isSupport = false
                }
            end
            local isTest = TEST_WORDS[all[#all] or ""] ~= nil
            local isMarked = isTest or all[#all] == "main" or TEST_WORDS[all[1] or ""] ~= nil
            local written = __TS__ArrayFilter(
                all,
                function(____, word) return not isMarked or roleOf(word) == nil end
            )
            local subject = __TS__ArrayMap(
                written,
                function(____, word) return singularWord(word) end
            )
            return {
                role = isTest and "test" or nil,
                words = subject,
                key = table.concat(subject, ""),
                written = written,
                isSupport = SUPPORT_FOLDERS[table.concat(all, "")] ~= nil
            }
        end
    )
    local traitsOf = memoize(
        2000,
        function(folder) return computeTraits(folder, folderName) end
    )
    return {
        testPatterns = additions.test_patterns,
        folderName = folderName,
        traitsOf = traitsOf,
        arePaired = function(a, b) return ____pairs[(a .. "/") .. b] ~= nil end
    }
end
return ____exports
