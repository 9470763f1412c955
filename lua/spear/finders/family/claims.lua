local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____cache = require("spear.base.cache")
local oncePer = ____cache.oncePer
local ____failure = require("spear.base.failure")
local isFailure = ____failure.isFailure
local ____lists = require("spear.base.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local KINDS = ____kinds.KINDS
local ____member = require("spear.syntax.member")
local parseMember = ____member.parseMember
local readings = ____member.readings
____exports.membersOf = oncePer(function(family)
    local members = __TS__ArrayMap(
        sortedEntries(family),
        function(____, ____bindingPattern0)
            local texts
            local context
            context = ____bindingPattern0[1]
            texts = ____bindingPattern0[2]
            return {
                context = context,
                spellings = filterMap(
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
            }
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
local function claimOf(member, path)
    local fits = filterMap(
        member.spellings,
        function(spelling)
            local found = readings(spelling, path)
            local ____temp_1
            if #found == 0 then
                ____temp_1 = nil
            else
                ____temp_1 = {found = found, specificity = spelling.specificity}
            end
            return ____temp_1
        end
    )
    if #fits == 0 then
        return nil
    end
    local ordered = sortedBy(
        fits,
        function(fit) return -fit.specificity end
    )
    local ____member_4 = member
    local ____opt_2 = ordered[1]
    return {
        member = ____member_4,
        specificity = ____opt_2 and ____opt_2.specificity or 0,
        readings = __TS__ArrayMap(
            ordered,
            function(____, fit) return fit.found end
        )
    }
end
function ____exports.claims(members, path)
    local all = filterMap(
        members,
        function(member) return claimOf(member, path) end
    )
    return __TS__ArrayFilter(
        all,
        function(____, claim) return __TS__ArrayEvery(
            all,
            function(____, other) return other.specificity <= claim.specificity end
        ) end
    )
end
return ____exports
