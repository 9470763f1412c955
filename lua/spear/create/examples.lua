if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__New = ____lualib.__TS__New
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____distance = require("spear.names.distance")
local stepsBetween = ____distance.stepsBetween
local ____namesakes = require("spear.names.namesakes")
local affixedKeys = ____namesakes.affixedKeys
local ____relatives = require("spear.names.relatives")
local bestRelatives = ____relatives.bestRelatives
local ____same_2Dname_2Dindex = require("spear.names.same-name-index")
local keyOfFile = ____same_2Dname_2Dindex.keyOfFile
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local memoizeWeakly = ____cache.memoizeWeakly
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local isInside = ____paths.isInside
local stemOf = ____paths.stemOf
local FOLDER_MATCHES = {"splitTests", "folderTests"}
local ENOUGH_EXAMPLES = 16
local ENOUGH_EXAMPLES_PER_FOLDER = 8
local MAX_FILES_TRIED = 80
local MAX_FOLDERS = 200
local MAX_FILES_TRIED_PER_FOLDER = 60
local MAX_FULL_LOOKUPS = 12
local MAX_NAMESAKES = 5
local DISTANT_FOLDER_STEPS = 2
local ENOUGH_DISTANT_EXAMPLES = 6
local function alphabeticalNeighbours(origin, all)
    local after = __TS__ArrayFindIndex(
        all,
        function(____, path) return path >= origin.path end
    )
    local middle = after < 0 and #all or after
    local ordered = {}
    for offset = 0, math.min(#all, MAX_FILES_TRIED_PER_FOLDER) do
        local later = all[middle + offset + 1]
        local earlier = all[middle - 1 - offset + 1]
        if later ~= nil then
            ordered[#ordered + 1] = later
        end
        if earlier ~= nil then
            ordered[#ordered + 1] = earlier
        end
    end
    return ordered
end
local function isOfLanguage(path, ____bindingPattern0)
    local extension
    local language
    language = ____bindingPattern0.language
    extension = ____bindingPattern0.extension
    local theirs = extensionOf(path)
    local ____temp_0
    if language == UNKNOWN_LANGUAGE then
        ____temp_0 = theirs == extension
    else
        ____temp_0 = fileType(theirs).language.platform == language.platform
    end
    return ____temp_0
end
local knownPartners = memoizeWeakly(function() return __TS__New(Cache, MAX_FILES_TRIED) end)
function ____exports.partnersOf(file, kind, index)
    local known = knownPartners(index.catalog:derived())
    local key = (((kind .. " ") .. tostring(#index.profiler.learned)) .. " ") .. file.path
    local kept = known:get(key)
    if kept ~= nil then
        return kept
    end
    local function isChance(____bindingPattern0)
        local profile
        profile = ____bindingPattern0.profile
        return file.language == UNKNOWN_LANGUAGE and (file.affix or profile.affix) == nil and (kind == "test" or file.kind == "test")
    end
    local sure = __TS__ArrayFilter(
        bestRelatives(file, kind, index),
        function(____, each) return not __TS__ArrayIncludes(FOLDER_MATCHES, each.by) and each.profile.kind == kind and not isChance(each) end
    )
    local showsRule = #sure == 1 and index.isPresent(file.path)
    return known:set(
        key,
        showsRule and __TS__ArrayMap(
            sure,
            function(____, ____bindingPattern0)
                local profile
                profile = ____bindingPattern0.profile
                return profile
            end
        ) or ({})
    )
end
local function hasNamesake(path, kind, ____bindingPattern0)
    local profiler
    local catalog
    catalog = ____bindingPattern0.catalog
    profiler = ____bindingPattern0.profiler
    local keys = __TS__ArrayConcat(
        {keyOfFile(basename(path))},
        affixedKeys(
            stemOf(path),
            profiler.learned
        )
    )
    local namesakes = __TS__ArrayFlatMap(
        keys,
        function(____, key) return catalog:keyedNear(
            key,
            dirname(path)
        ) end
    )
    local others = #namesakes > MAX_NAMESAKES and ({}) or __TS__ArrayFilter(
        namesakes,
        function(____, each) return each ~= path end
    )
    return __TS__ArraySome(
        others,
        function(____, each) return kind ~= "test" or profiler:mayBeTest(each) end
    )
end
local function pairsNear(origin, seen, wantedKind, index)
    local ____pairs = {}
    local function isAstray(____bindingPattern0)
        local isExample
        isExample = ____bindingPattern0.isExample
        return isExample and not origin.isExample
    end
    local function isPoorExample(from, to)
        local test, source = unpack(seen == "test" and ({from, to}) or ({to, from}), 1, 2)
        local home = index.catalog:packageOf(test.folder)
        local isForTests = __TS__ArraySome(
            ancestors(home),
            function(____, folder) return index.catalog.conventions.folderName(basename(folder)).role == "test" end
        )
        local isElsewhere = not isInside(home, source.path) and not isInside(
            index.catalog:packageOf(source.folder),
            home
        ) and not isForTests
        return test.kind == "test" and origin.kind ~= "test" and (test.isEndToEnd or isElsewhere)
    end
    local function isHelper(____bindingPattern0)
        local path
        local kind
        kind = ____bindingPattern0.kind
        path = ____bindingPattern0.path
        return kind == "test" and index.categoryOf(path) == "helper"
    end
    local tried = 0
    local walked = 0
    local nearest = math.huge
    index.catalog:walkOutward(
        origin.folder,
        function(folder)
            if #____pairs >= ENOUGH_DISTANT_EXAMPLES and stepsBetween(origin.folder, folder) >= nearest + DISTANT_FOLDER_STEPS then
                return false
            end
            local limit = {pairs = #____pairs + ENOUGH_EXAMPLES_PER_FOLDER, tried = tried + MAX_FILES_TRIED_PER_FOLDER}
            for ____, path in ipairs(alphabeticalNeighbours(
                origin,
                index.catalog:filesIn(folder)
            )) do
                do
                    local __continue25
                    repeat
                        if #____pairs >= limit.pairs or tried >= limit.tried then
                            break
                        end
                        local isWorthTrying = isOfLanguage(path, origin) and (tried < MAX_FULL_LOOKUPS or hasNamesake(path, wantedKind, index))
                        local from = isWorthTrying and index.profiler:of(path) or nil
                        if (from and from.kind) ~= seen or from.path == origin.path or isAstray(from) then
                            __continue25 = true
                            break
                        end
                        tried = tried + 1
                        for ____, to in ipairs(____exports.partnersOf(from, wantedKind, index)) do
                            if not isAstray(to) and not isHelper(from) and not isHelper(to) and not isPoorExample(from, to) then
                                ____pairs[#____pairs + 1] = {from = from, to = to}
                            end
                        end
                        __continue25 = true
                    until true
                    if not __continue25 then
                        break
                    end
                end
            end
            if #____pairs > 0 then
                nearest = math.min(
                    nearest,
                    stepsBetween(origin.folder, folder)
                )
            end
            walked = walked + 1
            return walked < MAX_FOLDERS and #____pairs < ENOUGH_EXAMPLES and tried < MAX_FILES_TRIED
        end
    )
    return ____pairs
end
function ____exports.findExamples(origin, kind, index)
    local near = pairsNear(origin, origin.kind, kind, index)
    if #near > 0 then
        return near
    end
    return __TS__ArrayMap(
        pairsNear(origin, kind, origin.kind, index),
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return {from = to, to = from}
        end
    )
end
return ____exports
