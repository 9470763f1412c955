if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____words = require("spear.code.words")
local shareOfStems = ____words.shareOfStems
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____scoring = require("spear.ranking.scoring")
local chanceOf = ____scoring.chanceOf
local modelNamed = ____scoring.modelNamed
local score = ____scoring.score
local ____place = require("spear.finders.cursor.place")
local filesFound = ____place.filesFound
local ____finder = require("spear.finders.finder")
local isPlainNamesake = ____finder.isPlainNamesake
local ____file_2Dmeasures = require("spear.finders.search.file-measures")
local FILE_MEASURES = ____file_2Dmeasures.FILE_MEASURES
local ____namesake = require("spear.finders.search.namesake")
local contradicts = ____namesake.contradicts
local onlyPassesOn = ____namesake.onlyPassesOn
local otherNamesakes = ____namesake.otherNamesakes
local ____question = require("spear.finders.search.question")
local nameOf = ____question.nameOf
local questionOf = ____question.questionOf
local ____shortlist = require("spear.finders.search.shortlist")
local shortlistFor = ____shortlist.shortlistFor
____exports.MODELS = {test = {whole = "testOfFile", line = "testOfLine", place = "testAtLine"}, source = {whole = "sourceOfFile", line = "sourceOfLine", place = "functionAtLine"}}
local MOST_LISTED = 5
local EVEN_ODDS = 0.5
function ____exports.partnersFound(wanted, progress)
    return wanted == "test" and filesFound(progress, "test") or filesFound(progress, "source", "header")
end
local function plainPartnerAmong(rows, ____bindingPattern0, query)
    local hasLine
    local wanted
    wanted = ____bindingPattern0.wanted
    hasLine = ____bindingPattern0.hasLine
    local function isPlain(found)
        return found.isSure and found.lostAt == nil and (isPlainNamesake(found) or hasSign(found, "role"))
    end
    local plain = __TS__ArrayFilter(
        rows,
        function(____, ____bindingPattern0)
            local rival
            rival = ____bindingPattern0.rival
            return rival.found ~= nil and isPlain(rival.found)
        end
    )
    local partner, other = unpack(
        __TS__ArrayFilter(
            plain,
            function(____, ____bindingPattern0)
                local rival
                rival = ____bindingPattern0.rival
                return not onlyPassesOn(rival)
            end
        ),
        1,
        2
    )
    local found = partner and partner.rival.found
    if found == nil or other ~= nil then
        return nil
    end
    local mayBeWrong = hasLine and wanted == "source" and partner ~= rows[1] and not hasSign(found, "leadRole")
    local ____temp_2
    if mayBeWrong and contradicts(query, found) then
        ____temp_2 = nil
    else
        ____temp_2 = partner
    end
    return ____temp_2
end
local function sharesName(____bindingPattern0, ____bindingPattern1)
    local proof
    local rival
    rival = ____bindingPattern0.rival
    proof = ____bindingPattern0.proof
    local origin
    local wordsOf
    wordsOf = ____bindingPattern1.wordsOf
    origin = ____bindingPattern1.origin
    for name in pairs(wordsOf("whole", "names")) do
        if rival.bag.names[name] ~= nil then
            return true
        end
    end
    return proof > 0 or rival.found ~= nil or shareOfStems(
        nameOf(origin.profile),
        nameOf(rival.profile)
    ) > 0
end
local function sureAmong(rows, partner, model, ____bindingPattern0)
    local project
    local question
    question = ____bindingPattern0.question
    project = ____bindingPattern0.project
    local ____question_3 = question
    local wanted = ____question_3.wanted
    local hasLine = ____question_3.hasLine
    local origin = ____question_3.origin
    local best = unpack(rows, 1, 1)
    if partner ~= nil and (partner == best or wanted == "test" and not hasLine) then
        return partner
    end
    if partner ~= nil and wanted == "source" and (hasLine or partner.proof > 0) then
        return nil
    end
    local function isAnothers(____bindingPattern0)
        local rival
        rival = ____bindingPattern0.rival
        return wanted == "test" and #otherNamesakes(rival.profile, origin.profile, project) > 0
    end
    local function isLikelyEnough(row)
        return row == best and row.againstNone >= (isAnothers(row) and EVEN_ODDS or model.list)
    end
    local function isConclusive(row)
        return row.isProven and (row.proof > 1 or isLikelyEnough(row))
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
    local isLikely = (best and best.probability or 0) >= (partner == nil and model.jump or model.overrule)
    local ____proven_8 = proven
    if ____proven_8 == nil then
        local ____isLikely_7
        if isLikely then
            ____isLikely_7 = best
        else
            ____isLikely_7 = nil
        end
        ____proven_8 = ____isLikely_7
    end
    return ____proven_8
