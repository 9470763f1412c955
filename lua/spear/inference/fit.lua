local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____index = require("spear.languages.index")
local lists = ____index.lists
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.naming.layout")
local DEPENDENCY_FOLDERS = ____layout.DEPENDENCY_FOLDERS
local ____paths = require("spear.naming.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local isInside = ____paths.isInside
local join = ____paths.join
local stemOf = ____paths.stemOf
local ____candidate = require("spear.ranking.candidate")
local bears = ____candidate.bears
local total = ____candidate.total
local ____likeness = require("spear.inference.likeness")
local likenessOf = ____likeness.likenessOf
local NEAR = 1.5
local function passesOn(____bindingPattern0, catalog)
    local extension
    local folder
    local place
    local subjects
    subjects = ____bindingPattern0.subjects
    place = ____bindingPattern0.place
    folder = ____bindingPattern0.folder
    extension = ____bindingPattern0.extension
    local ____opt_0 = subjects[1]
    return (____opt_0 and ____opt_0.place) ~= place and catalog:has(join(
        folder,
        (basename(folder) .. ".") .. extension
    ))
end
local function isInUnrelatedPackage(____bindingPattern0)
    local catalog
    local theirs
    local ours
    local likeness
    local main
    main = ____bindingPattern0.main
    likeness = ____bindingPattern0.likeness
    ours = ____bindingPattern0.packages[1]
    theirs = ____bindingPattern0.packages[2]
    catalog = ____bindingPattern0.catalog
    if isInside(ours, theirs) or isInside(theirs, ours) then
        return false
    end
    local ____temp_4 = likeness.by == "sameName"
    if ____temp_4 then
        local ____opt_2 = main.subjects[1]
        ____temp_4 = #(____opt_2 and ____opt_2.words or ({})) > 1
    end
    if ____temp_4 then
        return false
    end
    return not __TS__ArraySome(
        ancestors(theirs),
        function(____, folder) return catalog.conventions.folderName(basename(folder)).role == "test" end
    )
end
local function isLooselyTied(____bindingPattern0)
    local likeness
    local companion
    local main
    main = ____bindingPattern0.main
    companion = ____bindingPattern0.companion
    likeness = ____bindingPattern0.likeness
    return main.language.isMarkup == true or companion.language.isMarkup == true or main.isBody or likeness.by == "splitTests"
end
local CHECKS = {
    {
        "sameFolder",
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.folder == companion.folder
        end
    },
    {
        "mirroredFolder",
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.innermost == companion.innermost
        end
    },
    {
        "otherPackage",
        function(____bindingPattern0)
            local packages
            packages = ____bindingPattern0.packages
            return packages[1] ~= packages[2]
        end
    },
    {
        "outsidePackage",
        function(____bindingPattern0)
            local packages
            packages = ____bindingPattern0.packages
            return not isInside(packages[2], packages[1])
        end
    },
    {
        "outsideSources",
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return not main.isSorted and main.folder ~= companion.folder
        end
    },
    {
        "otherModule",
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.module ~= companion.module and main.module ~= "" and companion.module ~= ""
        end
    },
    {
        "otherSpelling",
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.base ~= companion.base
        end
    },
    {
        "oneExample",
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.isAside ~= companion.isAside
        end
    },
    {
        "amongTests",
        function(____bindingPattern0)
            local isTest
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            isTest = ____bindingPattern0.isTest
            return main.inTestFolder ~= (not isTest and companion.inTestFolder)
        end
    },
    {
        "facade",
        function(____bindingPattern0)
            local main
            main = ____bindingPattern0.main
            return basename(main.folder) == main.language.facades
        end
    },
    {
        "passesOn",
        function(____bindingPattern0)
            local catalog
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            catalog = ____bindingPattern0.catalog
            return main.base ~= companion.base and passesOn(main, catalog)
        end
    },
    {
        "noMark",
        function(____bindingPattern0)
            local isBare
            isBare = ____bindingPattern0.isBare
            return isBare
        end
    },
    {
        "endToEnd",
        function(____bindingPattern0)
            local isTest
            local companion
            companion = ____bindingPattern0.companion
            isTest = ____bindingPattern0.isTest
            return isTest and companion.isEndToEnd
        end
    },
    {
        "body",
        function(____bindingPattern0)
            local main
            main = ____bindingPattern0.main
            return main.isBody
        end
    },
    {
        "rareMark",
        function(____bindingPattern0)
            local companion
            companion = ____bindingPattern0.companion
            return companion.hasRareMark
        end
    },
    {
        "otherExtension",
        function(____bindingPattern0)
            local isTest
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            isTest = ____bindingPattern0.isTest
            return isTest and main.extension ~= companion.extension
        end
    },
    {
        "amongExamples",
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return companion.isAside and not main.isAside
        end
    },
    {"unrelatedPackage", isInUnrelatedPackage},
    {
        "onlyFolder",
        function(____bindingPattern0)
            local distance
            local by
            local companion
            local isBare
            isBare = ____bindingPattern0.isBare
            companion = ____bindingPattern0.companion
            by = ____bindingPattern0.likeness.by
            distance = ____bindingPattern0.likeness.distance
            return isBare and (by ~= "sameName" or distance > (companion.language.bareTests and 2 * NEAR or 0))
        end
    },
    {
        "looseName",
        function(____bindingPattern0)
            local likeness
            local main
            main = ____bindingPattern0.main
            likeness = ____bindingPattern0.likeness
            return likeness.by == "otherNumber" and likeness.distance > 0 and main.base == main.language.entryPoint
        end
    },
    {
        "farAway",
        function(pair) return not pair.isBare and pair.likeness.distance > NEAR and isLooselyTied(pair) end
    }
}
local function speakAlike(main, companion, catalog)
    if catalog.conventions.arePaired(main.extension, companion.extension) then
        return true
    end
    if main.kind == companion.kind then
        return false
    end
    local ours, theirs = main.language, companion.language
    if ours == UNKNOWN_LANGUAGE then
        return main.extension == companion.extension
    end
    if theirs.isMarkup then
        return companion.kind == "template" or main.folder == companion.folder or ours.importsMarkup == true
    end
    return ours.platform == theirs.platform or ours.isMarkup == true and theirs.importsMarkup == true
end
function ____exports.dependencyOf(folder)
    return __TS__ArrayFind(
        ancestors(folder),
        function(____, each) return DEPENDENCY_FOLDERS[basename(each)] ~= nil end
    )
end
local function onlyMarksPackage(____bindingPattern0)
    local inTestFolder
    local language
    local base
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    inTestFolder = ____bindingPattern0.inTestFolder
    return inTestFolder and language.needsEntryPoint == true and base == language.entryPoint
end
function ____exports.fit(main, companion, catalog)
    if main.path == companion.path or not speakAlike(main, companion, catalog) then
        return nil
    end
    local isTest = companion.kind == "test"
    if isTest and lists(
        companion.language.helpers,
        stemOf(companion.path)
    ) then
        return nil
    end
    local isBare = isTest and companion.mark == nil
    if isBare and (main.inTestFolder or onlyMarksPackage(companion)) then
        return nil
    end
    if isTest and (main.isBody or onlyMarksPackage(main)) then
        return nil
    end
    local likeness = likenessOf(main, companion)
    if likeness == nil or ____exports.dependencyOf(main.folder) ~= ____exports.dependencyOf(companion.folder) then
        return nil
    end
    if isTest and main.owner ~= nil and bears(likeness, "variant") then
        return nil
    end
    if (main.isSupport or companion.isSupport and (companion.mark == nil or companion.hasRareMark)) and likeness.distance > 0 then
        return nil
    end
    local packages = {
        catalog:packageOf(main.folder),
        catalog:packageOf(companion.folder)
    }
    local pair = {
        main = main,
        companion = companion,
        likeness = likeness,
        isTest = isTest,
        isBare = isBare,
        packages = packages,
        catalog = catalog
    }
    for ____, ____value in ipairs(CHECKS) do
        local sign = ____value[1]
        local holds = ____value[2]
        if holds(pair) then
            local ____likeness_evidence_5 = likeness.evidence
            ____likeness_evidence_5[#____likeness_evidence_5 + 1] = {sign = sign}
        end
    end
    likeness.cost = total(likeness.evidence, "cost") or 0
    return likeness
end
return ____exports
