if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____steps = require("spear.ranking.steps")
local listsOnRequest = ____steps.listsOnRequest
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local preferWhere = ____lists.preferWhere
local sortedBy = ____lists.sortedBy
local ____text = require("spear.util.text")
local wordList = ____text.wordList
local ____finder = require("spear.finders.finder")
local isExplicitRequest = ____finder.isExplicitRequest
local ____family = require("spear.finders.rules.family")
local findByFamily = ____family.findByFamily
function ____exports.presetNamed(name)
    return _G.require("spear.presets." .. name)
end
local function smallestMemberFirst(candidates)
    local counts = {}
    for ____, ____value in ipairs(candidates) do
        local context = ____value.context
        if context == nil then
            context = ""
        end
        counts[context] = (counts[context] or 0) + 1
    end
    return sortedBy(
        candidates,
        function(____bindingPattern0)
            local exists
            local context
            context = ____bindingPattern0.context
            if context == nil then
                context = ""
            end
            exists = ____bindingPattern0.exists
            return exists and (counts[context] or 0) or math.huge
        end
    )
end
function ____exports.findByFamilies(families, query, scope, arrange)
    if arrange == nil then
        arrange = smallestMemberFirst
    end
    local existing = {}
    local missing = {}
    local labels = {}
    for ____, rule in ipairs(families) do
        do
            local __continue8
            repeat
                if rule.options.onRequest == true and not isExplicitRequest(query) and scope.wants == nil then
                    __continue8 = true
                    break
                end
                local found = findByFamily(rule, query, scope)
                local earlier = (rule.options.fallback == nil or #found == 0) and ({}) or __TS__ArraySlice(existing)
                for ____, candidate in ipairs(found) do
                    local list, others = unpack(candidate.exists and ({existing, earlier}) or ({missing, missing}), 1, 2)
                    if not __TS__ArraySome(
                        others,
                        function(____, other) return other.context == candidate.context end
                    ) then
                        list[#list + 1] = candidate
                    end
                    local ____opt_0 = rule.options.label
                    labels[candidate] = ____opt_0 and ____opt_0(
                        query.project:relative(candidate.filename),
                        candidate.context or ""
                    )
                end
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
    if #existing + #missing == 0 then
        return existing
    end
    local needed = __TS__ArrayFilter(
        missing,
        function(____, each) return not __TS__ArraySome(
            existing,
            function(____, other) return other.context == each.context and not hasSignal(other, "outranked") end
        ) end
    )
    local all = arrange(__TS__ArrayConcat(existing, needed))
    for ____, candidate in ipairs(all) do
        candidate.context = labels[candidate] or candidate.context
    end
    return all
end
local cachedWordList = memoize(50, wordList)
local function rowsFrom(____bindingPattern0, from)
    if from == nil then
        from = ""
    end
    local rows
    rows = ____bindingPattern0.rows
    local members = rows[from] or rows["*"]
    local ____temp_2
    if members == nil then
        ____temp_2 = nil
    else
        ____temp_2 = cachedWordList(members)
    end
    return ____temp_2
end
local withoutOnRequestFamilies = memoizeWeakly(function(preset) return __TS__ArrayFilter(
    preset,
    function(____, ____bindingPattern0)
        local options
        options = ____bindingPattern0.options
        return options.onRequest ~= true
    end
) end)
function ____exports.findByPreset(name, query, scope, isOtherNvim)
    local ____exports_presetNamed_result_3 = ____exports.presetNamed(name)
    local preset = ____exports_presetNamed_result_3.preset
    local otherNvim = ____exports_presetNamed_result_3.otherNvim
    if not isOtherNvim or otherNvim == nil then
        return ____exports.findByFamilies(preset, query, scope)
    end
    local function isListed(____bindingPattern0)
        local context
        local from
        from = ____bindingPattern0.from
        context = ____bindingPattern0.context
        if context == nil then
            context = ""
        end
        local ____opt_4 = rowsFrom(otherNvim, from)
        return (____opt_4 and __TS__ArrayIncludes(
            rowsFrom(otherNvim, from),
            context
        )) ~= false
    end
    local function arrange(candidates)
        local ____opt_6 = preferWhere(
            candidates,
            function(____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from ~= "source"
            end
        )[1]
        local role = ____opt_6 and ____opt_6.from
        local order = query.hidesMissing == true and otherNvim.withoutMissing ~= nil and cachedWordList(otherNvim.withoutMissing) or rowsFrom(otherNvim, role)
        for ____, each in ipairs(candidates) do
            if not isListed(each) then
                local ____each_evidence_8 = each.evidence
                ____each_evidence_8[#____each_evidence_8 + 1] = {signal = "onRequest"}
            end
        end
        return sortedBy(
            candidates,
            function(each)
                local ____isListed_result_11
                if isListed(each) then
                    local ____opt_9 = order
                    ____isListed_result_11 = ____opt_9 and __TS__ArrayIndexOf(order, each.context or "") or 0
                else
                    ____isListed_result_11 = math.huge
                end
                return ____isListed_result_11
            end
        )
    end
    local isPlain = not isExplicitRequest(query) and not listsOnRequest(query)
    local own = isExplicitRequest(query) and ({}) or ____exports.findByFamilies(otherNvim.families or ({}), query, scope, arrange)
    local function wants(context, from)
        local ____opt_12 = rowsFrom(otherNvim, from)
        return (____opt_12 and __TS__ArrayIncludes(
            rowsFrom(otherNvim, from),
            context
        )) ~= false
    end
    local families = isPlain and withoutOnRequestFamilies(preset) or preset
    return __TS__ArrayConcat(
        own,
        ____exports.findByFamilies(
            families,
            query,
            isPlain and __TS__ObjectAssign({}, scope, {wants = wants}) or scope,
            arrange
        )
    )
end
return ____exports
