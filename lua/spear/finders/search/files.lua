if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____scoring = require("spear.ranking.scoring")
local modelNamed = ____scoring.modelNamed
local score = ____scoring.score
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local ____place = require("spear.finders.cursor.place")
local filesFound = ____place.filesFound
local ____finder = require("spear.finders.finder")
local isPlainNamesake = ____finder.isPlainNamesake
local ____file_2Dmeasures = require("spear.finders.search.file-measures")
local FILE_MEASURES = ____file_2Dmeasures.FILE_MEASURES
local ____namesake = require("spear.finders.search.namesake")
local onlyPassesOn = ____namesake.onlyPassesOn
local ____question = require("spear.finders.search.question")
local questionOf = ____question.questionOf
local ____shortlist = require("spear.finders.search.shortlist")
local shortlistFor = ____shortlist.shortlistFor
____exports.MODELS = {test = {whole = "testOfFile", line = "testOfLine", place = "testAtLine"}, source = {whole = "sourceOfFile", line = "sourceOfLine", place = "functionAtLine"}}
local MOST_LISTED = 5
function ____exports.chanceOf(sign, ____bindingPattern0)
    local probability
    probability = ____bindingPattern0.probability
    return {
        sign = sign,
        detail = tostring(math.floor(100 * probability + 0.5)) .. "%"
    }
end
local function plainPartnerAmong(rows)
    local plain = __TS__ArrayFilter(
        rows,
        function(____, ____bindingPattern0)
            local rival
            rival = ____bindingPattern0.rival
            local ____rival_0 = rival
            local found = ____rival_0.found
            return (found and found.isSure) == true and found.lostAt == nil and (isPlainNamesake(found) or hasSign(found, "role")) and not onlyPassesOn(rival)
        end
    )
    local ____temp_3
    if #plain == 1 then
        ____temp_3 = plain[1]
    else
        ____temp_3 = nil
    end
    return ____temp_3
end
local function sharesName(____bindingPattern0, ____bindingPattern1)
    local proof
    local rival
    rival = ____bindingPattern0.rival
    proof = ____bindingPattern0.proof
    local wordsOf
    wordsOf = ____bindingPattern1.wordsOf
    for name in pairs(wordsOf("whole", "names")) do
        if rival.parsed:bag().names[name] ~= nil then
            return true
        end
    end
    return proof > 0 or rival.likeName > 0 or rival.found ~= nil
end
local function sureAmong(rows, partner, model, ____bindingPattern0)
    local hasLine
    local wanted
    wanted = ____bindingPattern0.wanted
    hasLine = ____bindingPattern0.hasLine
    local best = unpack(rows, 1, 1)
    if partner ~= nil and (partner == best or wanted == "test" and not hasLine) then
        return partner
    end
    local function isConclusive(row)
        return row.isProven and (row.proof > 1 or row == best and row.againstNone >= model.list)
    end
    local ____temp_4
    if partner == nil and not hasLine then
        ____temp_4 = __TS__ArrayFind(
            rows,
            function(____, row) return isConclusive(row) end
        )
    else
        ____temp_4 = nil
    end
    local proven = ____temp_4
    return proven or (best ~= nil and best.probability >= (partner == nil and model.jump or model.overrule) and best or nil)
end
local function verdictOn(____bindingPattern0, position, model, ____bindingPattern1)
    local proof
    local againstNone
    local rival
    rival = ____bindingPattern0.rival
    againstNone = ____bindingPattern0.againstNone
    proof = ____bindingPattern0.proof
    local line
    local plan
    local context
    context = ____bindingPattern1.context
    plan = ____bindingPattern1.plan
    line = ____bindingPattern1.line
    if rival.found ~= nil then
        return rival.found.isSure and "disputed" or "possible"
    end
    local isRequested = context ~= nil or plan.listsAll
    local isOfAllTests = plan.listsAll and line == nil and rival.profile.kind == "test"
    if againstNone < (isRequested and model.listOnRequest or model.list) and (proof == 0 or not isRequested) then
        return "tooLittle"
    end
    if position >= MOST_LISTED and not isOfAllTests then
        return "tooLittle"
    end
    return againstNone >= 0.5 and "possible" or "unlikely"
