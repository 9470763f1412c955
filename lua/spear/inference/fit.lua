local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____layout = require("spear.naming.layout")
local DEPENDENCY_FOLDERS = ____layout.DEPENDENCY_FOLDERS
local ____paths = require("spear.naming.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local isInside = ____paths.isInside
local ____plurals = require("spear.naming.plurals")
local singularWord = ____plurals.singularWord
local ____distance = require("spear.inference.distance")
local distance = ____distance.distance
local NAME_COST = {
    ["same name"] = 0,
    ["folders folded into the name"] = 0.5,
    ["singular and plural"] = 1.25,
    ["tests split over a folder"] = 2.5,
    ["longer name"] = 4
}
local COST = {
    sameFolder = -0.5,
    otherPackage = 1.5,
    otherLanguage = 0.5,
    otherExtension = 0.1,
    otherSpelling = 0.1,
    unmarkedTest = 1,
    sourceAmongTests = 2
}
local NEAR = 1.5
local function singularKey(subject)
    return table.concat(
        __TS__ArrayMap(
            subject.words,
            function(____, word) return singularWord(word) end
        ),
        ""
    )
end
local function extraWords(longer, shorter)
    local ____longer_0 = longer
    local words = ____longer_0.words
    for cut = 1, #words - 1 do
        if table.concat(
            __TS__ArraySlice(words, cut),
            ""
        ) == shorter.key then
            return __TS__ArraySlice(words, 0, cut)
        end
        if table.concat(
            __TS__ArraySlice(words, 0, cut),
            ""
        ) == shorter.key then
            return __TS__ArraySlice(words, cut)
        end
    end
    return nil
end
local function foldedFrom(extra, place)
    local folded = {}
    for ____, word in ipairs(__TS__ArrayMap(
        extra,
        function(____, each) return singularWord(each) end
    )) do
        local whole = __TS__ArrayFind(
            place,
            function(____, folder) return folder.key == word end
        )
        if whole == nil and not __TS__ArraySome(
            place,
            function(____, folder) return __TS__ArrayIncludes(folder.words, word) end
        ) then
            return nil
        end
        __TS__ArrayPushArray(folded, whole and whole.words or ({word}))
    end
    return folded
end
local function compareNames(main, companion, isTest)
    if main.key == companion.key then
        return {by = "same name"}
    end
    if singularKey(main) == singularKey(companion) then
        return {by = "singular and plural"}
    end
    if not isTest then
        return nil
    end
    local longer, shorter = unpack(#main.key > #companion.key and ({main, companion}) or ({companion, main}), 1, 2)
    local extra = extraWords(longer, shorter)
    if extra == nil then
        return nil
    end
    local folded = foldedFrom(extra, shorter.place)
    if folded ~= nil then
        return {by = "folders folded into the name", folded = folded}
    end
    return longer == companion and __TS__StringStartsWith(companion.key, main.key) and ({by = "longer name"}) or nil
end
local function bestNameFit(main, companion)
    local best
    local function consider(by, extra, apart)
        local cost = NAME_COST[by] + extra + apart
        if best == nil or cost < best.cost then
            best = {cost = cost, by = by, distance = apart}
        end
    end
    local isTest = companion.kind == "test"
    local testFolder = companion.place[#companion.place]
    for ____, ours in ipairs(main.subjects) do
        for ____, theirs in ipairs(companion.subjects) do
            local names = compareNames(ours, theirs, isTest)
            if names ~= nil then
                consider(
                    names.by,
                    ours.cost + theirs.cost,
                    distance(ours.place, theirs.place, ours.key, names.folded)
                )
            end
        end
        if isTest and companion.inTestFolder and companion.mark ~= nil and (testFolder and testFolder.key) == singularKey(ours) then
            consider(
                "tests split over a folder",
                ours.cost,
                distance(
                    ours.place,
                    __TS__ArraySlice(companion.place, 0, -1)
                )
            )
        end
    end
    return best
end
local function speakAlike(main, companion, catalog)
    if catalog.conventions.arePaired(main.extension, companion.extension) then
        return true
    end
    if main.kind == companion.kind then
        return false
    end
    if main.language.name == "other" then
        return main.extension == companion.extension
    end
    if companion.language.name == "markup" then
        return companion.kind == "template" or main.folder == companion.folder or main.language.name == "javascript"
    end
    return main.language.platform == companion.language.platform or main.language.name == "markup" and companion.language.name == "javascript"
end
local function dependencyOf(folder)
    return __TS__ArrayFind(
        ancestors(folder),
        function(____, each) return DEPENDENCY_FOLDERS[basename(each)] ~= nil end
    )
end
local function doubtOf(main, companion, fit, areStrangers)
    if fit.by == "longer name" then
        return "only the start of its name fits"
    end
    if areStrangers then
        return "it is in another package"
    end
    if companion.kind == "test" and companion.mark == nil then
        return (fit.by ~= "same name" or fit.distance > (companion.language.bareTests and 2 * NEAR or 0)) and "only its folder marks it as a test" or nil
    end
    local isLoose = companion.language.name == "markup" or main.language.name == "markup" or fit.by == "tests split over a folder"
    return isLoose and fit.distance > NEAR and "it lies far away" or nil
end
local function areUnrelated(mainPackage, companionPackage, catalog)
    if isInside(mainPackage, companionPackage) or isInside(companionPackage, mainPackage) then
        return false
    end
    return not __TS__ArraySome(
        ancestors(companionPackage),
        function(____, folder) return catalog.conventions.folderName(basename(folder)).role == "test" end
    )
end
function ____exports.fit(main, companion, catalog)
    if main.path == companion.path or not speakAlike(main, companion, catalog) then
        return nil
    end
    local isBare = companion.kind == "test" and companion.mark == nil
    if isBare and main.inTestFolder then
        return nil
    end
    local found = bestNameFit(main, companion)
    if found == nil or dependencyOf(main.folder) ~= dependencyOf(companion.folder) then
        return nil
    end
    if (main.isSupport or companion.isSupport and companion.mark == nil) and found.distance > 0 then
        return nil
    end
    local mainPackage, companionPackage = catalog:packageOf(main.folder), catalog:packageOf(companion.folder)
    if main.folder == companion.folder then
        found.cost = found.cost + COST.sameFolder
    end
    if mainPackage ~= companionPackage then
        found.cost = found.cost + COST.otherPackage
    end
    if main.base ~= companion.base then
        found.cost = found.cost + COST.otherSpelling
    end
    if main.inTestFolder then
        found.cost = found.cost + COST.sourceAmongTests
    end
    if isBare then
        found.cost = found.cost + COST.unmarkedTest
    end
    if companion.kind == "test" and main.language ~= companion.language then
        found.cost = found.cost + COST.otherLanguage
    end
    if companion.kind == "test" and main.extension ~= companion.extension then
        found.cost = found.cost + COST.otherExtension
    end
    found.doubt = doubtOf(
        main,
        companion,
        found,
        areUnrelated(mainPackage, companionPackage, catalog)
    )
    return found
end
return ____exports
