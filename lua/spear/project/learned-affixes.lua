if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____test_2Daffixes = require("spear.names.test-affixes")
local findTestAffix = ____test_2Daffixes.findTestAffix
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local ____platforms = require("spear.project.platforms")
local platformOf = ____platforms.platformOf
local MIN_FILES_WITH_AFFIX = 3
local MAX_WORDS = 6
local MAX_FILES_READ = 3
local function possibleAffixes(stem)
    local after = capture(stem, ".(%u%l+)$") or capture(stem, ".([_%-.]%a+)$")
    local before = capture(stem, "^(%a+[_%-]).") or capture(stem, "^(%u%l+)%u")
    return __TS__ArrayConcat(
        __TS__ArrayMap(
            asList(after),
            function(____, word) return {before = "", after = word} end
        ),
        __TS__ArrayMap(
            asList(before),
            function(____, word) return {before = word, after = ""} end
        )
    )
end
local function proposeAffixes(platform, origin, catalog, profiler)
    local byMark = {}
    local function consider(path, isAmongTests)
        local stem = stemOf(path)
        if findTestAffix(stem, origin.language, isAmongTests) ~= nil then
            return
        end
        for ____, mark in ipairs(possibleAffixes(stem)) do
            local name = (__TS__StringSlice(stem, #mark.before, #stem - #mark.after) .. ".") .. extensionOf(path)
            local ____isAmongTests_0
            if isAmongTests then
                ____isAmongTests_0 = __TS__ArraySome(
                    catalog:named(name),
                    function(____, each) return not profiler.conventions.traitsOf(dirname(each)).inTestFolder end
                )
            else
                ____isAmongTests_0 = __TS__StringStartsWith(mark.after, ".") and catalog:has(join(
                    dirname(path),
                    name
                ))
            end
            local hasSource = ____isAmongTests_0
            if hasSource then
                local ____byMark_1, ____temp_2 = byMark, (mark.before .. "/") .. mark.after
                if ____byMark_1[____temp_2] == nil then
                    ____byMark_1[____temp_2] = {mark = mark, paths = {}}
                end
                local ____byMark_index_paths_4 = byMark[(mark.before .. "/") .. mark.after].paths
                ____byMark_index_paths_4[#____byMark_index_paths_4 + 1] = path
            end
        end
    end
    for ____, path in ipairs(platform.amongTests) do
        consider(path, true)
    end
    for ____, path in ipairs(platform.elsewhere) do
        if capture(
            basename(path),
            ".%..*%."
        ) ~= nil then
            consider(path, false)
        end
    end
    local shared = __TS__ArrayFilter(
        __TS__ArrayMap(
            sortedEntries(byMark),
            function(____, ____bindingPattern0)
                local proposal
                proposal = ____bindingPattern0[2]
                return proposal
            end
        ),
        function(____, ____bindingPattern0)
            local paths
            local mark
            mark = ____bindingPattern0.mark
            paths = ____bindingPattern0.paths
            return #paths >= MIN_FILES_WITH_AFFIX or __TS__StringStartsWith(mark.after, ".")
        end
    )
    return __TS__ArraySlice(
        sortedBy(
            shared,
            function(____bindingPattern0)
                local paths
                paths = ____bindingPattern0.paths
                return -#paths
            end
        ),
        0,
        MAX_WORDS
    )
end
local proposals = memoizeWeakly(function() return {} end)
function ____exports.learnAffixes(origin, project)
    local ____project_5 = project
    local profiler = ____project_5.profiler
    if #profiler.learned > 0 or project.config.conventions.contents == false then
        return false
    end
    local platform = platformOf(
        origin,
        project:catalog()
    )
    local kept = proposals(platform)
    if kept.known == nil then
        kept.known = proposeAffixes(
            platform,
            origin,
            project:catalog(),
            profiler
        )
    end
    local function holdTests(____bindingPattern0)
        local mark
        local paths
        paths = ____bindingPattern0.paths
        mark = ____bindingPattern0.mark
        local sample = __TS__ArrayMap(
            __TS__ArraySlice(paths, 0, MAX_FILES_READ),
            function(____, path) return project:read(path).parsed end
        )
        local texts = __TS__StringStartsWith(mark.after, ".") and __TS__ArrayMap(
            sample,
            function(____, text) return text:opening() end
        ) or sample
        return #__TS__ArrayFilter(
            texts,
            function(____, text) return text:containsTests() == true end
        ) * 2 > #texts
    end
    profiler:learn(__TS__ArrayMap(
        __TS__ArrayFilter(
            kept.known,
            function(____, each) return holdTests(each) end
        ),
        function(____, ____bindingPattern0)
            local mark
            mark = ____bindingPattern0.mark
            return mark
        end
    ))
    return #profiler.learned > 0
end
return ____exports
