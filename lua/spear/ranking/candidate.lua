--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____text = require("spear.util.text")
local replace = ____text.replace
local ____signals = require("spear.ranking.signals")
local SIGNALS = ____signals.SIGNALS
____exports.AUTHORITIES = {"pin", "project", "user", "inferred"}
function ____exports.evidenceOf(____bindingPattern0, signal)
    local evidence
    evidence = ____bindingPattern0.evidence
    for ____, each in ipairs(evidence) do
        if each.signal == signal then
            return each
        end
    end
    return nil
end
function ____exports.hasSignal(candidate, signal)
    return ____exports.evidenceOf(candidate, signal) ~= nil
end
function ____exports.withEffect(____bindingPattern0, effect)
    local evidence
    evidence = ____bindingPattern0.evidence
    for ____, each in ipairs(evidence) do
        if SIGNALS[each.signal].effect == effect then
            return each
        end
    end
    return nil
end
function ____exports.totalCost(evidence)
    local sum
    for ____, ____value in ipairs(evidence) do
        local signal = ____value.signal
        local amount = ____value.amount
        if amount == nil then
            amount = 1
        end
        local ____SIGNALS_signal_0 = SIGNALS[signal]
        local cost = ____SIGNALS_signal_0.cost
        if cost ~= nil then
            sum = (sum or 0) + cost * amount
        end
    end
    return sum
end
function ____exports.evidenceText(____bindingPattern0)
    local describe
    local detail
    local signal
    signal = ____bindingPattern0.signal
    detail = ____bindingPattern0.detail
    describe = ____bindingPattern0.describe
    return replace(
        SIGNALS[signal].text or "",
        "{}",
        function() return detail or describe and describe() or "" end
    )
end
return ____exports
