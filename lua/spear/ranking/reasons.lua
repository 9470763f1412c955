if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local ____candidate = require("spear.ranking.candidate")
local evidenceText = ____candidate.evidenceText
local ____signals = require("spear.ranking.signals")
local isAgainst = ____signals.isAgainst
local SIGNALS = ____signals.SIGNALS
local function strengthOf(____bindingPattern0)
    local amount
    local signal
    signal = ____bindingPattern0.signal
    amount = ____bindingPattern0.amount
    if amount == nil then
        amount = 1
    end
    local ____SIGNALS_signal_0 = SIGNALS[signal]
    local priority = ____SIGNALS_signal_0.priority
    if priority == nil then
        priority = 1
    end
    local effect = ____SIGNALS_signal_0.effect
    local cost = ____SIGNALS_signal_0.cost
    if effect ~= nil then
        return priority * (effect == "veto" and 200 or 100)
    end
    return priority * math.abs(amount) * (isAgainst(signal) and (cost or 1) or 1)
end
local function opposes(____bindingPattern0)
    local amount
    local signal
    signal = ____bindingPattern0.signal
    amount = ____bindingPattern0.amount
    if amount == nil then
        amount = 1
    end
    return isAgainst(signal) or amount < 0
end
local function strongest(evidence, most)
    local texts = {}
    for ____, each in ipairs(sortedBy(
        evidence,
        function(one) return -strengthOf(one) end
    )) do
        if #texts >= most then
            break
        end
        local text = evidenceText(each)
        local names = captureAll(text, "%b``")
        local function isRepeat(earlier)
            return capture(earlier, "^[^`]*") == capture(text, "^[^`]*") or __TS__StringStartsWith(text, earlier) or #names > 0 and __TS__ArrayEvery(
                names,
                function(____, name) return __TS__StringIncludes(
                    string.lower(earlier),
                    string.lower(name)
                ) end
            )
        end
        if text ~= "" and not __TS__ArraySome(
            texts,
            function(____, earlier) return isRepeat(earlier) end
        ) then
            texts[#texts + 1] = text
        end
    end
    return texts
end
function ____exports.reasonsFor(____bindingPattern0, most)
    local evidence
    evidence = ____bindingPattern0.evidence
    return strongest(
        __TS__ArrayFilter(
            evidence,
            function(____, each) return not opposes(each) end
        ),
        most
    )
end
function ____exports.reasonsAgainst(____bindingPattern0, most)
    local evidence
    evidence = ____bindingPattern0.evidence
    return strongest(
        __TS__ArrayFilter(
            evidence,
            function(____, each) return opposes(each) end
        ),
        most
    )
end
function ____exports.mainReason(____bindingPattern0)
    local evidence
    evidence = ____bindingPattern0.evidence
    local shown = __TS__ArrayFilter(
        evidence,
        function(____, each) return strengthOf(each) > 0 end
    )
    local function isWhyListed(____bindingPattern0)
        local signal
        signal = ____bindingPattern0.signal
        return listHas("longerName otherRole", signal)
    end
    return strongest(
        __TS__ArrayFilter(
            shown,
            function(____, each) return not opposes(each) end
        ),
        1
    )[1] or strongest(
        __TS__ArrayFilter(
            shown,
            function(____, each) return isWhyListed(each) end
        ),
        1
    )[1] or ""
end
return ____exports
