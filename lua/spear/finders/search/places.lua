if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____function_2Dties = require("spear.code.function-ties")
local isCalledOnUnknownType = ____function_2Dties.isCalledOnUnknownType
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____scoring = require("spear.ranking.scoring")
local modelNamed = ____scoring.modelNamed
local MIN_LISTED_PROBABILITY = ____scoring.MIN_LISTED_PROBABILITY
local score = ____scoring.score
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local unique = ____lists.unique
local ____place = require("spear.finders.cursor.place")
local placeAt = ____place.placeAt
local ____blocks = require("spear.finders.search.blocks")
local functionPlaces = ____blocks.functionPlaces
local testPlaces = ____blocks.testPlaces
local ____files = require("spear.finders.search.files")
local MODELS = ____files.MODELS
local partnersFound = ____files.partnersFound
local ____place_2Dfeatures = require("spear.finders.search.place-features")
local PLACE_FEATURES = ____place_2Dfeatures.PLACE_FEATURES
local PROOF_BY_CALL = ____place_2Dfeatures.PROOF_BY_CALL
local PROOF_BY_TITLE = ____place_2Dfeatures.PROOF_BY_TITLE
local ____question = require("spear.finders.search.question")
local questionOf = ____question.questionOf
local function servers()
    return require("spear.finders.search.definition")
