if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local worseThanBest
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local ____candidate = require("spear.ranking.candidate")
local AUTHORITIES = ____candidate.AUTHORITIES
local hasSignal = ____candidate.hasSignal
local ____signals = require("spear.ranking.signals")
local COST_MARGIN = ____signals.COST_MARGIN
local SIGNALS = ____signals.SIGNALS
function worseThanBest(____bindingPattern0, files, ranks)
    local margin
    local isWithinKind
    isWithinKind = ____bindingPattern0.isWithinKind
    margin = ____bindingPattern0.margin
    if margin == nil then
        margin = 0
    end
    local function groupOf(____bindingPattern0)
        local kind
        kind = ____bindingPattern0.kind
        if kind == nil then
            kind = "source"
        end
        return isWithinKind and kind or "source"
    end
    local best = {}
    __TS__ArrayForEach(
        files,
        function(____, file, index)
            best[groupOf(file)] = math.min(
                ranks[index + 1] or 0,
                best[groupOf(file)] or math.huge
            )
        end
    )
    return __TS__ArrayFilter(
        files,
        function(____, file, index)
            local rank = ranks[index + 1] or 0
            local least = best[groupOf(file)] or 0
            return rank ~= least and rank >= least + margin
        end
    )
end
function ____exports.listsOnRequest(____bindingPattern0)
    local hidesOnRequest
    local plan
    plan = ____bindingPattern0.plan
    hidesOnRequest = ____bindingPattern0.hidesOnRequest
    return plan.listsAll and hidesOnRequest ~= true
end
local function rankFirstIf(isFirst)
    return isFirst and 0 or 1
end
local function preferSignal(signal)
    return function(file) return rankFirstIf(hasSignal(file, signal)) end
end
local function avoidSignal(signal)
    return function(file) return rankFirstIf(not hasSignal(file, signal)) end
end
local MAX_PROJECT_FILE_DEPTH = 1000
local function closenessOf(____bindingPattern0)
    local evidence
    evidence = ____bindingPattern0.evidence
    local closest
    for ____, ____value in ipairs(evidence) do
        local signal = ____value.signal
        local ____SIGNALS_signal_0 = SIGNALS[signal]
        local closeness = ____SIGNALS_signal_0.closeness
        if closeness ~= nil then
            closest = math.min(closest or closeness, closeness)
        end
    end
    return closest or 0
end
____exports.STEPS = {
    {
        name = "cursor",
        reason = "another file matches the cursor's line",
        rank = preferSignal("atCursor")
    },
    {
        name = "declared alternate",
        reason = "the project declares an alternate",
        rank = function(file, _, all) return rankFirstIf(not hasSignal(file, "related") or hasSignal(file, "alternate") or not __TS__ArraySome(
            all,
            function(____, each) return hasSignal(each, "alternate") end
        )) end
    },
    {
        name = "written first",
        reason = "this test is for a file that is not written yet",
        rank = preferSignal("awaited")
    },
    {
        name = "exists",
        reason = "does not exist",
        rank = function(____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return rankFirstIf(exists)
        end
    },
    {
        name = "further place",
        reason = "other functions or tests are likelier",
        rank = avoidSignal("furtherPlace")
    },
    {name = "closeness", reason = "another file is more closely related", rank = closenessOf},
    {
        name = "no doubt",
        reason = "another match is surer",
        rank = function(____bindingPattern0)
            local isSure
            isSure = ____bindingPattern0.isSure
            return rankFirstIf(isSure)
        end
    },
    {
        name = "authority",
        reason = "a pin or a rule names another file",
        rank = function(____bindingPattern0)
            local depth
            local authority
            authority = ____bindingPattern0.authority
            if authority == nil then
                authority = "inferred"
            end
            depth = ____bindingPattern0.depth
            if depth == nil then
                depth = 0
            end
            return __TS__ArrayIndexOf(AUTHORITIES, authority) * MAX_PROJECT_FILE_DEPTH + depth
        end
    },
    {
        name = "renderer",
        reason = "another file renders this one",
        rank = preferSignal("renders")
    },
    {
        name = "framework",
        reason = "the framework's first choice is another file",
        rank = preferSignal("leadRole")
    },
    {
        name = "natural partner",
        reason = "another kind of file comes first",
        rank = function(file, ____bindingPattern0, all)
            local isPartner
            isPartner = ____bindingPattern0.isPartner
            return rankFirstIf((isPartner and isPartner(file, all)) == true)
        end
    },
    {
        name = "language server",
        reason = "the language server returned another file",
        rank = preferSignal("server"),
        isWithinKind = true
    },
    {
        name = "first choice",
        reason = "another file is the default choice",
        rank = preferSignal("inPartner"),
        isWithinKind = true
    },
    {
        name = "contents",
        reason = "another file is likelier",
        rank = function(____bindingPattern0)
            local probability
            probability = ____bindingPattern0.probability
            if probability == nil then
                probability = -1
            end
            return -probability
        end,
        isWithinKind = true
    },
    {
        name = "name",
        reason = "another file has a more similar path",
        rank = function(____bindingPattern0)
            local cost
            cost = ____bindingPattern0.cost
            return cost
        end,
        margin = COST_MARGIN,
        isWithinKind = true
    },
    {
        name = "no better test",
        reason = "another test matches it better",
        rank = avoidSignal("betterTest"),
        isWithinKind = true
    },
    {
        name = "main tree",
        reason = "not in the main test folder",
        rank = avoidSignal("smallerTree"),
        isWithinKind = true
    },
    {
        name = "import",
        reason = "another file is imported",
        rank = preferSignal("imported"),
        isWithinKind = true
    }
}
local function losersOfStep(step, files, question)
    local ranks = {}
    local areAlike = true
    for ____, file in ipairs(files) do
        local rank = step.rank(file, question, files)
        if areAlike then
            areAlike = rank == (ranks[1] or rank)
        end
        ranks[#ranks + 1] = rank
    end
    local ____areAlike_3
    if areAlike then
        ____areAlike_3 = nil
    else
        ____areAlike_3 = worseThanBest(step, files, ranks)
    end
    return ____areAlike_3
end
function ____exports.runSteps(files, question, steps)
    if steps == nil then
        steps = ____exports.STEPS
    end
    local leaders = files
    local losers = {}
    local decidedBy
    for ____, step in ipairs(steps) do
        do
            local __continue28
            repeat
                if #leaders < 2 then
                    break
                end
                local lost = losersOfStep(step, leaders, question)
                if lost == nil or #lost == 0 then
                    __continue28 = true
                    break
                end
                local isLost = setOf(lost)
                leaders = __TS__ArrayFilter(
                    leaders,
                    function(____, file) return not (isLost[file] ~= nil) end
                )
                losers = __TS__ArrayConcat(
                    ____exports.runSteps(
                        lost,
                        question,
                        __TS__ArraySlice(
                            steps,
                            __TS__ArrayIndexOf(steps, step)
                        )
                    ).ranked,
                    losers
                )
                for ____, file in ipairs(lost) do
                    file.lostAt = step
                end
                decidedBy = step
                __continue28 = true
            until true
            if not __continue28 then
                break
            end
        end
    end
    return {
        ranked = __TS__ArrayConcat(leaders, losers),
        leaders = leaders,
        decidedBy = decidedBy
    }
end
return ____exports
