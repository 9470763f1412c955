if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local totalCost = ____candidate.totalCost
local MOST_FOR_JUMP = 5
local MOST_LISTED = 6
local MOST_IN_FAMILY = 3
local CLEAR_LEAD = 2
local function isTied(kin, isAskedFor)
    local isBeside = hasSign(kin, "sideBySide")
    if hasSign(kin, "usedHere") or hasSign(kin, "usesThis") then
        return isBeside or kin.differsByRole or isAskedFor
    end
    return hasSign(kin, "namedAfterIt") or isBeside and (kin.differsByRole or isAskedFor)
end
function ____exports.judgeKin(all, isAskedFor)
    local function costOf(____bindingPattern0)
        local evidence
        evidence = ____bindingPattern0.evidence
        return totalCost(evidence) or 0
    end
    local ordered = sortedBy(all, costOf)
    local listed = __TS__ArraySlice(
        __TS__ArrayFilter(
            ordered,
            function(____, kin) return isTied(kin, isAskedFor) end
        ),
        0,
        MOST_LISTED
    )
    local least, next = unpack(
        __TS__ArrayMap(
            listed,
            function(____, kin) return costOf(kin) end
        ),
        1,
        2
    )
    if least == nil then
        least = 0
    end
    if next == nil then
        next = 0
    end
    local isCrowded = #listed > MOST_IN_FAMILY and next - least < CLEAR_LEAD
    for ____, kin in ipairs(ordered) do
        if not __TS__ArrayIncludes(listed, kin) then
            local ____kin_evidence_0 = kin.evidence
            ____kin_evidence_0[#____kin_evidence_0 + 1] = {sign = "untiedKin"}
        elseif not isAskedFor and (isCrowded or costOf(kin) > MOST_FOR_JUMP or not kin.differsByRole or kin.sharesOnlyPart == true) then
            local ____kin_evidence_1 = kin.evidence
            ____kin_evidence_1[#____kin_evidence_1 + 1] = {sign = "looseKin"}
        end
    end
    return ordered
end
return ____exports