end
local function ownTests(____bindingPattern0, ____bindingPattern1)
    local origin
    origin = ____bindingPattern0.origin
    local file
    file = ____bindingPattern1.file
    local ____origin_5 = origin
    local parsed = ____origin_5.parsed
    local text = table.concat(
        __TS__ArrayMap(
            parsed:inlineTests(),
            function(____, ____bindingPattern0)
                local last
                local first
                first = ____bindingPattern0[1]
                last = ____bindingPattern0[2]
                return parsed:textOfLines(first, last)
            end
        ),
        ""
    )
    local found = {
        filename = file,
        exists = true,
        isSure = true,
        cost = 0,
        evidence = {{sign = "sameName"}}
    }
    return text == "" and ({}) or ({{
        rival = __TS__ObjectAssign({}, origin, {found = found, likePath = 1, likeName = 1}),
        text = text
    }})
end
function ____exports.searchFiles(wanted, query, progress)
    local ____query_6 = query
    local file = ____query_6.file
    local project = ____query_6.project
    local question = questionOf(wanted, query, true)
    local found = wanted == "test" and filesFound(progress, "test") or filesFound(progress, "source", "header")
    local shortlist = shortlistFor(question, found, query)
    local texts = __TS__ArrayMap(
        shortlist.rivals,
        function(____, ____bindingPattern0)
            local parsed
            parsed = ____bindingPattern0.parsed
            return parsed.text
        end
    )
    local bags = __TS__ArrayMap(
        shortlist.rivals,
        function(____, ____bindingPattern0)
            local parsed
            parsed = ____bindingPattern0.parsed
            return parsed:bag()
        end
    )
    if question.hasLine then
        for ____, ____value in ipairs(ownTests(question, query)) do
            local rival = ____value.rival
            local text = ____value.text
            local ____shortlist_rivals_7 = shortlist.rivals
            ____shortlist_rivals_7[#____shortlist_rivals_7 + 1] = rival
            texts[#texts + 1] = text
            bags[#bags + 1] = bagOf(text)
        end
    end
    local name = ____exports.MODELS[wanted][question.hasLine and "line" or "whole"]
    local input = __TS__ObjectAssign({}, shortlist, {question = question, texts = texts, bags = bags, project = project})
    local scored = __TS__ArrayMap(
        score(name, FILE_MEASURES, input),
        function(____, each, index) return __TS__ObjectAssign({}, each, {rival = shortlist.rivals[index + 1]}) end
    )
    local rows = sortedBy(
        __TS__ArrayFilter(
            scored,
            function(____, row) return sharesName(row, question) end
        ),
        function(____bindingPattern0)
            local probability
            probability = ____bindingPattern0.probability
            return -probability
        end
    )
    local partner = plainPartnerAmong(rows)
    local sure = sureAmong(
        rows,
        partner,
        modelNamed(name),
        question
    )
    local likeliest = __TS__ArrayMap(
        rows,
        function(____, ____bindingPattern0)
            local probability
            local rival
            rival = ____bindingPattern0.rival
            probability = ____bindingPattern0.probability
            return __TS__ObjectAssign(
                {},
                rival,
                {
                    probability = probability,
                    isPartner = rival == (partner and partner.rival),
                    isInherited = __TS__ArrayIncludes(shortlist.inherited, rival.profile.path)
                }
            )
        end
    )
    local first = sure or partner or rows[1]
    query.search = {question = question, likeliest = likeliest, first = first and first.rival.profile.path, isPartner = first == partner}
    local function evidenceFor(row, position)
        if row == sure and row == partner then
            return {}
        end
        if row == sure then
            return __TS__ArrayConcat(
                row.evidence,
                {row.isProven and ({sign = "proven"}) or ____exports.chanceOf("likely", row)}
            )
        end
        local evidence = __TS__ArrayConcat(
            row.evidence,
            {____exports.chanceOf(
                verdictOn(
                    row,
                    position,
                    modelNamed(name),
                    query
                ),
                row
            )}
        )
        return row == partner and __TS__ArrayConcat(evidence, {{sign = "inPartner"}}) or evidence
    end
    local function asCandidate(path, evidence, probability)
        return {
            filename = project:absolute(path),
            exists = true,
            context = wanted,
            evidence = evidence,
            probability = probability
        }
    end
    local judged = __TS__ArrayMap(
        rows,
        function(____, row, position) return asCandidate(
            row.rival.profile.path,
            evidenceFor(row, position),
            row.probability
        ) end
    )
    return __TS__ArrayConcat(
        __TS__ArrayFilter(
            judged,
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return filename ~= file
            end
        ),
        __TS__ArrayMap(
            shortlist.unread,
            function(____, path) return asCandidate(path, {{sign = "unread"}}) end
        )
    )
end
return ____exports
