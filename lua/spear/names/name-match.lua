if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local DEPENDENCY_FOLDERS = ____layout.DEPENDENCY_FOLDERS
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local totalCost = ____candidate.totalCost
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local isInside = ____paths.isInside
local join = ____paths.join
local stemOf = ____paths.stemOf
local ____plurals = require("spear.util.plurals")
local singularWord = ____plurals.singularWord
local ____text = require("spear.util.text")
local capture = ____text.capture
local ____distance = require("spear.names.distance")
local distance = ____distance.distance
local EXTRA_TEST_FOLDER_COST = 1.5
local DIFFERENT_NAME_PENALTY = 0.5
local function singularKey(subject)
    return table.concat(
        __TS__ArrayMap(
            subject.words,
            function(____, word) return singularWord(word) end
        ),
        ""
    )
end
local function extraWords(____bindingPattern0, shorter)
    local words
    words = ____bindingPattern0.words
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
local function folderWordsIn(extra, topics)
    local folded = {}
    for ____, word in ipairs(__TS__ArrayMap(
        extra,
        function(____, each) return singularWord(each) end
    )) do
        local whole = __TS__ArrayFind(
            topics,
            function(____, folder) return folder.key == word end
        )
        if whole == nil and not __TS__ArraySome(
            topics,
            function(____, folder) return __TS__ArrayIncludes(folder.words, word) end
        ) then
            return nil
        end
        __TS__ArrayPushArray(folded, whole and whole.words or ({word}))
    end
    return folded
