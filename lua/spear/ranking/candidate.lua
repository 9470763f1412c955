--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____text = require("spear.util.text")
local replace = ____text.replace
local ____signs = require("spear.ranking.signs")
local SIGNS = ____signs.SIGNS
____exports.AUTHORITIES = {"pin", "project", "user", "inferred"}
function ____exports.evidenceOf(____bindingPattern0, sign)
    local evidence
    evidence = ____bindingPattern0.evidence
    for ____, each in ipairs(evidence) do
        if each.sign == sign then
            return each
        end
    end
    return nil
end
function ____exports.hasSign(candidate, sign)
    return ____exports.evidenceOf(candidate, sign) ~= nil
end
function ____exports.withEffect(____bindingPattern0, effect)
    local evidence
    evidence = ____bindingPattern0.evidence
    for ____, each in ipairs(evidence) do
        if SIGNS[each.sign].effect == effect then
            return each
        end
    end
    return nil
end
function ____exports.totalCost(evidence)
    local sum
    for ____, ____value in ipairs(evidence) do
        local sign = ____value.sign
        local amount = ____value.amount
        if amount == nil then
            amount = 1
        end
        local ____SIGNS_sign_0 = SIGNS[sign]
        local cost = ____SIGNS_sign_0.cost
        if cost ~= nil then
            sum = (sum or 0) + cost * amount
        end
    end
    return sum
end
function ____exports.inWords(____bindingPattern0)
    local detail
    local sign
    sign = ____bindingPattern0.sign
    detail = ____bindingPattern0.detail
    if detail == nil then
        detail = ""
    end
    return replace(
        SIGNS[sign].says,
        "{}",
        function() return detail end
    )
end
return ____exports
