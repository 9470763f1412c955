if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local KINDS = ____kinds.KINDS
local ____member = require("spear.parsers.member")
local containsLiterals = ____member.containsLiterals
local parseMember = ____member.parseMember
local matchesOfMember = ____member.matchesOfMember
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____failure = require("spear.util.failure")
local isFailure = ____failure.isFailure
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local find = ____text.find
____exports.membersOf = memoizeWeakly(function(family)
    local members = __TS__ArrayMap(
        sortedEntries(family),
        function(____, ____bindingPattern0)
            local texts
            local context
            context = ____bindingPattern0[1]
            texts = ____bindingPattern0[2]
            local spellings = filterMap(
                asList(texts),
                function(text)
                    local member = parseMember(text)
                    local ____isFailure_result_0
                    if isFailure(member) then
                        ____isFailure_result_0 = nil
                    else
                        ____isFailure_result_0 = member
                    end
                    return ____isFailure_result_0
                end
            )
            local starts = unique(__TS__ArrayMap(
                spellings,
                function(____, ____bindingPattern0)
                    local literals
                    literals = ____bindingPattern0.literals
                    return literals[1] or ""
                end
            ))
            local tops = #starts > 2 and unique(__TS__ArrayMap(
                starts,
                function(____, start) return capture(start, "^[^/]+/") or start end
            )) or starts
            return {context = context, spellings = spellings, tops = tops}
        end
    )
    return sortedBy(
        members,
        function(____bindingPattern0)
            local context
            context = ____bindingPattern0.context
            return __TS__ArrayIndexOf(
                KINDS,
                kindOfContext(context) or "source"
            )
        end
    )
end)
function ____exports.mayMatchMember(____bindingPattern0, path)
    local tops
    local spellings
    spellings = ____bindingPattern0.spellings
    tops = ____bindingPattern0.tops
    for ____, top in ipairs(tops) do
        local at = find(path, top, 1, true)
        if at ~= nil then
            return __TS__ArraySome(
                spellings,
                function(____, spelling) return containsLiterals(spelling, path) end
            )
        end
    end
    return false
end
local function mayMatchOthers(member, members, path)
    for ____, other in ipairs(members) do
        if other ~= member and ____exports.mayMatchMember(other, path) then
            return true
        end
    end
    return false
end
local function matchMember(member, path)
    local fits = {}
    for ____, spelling in ipairs(member.spellings) do
        local found = matchesOfMember(spelling, path)
        if #found > 0 then
            fits[#fits + 1] = {found = found, specificity = spelling.specificity}
        end
    end
    local ordered = sortedBy(
        fits,
        function(fit) return -fit.specificity end
    )
    local best = unpack(ordered, 1, 1)
    if best == nil then
        return nil
    end
    local all = #ordered == 1 and best.found or __TS__ArrayFlatMap(
        ordered,
        function(____, fit) return fit.found end
    )
    return {member = member, specificity = best.specificity, readings = all, best = best.found}
end
function ____exports.bestMemberMatches(members, path)
    local all = {}
    for ____, member in ipairs(members) do
        local ____mayMatchMember_result_1
        if ____exports.mayMatchMember(member, path) then
            ____mayMatchMember_result_1 = matchMember(member, path)
        else
            ____mayMatchMember_result_1 = nil
        end
        local claim = ____mayMatchMember_result_1
        if claim ~= nil then
            all[#all + 1] = claim
        end
    end
    return #all < 2 and all or __TS__ArrayFilter(
        all,
        function(____, claim) return __TS__ArrayEvery(
            all,
            function(____, other) return other.specificity <= claim.specificity end
        ) end
    )
end
function ____exports.belongsToMember(member, members, path)
    return not mayMatchOthers(member, members, path) or __TS__ArraySome(
        ____exports.bestMemberMatches(members, path),
        function(____, claim) return claim.member == member end
    )
end
return ____exports
