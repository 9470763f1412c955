if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("spear.util.lists")
local preferring = ____lists.preferring
local ____candidate = require("spear.ranking.candidate")
local evidenceOf = ____candidate.evidenceOf
local hasSign = ____candidate.hasSign
local ____signs = require("spear.ranking.signs")
local MARGIN = ____signs.MARGIN
____exports.LEAST_FOR_FUNCTION = {toList = 1.5, toJump = 5}
local MOST_LISTED = 5
local NAMED = {atStart = 0.6, anywhere = 0.45}
local function namingOf(link)
    local ____opt_0 = evidenceOf(link, "namedAfter")
    return ____opt_0 and ____opt_0.amount or 0
end
function ____exports.isNamedByTest(link)
    return namingOf(link) > NAMED.atStart or hasSign(link, "routed")
end
function ____exports.judgeFunctions(links, hasSubject)
    local function isOutdone(link)
        local best = unpack(
            preferring(
                __TS__ArrayFilter(
                    links,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name == link.name
                    end
                ),
                function(____bindingPattern0)
                    local isDeclaration
                    isDeclaration = ____bindingPattern0.isDeclaration
                    return not isDeclaration
                end
            ),
            1,
            1
        )
        return best ~= nil and (link.isDeclaration ~= best.isDeclaration or link.support < best.support)
    end
    local listed = __TS__ArraySlice(
        __TS__ArrayFilter(
            links,
            function(____, link) return link.support >= ____exports.LEAST_FOR_FUNCTION.toList and not isOutdone(link) end
        ),
        0,
        MOST_LISTED
    )
    local best = unpack(listed, 1, 1)
    local setsScene = hasSubject and best ~= nil and not hasSign(best, "inSubject") and not ____exports.isNamedByTest(best)
    local isFaint = setsScene or best == nil or best.isDeclaration or best.support < ____exports.LEAST_FOR_FUNCTION.toJump
    for ____, link in ipairs(links) do
        if not __TS__ArrayIncludes(listed, link) then
            local ____link_evidence_2 = link.evidence
            ____link_evidence_2[#____link_evidence_2 + 1] = {sign = link.support < ____exports.LEAST_FOR_FUNCTION.toList and "tooLittle" or "farBehind"}
        elseif isFaint then
            local ____link_evidence_3 = link.evidence
            ____link_evidence_3[#____link_evidence_3 + 1] = {sign = "faint"}
        end
    end
    return links
end
function ____exports.judgeTest(ours, rival, isOwn)
    local isTied = __TS__ArraySome(
        {"usesIt", "routed", "soleEntry"},
        function(____, sign) return hasSign(ours, sign) end
    )
    if not isTied and (not isOwn or not ____exports.isNamedByTest(ours)) then
        return nil
    end
    if rival ~= nil and rival.support >= ours.support + MARGIN.support then
        return {{sign = "testsOther", detail = rival.name}}
    end
    return (isOwn or namingOf(ours) >= NAMED.anywhere or hasSign(ours, "routed")) and ({}) or ({{sign = "faint"}})
end
return ____exports
