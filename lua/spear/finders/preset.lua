local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("spear.base.lists")
local sortedBy = ____lists.sortedBy
local ____candidate = require("spear.ranking.candidate")
local bears = ____candidate.bears
local ____index = require("spear.finders.family.index")
local findByFamily = ____index.findByFamily
local ____finder = require("spear.finders.finder")
local isRequest = ____finder.isRequest
function ____exports.presetNamed(name)
    return _G.require("spear.frameworks." .. name).preset
end
function ____exports.findByPreset(preset, origin, base, isConfined)
    local existing = {}
    local missing = {}
    local labels = {}
    for ____, rule in ipairs(preset) do
        do
            local __continue4
            repeat
                if rule.tuning.onRequest == true and not isRequest(origin) then
                    __continue4 = true
                    break
                end
                local earlier = rule.tuning.fallback == nil and ({}) or __TS__ArraySlice(existing)
                for ____, candidate in ipairs(findByFamily(rule, origin, base, isConfined)) do
                    local function isSameMember(other)
                        return other.context == candidate.context
                    end
                    local list, rivals = unpack(candidate.exists and ({existing, earlier}) or ({missing, missing}), 1, 2)
                    if not __TS__ArraySome(
                        rivals,
                        function(____, other) return isSameMember(other) end
                    ) then
                        list[#list + 1] = candidate
                    end
                    local ____opt_0 = rule.tuning.label
                    labels[candidate] = ____opt_0 and ____opt_0(
                        origin.project:relative(candidate.filename),
                        candidate.context or ""
                    )
                end
                __continue4 = true
            until true
            if not __continue4 then
                break
            end
        end
    end
    local needed = __TS__ArrayFilter(
        missing,
        function(____, each) return not __TS__ArraySome(
            existing,
            function(____, other) return other.context == each.context and not bears(other, "outranked") end
        ) end
    )
    local counts = {}
    for ____, ____value in ipairs(existing) do
        local context = ____value.context
        if context == nil then
            context = ""
        end
        counts[context] = (counts[context] or 0) + 1
    end
    local all = __TS__ArrayConcat(
        sortedBy(
            existing,
            function(____bindingPattern0)
                local context
                context = ____bindingPattern0.context
                if context == nil then
                    context = ""
                end
                return counts[context] or 0
            end
        ),
        needed
    )
    for ____, candidate in ipairs(all) do
        candidate.context = labels[candidate] or candidate.context
    end
    return all
end
return ____exports