end
local function compareReadings(main, companion, isTest)
    if main.key == companion.key then
        return {by = "sameName"}
    end
    if singularKey(main) == singularKey(companion) then
        return {by = "otherNumber"}
    end
    if not isTest then
        return nil
    end
    local longer, shorter = unpack(#main.key > #companion.key and ({main, companion}) or ({companion, main}), 1, 2)
    local extra = extraWords(longer, shorter)
    if extra == nil then
        return nil
    end
    local folded = folderWordsIn(extra, shorter.topics)
    if folded == nil then
        return longer == companion and __TS__StringStartsWith(companion.key, main.key) and ({by = "longerName"}) or nil
    end
    if folderWordsIn(extra, longer.topics) ~= nil then
        return {by = "repeatedName", folded = folded}
    end
    return {
        by = __TS__StringEndsWith(longer.key, shorter.key) and "foldedName" or "addedName",
        folded = folded
    }
end
local function bestNameMatch(main, companion)
    local best
    local function consider(by, readings, apart)
        local evidence = __TS__ArrayMap(
            __TS__ArrayConcat({by}, readings),
            function(____, signal) return {signal = signal} end
        )
        local amount = apart + (by == "sameName" and 0 or DIFFERENT_NAME_PENALTY * math.max(apart - 1, 0))
        if amount > 0 then
            evidence[#evidence + 1] = {signal = "otherFolders", amount = amount}
        end
        local cost = totalCost(evidence) or 0
        if best == nil or cost < best.cost then
            best = {by = by, distance = apart, evidence = evidence, cost = cost}
        end
    end
    local isTest = companion.kind == "test"
    local added = isTest and EXTRA_TEST_FOLDER_COST or 1
    local isMarked = isTest and companion.affix ~= nil
    for ____, ours in ipairs(main.readings) do
        for ____, theirs in ipairs(companion.readings) do
            do
                local __continue28
                repeat
                    local names = compareReadings(ours, theirs, isTest)
                    if names == nil then
                        __continue28 = true
                        break
                    end
                    local apart = distance(
                        ours.topics,
                        theirs.topics,
                        singularKey(ours),
                        names.folded,
                        added
                    )
                    consider(
                        names.by,
                        __TS__ArrayConcat(ours.signals, theirs.signals),
                        apart
                    )
                    __continue28 = true
                until true
                if not __continue28 then
                    break
                end
            end
        end
        if isMarked and companion.testedFolder == singularKey(ours) then
            local readings = ours.topics == main.topics and ours.signals or __TS__ArrayConcat(ours.signals, {"packageIndex"})
            consider(
                "splitTests",
                readings,
                distance(
                    ours.topics,
                    __TS__ArraySlice(companion.topics, 0, -1)
                )
            )
        end
    end
    if isMarked and companion.base == "" and companion.folder == main.folder then
        consider("folderTests", {}, 0)
    end
    return best
end
local MAX_NEAR_DISTANCE = 1.5
local function isLikelyBarrel(____bindingPattern0, catalog)
    local extension
    local folder
    local topics
    local readings
    readings = ____bindingPattern0.readings
    topics = ____bindingPattern0.topics
    folder = ____bindingPattern0.folder
    extension = ____bindingPattern0.extension
    local ____opt_2 = readings[1]
    return (____opt_2 and ____opt_2.topics) ~= topics and catalog:has(join(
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
    local ____temp_6 = likeness.by == "sameName"
    if ____temp_6 then
        local ____opt_4 = main.readings[1]
        ____temp_6 = #(____opt_4 and ____opt_4.words or ({})) > 1
    end
    if ____temp_6 then
        return false
    end
    return not __TS__ArraySome(
        ancestors(theirs),
        function(____, folder) return catalog.conventions.folderName(basename(folder)).role == "test" end
    )
end
local function isWeakMatch(____bindingPattern0)
    local companion
    local main
    main = ____bindingPattern0.main
    companion = ____bindingPattern0.companion
    return main.language.isMarkup == true or companion.language.isMarkup == true or main.isBody
end
local PAIR_CHECKS = {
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
            return not main.isBelowRole and main.folder ~= companion.folder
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
            return main.isExample ~= companion.isExample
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
            return main.base ~= companion.base and isLikelyBarrel(main, catalog)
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
            return companion.hasRareAffix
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
            return companion.isExample and not main.isExample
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
            return isBare and (by ~= "sameName" or distance > (companion.language.bareTests and 2 * MAX_NEAR_DISTANCE or 0))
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
        function(pair) return not pair.isBare and pair.likeness.distance > MAX_NEAR_DISTANCE and isWeakMatch(pair) end
    }
}
local function haveMatchingLanguages(main, companion, catalog)
    if catalog.conventions.arePaired(main.extension, companion.extension) then
        return true
    end
    if main.kind == companion.kind then
        return false
    end
    local ours = main.language
    local theirs = companion.language
    if ours == UNKNOWN_LANGUAGE then
        return main.extension == companion.extension
    end
    local function isServerView(____bindingPattern0)
        local extension
        local language
        language = ____bindingPattern0.language
        extension = ____bindingPattern0.extension
        return listHas(language.serverTemplates, extension)
    end
    local crossesPlatforms = isServerView(main) and theirs.importsMarkup or isServerView(companion) and ours.importsMarkup
    if crossesPlatforms == true and main.folder ~= companion.folder then
        return false
    end
    if theirs.isMarkup then
        return companion.kind == "template" or main.folder == companion.folder or ours.importsMarkup == true
    end
    return ours.platform == theirs.platform or companion.kind == "test" and theirs.alsoTests == ours.platform or ours.isMarkup == true and theirs.importsMarkup == true
end
function ____exports.dependencyOf(folder)
    return __TS__ArrayFind(
        ancestors(folder),
        function(____, each) return DEPENDENCY_FOLDERS[basename(each)] ~= nil end
    )
end
local function isTestPackageMarker(____bindingPattern0)
    local inTestFolder
    local language
    local base
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    inTestFolder = ____bindingPattern0.inTestFolder
    return inTestFolder and language.needsEntryPoint == true and base == language.entryPoint
end
local function areInDifferentVersions(a, b)
    local function versionOf(____bindingPattern0)
        local folder
        folder = ____bindingPattern0.folder
        return capture(("/" .. folder) .. "/", ".*/[vV](%d[%w_.]*)/")
    end
    local ours = versionOf(a)
    return ours ~= nil and (versionOf(b) or ours) ~= ours
end
local function isCoincidentalMatch(main, companion, ____bindingPattern0, catalog)
    local distance
    local by
    by = ____bindingPattern0.by
    distance = ____bindingPattern0.distance
    if companion.kind ~= "test" then
        return false
    end
    local ____companion_isEndToEnd_10 = companion.isEndToEnd
    if not ____companion_isEndToEnd_10 then
        local ____listHas_9 = listHas
        local ____opt_7 = companion.affix
        ____companion_isEndToEnd_10 = ____listHas_9(".cy .e2e", ____opt_7 and ____opt_7.after or "")
    end
    local isEndToEnd = ____companion_isEndToEnd_10
    local function isOtherIndex()
        return main.base == main.language.entryPoint and not isInside(
            catalog:packageOf(companion.folder),
            main.folder
        )
    end
    local isDistantFolder = by == "splitTests" and (distance > MAX_NEAR_DISTANCE or main.isExample ~= companion.isExample or isOtherIndex())
    return isDistantFolder or main.kind == "style" and isEndToEnd or areInDifferentVersions(main, companion)
end
function ____exports.matchNames(main, companion, catalog)
    if main.path == companion.path or not haveMatchingLanguages(main, companion, catalog) then
        return nil
    end
    local isTest = companion.kind == "test"
    if isTest and listHas(
        companion.language.helpers,
        stemOf(companion.path)
    ) then
        return nil
    end
    local isBare = isTest and companion.affix == nil
    if isBare and (main.inTestFolder or isTestPackageMarker(companion) or main.pathCategory == "data") then
        return nil
    end
    if isTest and (main.isBody or isTestPackageMarker(main)) then
        return nil
    end
    local likeness = bestNameMatch(main, companion)
    if likeness == nil or ____exports.dependencyOf(main.folder) ~= ____exports.dependencyOf(companion.folder) then
        return nil
    end
    if isTest and main.owner ~= nil and hasSignal(likeness, "variant") then
        return nil
    end
    if isCoincidentalMatch(main, companion, likeness, catalog) then
        return nil
    end
    if (main.isSupport or companion.isSupport and (companion.affix == nil or companion.hasRareAffix)) and likeness.distance > 0 then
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
    for ____, ____value in ipairs(PAIR_CHECKS) do
        local signal = ____value[1]
        local applies = ____value[2]
        if applies(pair) then
            local ____likeness_evidence_11 = likeness.evidence
            ____likeness_evidence_11[#____likeness_evidence_11 + 1] = {signal = signal}
        end
    end
    likeness.cost = totalCost(likeness.evidence) or 0
    return likeness
end
return ____exports
