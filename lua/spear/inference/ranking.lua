local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("spear.base.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local preferring = ____lists.preferring
local ____kinds = require("spear.naming.kinds")
local KINDS = ____kinds.KINDS
local ____paths = require("spear.naming.paths")
local segments = ____paths.segments
local ____fit = require("spear.inference.fit")
local fit = ____fit.fit
local ____namesakes = require("spear.inference.namesakes")
local ROUNDS = ____namesakes.ROUNDS
____exports.MARGIN = 0.4
local MOST_WEIGHED = 12
local function isMain(a, b)
    return a ~= "test" and (b == "test" or __TS__ArrayIndexOf(KINDS, a) <= __TS__ArrayIndexOf(KINDS, b))
end
local function relate(origin, path, kind, survey)
    local profile = survey.profiler:of(path)
    if kind == "source" and origin.kind == "test" and origin.mark ~= nil then
        profile = survey.profiler:asSource(profile)
    end
    if profile.kind ~= kind then
        return nil
    end
    local ____isMain_result_0
    if isMain(origin.kind, kind) then
        ____isMain_result_0 = fit(origin, profile, survey.catalog)
    else
        ____isMain_result_0 = fit(profile, origin, survey.catalog)
    end
    local found = ____isMain_result_0
    local ____temp_1
    if found == nil or not survey.isPresent(path) then
        ____temp_1 = nil
    else
        ____temp_1 = __TS__ObjectAssign({}, found, {profile = profile, leads = false})
    end
    return ____temp_1
end
local function fitting(origin, kind, survey)
    local found = {}
    local seen = {}
    local rounds = (origin.kind == "test" or kind == "test") and ROUNDS or __TS__ArraySlice(ROUNDS, 0, 1)
    for ____, ____value in ipairs(rounds) do
        local gather = ____value.gather
        local enough = ____value.enough
        for ____, path in ipairs(gather(origin, survey.catalog)) do
            local ____seen_has_result_2
            if seen[path] ~= nil then
                ____seen_has_result_2 = nil
            else
                ____seen_has_result_2 = relate(origin, path, kind, survey)
            end
            local relative = ____seen_has_result_2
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
            local ____temp_3
            if a.cost == b.cost then
                ____temp_3 = a.profile.path < b.profile.path
            else
                ____temp_3 = a.cost < b.cost
            end
            return ____temp_3
        end
    )
    return found
end
local function hasBetterTest(source, cost, survey)
    return __TS__ArraySome(
        fitting(source, "test", survey),
        function(____, test) return test.doubt == nil and test.cost <= cost - ____exports.MARGIN end
    )
end
local function areOneSubject(a, b)
    return a.folder == b.folder and a.base == b.base
end
local function isRival(____bindingPattern0, relative, origin)
    local distance
    local doubt
    local profile
    profile = ____bindingPattern0.profile
    doubt = ____bindingPattern0.doubt
    distance = ____bindingPattern0.distance
    if areOneSubject(profile, origin) then
        return false
    end
    if relative.profile.kind == "header" and distance >= 1 then
        return false
    end
    if origin.kind == "header" and origin.isPublic and not profile.isPublic then
        return false
    end
    return doubt == nil or relative.doubt ~= nil
end
local function weighRivals(relative, origin, survey)
    local ____relative_4 = relative
    local profile = ____relative_4.profile
    local cost = ____relative_4.cost
    local by = ____relative_4.by
    if origin.kind == "test" or areOneSubject(profile, origin) or by == "tests of the folder" then
        return
    end
    local rivals = __TS__ArrayFilter(
        fitting(profile, origin.kind, survey),
        function(____, each) return each.cost < cost + ____exports.MARGIN and isRival(each, relative, origin) end
    )
    local best = unpack(rivals, 1, 1)
    if best ~= nil and best.cost <= cost - ____exports.MARGIN then
        relative.owner = best.profile.path
    elseif profile.kind == "test" then
        local equal = __TS__ArrayFind(
            rivals,
            function(____, each) return not hasBetterTest(each.profile, each.cost, survey) end
        )
        if equal ~= nil then
            if relative.doubt == nil then
                relative.doubt = ("it fits " .. equal.profile.path) .. " as well"
            end
        end
    end
