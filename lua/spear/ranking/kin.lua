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
local hasSignal = ____candidate.hasSignal
local totalCost = ____candidate.totalCost
local MAX_COST_FOR_JUMP = 5
local MAX_LISTED = 6
local MAX_KIN_PER_STEM = 3
local CLEAR_LEAD = 2
local function isRelated(kin, isAskedFor)
    local isBeside = hasSignal(kin, "sideBySide")
    if hasSignal(kin, "usedHere") or hasSignal(kin, "usesThis") then
        return isBeside or kin.differsByRole or isAskedFor
    end
    return hasSignal(kin, "namedAfterIt") or isBeside and (kin.differsByRole or isAskedFor)
end
function ____exports.rankKin(all, isAskedFor)
    local function costOf(____bindingPattern0)
        local evidence
        evidence = ____bindingPattern0.evidence
        return totalCost(evidence) or 0
    end
    local ordered = sortedBy(all, costOf)
    local listed = __TS__ArraySlice(
        __TS__ArrayFilter(
            ordered,
            function(____, kin) return isRelated(kin, isAskedFor) end
        ),
        0,
        MAX_LISTED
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
    local isCrowded = #listed > MAX_KIN_PER_STEM and next - least < CLEAR_LEAD
    for ____, kin in ipairs(ordered) do
        if not __TS__ArrayIncludes(listed, kin) then
            local ____kin_evidence_0 = kin.evidence
            ____kin_evidence_0[#____kin_evidence_0 + 1] = {signal = "untiedKin"}
        elseif not isAskedFor and (isCrowded or costOf(kin) > MAX_COST_FOR_JUMP or not kin.differsByRole or kin.sharesOnlyPart == true) then
            local ____kin_evidence_1 = kin.evidence
            ____kin_evidence_1[#____kin_evidence_1 + 1] = {signal = "looseKin"}
        end
    end
    return ordered
end
return ____exports
