if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local total = ____candidate.total
local withEffect = ____candidate.withEffect
local ____signs = require("spear.ranking.signs")
local MARGIN = ____signs.MARGIN
local SIGNS = ____signs.SIGNS
____exports.LEAST_SUPPORT = {toList = 1, toJump = 3.5}
local MOST_LISTED = 5
local FARTHEST_BEHIND = 6
local OF_PLACE = setOf({"sharedFolders", "samePackage", "handler"})
local TIES = setOf({
    "declared",
    "importsIt",
    "callsIt",
    "rareWords",
    "rareStrings",
    "namesake",
    "requestedName",
    "requestedAction"
})
local USES = {
    "declared",
    "importsIt",
    "callsIt",
    "handler",
    "namesake"
}
local SINGLES_OUT = {
    "declared",
    "nameWords",
    "wholeName",
    "handler",
    "samePlace"
}
local MOST_EXACT_COST = 2.5
local function supportBy(____bindingPattern0, counts)
    local evidence
    evidence = ____bindingPattern0.evidence
    return total(
        __TS__ArrayFilter(
            evidence,
            function(____, ____bindingPattern0)
                local sign
                sign = ____bindingPattern0.sign
                return counts(sign)
            end
        ),
        "support"
    ) or 0
end
local function substanceOf(link)
    return supportBy(
        link,
        function(sign) return not (OF_PLACE[sign] ~= nil) end
    )
end
local function doubtAbout(best)
    if substanceOf(best) < ____exports.LEAST_SUPPORT.toJump then
        return "faint"
    end
    if supportBy(
        best,
        function(sign) return TIES[sign] ~= nil end
    ) < ____exports.LEAST_SUPPORT.toList then
        return "onlyWords"
    end
    local isHub = hasSign(best, "hub") or hasSign(best, "harness")
    return isHub and not __TS__ArraySome(
        SINGLES_OUT,
        function(____, sign) return hasSign(best, sign) end
    ) and "onlyHub" or nil
end
function ____exports.isListedLink(link)
    return withEffect(link, "veto") == nil
end
function ____exports.judgeLinks(links)
    local ordered = sortedBy(
        links,
        function(____bindingPattern0)
            local support
            support = ____bindingPattern0.support
            return -support
        end
    )
    local ____TS__ArrayFilter_result_0 = __TS__ArrayFilter(
        ordered,
        function(____, link) return substanceOf(link) >= ____exports.LEAST_SUPPORT.toList end
    )
    local best = ____TS__ArrayFilter_result_0[1]
    local rest = __TS__ArraySlice(____TS__ArrayFilter_result_0, 1)
    local listed = __TS__ArrayConcat(
        asList(best),
        __TS__ArrayFilter(
            __TS__ArraySlice(rest, 0, MOST_LISTED - 1),
            function(____, ____bindingPattern0)
                local support
                support = ____bindingPattern0.support
                return support > (best and best.support or 0) - FARTHEST_BEHIND
            end
        )
    )
    local doubt = best and doubtAbout(best)
    for ____, link in ipairs(ordered) do
        if not __TS__ArrayIncludes(listed, link) then
            local ____link_evidence_3 = link.evidence
            ____link_evidence_3[#____link_evidence_3 + 1] = {sign = __TS__ArrayIncludes(rest, link) and "farBehind" or "tooLittle"}
        elseif doubt ~= nil then
            local ____link_evidence_4 = link.evidence
            ____link_evidence_4[#____link_evidence_4 + 1] = {sign = doubt}
        end
    end
    return ordered
end
function ____exports.explainsTest(links)
    local best = __TS__ArrayFind(
        links,
        function(____, link) return ____exports.isListedLink(link) end
    )
    return best ~= nil and not hasSign(best, "faint") and not hasSign(best, "onlyDeclares") and (hasSign(best, "callsIt") or hasSign(best, "handler"))
end
function ____exports.isBeyondDoubt(links)
    local best, second = unpack(links, 1, 2)
    if best == nil or not ____exports.isListedLink(best) or withEffect(best, "unsure") ~= nil then
        return false
    end
    return ____exports.explainsTest(links) and best.support - (second and second.support or 0) >= 2 * MARGIN.support
end
function ____exports.seenFromSource(links, ours)
    local best, second = unpack(
        __TS__ArrayFilter(
            links,
            function(____, link) return ____exports.isListedLink(link) end
        ),
        1,
        2
    )
    if best == nil then
        return "testsNothing"
    end
    if ours == nil then
        return hasSign(best, "faint") and "testsNothing" or "testsOther"
    end
    local isExercised = hasSign(ours, "importsIt") and hasSign(ours, "callsIt") and not hasSign(ours, "hub")
    if not ____exports.isListedLink(ours) and not isExercised then
        return hasSign(best, "faint") and "testsNothing" or "testsOther"
    end
    local isUsed = __TS__ArraySome(
        USES,
        function(____, sign) return hasSign(ours, sign) end
    )
    if hasSign(best, "faint") then
        return isUsed and "alsoUsesIt" or "testsNothing"
    end
    if ours.support <= best.support - MARGIN.support then
        return (isExercised or isUsed and ours == second) and "alsoUsesIt" or "testsOther"
    end
    local leads = ours == best and (second == nil or second.support <= best.support - MARGIN.support)
    return leads and isUsed and withEffect(ours, "unsure") == nil and "testsIt" or "mayTestIt"
end
function ____exports.judgeNamesake(links, namesake, cost)
    local isExact = cost <= MOST_EXACT_COST
    local best = __TS__ArrayFind(
        links,
        function(____, link) return ____exports.isListedLink(link) end
    )
    local isUsed = __TS__ArraySome(
        USES,
        function(____, sign) return sign ~= "namesake" and hasSign(namesake, sign) end
    ) or hasSign(namesake, "rareWords")
    local isOverturned = best ~= nil and best ~= namesake and withEffect(best, "unsure") == nil
    local isProven = isOverturned and __TS__ArraySome(
        {"declared", "soleImport", "handler"},
        function(____, sign) return hasSign(best, sign) end
    )
    local function doubt(link, sign)
        link.evidence = __TS__ArrayConcat(
            __TS__ArrayFilter(
                link.evidence,
                function(____, each) return SIGNS[each.sign].effect ~= "veto" end
            ),
            {{sign = sign}}
        )
    end
    if isExact and isOverturned and not isProven then
        for ____, link in ipairs({best, namesake}) do
            doubt(link, "disputed")
        end
    elseif not isExact and not isUsed then
        doubt(namesake, "neverUsed")
    end
end
return ____exports
