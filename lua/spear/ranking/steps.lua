if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local behindTheBest
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local ____candidate = require("spear.ranking.candidate")
local AUTHORITIES = ____candidate.AUTHORITIES
local hasSign = ____candidate.hasSign
local ____signs = require("spear.ranking.signs")
local COST_MARGIN = ____signs.COST_MARGIN
local SIGNS = ____signs.SIGNS
function behindTheBest(____bindingPattern0, files, ranks)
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
function ____exports.listsAside(____bindingPattern0)
    local hidesAside
    local plan
    plan = ____bindingPattern0.plan
    hidesAside = ____bindingPattern0.hidesAside
    return plan.listsAll and hidesAside ~= true
end
local function first(isFirst)
    return isFirst and 0 or 1
end
local function having(sign)
    return function(file) return first(hasSign(file, sign)) end
end
local function without(sign)
    return function(file) return first(not hasSign(file, sign)) end
end
local DEPTHS = 1000
local function closenessOf(____bindingPattern0)
    local evidence
    evidence = ____bindingPattern0.evidence
    local closest
    for ____, ____value in ipairs(evidence) do
        local sign = ____value.sign
        local ____SIGNS_sign_0 = SIGNS[sign]
        local closeness = ____SIGNS_sign_0.closeness
        if closeness ~= nil then
            closest = math.min(closest or closeness, closeness)
        end
    end
    return closest or 0
end
____exports.STEPS = {
    {
        name = "cursor",
        says = "another belongs with the cursor's line",
        rank = having("atCursor")
    },
    {
        name = "declared alternate",
        says = "the project declares an alternate",
        rank = function(file, _, all) return first(not hasSign(file, "related") or hasSign(file, "alternate") or not __TS__ArraySome(
            all,
            function(____, each) return hasSign(each, "alternate") end
        )) end
    },
    {
        name = "written first",
        says = "the test is for a file that is yet to be written",
        rank = having("awaited")
    },
    {
        name = "exists",
        says = "it does not exist",
        rank = function(____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return first(exists)
        end
    },
    {
        name = "further place",
        says = "other places are likelier",
        rank = without("furtherPlace")
    },
    {name = "closeness", says = "a closer partner comes first", rank = closenessOf},
    {
        name = "no doubt",
        says = "it is in doubt",
        rank = function(____bindingPattern0)
            local isSure
            isSure = ____bindingPattern0.isSure
            return first(isSure)
        end
    },
    {
        name = "authority",
        says = "a pin or an earlier rule names another",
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
            return __TS__ArrayIndexOf(AUTHORITIES, authority) * DEPTHS + depth
        end
    },
    {
        name = "renderer",
        says = "another file renders this one",
        rank = having("renders")
    },
    {
        name = "framework",
        says = "the framework leads to another",
        rank = having("leadRole")
    },
    {
        name = "natural partner",
        says = "another sort of file comes first",
        rank = function(file, ____bindingPattern0, all)
            local isPartner
            isPartner = ____bindingPattern0.isPartner
            return first((isPartner and isPartner(file, all)) == true)
        end
    },
    {
        name = "language server",
        says = "the server named another",
        rank = having("server"),
        isWithinKind = true
    },
    {
        name = "first choice",
        says = "another is the first choice",
        rank = having("inPartner"),
        isWithinKind = true
    },
    {
        name = "contents",
        says = "more speaks for another",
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
        says = "another has a closer name or place",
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
        says = "it has a better test of its own",
        rank = without("betterTest"),
        isWithinKind = true
    },
    {
        name = "main tree",
        says = "it is in the smaller tree of tests",
        rank = without("smallerTree"),
        isWithinKind = true
    },
    {
        name = "import",
        says = "another is imported",
        rank = having("imported"),
        isWithinKind = true
    }
}
local function lostAt(step, files, question)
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
        ____areAlike_3 = behindTheBest(step, files, ranks)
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
                local lost = lostAt(step, leaders, question)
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
