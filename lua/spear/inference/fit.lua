local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____layout = require("spear.naming.layout")
local DEPENDENCY_FOLDERS = ____layout.DEPENDENCY_FOLDERS
local ____paths = require("spear.naming.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local isInside = ____paths.isInside
local join = ____paths.join
local ____likeness = require("spear.inference.likeness")
local likenessOf = ____likeness.likenessOf
local function isPassedOver(____bindingPattern0, catalog)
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
local SIGNS = {
    {
        -0.5,
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.folder == companion.folder
        end
    },
    {
        -0.5,
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.innermost == companion.innermost
        end
    },
    {
        0.5,
        function(____bindingPattern0)
            local packages
            packages = ____bindingPattern0.packages
            return packages[1] ~= packages[2]
        end
    },
    {
        1,
        function(____bindingPattern0)
            local packages
            packages = ____bindingPattern0.packages
            return not isInside(packages[2], packages[1])
        end
    },
    {
        0.5,
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return not main.isSorted and main.folder ~= companion.folder
        end
    },
    {
        1,
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.module ~= companion.module and main.module ~= "" and companion.module ~= ""
        end
    },
    {
        0.45,
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.base ~= companion.base
        end
    },
    {
        1.5,
        function(____bindingPattern0)
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            return main.isAside ~= companion.isAside
        end
    },
    {
        3.5,
        function(____bindingPattern0)
            local isTest
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            isTest = ____bindingPattern0.isTest
            local ____isTest_2
            if isTest then
                ____isTest_2 = main.inTestFolder
            else
                ____isTest_2 = main.inTestFolder ~= companion.inTestFolder
            end
            return ____isTest_2
        end
    },
    {
        0.5,
        function(____bindingPattern0)
            local main
            main = ____bindingPattern0.main
            return basename(main.folder) == main.language.facades
        end
    },
    {
        1,
        function(____bindingPattern0)
            local catalog
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            catalog = ____bindingPattern0.catalog
            return main.base ~= companion.base and isPassedOver(main, catalog)
        end
    },
    {
        1,
        function(____bindingPattern0)
            local isBare
            isBare = ____bindingPattern0.isBare
            return isBare
        end
    },
    {
        0.5,
        function(____bindingPattern0)
            local companion
            companion = ____bindingPattern0.companion
            return companion.hasRareMark
        end
    },
    {
        0.45,
        function(____bindingPattern0)
            local isTest
            local companion
            local main
            main = ____bindingPattern0.main
            companion = ____bindingPattern0.companion
            isTest = ____bindingPattern0.isTest
            return isTest and main.extension ~= companion.extension
        end
    }
}
local NEAR = 1.5
local function speakAlike(main, companion, catalog)
    if catalog.conventions.arePaired(main.extension, companion.extension) then
        return true
    end
    if main.kind == companion.kind then
        return false
    end
    local ours, theirs = main.language, companion.language
    if ours.name == "other" then
        return main.extension == companion.extension
    end
    if theirs.name == "markup" then
        return companion.kind == "template" or main.folder == companion.folder or ours.name == "javascript"
    end
    return ours.platform == theirs.platform or ours.name == "markup" and theirs.name == "javascript"
end
local function dependencyOf(folder)
    return __TS__ArrayFind(
        ancestors(folder),
        function(____, each) return DEPENDENCY_FOLDERS[basename(each)] ~= nil end
    )
end
local function areUnrelated(____bindingPattern0, catalog)
    local theirs
    local ours
    ours = ____bindingPattern0[1]
    theirs = ____bindingPattern0[2]
    if isInside(ours, theirs) or isInside(theirs, ours) then
        return false
    end
    return not __TS__ArraySome(
        ancestors(theirs),
        function(____, folder) return catalog.conventions.folderName(basename(folder)).role == "test" end
    )
end
local function doubtOf(____bindingPattern0, ____bindingPattern1)
    local catalog
    local packages
    local isBare
    local companion
    local main
    main = ____bindingPattern0.main
    companion = ____bindingPattern0.companion
    isBare = ____bindingPattern0.isBare
    packages = ____bindingPattern0.packages
    catalog = ____bindingPattern0.catalog
    local distance
    local by
    by = ____bindingPattern1.by
    distance = ____bindingPattern1.distance
    if by == "longer name" then
        return "only the start of its name fits"
    end
    if companion.isAside and not main.isAside then
        return "it is among examples"
    end
    local ____temp_5 = by == "same name"
    if ____temp_5 then
        local ____opt_3 = main.subjects[1]
        ____temp_5 = #(____opt_3 and ____opt_3.words or ({})) > 1
    end
    local isTelling = ____temp_5
    if not isTelling and areUnrelated(packages, catalog) then
        return "it is in another package"
    end
    local tooFar = companion.language.bareTests and 2 * NEAR or 0
    if isBare then
        return (by ~= "same name" or distance > tooFar) and "only its folder marks it as a test" or nil
    end
    local isLoose = companion.language.name == "markup" or main.language.name == "markup" or by == "tests split over a folder"
    return isLoose and distance > NEAR and "it lies far away" or nil
end
function ____exports.fit(main, companion, catalog)
    if main.path == companion.path or not speakAlike(main, companion, catalog) then
        return nil
    end
    local isTest = companion.kind == "test"
    local isBare = isTest and companion.mark == nil
    if isBare and (main.inTestFolder or companion.base == "__init__") then
        return nil
    end
    if isTest and main.inTestFolder and main.base == "__init__" then
        return nil
    end
    local found = likenessOf(main, companion)
    if found == nil or dependencyOf(main.folder) ~= dependencyOf(companion.folder) then
        return nil
    end
    if (main.isSupport or companion.isSupport and companion.mark == nil) and found.distance > 0 then
        return nil
    end
    local pair = {
        main = main,
        companion = companion,
        isTest = isTest,
        isBare = isBare,
        packages = {
            catalog:packageOf(main.folder),
            catalog:packageOf(companion.folder)
        },
        catalog = catalog
    }
    for ____, ____value in ipairs(SIGNS) do
        local cost = ____value[1]
        local holds = ____value[2]
        if holds(pair) then
            found.cost = found.cost + cost
        end
    end
    found.doubt = doubtOf(pair, found)
    return found
end
return ____exports
