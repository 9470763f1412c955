if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____weights = require("spear.generated.weights")
local MODELS = ____weights.MODELS
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
____exports.MIN_LISTED_PROBABILITY = 0.002
function ____exports.modelNamed(name)
    return MODELS[name]
end
local MIN_SHOWN_CONTRIBUTION = 0.3
function ____exports.score(name, features, input)
    local ____exports_modelNamed_result_0 = ____exports.modelNamed(name)
    local weights = ____exports_modelNamed_result_0.weights
    local none = ____exports_modelNamed_result_0.none
    local rows = __TS__ArrayMap(
        input.candidates,
        function(____, candidate) return {candidate = candidate, sum = -none, proof = 0, evidence = {}} end
    )
    for ____, ____value in ipairs(sortedEntries(features)) do
        local key = ____value[1]
        local reason = ____value[2].reason
        local proves = ____value[2].proves
        local of = ____value[2].of
        do
            local __continue5
            repeat
                local weight = weights[key] or 0
                if weight == 0 and proves == nil then
                    __continue5 = true
                    break
                end
                for ____, row in ipairs(rows) do
                    do
                        local __continue7
                        repeat
                            local amount = of(row.candidate, input)
                            if amount == false or amount == 0 then
                                __continue7 = true
                                break
                            end
                            local added = amount == true and weight or weight * amount
                            row.sum = row.sum + added
                            row.proof = math.max(row.proof, proves or 0)
                            if reason == nil or proves == nil and math.abs(added) < MIN_SHOWN_CONTRIBUTION then
                                __continue7 = true
                                break
                            end
                            local function describe()
                                return reason(row.candidate, input)
                            end
                            local ____row_evidence_1 = row.evidence
                            ____row_evidence_1[#____row_evidence_1 + 1] = {signal = proves == nil and "measured" or "shown", describe = describe, amount = proves or added}
                            __continue7 = true
                        until true
                        if not __continue7 then
                            break
                        end
                    end
                end
                __continue5 = true
            until true
            if not __continue5 then
                break
            end
        end
    end
    local all = __TS__ArrayReduce(
        rows,
        function(____, total, ____bindingPattern0)
            local sum
            sum = ____bindingPattern0.sum
            return total + math.exp(sum)
        end,
        1
    )
    local strongest = __TS__ArrayReduce(
        rows,
        function(____, most, ____bindingPattern0)
            local proof
            proof = ____bindingPattern0.proof
            return math.max(most, proof)
        end,
        0
    )
    local isUnequalled = strongest > 0 and #__TS__ArrayFilter(
        rows,
        function(____, ____bindingPattern0)
            local proof
            proof = ____bindingPattern0.proof
            return proof == strongest
        end
    ) == 1
    return __TS__ArrayMap(
        sortedBy(
            rows,
            function(____bindingPattern0)
                local sum
                sum = ____bindingPattern0.sum
                return -sum
            end
        ),
        function(____, ____bindingPattern0)
            local evidence
            local proof
            local sum
            local candidate
            candidate = ____bindingPattern0.candidate
            sum = ____bindingPattern0.sum
            proof = ____bindingPattern0.proof
            evidence = ____bindingPattern0.evidence
            local odds = math.exp(sum)
            local isProven = isUnequalled and proof == strongest
            return {
                candidate = candidate,
                probability = odds / all,
                standaloneProbability = odds / (odds + 1),
                proof = proof,
                isProven = isProven,
                evidence = evidence
            }
        end
    )
end
return ____exports
