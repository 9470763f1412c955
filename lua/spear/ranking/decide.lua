if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____kinds = require("spear.languages.kinds")
local asEnding = ____kinds.asEnding
local isKind = ____kinds.isKind
local kindOfContext = ____kinds.kindOfContext
local ____lists = require("spear.util.lists")
local firstNonEmpty = ____lists.firstNonEmpty
local preferWhere = ____lists.preferWhere
local ____candidate = require("spear.ranking.candidate")
local AUTHORITIES = ____candidate.AUTHORITIES
local totalCost = ____candidate.totalCost
local withEffect = ____candidate.withEffect
local ____steps = require("spear.ranking.steps")
local listsOnRequest = ____steps.listsOnRequest
local runSteps = ____steps.runSteps
local function filterByContext(candidates, context)
    if context == nil then
        return candidates
    end
    local kind = kindOfContext(context)
    local function hasEnding(____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        return __TS__StringEndsWith(
            filename,
            asEnding(context)
        )
    end
    local function answers(each)
        return each.context == context or each.authority == "inferred" and isKind(context) and each.kind == context
    end
    return firstNonEmpty({
        function() return __TS__ArrayFilter(
            candidates,
            function(____, each) return answers(each) end
        ) end,
        function() return preferWhere(
            __TS__ArrayFilter(
                candidates,
                function(____, each) return kind ~= nil and each.kind == kind end
            ),
            function(each) return each.exists and hasEnding(each) end
        ) end,
        function() return __TS__ArrayFilter(
            candidates,
            function(____, each) return hasEnding(each) end
        ) end
    })
end
local function isListed(candidate, question)
    local ____question_0 = question
    local context = ____question_0.context
    local plan = ____question_0.plan
    local hidesMissing = ____question_0.hidesMissing
    if plan.wantsNewFile then
        return true
    end
    if not candidate.exists and hidesMissing == true then
        return false
    end
    local isRequested = context ~= nil or listsOnRequest(question) and candidate.exists
    return isRequested or withEffect(candidate, "aside") == nil
end
function ____exports.toRankedFile(candidate)
    local isSure = (withEffect(candidate, "unsure") or withEffect(candidate, "doubt")) == nil
    local ____candidate_2 = candidate
    local ____isSure_3 = isSure
    local ____isSure_1
    if isSure then
        ____isSure_1 = totalCost(candidate.evidence)
    else
        ____isSure_1 = nil
    end
    return __TS__ObjectAssign({}, ____candidate_2, {isSure = ____isSure_3, cost = ____isSure_1 or math.huge})
end
local function mergeInto(file, again)
    local function strength(____bindingPattern0)
        local authority
        authority = ____bindingPattern0.authority
        if authority == nil then
            authority = "inferred"
        end
        return __TS__ArrayIndexOf(AUTHORITIES, authority)
    end
    if strength(again) < strength(file) then
        local ____temp_4 = {again.authority, again.depth}
        file.authority = ____temp_4[1]
        file.depth = ____temp_4[2]
    end
    if file.context == nil or file.authority == "inferred" and isKind(file.context) then
        file.context = again.context or file.context
    end
    if file.template == nil then
        file.template = again.template
    end
    file.evidence = __TS__ArrayConcat(file.evidence, again.evidence)
    file.isSure = (file.isSure or again.isSure) and withEffect(file, "doubt") == nil
    file.cost = math.min(file.cost, again.cost)
    file.probability = again.probability or file.probability
end
function ____exports.identityOf(____bindingPattern0)
    local line
    local filename
    local identity
    identity = ____bindingPattern0.identity
    filename = ____bindingPattern0.filename
    line = ____bindingPattern0.line
    return line == nil and (identity or filename) or ((identity or filename) .. "\0") .. tostring(line)
end
local function mergeDuplicates(candidates)
    local files = {}
    local byIdentity = {}
    for ____, candidate in ipairs(candidates) do
        local file = ____exports.toRankedFile(candidate)
        local earlier = byIdentity[____exports.identityOf(candidate)]
        if earlier ~= nil then
            mergeInto(earlier, file)
        else
            files[#files + 1] = file
            byIdentity[____exports.identityOf(candidate)] = file
        end
    end
    return files
end
function ____exports.filesForQuestion(candidates, question)
    local allowed = __TS__ArrayFilter(
        candidates,
        function(____, each) return withEffect(each, "veto") == nil end
    )
    return mergeDuplicates(__TS__ArrayFilter(
        filterByContext(allowed, question.context),
        function(____, each) return isListed(each, question) end
    ))
end
function ____exports.withWinner(____bindingPattern0, question, candidates)
    local decidedBy
    local leaders
    local ranked
    ranked = ____bindingPattern0.ranked
    leaders = ____bindingPattern0.leaders
    decidedBy = ____bindingPattern0.decidedBy
    local best = unpack(leaders, 1, 1)
    local mustAsk = #leaders > 1 or question.alwaysAsks == true and #ranked > 1
    local ____ranked_8 = ranked
    local ____leaders_9 = leaders
    local ____decidedBy_10 = decidedBy
    local ____candidates_11 = candidates
    local ____temp_7
    if mustAsk or (best and best.isSure) ~= true then
        ____temp_7 = nil
    else
        ____temp_7 = best
    end
    return {
        ranked = ____ranked_8,
        leaders = ____leaders_9,
        decidedBy = ____decidedBy_10,
        candidates = ____candidates_11,
        winner = ____temp_7
    }
end
function ____exports.decideAmong(files, question, candidates)
    return ____exports.withWinner(
        runSteps(files, question),
        question,
        candidates
    )
end
function ____exports.decide(candidates, question)
    local files = ____exports.filesForQuestion(candidates, question)
    return ____exports.decideAmong(
        question.plan.wantsNewFile and __TS__ArrayFilter(
            files,
            function(____, ____bindingPattern0)
                local exists
                exists = ____bindingPattern0.exists
                return not exists
            end
        ) or files,
        question,
        candidates
    )
end
return ____exports
