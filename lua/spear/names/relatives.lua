if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local comesFirst, readAsSource, matchRelative, matchingFiles
local ____plan = require("spear.ranking.plan")
local PLANS = ____plan.PLANS
local ____kinds = require("spear.languages.kinds")
local KINDS = ____kinds.KINDS
local ____candidate = require("spear.ranking.candidate")
local withEffect = ____candidate.withEffect
local ____decide = require("spear.ranking.decide")
local decide = ____decide.decide
local ____signals = require("spear.ranking.signals")
local COST_MARGIN = ____signals.COST_MARGIN
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local ____paths = require("spear.util.paths")
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____name_2Dmatch = require("spear.names.name-match")
local matchNames = ____name_2Dmatch.matchNames
local ____namesakes = require("spear.names.namesakes")
local SEARCH_ROUNDS = ____namesakes.SEARCH_ROUNDS
function comesFirst(a, b)
    return a ~= "test" and (b == "test" or __TS__ArrayIndexOf(KINDS, a) <= __TS__ArrayIndexOf(KINDS, b))
end
function readAsSource(profile, origin, index)
    local ____index_0 = index
    local profiler = ____index_0.profiler
    if origin.kind == "test" then
        return origin.affix == nil and profile or profiler:asSource(profile)
    end
    if origin.kind ~= "header" then
        return profile
    end
    if profile.kind == "test" then
        return stemOf(profile.path) == origin.base and profiler:asSource(profile) or profile
    end
    local mayBeBody = profile.owner == origin.base
    return mayBeBody and not __TS__ArraySome(
        matchingFiles(profile, "source", index),
        function(____, ____bindingPattern0)
            local base
            base = ____bindingPattern0.profile.base
            return base == profile.base
        end
    ) and profiler:asBody(profile) or profile
end
function matchRelative(origin, path, kind, index)
    if kind == "test" and not index.profiler:mayBeTest(path) then
        return nil
    end
    local plain = index.profiler:of(path)
    local profile = kind == "source" and readAsSource(plain, origin, index) or plain
    if profile.kind ~= kind then
        return nil
    end
    local ____comesFirst_result_1
    if comesFirst(origin.kind, kind) then
        ____comesFirst_result_1 = matchNames(origin, profile, index.catalog)
    else
        ____comesFirst_result_1 = matchNames(profile, origin, index.catalog)
    end
    local found = ____comesFirst_result_1
    local ____temp_2
    if found == nil or not index.isPresent(path) then
        ____temp_2 = nil
    else
        ____temp_2 = __TS__ObjectAssign({}, found, {profile = profile, filename = path, exists = true})
    end
    return ____temp_2
