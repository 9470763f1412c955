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
local stemOverlap = ____words.stemOverlap
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____scoring = require("spear.ranking.scoring")
local modelNamed = ____scoring.modelNamed
local MIN_LISTED_PROBABILITY = ____scoring.MIN_LISTED_PROBABILITY
local score = ____scoring.score
local ____place = require("spear.finders.cursor.place")
local filesFound = ____place.filesFound
local ____finder = require("spear.finders.finder")
local hasSameName = ____finder.hasSameName
local ____file_2Dfeatures = require("spear.finders.search.file-features")
local FILE_FEATURES = ____file_2Dfeatures.FILE_FEATURES
local ____namesake = require("spear.finders.search.namesake")
local contradictsNamesake = ____namesake.contradictsNamesake
local onlyReexports = ____namesake.onlyReexports
local otherNamesakes = ____namesake.otherNamesakes
local ____question = require("spear.finders.search.question")
local nameOf = ____question.nameOf
local questionOf = ____question.questionOf
local ____shortlist = require("spear.finders.search.shortlist")
local shortlistFor = ____shortlist.shortlistFor
____exports.MODELS = {test = {whole = "testOfFile", line = "testOfLine", place = "testAtLine"}, source = {whole = "sourceOfFile", line = "sourceOfLine", place = "functionAtLine"}}
local MAX_LISTED = 5
local EVEN_ODDS = 0.5
function ____exports.partnersFound(wanted, progress)
    return wanted == "test" and filesFound(progress, "test") or filesFound(progress, "source", "header")
end
local function partnerByName(rows, ____bindingPattern0, query)
    local hasLine
    local wanted
    wanted = ____bindingPattern0.wanted
    hasLine = ____bindingPattern0.hasLine
    local function isPlain(found)
        return found.isSure and found.lostAt == nil and (hasSameName(found) or hasSignal(found, "role"))
    end
    local plain = __TS__ArrayFilter(
        rows,
        function(____, ____bindingPattern0)
            local candidate
            candidate = ____bindingPattern0.candidate
            return candidate.found ~= nil and isPlain(candidate.found)
        end
    )
    local partner, other = unpack(
        __TS__ArrayFilter(
            plain,
            function(____, ____bindingPattern0)
                local candidate
                candidate = ____bindingPattern0.candidate
                return not onlyReexports(candidate)
            end
        ),
        1,
        2
    )
    local found = partner and partner.candidate.found
    if found == nil or other ~= nil then
        return nil
    end
    local mayBeWrong = hasLine and wanted == "source" and partner ~= rows[1] and not hasSignal(found, "leadRole")
    local ____temp_2
    if mayBeWrong and contradictsNamesake(query, found) then
        ____temp_2 = nil
    else
        ____temp_2 = partner
    end
    return ____temp_2
end
local function sharesAnyName(____bindingPattern0, ____bindingPattern1)
    local proof
    local candidate
    candidate = ____bindingPattern0.candidate
    proof = ____bindingPattern0.proof
    local origin
    local wordsOf
    wordsOf = ____bindingPattern1.wordsOf
    origin = ____bindingPattern1.origin
    for name in pairs(wordsOf("whole", "names")) do
        if candidate.bag.names[name] ~= nil then
            return true
        end
    end
    return proof > 0 or candidate.found ~= nil or stemOverlap(
        nameOf(origin.profile),
        nameOf(candidate.profile)
    ) > 0
end
local function sureCandidate(rows, partner, model, ____bindingPattern0)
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
        local candidate
        candidate = ____bindingPattern0.candidate
        return wanted == "test" and #otherNamesakes(candidate.profile, origin.profile, project) > 0
    end
    local function isLikelyEnough(row)
        return row == best and row.standaloneProbability >= (isAnothers(row) and EVEN_ODDS or model.list)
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
local function uncertainFileSignals(row, position, model, ____bindingPattern0, query)
    local onlyCaller
    onlyCaller = ____bindingPattern0.onlyCaller
    local ____row_9 = row
    local candidate = ____row_9.candidate
    local standaloneProbability = ____row_9.standaloneProbability
    local probability = ____row_9.probability
    local proof = ____row_9.proof
    local ____query_10 = query
    local context = ____query_10.context
    local plan = ____query_10.plan
    local line = ____query_10.line
    local ____candidate_11 = candidate
    local found = ____candidate_11.found
    local profile = ____candidate_11.profile
    if found ~= nil then
        local isUnsupported = standaloneProbability < model.list and not hasSameName(found) and not hasSignal(found, "role")
        local doubt = found.isSure and "disputed" or "possible"
        return isUnsupported and ({doubt, "unlikely"}) or ({doubt})
    end
    local isRequested = context ~= nil or plan.listsAll
    local ____isRequested_12
    if isRequested then
        ____isRequested_12 = proof > 0 or standaloneProbability >= model.listOnRequest
    else
        ____isRequested_12 = standaloneProbability >= model.list
    end
    local isLikelyEnough = ____isRequested_12
    local isOfAllTests = plan.listsAll and line == nil and profile.kind == "test"
    local isNoise = line ~= nil and position > 0 and (probability < MIN_LISTED_PROBABILITY or profile.pathCategory == "harness")
    local isListed = isLikelyEnough and not isNoise and (position < MAX_LISTED or isOfAllTests)
    if not isListed and profile.path ~= onlyCaller then
        return {"tooLittle"}
    end
    return {standaloneProbability >= EVEN_ODDS and "possible" or "unlikely"}
end
function ____exports.searchFiles(wanted, query, progress)
    local ____query_13 = query
    local file = ____query_13.file
    local project = ____query_13.project
    project:catalog(project.root, query.preload)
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
        score(name, FILE_FEATURES[scope], files),
        function(____, row) return sharesAnyName(row, question) end
    )
    local partner = partnerByName(rows, question, query)
    local sure = sureCandidate(
        rows,
        partner,
        modelNamed(name),
        files
    )
    local likeliest = __TS__ArrayMap(
        rows,
        function(____, row) return __TS__ObjectAssign({}, row.candidate, {probability = row.probability, isPartner = row == partner}) end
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
            return __TS__ArrayConcat(row.evidence, {{signal = row.isProven and "proven" or "likely"}})
        end
        local verdict = uncertainFileSignals(
            row,
            position,
            modelNamed(name),
            files,
            query
        )
        local evidence = __TS__ArrayConcat(
            row.evidence,
            __TS__ArrayMap(
                verdict,
                function(____, signal) return {signal = signal} end
            )
        )
        return row == partner and question.hasLine and __TS__ArrayConcat(evidence, {{signal = "inPartner"}}) or evidence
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
                existing(row.candidate.profile.path),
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
            {evidence = {{signal = "unread"}}}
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