end
local PLACE_SEARCH_LIMITS = {files = 4, bytes = 150000, leading = 5, listed = 100}
local MIN_PROBABILITY = 0.01
local function resultFromFoundFiles(wanted, query, progress)
    local ____query_0 = query
    local file = ____query_0.file
    local project = ____query_0.project
    local question = questionOf(wanted, query, false)
    local files = __TS__ArrayMap(
        partnersFound(wanted, progress),
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return filename
        end
    )
    local ____question_origin_1 = question.origin
    local profile = ____question_origin_1.profile
    local parsed = ____question_origin_1.parsed
    if profile.kind ~= "test" and #parsed:inlineTests() > 0 then
        __TS__ArrayUnshift(files, file)
    end
    local likeliest = __TS__ArrayMap(
        files,
        function(____, each, index) return __TS__ObjectAssign(
            {},
            project:read(project:relative(each)),
            {probability = 1 / #files, isPartner = index == 0}
        ) end
    )
    return {question = question, likeliest = likeliest, first = likeliest[1]}
end
local function placesIn(____bindingPattern0, query)
    local likeliest
    local question
    question = ____bindingPattern0.question
    likeliest = ____bindingPattern0.likeliest
    local ____question_2 = question
    local test = ____question_2.test
    if test ~= nil then
        return __TS__ArrayFlatMap(
            likeliest,
            function(____, file) return functionPlaces(file, question, test) end
        )
    end
    local bytes = 0
    return __TS__ArrayFlatMap(
        __TS__ArraySlice(likeliest, 0, PLACE_SEARCH_LIMITS.files),
        function(____, file, position)
            local fits = bytes + #file.parsed.text <= PLACE_SEARCH_LIMITS.bytes and file.probability >= MIN_PROBABILITY
            if not fits and position > 0 and file.isPartner ~= true then
                return {}
            end
            bytes = bytes + #file.parsed.text
            return testPlaces(file, question, query)
        end
    )
end
local function resolveByServer(rows, query)
    local best = unpack(rows, 1, 1)
    local twins = __TS__ArrayFilter(
        rows,
        function(____, ____bindingPattern0)
            local candidate
            candidate = ____bindingPattern0.candidate
            return candidate.target.name == (best and best.candidate.target.name)
        end
    )
    if best == nil or #twins == 1 and best.candidate.hasTwin ~= true then
        return rows
    end
    local answer = servers().definitionByServer(
        nameWithoutSuffix(best.candidate.target),
        best.candidate.test,
        query
    )
    if answer == nil then
        return rows
    end
    local settled = __TS__ObjectAssign(
        {},
        best,
        {
            candidate = __TS__ObjectAssign(
                {},
                best.candidate,
                {
                    file = __TS__ObjectAssign({}, answer.file, {probability = 1}),
                    target = answer.definition
                }
            ),
            isProven = true,
            probability = __TS__ArrayReduce(
                twins,
                function(____, sum, ____bindingPattern0)
                    local probability
                    probability = ____bindingPattern0.probability
                    return sum + probability
                end,
                0
            ),
            evidence = __TS__ArrayConcat(best.evidence, {{signal = "server", detail = answer.server}})
        }
    )
    return __TS__ArrayConcat(
        {settled},
        __TS__ArrayFilter(
            rows,
            function(____, row) return not __TS__ArrayIncludes(twins, row) end
        )
    )
end
local function withProvenFirst(rows)
    local best = unpack(rows, 1, 1)
    local proven = __TS__ArrayFind(
        rows,
        function(____, ____bindingPattern0)
            local candidate
            local isProven
            isProven = ____bindingPattern0.isProven
            candidate = ____bindingPattern0.candidate
            return isProven and candidate.file == (best and best.candidate.file)
        end
    )
    return (proven == nil or (best and best.proof) ~= 0) and rows or unique(__TS__ArrayConcat({proven}, rows))
end
local function mayOutrankFirstFile(____bindingPattern0, rows, ____bindingPattern1)
    local probability
    local proof
    local candidate
    candidate = ____bindingPattern0.candidate
    proof = ____bindingPattern0.proof
    probability = ____bindingPattern0.probability
    local first
    first = ____bindingPattern1.first
    local ____candidate_9 = candidate
    local test = ____candidate_9.test
    local called = ____candidate_9.called
    local file = ____candidate_9.file
    local isRouted = ____candidate_9.isRouted
    local isOnStranger = called ~= nil and not isRouted and isCalledOnUnknownType(test, called, file.profile.base)
    local isLikelier = (first and first.isPartner) ~= true and probability > (first and first.probability or 0)
    local function isNamedInFirst()
        return __TS__ArraySome(
            rows,
            function(____, row) return row.candidate.file == first and row.proof >= proof end
        )
    end
    return isLikelier or file.isInherited == true or proof >= PROOF_BY_TITLE and not isOnStranger and not isNamedInFirst()
end
local function isSurePlace(row, rows, searched)
    local ____searched_question_14 = searched.question
    local wanted = ____searched_question_14.wanted
    local ____modelNamed_result_15 = modelNamed(MODELS[wanted].place)
    local jump = ____modelNamed_result_15.jump
    if hasSignal(row, "server") then
        return true
    end
    local isProven = row.isProven and (row.proof >= PROOF_BY_CALL or searched.isDoubtful ~= true)
    if row.candidate.file == searched.first then
        return isProven or row.probability >= jump
    end
    local isLikely = row.probability >= math.max(
        modelNamed(MODELS[wanted].line).overrule,
        jump
    )
    return isLikely and (wanted == "test" or mayOutrankFirstFile(row, rows, searched))
end
function ____exports.searchPlaces(wanted, query, progress)
    local ____query_16 = query
    local project = ____query_16.project
    local plan = ____query_16.plan
    local searched = progress.search or resultFromFoundFiles(wanted, query, progress)
    local question = searched.question
    if wanted == "source" and question.test == nil then
        return {}
    end
    local model = modelNamed(MODELS[wanted].place)
    local scored = score(
        MODELS[wanted].place,
        PLACE_FEATURES,
        {
            question = question,
            candidates = placesIn(searched, query)
        }
    )
    local told = __TS__ArrayFilter(
        scored,
        function(____, ____bindingPattern0)
            local evidence
            evidence = ____bindingPattern0.evidence
            return __TS__ArraySome(
                evidence,
                function(____, ____bindingPattern0)
                    local amount
                    amount = ____bindingPattern0.amount
                    if amount == nil then
                        amount = 0
                    end
                    return amount > 0
                end
            )
        end
    )
    local rows = wanted == "source" and resolveByServer(told, query) or withProvenFirst(told)
    local sure = __TS__ArrayFind(
        __TS__ArraySlice(rows, 0, 1),
        function(____, row) return isSurePlace(row, rows, searched) end
    )
    local function mayLead(row)
        return row.candidate.file == searched.first or wanted == "source" and mayOutrankFirstFile(row, rows, searched)
    end
    local lead = sure or __TS__ArrayFind(
        rows,
        function(____, row) return mayLead(row) end
    )
    local isPromising = __TS__ArraySome(
        __TS__ArraySlice(rows, 0, PLACE_SEARCH_LIMITS.leading),
        function(____, row) return row.proof > 0 or row.standaloneProbability >= model.list end
    )
    if sure == nil and not plan.listsAll and (lead == nil or not isPromising) then
        return {}
    end
    local function isListed(row, at)
        if wanted == "test" and row.proof >= PROOF_BY_CALL then
            return true
        end
        if at > 0 and (row.probability < MIN_LISTED_PROBABILITY or row.candidate.file.profile.pathCategory == "harness") then
            return false
        end
        return row.proof > 0 or at < PLACE_SEARCH_LIMITS.leading and row.standaloneProbability >= model.listOnRequest
    end
    local listed = __TS__ArrayFilter(
        rows,
        function(____, row, at) return isListed(row, at) end
    )
    local function asCandidate(row, target, isLeading)
        local evidence = __TS__ArrayConcat(row.evidence, {{signal = row ~= sure and "possible" or (row.isProven and "proven" or "likely")}})
        if row == lead and isLeading then
            evidence[#evidence + 1] = {signal = "inPartner"}
        end
        local filename = project:absolute(row.candidate.file.profile.path)
        return __TS__ObjectAssign(
            {},
            placeAt(
                filename,
                target,
                wanted,
                evidence,
                isLeading
            ),
            {probability = row.probability}
        )
    end
    local grouped = __TS__ArrayFlatMap(
        listed,
        function(____, row) return __TS__ArrayMap(
            row.candidate.inner or ({}),
            function(____, target) return asCandidate(row, target, false) end
        ) end
    )
    return __TS__ArraySlice(
        __TS__ArrayConcat(
            __TS__ArrayMap(
                __TS__ArraySlice(
                    unique(__TS__ArrayConcat(
                        asList(lead),
                        listed
                    )),
                    0,
                    PLACE_SEARCH_LIMITS.listed
                ),
                function(____, row, position) return asCandidate(row, row.candidate.target, lead ~= nil and position < PLACE_SEARCH_LIMITS.leading) end
            ),
            plan.listsAll and grouped or ({})
        ),
        0,
        PLACE_SEARCH_LIMITS.listed
    )
end
return ____exports
