if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____word_2Dindex = require("spear.code.word-index")
local WordIndex = ____word_2Dindex.WordIndex
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local oncePer = ____cache.oncePer
local ____lists = require("spear.util.lists")
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local ____platforms = require("spear.project.platforms")
local codeAround = ____platforms.codeAround
local platformsAround = ____platforms.platformsAround
____exports.Pool = __TS__Class()
local Pool = ____exports.Pool
Pool.name = "Pool"
function Pool.prototype.____constructor(self, paths)
    self.paths = paths
end
function Pool.prototype.likenessTo(self, origin)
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
    __TS__ArrayForEach(
        self.index:likenessTo(withoutExtension(origin)),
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
local function gather(origin, wanted, project)
    local ____project_1 = project
    local profiler = ____project_1.profiler
    local own = codeAround(
        origin,
        project:catalog()
    )
    local home = project:catalog():packageOf(origin.folder)
    local paths = __TS__ArrayFlatMap(
        sortedEntries(platformsAround(
            origin,
            project:catalog()
        )),
        function(____, ____bindingPattern0)
            local other
            other = ____bindingPattern0[2]
            if wanted == "source" then
                return (other == own or mayTest(own, other, home)) and __TS__ArrayFilter(
                    other.elsewhere,
                    function(____, path) return not profiler:mayBeTest(path) or profiler:identify(path).kind ~= "test" end
                ) or ({})
            end
            local isOwn = other == own or origin.kind == "template" and languageOf(other.paths[1] or "").code ~= nil
            if not isOwn and not mayTest(other, own, home) then
                return {}
            end
            local function isSupport(path)
                return not isOwn and profiler.conventions.surroundings(dirname(path)).isSupport
            end
            local beside = isOwn and __TS__ArrayFilter(
                other.elsewhere,
                function(____, path) return profiler:mayBeTest(path) end
            ) or ({})
            return __TS__ArrayConcat(
                __TS__ArrayFilter(
                    other.amongTests,
                    function(____, path) return not isSupport(path) end
                ),
                beside
            )
        end
    )
    return __TS__New(____exports.Pool, paths)
end
local pools = oncePer(function() return __TS__New(Cache, 2) end)
function ____exports.poolFor(origin, wanted, project)
    local known = pools(codeAround(
        origin,
        project:catalog()
    ))
    local key = table.concat(
        __TS__ArrayConcat(
            {wanted},
            {origin.kind == "template" and "template" or "code"},
            {project:catalog():packageOf(origin.folder)},
            __TS__ArrayMap(
                project.profiler.learnt,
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
        gather(origin, wanted, project)
    )
end
return ____exports