end
local DOMINANT = 1.5
local FEWEST_TO_JUDGE = 5
local function isInMainTree(test, other, ____bindingPattern0)
    local catalog
    catalog = ____bindingPattern0.catalog
    local ours, theirs = segments(test.folder), segments(other.folder)
    local depth = commonPrefixLength(ours, theirs) + 1
    if depth > #ours or depth > #theirs then
        return false
    end
    local size, otherSize = catalog:countBelow(table.concat(
        __TS__ArraySlice(ours, 0, depth),
        "/"
    )), catalog:countBelow(table.concat(
        __TS__ArraySlice(theirs, 0, depth),
        "/"
    ))
    local function sortsTests(name)
        if name == nil then
            name = ""
        end
        return catalog.conventions.folderName(name).role ~= nil
    end
    return sortsTests(ours[depth]) and sortsTests(theirs[depth]) and size >= math.max(FEWEST_TO_JUDGE, DOMINANT * otherSize)
end
local function ranked(origin, kind, survey)
    local weighed = __TS__ArraySlice(
        fitting(origin, kind, survey),
        0,
        MOST_WEIGHED
    )
    for ____, relative in ipairs(weighed) do
        weighRivals(relative, origin, survey)
    end
    local contenders = preferring(
        __TS__ArrayFilter(
            weighed,
            function(____, relative) return relative.owner == nil end
        ),
        function(relative) return relative.doubt == nil end
    )
    local tied = __TS__ArrayFilter(
        contenders,
        function(____, ____bindingPattern0)
            local cost
            cost = ____bindingPattern0.cost
            local ____cost_7 = cost
            local ____opt_5 = contenders[1]
            return ____cost_7 < (____opt_5 and ____opt_5.cost or 0) + ____exports.MARGIN
        end
    )
    local mayStepBack = origin.kind == "test" and kind == "source" and #tied > 1
    local remaining = mayStepBack and preferring(
        tied,
        function(each) return not hasBetterTest(each.profile, each.cost, survey) end
    ) or tied
    for ____, relative in ipairs(remaining) do
        relative.leads = kind ~= "test" or not __TS__ArraySome(
            tied,
            function(____, other) return isInMainTree(other.profile, relative.profile, survey) end
        )
    end
    return weighed
end
function ____exports.isSure(relative)
    return relative.leads and relative.doubt == nil
end
function ____exports.relatives(origin, kind, survey)
    if origin.kind ~= "test" then
        return ranked(origin, kind, survey)
    end
    if kind == "test" then
        return __TS__ArrayFilter(
            ranked(
                survey.profiler:asSource(origin),
                kind,
                survey
            ),
            function(____, ____bindingPattern0)
                local by
                local profile
                profile = ____bindingPattern0.profile
                by = ____bindingPattern0.by
                return profile.mark ~= nil and by == "same name"
            end
        )
    end
    local found = ranked(origin, kind, survey)
    if kind ~= "source" or __TS__ArraySome(
        found,
        function(____, relative) return ____exports.isSure(relative) end
    ) then
        return found
    end
    local headers = ranked(origin, "header", survey)
    return __TS__ArraySome(
        headers,
        function(____, header) return ____exports.isSure(header) end
    ) and headers or found
end
function ____exports.isRedundant(origin, path, kind, survey)
    local ____opt_8 = relate(
        origin,
        path,
        kind,
        __TS__ObjectAssign(
            {},
            survey,
            {isPresent = function() return true end}
        )
    )
    local cost = ____opt_8 and ____opt_8.cost or math.huge
    return __TS__ArraySome(
        ____exports.relatives(origin, kind, survey),
        function(____, relative) return ____exports.isSure(relative) and relative.cost < cost + ____exports.MARGIN end
    )
end
return ____exports