end
function matchingFiles(origin, kind, index)
    local found = {}
    local seen = {}
    local rounds = (origin.kind == "test" or kind == "test") and SEARCH_ROUNDS or __TS__ArraySlice(SEARCH_ROUNDS, 0, 1)
    for ____, ____value in ipairs(rounds) do
        local gather = ____value.gather
        local enough = ____value.enough
        for ____, path in ipairs(gather(origin, index.catalog, index.profiler.learned)) do
            local ____seen_has_result_3
            if seen[path] ~= nil then
                ____seen_has_result_3 = nil
            else
                ____seen_has_result_3 = matchRelative(origin, path, kind, index)
            end
            local relative = ____seen_has_result_3
            if relative ~= nil then
                found[#found + 1] = relative
            end
            seen[path] = true
        end
        if __TS__ArraySome(
            found,
            function(____, relative) return relative.cost <= enough end
        ) then
            break
        end
    end
    table.sort(
        found,
        function(a, b)
            local ____temp_4
            if a.cost == b.cost then
                ____temp_4 = a.filename < b.filename
            else
                ____temp_4 = a.cost < b.cost
            end
            return ____temp_4
        end
    )
    return found
end
local MAX_COMPARED = 12
local function isUnsure(relative)
    return withEffect(relative, "unsure") ~= nil
end
local function hasBetterTest(____bindingPattern0, index)
    local cost
    local profile
    profile = ____bindingPattern0.profile
    cost = ____bindingPattern0.cost
    return __TS__ArraySome(
        matchingFiles(profile, "test", index),
        function(____, test) return not isUnsure(test) and test.cost <= cost - COST_MARGIN end
    )
end
local function areSameModule(a, b)
    return a.folder == b.folder and a.base == b.base
end
local function competes(other, relative, origin)
    if areSameModule(other.profile, origin) or origin.isBody then
        return false
    end
    if relative.profile.kind == "header" and other.distance >= 1 then
        return false
    end
    if origin.kind == "header" and origin.isPublic and not other.profile.isPublic then
        return false
    end
    return not isUnsure(other) or isUnsure(relative)
end
local function noteCompetitors(relative, origin, index)
    local ____relative_5 = relative
    local profile = ____relative_5.profile
    local cost = ____relative_5.cost
    local by = ____relative_5.by
    local evidence = ____relative_5.evidence
    if origin.kind == "test" or areSameModule(profile, origin) or by == "folderTests" then
        return
    end
    local candidates = __TS__ArrayFilter(
        matchingFiles(profile, origin.kind, index),
        function(____, each) return each.cost < cost + COST_MARGIN and competes(each, relative, origin) end
    )
    local best = unpack(candidates, 1, 1)
    if best ~= nil and best.cost <= cost - COST_MARGIN then
        evidence[#evidence + 1] = {signal = "owned", detail = best.filename}
    elseif profile.kind == "test" then
        local equal = __TS__ArrayFind(
            candidates,
            function(____, each) return not hasBetterTest(each, index) end
        )
        if equal ~= nil then
            evidence[#evidence + 1] = {signal = "shared", detail = equal.filename}
        end
    end
end
local MAIN_TREE_RATIO = 1.5
local MIN_MAIN_TREE_FILES = 5
local function isInMainTree(test, other, ____bindingPattern0)
    local catalog
    catalog = ____bindingPattern0.catalog
    local ours = segments(test.folder)
    local theirs = segments(other.folder)
    local depth = commonPrefixLength(ours, theirs) + 1
    local function sortsTests(name)
        return name ~= nil and catalog.conventions.folderName(name).role ~= nil
    end
    local function sizeOf(names)
        return catalog:countBelow(table.concat(
            __TS__ArraySlice(names, 0, depth),
            "/"
        ))
    end
    return sortsTests(ours[depth]) and sortsTests(theirs[depth]) and sizeOf(ours) >= math.max(
        MIN_MAIN_TREE_FILES,
        MAIN_TREE_RATIO * sizeOf(theirs)
    )
end
function ____exports.topRelatives(found, mustBeSure)
    if mustBeSure == nil then
        mustBeSure = true
    end
    local ____decide_result_6 = decide(found, {plan = PLANS.jump})
    local leaders = ____decide_result_6.leaders
    return __TS__ArrayFilter(
        found,
        function(____, each) return __TS__ArraySome(
            leaders,
            function(____, ____bindingPattern0)
                local isSure
                local filename
                filename = ____bindingPattern0.filename
                isSure = ____bindingPattern0.isSure
                return filename == each.filename and (isSure or not mustBeSure)
            end
        ) end
    )
end
local function withCompetitorsNoted(origin, kind, index, onlySure)
    if onlySure == nil then
        onlySure = false
    end
    local found = __TS__ArrayFilter(
        matchingFiles(origin, kind, index),
        function(____, relative, position) return position < MAX_COMPARED and not (onlySure and isUnsure(relative)) end
    )
    for ____, relative in ipairs(found) do
        noteCompetitors(relative, origin, index)
    end
    local tied = #found < 2 and ({}) or ____exports.topRelatives(found, false)
    if #tied >= 2 then
        for ____, relative in ipairs(tied) do
            if origin.kind == "test" and kind == "source" and hasBetterTest(relative, index) then
                local ____relative_evidence_7 = relative.evidence
                ____relative_evidence_7[#____relative_evidence_7 + 1] = {signal = "betterTest"}
            end
            if kind == "test" and __TS__ArraySome(
                tied,
                function(____, other) return isInMainTree(other.profile, relative.profile, index) end
            ) then
                local ____relative_evidence_8 = relative.evidence
                ____relative_evidence_8[#____relative_evidence_8 + 1] = {signal = "smallerTree"}
            end
        end
    end
    return found
end
function ____exports.relatives(origin, kind, index, onlySure)
    if onlySure == nil then
        onlySure = false
    end
    if origin.kind ~= "test" then
        return withCompetitorsNoted(
            kind == "header" and index.profiler:asBody(origin) or origin,
            kind,
            index,
            onlySure
        )
    end
    local function isOwn(____bindingPattern0)
        local profile
        profile = ____bindingPattern0.profile
        return profile.inTestFolder == origin.inTestFolder and profile.base == stemOf(origin.path)
    end
    local ____temp_12 = origin.language.files.header ~= nil
    if ____temp_12 then
        local ____temp_11 = kind == "header"
        if not ____temp_11 then
            local ____opt_9 = origin.affix
            ____temp_11 = (____opt_9 and ____opt_9.after) == ""
        end
        ____temp_12 = ____temp_11
    end
    local mayHaveHeader = ____temp_12
    local own = mayHaveHeader and __TS__ArrayFilter(
        withCompetitorsNoted(
            index.profiler:asSource(origin),
            "header",
            index
        ),
        function(____, each) return isOwn(each) end
    ) or ({})
    if #own > 0 and kind ~= "test" then
        return kind == "header" and own or ({})
    end
    if kind == "test" then
        return __TS__ArrayFilter(
            withCompetitorsNoted(
                index.profiler:asSource(origin),
                kind,
                index
            ),
            function(____, ____bindingPattern0)
                local by
                local profile
                profile = ____bindingPattern0.profile
                by = ____bindingPattern0.by
                return profile.affix ~= nil and not profile.hasRareAffix and by == "sameName"
            end
        )
    end
    local found = withCompetitorsNoted(origin, kind, index, onlySure)
    if kind ~= "source" or __TS__ArraySome(
        found,
        function(____, relative) return not isUnsure(relative) end
    ) then
        return found
    end
    local headers = withCompetitorsNoted(origin, "header", index, onlySure)
    return __TS__ArraySome(
        headers,
        function(____, header) return not isUnsure(header) end
    ) and headers or found
end
function ____exports.bestRelatives(origin, kind, index)
    local found = ____exports.relatives(origin, kind, index, true)
    return #found == 0 and found or ____exports.topRelatives(found)
end
function ____exports.isRedundant(origin, path, kind, index)
    local ____opt_13 = matchRelative(
        origin,
        path,
        kind,
        __TS__ObjectAssign(
            {},
            index,
            {isPresent = function() return true end}
        )
    )
    local cost = ____opt_13 and ____opt_13.cost or math.huge
    return __TS__ArraySome(
        ____exports.bestRelatives(origin, kind, index),
        function(____, relative) return relative.cost < cost + COST_MARGIN end
    )
end
return ____exports
