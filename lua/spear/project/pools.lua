if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local ____exports = {}
local ____word_2Dindex = require("spear.code.word-index")
local WordIndex = ____word_2Dindex.WordIndex
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local ____text = require("spear.util.text")
local replace = ____text.replace
local ____platforms = require("spear.project.platforms")
local platformOf = ____platforms.platformOf
local platformsAround = ____platforms.platformsAround
local CandidatePool = __TS__Class()
CandidatePool.name = "CandidatePool"
function CandidatePool.prototype.____constructor(self, paths)
    self.paths = paths
end
function CandidatePool.prototype.similarityTo(self, origin)
    local function withoutExtension(path)
        return string.sub(
            path,
            1,
            -#extensionOf(path) - 1
        )
    end
    if self.index == nil then
        self.index = __TS__New(
            WordIndex,
            __TS__ArrayMap(
                self.paths,
                function(____, path) return withoutExtension(path) end
            )
        )
    end
    local all = {}
    local text = replace(
        withoutExtension(origin),
        "(%a%a%a%a)ing%f[%A]",
        "%0 %1"
    )
    __TS__ArrayForEach(
        self.index:similarityTo(text),
        function(____, likeness, at)
            all[self.paths[at + 1] or ""] = likeness
            return nil
        end
    )
    return all
end
local function mayTest(tests, sources, home)
    local testLanguage = languageOf(tests.paths[1] or "")
    local sourceLanguage = languageOf(sources.paths[1] or "")
    local ____testLanguage_isMarkup_0 = testLanguage.isMarkup
    if ____testLanguage_isMarkup_0 == nil then
        ____testLanguage_isMarkup_0 = sourceLanguage.isMarkup
    end
    if ____testLanguage_isMarkup_0 then
        return false
    end
    if testLanguage.alsoTests == sourceLanguage.platform then
        return true
    end
    local function countIn(folder, ____bindingPattern0)
        local elsewhere
        elsewhere = ____bindingPattern0.elsewhere
        return folder == "" and #elsewhere or #__TS__ArrayFilter(
            elsewhere,
            function(____, path) return __TS__StringStartsWith(path, folder) end
        )
    end
    local function isHardlyUsed(folder)
        return countIn(folder, tests) * 2 < countIn(folder, sources)
    end
    local isShared = home ~= "" and countIn(home, tests) > 0 and isHardlyUsed(home)
    return sourceLanguage.title ~= nil and (isHardlyUsed("") or isShared)
end
local UNKNOWN_LANGUAGE_LIMITS = {unknown = 8, sampled = 3}
local function withoutDataFiles(sorts, project)
    local function isKnown(paths)
        return languageOf(paths[1] or "") ~= UNKNOWN_LANGUAGE
    end
    local function containsTests(paths)
        return __TS__ArraySome(
            __TS__ArrayMap(
                __TS__ArrayFilter(
                    paths,
                    function(____, _, position) return position % math.ceil(#paths / UNKNOWN_LANGUAGE_LIMITS.sampled) == 0 end
                ),
                function(____, path) return project:read(path) end
            ),
            function(____, ____bindingPattern0)
                local parsed
                local profile
                profile = ____bindingPattern0.profile
                parsed = ____bindingPattern0.parsed
                return profile.pathCategory == "test" or parsed:opening():containsTests() == true
            end
        )
    end
    local commonest = __TS__ArraySlice(
        sortedBy(
            __TS__ArrayFilter(
                sorts,
                function(____, paths) return not isKnown(paths) end
            ),
            function(paths) return -#paths end
        ),
        0,
        UNKNOWN_LANGUAGE_LIMITS.unknown
    )
    return __TS__ArrayConcat(
        __TS__ArrayFilter(
            sorts,
            function(____, paths) return isKnown(paths) end
        ),
        __TS__ArrayFilter(
            commonest,
            function(____, paths) return containsTests(paths) end
        )
    )
end
local function testsFor(origin, platforms, own, home, project)
    local ____project_1 = project
    local profiler = ____project_1.profiler
    local function isOwn(other)
        return other == own or origin.kind == "template" and languageOf(other.paths[1] or "").code ~= nil
    end
    local ours = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            platforms,
            function(____, other) return isOwn(other) end
        ),
        function(____, ____bindingPattern0)
            local elsewhere
            local amongTests
            amongTests = ____bindingPattern0.amongTests
            elsewhere = ____bindingPattern0.elsewhere
            return __TS__ArrayConcat(
                amongTests,
                __TS__ArrayFilter(
                    elsewhere,
                    function(____, path) return profiler:mayBeTest(path) end
                )
            )
        end
    )
    local foreign = __TS__ArrayMap(
        __TS__ArrayFilter(
            platforms,
            function(____, other) return #other.amongTests > 0 and not isOwn(other) and mayTest(other, own, home) end
        ),
        function(____, ____bindingPattern0)
            local amongTests
            amongTests = ____bindingPattern0.amongTests
            return __TS__ArrayFilter(
                amongTests,
                function(____, path) return not profiler.conventions.traitsOf(dirname(path)).isSupport end
            )
        end
    )
    return __TS__ArrayConcat(
        ours,
        __TS__ArrayFlat(withoutDataFiles(foreign, project))
    )
end
local function buildPool(origin, wanted, project)
    local ____project_2 = project
    local profiler = ____project_2.profiler
    local own = platformOf(
        origin,
        project:catalog()
    )
    local home = project:catalog():packageOf(origin.folder)
    local platforms = __TS__ArrayMap(
        sortedEntries(platformsAround(
            origin,
            project:catalog()
        )),
        function(____, ____bindingPattern0)
            local platform
            platform = ____bindingPattern0[2]
            return platform
        end
    )
    if wanted == "test" then
        return __TS__New(
            CandidatePool,
            testsFor(
                origin,
                platforms,
                own,
                home,
                project
            )
        )
    end
    local paths = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            platforms,
            function(____, other) return other == own or mayTest(own, other, home) end
        ),
        function(____, ____bindingPattern0)
            local elsewhere
            elsewhere = ____bindingPattern0.elsewhere
            return __TS__ArrayFilter(
                elsewhere,
                function(____, path) return not profiler:mayBeTest(path) or profiler:identify(path).kind ~= "test" end
            )
        end
    )
    return __TS__New(CandidatePool, paths)
end
local pools = memoizeWeakly(function() return __TS__New(Cache, 2) end)
function ____exports.poolFor(origin, wanted, project)
    local known = pools(platformOf(
        origin,
        project:catalog()
    ))
    local key = table.concat(
        __TS__ArrayConcat(
            {wanted},
            {origin.kind == "template" and "template" or "code"},
            {project:catalog():packageOf(origin.folder)},
            __TS__ArrayMap(
                project.profiler.learned,
                function(____, ____bindingPattern0)
                    local after
                    local before
                    before = ____bindingPattern0.before
                    after = ____bindingPattern0.after
                    return (before .. "/") .. after
                end
            )
        ),
        ","
    )
    return known:get(key) or known:set(
        key,
        buildPool(origin, wanted, project)
    )
end
return ____exports
