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
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____plurals = require("spear.naming.plurals")
local singularWord = ____plurals.singularWord
local ____candidate = require("spear.ranking.candidate")
local total = ____candidate.total
local ____distance = require("spear.inference.distance")
local distance = ____distance.distance
local ADDED_BY_TEST = 1.5
local UNLIKE_NAMES = 0.5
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
local function compare(main, companion, isTest)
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
    local folded = foldedFrom(extra, shorter.place)
    if folded == nil then
        return longer == companion and __TS__StringStartsWith(companion.key, main.key) and ({by = "longerName"}) or nil
    end
    if foldedFrom(extra, longer.place) ~= nil then
        return {by = "repeatedName", folded = folded}
    end
    return {
        by = __TS__StringEndsWith(longer.key, shorter.key) and "foldedName" or "addedName",
        folded = folded
    }
end
function ____exports.likenessOf(main, companion)
    local best
    local function consider(by, readings, apart)
        local evidence = __TS__ArrayMap(
            {
                by,
                unpack(readings)
            },
            function(____, sign) return {sign = sign} end
        )
        local amount = apart + (by == "sameName" and 0 or UNLIKE_NAMES * math.max(apart - 1, 0))
        if amount > 0 then
            evidence[#evidence + 1] = {sign = "otherFolders", amount = amount}
        end
        local cost = total(evidence, "cost") or 0
        if best == nil or cost < best.cost then
            best = {by = by, distance = apart, evidence = evidence, cost = cost}
        end
    end
    local isTest = companion.kind == "test"
    local added = isTest and ADDED_BY_TEST or 1
    local isMarked = isTest and companion.mark ~= nil
    for ____, ours in ipairs(main.subjects) do
        for ____, theirs in ipairs(companion.subjects) do
            do
                local __continue28
                repeat
                    local names = compare(ours, theirs, isTest)
                    if names == nil then
                        __continue28 = true
                        break
                    end
                    local apart = distance(
                        ours.place,
                        theirs.place,
                        singularKey(ours),
                        names.folded,
                        added
                    )
                    consider(
                        names.by,
                        __TS__ArrayConcat(ours.signs, theirs.signs),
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
            local ____temp_3
            if ours.place == main.place then
                ____temp_3 = ours.signs
            else
                local ____array_2 = __TS__SparseArrayNew(unpack(ours.signs))
                __TS__SparseArrayPush(____array_2, "packageIndex")
                ____temp_3 = {__TS__SparseArraySpread(____array_2)}
            end
            local readings = ____temp_3
            consider(
                "splitTests",
                readings,
                distance(
                    ours.place,
                    __TS__ArraySlice(companion.place, 0, -1)
                )
            )
        end
    end
    if isMarked and companion.base == "" and companion.folder == main.folder then
        consider("folderTests", {}, 0)
    end
    return best
end
return ____exports
