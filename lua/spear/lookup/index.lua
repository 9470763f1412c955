if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local identityOnDisk, isTestOfTest, isBelowFile, reasonToReject, validateCandidates, THROUGH_PARTNER_STAGE
local ____current = require("spear.config.current")
local currentConfig = ____current.currentConfig
local ____finder = require("spear.finders.finder")
local describeCount = ____finder.describeCount
local isSureFile = ____finder.isSureFile
local ____buffers = require("spear.host.buffers")
local fileShownIn = ____buffers.fileShownIn
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFolder = ____fs.isFolder
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____project = require("spear.project.project")
local Project = ____project.Project
local ____candidate = require("spear.ranking.candidate")
local withEffect = ____candidate.withEffect
local ____decide = require("spear.ranking.decide")
local filesForQuestion = ____decide.filesForQuestion
local withWinner = ____decide.withWinner
local decide = ____decide.decide
local decideAmong = ____decide.decideAmong
local identityOf = ____decide.identityOf
local ____plan = require("spear.ranking.plan")
local PLANS = ____plan.PLANS
local ____steps = require("spear.ranking.steps")
local runSteps = ____steps.runSteps
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local comparable = ____paths.comparable
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local matches = ____text.matches
local ____conditions = require("spear.lookup.conditions")
local hasNoExistingMatch = ____conditions.hasNoExistingMatch
local ____stages = require("spear.lookup.stages")
local loadSearch = ____stages.loadSearch
local STAGES = ____stages.STAGES
local STAGES_FOR = ____stages.STAGES_FOR
function identityOnDisk(path, ____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    local ____comparable_17 = comparable
    local ____opt_15 = project.disk:folder(dirname(path))
    return ____comparable_17(____opt_15 and ____opt_15:identityOf(basename(path)) or path)
end
function isTestOfTest(____bindingPattern0, ____bindingPattern1)
    local exists
    local from
    local context
    local filename
    filename = ____bindingPattern0.filename
    context = ____bindingPattern0.context
    from = ____bindingPattern0.from
    exists = ____bindingPattern0.exists
    local project
    local file
    file = ____bindingPattern1.file
    project = ____bindingPattern1.project
    if exists or project:profileOf(file).affix == nil then
        return false
    end
    if kindOfContext(context) == "test" then
        return kindOfContext(from or "source") == "source"
    end
    local stem = stemOf(file)
    local longer = stemOf(filename)
    local at = (string.find(longer, stem, nil, true) or 0) - 1
    local added = at < 0 and "" or string.lower(__TS__StringSlice(longer, 0, at) .. __TS__StringSlice(longer, at + #stem))
    return matches(added, "test") or matches(added, "spec")
end
function isBelowFile(path, origin)
    local ____origin_project_18 = origin.project
    local disk = ____origin_project_18.disk
    local folder = dirname(path)
    if folder == path or disk:folder(folder) ~= nil then
        return false
    end
    local ____temp_19
    if disk:folder(dirname(folder)) == nil then
        ____temp_19 = isBelowFile(folder, origin)
    else
        ____temp_19 = disk:has(
            dirname(folder),
            basename(folder)
        )
    end
    return ____temp_19
end
function reasonToReject(candidate, own, origin)
    if candidate.authority == "pin" then
        return nil
    end
    if candidate.identity == own and candidate.line == nil then
        return {signal = "itself"}
    end
    if origin.project:isExcluded(candidate.filename) then
        return {signal = "excluded", detail = "the configuration"}
    end
    local ____opt_20 = origin.plan
    local isTried = (____opt_20 and ____opt_20.isForManyFiles) == true
    if not candidate.exists and not isTried and isBelowFile(candidate.filename, origin) then
        return {signal = "belowFile"}
    end
    return isTestOfTest(candidate, origin) and ({signal = "testOfTest"}) or nil
end
function validateCandidates(found, origin)
    local own = identityOnDisk(origin.file, origin)
    for ____, candidate in ipairs(found) do
        do
            local __continue52
            repeat
                if withEffect(candidate, "veto") ~= nil then
                    __continue52 = true
                    break
                end
                local spelled = origin.project:spelled(candidate.filename)
                if spelled ~= candidate.filename then
                    candidate.exists = origin.project.disk:isFile(spelled)
                end
                candidate.filename = spelled
                if not candidate.exists then
                    candidate.exists = origin.project:isOutsideCheckout(candidate.filename)
                end
                if candidate.authority == nil then
                    candidate.authority = "inferred"
                end
                if candidate.kind == nil then
                    candidate.kind = kindOfContext(candidate.context) or origin.project:profileOf(candidate.filename).kind
                end
                candidate.identity = identityOnDisk(candidate.filename, origin)
                local veto = reasonToReject(candidate, own, origin)
                if veto ~= nil then
                    local ____candidate_evidence_22 = candidate.evidence
                    ____candidate_evidence_22[#____candidate_evidence_22 + 1] = veto
                end
                __continue52 = true
            until true
            if not __continue52 then
                break
            end
        end
    end
    return found
end
local function hooks()
    return require("spear.lookup.hooks")
end
function ____exports.originOf(file)
    return {
        file = file,
        project = __TS__New(
            Project,
            dirname(file),
            currentConfig()
        )
    }
end
local function isPartner(candidate, ____bindingPattern0, all)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____temp_0 = project:profileOf(file)
    local kind = ____temp_0.kind
    local language = ____temp_0.language
    local from = kindOfContext(candidate.from) or kind
    if from == "test" or from == "header" then
        return candidate.kind == "source"
    end
    local mayHaveHeader = language.files.header ~= nil or candidate.context == "header"
    if from ~= "source" or mayHaveHeader then
        return from == "source" and candidate.kind == "header"
    end
    local isClass = language.importsMarkup ~= true and #project:frameworks() > 0
    local hasTemplate = __TS__ArraySome(
        all,
        function(____, each) return each.kind == "template" end
    )
    return candidate.kind == "test" and candidate.authority == "inferred" and (isClass or not hasTemplate)
end
function ____exports.queryOf(origin, ____bindingPattern0)
    local request
    local purpose
    purpose = ____bindingPattern0.purpose
    request = __TS__ObjectRest(____bindingPattern0, {purpose = true})
    local plan = PLANS[purpose]
    local ____origin_project_config_1 = origin.project.config
    local showMissingFiles = ____origin_project_config_1.showMissingFiles
    local pick = ____origin_project_config_1.pick
    local otherNvimRules = ____origin_project_config_1.otherNvimRules
    local ____origin_file_3 = origin.file
    local ____origin_project_4 = origin.project
    local ____request_5 = request
    local ____plan_6 = plan
    local ____temp_7 = {}
    local ____temp_8 = plan.searches and (function() return loadSearch(request.line) end) or nil
    local ____temp_2
    if pick == "multiple" and otherNvimRules > 0 then
        ____temp_2 = nil
    else
        ____temp_2 = function(candidate, all) return isPartner(candidate, origin, all) end
    end
    return __TS__ObjectAssign({file = ____origin_file_3, project = ____origin_project_4}, ____request_5, {
        plan = ____plan_6,
        notes = ____temp_7,
        preload = ____temp_8,
        isPartner = ____temp_2,
        hidesMissing = not showMissingFiles and not plan.isForManyFiles,
        alwaysAsks = pick == "multiple" and request.line == nil
    })
end
local NO_PROGRESS = {candidates = {}, ranked = {}, leaders = {}}
local function runStages(names, query)
    local progress = NO_PROGRESS
    for ____, name in ipairs(names) do
        do
            local __continue12
            repeat
                local ____temp_9 = name == "throughPartner" and THROUGH_PARTNER_STAGE or STAGES[name]
                local label = ____temp_9.label
                local when = ____temp_9.when
                local finder = ____temp_9.finder
                if not when(query, progress) then
                    __continue12 = true
                    break
                end
                local result = finder()(query, progress)
                local findings = __TS__ArrayIsArray(result) and ({candidates = result}) or result
                local found = findings.candidates
                local search = findings.search
                if search == nil then
                    search = progress.search
                end
                local refusalReason = findings.refusalReason
                if refusalReason == nil then
                    refusalReason = progress.refusalReason
                end
                if label ~= nil then
                    local ____query_notes_10 = query.notes
                    ____query_notes_10[#____query_notes_10 + 1] = (label .. ": ") .. describeCount(found)
                end
                if #found == 0 and __TS__ArrayIsArray(result) then
                    __continue12 = true
                    break
                end
                local candidates = __TS__ArrayConcat(
                    progress.candidates,
                    validateCandidates(found, query)
                )
                local ranking = #found == 0 and progress or runSteps(
                    filesForQuestion(candidates, query),
                    query
                )
                progress = __TS__ObjectAssign({}, ranking, {candidates = candidates, search = search, refusalReason = refusalReason})
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return progress
end
local function runUpToPartner(query)
    local names = STAGES_FOR[query.plan.purpose]
    return runStages(
        __TS__ArraySlice(
            names,
            0,
            __TS__ArrayIndexOf(names, "throughPartner")
        ),
        query
    )
end
local function findThroughPartner(query)
    local plain = ____exports.queryOf(query, {purpose = "jump"})
    local partner, second = unpack(
        runUpToPartner(plain).leaders,
        1,
        2
    )
    if partner == nil or second ~= nil or not isSureFile(partner) or partner.filename == query.file then
        return {}
    end
    local onward = __TS__ObjectAssign(
        {},
        ____exports.queryOf(
            ____exports.originOf(partner.filename),
            {context = query.context, purpose = "jump"}
        ),
        {plan = query.plan}
    )
    local evidence = {{
        signal = "ofPartner",
        detail = basename(partner.filename)
    }}
    return __TS__ArrayMap(
        runUpToPartner(onward).ranked,
        function(____, each) return __TS__ObjectAssign(
            {},
            each,
            {evidence = __TS__ArrayConcat(evidence, each.evidence)}
        ) end
    )
end
THROUGH_PARTNER_STAGE = {
    when = function(____bindingPattern0, progress)
        local context
        local project
        local file
        file = ____bindingPattern0.file
        project = ____bindingPattern0.project
        context = ____bindingPattern0.context
        return context ~= nil and project.config.infer and project:profileOf(file).kind ~= "source" and hasNoExistingMatch(progress)
    end,
    finder = function() return findThroughPartner end
}
function ____exports.runFinders(query)
    local progress = runStages(STAGES_FOR[query.plan.purpose], query)
    if query.project:isListingUnfinished() then
        for ____, each in ipairs(progress.candidates) do
            if each.authority == "inferred" then
                local ____each_evidence_11 = each.evidence
                ____each_evidence_11[#____each_evidence_11 + 1] = {signal = "unfinished"}
            end
        end
    end
    return progress
end
local function applyHook(decision, query)
    local detail = "onFindOtherFiles"
    local hook = query.project.config.hooks.onFindOtherFiles
    local ____temp_12
    if hook == nil then
        ____temp_12 = nil
    else
        ____temp_12 = hooks().filterThroughHook(detail, hook, decision.ranked)
    end
    local files = ____temp_12
    if files == nil then
        return decision
    end
    local function isLeftOut(candidate)
        local function isSame(file)
            return identityOf(file) == identityOf(candidate)
        end
        return __TS__ArraySome(
            decision.ranked,
            function(____, file) return isSame(file) end
        ) and not __TS__ArraySome(
            files,
            function(____, file) return isSame(file) end
        )
    end
    for ____, each in ipairs(decision.candidates) do
        if isLeftOut(each) then
            local ____each_evidence_13 = each.evidence
            ____each_evidence_13[#____each_evidence_13 + 1] = {signal = "unhooked", detail = detail}
        end
    end
    return __TS__ObjectAssign(
        {},
        decideAmong(files, query, decision.candidates),
        {ranked = files}
    )
end
function ____exports.lookUp(query)
    local ____runStages_result_14 = runStages({"remembered"}, query)
    local candidates = ____runStages_result_14.candidates
    if #candidates > 0 then
        return decide(candidates, {plan = PLANS.jump})
    end
    local progress = ____exports.runFinders(query)
    local isFinal = not query.plan.wantsNewFile and not query.project:isListingUnfinished()
    local decision = isFinal and withWinner(progress, query, progress.candidates) or decide(progress.candidates, query)
    return __TS__ObjectAssign(
        {},
        applyHook(decision, query),
        {refusalReason = progress.refusalReason}
    )
end
function ____exports.currentOrigin()
    local file = fileShownIn(vim.api.nvim_get_current_buf()) or absolute(".")
    return {
        file = file,
        project = __TS__New(
            Project,
            isFolder(file) and file or dirname(file),
            currentConfig()
        )
    }
end
return ____exports
