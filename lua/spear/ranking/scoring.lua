if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____weights = require("spear.generated.weights")
local MODELS = ____weights.MODELS
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
function ____exports.modelNamed(name)
    return MODELS[name]
end
local LEAST_TOLD = 0.3
function ____exports.score(name, measures, input)
    local ____exports_modelNamed_result_0 = ____exports.modelNamed(name)
    local weights = ____exports_modelNamed_result_0.weights
    local none = ____exports_modelNamed_result_0.none
    local rows = __TS__ArrayMap(
        input.rivals,
        function() return {
            odds = math.exp(-none),
            proof = 0,
            evidence = {}
        } end
    )
    for ____, ____value in ipairs(sortedEntries(measures)) do
        local key = ____value[1]
        local says = ____value[2].says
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
                local amounts = of(input)
                __TS__ArrayForEach(
                    rows,
                    function(____, row, index)
                        local amount = amounts[index + 1] or 0
                        row.odds = row.odds * math.exp(weight * amount)
                        if says == nil or amount <= 0 then
                            return
                        end
                        if proves ~= nil then
                            row.proof = math.max(row.proof, proves)
                            local ____row_evidence_1 = row.evidence
                            ____row_evidence_1[#____row_evidence_1 + 1] = {sign = "shown", detail = says, amount = proves}
                        elseif math.abs(weight * amount) >= LEAST_TOLD then
                            local ____row_evidence_2 = row.evidence
                            ____row_evidence_2[#____row_evidence_2 + 1] = {sign = "measured", detail = says, amount = weight * amount}
                        end
                    end
                )
                __continue5 = true
            until true
            if not __continue5 then
                break
            end
        end
    end
    local all = __TS__ArrayReduce(
        rows,
        function(____, sum, ____bindingPattern0)
            local odds
            odds = ____bindingPattern0.odds
            return sum + odds
        end,
        1
    )
    local strongest, second = unpack(
        sortedBy(
            rows,
            function(____bindingPattern0)
                local proof
                proof = ____bindingPattern0.proof
                return -proof
            end
        ),
        1,
        2
    )
    local ____temp_7
    if (strongest and strongest.proof or 0) > (second and second.proof or 0) then
        ____temp_7 = strongest
    else
        ____temp_7 = nil
    end
    local proven = ____temp_7
    return __TS__ArrayMap(
        rows,
        function(____, row)
            local ____row_8 = row
            local odds = ____row_8.odds
            local proof = ____row_8.proof
            local evidence = ____row_8.evidence
            return {
                probability = odds / all,
                againstNone = odds / (odds + 1),
                proof = proof,
                isProven = row == proven,
                evidence = evidence
            }
        end
    )
end
return ____exports