end
local function verdictOn(____bindingPattern0, position, model, query)
    local proof
    local againstNone
    local rival
    rival = ____bindingPattern0.rival
    againstNone = ____bindingPattern0.againstNone
    proof = ____bindingPattern0.proof
    local ____query_9 = query
    local context = ____query_9.context
    local plan = ____query_9.plan
    local line = ____query_9.line
    if rival.found ~= nil then
        return rival.found.isSure and "disputed" or "possible"
    end
    local isRequested = context ~= nil or plan.listsAll
    local ____isRequested_10
    if isRequested then
        ____isRequested_10 = proof > 0 or againstNone >= model.listOnRequest
    else
        ____isRequested_10 = againstNone >= model.list
    end
    local isWorthListing = ____isRequested_10
    local isOfAllTests = plan.listsAll and line == nil and rival.profile.kind == "test"
    if not isWorthListing or position >= MOST_LISTED and not isOfAllTests then
        return "tooLittle"
    end
    return againstNone >= EVEN_ODDS and "possible" or "unlikely"
end
function ____exports.searchFiles(wanted, query, progress)
    local ____query_11 = query
    local file = ____query_11.file
    local project = ____query_11.project
    local question = questionOf(wanted, query, true)
    local shortlist = shortlistFor(
        question,
        ____exports.partnersFound(wanted, progress),
        query
    )
    local scope = question.hasLine and "line" or "whole"
    local name = ____exports.MODELS[wanted][scope]
    local files = __TS__ObjectAssign({}, shortlist, {question = question, project = project})
    local rows = __TS__ArrayFilter(
        score(name, FILE_MEASURES[scope], files),
        function(____, row) return sharesName(row, question) end
    )
    local partner = plainPartnerAmong(rows, question, query)
    local sure = sureAmong(
        rows,
        partner,
        modelNamed(name),
        files
    )
    local likeliest = __TS__ArrayMap(
        rows,
        function(____, row) return __TS__ObjectAssign({}, row.rival, {probability = row.probability, isPartner = row == partner}) end
    )
    local first = likeliest[__TS__ArrayFindIndex(
        rows,
        function(____, row) return row == (sure or partner or rows[1]) end
    ) + 1]
    local search = {question = question, likeliest = likeliest, first = first, isDoubtful = (sure or partner) == nil}
    local function evidenceFor(row, position)
        if row == sure and row == partner then
            return {}
        end
        if row == sure then
            return __TS__ArrayConcat(
                row.evidence,
                {row.isProven and ({sign = "proven"}) or chanceOf("likely", row)}
            )
        end
        local evidence = __TS__ArrayConcat(
            row.evidence,
            {chanceOf(
                verdictOn(
                    row,
                    position,
                    modelNamed(name),
                    query
                ),
                row
            )}
        )
        return row == partner and question.hasLine and __TS__ArrayConcat(evidence, {{sign = "inPartner"}}) or evidence
    end
    local function existing(path)
        return {
            filename = project:absolute(path),
            exists = true,
            context = wanted
        }
    end
    local judged = __TS__ArrayMap(
        rows,
        function(____, row, position)
            return __TS__ObjectAssign(
                {},
                existing(row.rival.profile.path),
                {
                    evidence = evidenceFor(row, position),
                    probability = row.probability
                }
            )
        end
    )
    local unread = __TS__ArrayMap(
        shortlist.unread,
        function(____, path) return __TS__ObjectAssign(
            {},
            existing(path),
            {evidence = {{sign = "unread"}}}
        ) end
    )
    return {
        candidates = __TS__ArrayConcat(
            __TS__ArrayFilter(
                judged,
                function(____, ____bindingPattern0)
                    local filename
                    filename = ____bindingPattern0.filename
                    return filename ~= file
                end
            ),
            unread
        ),
        search = search
    }
end
return ____exports
